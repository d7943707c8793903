export { TextArea, type TextAreaOptions } from "./text-area/text-area.ts";
export { TextInput, type TextInputOptions } from "./text-input/text-input.ts";
export { Viewer, type ViewerOptions } from "./viewer/viewer.ts";
