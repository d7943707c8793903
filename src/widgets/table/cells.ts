// How cells of any type read, and compare.
import { quote } from "../../text/printable.ts";
import { naturalKey } from "../rows/natural-key.ts";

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

/**
 * The indices of some cells in sorted order. Numbers rise before text does, empty cells are last in both directions,
 * and equal ones keep their order.
 */
export function sortedOrder(cells: readonly unknown[], descending: boolean): Uint32Array {
  const keys = cells.map(sortKey);
  const numbers: number[] = [];
  const texts: number[] = [];
  const empties: number[] = [];
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    (key === undefined ? empties : typeof key === "string" ? texts : numbers).push(index);
  }
  const direction = descending ? -1 : 1;
  const compare = (a: number, b: number): number => {
    const first = keys[a] as number | string;
    const second = keys[b] as number | string;
    return first < second ? -direction : first > second ? direction : 0;
  };
  numbers.sort(compare);
  texts.sort(compare);
  return new Uint32Array(descending ? texts.concat(numbers, empties) : numbers.concat(texts, empties));
}

function sortKey(cell: unknown): number | bigint | string | undefined {
  if (isEmpty(cell)) return undefined;
  if (typeof cell === "bigint") return cell;
  if (isNumeric(cell) || typeof cell === "boolean" || cell instanceof Date) {
    return Number.isNaN(Number(cell)) ? undefined : Number(cell);
  }
  return naturalKey(cellText(cell));
}
