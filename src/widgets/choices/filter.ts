import { nextTurn } from "../../terminal/next-turn.ts";
import { clusterEnd, clusterStart } from "../../text/graphemes.ts";
import { highlight, plainText, type Style, type Text } from "../../text/spans.ts";

/** Rows tested in one turn: about a millisecond's work. */
const SLICE = 4096;

export interface FilterSource {
  count(): number;
  label(index: number): Text;
  /** Called when there are other matches than before, or the search has ended. */
  progressed(): void;
  /** Gets the promise of a search that goes on over several turns. */
  watch(work: Promise<void>): void;
}

interface Search {
  readonly query: string;
  readonly pattern: RegExp;
  /** The rows to test: what a shorter query matched, or else all. */
  readonly among: readonly number[] | undefined;
  readonly matches: number[];
  tested: number;
}

/** A pattern that finds a text in any case. Unlike lower-casing, it keeps the offsets of the original. */
function patternFor(query: string): RegExp {
  return new RegExp(query.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "iu");
}

/** The rows whose labels contain a query. A long list is searched a slice each turn, so that keys get in between. */
export class Filter {
  /** Present while a search is under way. It resolves when the latest query has all its matches. */
  pending: Promise<void> | undefined;
  readonly #source: FilterSource;
  #search: Search | undefined;
  /** Finished searches, each for a longer start of the query. Backspace returns to them. */
  #finished: Search[] = [];

  constructor(source: FilterSource) {
    this.#source = source;
  }

  get query(): string {
    return this.#search?.query ?? "";
  }

  get searching(): boolean {
    return this.#search !== undefined && this.#search !== this.#finished.at(-1);
  }

  /** How many rows match so far. */
  get count(): number {
    return this.#search ? this.#search.matches.length : this.#source.count();
  }

  /** The row that is at a position among the matches, or -1. */
  rowAt(position: number): number {
    return this.#search ? (this.#search.matches[position] ?? -1) : position;
  }

  /** The position of a row among the matches, or -1. */
  positionOf(row: number): number {
    const matches = this.#search?.matches;
    if (!matches) return row;
    let [low, high] = [0, matches.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((matches[middle] as number) < row) low = middle + 1;
      else high = middle;
    }
    return matches[low] === row ? low : -1;
  }

  search(query: string): void {
    this.#finished = this.#finished.filter((earlier) => query.startsWith(earlier.query));
    const base = this.#finished.at(-1);
    if (query === "" || query === base?.query) this.#search = base;
    else this.#search = { query, pattern: patternFor(query), among: base?.matches, matches: [], tested: 0 };
    this.#step();
    if (!this.searching || this.pending) return;
    const work = this.#finish();
    this.pending = work.catch(() => {}); // The watcher reports a failure.
    this.#source.watch(work);
  }

  /** Drops the query, and stops searching. */
  reset(): void {
    this.#search = undefined;
    this.#finished = [];
  }

  /** The label with a style over the whole characters that match. */
  highlight(label: Text, style: Style): Text {
    const found = this.#search?.pattern.exec(plainText(label));
    if (!found) return label;
    const { input, index } = found;
    const end = clusterEnd(input, clusterStart(input, index + found[0].length));
    return highlight(label, clusterStart(input, clusterEnd(input, index)), end, style);
  }

  async #finish(): Promise<void> {
    try {
      while (this.searching) {
        await new Promise<void>(nextTurn);
        if (this.searching) this.#step();
      }
    } finally {
      this.pending = undefined;
    }
  }

  #step(): void {
    const search = this.#search;
    if (search && this.searching) {
      const { among, pattern, matches } = search;
      const total = among?.length ?? this.#source.count();
      const end = Math.min(total, search.tested + SLICE);
      for (let at = search.tested; at < end; at++) {
        const row = among ? (among[at] as number) : at;
        if (pattern.test(plainText(this.#source.label(row)))) matches.push(row);
      }
      search.tested = end;
      if (end === total) this.#finished.push(search);
    }
    this.#source.progressed();
  }
}
