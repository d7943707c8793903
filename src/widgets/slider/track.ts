import type { Canvas } from "../../canvas/canvas.ts";
import type { Theme } from "../../core/theme.ts";
import { type BarShape, drawBlockSpan, drawBlocks, drawLine, paint } from "../../kit/bar.ts";
import { barStyles } from "../../kit/bar-styles.ts";
import { isClick, type MouseEvent } from "../../terminal/events.ts";
import type { Scale } from "./scale.ts";

export type Look = "block" | "line";

/** A slider's bar as it was last laid out: it draws values on its cells, and finds the cell under the mouse. */
export class Track implements BarShape {
  scale: Scale;
  cells = 0;
  vertical = false;
  fill: string | undefined;
  tickCells: readonly number[] = [];
  #look: Look = "block";
  #ticksAreFor: Scale | undefined;
  #dragging = false;

  constructor(scale: Scale) {
    this.scale = scale;
  }

  layOut(cells: number, vertical: boolean, { look, fill }: { look: Look; fill: string | undefined }): void {
    const { scale } = this;
    if (cells !== this.cells || look !== this.#look || scale !== this.#ticksAreFor) {
      this.tickCells = tickCellsOf(scale, look, cells);
      this.#ticksAreFor = scale;
    }
    this.cells = cells;
    this.vertical = vertical;
    this.fill = fill;
    this.#look = look;
  }

  cellOf(value: number): number {
    return this.scale.cellOf(value, this.cells);
  }

  valueAt(cell: number): number {
    return this.scale.valueAtCell(cell, this.cells);
  }

  /** The cell that a press or a drag is at, which may be past the ends. `undefined` if the mouse does not hold the bar. */
  follow(event: MouseEvent): number | undefined {
    const cell = this.vertical ? this.cells - event.y : event.x;
    if (event.action === "press") this.#dragging = isClick(event) && cell >= 0 && cell < this.cells;
    if (!this.#dragging) return undefined;
    this.#dragging = event.action !== "release";
    return cell;
  }

  drawValue(canvas: Canvas, value: number, theme: Theme): void {
    const { scale } = this;
    const fromStart = scale.origin === scale.range.min;
    if (this.#look === "block") {
      drawBlocks(canvas, this, fromStart ? 0 : scale.fractionOf(scale.origin), scale.fractionOf(value), theme);
      return;
    }
    const origin = fromStart ? 0 : this.cellOf(scale.origin);
    const thumb = this.cellOf(value);
    drawLine(canvas, this, Math.min(origin, thumb), Math.max(origin, thumb), theme);
    paint(canvas, this, thumb, 1, "●", theme.accent);
  }

  /** `active` is the one of the two values that the keys move, if they move any. */
  drawPair(canvas: Canvas, low: number, high: number, active: number | undefined, theme: Theme): void {
    const first = this.cellOf(low);
    const last = this.cellOf(high);
    const isLine = this.#look === "line";
    if (isLine) drawLine(canvas, this, first, last, theme);
    else drawBlockSpan(canvas, this, first, last, theme);
    const thumb = isLine ? theme.accent : barStyles(theme).thumb;
    paint(canvas, this, first, 1, "○", thumb);
    paint(canvas, this, last, 1, "○", thumb);
    if (active !== undefined) paint(canvas, this, this.cellOf(active), 1, "●", thumb);
  }
}

/** Blocks need no tick at their origin, since they start there. */
function tickCellsOf(scale: Scale, look: Look, cells: number): number[] {
  const values = look === "line" ? scale.ticks : scale.marks.map((mark) => mark.value);
  return values.map((value) => scale.cellOf(value, cells));
}
