import type { InputEvent } from "../terminal/events.ts";
import type { Inbox } from "../terminal/inbox.ts";
import { CDK_PASTE, KEY_ERROR } from "./constants.ts";
import { keyCode } from "./keys.ts";

interface Reader {
  /** The widgets and screens whose end is the end of its wait. */
  readonly owners: readonly object[];
  readonly resolve: (key: number) => void;
}

/** The keys that a tty keeps from a curses program. They are left to the dialog. */
function isSignalKey(event: InputEvent): boolean {
  return event.type === "key" && (event.key === "ctrl+c" || event.key === "ctrl+z");
}

function codeOf(event: InputEvent): number | undefined {
  if (event.type === "key") return keyCode(event.key);
  return event.type === "paste" ? CDK_PASTE : undefined;
}

/**
 * Turns keys that arrive as events into keys that a program asks for. A key that nobody has asked for stays in the
 * terminal's inbox, for whichever widget or dialog reads next.
 */
export class Keyboard {
  /** The text of the last key that was read, if that was a paste. */
  pasted = "";
  readonly #inbox: () => Inbox;
  readonly #hasInput: () => boolean;
  #readers: Reader[] = [];
  #resumeInput: (() => void) | undefined;

  /** `hasInput` is false while a native dialog is on top. */
  constructor(inbox: () => Inbox, hasInput: () => boolean) {
    this.#hasInput = hasInput;
    this.#inbox = inbox;
  }

  get hasReaders(): boolean {
    return this.#readers.length > 0;
  }

  /** Gives an event to the latest reader. With none, the returned promise holds the dialog's input until one comes. */
  handle(event: InputEvent): boolean | Promise<true> {
    if (isSignalKey(event)) return false;
    const code = codeOf(event);
    if (code === undefined) return true;
    const reader = this.#readers.pop();
    if (reader) {
      this.#keepPaste(event);
      reader.resolve(code);
      return true;
    }
    return this.#hold(event);
  }

  /** The next key, if it has come already. Taking it directly lets all such keys share a frame. */
  takeTypedAhead(): number | undefined {
    const inbox = this.#inbox();
    for (let event = inbox.take(); event; event = inbox.take()) {
      if (isSignalKey(event)) {
        inbox.putBack(event);
        break;
      }
      // With the inbox empty there is nothing to hold, and the dialog must see Ctrl-Z and the end of input.
      if (inbox.length === 0) this.#resumeInput?.();
      this.#keepPaste(event);
      const code = codeOf(event);
      if (code !== undefined) return code;
    }
    return undefined;
  }

  waitForKey(owners: readonly object[]): Promise<number> {
    this.#resumeInput?.();
    return new Promise((resolve) => this.#readers.push({ owners, resolve }));
  }

  /** Gives `KEY_ERROR` to the readers of one owner, or to all. */
  dismiss(owner?: object): void {
    if (!owner) this.#resumeInput?.();
    const leaving = this.#readers.filter((reader) => !owner || reader.owners.includes(owner));
    this.#readers = this.#readers.filter((reader) => !leaving.includes(reader));
    for (const reader of leaving) reader.resolve(KEY_ERROR);
  }

  #hold(event: InputEvent): Promise<true> {
    const inbox = this.#inbox();
    inbox.putBack(event);
    return new Promise((resolve) => {
      // As in a tty, Ctrl-Z does not wait behind keys that the program has not read.
      const letSuspendThrough = (): void => {
        if (this.#hasInput() && inbox.bringForward("ctrl+z")) this.#resumeInput?.();
      };
      this.#resumeInput = () => {
        inbox.afterEvents = undefined;
        resolve(true);
      };
      inbox.afterEvents = letSuspendThrough;
      letSuspendThrough();
    });
  }

  #keepPaste(event: InputEvent): void {
    this.pasted = event.type === "paste" ? event.text : "";
  }
}
