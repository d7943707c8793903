import type { ReadStream, WriteStream } from "node:tty";
import { nodeFs, nodeTty } from "./node.ts";
import { polledReader } from "./polled-reader.ts";

export interface TtyStreams {
  readonly input: ReadStream;
  readonly output: WriteStream;
}

let found: TtyStreams | undefined;

/** The process's terminal, even when its standard streams are redirected; nothing if it has none. */
export function findTty(): TtyStreams | undefined {
  found ??= openTty();
  return found;
}

function openTty(): TtyStreams | undefined {
  const { isatty, WriteStream } = nodeTty();
  const windows = process.platform === "win32";
  // Opened for writing too: Windows needs that to change the console's mode.
  const open = (windowsName: string): number => nodeFs().openSync(windows ? `\\\\.\\${windowsName}` : "/dev/tty", "r+");
  try {
    const reader = (): ReadStream => (process.versions.bun && !windows ? polledReader() : readerOf(open("CONIN$")));
    const input = isatty(0) ? process.stdin : reader();
    const output = isatty(1) ? process.stdout : isatty(2) ? process.stderr : new WriteStream(open("CONOUT$"));
    return { input, output };
  } catch {
    return undefined;
  }
}

/**
 * Unlike `process.stdin`, an ordinary stream goes on reading when paused: it would keep the process alive and
 * steal keys from the next program. One with `onread` really stops.
 */
function readerOf(fd: number): ReadStream {
  const callback = (length: number, buffer: Uint8Array): boolean => stream.emit("data", buffer.subarray(0, length));
  const options = { readable: true, onread: { buffer: new Uint8Array(65_536), callback } };
  const stream: ReadStream = new (nodeTty().ReadStream)(fd, options);
  return stream.pause();
}

/**
 * Writes to the stream's descriptor, since the stream's bookkeeping takes nearly as long as a small write.
 * The stream still gets what the tty has no room for, and all of it on Windows, where it translates for the console.
 */
export function directWriter(output: WriteStream & { fd?: number }): (text: string) => boolean {
  const { fd } = output;
  const viaStream: (data: string | Uint8Array) => boolean = output.write.bind(output);
  if (fd === undefined || process.platform === "win32") return viaStream;
  const { writeSync } = nodeFs();
  return (text) => {
    if (output.writableLength > 0) return viaStream(text);
    let written = 0;
    try {
      written = writeSync(fd, text);
    } catch {
      // The stream tries again, and reports a failure in its usual way.
    }
    return written === Buffer.byteLength(text) || viaStream(Buffer.from(text).subarray(written));
  };
}

/** Reads the window's size again, and emits `resize` if it changed. Node does so by itself only for stdout and stderr. */
export function refreshSize(output: WriteStream): void {
  (output as { _refreshSize?(): void })._refreshSize?.();
}
