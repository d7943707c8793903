// Checks of C's own types, which its compiler would have made.
import { checkArray, rangeError, typeError } from "../core/checks.ts";

const MOST = Number.MAX_SAFE_INTEGER;

export function checkWhole(name: string, value: unknown, least = -MOST, most = MOST): number {
  if (typeof value !== "number" || !Number.isInteger(value)) {
    throw rangeError(`${name} must be a whole number`, value);
  }
  if (value < least) throw new RangeError(`${name} must be at least ${least}, not ${value}`);
  if (value > most) throw new RangeError(`${name} must be at most ${most}, not ${value}`);
  return value + 0;
}

export function checkFlag(name: string, value: unknown): boolean {
  if (typeof value === "boolean" || Number.isInteger(value)) return Boolean(value);
  throw typeError(`${name} must be TRUE or FALSE`, value);
}

/** A null pointer counts as an empty string. */
export function checkCString(name: string, value: unknown): string {
  if (value === null || typeof value === "string") return value ?? "";
  throw typeError(`${name} must be a string or null`, value);
}

/** The first `count` strings of a list. */
export function readLines(name: string, lines: readonly string[], countName: string, count: number): string[] {
  checkArray(name, lines);
  checkWhole(countName, count, 0, lines.length);
  return Array.from({ length: count }, (_, index) => checkCString(`${name}[${index}]`, lines[index]));
}

/** C's char: a string of one character, or its code. */
export function readCharacter(name: string, value: string | number): string {
  if (typeof value === "number") return String.fromCodePoint(checkWhole(name, value, 0, 0x10_ffff));
  if (typeof value === "string" && [...value].length === 1) return value;
  throw typeError(`${name} must be one character or its code`, value);
}
