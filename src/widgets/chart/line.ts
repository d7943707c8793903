import type { Size } from "../../canvas/geometry.ts";
import { type Extent, fractionOf, type Plot } from "./plot.ts";

const BRAILLE = 0x2800;
/** The bits of a Braille cell's dots: the left column from the top, then the right. */
const DOT_BITS = [0x01, 0x02, 0x04, 0x40, 0x08, 0x10, 0x20, 0x80];

/** A line through the values, in two by four dots a cell. It breaks at a value that is not finite. */
export function plotLine(values: readonly number[], extent: Extent, { width, height }: Size): Plot {
  const [across, down] = [2 * width, 4 * height];
  const flat = extent.low === extent.high;
  const xOf = (index: number): number => Math.round((index * (across - 1)) / Math.max(1, values.length - 1));
  const yOf = (value: number): number => (1 - (flat ? 0.5 : fractionOf(value, extent))) * (down - 1);

  // Each column of dots gets one stroke, from the highest to the lowest point that the line has in it.
  const tops = new Int32Array(across).fill(down);
  const bottoms = new Int32Array(across).fill(-1);
  const touch = (x: number, y: number): void => {
    tops[x] = Math.min(tops[x] as number, Math.round(y));
    bottoms[x] = Math.max(bottoms[x] as number, Math.round(y));
  };
  let [lastX, lastY] = [-1, 0];
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as number;
    if (!Number.isFinite(value)) {
      lastX = -1;
      continue;
    }
    const x = xOf(index);
    const y = yOf(value);
    touch(x, y);
    for (let column = lastX; column >= 0 && column < x; column++) {
      const slope = (y - lastY) / (x - lastX);
      const from = Math.round(lastY + slope * (column - lastX));
      const to = Math.round(lastY + slope * (column + 1 - lastX));
      // The two columns share the climb, and meet corner to corner.
      const middle = from + Math.trunc((to - from) / 2);
      touch(column, middle);
      touch(column + 1, Math.abs(to - from) > 1 ? middle + Math.sign(to - from) : to);
      touch(column + 1, to);
    }
    lastX = x;
    lastY = y;
  }

  const cellAt = (x: number, y: number): string => {
    const dots = DOT_BITS.reduce((bits, bit, dot) => {
      const [column, row] = [2 * x + (dot >> 2), 4 * y + (dot & 3)];
      return row >= (tops[column] as number) && row <= (bottoms[column] as number) ? bits | bit : bits;
    }, 0);
    return dots ? String.fromCharCode(BRAILLE + dots) : " ";
  };
  return {
    rows: Array.from({ length: height }, (_, y) => [
      { text: Array.from({ length: width }, (_, x) => cellAt(x, y)).join("") },
    ]),
    ticks: [extent.high, extent.low].map((value) => ({ value, y: Math.round(yOf(value)) >> 2 })),
    columnsOf: (index) => ({ x: xOf(index) >> 1, width: 1 }),
  };
}
