// CDK's sliders, label and button box under their C names. `api` has the functions that programs call, one file to a manual page.
export * from "./api/binding.ts";
export * from "./api/buttonbox.ts";
export * from "./api/fslider.ts";
export * from "./api/label.ts";
export * from "./api/layout.ts";
export * from "./api/params.ts";
export * from "./api/screen.ts";
export * from "./api/slider.ts";
export * from "./api/strings.ts";
export * from "./api/traverse.ts";
export * from "./api/uslider.ts";
export * from "./api/window.ts";
export * from "./constants.ts";
export type * from "./types.ts";
