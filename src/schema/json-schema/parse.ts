import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { type Json, type JsonObject, Numeral, type Path } from "./json.ts";

const MOST_LEVELS = 256;

// None of these quotes the text, which may hold a secret.
const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "this is not JSON: text and names need straight double quotes",
  PropertyNameExpected: "expected a name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: "expected a closing }",
  CloseBracketExpected: "expected a closing ]",
  EndOfFileExpected: "expected nothing more after the value",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string has no closing quote on its line",
  UnexpectedEndOfNumber: "this number is unfinished",
  InvalidUnicode: "this string has a \\u without four hexadecimal digits",
  InvalidEscapeCharacter: "this string has an unknown escape: write a backslash as \\\\",
  InvalidCharacter: "this string has a tab or another control character: write it as an escape, such as \\t",
};

/** What is wrong with some JSON text, and where. */
export class JsonError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(message: string, text: string, offset: number) {
    super(message);
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    this.line = lines.length;
    this.column = [...(lines.at(-1) ?? "")].length + 1;
  }
}

/** Reads JSON that may have comments and trailing commas. Of two values for one key, the later wins. */
export function parseJson(text: string): Json {
  const top: Json[] = [];
  const open: (Json[] | JsonObject)[] = [];
  let key = "";
  const add = (value: Json): void => {
    const parent = open.at(-1) ?? top;
    if (parent instanceof Map) parent.set(key, value);
    else parent.push(value);
  };
  const begin = (container: Json[] | JsonObject, offset: number): void => {
    add(container);
    if (open.push(container) > MOST_LEVELS)
      throw new JsonError(`nested too deeply: the limit is ${MOST_LEVELS} levels`, text, offset);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => begin(new Map(), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(name) {
        key = name;
      },
      onLiteralValue(value: Json, offset, length) {
        const written = typeof value === "number" && text.slice(offset, offset + length);
        add(written && written !== String(value) ? new Numeral(written) : value);
      },
      onError(code, offset) {
        throw new JsonError(causeOf(printParseErrorCode(code), text, offset), text, offset);
      },
    },
    { allowTrailingComma: true },
  );
  return top[0] ?? null;
}

/** Where in the text the value at a path starts. */
export function offsetOf(text: string, path: Path): number {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return (tree && findNodeAtLocation(tree, [...path])?.offset) ?? 0;
}

function causeOf(code: string, text: string, offset: number): string {
  if (text.trim() === "") return "expected JSON, but it is empty";
  if (/\s/.test(text.charAt(offset))) return "this is a special space, such as a no-break one: use a plain space";
  if (/^-?(?:NaN|Infinity)/.test(text.slice(offset, offset + 9))) return "JSON has no NaN or Infinity";
  return CAUSES[code] ?? "this is not JSON";
}
