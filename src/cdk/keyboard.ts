import type { KeyEvent, PasteEvent } from "../terminal/events.ts";
import { CDK_PASTE, KEY_ERROR } from "./constants.ts";
import { keyCode } from "./keys.ts";

/** Keys beyond these wait in the terminal's inbox, which has the limit on typing ahead. */
const BATCH = 1024;

type Typed = KeyEvent | PasteEvent;

const codeOf = (event: Typed): number | undefined => (event.type === "paste" ? CDK_PASTE : keyCode(event.key));

interface Reader {
  /** The widgets and screens whose end is the end of its wait. */
  readonly owners: readonly object[];
  readonly resolve: (key: number) => void;
}

/** Turns keys that arrive as events into keys that a program asks for. */
export class Keyboard {
  /** The text of the last key that was read, if that was a paste. */
  pasted = "";
  readonly #typed: Typed[] = [];
  #readers: Reader[] = [];
  #resume: (() => void) | undefined;

  get hasKeys(): boolean {
    return this.#typed.length > 0;
  }

  get hasReaders(): boolean {
    return this.#readers.length > 0;
  }

  /** Takes a key, for the latest reader. While a returned promise is pending, it wants no more. */
  press(event: Typed): true | Promise<true> {
    if (codeOf(event) === undefined) return true;
    const reader = this.#readers.pop();
    if (reader) reader.resolve(this.#take(event));
    else this.#typed.push(event);
    if (this.#typed.length < BATCH) return true;
    return new Promise((resolve) => {
      this.#resume = () => resolve(true);
    });
  }

  read(owners: readonly object[]): Promise<number> {
    const event = this.#typed.shift();
    if (!this.hasKeys) this.#resume?.();
    if (event) return Promise.resolve(this.#take(event));
    return new Promise((resolve) => this.#readers.push({ owners, resolve }));
  }

  /** Gives `KEY_ERROR` to the readers of one owner, or to all. */
  dismiss(owner?: object): void {
    const leaving = this.#readers.filter((reader) => !owner || reader.owners.includes(owner));
    this.#readers = this.#readers.filter((reader) => !leaving.includes(reader));
    for (const reader of leaving) reader.resolve(KEY_ERROR);
  }

  /** Takes out the keys that nobody has read. */
  drain(): Typed[] {
    return this.#typed.splice(0);
  }

  #take(event: Typed): number {
    this.pasted = event.type === "paste" ? event.text : "";
    return codeOf(event) as number;
  }
}
