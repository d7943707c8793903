import { Decoder } from "./decoder.ts";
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
  onReply: ((parameters: string, final: string) => boolean) | undefined;
  /** Why input was last dropped, until someone has shown it. */
  complaint: string | undefined;
  readonly #events: InputEvent[] = [];
  #head = 0;
  readonly #utf8 = new Utf8Stream();
  #lastInput = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #decoder = new Decoder({
    event: (event) => {
      // Ctrl-C always gets through.
      if (this.length < TYPE_AHEAD_LIMIT) this.#events.push(event);
      else if (event.type === "key" && event.key === "ctrl+c") this.#events[this.#events.length - 1] = event;
      else this.complaint = `Input was dropped: more than ${TYPE_AHEAD_LIMIT} keys were waiting`;
    },
    reply: (parameters, final) => this.onReply?.(parameters, final) ?? false,
    cut: (message) => {
      this.complaint = message;
    },
  });

  get length(): number {
    return this.#events.length - this.#head;
  }

  take(): InputEvent | undefined {
    const events = this.#events;
    const event = this.#head < events.length ? events[this.#head++] : undefined;
    if (this.#head === events.length || this.#head > TYPE_AHEAD_LIMIT) {
      events.splice(0, this.#head);
      this.#head = 0;
    }
    return event;
  }

  putBack(event: InputEvent): void {
    this.#events.splice(this.#head, 0, event);
  }

  /** If `key` waits at index `first` or later, takes it out of turn, and drops all that came before it. */
  skipTo(key: string, first: number): boolean {
    for (let at = this.#head + first; at < this.#events.length; at++) {
      const event = this.#events[at];
      if (event?.type !== "key" || event.key !== key) continue;
      this.#head = at;
      this.take();
      return true;
    }
    return false;
  }

  /** Adds events that need no decoding. */
  add(events: Iterable<InputEvent>): void {
    this.#announce(() => {
      for (const event of events) this.#events.push(event);
    });
  }

  feed(chunk: Uint8Array | string): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = undefined;
    const text = this.#utf8.decode(chunk);
    const silence = Date.now() - this.#lastInput;
    for (let at = 0; at < text.length; at += SLICE) {
      this.#announce(() => this.#decoder.feed(text.slice(at, at + SLICE), at === 0 ? silence : 0));
    }
    this.#lastInput = Date.now();
    // Bytes that decode to nothing yet are the start of a character, which an ESC before them makes an Alt key.
    if (text !== "" && this.#decoder.ambiguous) this.#awaitRest(ESCAPE_MS);
  }

  /** No more input will come. */
  finish(): void {
    clearTimeout(this.#timer);
    this.#announce(() => this.#decoder.timeOut());
  }

  #awaitRest(ms: number): void {
    // A timer can fire late, with the rest already waiting to be read. A second one lets that be read first.
    this.#timer = setTimeout(() => (ms > 1 ? this.#awaitRest(1) : this.finish()), ms);
  }

  #announce(fill: () => void): void {
    const first = Math.min(this.length, TYPE_AHEAD_LIMIT - 1);
    fill();
    this.onEvents?.(first);
  }
}
