// Comparing values by what they mean: neither the order of keys nor the spelling of numbers counts.
import { type Json, Numeral } from "../json-schema/json.ts";

export const isNumber = (value: Json): value is number | Numeral =>
  typeof value === "number" || value instanceof Numeral;

export const isCollection = (value: Json): value is Json[] | Map<string, Json> =>
  Array.isArray(value) || value instanceof Map;

/** Whether both are lists, or both are maps. */
export const isSameCollectionKind = (a: Json, b: Json): boolean =>
  (Array.isArray(a) && Array.isArray(b)) || (a instanceof Map && b instanceof Map);

export const numberText = (value: number | Numeral): string => (value instanceof Numeral ? value.text : String(value));

/** A decimal number as YAML or TOML spells it, such as `+1_000.50` or `.5`, with as much of that as JSON allows. */
export function readDecimal(written: string): number | Numeral {
  const text = written
    .replace(/^\+|_/g, "")
    .replace(/^(-?)0+(?=\d)/, "$1")
    .replace(/^(-?)\./, "$10.")
    .replace(/\.(?!\d)/, ".0");
  return String(Number(text)) === text ? Number(text) : new Numeral(text);
}

/** JSON has no word for infinity, but every reader takes this for it. */
export const infinity = (sign: number): Numeral => new Numeral(sign < 0 ? "-1e999" : "1e999");

export const NOT_A_NUMBER = "it is NaN, which a form cannot hold";

/** A whole number in the base of the one that it replaces, if that starts with 0x, 0o or 0b. */
export function inSameBase(text: string, old: string): string | undefined {
  const base = { "0x": 16, "0o": 8, "0b": 2 }[old.slice(0, 2)];
  if (!base || !/^\d+$/.test(text)) return undefined;
  const digits = BigInt(text).toString(base);
  return old.slice(0, 2) + (/[A-F]/.test(old) ? digits.toUpperCase() : digits);
}

export const unicodeEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Exact, where `Number` would round. */
function canonicalNumber(value: number | Numeral): string {
  const text = numberText(value);
  const [, sign, whole, fraction = "", exponent = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = (whole + fraction).replace(/^0+/, "");
  let length = digits.length;
  while (digits[length - 1] === "0") length--;
  if (length === 0) return "0";
  return `${sign}${digits.slice(0, length)}e${Number(exponent) - fraction.length + digits.length - length}`;
}

export function isSame(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined) return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  if (a instanceof Map)
    return b instanceof Map && a.size === b.size && [...a].every(([key, item]) => isSame(item, b.get(key)));
  return isNumber(a) && isNumber(b) && canonicalNumber(a) === canonicalNumber(b);
}

/** A text that two values share exactly when `isSame` holds. */
export function fingerprint(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`;
  if (value instanceof Map)
    return `{${Array.from(value, ([key, item]) => JSON.stringify(key) + fingerprint(item)).sort()}}`;
  return isNumber(value) ? canonicalNumber(value) : JSON.stringify(value);
}
