import type { Size } from "../canvas/geometry.ts";
import { type Hint, mergeKeymaps } from "../core/keymap.ts";
import { after, isPromise } from "../core/maybe-async.ts";
import { type InputEvent, type KeyEvent, type MouseEvent, parseKey } from "../terminal/events.ts";
import { DIALOG_KEYS, type DialogAction, dialogHints } from "./keys.ts";
import { Mover, moverHints } from "./mover.ts";
import { Pointer } from "./pointer.ts";
import { KeyRouter } from "./routing.ts";
import type { Run } from "./run.ts";

/** What a dialog's keys can ask of the terminal. */
export interface TerminalControls {
  readonly size: Size;
  /** Ctrl-C. */
  interrupt(): void;
  /** Ctrl-Z. False if there is no shell to go back to. */
  stopProcess(): boolean;
  repaint(): void;
}

const COMMAND_KEY = /^(?:(?:ctrl|alt)\+.|f\d+)$/;
const UNDO: KeyEvent = { type: "key", key: "ctrl+_" };

/** The way into a run for keys, pastes and the mouse, and what the dialog's own keys do. */
export class DialogInput {
  readonly #run: Run;
  readonly #controls: TerminalControls;
  readonly #keys: ReadonlyMap<string, DialogAction>;
  readonly #router: KeyRouter;
  readonly #pointer: Pointer;
  /** Present while the person moves the dialog with the keys. */
  #mover: Mover | undefined;
  #lastKey: string | undefined;

  constructor(run: Run, controls: TerminalControls) {
    const { parts, ring } = run;
    this.#run = run;
    this.#controls = controls;
    this.#keys = mergeKeymaps(DIALOG_KEYS, parts.settings.keymap.changes, parts.keyChanges);
    this.#router = new KeyRouter(run, (event) => this.#performDefault(event));
    this.#pointer = new Pointer(run);
    parts.chrome.helpLine.source = {
      widgetHints: () => ring.hints(),
      allHints: (widgetHints) => this.#hints(widgetHints),
      press: (key) => this.#router.key(parseKey(key)),
    };
  }

  get isMoving(): boolean {
    return this.#mover !== undefined;
  }

  dispatch(event: InputEvent): void {
    const run = this.#run;
    try {
      const outcome = this.#route(event);
      if (isPromise(outcome)) run.pending.add(outcome, "blocking");
    } catch (error) {
      run.fail(error);
    }
  }

  /** Resolves when the person presses Enter, or the run ends. */
  startMoving(): Promise<void> {
    const run = this.#run;
    this.#mover?.done();
    return new Promise((done) => {
      this.#mover = new Mover(done);
      run.signal.addEventListener("abort", () => done());
      run.relayout();
      run.stack.wake();
    });
  }

  #route(event: InputEvent): unknown {
    const run = this.#run;
    if (event.type === "mouse") return this.#routeMouse(event);
    run.gestures.isMouseDown = false;
    // `focusable` is a plain property, so nothing tells of a change to it.
    if (!run.focused?.widget.focusable) run.change(() => {});
    run.damage.followsFocus = true;
    if (event.type === "paste") return this.#router.paste(event);
    // A command such as undo or save must find the change before it reported.
    if (event.key !== this.#lastKey && COMMAND_KEY.test(event.key)) run.gestures.end();
    this.#lastKey = event.key;
    return this.#mover ? this.#move(this.#mover, event) : this.#router.key(event);
  }

  #routeMouse(event: MouseEvent): unknown {
    const { gestures } = this.#run;
    if (event.action === "press") gestures.end();
    gestures.isMouseDown = event.action === "press" || event.action === "drag";
    const taken = this.#pointer.route(event);
    return event.action === "release" ? after(taken, () => gestures.end()) : taken;
  }

  #move(mover: Mover, { key }: KeyEvent): void {
    const run = this.#run;
    const { chrome, placement } = run.parts;
    const target = chrome.bounds && mover.targetFor(key, chrome.bounds, this.#controls.size);
    run.relayout();
    if (target) placement.moved = target;
    else if (key === "ctrl+c") this.#controls.interrupt();
    else if (key === "enter") {
      this.#mover = undefined;
      mover.done();
      run.stack.pause();
    }
  }

  #performDefault(event: KeyEvent): unknown {
    const run = this.#run;
    const { ring } = run;
    const { scroller } = run.parts.chrome;
    const action = this.#keys.get(event.key);
    switch (action) {
      case "next":
      case "previous":
        return this.#moveFocus(action === "next" ? 1 : -1);
      case "forward":
      case "back": {
        const direction = action === "forward" ? 1 : -1;
        // Text that is too long to show, with only buttons to focus, is read with Up and Down.
        const isReading = /^(?:up|down)$/.test(event.key) && (!ring.current || ring.isOnButtonBar);
        return (isReading && scroller.scrollBy(direction, "row")) || this.#moveFocus(direction);
      }
      case "scrollDown":
      case "scrollUp":
        run.damage.followsFocus = false;
        return scroller.scrollBy(action === "scrollDown" ? 1 : -1, "page");
      case "accept":
        return after(run.accept(), () => true);
      case "cancel":
        return run.close(undefined);
      case "interrupt":
        return this.#controls.interrupt();
      case "suspend":
        // With nothing to suspend, as over SSH or in a browser, the key has its other usual meaning.
        return this.#controls.stopProcess() || ring.current?.widget.handle(UNDO);
      case "refresh":
        return this.#controls.repaint();
      default:
        return false;
    }
  }

  #moveFocus(direction: 1 | -1): void {
    this.#run.change(() => this.#run.ring.move(direction));
  }

  #hints(widgetHints: readonly Hint[]): readonly Hint[] {
    const run = this.#run;
    // No key reaches a dialog that another one covers.
    if (run.stack.runs.at(-1) !== run) return [];
    const { texts } = run.parts.settings;
    if (this.#mover) return moverHints(texts);
    if (run.pending.isSlow)
      return [
        { keys: [], label: texts.hintWait },
        { keys: ["escape"], label: "" },
      ];
    return [...widgetHints, ...dialogHints(this.#keys, run.ring, run.parts, widgetHints)];
  }
}
