import { checkArray } from "../../core/checks.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { lifetimeOf, textsOf } from "../../core/services.ts";
import type { Widget } from "../../core/widget.ts";
import { type Match, Matcher } from "../../kit/rows/matcher.ts";
import { eachIndex, inSlices, STRIDE, type Work } from "../../kit/slices.ts";
import { plainText } from "../../text/spans.ts";
import type { Finder } from "./finder.ts";
import { locate } from "./locate.ts";
import { type Choices, isSameValue, type Option, OptionReader } from "./options.ts";

/** Gives the options for what has been typed. The signal aborts once they are no longer wanted. */
export type Search<T> = (query: string, context: { readonly signal: AbortSignal }) => MaybePromise<Choices<T>>;

/** A widget's options, with a `search` in place of `options`. */
export type WithSearch<Options, T> = Omit<Options, "options" | "filter"> & { search: Search<T> };

export interface Found<T> {
  readonly options: OptionReader<T>;
  readonly failure?: string;
}

export interface SearchHost<T> {
  /** The options that are chosen. They stay among the options, whatever is found. */
  kept(): readonly Option<T>[];
  received(options: OptionReader<T>): void;
  watch(work: PromiseLike<unknown>): void;
}

/** The pause in typing after which a search starts. */
const DEBOUNCE_MS = 150;

const foundOptions = new WeakMap<object, unknown>();

/** The rows that the program's `search` gives for a query. Only one call at a time is wanted. */
export class SearchResults<T> implements Finder {
  query = "";
  matcher: Matcher | undefined;
  failure: string | undefined;
  best = -1;
  readonly #owner: Widget;
  readonly #search: Search<T>;
  readonly #host: SearchHost<T>;
  readonly #match: Match;
  #options = new OptionReader<T>([]);
  /** Without them, each option is a row. */
  #rows: readonly number[] | undefined;
  #call: { readonly query: string; readonly found: Promise<Found<T> | undefined>; abort(): void } | undefined;
  #waiting: { readonly done: Promise<void>; finish(): void } | undefined;
  #cancelDebounce: (() => void) | undefined;

  constructor(owner: Widget, search: Search<T>, host: SearchHost<T>, match: Match) {
    this.#owner = owner;
    this.#search = search;
    this.#host = host;
    this.#match = match;
  }

  get isBusy(): boolean {
    return this.#waiting !== undefined;
  }

  get count(): number {
    return this.#rows?.length ?? this.#options.count;
  }

  indexAt(row: number): number {
    return this.#rows ? (this.#rows[row] ?? -1) : row < this.count ? row : -1;
  }

  rowOf(index: number): number {
    return this.#rows?.indexOf(index) ?? this.indexAt(index);
  }

  find(query: string): void {
    if (this.#call?.query !== query) this.#abort();
    this.query = query;
    this.matcher = query ? new Matcher(query, this.#match) : undefined;
    this.failure = undefined;
    this.#waiting ??= deferred();
    this.#cancelDebounce?.();
    this.#cancelDebounce = lifetimeOf(this.#owner).setTimeout(() => this.finish(), DEBOUNCE_MS);
    this.#owner.invalidate();
  }

  finish(): Promise<void> | undefined {
    if (this.#cancelDebounce) {
      this.#cancelDebounce();
      this.#cancelDebounce = undefined;
      const found = this.fetch(this.query);
      const call = this.#call;
      const isWanted = (): boolean => this.#call === call && this.isBusy;
      const show = (results: Found<T> | undefined): unknown =>
        results && isWanted() && inSlices(this.#show(results), isWanted, 0);
      this.#host.watch(Promise.resolve(lifetimeOf(this.#owner).after(found, show)));
    }
    return this.#waiting?.done;
  }

  wouldFind(query: string): MaybePromise<boolean> {
    const options = this.#options;
    const isShown = inSlices(this.#anyRowMatches(new Matcher(query, this.#match)), () => this.#options === options, 0);
    return after(isShown, (is) => is || this.fetch(query).then((found) => (found?.options.count ?? 0) > 0));
  }

  reset(): void {
    this.query = "";
    this.matcher = this.failure = undefined;
    this.#abort();
    this.#stopWaiting();
  }

  /** Has the rows be these options, until the next results come. */
  showAll(options: OptionReader<T>): void {
    this.#options = options;
    this.#rows = undefined;
    this.best = -1;
  }

  /** Calls `search`, unless it was last called with this query. Gives `undefined` if the call is aborted. */
  fetch(query: string): Promise<Found<T> | undefined> {
    if (this.#call?.query === query) return this.#call.found;
    this.#abort();
    if (query !== this.query) this.#stopWaiting();
    const aborter = new AbortController();
    const { signal } = aborter;
    let isSettled = false;
    const found: Promise<Found<T> | undefined> = new Promise<Found<T> | undefined>((resolve, reject) => {
      signal.addEventListener("abort", () => resolve(undefined));
      const results = new Promise<Choices<T>>((give) => give(this.#search(query, { signal })));
      results
        .finally(() => (isSettled = true))
        .then(
          (given) => inSlices(checkResults(given), () => this.#call?.found === found, 0),
          (error) => this.#failed(error, signal),
        )
        .then(resolve, reject);
    });
    this.#call = { query, found, abort: () => isSettled || aborter.abort() };
    return found;
  }

  /** Has the next `fetch` call `search` again, even with the same query. */
  forget(): void {
    this.#abort();
  }

  #failed(error: unknown, signal: AbortSignal): Found<T> | undefined {
    if (signal.aborted) return undefined;
    const reason = error instanceof Error ? error.message : String(error ?? "");
    return { options: new OptionReader<T>([]), failure: textsOf(this.#owner).listSearchFailed(reason) };
  }

  *#anyRowMatches(matcher: Matcher): Work<boolean> {
    for (let row = 0; row < this.count; row++) {
      if (matcher.score(plainText(this.#options.label(this.indexAt(row)))) > 0) return true;
      if (row % STRIDE === STRIDE - 1) yield;
    }
    return false;
  }

  *#show({ options, failure }: Found<T>): Work<void> {
    const { matcher } = this;
    const kept = this.#host.kept();
    const merged = yield* withKept(kept, options, this.query === "");
    let [best, bestScore] = [-1, 0];
    yield* eachIndex(matcher ? merged.rows.length : 0, (row) => {
      const index = merged.rows[row] as number;
      const score = matcher?.wholeScore(plainText(merged.options.label(index))) ?? 0;
      if (score > bestScore && !merged.options.disabled(index)) [best, bestScore] = [index, score];
    });
    // The program may have set the value between two slices.
    const keptNow = this.#host.kept();
    if (keptNow.length !== kept.length || keptNow.some((option, at) => !isSameValue(option, kept[at])))
      return yield* this.#show({ options, failure });
    this.#options = merged.options;
    this.#rows = merged.rows;
    this.best = best;
    this.failure = failure;
    this.#stopWaiting();
    this.#host.received(merged.options);
  }

  #abort(): void {
    this.#call?.abort();
    this.#call = undefined;
  }

  #stopWaiting(): void {
    this.#cancelDebounce?.();
    this.#waiting?.finish();
    this.#waiting = this.#cancelDebounce = undefined;
  }
}

/**
 * The kept options and then the new ones, so that the order of a value does not change with each search.
 * `rows` are the results in their own order, and before them, with `showsKept`, the kept options that are not among them.
 */
export function* withKept<T>(
  kept: readonly Option<T>[],
  results: OptionReader<T>,
  showsKept: boolean,
): Work<{ options: OptionReader<T>; rows: number[] }> {
  const all = [...kept];
  const places = yield* locate(kept, results);
  const keptAt = new Int32Array(results.count).fill(-1);
  const rows: number[] = [];
  yield* eachIndex(kept.length, (index) => {
    const place = places[index] as number;
    if (place >= 0) keptAt[place] = index;
    else if (showsKept) rows.push(index);
  });
  yield* eachIndex(results.count, (place) => {
    const index = keptAt[place] === -1 ? all.length : (keptAt[place] as number);
    all[index] = results.at(place) as Option<T>;
    rows.push(index);
  });
  return { options: new OptionReader<T>(all), rows };
}

function* checkResults<T>(results: Choices<T>): Work<Found<T>> {
  checkArray("The result of search", results);
  const options = new OptionReader<T>(results).snapshot();
  yield* eachIndex(options.count, (index) => {
    const value = options.value(index);
    if (typeof value === "object" && value !== null) foundOptions.set(value, options.at(index));
  });
  return { options };
}

/** An option for a value that the program has set. An object keeps the label that some search once gave it. */
export function optionWith<T>(value: T): Option<T> {
  return (foundOptions.get(value as object) as Option<T> | undefined) ?? { value };
}

function deferred(): { done: Promise<void>; finish(): void } {
  let finish = (): void => {};
  const done = new Promise<void>((resolve) => {
    finish = resolve;
  });
  return { done, finish };
}
