import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Span } from "../../text/spans.ts";
import { type Extent, extentOf, fractionOf, type Plot } from "./plot.ts";

const EIGHTHS = " ▁▂▃▄▅▆▇█";

/** Bars that rise and hang from zero, in eighths of a cell. Values that share a column show as their extremes. */
export function plotBars(values: readonly number[], extent: Extent, { width, height }: Size): Plot {
  // One row cannot hold bars in both directions.
  const base = height === 1 && extent.high > 0 ? extent.low : clamp(0, extent.low, extent.high);
  const down = fractionOf(base, extent);
  const up = 1 - down;
  const least = extent.low < base ? 1 : 0;
  const below = clamp(Math.round(height * down), least, extent.high > base || !least ? height - 1 : height);
  const above = height - below;
  // Zero lies between two rows, so one side may fall short of its edge: both must have the same scale.
  const scale =
    8 * Math.min(up > 0 && above > 0 ? above / up : Infinity, down > 0 && below > 0 ? below / down : Infinity);
  const lengthOf = (value: number): number => {
    if (clamp(value, extent.low, extent.high) === base) return 0;
    return Math.max(1, Math.round(Math.abs(fractionOf(value, extent) - down) * scale));
  };

  const count = Math.min(values.length, width);
  const pitch = Math.floor(width / count);
  const thickness = pitch > 1 ? pitch - 1 : 1;
  const rows = Array.from({ length: height }, (): Span[] => []);
  for (let bar = 0; bar < count; bar++) {
    const own = extentOf(
      values,
      Math.floor((bar * values.length) / count),
      Math.floor(((bar + 1) * values.length) / count),
    );
    const rise = own && own.high > base ? lengthOf(own.high) : 0;
    const drop = own && own.low < base ? lengthOf(own.low) : 0;
    rows.forEach((row, y) => {
      const cell = y < above ? risingCell(rise - 8 * (above - 1 - y)) : hangingCell(drop - 8 * (y - above));
      // A faint line tells a zero from a missing value.
      const zero = own && rise + drop === 0 && y === above - 1;
      const { text, ...style } = zero ? { text: "▁", dim: true } : cell;
      row.push({ text: text.repeat(thickness), ...style }, { text: " ".repeat(pitch - thickness) });
    });
  }

  const ticks = [
    { value: extent.high, y: above - Math.ceil(lengthOf(extent.high) / 8) },
    { value: extent.low, y: above - 1 + Math.ceil(lengthOf(extent.low) / 8) },
  ].filter(({ value }) => value !== base);
  return {
    rows,
    ticks: [...ticks, { value: base, y: Math.max(0, above - 1) }],
    columnsOf: (index) => ({ x: Math.floor((index * count) / values.length) * pitch, width: thickness }),
  };
}

const risingCell = (eighths: number): Span => ({ text: EIGHTHS.charAt(clamp(eighths, 0, 8)) });

/** Few fonts have blocks that hang from the top, so it is the rest of the cell, in reverse. */
function hangingCell(eighths: number): Span {
  return eighths > 0 && eighths < 8 ? { ...risingCell(8 - eighths), reverse: true } : risingCell(eighths);
}
