export { log, type NoteOptions } from "./report/log.ts";
export type { LogOptions } from "./report/reporter.ts";
