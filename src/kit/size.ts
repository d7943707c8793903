import type { Size } from "../canvas/geometry.ts";
import { checkCount } from "../core/checks.ts";

export interface SizeOptions {
  /** The columns that it asks for. By default, what its content needs. */
  width?: number;
  /** Its rows of content. By default it asks for some, and takes any spare room too. */
  height?: number;
}

/** The rows that a list, a table or a tree asks for at most, unless it is given a height. */
export const USUAL_ROWS = 10;

export const SIZE_CHECKS = { width: checkCount, height: checkCount };

/** The size that was given, or else the usual one, as far as there is room. `extraRows` are for a header or the like. */
export function sizeWithin(available: Size, given: SizeOptions, usual: Size, extraRows = 0): Size {
  return {
    width: Math.min(given.width ?? usual.width, available.width),
    height: Math.min((given.height ?? usual.height) + extraRows, available.height),
  };
}
