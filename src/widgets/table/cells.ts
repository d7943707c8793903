// How cells of any type read.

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
