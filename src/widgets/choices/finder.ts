import type { Matcher } from "../../kit/rows/matcher.ts";

/** What turns a query into rows: a filter over the widget's options, or the program's own `search`. */
export interface Finder {
  readonly query: string;
  /** Present while there is a query. */
  readonly matcher: Matcher | undefined;
  /** Whether the rows are yet to catch up with the query. */
  readonly isBusy: boolean;
  /** Why the program's search gave nothing. */
  readonly failure?: string | undefined;
  readonly count: number;
  /** The enabled option that matches best, or -1. */
  readonly best: number;
  /** The option in a row, or -1. */
  indexAt(row: number): number;
  /** The row of an option, or -1. */
  rowOf(index: number): number;
  find(query: string): void;
  /** While it is busy, gives a promise of the rows, which it then gets as soon as it can. */
  finish(): Promise<void> | undefined;
  /** Whether a query that is longer than the present one would find anything. It changes no rows. */
  wouldFind(query: string): boolean | PromiseLike<boolean | undefined> | undefined;
  /** Drops the query, and stops all work. */
  reset(): void;
}
