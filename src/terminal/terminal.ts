import type { Size } from "../canvas/geometry.ts";
import type { Text } from "../text/spans.ts";
import { Inbox } from "./inbox.ts";
import { nextTurn } from "./next-turn.ts";
import type { Input, Output, StreamListener } from "./streams.ts";
import { type Emitter, Subscriptions } from "./subscriptions.ts";

/** The most that a terminal may claim. Of a larger one, the top left is used. */
export const SIZE_LIMIT: Size = { width: 1000, height: 500 };

/** After this much input, reading rests for a turn, so that a flood cannot hold up the process's other terminals. */
const FAIR_SHARE = 16_384;

/** What a terminal tells whoever has it open. */
export interface TerminalListener {
  /** `first` is the place in the inbox of the first new event. */
  input(first: number): void;
  resized(): void;
  /** Slow output has caught up. */
  drained(): void;
  /** Someone else wants to write text here. `write` sends it, and is to be called once the frame is out of the way. */
  foreignOutput(text: string, write: (text: string) => void): void;
  /** Ctrl-C came as a signal. */
  interrupted(): void;
  /** Something was written over the frame, which is still in its place. */
  garbled(): void;
  /** Another program has used the terminal, so the frame is not where it was drawn. */
  displaced(): void;
  /** The terminal must be put right at once, as the process stops or ends. Returns a function that takes it again. */
  release(): () => void;
}

/** The signals that a dialog handles itself, on a terminal that sends them. */
export interface CaughtSignals {
  /** Ctrl-Z: the terminal is restored before the process stops. */
  readonly suspend: boolean;
  /** Ctrl-C goes to the listener, and does not end the process. */
  readonly interrupt: boolean;
}

/** A pair of streams as a terminal: its events, its size, and whether it is still there. */
export class Terminal {
  readonly inbox = new Inbox();
  /** False for pipes and files, where only plain mode works. */
  readonly interactive: boolean = true;
  /** Whether a person gives the input, so that its end means that they have gone. */
  readonly attended: boolean = true;
  /** Whether each read brings all the input there is, so that a frame need not wait to see if more is at hand. */
  readonly readsAll: boolean = false;
  /** Whether it is the process's own: others read and write it too, and Ctrl-C is a signal unless it is raw. */
  readonly isShared: boolean = false;
  /** No more input will come. */
  ended = false;
  /** The output asked for a pause. */
  congested = false;
  /** Hears of each line that is printed in the terminal's ordinary flow; with no text, of output that is unknown. */
  onPrint: ((text: Text | undefined) => void) | undefined;
  /** After `close`, resolves once the signals that came while it was open have been handled. */
  settled: Promise<void> | undefined;
  readonly output: Output;
  protected readonly input: Input;
  protected listener: TerminalListener | undefined;
  #broken = false;
  #hasKeyboard = false;
  #reading = false;
  #sinceRest = 0;
  #raw = false;
  #wasRaw = false;
  /** How the input was found: flowing, paused, or `null` if nobody had started it. */
  #wasFlowing: boolean | null | undefined;
  readonly #subscriptions = new Subscriptions();
  readonly #inputWatch = new Subscriptions();
  /** These last until the output has taken all that was written, which can be after the last dialog has closed. */
  readonly #outputWatch = new Subscriptions();

  constructor(input: Input, output: Output) {
    this.input = input;
    this.output = output;
  }

  get size(): Size {
    const cells = (claimed: number | undefined, usual: number, limit: number): number =>
      claimed !== undefined && claimed >= 1 ? Math.min(Math.floor(claimed), limit) : usual;
    const { columns, rows } = this.output;
    return { width: cells(columns, 80, SIZE_LIMIT.width), height: cells(rows, 24, SIZE_LIMIT.height) };
  }

  /** Whether typed text shows by itself outside raw mode. An SSH channel has no tty to do that. */
  get echoes(): boolean {
    return this.input.setRawMode !== undefined;
  }

  /** Starts to use the output. The input is not touched until `takeKeyboard`. */
  open(listener: TerminalListener): void {
    this.#watchOutput();
    this.listener = listener;
    this.inbox.onEvents = (first) => listener.input(first);
    this.ended ||= Boolean(this.output.destroyed);
    this.subscribe(this.output, "resize", () => this.listener?.resized());
  }

  close(): void {
    this.leaveKeyboard();
    this.listener = this.inbox.onEvents = this.inbox.onReply = undefined;
    this.#unwatchOutput();
    this.#subscriptions.end();
  }

  get isOpen(): boolean {
    return this.listener !== undefined;
  }

  /** Whether another job has the terminal. */
  get isInBackground(): boolean {
    return false;
  }

  get hasKeyboard(): boolean {
    return this.#hasKeyboard;
  }

  /** Starts listening to the input. Reading starts with `read`. */
  takeKeyboard(): void {
    if (this.#hasKeyboard) return;
    const { input } = this;
    this.#hasKeyboard = true;
    this.#wasFlowing = input.readableFlowing;
    this.ended ||= Boolean(input.readableEnded || input.destroyed);
    this.#inputWatch.end();
    this.#inputWatch.add(input, "data", (chunk = "") => this.#receive(chunk));
    for (const event of ["end", "close", "error"]) this.#inputWatch.add(input, event, () => this.end());
  }

  /** Leaves the input as it was found. */
  leaveKeyboard(): void {
    if (!this.#hasKeyboard) return;
    const { input } = this;
    this.setRaw(false);
    this.read(false);
    this.#hasKeyboard = false;
    // An input that cannot be paused may be in the middle of sending keys that are meant for the next dialog.
    if (!input.pause) queueMicrotask(() => this.#hasKeyboard || this.#inputWatch.end());
    else this.#inputWatch.end();
    // It flows again only for another reader: with none, what is typed ahead would be lost.
    if (this.#wasFlowing && input.listenerCount?.("data")) input.resume?.();
    else if (this.#wasFlowing === null) Reflect.set(input, "readableFlowing", null);
  }

  read(reading: boolean): void {
    if (!this.#hasKeyboard) return;
    this.#reading = reading;
    if (reading && this.#sinceRest < FAIR_SHARE) this.input.resume?.();
    else this.input.pause?.();
  }

  setRaw(raw: boolean): void {
    if (raw === this.#raw || !this.#hasKeyboard) return;
    this.#raw = raw;
    if (raw) this.#wasRaw = this.input.isRaw === true;
    try {
      this.input.setRawMode?.(raw || this.#wasRaw);
    } catch {
      this.ended = true; // The terminal has hung up.
    }
  }

  write(text: string): void {
    if (this.#broken || text === "") return;
    if (!this.listener) this.#watchOutput();
    try {
      if (this.send(text) === false && this.output.on) this.congested = true;
    } catch {
      this.#break();
    }
    if (!this.listener) this.#unwatchOutput();
  }

  /** Moves what has been typed into the inbox at once, without telling the listener. False if it cannot. */
  readWaiting(): boolean {
    return false;
  }

  /**
   * Whether a Ctrl-C would be lost with the keyboard: one pressed while the event loop was blocked, or with
   * `orReadAhead`, one that came right behind the answer.
   */
  missedInterrupt(_orReadAhead: boolean): boolean {
    return false;
  }

  /** With nothing, the terminal is lent or given back. */
  catchSignals(_wanted: CaughtSignals | undefined): void {}

  /** Ctrl-C was pressed, and every dialog has been closed. */
  interrupt(): void {}

  /** Ctrl-Z was pressed. False if there is no shell to go back to. */
  stop(): boolean {
    return false;
  }

  /** Whether waiting for input keeps the process alive. */
  keepAlive(_alive: boolean): void {}

  /** The error for a question that the input ended before. Without one, the question counts as cancelled. */
  unanswered(_refusal: string | undefined): Error | undefined {
    return undefined;
  }

  end(): void {
    this.ended = true;
    this.inbox.finish();
  }

  protected send(text: string): unknown {
    return this.output.write(text);
  }

  /** Listens until `close`. */
  protected subscribe(source: Emitter, event: string, handler: StreamListener): void {
    this.#subscriptions.add(source, event, handler);
  }

  #watchOutput(): void {
    const watch = this.#outputWatch;
    if (watch.active) return;
    for (const event of ["error", "close"]) watch.add(this.output, event, () => this.#break());
    watch.add(this.output, "drain", () => {
      this.congested = false;
      if (this.listener) this.listener.drained();
      else this.#unwatchOutput();
    });
  }

  #unwatchOutput(): void {
    const { writableLength, errored, destroyed } = this.output;
    if (!(this.congested || writableLength || errored || destroyed)) this.#outputWatch.end();
  }

  #receive(chunk: Uint8Array | string): void {
    const wasResting = this.#sinceRest >= FAIR_SHARE;
    this.#sinceRest += chunk.length;
    if (!wasResting && this.#sinceRest >= FAIR_SHARE) {
      this.input.pause?.();
      nextTurn(() => {
        this.#sinceRest = 0;
        if (this.#reading) this.read(true);
      });
    }
    this.inbox.feed(chunk);
  }

  #break(): void {
    this.#broken = true;
    // Not at once: this can happen in the middle of a frame.
    queueMicrotask(() => this.end());
  }
}
