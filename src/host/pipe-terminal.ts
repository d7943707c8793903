import type { Input } from "../terminal/streams.ts";
import { Terminal } from "../terminal/terminal.ts";
import { isWorker } from "./tty.ts";

/** What stands in when the process has no terminal: questions go to stderr, and answers come from stdin. */
export class PipeTerminal extends Terminal {
  override readonly interactive = false;
  override readonly attended = false;
  override readonly isShared = true;

  constructor(input: Input) {
    super(input, process.stderr);
  }

  /** Answers from a pipe are not repeated. */
  override get echoes(): boolean {
    return true;
  }

  override unanswered(): Error {
    if (isWorker())
      return new Error("A worker thread cannot use the terminal: ask in the main thread, or pass input and output");
    return new Error("There is no terminal to ask on, and standard input ended without an answer");
  }
}
