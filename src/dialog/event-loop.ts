import { nextTurn } from "../terminal/next-turn.ts";
import type { Terminal, TerminalListener } from "../terminal/terminal.ts";
import { plainText, type Text } from "../text/spans.ts";
import type { Stage } from "./stage.ts";
import type { View } from "./view.ts";

const RESOLVED = Promise.resolve();
/** How long a pending callback may take to finish the answer of a person who has gone. */
const HANG_UP_MS = 1000;

/** Hands events to the top dialog and schedules frames, from a screen's first dialog to its last. */
export class EventLoop implements TerminalListener {
  readonly view: View;
  readonly #terminal: Terminal;
  readonly #stack: readonly Stage[];
  #running = true;
  #pumping = false;
  #paused = false;
  /** For each borrower of the terminal, how many dialogs were open when it was lent. */
  readonly #loans: number[] = [];
  #hangUp: ReturnType<typeof setTimeout> | undefined;
  #frameWanted = false;
  #stepQueued = false;
  #turnQueued = false;

  constructor(terminal: Terminal, stack: readonly Stage[], makeView: (wake: () => void) => View) {
    this.#terminal = terminal;
    this.#stack = stack;
    terminal.open(this);
    this.view = makeView(() => this.drained());
  }

  get busy(): boolean {
    const top = this.#stack[this.#stack.length - 1];
    const working = top?.showing !== undefined && !top.mover && top.showing.holds + top.showing.background > 0;
    return this.#paused || this.#stepQueued || working;
  }

  stop(farewell: Text | undefined): void {
    this.#running = false;
    clearTimeout(this.#hangUp);
    this.view.release(farewell);
    this.#terminal.close();
  }

  /** Handles waiting input and writes a frame, as soon as the code that is running now has finished. */
  wake(): void {
    if (this.#stepQueued) return;
    this.#stepQueued = true;
    RESOLVED.then(this.#step);
  }

  /** A change that no event caused waits a whole turn, so that a loop of awaits makes one frame and not thousands. */
  requestFrame(): void {
    this.#frameWanted = true;
    if (this.#stepQueued || this.#pumping || this.#turnQueued) return;
    this.#turnQueued = true;
    nextTurn(() => {
      this.#turnQueued = false;
      if (!this.#paused) this.flush();
    });
  }

  flush(): void {
    if (!this.#frameWanted || !this.#running || this.#isLent) return;
    this.#frameWanted = false;
    this.view.render();
  }

  repaint(): void {
    this.view.repaint();
    this.requestFrame();
  }

  /** A dialog has closed, and others remain. */
  uncovered(): void {
    if (this.#isLent) this.view.release();
    this.pause();
  }

  /** Lets whoever awaited something open the next dialog, before any key or frame. */
  pause(): void {
    this.#frameWanted = true;
    if (this.#paused) return;
    this.#paused = true;
    nextTurn(() => {
      this.#paused = false;
      this.wake();
    });
  }

  input(first: number): void {
    const { inbox, readsAll } = this.#terminal;
    const top = this.#stack[this.#stack.length - 1];
    // Work that takes long never traps the person.
    if (top?.showing?.escapableHolds && inbox.skipTo("escape", first)) top.close(undefined);
    this.#pump();
    const now = this.#stack[this.#stack.length - 1];
    if (now?.showing?.holds && inbox.skipTo("ctrl+c", 0)) now.screen?.interrupt();
    if (readsAll && !this.#pumping && !this.busy) this.flush();
    else this.wake();
  }

  resized(): void {
    this.view.repaint();
    const { size } = this.#terminal;
    for (const stage of [...this.#stack]) {
      stage.followFocus = true;
      stage.guard(() => stage.watch(stage.dialog.onResize?.(size, stage.dialog)));
    }
    this.drained();
  }

  drained(): void {
    this.#frameWanted = true;
    this.wake();
  }

  intruded(text: string, write: (text: string) => void): void {
    this.view.intruded(text, write);
  }

  yielded(): () => void {
    const depth = this.#stack.length;
    this.#loans.push(depth);
    this.view.release();
    return () => {
      this.#loans.splice(this.#loans.indexOf(depth), 1);
      this.drained();
    };
  }

  /** A dialog that opens during a loan is taken to be the borrower's, and has the terminal until it closes. */
  get #isLent(): boolean {
    const loans = this.#loans;
    return loans.length > 0 && this.#stack.length <= (loans[loans.length - 1] as number);
  }

  readonly #step = (): void => {
    this.#stepQueued = false;
    this.#pump();
    if (!this.#paused) this.flush();
  };

  #pump(): void {
    if (this.#pumping) return;
    const stack = this.#stack;
    const { inbox } = this.#terminal;
    this.#pumping = true;
    try {
      while (this.#running && !this.#paused && !this.#isLent) {
        const top = stack[stack.length - 1];
        if (!top || !this.view.ready(top)) break;
        const event = inbox.take();
        if (!event) {
          this.#caughtUp(top);
          break;
        }
        this.#frameWanted = true;
        if (!this.view.deliver(top, event)) {
          inbox.putBack(event);
          break;
        }
      }
    } finally {
      this.#pumping = false;
    }
    if (this.#terminal.ended) this.#awaitLastWork();
  }

  #awaitLastWork(): void {
    clearTimeout(this.#hangUp);
    if (!this.#running || !this.#terminal.attended || !this.#stack.at(-1)?.showing?.holds) return;
    this.#hangUp = setTimeout(() => this.#stack[0]?.close(undefined), HANG_UP_MS);
  }

  #caughtUp(top: Stage): void {
    const terminal = this.#terminal;
    if (terminal.inbox.complaint) top.showMessage(terminal.inbox.complaint);
    terminal.inbox.complaint = undefined;
    if (!terminal.ended || this.view.flushInput(top)) return;
    const wrong = top.ring.nodes.find((node) => node.frame?.field.error)?.frame?.field;
    const name = wrong?.label && wrong !== top.subject ? `${plainText(wrong.label)}: ` : "";
    const refusal = wrong ? name + wrong.error : top.chrome.message;
    const error = terminal.unanswered(refusal);
    if (error) this.#stack[0]?.fail(error);
    else top.screen?.close();
  }
}
