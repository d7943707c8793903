import type { Point } from "../canvas/geometry.ts";
import type { Grid } from "../canvas/grid.ts";
import { isErased } from "./encoder.ts";

/** An inline picture as the terminal was last told to show it. */
export interface Drawn {
  readonly grid: Grid;
  readonly rows: number;
  readonly cursor: Point;
}

/** Where a picture lies once the terminal has rewrapped its rows for a narrower window. */
export interface Rewrapped {
  readonly rows: number;
  /** The rows from the cursor up to the picture's top, in terminals that keep the cursor on its character. */
  readonly aboveCursor: number;
  /** How many more they are in xterm.js. */
  readonly moreInXtermJs: number;
}

export function rewrap({ grid, rows, cursor }: Drawn, width: number): Rewrapped {
  const addedRows = (from: number, to: number): number => {
    let added = 0;
    for (let y = from; y < to; y++) added += Math.max(0, Math.ceil(rowLength(grid, y) / width) - 1);
    return added;
  };
  const descent = addedRows(0, cursor.y) + Math.floor(cursor.x / width);
  // xterm.js rewraps from the last row up, moves the cursor down for each row that it adds, and skips the row that
  // the cursor is then on.
  let inXtermJs = 0;
  for (let y = rows - 1; y >= 0; y--) if (y !== cursor.y + inXtermJs) inXtermJs += addedRows(y, y + 1);
  return { rows: rows + addedRows(0, rows), aboveCursor: cursor.y + descent, moreInXtermJs: inXtermJs - descent };
}

function rowLength(grid: Grid, y: number): number {
  let length = grid.width;
  while (length > 0 && isErased(grid, y * grid.width + length - 1)) length--;
  return length;
}
