// Answers go to standard output, and errors to standard error.

import { printable } from "../text/printable.ts";
import { STATUS } from "./status.ts";

/** Nobody reads the output any more. That is no error, but there is no point in going on. */
export class OutputClosed extends Error {}

/** Writes to standard output. Resolves to the status of success once it is written. */
export function print(data: string | Buffer): Promise<number> {
  const stdout = quiet(process.stdout);
  // A pipe gets the very bytes, but on a terminal an answer's control codes would act.
  const shown = stdout.isTTY ? printable(data.toString().replaceAll("\0", "\n")) : data;
  return new Promise((resolve, reject) => {
    stdout.write(shown, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve(STATUS.answered);
      else if (/^(?:EPIPE|ECONNRESET|ERR_STREAM_DESTROYED)$/.test(error.code ?? "")) reject(new OutputClosed());
      else reject(new Error(`Cannot write to standard output: ${causeOf(error)}`));
    });
  });
}

/** Writes one line to standard error. */
export function report(message: string): void {
  quiet(process.stderr).write(`detent: ${printable(message).replaceAll("\n", " ")}\n`);
}

/** The system's own words for a failed call: "no such file or directory". */
export function causeOf(error: unknown): string {
  const { errno = 0, code, message } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a folder";
  return process.getBuiltinModule("node:util").getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** A failed write must not crash the process: its callback hears of it, or else there is nowhere left to tell. */
function quiet(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listenerCount("error") === 0 ? stream.on("error", () => {}) : stream;
}
