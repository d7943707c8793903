export { TextInput, type TextInputOptions } from "./text-input/text-input.ts";
