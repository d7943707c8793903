// The two looks of a bar: blocks, and a line with a thumb.
import type { Canvas } from "../canvas/canvas.ts";
import { clamp } from "../canvas/geometry.ts";
import type { Theme } from "../core/theme.ts";
import type { Style } from "../text/spans.ts";
import { barStyles } from "./bar-styles.ts";

/** A bar runs along a canvas's first row from the left, or up the whole of a vertical canvas. */
export interface BarShape {
  readonly cells: number;
  readonly vertical: boolean;
  /** A character to fill whole cells with. */
  readonly fill: string | undefined;
  /** The cells that have a tick mark. */
  readonly tickCells: readonly number[];
}

const ACROSS = { eighths: " ▏▎▍▌▋▊▉", line: "─", filledLine: "━", tick: "┼", filledTick: "┿" };
const UPWARD = { eighths: " ▁▂▃▄▅▆▇", line: "│", filledLine: "┃", tick: "┼", filledTick: "╂" };
const NO_TICKS: readonly number[] = [];

/** Draws a bar along a canvas's first row, filled from the left in eighths of a cell. `fraction` is from 0 to 1. */
export function drawBar(canvas: Canvas, fraction: number, theme: Theme): void {
  const shape = { cells: canvas.width, vertical: false, fill: undefined, tickCells: NO_TICKS };
  drawBlocks(canvas, shape, 0, clamp(fraction || 0, 0, 1), theme);
}

/** Fills a bar from one fraction of its length to another, in either direction. */
export function drawBlocks(canvas: Canvas, shape: BarShape, origin: number, fraction: number, theme: Theme): void {
  const { cells, fill } = shape;
  const { eighths } = shape.vertical ? UPWARD : ACROSS;
  const styles = barStyles(theme);
  const isInside = origin > 0 && origin < 1 && cells > 1;
  // A cell can show only one edge, so the origin is put between two cells.
  const start = 8 * (isInside ? clamp(Math.round(origin * cells), 1, cells - 1) : Math.round(origin) * cells);
  const grain = fill === undefined ? 1 : 8;
  const rises = fraction >= origin;
  const share = fraction === origin ? 0 : (fraction - origin) / ((rises ? 1 : 0) - origin);
  // A sliver marks an origin that nothing is filled from, so the least fill is more than that.
  const least = isInside && fill === undefined ? 2 : 1;
  const length = grain * filledParts((rises ? cells * 8 - start : start) / grain, share, least);
  const from = rises ? start : start - length;
  const to = from + length;

  drawBlockSpan(canvas, shape, (from + 7) >> 3, to >> 3, theme);
  if (from & 7) paint(canvas, shape, from >> 3, 1, eighths.charAt(from & 7), styles.inverse);
  if (to & 7) paint(canvas, shape, to >> 3, 1, eighths.charAt(to & 7), styles.partial);
  if (isInside && length === 0) paint(canvas, shape, start >> 3, 1, eighths.charAt(1), styles.origin);
}

/** A track of blocks, whose cells are filled from `from` up to `to`. Tick marks differ only in their colour. */
export function drawBlockSpan(canvas: Canvas, shape: BarShape, from: number, to: number, theme: Theme): void {
  const styles = barStyles(theme);
  const block = shape.fill ?? "█";
  paint(canvas, shape, 0, from, "░", styles.empty);
  paint(canvas, shape, from, to - from, block, shape.fill === undefined ? styles.filled : theme.accent);
  paint(canvas, shape, to, shape.cells - to, "░", styles.empty);
  for (const cell of shape.tickCells) {
    if (cell === 0 || cell === shape.cells - 1) continue; // An end shows where it is.
    if (cell < from || cell >= to) paint(canvas, shape, cell, 1, "░", styles.emptyTick);
    else if (shape.fill === undefined) paint(canvas, shape, cell, 1, block, styles.filledTick);
  }
}

/** A thin line that is heavy from the cell `first` to the cell `last`. The caller adds the thumbs. */
export function drawLine(canvas: Canvas, shape: BarShape, first: number, last: number, theme: Theme): void {
  const glyphs = shape.vertical ? UPWARD : ACROSS;
  paint(canvas, shape, 0, shape.cells, glyphs.line, theme.track);
  paint(canvas, shape, first, last + 1 - first, shape.fill ?? glyphs.filledLine, theme.accent);
  for (const cell of shape.tickCells) {
    if (cell < first || cell > last) paint(canvas, shape, cell, 1, glyphs.tick, theme.track);
    else paint(canvas, shape, cell, 1, glyphs.filledTick, theme.accent);
  }
}

/** Fills `length` cells along a bar, from the cell `from`. */
export function paint(canvas: Canvas, shape: BarShape, from: number, length: number, char: string, style: Style): void {
  if (length <= 0 || shape.cells === 0) return;
  if (shape.vertical)
    canvas.fill({ x: 0, y: shape.cells - from - length, width: canvas.width, height: length }, char, style);
  else canvas.fill({ x: from, y: 0, width: length, height: 1 }, char, style);
}

/** It looks empty or full only when it is. */
function filledParts(total: number, share: number, least: number): number {
  const filled = Math.round(share * total);
  return share > 0 && share < 1 && total > 1 ? clamp(filled, least, total - 1) : filled;
}
