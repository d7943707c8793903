export { FilePicker, type FilePickerOptions } from "./file-picker.ts";
