import type { Run } from "../dialog/run.ts";
import { nextTurn } from "../terminal/next-turn.ts";
import type { Terminal, TerminalListener } from "../terminal/terminal.ts";
import { plainText } from "../text/spans.ts";
import { RateLimit } from "./rate-limit.ts";
import type { View } from "./view.ts";

const RESOLVED = Promise.resolve();
/** How long a pending callback may take to finish the answer of a person who has gone. */
const HANG_UP_MS = 1000;
const EAGER_FRAME_MS = 25;
/** A step of work often sets several things, of which the last must show too. */
const EAGER_FRAMES_AT_ONCE = 4;

/** Hands events to the top dialog and schedules frames, from a screen's first dialog to its last. */
export class EventLoop implements TerminalListener {
  readonly view: View;
  readonly #terminal: Terminal;
  readonly #stack: readonly Run[];
  readonly #interrupt: () => void;
  #running = true;
  #pumping = false;
  #paused = false;
  /** For each `release` that is in force, how many dialogs were open at the time. */
  readonly #releases: number[] = [];
  #hangUp: ReturnType<typeof setTimeout> | undefined;
  #frameWanted = false;
  #stepQueued = false;
  #turnQueued = false;
  readonly #eagerFrames = new RateLimit(EAGER_FRAME_MS, EAGER_FRAMES_AT_ONCE);

  constructor(terminal: Terminal, stack: readonly Run[], interrupt: () => void, makeView: (wake: () => void) => View) {
    this.#terminal = terminal;
    this.#stack = stack;
    this.#interrupt = interrupt;
    terminal.open(this);
    this.view = makeView(() => this.drained());
  }

  get busy(): boolean {
    const top = this.#stack[this.#stack.length - 1];
    const working = top !== undefined && !top.parts.input?.isMoving && !top.pending.isIdle;
    return this.#paused || this.#stepQueued || working;
  }

  stop(): void {
    this.#running = false;
    clearTimeout(this.#hangUp);
    this.view.release();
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
    if (!this.#frameWanted || !this.#running || this.#isReleased) return;
    this.take();
    this.#render();
  }

  /** Draws at once, and looks for Ctrl-C: work in progress may be synchronous, and leave the event loop no turn. */
  showProgress(): void {
    const terminal = this.#terminal;
    if (!terminal.isShared || this.view.isComposing || !this.#eagerFrames.allows()) return;
    if (terminal.readWaiting() && terminal.inbox.skipTo("ctrl+c", 0)) this.#interrupt();
    this.drained();
    this.flush();
  }

  /** Takes as much of the terminal as the top dialog needs, unless the terminal is lent. */
  take(): void {
    if (!this.#running || this.#isReleased) return;
    const terminal = this.#terminal;
    const top = this.#stack[this.#stack.length - 1];
    // A terminal that sends no signals is read even under a passive dialog, for the sake of Ctrl-C.
    if (terminal.isShared && top?.parts.isPassive) terminal.leaveKeyboard();
    else terminal.takeKeyboard();
    // In the background, the terminal has just had itself released.
    if (this.#isReleased) return;
    this.view.take();
    // Last: taking the tty can stop the process, and one that has handlers could then not be killed.
    terminal.catchSignals({
      suspend: terminal.hasKeyboard || this.view.coversScreen,
      interrupt: terminal.hasKeyboard && top?.stack.isPlain === true && top.parts.settings.ctrlC === "cancel",
    });
  }

  repaint(): void {
    this.view.repaint();
    this.requestFrame();
  }

  /** A dialog has closed, and others remain. */
  uncovered(): void {
    if (this.#isReleased) this.#giveBack();
    else this.take();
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
    if (top?.pending.isEscapable && inbox.skipTo("escape", first)) top.close(undefined);
    this.#pump();
    const now = this.#stack[this.#stack.length - 1];
    const isDeaf = now?.pending.holdsInput || (now?.parts.isPassive && this.#terminal.attended);
    if (isDeaf && inbox.skipTo("ctrl+c", 0)) this.#interrupt();
    if (!readsAll || this.#pumping || this.busy) this.wake();
    // The dialog that got a key has all of the terminal that it needs.
    else if (now === top && !isDeaf) this.#render();
    else this.flush();
  }

  resized(): void {
    this.view.repaint();
    const { size } = this.#terminal;
    for (const run of [...this.#stack]) {
      run.damage.followsFocus = true;
      const { dialog } = run.parts;
      if (run.lifetime.active) run.call(() => dialog.onResize?.(size, dialog));
    }
    this.drained();
  }

  interrupted(): void {
    this.#interrupt();
  }

  garbled(): void {
    this.repaint();
  }

  displaced(): void {
    this.#terminal.onPrint?.(undefined);
    this.view.displaced();
    this.drained();
  }

  drained(): void {
    this.#frameWanted = true;
    this.wake();
  }

  foreignOutput(text: string, write: (text: string) => void): void {
    this.#terminal.onPrint?.(undefined);
    this.view.foreignOutput(text, write);
  }

  release(): () => void {
    const depth = this.#stack.length;
    this.#releases.push(depth);
    this.#terminal.onPrint?.(undefined);
    this.#giveBack();
    return () => {
      this.#releases.splice(this.#releases.indexOf(depth), 1);
      this.drained();
    };
  }

  #render(): void {
    if (!this.#frameWanted || !this.#running || this.#isReleased) return;
    this.#frameWanted = false;
    this.view.render();
  }

  #giveBack(): void {
    this.view.release();
    if (this.#terminal.isShared) this.#terminal.leaveKeyboard();
    this.#terminal.catchSignals(undefined);
  }

  /** A dialog that opens while the terminal is released has the terminal until it closes. */
  get #isReleased(): boolean {
    const releases = this.#releases;
    return releases.length > 0 && this.#stack.length <= (releases[releases.length - 1] as number);
  }

  readonly #step = (): void => {
    this.#stepQueued = false;
    this.take();
    this.#pump();
    if (!this.#paused) this.flush();
  };

  #pump(): void {
    if (this.#pumping) return;
    const stack = this.#stack;
    const { inbox } = this.#terminal;
    this.#pumping = true;
    try {
      while (this.#running && !this.#paused && !this.#isReleased) {
        const top = stack[stack.length - 1];
        if (!top || top.parts.isPassive || !this.view.ready(top)) break;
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
    if (!this.#running || !this.#terminal.attended || !this.#stack.at(-1)?.pending.holdsInput) return;
    this.#hangUp = setTimeout(() => this.#stack[0]?.close(undefined), HANG_UP_MS);
  }

  #caughtUp(top: Run): void {
    const terminal = this.#terminal;
    const { overflow } = terminal.inbox;
    if (overflow) top.showMessage(top.parts.settings.texts[overflow.name](overflow.limit));
    terminal.inbox.overflow = undefined;
    if (!terminal.ended || this.view.flushInput(top)) return;
    const wrong = top.ring.nodes.find((node) => node.field?.error)?.field;
    const name = wrong?.label && wrong !== top.parts.question ? `${plainText(wrong.label)}: ` : "";
    const refusal = wrong ? name + wrong.error : top.parts.chrome.message;
    const error = terminal.unanswered(refusal);
    if (error) this.#stack[0]?.fail(error);
    else this.#stack[0]?.close(undefined);
  }
}
