import { Canvas } from "../canvas/canvas.ts";
import type { Point } from "../canvas/geometry.ts";
import { Grid } from "../canvas/grid.ts";
import { linesOf } from "../host/report/reporter.ts";
import { stackOn } from "../screen/stack.ts";
import type { Frame } from "../terminal/display.ts";
import { Terminal } from "../terminal/terminal.ts";
import { plainText, sliceText, type Text } from "../text/spans.ts";
import { fitEnd } from "../text/width.ts";

/** A row of the screen, as a row of some grid. */
export interface ShownRow {
  readonly grid: Grid;
  readonly y: number;
}

export interface Shown {
  readonly rows: readonly ShownRow[];
  /** The row where the open dialogs start. */
  readonly top: number;
  readonly cursor: Point | undefined;
}

/** A terminal that shows nothing, and whose events are put straight into its inbox. */
export class VirtualTerminal extends Terminal {
  readonly #window: { columns: number; rows: number };
  readonly #printed: Text[] = [];
  #frame: Frame | undefined;
  #isFullscreen = false;

  constructor(columns: number, rows: number) {
    const output = { columns, rows, write: () => true };
    super({ on: () => undefined }, output);
    this.#window = output;
    this.onPrint = (text) => {
      if (text !== undefined) this.#printed.push(...linesOf(text));
    };
  }

  resize(columns: number, rows: number): void {
    Object.assign(this.#window, { columns, rows });
    this.listener?.resized();
  }

  eraseRows(count: number): void {
    this.#printed.splice(-count);
  }

  /** Tells an inline display that it starts on the first row, if it has asked. The driver moves the mouse to match. */
  reportCursor(): void {
    const row = this.#frame?.caret?.y ?? (this.#frame?.height ?? 1) - 1;
    this.inbox.onReply?.(`${row + 1};1`, "R");
  }

  /** A full screen, or the printed lines and any inline dialogs below them. `keepsFrame` shows a closed one still. */
  shown(charset: number, keepsFrame: boolean): Shown {
    const stack = stackOn(this);
    if (stack) this.#isFullscreen = !stack.isInline && !stack.isPlain;
    this.#frame = stack?.flush() ?? (keepsFrame ? this.#frame : undefined);
    const frame = this.#frame;
    const above = this.#isFullscreen && frame ? [] : this.#printedRows(charset);
    const below = frame ? rowsOf(frame.grid, frame.height) : [];
    const cursor = frame?.caret && { x: frame.caret.x, y: frame.caret.y + above.length };
    return { rows: [...above, ...below], top: above.length, cursor };
  }

  #printedRows(charset: number): ShownRow[] {
    const { width } = this.size;
    const lines = this.#printed.flatMap((line) => breakAtEdge(line, width));
    const grid = new Grid(width, lines.length, charset);
    const canvas = Canvas.of(grid);
    canvas.clear();
    lines.forEach((line, y) => void canvas.text(0, y, line));
    return rowsOf(grid, lines.length);
  }
}

function rowsOf(grid: Grid, count: number): ShownRow[] {
  return Array.from({ length: count }, (_, y) => ({ grid, y }));
}

/** As a terminal wraps: at the last cell, and not between words. */
function breakAtEdge(line: Text, width: number): Text[] {
  const plain = plainText(line);
  const rows: Text[] = [];
  for (let start = 0; start < plain.length || rows.length === 0; ) {
    const end = Math.max(start + 1, fitEnd(plain, width, start));
    rows.push(sliceText(line, start, end));
    start = end;
  }
  return rows;
}
