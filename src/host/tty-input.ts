import type { ReadStream } from "node:tty";
import type { Input, StreamListener } from "../terminal/streams.ts";
import { jobAt } from "./job-control.ts";
import { patchMethod } from "./patch.ts";
import { forceRawMode, interruptRead, isOpen, openTtyInput, readWithoutWaiting } from "./tty.ts";

type Stream = ReadStream & { fd?: number };

const LINE_FEED = 10;

/** The stream's methods as they were before `take`. */
type Controls = Pick<Stream, "pause" | "resume" | "setRawMode">;

/**
 * The tty's keyboard, which the process's other readers share: readline, a spinner, another prompt library. Between
 * `take` and `giveBack` they hear no key, and what they ask of the stream waits until it is theirs again.
 */
export class TtyInput implements Input {
  #stream: Stream;
  #controls: Controls | undefined;
  #onData: StreamListener | undefined;
  /** How the other readers have the stream, or have since asked to. */
  #theirs = { isRaw: false, isFlowing: null as boolean | null };
  #isRaw = false;
  #undo: (() => void)[] = [];
  #stopWatching: (() => void) | undefined;
  /** When input last came. */
  lastRead = 0;

  constructor(stream: ReadStream) {
    this.#stream = stream;
  }

  get fd(): number | undefined {
    return this.#stream.fd;
  }

  get destroyed(): boolean {
    return !isOpen(this.#stream);
  }

  /** A program may close stdin, or read it to its end, while the tty is still there. True if it was opened anew. */
  reopenIfClosed(): boolean {
    const fresh = this.destroyed ? openTtyInput() : undefined;
    if (fresh) this.#stream = fresh;
    return fresh !== undefined;
  }

  take(): void {
    this.#stopWatching?.();
    const stream = this.#stream;
    const theirs = { isRaw: stream.isRaw === true, isFlowing: stream.readableFlowing };
    const emit: (event: string, ...args: unknown[]) => boolean = stream.emit.bind(stream);
    const { pause, resume, setRawMode } = stream;
    const note = (wish: Partial<typeof theirs>): Stream => Object.assign(theirs, wish) && stream;
    const relay = new (process.getBuiltinModule("node:events").EventEmitter)();
    relay.on("data", (chunk) => this.#receive(chunk));
    this.#theirs = theirs;
    this.#controls = { pause: pause.bind(stream), resume: resume.bind(stream), setRawMode: setRawMode.bind(stream) };
    // Without a listener, a stream keeps its data to itself.
    stream.on("data", ignore);
    this.#undo = [
      () => stream.off("data", ignore),
      patchMethod(stream, "pause", () => note({ isFlowing: false })),
      patchMethod(stream, "resume", () => note({ isFlowing: true })),
      patchMethod(stream, "setRawMode", (isRaw: boolean) => note({ isRaw })),
      patchMethod(stream, "emit", (event: string, ...args: [Uint8Array | string]) => {
        // Through the class's own method, so that a hook on it still sees the data.
        if (event === "data") Object.getPrototypeOf(stream).emit.call(relay, event, args[0]);
        // A "readable" listener keeps the stream from flowing, so it is read in that listener's place.
        else if (event === "readable") this.#readBuffered();
        else return emit(event, ...args);
        return true;
      }),
    ];
    if (theirs.isRaw) this.setRawMode(false);
  }

  giveBack(): void {
    const stream = this.#stream;
    const { isRaw, isFlowing } = this.#theirs;
    try {
      if (isRaw) this.setRawMode(true);
    } catch {
      // The terminal has hung up.
    }
    this.#isRaw = false;
    this.#controls = undefined;
    for (const undo of this.#undo.splice(0)) undo();
    // It flows again only for another reader: with none, what is typed ahead would be lost.
    if (isFlowing && stream.listenerCount("data") > 0) stream.resume();
    else if (stream.listenerCount("readable") > 0) process.nextTick(() => stream.read(0));
    else if (isFlowing === null) Reflect.set(stream, "readableFlowing", null);
  }

  /** Until the next `take`, tells when another reader first gets input. A listener would count as a reader itself. */
  onceReadByOthers(tell: () => void): void {
    const emit: (event: string, ...args: unknown[]) => boolean = this.#stream.emit.bind(this.#stream);
    this.#stopWatching = patchMethod(this.#stream, "emit", (event: string, ...args: unknown[]) => {
      if (event === "data") {
        this.#stopWatching?.();
        tell();
      }
      return emit(event, ...args);
    });
  }

  on(event: string, listener: StreamListener): void {
    if (event === "data") this.#onData = listener;
    else this.#stream.on(event, listener);
  }

  off(event: string, listener: StreamListener): void {
    if (event === "data") this.#onData = undefined;
    else this.#stream.off(event, listener);
  }

  pause(): void {
    this.#controls?.pause();
  }

  resume(): void {
    this.#controls?.resume();
  }

  keepAlive(alive: boolean): void {
    if (alive) this.#stream.ref?.();
    else this.#stream.unref?.();
  }

  setRawMode(isRaw: boolean): void {
    if (this.#isRaw && !isRaw && process.platform === "win32") interruptRead(this.#stream);
    this.#isRaw = isRaw;
    // In the background, the modes are another job's.
    if (isRaw || !jobAt(this.fd)?.isInBackground) this.#controls?.setRawMode(isRaw);
  }

  /** Sets raw mode again, in case another program has reset the tty. The stream would see no need to. */
  renewRawMode(): void {
    try {
      if (this.#canReachTty) forceRawMode(this.fd);
    } catch {
      // The terminal has hung up, which reading it will tell.
    }
  }

  /** The bytes that wait in the tty, without waiting for more. Nothing where that cannot be done. */
  readWaiting(): Uint8Array | undefined {
    if (!this.#canReachTty) return undefined;
    this.#readBuffered();
    return readWithoutWaiting(this.fd);
  }

  /** Leaves bytes for whoever reads stdin next. False if this is not stdin. */
  unread(bytes: Uint8Array): boolean {
    if (this.fd !== 0 || this.destroyed) return false;
    this.#stream.unshift(bytes);
    return true;
  }

  /** Whether the tty is ours and raw, on a system where it can be opened a second time. */
  get #canReachTty(): boolean {
    return this.#isRaw && process.platform !== "win32" && !jobAt(this.fd)?.isInBackground;
  }

  #receive(chunk: Uint8Array | string): void {
    this.lastRead = Date.now();
    // A raw tty sends a carriage return for Enter, so this may be a line from one that has been reset.
    if (chunk.at(-1) === LINE_FEED || chunk.at(-1) === "\n") this.renewRawMode();
    this.#onData?.(chunk);
  }

  #readBuffered(): void {
    while (this.#controls && this.#stream.readableLength > 0 && this.#stream.read() !== null);
  }
}

function ignore(): void {}
