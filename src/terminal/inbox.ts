import { Decoder, type Overflow } from "./decoder.ts";
import type { InputEvent } from "./events.ts";
import { Utf8Stream } from "./utf8.ts";

/** Events that may wait for a dialog to take them. */
export const TYPE_AHEAD_LIMIT = 100_000;
/** How long a lone ESC waits for the rest of a sequence. */
const ESCAPE_MS = 35;
/** A huge chunk is decoded in slices, so that its events are handled as fast as they are made. */
const SLICE = 16_384;

/** The events that have come in and are not yet handled. It outlives dialogs, so nothing typed ahead is lost. */
export class Inbox {
  /** Called when events have been added, with the place in the queue of the first new one. */
  onEvents: ((first: number) => void) | undefined;
  /** Called after `onEvents`, for a dialog that holds its input back and must still see some key. */
  afterEvents: (() => void) | undefined;
  onReply: ((parameters: string, final: string) => boolean) | undefined;
  /** Why input was last dropped, until someone has shown it. */
  overflow: Overflow | undefined;
  /** How many events have come so far. Less `length`, it is the number of the one that was taken last. */
  received = 0;
  /** The next event is dropped if it is an Enter that comes before this time. */
  ignoresEnterUntil = 0;
  /** The queue runs from `#head` up to `#tail`. The array is used again, so that a key allocates nothing. */
  #events: (InputEvent | undefined)[] = [];
  #head = 0;
  #tail = 0;
  readonly #utf8 = new Utf8Stream();
  #lastInput = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #decoder = new Decoder({
    event: (event) => {
      if (this.ignoresEnterUntil > 0 && this.#isIgnored(event)) return;
      // Ctrl-C always gets through.
      if (this.#tail - this.#head < TYPE_AHEAD_LIMIT) this.#push(event);
      else if (event.type === "key" && event.key === "ctrl+c") this.#events[this.#tail - 1] = event;
      else this.overflow = { name: "inputDropped", limit: TYPE_AHEAD_LIMIT };
    },
    reply: (parameters, final) => this.onReply?.(parameters, final) ?? false,
    overflowed: (overflow) => {
      this.overflow = overflow;
    },
  });

  get length(): number {
    return this.#tail - this.#head;
  }

  take(): InputEvent | undefined {
    if (this.#head === this.#tail) {
      this.#head = this.#tail = 0;
      return undefined;
    }
    const event = this.#events[this.#head];
    this.#events[this.#head++] = undefined;
    if (this.#head > TYPE_AHEAD_LIMIT) this.#keepFrom(this.#head);
    return event;
  }

  putBack(event: InputEvent): void {
    this.#events.splice(this.#head, 0, event);
    this.#tail++;
  }

  /** If `key` waits at index `first` or later, takes it out of turn, and drops all that came before it. */
  skipTo(key: string, first: number): boolean {
    const at = this.#indexOf(key, first);
    if (at >= 0) this.#keepFrom(at + 1);
    return at >= 0;
  }

  /** If `key` waits, moves it to the head of the queue. */
  bringForward(key: string): boolean {
    const at = this.#indexOf(key, 0);
    if (at >= 0) this.#events.splice(this.#head, 0, ...this.#events.splice(at, 1));
    return at >= 0;
  }

  /** Adds events that need no decoding. */
  add(events: Iterable<InputEvent>): void {
    const first = this.#nextPlace;
    for (const event of events) this.#push(event);
    this.#announce(first);
  }

  feed(chunk: Uint8Array | string): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = undefined;
    const decoder = this.#decoder;
    const text = this.#utf8.decode(chunk);
    const silence = decoder.midway ? Date.now() - this.#lastInput : 0;
    for (let at = 0; at < text.length; at += SLICE) {
      const first = this.#nextPlace;
      decoder.feed(text.slice(at, at + SLICE), at === 0 ? silence : 0);
      this.#announce(first);
    }
    if (!decoder.midway) return;
    this.#lastInput = Date.now();
    // Bytes that decode to nothing yet are the start of a character, which an ESC before them makes an Alt key.
    if (text !== "" && decoder.ambiguous) this.#awaitRest(ESCAPE_MS);
  }

  /** Runs code that may add events, and tells nobody of them. */
  quietly<T>(action: () => T): T {
    const { onEvents } = this;
    this.onEvents = undefined;
    try {
      return action();
    } finally {
      this.onEvents = onEvents;
    }
  }

  forgetReturn(): void {
    this.#decoder.forgetReturn();
  }

  /** No more input will come. */
  finish(): void {
    clearTimeout(this.#timer);
    const first = this.#nextPlace;
    this.#decoder.timeOut();
    this.#announce(first);
  }

  #announce(first: number): void {
    if (!this.onEvents) return;
    this.onEvents(first);
    this.afterEvents?.();
  }

  #indexOf(key: string, first: number): number {
    for (let at = this.#head + first; at < this.#tail; at++) {
      const event = this.#events[at];
      if (event?.type === "key" && event.key === key) return at;
    }
    return -1;
  }

  #push(event: InputEvent): void {
    this.#events[this.#tail++] = event;
    this.received++;
  }

  #isIgnored(event: InputEvent): boolean {
    const isInTime = Date.now() < this.ignoresEnterUntil;
    this.ignoresEnterUntil = 0;
    return isInTime && event.type === "key" && event.key === "enter";
  }

  #awaitRest(ms: number): void {
    // A timer can fire late, with the rest already waiting to be read. A second one lets that be read first.
    this.#timer = setTimeout(() => (ms > 1 ? this.#awaitRest(1) : this.finish()), ms);
  }

  #keepFrom(index: number): void {
    this.#events = this.#events.slice(index, this.#tail);
    this.#head = 0;
    this.#tail = this.#events.length;
  }

  /** Where in the queue the next event will go. In a full one, Ctrl-C takes the last place. */
  get #nextPlace(): number {
    return Math.min(this.length, TYPE_AHEAD_LIMIT - 1);
  }
}
