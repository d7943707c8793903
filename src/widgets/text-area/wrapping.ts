import type { TextBuffer } from "../../kit/editing/buffer.ts";
import { advance, LINE_START } from "../../kit/editing/columns.ts";
import { LINE_BREAK } from "../../kit/editing/editor.ts";
import { clusterEnd } from "../../text/graphemes.ts";
import { textWidth } from "../../text/width.ts";
import { rowEnd } from "../../text/wrap.ts";

/** A line longer than this starts a fresh row about this often, so that no row depends on text far before it. */
const BLOCK = 4096;
/** How far past a block's end that fresh row may start, to start after a space. */
const SLACK = 256;

export interface Row {
  readonly start: number;
  readonly text: string;
  /** Where the next row starts: after this one's line break, if it has one. Past the text's end for the last row. */
  readonly next: number;
}

/** The rows of a text at some width. Only those that are asked for are worked out. */
export class Wrapping {
  readonly #buffer: TextBuffer;
  readonly #width: number;
  /** The rows of the latest few lines or blocks. */
  #known: Row[][] = [];

  /** A row has one cell more than `width`, for the space that ends it or the cursor. */
  constructor(buffer: TextBuffer, width: number) {
    this.#buffer = buffer;
    this.#width = Math.max(1, width);
  }

  rowAt(offset: number): Row {
    const at = Math.min(offset, this.#buffer.length);
    const holds = (rows: Row[]): boolean => at >= (rows[0] as Row).start && at < (rows.at(-1) as Row).next;
    let rows = this.#known.find(holds);
    if (!rows) {
      rows = this.#wrapAround(at);
      this.#known = [rows, ...this.#known.slice(0, 3)];
    }
    return rows.find((row) => at < row.next) as Row;
  }

  /** The row some rows down, or up if negative; the first or last if there are too few. */
  step(from: Row, count: number): Row {
    let row = from;
    for (let left = count; left > 0 && !this.isLast(row); left--) row = this.rowAt(row.next);
    for (let left = count; left < 0 && row.start > 0; left++) row = this.rowAt(row.start - 1);
    return row;
  }

  /** Up to `count` rows, from the one that holds an offset. */
  rowsFrom(offset: number, count: number): Row[] {
    const rows = [this.rowAt(offset)];
    for (let row = rows[0] as Row; rows.length < count && !this.isLast(row); rows.push(row)) row = this.rowAt(row.next);
    return rows;
  }

  isLast(row: Row): boolean {
    return row.next > this.#buffer.length;
  }

  /** The offset at a column of a row. The end of a wrapped row is the start of the next, so it stops short of that. */
  offsetIn(row: Row, column: number): number {
    const offset = row.start + advance(row.text, LINE_START, column).offset;
    return offset === row.next ? this.#buffer.before(offset) : offset;
  }

  #wrapAround(offset: number): Row[] {
    const buffer = this.#buffer;
    let start = buffer.scanBack(offset, LINE_BREAK, Math.max(0, offset - 3 * BLOCK));
    const lineEnd = buffer.scanForward(offset, LINE_BREAK, Math.min(buffer.length, offset + 3 * BLOCK));
    let end = lineEnd;
    for (let block = Math.ceil(start / BLOCK) * BLOCK; block < end; block += BLOCK) {
      const cut = this.#cutAt(block);
      if (cut !== undefined && cut <= offset) start = cut;
      else if (cut !== undefined) end = cut;
    }
    const text = buffer.slice(start, end);
    const rows: Row[] = [];
    for (let from = 0; ; ) {
      const fitting = this.#rowEnd(text, from);
      const hangs = text[fitting] === " " && text[fitting - 1] !== " " && clusterEnd(text, fitting) === fitting + 1;
      const to = hangs ? fitting + 1 : fitting;
      // A space that hangs at the end of a line has taken the cursor's cell, so an empty row follows.
      const endsLine = end === lineEnd && fitting === text.length;
      rows.push({ start: start + from, text: text.slice(from, to), next: start + to + Number(endsLine) });
      if (endsLine || (to === text.length && end < lineEnd)) return rows;
      from = to;
    }
  }

  #rowEnd(text: string, from: number): number {
    const { offset } = advance(text, { offset: from, column: 0 }, this.#width);
    if (offset === text.length) return offset;
    // `rowEnd` takes a tab for one cell, so it is told the width by that count.
    return rowEnd(text, textWidth(text.slice(from, offset)), from);
  }

  /** Where a fresh row starts near the end of a block, if the block is all one line. */
  #cutAt(block: number): number | undefined {
    const buffer = this.#buffer;
    const limit = block + SLACK;
    if (block === 0 || limit >= buffer.length || buffer.scanForward(block - BLOCK, LINE_BREAK, limit + 1) <= limit)
      return undefined;
    const space = buffer.scanForward(block, / /, block + SLACK / 2);
    return Math.min(limit, buffer.boundary(space < block + SLACK / 2 ? space + 1 : block));
  }
}
