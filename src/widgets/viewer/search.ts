import type { Lines } from "./lines.ts";

/** How much of a long line is searched at a time, going back. */
const BACK_STEP = 4096;

/** A place in the text. Lines are numbered from the first that it ever had, so dropping old ones moves nothing. */
export interface Hit {
  readonly line: number;
  readonly offset: number;
}

/** Looks for a text as written. Case matters only if the text has a capital. */
export class Search {
  readonly query: string;
  /** The match that the last jump went to. */
  current: Hit | undefined;
  readonly #pattern: RegExp;

  constructor(query: string) {
    this.query = query;
    const flags = query === query.toLowerCase() ? "gi" : "g";
    this.#pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), flags);
  }

  /** Where the matches start that have a part between two offsets. */
  startsIn(text: string, from: number, to: number): number[] {
    const reach = this.query.length - 1;
    const start = Math.max(0, from - reach);
    this.#pattern.lastIndex = 0;
    return Array.from(text.slice(start, to + reach).matchAll(this.#pattern), (match) => start + match.index);
  }

  /** The nearest match that starts at a place or after it, or else before it. It goes round the end of the text. */
  find(lines: Lines, from: Hit, direction: 1 | -1): Hit | undefined {
    const { count, dropped } = lines;
    for (let step = 0; step <= count && count > 0; step++) {
      const index = (from.line - dropped + direction * step + count) % count;
      const text = lines.textAt(index);
      const offset =
        direction > 0
          ? this.#firstFrom(text, step === 0 ? from.offset : 0)
          : this.#lastBefore(text, step === 0 ? Math.min(from.offset, text.length) : text.length);
      if (offset !== undefined) return { line: index + dropped, offset };
    }
    return undefined;
  }

  #firstFrom(text: string, offset: number): number | undefined {
    this.#pattern.lastIndex = offset;
    return this.#pattern.exec(text)?.index;
  }

  #lastBefore(text: string, offset: number): number | undefined {
    if (text.length <= BACK_STEP && this.#firstFrom(text, 0) === undefined) return undefined;
    for (let to = offset; to > 0; to -= BACK_STEP) {
      const found = this.startsIn(text, to - BACK_STEP, to).at(-1);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
