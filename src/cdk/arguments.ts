// What C's compiler would have checked.
import { quote } from "../text/printable.ts";

const MOST = Number.MAX_SAFE_INTEGER;

export function checkWhole(name: string, value: unknown, least = -MOST, most = MOST): number {
  if (typeof value !== "number" || !Number.isInteger(value)) {
    throw new RangeError(`${name} must be a whole number, not ${quote(value)}`);
  }
  if (value < least) throw new RangeError(`${name} must be at least ${least}, not ${value}`);
  if (value > most) throw new RangeError(`${name} must be at most ${most}, not ${value}`);
  return value + 0;
}

export function checkFlag(name: string, value: unknown): boolean {
  if (typeof value === "boolean" || Number.isInteger(value)) return Boolean(value);
  throw new TypeError(`${name} must be TRUE or FALSE, not ${quote(value)}`);
}

/** A null pointer counts as an empty string. */
export function checkString(name: string, value: unknown): string {
  if (value === null || typeof value === "string") return value ?? "";
  throw new TypeError(`${name} must be a string or null, not ${quote(value)}`);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(`${name} must be a function, not ${quote(value)}`);
}

export function checkArray<T>(name: string, value: readonly T[]): readonly T[] {
  if (Array.isArray(value)) return value;
  throw new TypeError(`${name} must be an array, not ${quote(value)}`);
}
