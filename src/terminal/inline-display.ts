import type { Point } from "../canvas/geometry.ts";
import type { Grid } from "../canvas/grid.ts";
import type { Rewrapping } from "./capabilities.ts";
import { step } from "./cursor.ts";
import { Display } from "./display.ts";
import type { Encoder } from "./encoder.ts";
import type { MouseEvent } from "./events.ts";
import { addedRows, type Drawn, type Rewrapped, rewrap, rewrappingOf } from "./rewrap.ts";
import type { Terminal } from "./terminal.ts";

/** How long a mouse event waits for the terminal to say where the frame is. */
const REPLY_MS = 500;
/** How the terminals rewrap that have said what they are. */
const identified = new WeakMap<Terminal, Rewrapping>();

/** The frame in the terminal's ordinary flow, from the row that the cursor was on. */
export class InlineDisplay extends Display {
  protected readonly wholeScreen = false;
  /** Rows that exist from the frame's top down. More are made with line feeds, which scroll when they must. */
  #reserved = 1;
  /** The frame's first row on the screen. It is asked for only when the mouse needs it. */
  #top: number | "unanswered" | undefined;
  #question: { row: number; timer: ReturnType<typeof setTimeout> } | undefined;
  /** Printed text that still lacks its line end, by who writes it. */
  readonly #unfinished = new Map<(text: string) => void, string>();
  /** The column where the last frame left the cursor. */
  #cursorColumn = 0;
  /** A frame that is given up, but on the screen until the next wipe. The window may change again before then. */
  #abandoned: Drawn | undefined;
  /** An old frame of which rows may remain right above this one. */
  #leftover: Rewrapped | undefined;

  reset(): void {
    if (!this.encoder) return;
    const { shown, cursor } = this.encoder;
    this.#abandoned = { grid: shown, rows: this.#reserved, cursor: { x: this.#cursorColumn, y: cursor.y } };
    this.encoder = undefined;
    this.#reserved = 1;
    this.#forgetTop();
  }

  print(text: string, write: (text: string) => void): void {
    const end = text.lastIndexOf("\n") + 1;
    const before = this.#unfinished.get(write) ?? "";
    this.#unfinished.delete(write);
    if (end < text.length) this.#unfinished.set(write, end > 0 ? text.slice(end) : before + text);
    if (end === 0) return;
    this.reset();
    if (this.started) this.terminal.write(`${this.queued}${this.wipe()}\x1b[?7h`);
    this.queued = this.started ? "\x1b[?7l" : "";
    this.#leftover = undefined;
    write(before + text.slice(0, end));
    this.wake();
  }

  locate(event: MouseEvent): MouseEvent | "later" | undefined {
    if (typeof this.#top === "number") return { ...event, y: event.y - this.#top };
    if (this.#top === "unanswered" || !this.encoder) return undefined;
    if (this.#question) return "later";
    const answer = (top: number | "unanswered"): void => {
      this.#dropQuestion();
      this.#top = top;
      this.wake();
    };
    const question = { row: this.encoder.cursor.y, timer: setTimeout(answer, REPLY_MS, "unanswered") };
    this.#question = question;
    this.#onReply("R", (parameters) => {
      // A late answer still counts, unless the frame has moved since.
      const current = this.#question === question || this.#top === "unanswered";
      if (current) answer(Number.parseInt(parameters, 10) - 1 - question.row);
    });
    this.terminal.write("\x1b[6n");
    return "later";
  }

  protected enter(): string {
    // A row of spaces wraps only if the cursor is not at the start of a line, so an unfinished line is kept.
    return `${" ".repeat(this.terminal.size.width)}\r`;
  }

  protected leave(): string {
    this.#dropQuestion();
    this.reset();
    // No query now: its reply would go to the shell.
    return this.#erase(false);
  }

  protected forget(): string {
    this.reset();
    this.#abandoned = this.#leftover = undefined;
    return "";
  }

  protected wipe(): string {
    return this.#erase(true);
  }

  protected encode(encoder: Encoder, grid: Grid, height: number, caret: Point | undefined): string {
    const { cursor, pen } = encoder;
    let out = "";
    if (height > this.#reserved) {
      out = pen.change(0, 0) + cursor.move(0, this.#reserved - 1) + "\n".repeat(height - this.#reserved);
      cursor.y = height - 1;
      this.#reserved = height;
      this.#forgetTop();
    }
    out += encoder.encode(grid) + pen.change(0, 0);
    this.#cursorColumn = caret?.x ?? 0;
    // At the start of the last row, the cursor comes through a resize the same way in all terminals that rewrap.
    return caret ? out : out + cursor.move(0, Math.max(0, height - 1));
  }

  protected flushPrinted(): void {
    for (const [write, text] of this.#unfinished) write(text);
    this.#unfinished.clear();
  }

  #erase(mayAsk: boolean): string {
    const old = this.#abandoned;
    this.#abandoned = undefined;
    const { width } = this.terminal.size;
    const rewrapped = old && width < old.grid.width ? rewrap(old, width) : undefined;
    const known = this.capabilities.rewrapping ?? identified.get(this.terminal);
    const above = old?.cursor.y ?? 0;
    // Until it is known how the terminal rewraps, only the rows that are the frame's in every terminal are erased.
    const climb = step(-(above + addedRows(rewrapped, known)), "A", "B");
    const query = mayAsk && rewrapped && !known ? this.#identify(rewrapped) : "";
    // GNU screen joins rows again when it widens, even erased ones, unless they are deleted.
    const deletion = step(known === "usual" ? (rewrapped?.rows ?? 0) : 0, "L", "M");
    // From the second column, since tmux copies the screen to its history when it is erased from the corner.
    return `${climb}${query}\x1b[m\r\x1b[K\x1b[C\x1b[J\r${deletion}`;
  }

  /** Asks the terminal what it is, and erases the rows that it turns out to have added. */
  #identify(rewrapped: Rewrapped): string {
    const { width } = this.terminal.size;
    this.#leftover = rewrapped;
    this.#onReply("c", (parameters) => {
      const rewrapping = rewrappingOf(parameters);
      identified.set(this.terminal, rewrapping);
      const rows = width === this.terminal.size.width ? addedRows(this.#leftover, rewrapping) : 0;
      this.#leftover = undefined;
      if (rows === 0) return;
      this.queued += step(-rows, "A", "B");
      this.reset();
      this.wake();
    });
    return "\x1b[>c";
  }

  #onReply(expected: string, handler: (parameters: string) => void): void {
    const { inbox } = this.terminal;
    inbox.onReply = (parameters, final) => {
      if (final !== expected) return false;
      inbox.onReply = undefined;
      handler(parameters);
      return true;
    };
  }

  #forgetTop(): void {
    this.#top = undefined;
    if (this.#question) queueMicrotask(() => this.wake());
    this.#dropQuestion();
  }

  #dropQuestion(): void {
    clearTimeout(this.#question?.timer);
    this.#question = undefined;
  }
}
