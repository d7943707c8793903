export { FilePicker, type FilePickerOptions } from "./file-picker/file-picker.ts";
