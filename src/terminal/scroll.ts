import type { Grid } from "../canvas/grid.ts";

/** Rows from `top` up to `bottom` that moved up by `shift` rows, or down if it is negative. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly shift: number;
}

/** Fewer rows than this are as cheap to send again. */
const WORTHWHILE_ROWS = 3;
/** Where in the touched rows to look for one that moved. A highlight or a scroll bar can spoil any single one. */
const PROBES = [0.5, 0.2, 0.8];
/** A row next to the block joins it even if this many cells differ, as where a scroll bar's thumb stayed behind. */
const STRAY_CELLS = 1;

/** Finds a block of rows that the terminal already shows, in another place. No widget has to say that it scrolled. */
export function findScroll(shown: Grid, next: Grid): Scroll | undefined {
  const { touchedTop: top, touchedBottom: bottom } = next;
  if (bottom - top <= WORTHWHILE_ROWS) return undefined;
  const moved = (y: number, shift: number, strays = 0): boolean =>
    Math.min(y, y + shift) >= top && Math.max(y, y + shift) < bottom && sameRow(next, y, shown, y + shift, strays);

  for (const probe of PROBES) {
    const y = top + Math.floor((bottom - top) * probe);
    if (next.touchedTo[y] === 0 || moved(y, 0)) continue;
    // Tries the shifts 1, -1, 2, -2 and so on.
    for (let shift = 1; shift < bottom - top; shift = shift > 0 ? -shift : 1 - shift) {
      if (!moved(y, shift)) continue;
      let first = y;
      let last = y;
      while (moved(first - 1, shift, STRAY_CELLS)) first--;
      while (moved(last + 1, shift, STRAY_CELLS)) last++;
      let saved = 0;
      for (let row = first; row <= last && saved < WORTHWHILE_ROWS; row++) if (!moved(row, 0)) saved++;
      if (saved < WORTHWHILE_ROWS) break;
      return { top: Math.min(first, first + shift), bottom: Math.max(last, last + shift) + 1, shift };
    }
  }
  return undefined;
}

/** Good enough to choose a scroll by: the diff that follows compares everything. */
function sameRow(a: Grid, rowA: number, b: Grid, rowB: number, strays: number): boolean {
  const { width, glyphs } = a;
  const others = b.glyphs;
  const offset = (rowB - rowA) * width;
  let differences = 0;
  for (let at = rowA * width, end = at + width; at < end; at++) {
    if (glyphs[at] !== others[at + offset] && ++differences > strays) return false;
  }
  return true;
}
