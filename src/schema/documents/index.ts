// A config file as a value, and a new value as that file's text with nothing else changed.
import type { Json, Path } from "../json-schema/json.ts";
import { DocumentError, MAX_CHARACTERS, MAX_DEPTH, type Position, positionAt, TOO_DEEP } from "./errors.ts";
import { lineBreakOf } from "./lines.ts";
import { applySplices, type ParsedText, type Parser, type SourceNode } from "./source.ts";
import { isCollection, isSame } from "./values.ts";

export { DocumentError } from "./errors.ts";

export type Format = "json" | "yaml" | "toml";

export interface ReadOnlyValue {
  readonly path: Path;
  /** A clause, such as "its key is in the file twice". */
  readonly reason: string;
}

const PARSERS: Readonly<Record<Format, () => Promise<{ parse: Parser }>>> = {
  json: () => import("./json.ts"),
  yaml: () => import("./yaml/index.ts"),
  toml: () => import("./toml/index.ts"),
};

/** By the name's ending, or else by the first line that is no comment. What is not clearly YAML or TOML is JSON. */
export function formatOf(fileName: string, text: string): Format {
  const ending = /\.(json|ya?ml|toml)[c5]?(?:\.(?:dist|example|sample|bak))?$/i.exec(fileName)?.[1]?.toLowerCase();
  if (ending) return ending === "json" || ending === "toml" ? ending : "yaml";
  const line = /^[ \t]*([^\s#].*)/m.exec(text)?.[1] ?? "";
  if (/^(?:[\w.-]+|"[^"]*")[\w."' -]*=/.test(line)) return "toml";
  if (/^\[\[? *(?!(?:true|false|null) *\])[a-z_][\w."' -]*\]\]?\s*(?:#.*)?$/i.test(line)) return "toml";
  return /^(?:---|%YAML|-(?:\s|$)|(?:"[^"]*" *|[^[{/"].*):(?:\s|$))/.test(line) || /^\s*#/.test(text) ? "yaml" : "json";
}

/** Loads the format's parser. Rejects with a `DocumentError` that has a line and a column. */
export async function openDocument(text: string, format: Format): Promise<ConfigDocument> {
  if (text.length > MAX_CHARACTERS) throw new DocumentError(`too large: the limit is ${MAX_CHARACTERS / 2 ** 20} MB`);
  return new ConfigDocument(text, format, (await PARSERS[format]()).parse);
}

export class ConfigDocument {
  readonly format: Format;
  readonly text: string;
  /** `undefined` if there is nothing but comments and white space. */
  readonly value: Json | undefined;
  /** The schema that the text names, as written there: it may be a URL. */
  readonly schemaPath: string | undefined;
  readonly readOnly: readonly ReadOnlyValue[];
  readonly #parse: Parser;
  readonly #parsed: ParsedText;

  constructor(text: string, format: Format, parse: Parser) {
    this.format = format;
    this.text = text;
    this.#parse = parse;
    this.#parsed = parse(withFinalBreak(text));
    const { root, schemaPath } = this.#parsed;
    this.value = root?.value;
    const named = this.value instanceof Map ? this.value.get("$schema") : undefined;
    this.schemaPath = schemaPath ?? (typeof named === "string" ? named : undefined);
    this.readOnly = root ? findReadOnly(root, []) : [];
  }

  /** Why the value at a path may not change, if it or one around it is read-only. */
  readOnlyReason(path: Path): string | undefined {
    return this.readOnly.find((found) => found.path.every((step, at) => step === path[at]))?.reason;
  }

  /** Where a value starts, or else the nearest one around it. */
  positionOf(path: Path): Position {
    let node = this.#parsed.root;
    for (const step of path) {
      const entry = typeof step === "number" ? node?.entries?.[step] : node?.entries?.find(({ key }) => key === step);
      if (!entry) break;
      node = entry.node;
    }
    return positionAt(this.text, node?.start ?? 0);
  }

  /** The text with only what differs changed. Throws a `DocumentError` unless that text reads as exactly the value. */
  textFor(value: Json | undefined): string {
    if (value === undefined || isSame(value, this.value)) return this.text;
    if (this.value === undefined && value instanceof Map && value.size === 0) return this.text;
    checkWritable(value, []);
    const whole = withFinalBreak(this.text);
    for (const splices of this.#parsed.edits(value)) {
      const edited = applySplices(whole, splices);
      const text = whole === this.text ? edited : edited.replace(/(?:\r\n?|\n)$/, "");
      if (this.#readsAs(text, value)) return text;
    }
    throw new DocumentError("this change cannot be written without changing other values in the file");
  }

  #readsAs(text: string, value: Json): boolean {
    try {
      return isSame(this.#parse(withFinalBreak(text)).root?.value, value);
    } catch (error) {
      if (error instanceof DocumentError) return false;
      throw error;
    }
  }
}

/** With it, the last line needs no rules of its own. */
function withFinalBreak(text: string): string {
  return text === "" || /[\r\n]/.test(text.slice(-1)) ? text : text + lineBreakOf(text);
}

function findReadOnly(node: SourceNode, path: Path): ReadOnlyValue[] {
  if (node.readOnly) return [{ path, reason: node.readOnly }];
  const inherited = Array.from(node.inherited ?? [], ([key, reason]) => ({ path: [...path, key], reason }));
  const own = (node.entries ?? []).flatMap((entry, at) => {
    const step = Array.isArray(node.value) ? at : entry.key;
    return step === undefined ? [] : findReadOnly(entry.node, [...path, step]);
  });
  return [...inherited, ...own];
}

function checkWritable(value: Json, path: Path): void {
  if (typeof value === "number" && !Number.isFinite(value))
    throw new DocumentError(`${value} cannot be written as a number`, { path });
  if (!isCollection(value)) return;
  if (path.length >= MAX_DEPTH) throw new DocumentError(TOO_DEEP, { path });
  for (const [step, item] of value.entries()) checkWritable(item, [...path, step]);
}
