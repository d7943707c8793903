import type { ReadStream, WriteStream } from "node:tty";
import { nodeFs, nodeTty } from "./node.ts";

export interface TtyStreams {
  readonly input: ReadStream;
  readonly output: WriteStream;
}

/** The process's terminal, even when its standard streams are redirected; nothing if it has none. */
export function findTty(): TtyStreams | undefined {
  const { isatty, ReadStream, WriteStream } = nodeTty();
  const windows = process.platform === "win32";
  // Opened for writing too: Windows needs that to change the console's mode.
  const open = (windowsName: string): number => nodeFs().openSync(windows ? `\\\\.\\${windowsName}` : "/dev/tty", "r+");
  try {
    const input = isatty(0) ? process.stdin : new ReadStream(open("CONIN$"));
    const output = isatty(1) ? process.stdout : isatty(2) ? process.stderr : new WriteStream(open("CONOUT$"));
    return { input, output };
  } catch {
    return undefined;
  }
}

/** Reads the window's size again, and emits `resize` if it changed. Node does so by itself only for stdout and stderr. */
export function refreshSize(output: WriteStream): void {
  (output as { _refreshSize?(): void })._refreshSize?.();
}
