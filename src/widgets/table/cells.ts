// How cells of any type read, and compare.

import { naturalKey } from "../../kit/rows/natural-key.ts";
import { STRIDE, sortByKeys, type Work } from "../../kit/slices.ts";
import { quote } from "../../text/printable.ts";

const NUMERAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** Whether a cell is a number, or text that reads as one, as the cells of a CSV file do. */
export function isNumeric(cell: unknown): boolean {
  return typeof cell === "number" || typeof cell === "bigint" || (typeof cell === "string" && NUMERAL.test(cell));
}

export function isEmpty(cell: unknown): boolean {
  return cell === undefined || cell === null || cell === "";
}

export function cellText(cell: unknown): string {
  if (typeof cell !== "object" || cell === null) return String(cell ?? "");
  if (cell instanceof Date && !Number.isNaN(cell.getTime())) return cell.toISOString();
  if (Array.isArray(cell)) return cell.map((item) => (Array.isArray(item) ? quote(item) : cellText(item))).join(", ");
  const hasOwnText = typeof cell.toString === "function" && cell.toString !== Object.prototype.toString;
  return hasOwnText ? String(cell) : quote(cell);
}

/** The sort keys of texts that earlier sorts have met. Making them is most of the work of sorting by text. */
export type TextKeys = Map<string, SortKey>;

type SortKey = number | bigint | string | undefined;

/**
 * The indices of some rows, sorted by a cell. Numbers rise before text does, empty cells are last in both directions,
 * and equal ones keep their order.
 */
export function* sortedOrder<Row>(
  rows: readonly Row[],
  { key: cell, descending }: { key: PropertyKey; descending?: boolean },
  known?: TextKeys,
): Work<Uint32Array> {
  const keys: unknown[] = [];
  const numbers: number[] = [];
  const texts: number[] = [];
  const empties: number[] = [];
  for (let index = 0; index < rows.length; ) {
    const key = sortKey(rows[index]?.[cell as keyof Row], known);
    keys.push(key);
    (key === undefined ? empties : typeof key === "string" ? texts : numbers).push(index);
    if (++index % STRIDE === 0) yield;
  }
  const [first, second] = descending ? [texts, numbers] : [numbers, texts];
  const order = new Uint32Array(keys.length);
  order.set(yield* sortByKeys(first, keys, descending));
  order.set(yield* sortByKeys(second, keys, descending), first.length);
  order.set(empties, first.length + second.length);
  return order;
}

function sortKey(cell: unknown, known?: TextKeys): SortKey {
  if (known && typeof cell === "string") {
    let key = known.get(cell);
    if (key === undefined) {
      key = sortKey(cell);
      known.set(cell, key);
    }
    return key;
  }
  if (isEmpty(cell)) return undefined;
  if (typeof cell === "bigint") return cell;
  if (isNumeric(cell) || typeof cell === "boolean" || cell instanceof Date) {
    return Number.isNaN(Number(cell)) ? undefined : Number(cell);
  }
  return naturalKey(cellText(cell));
}
