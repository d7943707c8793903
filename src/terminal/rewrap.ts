import type { Point } from "../canvas/geometry.ts";
import type { Grid } from "../canvas/grid.ts";
import type { Rewrapping } from "./capabilities.ts";
import { isErased } from "./encoder.ts";

/** An inline frame as the terminal was last told to show it. */
export interface Drawn {
  readonly grid: Grid;
  readonly rows: number;
  readonly cursor: Point;
}

/** Where a frame lies once the terminal has rewrapped its rows for a narrower window. */
export interface Rewrapped {
  readonly rows: number;
  /** How many more rows there are now from the cursor up to the frame's top. */
  readonly added: Readonly<Record<Rewrapping, number>>;
}

/** The secondary device attributes of VTE and kitty, Apple's Terminal, iTerm2, Windows Terminal, GNU screen and tmux. */
const REWRAPS = /^>(?:(?:1|6[15]);\d{4};\d+|[01];95;0|(?:41|64);2500;0|0;10;1|8[34];\d+;0)$/;

/** Judges by a terminal's answer when asked what it is. */
export function rewrappingOf(attributes: string): Rewrapping {
  return attributes === ">0;276;0" ? "xterm.js" : REWRAPS.test(attributes) ? "usual" : "none";
}

export function addedRows(rewrapped: Rewrapped | undefined, rewrapping: Rewrapping = "none"): number {
  return rewrapped?.added[rewrapping] ?? 0;
}

export function rewrap({ grid, rows, cursor }: Drawn, width: number): Rewrapped {
  const addedIn = (from: number, to: number): number => {
    let added = 0;
    for (let y = from; y < to; y++) added += Math.max(0, Math.ceil(rowLength(grid, y) / width) - 1);
    return added;
  };
  const descent = addedIn(0, cursor.y) + Math.floor(cursor.x / width);
  // xterm.js rewraps from the last row up, moves the cursor down for each row that it adds, and skips the row that
  // the cursor is then on.
  let inXtermJs = 0;
  for (let y = rows - 1; y >= 0; y--) if (y !== cursor.y + inXtermJs) inXtermJs += addedIn(y, y + 1);
  return { rows: rows + addedIn(0, rows), added: { none: 0, usual: descent, "xterm.js": inXtermJs } };
}

function rowLength(grid: Grid, y: number): number {
  let length = grid.width;
  while (length > 0 && isErased(grid, y * grid.width + length - 1)) length--;
  return length;
}
