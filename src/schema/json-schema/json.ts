// JSON as it was written. JavaScript's own values would reorder keys such as "10" and round long numbers.

/** A number that JavaScript would write differently, such as 1.0 or 12345678901234567890. */
export class Numeral {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Json = null | boolean | number | string | Numeral | Json[] | JsonObject;
export type JsonObject = Map<string, Json>;

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

export function numberOf(value: Json | undefined): number | undefined {
  if (value instanceof Numeral) return Number(value.text);
  return typeof value === "number" ? value : undefined;
}

/** The whole number in a text, if it is one that JavaScript might round, such as a 64-bit id. */
export function longInteger(text: string): Numeral | undefined {
  return /^-?[1-9]\d*$/.test(text) && !Number.isSafeInteger(Number(text)) ? new Numeral(text) : undefined;
}

/** How many values an array or an object holds; `undefined` for anything else. */
export function sizeOf(value: Json | undefined): number | undefined {
  if (value instanceof Map) return value.size;
  return Array.isArray(value) ? value.length : undefined;
}

/** Ordinary JavaScript values. The objects have no prototype, so `__proto__` is a key like any other. */
export function toPlain(value: Json): unknown {
  if (Array.isArray(value)) return value.map(toPlain);
  if (!(value instanceof Map)) return numberOf(value) ?? value;
  const plain: Record<string, unknown> = Object.create(null);
  for (const [key, item] of value) plain[key] = toPlain(item);
  return plain;
}

/** A text that is the same for values that mean the same. */
export function identify(value: Json): string {
  return JSON.stringify(toPlain(value));
}

/** Lays a value out as `JSON.stringify` does. */
export function stringify(value: Json, indent = 0, margin = "\n"): string {
  if (value instanceof Numeral) return value.text;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = margin + " ".repeat(indent);
  const colon = indent > 0 ? ": " : ":";
  const items = Array.isArray(value)
    ? value.map((item) => stringify(item, indent, inner))
    : Array.from(value, ([key, item]) => JSON.stringify(key) + colon + stringify(item, indent, inner));
  const body = indent > 0 && items.length > 0 ? inner + items.join(`,${inner}`) + margin : items.join(",");
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** Whether two values, or the lack of them, are written alike. */
export function isSameJson(a: Json | undefined, b: Json | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && stringify(a) === stringify(b));
}
