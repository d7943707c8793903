export { type InterviewAsk, type InterviewOptions, interview } from "./interview/interview.ts";
export { log, type NoteOptions } from "./report/log.ts";
export type { LogOptions } from "./report/reporter.ts";
export { type TaskContext, type TaskOptions, task } from "./report/task.ts";
