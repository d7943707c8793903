// The keys of a dialog itself, which act when no widget takes them.
import type { Host } from "../core/host.ts";
import { type Hint, hintFor } from "../core/keymap.ts";
import type { FocusRing } from "./focus-ring.ts";

export const DIALOG_KEYS = {
  tab: "next",
  "shift+tab": "previous",
  down: "forward",
  right: "forward",
  up: "back",
  left: "back",
  pagedown: "scrollDown",
  pageup: "scrollUp",
  enter: "accept",
  "ctrl+s": "accept",
  escape: "cancel",
  "ctrl+c": "interrupt",
  "ctrl+z": "suspend",
  "ctrl+l": "refresh",
  "ctrl+r": "refresh",
} as const;

export type DialogAction = (typeof DIALOG_KEYS)[keyof typeof DIALOG_KEYS];

/** The help line's entries for these keys, except those that the focused widget's hints already claim. */
export function dialogHints(
  keys: ReadonlyMap<string, DialogAction>,
  ring: FocusRing,
  { question, settings: { texts } }: Host,
  widgetHints: readonly Hint[],
): Hint[] {
  const claimed = widgetHints.flatMap((hint) => hint.keys);
  const free = new Map([...keys].filter(([key]) => !claimed.includes(key)));
  // Enter goes to the containers first: a wizard turns its page instead of submitting.
  const containerTakesEnter = ring.path.some(
    (node) => node !== ring.current && node.widget.hints().some((hint) => hint.keys.includes("enter")),
  );
  const accepts = !ring.isOnButtonBar && !containerTakesEnter && (question || ring.defaultButton);
  return [
    ...(ring.hasChoice ? hintFor(free, texts.hintNext, ["next"]) : []),
    ...(accepts ? hintFor(free, texts.hintAccept, ["accept"]) : []),
    ...hintFor(free, "", ["cancel"]),
  ];
}
