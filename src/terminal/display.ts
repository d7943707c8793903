import { inCharset } from "../canvas/charset.ts";
import type { Point } from "../canvas/geometry.ts";
import type { Grid } from "../canvas/grid.ts";
import { inkOf, paperOf } from "../canvas/ink.ts";
import { printable } from "../text/printable.ts";
import { type Text, toSpans } from "../text/spans.ts";
import type { Capabilities } from "./capabilities.ts";
import { Encoder } from "./encoder.ts";
import type { MouseEvent } from "./events.ts";
import { Pen } from "./pen.ts";
import type { Terminal } from "./terminal.ts";

/** A frame with more characters than this can arrive in pieces, so the terminal is told to show it as one. */
const TEARING_SIZE = 1000;

/** A finished frame. Inline, only its first `height` rows are in use. */
export interface Frame {
  readonly grid: Grid;
  readonly height: number;
  readonly caret: Point | undefined;
}

/** A terminal set up for frames, from its creation until `close`. Its two kinds differ in where the frame goes. */
export abstract class Display {
  /** Called when the display needs a frame, or `locate` is worth another try. */
  protected readonly wake: () => void;
  protected readonly terminal: Terminal;
  protected readonly capabilities: Capabilities;
  /** Absent while the terminal shows nothing of ours that can be built on. */
  protected encoder: Encoder | undefined;
  /** Goes out with the next frame, so that a frame is one write. */
  protected queued = "";
  protected started = false;
  readonly #modes: readonly number[];
  #modesAreSet = false;
  #cursorVisible = true;

  constructor(terminal: Terminal, capabilities: Capabilities, mouse: boolean, wake: () => void) {
    this.wake = wake;
    this.terminal = terminal;
    this.capabilities = capabilities;
    // Bracketed paste; presses, drags and their SGR form.
    this.#modes = capabilities.emulator ? (mouse ? [2004, 1000, 1002, 1006] : [2004]) : [];
  }

  show({ grid, height, caret }: Frame): void {
    let out = this.queued;
    this.queued = "";
    // Without wrapping, a character that the terminal draws wider than we think cannot push the rows apart.
    if (!this.started) out += `${this.enter()}\x1b[?7l`;
    out += this.#setModes(this.terminal.hasKeyboard);
    this.started = true;
    if (!this.encoder) {
      out += this.wipe();
      this.encoder = new Encoder(grid.width, grid.height, this.capabilities, this.wholeScreen);
      for (let y = 0; y < height; y++) grid.touch(y, 0, grid.width);
    }
    if (!caret) out += this.#showCursor(false);
    out += this.encode(this.encoder, grid, height, caret);
    if (caret) out += this.encoder.cursor.move(caret.x, caret.y) + this.#showCursor(true);
    const canTear = out.length > TEARING_SIZE && this.capabilities.emulator;
    this.terminal.write(canTear ? `\x1b[?2026h${out}\x1b[?2026l` : out);
  }

  /** Puts the terminal back as it was. */
  close(): void {
    const restore = this.started ? `${this.leave()}${this.#setModes(false)}\x1b[?7h${this.#showCursor(true)}` : "";
    this.terminal.write(this.queued + restore);
    this.flushPrinted();
  }

  /** Another program has used the terminal. The next frame sets its modes again. */
  displaced(): void {
    this.queued = this.started ? `${this.#setModes(false)}${this.#showCursor(true)}\x1b[?7h${this.forget()}` : "";
    this.encoder = undefined;
    this.started = false;
  }

  /** Makes the next frame start afresh: after a resize, or when the screen may be garbled. */
  abstract reset(): void;

  /** Text that belongs in the terminal's ordinary flow. `write` sends it when the time has come. */
  abstract print(text: string, write: (text: string) => void): void;

  /** The event in the frame's coordinates; "later" if `wake` must be awaited; nothing if they cannot be known. */
  abstract locate(event: MouseEvent): MouseEvent | "later" | undefined;

  protected abstract readonly wholeScreen: boolean;
  protected abstract enter(): string;
  protected abstract leave(): string;
  /** As `leave`, when the frame's place is no longer known. */
  protected abstract forget(): string;
  /** Blanks the frame's area, resets the pen, and leaves the cursor at its top left. */
  protected abstract wipe(): string;
  protected abstract encode(encoder: Encoder, grid: Grid, height: number, caret: Point | undefined): string;
  protected abstract flushPrinted(): void;

  #setModes(on: boolean): string {
    if (on === this.#modesAreSet) return "";
    this.#modesAreSet = on;
    return this.#modes.map((mode) => `\x1b[?${mode}${on ? "h" : "l"}`).join("");
  }

  #showCursor(visible: boolean): string {
    if (visible === this.#cursorVisible || !this.capabilities.modern) return "";
    this.#cursorVisible = visible;
    return visible ? "\x1b[?25h" : "\x1b[?25l";
  }
}

/** Text as bytes for the terminal's ordinary flow, ending in a new line. */
export function styledLines(text: Text, capabilities: Capabilities): string {
  const pen = new Pen(capabilities);
  let out = "";
  for (const span of toSpans(text)) {
    out += pen.change(inkOf(span, 0), paperOf(span, 0)) + inCharset(printable(span.text), capabilities.charset);
  }
  return `${out.replace(/\n$/, "")}${pen.change(0, 0)}\n`.replaceAll("\n", "\r\n");
}
