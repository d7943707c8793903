import type { Canvas } from "../../canvas/canvas.ts";
import { clamp } from "../../canvas/geometry.ts";
import { checkArray } from "../../core/checks.ts";
import type { Theme } from "../../core/theme.ts";
import { toSpans } from "../../text/spans.ts";
import { truncate } from "../../text/width.ts";
import { Column, type TableColumn } from "./column.ts";

/** Blank cells between columns. */
const GAP = 2;

/** A column that is in view, and the cells that it has there. */
export interface Placed<Row> {
  readonly column: Column<Row>;
  readonly x: number;
  readonly width: number;
}

/** A table's columns, the current one among them, and the sideways scroll that follows it. */
export class Columns<Row> {
  readonly all: readonly Column<Row>[];
  placed: readonly Placed<Row>[] = [];
  #index = 0;
  #first = 0;

  constructor(columns: readonly TableColumn<Row>[]) {
    checkArray("columns", columns);
    this.all = columns.map((column, index) => new Column<Row>(column, index));
  }

  get current(): Column<Row> | undefined {
    return this.all[this.#index];
  }

  set current(column: Column<Row>) {
    this.#index = this.all.indexOf(column);
  }

  get width(): number {
    return this.#span(0, this.all.length);
  }

  /** False if there is no column further that way. */
  move(direction: number): boolean {
    const before = this.#index;
    this.#index = clamp(before + direction, 0, this.all.length - 1);
    return this.#index !== before;
  }

  /** The column drawn at `x`, or just before it. */
  at(x: number): Placed<Row> | undefined {
    return this.placed.find((place) => x < place.x + place.width + GAP);
  }

  /** Scrolls by whole columns, as little as shows the current one and leaves no room unused. */
  layOut(room: number): void {
    const { all } = this;
    this.#first = Math.min(this.#first, this.#index);
    while (this.#first < this.#index && this.#span(this.#first, this.#index + 1) > room) this.#first++;
    while (this.#first > 0 && this.#span(this.#first - 1, all.length) <= room) this.#first--;
    const placed: Placed<Row>[] = [];
    for (let index = this.#first, x = 0; index < all.length && x < room; index++) {
      const column = all[index] as Column<Row>;
      // A column cut down to a character or two would read as if that were all.
      if (x === 0 || room - x >= Math.min(column.width, 3))
        placed.push({ column, x, width: Math.min(column.width, room - x) });
      x += column.width + GAP;
    }
    this.placed = placed;
  }

  drawTitles(line: Canvas, theme: Theme, focused: boolean, sorted: Column<Row> | undefined, sortSign: string): void {
    for (const { column, x, width } of this.placed) {
      const sign = column === sorted ? sortSign : "";
      const title = [...toSpans(truncate(column.title, width - sign.length)), sign];
      const isCurrent = focused && column === this.current && this.all.length > 1;
      column.draw(line, x, width, title, isCurrent ? { ...theme.focus, underline: true } : theme.title);
    }
  }

  /** The line under the titles, with an arrow at each end that hides more. */
  drawRule(line: Canvas, theme: Theme): void {
    const { width } = line;
    line.fill({ x: 0, y: 0, width, height: 1 }, "─", theme.border);
    if (this.#first > 0) line.text(0, 0, "◂", theme.accent);
    const last = this.placed.at(-1);
    if (last && (last.column !== this.all.at(-1) || last.width < last.column.width))
      line.text(width - 1, 0, "▸", theme.accent);
  }

  /** A click on an arrow of the rule brings the next column that way into view. */
  scroll(direction: 1 | -1): void {
    const edge = this.placed.at(direction > 0 ? -1 : 0);
    if (!edge) return;
    this.current = edge.column;
    if (direction < 0 || edge.x === 0 || edge.width === edge.column.width) this.move(direction);
  }

  #span(from: number, to: number): number {
    let width = -GAP;
    for (let index = from; index < to; index++) width += (this.all[index] as Column<Row>).width + GAP;
    return Math.max(0, width);
  }
}
