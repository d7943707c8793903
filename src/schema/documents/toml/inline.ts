// Spelling keys and values in TOML 1.0.
import type { Json, Path } from "../../json-schema/json.ts";
import { DocumentError } from "../errors.ts";
import { inSameBase, isNumber, numberText } from "../values.ts";

const DATE_OR_TIME =
  /^(?:\d{4}-\d\d-\d\d(?:[t ]\d\d:\d\d:\d\d(?:\.\d+)?(?:z|[-+]\d\d:\d\d)?)?|\d\d:\d\d:\d\d(?:\.\d+)?)$/i;

export const writeKey = (key: string): string => (/^[\w-]+$/.test(key) ? key : quoted(key));

/** As like `old`, the text that it replaces, as it can be. */
export function writeInline(value: Json, path: Path, old = "", lineBreak = "\n"): string {
  if (value === null) throw new DocumentError("TOML has no null", { path });
  if (Array.isArray(value)) return `[${value.map((item, at) => writeInline(item, [...path, at])).join(", ")}]`;
  if (value instanceof Map) {
    const pairs = Array.from(value, ([key, item]) => `${writeKey(key)} = ${writeInline(item, [...path, key])}`);
    return pairs.length === 0 ? "{}" : `{ ${pairs.join(", ")} }`;
  }
  if (isNumber(value)) return writeNumber(numberText(value), path, old);
  if (typeof value === "boolean") return String(value);
  if (/\p{Cs}/u.test(value)) throw new DocumentError("TOML cannot hold half of a surrogate pair", { path });
  if (!/^\d+[-:]\d\d[-:]?/.test(old)) return writeString(value, old, lineBreak);
  if (isDateOrTime(value)) return value;
  throw new DocumentError("expected a date or a time, such as 2030-12-31, 23:59:00 or 2030-12-31T23:59:00Z", { path });
}

/** A new item of an array is a date, or in single quotes, if it can be and the one before it is. */
export function writeItem(value: Json, path: Path, previous: string): string {
  const isAnotherDate = typeof value === "string" && isDateOrTime(value) && isDateOrTime(previous);
  return isAnotherDate ? value : writeInline(value, path, previous.startsWith("'") ? "'" : "");
}

function isDateOrTime(text: string): boolean {
  const [, day] = /^(\d{4}-\d\d-\d\d)/.exec(text) ?? [];
  const isRealDay = !day || new Date(day).toJSON()?.startsWith(day);
  return DATE_OR_TIME.test(text) && isRealDay && !/(?:^|[t ])(?:2[4-9]|[3-9]\d):|:[6-9]/i.test(text);
}

function writeNumber(text: string, path: Path, old: string): string {
  if (!/^-?\d+$/.test(text)) return text;
  // Floats and integers are different types to the program that reads the file.
  if (/^[-+]?(?:[\d_]+[.e]|inf)/i.test(old)) return `${text}.0`;
  if (BigInt.asIntN(64, BigInt(text)) !== BigInt(text))
    throw new DocumentError("TOML's whole numbers have 64 bits at most", { path });
  return inSameBase(text, old) ?? text;
}

function writeString(value: string, old: string, lineBreak: string): string {
  const [, opening = "", firstBreak] = /^('''|"""|')(\r?\n)?/.exec(old) ?? [];
  if (opening === "'" && !/['\p{Cc}]/u.test(value)) return `'${value}'`;
  if (opening.length < 3) return quoted(value);
  const isLiteral = opening === "'''" && !/'''|'$|[^\P{Cc}\n\t]/u.test(value);
  const lines = value.split("\n").map((line) => (isLiteral ? line : quoted(line).slice(1, -1)));
  const body = isLiteral
    ? lines.join(lineBreak)
    : lines.join(lineBreak).replace(/\\\\|\\"(?!\\"|$)/g, (pair) => (pair === '\\"' ? '"' : pair));
  const quote = isLiteral ? "'''" : '"""';
  // A line break directly after the quotes is not part of the string.
  return quote + (firstBreak || value.startsWith("\n") ? lineBreak : "") + body + quote;
}

const quoted = (text: string): string => JSON.stringify(text).replaceAll("\x7f", "\\u007f");
