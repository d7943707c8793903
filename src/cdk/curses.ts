import type { Point, Size } from "../canvas/geometry.ts";
import type { MaybePromise } from "../core/maybe-async.ts";
import { Widget } from "../core/widget.ts";
import { Dialog } from "../dialog/dialog.ts";
import { hostOf } from "../dialog/dialog-host.ts";
import type { ScreenCore } from "../screen/screen.ts";
import { setupOf, stackOf } from "../screen/screen.ts";
import type { InputEvent } from "../terminal/events.ts";
import { nextTurn } from "../terminal/next-turn.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { KEY_ERROR, KEY_RETURN } from "./constants.ts";
import { Keyboard } from "./keyboard.ts";
import { Sheet } from "./sheet.ts";

/** The keys that a tty keeps from a curses program. They are left to the dialog. */
const SIGNAL_KEYS = ["ctrl+c", "ctrl+z"];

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
    return event.type === "paste" && this.#keyboard.press(event);
  }
}

/** The part that curses plays for CDK: a terminal to paint on and read keys from. It is one full-screen dialog. */
export class Curses {
  /** The one that was used last, which is what `endCDK` means. */
  static current: Curses | undefined;
  readonly engine: ScreenCore;
  readonly sheet = new Sheet();
  /** The widgets on the sheet, from the bottom up. */
  readonly shown = new Set<{ repaint(): void }>();
  /** How many CDK screens share it. */
  screens = 0;
  caret: Point | undefined;
  readonly #keyboard = new Keyboard();
  readonly #dialog = new Dialog({
    fullscreen: true,
    body: new PasteCatcher(this.#keyboard),
    draw: (canvas) => {
      this.sheet.draw(canvas);
      if (this.caret) canvas.cursor(this.caret.x, this.caret.y);
    },
    onKey: (event) => !SIGNAL_KEYS.includes(event.key) && this.#keyboard.press(event),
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

  get pasted(): string {
    return this.#keyboard.pasted;
  }

  /** Writes what was painted, taking the terminal if need be. */
  show(): void {
    if (setupOf(this.engine).isPlain || this.#cutShort) return;
    if (!this.#dialog.isOpen) {
      byTerminal.set(setupOf(this.engine).terminal, this);
      this.engine.run(this.#dialog);
      this.#updateIdle();
    }
    this.update();
  }

  /** Writes what was painted, unless the terminal has been given back. */
  update(): void {
    this.#dialog.invalidate();
    // At once, as the program may go on to work without yielding. But keys typed ahead share a frame.
    if (this.#waits === 0 || !this.#keyboard.hasKeys) stackOf(this.engine)?.flush();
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
    if (setupOf(this.engine).isPlain) return this.#readEnter();
    if (!this.#keyboard.hasKeys) this.show();
    if (!this.#keyboard.hasKeys && !this.#dialog.isOpen) return KEY_ERROR;
    const pending = this.#keyboard.read(owners);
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

  /** Gives the terminal back, with the keys that were typed ahead. */
  end(): void {
    for (const event of this.#keyboard.drain().reverse()) setupOf(this.engine).terminal.inbox.putBack(event);
    byTerminal.delete(setupOf(this.engine).terminal);
    this.#dialog.close();
  }

  #closed(): void {
    this.#cutShort = this.#waits > 0;
    // Ctrl-C drops what was typed before it. The end of input does not.
    if (!setupOf(this.engine).terminal.ended) this.#keyboard.drain();
    this.#keyboard.dismiss();
  }

  #updateIdle(): void {
    const { run } = hostOf(this.#dialog);
    if (run) stackOf(this.engine)?.setIdle(run, !this.#keyboard.hasReaders);
  }

  /** In plain mode, the only key is Enter. */
  async #readEnter(): Promise<number> {
    const pressed = await this.engine.run(new Dialog({ buttons: [{ id: "enter", label: "OK" }] }));
    return pressed ? KEY_RETURN : KEY_ERROR;
  }
}
