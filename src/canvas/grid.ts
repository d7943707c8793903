import { Charset } from "./charset.ts";
import type { Point } from "./geometry.ts";

// A glyph is a code point with these flags.
export const CODE_BITS = (1 << 21) - 1;
/** It also covers the next cell, which holds `TAIL`. */
export const WIDE = 1 << 21;
/** It has more code points than this first one; `clusters` has them all. */
export const CLUSTER = 1 << 22;
export const TAIL = 0;
export const BLANK = 0x20;

/** The cells of a screen, and a record of which ones were touched since the last frame. */
export class Grid {
  readonly width: number;
  readonly height: number;
  readonly charset: number;
  readonly glyphs: Int32Array;
  readonly inks: Int32Array;
  readonly papers: Int32Array;
  /** By cell index. An entry counts only while its cell has the `CLUSTER` flag. */
  readonly clusters = new Map<number, string>();
  /** For each row, the touched columns: from `touchedFrom` up to `touchedTo`. */
  readonly touchedFrom: Int32Array;
  readonly touchedTo: Int32Array;
  touchedTop: number;
  touchedBottom = 0;
  /** Where the last `Canvas.cursor` call asked for the cursor. */
  caret: Point | undefined;

  constructor(width: number, height: number, charset: number = Charset.unicode) {
    this.width = width;
    this.height = height;
    this.charset = charset;
    this.glyphs = new Int32Array(width * height).fill(BLANK);
    this.inks = new Int32Array(width * height);
    this.papers = new Int32Array(width * height);
    this.touchedFrom = new Int32Array(height).fill(width);
    this.touchedTo = new Int32Array(height);
    this.touchedTop = height;
  }

  /** Fills part of a row with one narrow glyph. */
  fill(y: number, from: number, to: number, glyph: number, ink: number, paper: number): void {
    const row = y * this.width;
    this.glyphs.fill(glyph, row + from, row + to);
    this.finishRun(y, from, to, ink, paper);
  }

  /** Styles a run whose glyphs were just written, and blanks any wide character that it cut in half. */
  finishRun(y: number, from: number, to: number, ink: number, paper: number): void {
    const { glyphs, width } = this;
    const row = y * width;
    this.inks.fill(ink, row + from, row + to);
    this.papers.fill(paper, row + from, row + to);
    const cutBefore = from > 0 && (glyphs[row + from - 1] as number) & WIDE;
    const cutAfter = to < width && glyphs[row + to] === TAIL;
    if (cutBefore) glyphs[row + from - 1] = BLANK;
    if (cutAfter) glyphs[row + to] = BLANK;
    this.touch(y, cutBefore ? from - 1 : from, cutAfter ? to + 1 : to);
  }

  touch(y: number, from: number, to: number): void {
    if (from < (this.touchedFrom[y] as number)) this.touchedFrom[y] = from;
    if (to > (this.touchedTo[y] as number)) this.touchedTo[y] = to;
    if (y < this.touchedTop) this.touchedTop = y;
    if (y >= this.touchedBottom) this.touchedBottom = y + 1;
  }

  forgetTouches(): void {
    this.touchedFrom.fill(this.width, this.touchedTop, this.touchedBottom);
    this.touchedTo.fill(0, this.touchedTop, this.touchedBottom);
    this.touchedTop = this.height;
    this.touchedBottom = 0;
  }

  /** Moves the rows from `top` up to `bottom` by `shift` rows (up if positive), as a terminal scrolls. */
  scroll(top: number, bottom: number, shift: number): void {
    const start = top * this.width;
    const end = bottom * this.width;
    const offset = shift * this.width;
    for (const cells of [this.glyphs, this.inks, this.papers]) {
      const blank = cells === this.glyphs ? BLANK : 0;
      if (shift > 0) cells.copyWithin(start, start + offset, end).fill(blank, end - offset, end);
      else cells.copyWithin(start - offset, start, end + offset).fill(blank, start, start - offset);
    }
    if (this.clusters.size === 0) return;
    const inside = (at: number): boolean => at >= start && at < end;
    const moved = [...this.clusters].filter(([at]) => inside(at));
    for (const [at] of moved) this.clusters.delete(at);
    for (const [at, cluster] of moved) if (inside(at - offset)) this.clusters.set(at - offset, cluster);
  }

  /** The text of a cell; empty for the second half of a wide character. */
  textAt(index: number): string {
    const glyph = this.glyphs[index] ?? BLANK;
    if (glyph & CLUSTER) return this.clusters.get(index) ?? " ";
    return glyph === TAIL ? "" : String.fromCodePoint(glyph & CODE_BITS);
  }

  rowText(y: number): string {
    let text = "";
    for (let x = 0; x < this.width; x++) text += this.textAt(y * this.width + x);
    return text;
  }
}
