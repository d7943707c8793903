import type { Point, Rect, Size } from "../canvas/geometry.ts";
import type { MaybePromise } from "../core/maybe-async.ts";
import { Widget } from "../core/widget.ts";
import { Dialog } from "../dialog/dialog.ts";
import { hostOf } from "../dialog/dialog-host.ts";
import type { ScreenCore } from "../screen/screen.ts";
import { setupOf, stackOf } from "../screen/screen.ts";
import type { InputEvent } from "../terminal/events.ts";
import { nextTurn } from "../terminal/next-turn.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { toStyle } from "./chtype.ts";
import { KEY_ERROR } from "./constants.ts";
import { Keyboard } from "./keyboard.ts";
import { Sheet } from "./sheet.ts";
import { CdkWindow, type Surface } from "./window.ts";

const byTerminal = new WeakMap<Terminal, Curses>();

/** A dialog hands pastes only to a widget. */
class PasteCatcher extends Widget {
  override focusable = true;
  readonly #keyboard: Keyboard;

  constructor(keyboard: Keyboard) {
    super();
    this.#keyboard = keyboard;
  }

  draw(): void {}

  override handle(event: InputEvent): MaybePromise<boolean> {
    return event.type === "paste" && this.#keyboard.handle(event);
  }
}

/** The part that curses plays for CDK: a terminal to paint on and read keys from. It is one full-screen dialog. */
export class Curses implements Surface {
  /** The one that was used last, which is what `endCDK` means. */
  static current: Curses | undefined;
  readonly engine: ScreenCore;
  readonly sheet = new Sheet();
  readonly window = new CdkWindow(this);
  /** The widgets on the sheet, from the bottom up. */
  readonly shown = new Set<{ repaint(): void }>();
  /** How many CDK screens share it. */
  screens = 0;
  caret: Point | undefined;
  readonly #keyboard: Keyboard = new Keyboard(
    () => this.#terminal.inbox,
    () => this.#hasInput,
  );
  readonly #dialog = new Dialog({
    fullscreen: true,
    body: new PasteCatcher(this.#keyboard),
    draw: (canvas) => {
      this.sheet.draw(canvas);
      if (this.caret) canvas.cursor(this.caret.x, this.caret.y);
    },
    onKey: (event) => this.#keyboard.handle(event),
    onResize: () => this.repaint(),
    onClose: () => this.#closed(),
  });
  /** How many calls are under way that wait for a person. */
  #waits = 0;
  /** The terminal was given back under those calls, and must stay so until they have all ended. */
  #cutShort = false;

  /** The screens of a terminal share one, until it is ended. */
  static for(engine: ScreenCore): Curses {
    const curses = byTerminal.get(setupOf(engine).terminal) ?? new Curses(engine);
    byTerminal.set(setupOf(engine).terminal, curses);
    return curses;
  }

  private constructor(engine: ScreenCore) {
    this.engine = engine;
  }

  get size(): Size {
    return this.engine.size;
  }

  get rect(): Rect {
    return { x: 0, y: 0, ...this.size };
  }

  get pasted(): string {
    return this.#keyboard.pasted;
  }

  setBackground(attributes: number): void {
    this.sheet.background = toStyle(attributes);
  }

  /** Writes what was painted, taking the terminal if need be. */
  show(): void {
    if (setupOf(this.engine).isPlain || this.#cutShort) return;
    if (!this.#dialog.isOpen) {
      byTerminal.set(this.#terminal, this);
      this.engine.run(this.#dialog);
      this.#updateIdle();
    }
    this.update();
  }

  /** Writes what was painted, unless the terminal has been given back. */
  update(): void {
    this.#dialog.invalidate();
    // At once, as the program may go on to work without yielding. But keys typed ahead share a frame.
    if (this.#waits === 0 || this.#terminal.inbox.length === 0) stackOf(this.engine)?.flush();
  }

  /** Wipes the sheet. */
  clear(): void {
    this.sheet.clear();
    this.shown.clear();
    this.caret = undefined;
  }

  /** Paints the same widgets again, where they now belong. */
  repaint(): void {
    const widgets = [...this.shown];
    this.clear();
    for (const widget of widgets) widget.repaint();
  }

  /** Runs a call that waits for a person. If it fails, the terminal is given back first. */
  async interact<T>(work: () => Promise<T>): Promise<T> {
    this.#waits++;
    try {
      return await work();
    } catch (error) {
      if (this.#waits === 1) this.end();
      throw error;
    } finally {
      if (--this.#waits === 0) {
        if (!this.#cutShort) this.update();
        this.#cutShort = false;
      }
      Curses.current = this;
    }
  }

  /** The next key, within `interact`. It is `KEY_ERROR` if none can come, or one of the owners is dismissed. */
  async readKey(...owners: object[]): Promise<number> {
    const typedAhead = this.#hasInput ? this.#keyboard.takeTypedAhead() : undefined;
    if (typedAhead !== undefined) return typedAhead;
    this.show();
    const pending = this.#dialog.isOpen ? this.#keyboard.waitForKey(owners) : KEY_ERROR;
    this.#updateIdle();
    const key = await pending;
    this.#updateIdle();
    // A program that asks again and again must not starve the process's other terminals.
    if (key === KEY_ERROR) await new Promise<void>(nextTurn);
    return key;
  }

  dismiss(owner: object): void {
    this.#keyboard.dismiss(owner);
  }

  /** Gives the terminal back. */
  end(): void {
    byTerminal.delete(this.#terminal);
    this.#dialog.close();
  }

  get #terminal(): Terminal {
    return setupOf(this.engine).terminal;
  }

  /** Whether the keys in the inbox are its own. The end of input closes its dialog, but leaves it what came before. */
  get #hasInput(): boolean {
    const top = this.engine.current;
    return top ? top === this.#dialog : this.#terminal.ended && byTerminal.get(this.#terminal) === this;
  }

  #closed(): void {
    this.#cutShort = this.#waits > 0;
    this.#keyboard.dismiss();
  }

  #updateIdle(): void {
    const { run } = hostOf(this.#dialog);
    if (run) stackOf(this.engine)?.setIdle(run, !this.#keyboard.hasReaders);
  }
}
