import type { Input, Output } from "../terminal/streams.ts";
import { Terminal } from "../terminal/terminal.ts";
import { hasProcess } from "./node.ts";
import { PipeTerminal } from "./pipe-terminal.ts";
import { findTty, isFoundTty, type TtyStreams } from "./tty.ts";
import { TtyTerminal } from "./tty-terminal.ts";

// One terminal for each source of keys, so that what is typed ahead reaches whichever screen asks next.
let ownTerminal: Terminal | undefined;
const byInput = new WeakMap<Input, { output: Output; terminal: Terminal }>();

/** The process's terminal. If it has none, answers are read from `pipe`. */
export function processTerminal(pipe: () => Input = () => process.stdin): Terminal {
  if (!hasProcess()) throw new Error("There is no process to take a terminal from: pass input and output");
  if (!ownTerminal) {
    const tty = findTty();
    ownTerminal = tty ? new TtyTerminal(tty) : new PipeTerminal(pipe());
  }
  return ownTerminal;
}

export function terminalFor(input: Input | undefined, output: Output | undefined): Terminal {
  if (!input && !output) return processTerminal();
  if (!input || !output) {
    if (!hasProcess()) throw new TypeError("input and output must be given together");
    return terminalFor(input ?? findTty()?.input ?? process.stdin, output ?? findTty()?.output ?? process.stderr);
  }
  if (isOwnTty(input) && isOwnTty(output) && isFoundTty({ input, output } as TtyStreams)) return processTerminal();
  const known = byInput.get(input);
  if (known?.output === output) return known.terminal;
  // Any tty of the process's own needs the same care for signals and exit.
  const terminal =
    isOwnTty(input) && isOwnTty(output)
      ? new TtyTerminal({ input, output } as TtyStreams)
      : new Terminal(input, output);
  byInput.set(input, { output, terminal });
  return terminal;
}

function isOwnTty(stream: object): boolean {
  const { fd, isTTY } = stream as { fd?: number; isTTY?: boolean };
  return hasProcess() && isTTY === true && fd !== undefined && fd <= 2;
}
