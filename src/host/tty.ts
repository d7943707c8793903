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

/** Whether streams lead to the terminal that `findTty` gives. Stdout and stderr are usually one device. */
export function isFoundTty({ input, output }: TtyStreams): boolean {
  const tty = findTty();
  const device = (stream: WriteStream & { fd?: number }): number => nodeFs().fstatSync(stream.fd ?? 1).rdev;
  return tty?.input === input && (tty.output === output || device(tty.output) === device(output));
}

function openTty(): TtyStreams | undefined {
  const { isatty, WriteStream } = nodeTty();
  if (isWorker() || isOnHiddenConsole()) return undefined;
  const input = isatty(0) && process.stdin.isTTY && isOpen(process.stdin) ? process.stdin : openTtyInput();
  try {
    const output = (): WriteStream =>
      isatty(1) ? process.stdout : isatty(2) ? process.stderr : new WriteStream(openDevice("CONOUT$"));
    return input && { input, output: output() };
  } catch {
    return undefined;
  }
}

/** A worker hears no signal and can be ended at any moment, so it could not promise to put the tty right. */
export function isWorker(): boolean {
  const { isatty } = nodeTty();
  const isSurelyMain = (isatty(0) && process.stdin.isTTY) || (isatty(2) && process.stderr.isTTY);
  return !isSurelyMain && !process.getBuiltinModule("node:worker_threads").isMainThread;
}

/** Without ConPTY, Git Bash's window talks through pipes, and the console that Windows offers is not on the screen. */
function isOnHiddenConsole(): boolean {
  if (process.platform !== "win32" || [0, 1, 2].some((fd) => nodeTty().isatty(fd))) return false;
  return Boolean(process.env.MSYSTEM) || process.env.TERM_PROGRAM === "mintty";
}

export function isAfterPipe(): boolean {
  try {
    const stdin = nodeTty().isatty(0) ? undefined : nodeFs().fstatSync(0);
    return stdin !== undefined && (stdin.isFIFO() || stdin.isSocket());
  } catch {
    return false;
  }
}

export const isOpen = (input: ReadStream): boolean => !input.destroyed && !input.readableEnded;

/** A reader of the tty other than `process.stdin`. */
export function openTtyInput(): ReadStream | undefined {
  try {
    return process.versions.bun && process.platform !== "win32" ? polledReader() : readerOf(openDevice("CONIN$"));
  } catch {
    return undefined;
  }
}

/** For writing too: Windows needs that to change the console's mode. */
function openDevice(windowsName: string): number {
  return nodeFs().openSync(process.platform === "win32" ? `\\\\.\\${windowsName}` : "/dev/tty", "r+");
}

/** A new descriptor for the tty at `fd`, which does not block. Stdin does, once a child has inherited it. */
function openAgain(fd: number | undefined): number {
  const { constants, openSync } = nodeFs();
  const flags = constants.O_RDWR | constants.O_NONBLOCK | constants.O_NOCTTY;
  try {
    if (process.platform === "linux" && fd === 0) return openSync("/proc/self/fd/0", flags);
  } catch {
    // After `su`, the device belongs to another user.
  }
  return openSync("/dev/tty", flags);
}

/** The bytes that wait in a raw tty, which holds 4096 at most. Nothing if it cannot be read. */
export function readWithoutWaiting(fd: number | undefined): Uint8Array | undefined {
  const buffer = new Uint8Array(4096);
  let own: number | undefined;
  try {
    own = openAgain(fd);
    return buffer.subarray(0, nodeFs().readSync(own, buffer));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EAGAIN" ? buffer.subarray(0, 0) : undefined;
  } finally {
    if (own !== undefined) nodeFs().closeSync(own);
  }
}

/** Through a new stream: turning the old one's raw mode off and on would echo a key typed in between. */
export function forceRawMode(fd: number | undefined): void {
  const own = openAgain(fd);
  let closedByStream: number | undefined;
  try {
    const stream: ReadStream & { fd?: number; _handle?: { fd?: number } } = new (nodeTty().ReadStream)(own);
    // Bun takes the descriptor over. Node opens the device once more if it can, and Deno closes nothing.
    closedByStream = stream._handle?.fd ?? stream.fd;
    stream.on("error", () => {});
    stream.setRawMode(true).destroy();
  } finally {
    if (closedByStream !== own) nodeFs().closeSync(own);
  }
}

/**
 * Stops a stream's read now, and starts it again in the next tick unless the stream has been paused by then.
 * On Windows, leaving raw mode during a read starts a line read, and cancelling that moves the cursor a moment later.
 */
export function interruptRead(stream: ReadStream): void {
  const { _handle: handle, _readableState: state } = stream as {
    _handle?: { reading?: boolean; readStop(): void };
    _readableState?: { reading: boolean };
  };
  if (!handle?.reading || !state) return;
  handle.reading = state.reading = false;
  handle.readStop();
  process.nextTick(() => stream.isPaused() || stream.read(0));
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
