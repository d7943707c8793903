import type { MaybePromise } from "../../core/maybe-async.ts";
import { spellingOf } from "../../kit/rows/answers.ts";
import { plainText } from "../../text/spans.ts";
import { type Choice, OptionReader } from "../choices/options.ts";

/** An option of a tree. */
export interface TreeChoice<T> extends Choice<T> {
  /** The options beneath it, or a function that gives them when it is first opened. */
  readonly children?: TreeChoices<T> | ((value: NoInfer<T>) => MaybePromise<TreeChoices<T>>);
  /** It starts open. */
  readonly expanded?: boolean;
}

export type TreeChoices<T> = readonly (TreeChoice<T> | (NoInfer<T> & (string | number)))[];

/** One option's place in a tree. */
export interface Place<T> {
  readonly branch: Branch<T>;
  readonly index: number;
}

/**
 * The options beneath one option, or the top ones. The tree is never flattened: only a branch that has been opened
 * is an object, and it knows how many rows it shows. So a row is found by a few binary searches.
 */
export class Branch<T> {
  /** The option that it hangs from. */
  readonly stem: Place<T> | undefined;
  readonly depth: number;
  options = new OptionReader<T>([]);
  state: "unloaded" | "loading" | "loaded" | "failed" = "unloaded";
  /** Settles when the latest load has ended, well or not. */
  loading: PromiseLike<void> | undefined;
  /** Why it failed to load. */
  failure = "";
  isOpen = true;
  /** The rows that it shows while open. */
  #rows = 0;
  /** Its stem's row among the rows of the branch above. */
  #stemRow = 0;
  /** The branches that hang from its options, in their order. */
  #inner: Branch<T>[] = [];

  constructor(stem?: Place<T>) {
    this.stem = stem;
    this.depth = stem ? stem.branch.depth + 1 : 0;
  }

  get rows(): number {
    return this.isOpen ? this.#rows : 0;
  }

  /** Takes its options, and opens those that are `expanded`. Any of them that must be loaded go into `waiting`. */
  fill(list: TreeChoices<T>, waiting: Branch<T>[]): void {
    const options = new OptionReader<T>(list);
    const inner: Branch<T>[] = [];
    list.forEach((option, index) => {
      options.value(index); // A bad option is then a failure to load, not one in the middle of a frame.
      if (typeof option !== "object" || !option.expanded || !option.children) return;
      const branch = new Branch({ branch: this, index });
      if (typeof option.children === "function") waiting.push(branch);
      else branch.fill(option.children, waiting);
      inner.push(branch);
    });
    this.options = options;
    this.#inner = inner;
    this.state = "loaded";
    this.#count();
  }

  childrenAt(index: number): TreeChoice<T>["children"] {
    const option = this.options.source[index];
    return typeof option === "object" ? (option as TreeChoice<T>).children : undefined;
  }

  /** The branch that hangs from an option, if it has ever been opened. */
  innerAt(index: number): Branch<T> | undefined {
    const branch = this.#inner[this.#lastInner(index, false)];
    return branch?.stem?.index === index ? branch : undefined;
  }

  /** Makes the branch for an option, still without options of its own. */
  sprout(index: number): Branch<T> {
    const branch = new Branch({ branch: this, index });
    this.#inner.splice(this.#lastInner(index, false) + 1, 0, branch);
    this.#count();
    return branch;
  }

  /** Has the branches above it count their rows again, after it was opened, closed or filled. */
  recount(): void {
    for (let above = this.stem?.branch; above; above = above.stem?.branch) above.#count();
  }

  /** The option that is shown in one of its rows. */
  placeAt(row: number): Place<T> {
    const inner = this.#inner[this.#lastInner(row, true)];
    if (!inner?.stem) return { branch: this, index: row };
    const below = row - inner.#stemRow;
    if (below === 0) return inner.stem;
    return below <= inner.rows
      ? inner.placeAt(below - 1)
      : { branch: this, index: inner.stem.index + below - inner.rows };
  }

  /** The row of the whole tree that shows one of its options. */
  rowOf(index: number): number {
    const before = this.#inner[this.#lastInner(index - 1, false)];
    const own = before?.stem ? before.#stemRow + before.rows + index - before.stem.index : index;
    return this.stem ? this.stem.branch.rowOf(this.stem.index) + 1 + own : own;
  }

  /** The indices that lead to an enabled option with this value, among those that need no loading. */
  pathTo(value: T): number[] | undefined {
    return findPath(this.options, (options) => options.indexOf(value), this);
  }

  /** The same, for an option whose value or else whose label is spelled so. */
  pathToName(name: string): number[] | undefined {
    const pathBy = (spell: (options: OptionReader<T>, index: number) => unknown) =>
      findPath(
        this.options,
        (options) => options.source.findIndex((_, at) => spell(options, at) === name && !options.disabled(at)),
        this,
      );
    return (
      pathBy((options, at) => spellingOf(options.value(at))) ?? pathBy((options, at) => plainText(options.label(at)))
    );
  }

  #count(): void {
    let extra = 0;
    for (const branch of this.#inner) {
      branch.#stemRow = (branch.stem?.index ?? 0) + extra;
      extra += branch.rows;
    }
    this.#rows = this.options.count + extra;
  }

  /** The last inner branch whose stem is at or before an index, or a row. -1 if there is none. */
  #lastInner(limit: number, byRow: boolean): number {
    let low = 0;
    for (let high = this.#inner.length; low < high; ) {
      const middle = (low + high) >> 1;
      const branch = this.#inner[middle] as Branch<T>;
      if ((byRow ? branch.#stemRow : (branch.stem?.index ?? 0)) <= limit) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}

function findPath<T>(
  options: OptionReader<T>,
  find: (options: OptionReader<T>) => number,
  branch: Branch<T> | undefined,
): number[] | undefined {
  const own = find(options);
  if (own >= 0) return [own];
  for (let index = 0; index < options.count; index++) {
    const { children } = options.source[index] as TreeChoice<T>;
    if (!children) continue;
    const inner = branch?.innerAt(index);
    const below = inner?.options ?? (typeof children === "function" ? undefined : new OptionReader<T>(children));
    const path = below && findPath(below, find, inner);
    if (path) return [index, ...path];
  }
  return undefined;
}
