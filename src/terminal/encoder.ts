import { BLANK, CLUSTER, CODE_BITS, Grid, TAIL, WIDE } from "../canvas/grid.ts";
import { SHOWS_ON_BLANK } from "../canvas/ink.ts";
import { simpleWidth } from "../text/graphemes.ts";
import type { Capabilities } from "./capabilities.ts";
import { Cursor, step, UNKNOWN } from "./cursor.ts";
import { Pen } from "./pen.ts";
import { findScroll } from "./scroll.ts";

/** Erasing a run and stepping over it takes about this many bytes. */
const ERASE_COST = 9;
/** Up to this many cells are as quickly written again as stepped over. */
const REWRITE_GAP = 3;

/** Remembers what the terminal shows, and turns a grid into the bytes that make it show that. */
export class Encoder {
  readonly shown: Grid;
  readonly cursor: Cursor;
  readonly pen: Pen;
  readonly #modern: boolean;
  readonly #wholeScreen: boolean;
  #out = "";

  /** It starts from a blank area with the cursor at its top left and the pen reset. */
  constructor(width: number, height: number, capabilities: Capabilities, wholeScreen: boolean) {
    this.shown = new Grid(width, height);
    this.cursor = new Cursor(capabilities, wholeScreen);
    this.pen = new Pen(capabilities);
    this.#modern = capabilities.modern;
    this.#wholeScreen = wholeScreen;
  }

  /** Looks only at the cells of `next` that were touched, and forgets the touches. */
  encode(next: Grid): string {
    this.#out = "";
    if (this.#wholeScreen && this.#modern) this.#scroll(next);
    for (let y = next.touchedTop; y < next.touchedBottom; y++) {
      const end = next.touchedTo[y] as number;
      if (end > 0) this.#row(next, y, next.touchedFrom[y] as number, end);
    }
    next.forgetTouches();
    return this.#out;
  }

  #scroll(next: Grid): void {
    const scroll = findScroll(this.shown, next);
    if (!scroll) return;
    const { top, bottom, shift } = scroll;
    // Lines are deleted or inserted within margins. Setting the margins, either way, sends the cursor home.
    this.#out += `${this.pen.change(0, 0)}\x1b[${top + 1};${bottom}r\x1b[${top + 1}H${step(shift, "L", "M")}\x1b[r`;
    this.cursor.x = this.cursor.y = UNKNOWN;
    this.shown.scroll(top, bottom, shift);
    for (let y = top; y < bottom; y++) next.touch(y, 0, next.width);
  }

  #row(next: Grid, y: number, from: number, to: number): void {
    const row = y * next.width;
    for (let at = firstChange(this.shown, next, row + from, row + to); at < row + to; ) {
      let x = next.glyphs[at] === TAIL ? at - row - 1 : at - row;
      // Cells that a cluster may have run over are written again, changed or not.
      let spoiled = x + 1;
      while (x < spoiled && x < next.width) {
        const glyph = next.glyphs[row + x] as number;
        if (glyph & CLUSTER) spoiled = Math.max(spoiled, x + 2 * [...next.textAt(row + x)].length);
        else if (isDisputed(glyph)) spoiled = Math.max(spoiled, x + 2);
        x += (isErased(next, row + x) && this.#erase(next, x, y)) || this.#write(next, x, y);
      }
      at = firstChange(this.shown, next, row + x, row + to);
    }
  }

  /** Erases the run of blanks at a cell if that is shorter than writing it. Returns the cells dealt with. */
  #erase(next: Grid, x: number, y: number): number {
    const { shown } = this;
    const row = y * next.width;
    let end = x;
    let changedEnd = x;
    for (; end < next.width && isErased(next, row + end); end++) if (!isErased(shown, row + end)) changedEnd = end + 1;
    const toEdge = end === next.width;
    if (!toEdge && (changedEnd - x < ERASE_COST || !this.#modern)) return 0;
    this.#moveTo(x, y);
    // With a background set, some terminals would erase in that colour and others not.
    if (this.pen.paper || this.pen.ink & SHOWS_ON_BLANK) this.#out += this.pen.change(0, 0);
    this.#out += toEdge ? "\x1b[K" : `\x1b[${changedEnd - x}X`;
    const stop = toEdge ? end : changedEnd;
    for (let at = row + x; at < row + stop; at++) copyCell(next, shown, at);
    return stop - x;
  }

  /** Writes one character, and returns its width. */
  #write(next: Grid, x: number, y: number): number {
    const { pen, cursor, shown } = this;
    const at = y * next.width + x;
    const glyph = next.glyphs[at] as number;
    const ink = next.inks[at] as number;
    const paper = next.papers[at] as number;
    const width = glyph & WIDE ? 2 : 1;
    if (cursor.x !== x || cursor.y !== y) this.#moveTo(x, y);
    const inkMatters = glyph !== BLANK || (ink | pen.ink) & SHOWS_ON_BLANK;
    if (paper !== pen.paper || (ink !== pen.ink && inkMatters)) this.#out += pen.change(ink, paper);
    const disputed = isDisputed(glyph);
    // A terminal that draws it narrow must not keep what was in the second cell.
    if (disputed && width === 2) this.#out += x + 2 < next.width ? "  \b\b" : "  \b";
    this.#out += glyph < 0x10000 ? String.fromCharCode(glyph) : next.textAt(at);
    cursor.x = disputed || x + width >= next.width ? UNKNOWN : x + width;
    copyCell(next, shown, at);
    if (width === 2) copyCell(next, shown, at + 1);
    return width;
  }

  #moveTo(x: number, y: number): void {
    const { cursor, shown, pen } = this;
    if (cursor.y === y && cursor.x !== UNKNOWN && x > cursor.x && x - cursor.x <= REWRITE_GAP) {
      let gap = "";
      for (let at = y * shown.width + cursor.x; at < y * shown.width + x; at++) {
        const glyph = shown.glyphs[at] as number;
        if (glyph === TAIL || glyph > 0x7f || shown.inks[at] !== pen.ink || shown.papers[at] !== pen.paper) break;
        gap += String.fromCharCode(glyph);
      }
      if (gap.length === x - cursor.x) {
        this.#out += gap;
        cursor.x = x;
      }
    }
    this.#out += cursor.move(x, y);
  }
}

/** The index of the first cell that differs, or `to`. */
function firstChange(shown: Grid, next: Grid, from: number, to: number): number {
  const { glyphs, inks, papers } = next;
  const { glyphs: shownGlyphs, inks: shownInks, papers: shownPapers } = shown;
  for (let at = from; at < to; at++) {
    const glyph = glyphs[at] as number;
    if (glyph !== shownGlyphs[at] || inks[at] !== shownInks[at] || papers[at] !== shownPapers[at]) return at;
    if (glyph & CLUSTER && next.clusters.get(at) !== shown.clusters.get(at)) return at;
  }
  return to;
}

function copyCell(from: Grid, to: Grid, at: number): void {
  const glyph = from.glyphs[at] as number;
  to.glyphs[at] = glyph;
  to.inks[at] = from.inks[at] as number;
  to.papers[at] = from.papers[at] as number;
  if (glyph & CLUSTER) to.clusters.set(at, from.textAt(at));
}

/** Whether a cell looks as erasing leaves it. */
export function isErased(grid: Grid, at: number): boolean {
  return grid.glyphs[at] === BLANK && grid.papers[at] === 0 && ((grid.inks[at] as number) & SHOWS_ON_BLANK) === 0;
}

/** Whether terminals may disagree on its width, so that the cursor's column is unknown after it. */
const isDisputed = (glyph: number): boolean => glyph > 0x7f && (glyph >= CLUSTER || !simpleWidth(glyph & CODE_BITS));
