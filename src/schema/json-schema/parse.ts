import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Texts } from "../../core/texts/index.ts";
import { SCHEMA_TEXTS } from "../../core/texts/schema.ts";
import { type Json, type JsonObject, Numeral, type Path } from "./json.ts";

const MOST_LEVELS = 256;

type CauseTexts = Pick<Texts, Extract<keyof Texts, `schemaJson${string}`>>;
type Cause = Exclude<keyof CauseTexts, "schemaJsonTooDeep">;

const CAUSES: Readonly<Record<string, Cause>> = {
  InvalidSymbol: "schemaJsonBadSymbol",
  PropertyNameExpected: "schemaJsonExpectedName",
  ValueExpected: "schemaJsonExpectedValue",
  ColonExpected: "schemaJsonExpectedColon",
  CommaExpected: "schemaJsonExpectedComma",
  CloseBraceExpected: "schemaJsonExpectedBrace",
  CloseBracketExpected: "schemaJsonExpectedBracket",
  EndOfFileExpected: "schemaJsonExpectedEnd",
  UnexpectedEndOfComment: "schemaJsonOpenComment",
  UnexpectedEndOfString: "schemaJsonOpenString",
  UnexpectedEndOfNumber: "schemaJsonUnfinishedNumber",
  InvalidUnicode: "schemaJsonBadUnicode",
  InvalidEscapeCharacter: "schemaJsonBadEscape",
  InvalidCharacter: "schemaJsonControlCharacter",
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
export function parseJson(text: string, texts: CauseTexts = SCHEMA_TEXTS): Json {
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
    if (open.push(container) > MOST_LEVELS) throw new JsonError(texts.schemaJsonTooDeep(MOST_LEVELS), text, offset);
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
        throw new JsonError(texts[causeOf(printParseErrorCode(code), text, offset)], text, offset);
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

function causeOf(code: string, text: string, offset: number): Cause {
  if (text.trim() === "") return "schemaJsonEmpty";
  if (/\s/.test(text.charAt(offset))) return "schemaJsonSpecialSpace";
  if (/^-?(?:NaN|Infinity)/.test(text.slice(offset, offset + 9))) return "schemaJsonNotFinite";
  return CAUSES[code] ?? "schemaJsonInvalid";
}
