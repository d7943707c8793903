import { naturalKey } from "../../kit/rows/natural-key.ts";
import { STRIDE, sortByKeys, type Work } from "../../kit/slices.ts";
import { cellText, isEmpty, isNumeric } from "./cells.ts";

type SortKey = number | bigint | string | undefined;

/** The key of a text, and its place among all that a `TextCache` knows. */
interface RankedKey {
  readonly key: string;
  rank: number;
}

/**
 * The indices of some rows, sorted by a cell. Numbers rise before text does, empty cells are last in both directions,
 * and equal ones keep their order.
 */
export function* sortedOrder<Row>(
  rows: readonly Row[],
  { key: cell, descending }: { key: PropertyKey; descending?: boolean },
  cache?: TextCache,
): Work<Uint32Array> {
  const keys: (SortKey | RankedKey)[] = [];
  const numbers: number[] = [];
  const texts: number[] = [];
  const empties: number[] = [];
  for (let index = 0; index < rows.length; ) {
    const value = rows[index]?.[cell as keyof Row];
    const key = cache ? cache.keyOf(value) : sortKey(value);
    keys.push(key);
    (key === undefined ? empties : typeof key === "number" || typeof key === "bigint" ? numbers : texts).push(index);
    if (++index % STRIDE === 0) yield;
  }
  const byNumber = yield* sortByKeys(numbers, keys, descending);
  const byText = cache?.sort(texts, keys as RankedKey[], descending) ?? (yield* sortByKeys(texts, keys, descending));
  const [first, second] = descending ? [byText, byNumber] : [byNumber, byText];
  const order = new Uint32Array(keys.length);
  order.set(first);
  order.set(second, first.length);
  order.set(empties, first.length + second.length);
  return order;
}

/** Live rows mostly repeat their texts. This keeps the costly part of sorting them: their keys, and the keys' order. */
export class TextCache {
  readonly #byText = new Map<string, SortKey | RankedKey>();
  /** Texts with one key, such as "a" and "A", share their rank. */
  readonly #byKey = new Map<string, RankedKey>();
  readonly #ranked: RankedKey[] = [];
  #isInOrder = true;

  get size(): number {
    return Math.max(this.#byText.size, this.#byKey.size);
  }

  keyOf(cell: unknown): SortKey | RankedKey {
    if (typeof cell !== "string") return this.#withRank(sortKey(cell));
    let key = this.#byText.get(cell);
    if (key === undefined) {
      key = this.#withRank(sortKey(cell));
      this.#byText.set(cell, key);
    }
    return key;
  }

  /** As `sortByKeys`, but it compares no texts unless some are new. */
  sort(indices: readonly number[], keys: readonly RankedKey[], descending = false): Uint32Array {
    if (!this.#isInOrder) {
      // The old keys are in order already, so this does little but merge the new ones in.
      this.#ranked.sort((a, b) => (a.key < b.key ? -1 : 1));
      for (const [rank, each] of this.#ranked.entries()) each.rank = rank;
      this.#isInOrder = true;
    }
    // A rank and an index in one number, because a typed array sorts far faster without a comparator.
    const pack = (index: number): number => {
      const { rank } = keys[index] as RankedKey;
      return (descending ? this.#ranked.length - rank : rank) * keys.length + index;
    };
    return new Uint32Array(
      new Float64Array(indices)
        .map(pack)
        .sort()
        .map((packed) => packed % keys.length),
    );
  }

  #withRank(key: SortKey): SortKey | RankedKey {
    if (typeof key !== "string") return key;
    let ranked = this.#byKey.get(key);
    if (!ranked) {
      ranked = { key, rank: 0 };
      this.#byKey.set(key, ranked);
      this.#ranked.push(ranked);
      this.#isInOrder = false;
    }
    return ranked;
  }
}

function sortKey(cell: unknown): SortKey {
  if (isEmpty(cell)) return undefined;
  if (typeof cell === "bigint") return cell;
  if (isNumeric(cell) || typeof cell === "boolean" || cell instanceof Date) {
    return Number.isNaN(Number(cell)) ? undefined : Number(cell);
  }
  return naturalKey(cellText(cell));
}
