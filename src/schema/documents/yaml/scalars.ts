// Spelling a single value in YAML, so that readers of both 1.1 and 1.2 agree on it.
import type { Numeral } from "../../json-schema/json.ts";
import { inSameBase, isNumber, numberText, unicodeEscape } from "../values.ts";

export type Single = null | boolean | number | string | Numeral;

const KEYWORD = /^(?:|~|null|true|false|yes|no|on|off|y|n|<<|=)$/i;
const NUMBER = /^[-+]?(?:0[box][\da-f_]+|\.(?:inf|nan)|(?:[\d_]+(?::[\d_]+)*(?:\.[\d_]*)?|\.[\d_]*)(?:e[-+]?\d+)?)$/i;
const DATE = /^\d{4}-\d\d?-\d\d?(?:(?:t|\s+)\d\d?:\d\d?:\d\d?(?:\.\d*)?\s*(?:z|[-+]\d\d?(?::\d\d)?)?)?$/i;
const SYNTAX = /^[\s,[\]{}#&*!|>'"%@`]|^[-?:](?:\s|$)|^(?:---|\.\.\.)|:\s|\s#|[\s:]$/;
const FLOW_SYNTAX = /[,[\]{}?]|^:/;
/** Also what YAML 1.1 takes for a line break. */
const NEEDS_ESCAPE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** On one line, and as like `old`, the text that it replaces, as it can be. */
export function writeScalar(value: Single, old: string, inFlow: boolean): string {
  if (typeof value === "string") return writeString(value, old, inFlow);
  if (isNumber(value)) return writeNumber(numberText(value), old);
  const word = String(value);
  if (/^(?:TRUE|FALSE)$/.test(old)) return word.toUpperCase();
  return /^(?:True|False)$/.test(old) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

function writeNumber(text: string, old: string): string {
  // A file mode, such as 0644, is octal to YAML 1.1.
  if (/^0[0-7]+$/.test(old) && /^[1-7][0-7]*$/.test(text)) return `0${text}`;
  // YAML 1.1 takes 1e5 for a string.
  return inSameBase(text, old) ?? text.replace(/^(-?\d+)(?=e)/i, "$1.0").replace(/e(?=\d)/i, "$&+");
}

function writeString(value: string, old: string, inFlow: boolean): string {
  if (old.startsWith('"') || NEEDS_ESCAPE.test(value)) return doubleQuoted(value);
  if (old.startsWith("'")) return `'${value.replaceAll("'", "''")}'`;
  const isOtherType = KEYWORD.test(value) || NUMBER.test(value) || (DATE.test(value) && !DATE.test(old));
  // Older readers refuse a colon in flow style, but not the reader of a file that has one there.
  const breaksFlow = inFlow && (FLOW_SYNTAX.test(value) || (value.includes(":") && !/^[^[{].*:/.test(old)));
  return isOtherType || SYNTAX.test(value) || breaksFlow ? doubleQuoted(value) : value;
}

function doubleQuoted(value: string): string {
  return JSON.stringify(value).replace(new RegExp(NEEDS_ESCAPE, "gu"), unicodeEscape);
}

/** The header and the lines, not yet indented, or `undefined` for a text that a block scalar cannot hold. */
export function writeBlockScalar(value: string, old: string): { header: string; lines: string[] } | undefined {
  const body = value.replace(/\n+$/, "");
  if (!/^\n*\S/.test(body) || /(?:^|\n)[ \t]+$/.test(body) || NEEDS_ESCAPE.test(body.replace(/[\n\t]/g, "")))
    return undefined;
  const finalBreaks = value.length - body.length;
  const isFolded = old.startsWith(">");
  const text = isFolded ? fold(body, old) : body;
  return {
    header: (isFolded ? ">" : "|") + (["-", ""][finalBreaks] ?? "+"),
    lines: (text + "\n".repeat(Math.max(0, finalBreaks - 1))).split("\n"),
  };
}

/** Folding turns one line break into a space, except beside an indented line. Lines get no wider than they were. */
function fold(body: string, old: string): string {
  const oldLines = old
    .split(/[\r\n]+/)
    .slice(1)
    .map((line) => line.trim());
  const width = oldLines.reduce((widest, line) => Math.max(widest, line.length), oldLines.length > 1 ? 2 : 80);
  const fullLine = new RegExp(`(?=[^]{${width + 1}})([^]{0,${width - 1}}\\S|[^]*?\\S) (?=\\S)`, "gy");
  const wrap = (line: string): string => (/^[ \t]/.test(line) ? line : line.replace(fullLine, "$1\n"));
  return body
    .replace(/(?<=^|\n)([^\n \t][^\n]*\n)(?=\n*[^\n \t])/g, "$1\n")
    .split("\n")
    .map(wrap)
    .join("\n");
}
