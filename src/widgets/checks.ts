import { quote } from "../text/printable.ts";

export function checkString(option: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new TypeError(`${option} must be a string, not ${quote(value)}`);
}

export function checkStrings(option: string, value: unknown): readonly string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
  throw new TypeError(`${option} must be a list of strings, not ${quote(value)}`);
}

/** Throws unless an option is left out, or a whole number from 1 up. */
export function checkCount(option: string, value: number | undefined): number | undefined {
  if (value === undefined || (value >= 1 && Math.floor(value) === value)) return value;
  throw new RangeError(`${option} must be a whole number from 1 up, not ${quote(value)}`);
}
