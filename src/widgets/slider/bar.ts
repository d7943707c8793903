import type { Canvas } from "../../canvas/canvas.ts";
import { clamp } from "../../canvas/geometry.ts";
import type { Theme } from "../../dialog/theme.ts";
import { textWidth } from "../../text/width.ts";
import type { Scale } from "./scale.ts";

const EIGHTHS = " ▏▎▍▌▋▊▉";

/** Fills the first `width` cells of a row from the left, in eighths of a cell or with whole `fill` characters. */
export function drawBar(canvas: Canvas, width: number, fraction: number, theme: Theme, fill?: string): void {
  const parts = fill === undefined ? 8 : 1;
  const total = width * parts;
  let filled = Math.round(fraction * total);
  // It looks empty or full only when it is.
  if (fraction > 0 && fraction < 1 && total > 1) filled = clamp(filled, 1, total - 1);
  let x = Math.floor(filled / parts);
  canvas.fill({ x: 0, y: 0, width: x, height: 1 }, fill ?? "█", theme.accent);
  if (filled % parts > 0)
    canvas.fill({ x: x++, y: 0, width: 1, height: 1 }, EIGHTHS.charAt(filled % parts), theme.accent);
  canvas.fill({ x, y: 0, width: width - x, height: 1 }, "░", theme.track);
}

/** A label of the scale beneath a bar. */
export interface Tick {
  readonly x: number;
  readonly text: string;
}

/** Places the labels of the marks and the ends under a bar, leaving out those that would touch. */
export function layOutTicks(scale: Scale, width: number, textOf: (value: number) => string): Tick[] {
  const { min, max } = scale.range;
  const placed: (Tick & { end: number })[] = [];
  for (const { value, label } of [...scale.marks, { value: min, label: undefined }, { value: max, label: undefined }]) {
    const text = label ?? textOf(value);
    const length = textWidth(text);
    const x = clamp(scale.cellOf(value, width) - ((length - 1) >> 1), 0, width - length);
    if (length <= width && placed.every((tick) => tick.end < x || x + length < tick.x))
      placed.push({ x, text, end: x + length });
  }
  return placed;
}
