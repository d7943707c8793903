import { clusterEnd, clusterStart } from "../../text/graphemes.ts";

/** Neighbours are joined up to this length, so an ordinary text is one piece. */
const SMALL_PIECE = 2048;
const MOST_PIECES = 256;
/** How much is read round an offset to find its cluster. A multiple of 4, so that flags stay paired. */
const CLUSTER_REACH = 256;
const SCAN_STEP = 4096;

/** A text in pieces, so that an edit of a huge one copies only what is near it. */
export class TextBuffer {
  #pieces: string[];
  #whole: string;

  constructor(text: string) {
    this.#pieces = [text];
    this.#whole = text;
  }

  get length(): number {
    return this.#whole.length;
  }

  /** Costs nothing until its characters are read: JavaScript engines join strings lazily. */
  toString(): string {
    return this.#whole;
  }

  slice(start: number, end: number): string {
    return this.#cut(start, end).join("");
  }

  replace(start: number, end: number, text: string): void {
    const pieces: string[] = [];
    for (const piece of [...this.#cut(0, start), text, ...this.#cut(end, this.length)]) {
      const last = pieces.at(-1);
      if (last !== undefined && last.length + piece.length <= SMALL_PIECE) pieces[pieces.length - 1] = last + piece;
      else pieces.push(piece);
    }
    this.#whole = pieces.reduce((whole, piece) => whole + piece);
    this.#pieces = pieces.length > MOST_PIECES ? [this.#whole] : pieces;
  }

  /** Where the cluster that ends at an offset starts. */
  before(offset: number): number {
    const from = Math.max(0, offset - CLUSTER_REACH);
    return from + clusterStart(this.slice(from, offset), offset - from);
  }

  /** Where the cluster that starts at an offset ends. */
  after(offset: number): number {
    return offset + clusterEnd(this.slice(offset, offset + CLUSTER_REACH), 0);
  }

  /** The first boundary between clusters from an offset on. */
  boundary(offset: number): number {
    if (offset <= 0 || offset >= this.length) return offset;
    const from = Math.max(0, offset - CLUSTER_REACH);
    const near = this.slice(from, offset + CLUSTER_REACH);
    return from + clusterEnd(near, clusterStart(near, offset - from));
  }

  /** The offset of the first character from `start` on that matches, or else `limit`. */
  scanForward(start: number, stop: RegExp, limit = this.length): number {
    for (let from = start; from < limit; from += SCAN_STEP) {
      const found = this.slice(from, Math.min(limit, from + SCAN_STEP)).search(stop);
      if (found >= 0) return from + found;
    }
    return limit;
  }

  /** The offset after the last character before `end` that matches, or else `limit`. */
  scanBack(end: number, stop: RegExp, limit = 0): number {
    for (let to = end; to > limit; to -= SCAN_STEP) {
      const from = Math.max(limit, to - SCAN_STEP);
      const part = this.slice(from, to);
      if (!stop.test(part)) continue;
      for (let at = part.length; at > 0; at--) if (stop.test(part.charAt(at - 1))) return from + at;
    }
    return limit;
  }

  #cut(start: number, end: number): string[] {
    const parts: string[] = [];
    let offset = 0;
    for (const piece of this.#pieces) {
      if (offset >= end) break;
      if (offset + piece.length > start) parts.push(piece.slice(Math.max(0, start - offset), end - offset));
      offset += piece.length;
    }
    return parts;
  }
}
