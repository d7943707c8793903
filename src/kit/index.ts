// `detent/kit`: what the author of a widget needs besides the main entry point. It is permanent, so it stays small.
export {
  checkBoolean,
  checkCells,
  checkChoice,
  checkNumber,
  checkString,
} from "../core/checks.ts";
export { warnOfForeignFieldOptions } from "../core/foreign-options.ts";
export { matchesHotkey, withHotkey } from "../core/hotkey.ts";
export { type Pager, setPager } from "../core/pager.ts";
export { observeOptions } from "../core/properties.ts";
export { asPersonsChange, changeTogether, hasFocusWithin, isAnswer, textsOf } from "../core/services.ts";
export { isClick } from "../terminal/events.ts";
export { plainText } from "../text/spans.ts";
export { textWidth, truncate } from "../text/width.ts";
export { wrap } from "../text/wrap.ts";
export { drawBar } from "./bar.ts";
export { markAsButton } from "./buttons.ts";
export { alignLabels, setLabelSide, sizingOf } from "./containers.ts";
export { Viewport } from "./viewport.ts";
