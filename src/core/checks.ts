// Checks of the options that a program passes. Each error names the option, and quotes what it was given.
import { quote } from "../text/printable.ts";
import type { Text } from "../text/spans.ts";

export function typeError(requirement: string, value: unknown): TypeError {
  return new TypeError(`${requirement}, not ${quote(value)}`);
}

export function rangeError(requirement: string, value: unknown): RangeError {
  return new RangeError(`${requirement}, not ${quote(value)}`);
}

export function checkString(option: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw typeError(`${option} must be a string`, value);
}

export function checkOptionalString(option: string, value: unknown): string {
  return checkString(option, value ?? "");
}

export function checkStrings(option: string, value: unknown): readonly string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
  throw typeError(`${option} must be a list of strings`, value);
}

export function checkText(option: string, text: Text): Text {
  const isPiece = (piece: Text[number]): boolean => typeof piece === "string" || typeof piece?.text === "string";
  if (typeof text === "string" || (Array.isArray(text) && text.every(isPiece))) return text;
  throw typeError(`${option} must be a string or a list of spans`, text);
}

export function checkBoolean(option: string, value: boolean): boolean {
  if (typeof value === "boolean") return value;
  throw typeError(`${option} must be true or false`, value);
}

export function checkFunction(option: string, value: unknown): unknown {
  if (value === undefined || typeof value === "function") return value;
  throw typeError(`${option} must be a function`, value);
}

export function checkArray(option: string, value: unknown): void {
  if (!Array.isArray(value)) throw typeError(`${option} must be an array`, value);
}

export function checkNumber(option: string, value: number): number {
  if (Number.isFinite(value)) return value;
  throw rangeError(`${option} must be a finite number`, value);
}

/** Throws unless an option is left out, or a number from 0 up. */
export function checkCells(option: string, value: number | undefined): number | undefined {
  if (value === undefined || (Number.isFinite(value) && value >= 0)) return value;
  throw rangeError(`${option} must be a number from 0 up`, value);
}

/** Throws unless an option is left out, or a whole number from 1 up. */
export function checkCount(option: string, value: number | undefined): number | undefined {
  if (value === undefined || (value >= 1 && Math.floor(value) === value)) return value;
  throw rangeError(`${option} must be a whole number from 1 up`, value);
}

export function checkChoice(option: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) throw rangeError(`${option} must be one of ${choices.map(quote).join(", ")}`, value);
}

/** The check of an option that has a few choices. The first is its default. */
export function oneOf(...choices: readonly string[]): (option: string, value: unknown) => unknown {
  return (option, value = choices[0]) => {
    checkChoice(option, value, choices);
    return value;
  };
}
