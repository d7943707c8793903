import { checkChoice, quote } from "../text/printable.ts";
import type { Text } from "../text/spans.ts";

export function checkString(option: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new TypeError(`${option} must be a string, not ${quote(value)}`);
}

export function checkStrings(option: string, value: unknown): readonly string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
  throw new TypeError(`${option} must be a list of strings, not ${quote(value)}`);
}

export function checkText(option: string, text: Text): Text {
  const isPiece = (piece: Text[number]): boolean => typeof piece === "string" || typeof piece?.text === "string";
  if (typeof text === "string" || (Array.isArray(text) && text.every(isPiece))) return text;
  throw new TypeError(`${option} must be a string or a list of spans, not ${quote(text)}`);
}

export function checkOptionalString(option: string, value: unknown): string {
  return checkString(option, value ?? "");
}

export function checkFunction(option: string, value: unknown): unknown {
  if (value === undefined || typeof value === "function") return value;
  throw new TypeError(`${option} must be a function, not ${quote(value)}`);
}

/** The check of an option that has a few choices. The first is its default. */
export function oneOf(...choices: readonly string[]): (option: string, value: unknown) => unknown {
  return (option, value = choices[0]) => {
    checkChoice(option, value, choices);
    return value;
  };
}

/** Gives a widget's properties the options of the same names. Their setters check them, and fill in the defaults. */
export function takeOptions<Options>(widget: object, options: Options, ...names: (keyof Options)[]): void {
  for (const name of names) (widget as Options)[name] = options[name];
}

/** Throws unless an option is left out, or a whole number from 1 up. */
export function checkCount(option: string, value: number | undefined): number | undefined {
  if (value === undefined || (value >= 1 && Math.floor(value) === value)) return value;
  throw new RangeError(`${option} must be a whole number from 1 up, not ${quote(value)}`);
}
