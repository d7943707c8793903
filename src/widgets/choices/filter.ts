import { isPromise, type MaybePromise } from "../../core/maybe-async.ts";
import { type Match, Matcher } from "../../kit/rows/matcher.ts";
import { inSlices, STRIDE, type Work } from "../../kit/slices.ts";
import type { Finder } from "./finder.ts";
import { Matches } from "./matches.ts";
import type { OptionReader } from "./options.ts";

export interface FilterHost {
  options(): OptionReader<unknown>;
  /** Called when there are other rows to show, and when the work has ended. */
  progressed(): void;
  /** Gets the promise of work that goes on over several turns. */
  watch(work: PromiseLike<unknown>): void;
}

/** Matches after this many are out of view, so finding one needs no frame. */
const SCREENFUL = 200;
const NO_ROWS = new Uint32Array(0);

/** The options that match a query. A long list is tested a slice each turn, so that keys get in between. */
export class Filter implements Finder {
  readonly #host: FilterHost;
  readonly #match: Match;
  #matches: Matches | undefined;
  /** Each for a longer start of the query, and perhaps cut short. Backspace returns to them. */
  #earlier: Matches[] = [];
  /** The host's cursor follows these, so they change only as the host is told. */
  #rows: Uint32Array = NO_ROWS;
  #work: Work<void> | undefined;
  #pending: Promise<void> | undefined;

  constructor(host: FilterHost, match: Match) {
    this.#host = host;
    this.#match = match;
  }

  get query(): string {
    return this.matcher?.query ?? "";
  }

  get matcher(): Matcher | undefined {
    return this.#matches?.matcher;
  }

  get isBusy(): boolean {
    return this.#work !== undefined;
  }

  get count(): number {
    return this.#matches ? this.#rows.length : this.#host.options().count;
  }

  get best(): number {
    return this.#matches?.best ?? -1;
  }

  indexAt(row: number): number {
    return this.#matches ? (this.#rows[row] ?? -1) : row;
  }

  rowOf(index: number): number {
    return this.#matches && index >= 0 ? this.#rows.indexOf(index) : index;
  }

  find(query: string): void {
    this.#earlier = this.#earlier.filter(({ matcher }) => query.startsWith(matcher.query));
    const base = this.#earlier.at(-1);
    const isKnown = query === "" || query === base?.matcher.query;
    this.#matches = isKnown ? base : new Matches(new Matcher(query, this.#match), this.#host.options(), base);
    if (this.#matches && !isKnown) this.#earlier.push(this.#matches);
    this.#work = undefined;
    this.resume();
  }

  /** Tests any options that have not been tested yet. */
  resume(): void {
    if (this.#work) return;
    if (!this.#matches) {
      this.#host.progressed();
      return;
    }
    const work = this.#complete(this.#matches);
    this.#work = work;
    const outcome = inSlices(work, () => this.#work === work, 0);
    if (!isPromise(outcome)) return;
    // The watcher reports a failure.
    if (this.#work === work) this.#pending = Promise.resolve(outcome).catch(() => {});
    this.#host.watch(outcome);
  }

  finish(): Promise<void> | undefined {
    // New options may have started other work in the meantime. While they pour in, there is no end to that.
    return this.#work && this.#pending?.then(() => (this.#host.options().arriving ? undefined : this.finish()));
  }

  wouldFind(query: string): MaybePromise<boolean | undefined> {
    const matches = this.#matches;
    return inSlices(this.#anyRowMatches(new Matcher(query, this.#match)), () => this.#matches === matches);
  }

  reset(): void {
    this.#matches = this.#work = undefined;
    this.#earlier = [];
    this.#rows = NO_ROWS;
  }

  *#complete(matches: Matches): Work<void> {
    const show = (): void => {
      this.#rows = matches.rows;
      this.#host.progressed();
    };
    let shown = -1;
    try {
      for (const _ of matches.advance()) {
        if (shown < Math.min(matches.count, SCREENFUL)) show();
        shown = matches.count;
        yield;
      }
    } finally {
      this.#work = undefined;
    }
    show();
    if (matches === this.#matches && matches.hasUntested) this.resume();
  }

  *#anyRowMatches(matcher: Matcher): Work<boolean> {
    const options = this.#host.options();
    const rows = this.#matches?.indices ?? NO_ROWS;
    for (let row = 0; row < rows.length; row += STRIDE) {
      if (row > 0) yield;
      if (options.scores(rows.subarray(row, row + STRIDE), matcher).some((score) => score > 0)) return true;
    }
    return false;
  }
}
