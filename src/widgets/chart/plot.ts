import type { Span } from "../../text/spans.ts";

/** The values at the bottom and the top of a chart. */
export interface Extent {
  readonly low: number;
  readonly high: number;
}

/** Values as rows of characters. */
export interface Plot {
  readonly rows: readonly (readonly Span[])[];
  /** The values worth writing on the axis, the most important first. */
  readonly ticks: readonly { readonly value: number; readonly y: number }[];
  /** The columns that a value has, to put its label under. */
  columnsOf(index: number): { x: number; width: number };
}

/** How far a value is from `low` to `high`, from 0 to 1. */
export function fractionOf(value: number, { low, high }: Extent): number {
  if (value <= low || value >= high) return value <= low ? 0 : 1;
  // The distance between two finite numbers may not be finite, but half of it is.
  return Number.isFinite(high - low) ? (value - low) / (high - low) : (value / 2 - low / 2) / (high / 2 - low / 2);
}

/** The least and the greatest of the finite values between two indexes, if there are any. */
export function extentOf(values: readonly number[], start = 0, end = values.length): Extent | undefined {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let index = start; index < end; index++) {
    const value = values[index] as number;
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? { low, high } : undefined;
}
