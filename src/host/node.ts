// Node's own modules, reached without `import`: that is faster, and leaves nothing for a browser bundler to resolve.

export const nodeFs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");
export const nodeTty = (): typeof import("node:tty") => process.getBuiltinModule("node:tty");

export const hasProcess = (): boolean => typeof globalThis.process?.getBuiltinModule === "function";
