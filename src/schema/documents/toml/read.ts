// TOML, as a tree of values. A table may be spread over the file, so each knows all the lines that are part of it.
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { Json, JsonObject } from "../../json-schema/json.ts";
import { DocumentError, MAX_DEPTH, positionAt, syntaxError, TOO_DEEP } from "../errors.ts";
import { lineStart, nextLine } from "../lines.ts";
import type { Entry, SourceNode } from "../source.ts";
import { infinity, NOT_A_NUMBER, readDecimal } from "../values.ts";

/** Whole lines: a pair, or a header with its pairs. */
export interface Lines {
  readonly start: number;
  readonly end: number;
  readonly isSection: boolean;
}

export interface TomlNode extends SourceNode {
  /** "implied" is a table that only other headers name, and "tables" an array of tables. */
  form: "inline" | "section" | "dotted" | "implied" | "tables";
  readonly entries?: Entry<this>[];
  /** All that would go if it were removed, in the text's order. */
  readonly lines: Lines[];
  /** Each place where a header or a pair, outside inline tables, has its key. */
  keyRanges?: (readonly [number, number])[];
  /** Where a new pair goes: at `end`, after the prefix, which is an indent and any dotted keys. */
  nextPair?: { readonly end: number; readonly prefix: string };
  /** For a pair in an inline table, its key, split at the dots. */
  keys?: readonly string[];
}

export function readToml(text: string): TomlNode {
  return new TomlReader(text).read();
}

const keysOf = (key: AST.TOMLKey): string[] =>
  key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));

class TomlReader {
  readonly #text: string;
  readonly #children = new Map<TomlNode, Map<string | number, TomlNode>>();

  constructor(text: string) {
    this.#text = text;
  }

  read(): TomlNode {
    const root: TomlNode = { form: "section", value: new Map(), start: 0, end: 0, entries: [], lines: [] };
    for (const item of this.#parse().body[0].body) {
      if (item.type === "TOMLKeyValue") this.#addPair(root, item, 1);
      else this.#addSection(root, item);
    }
    return root;
  }

  #parse(): AST.TOMLProgram {
    const loneReturn = this.#text.search(/\r(?!\n)/);
    if (loneReturn >= 0) throw syntaxError("a line must end in LF or CRLF, not in CR alone", this.#text, loneReturn);
    try {
      return parseTOML(this.#text, { tomlVersion: "1.1" });
    } catch (error) {
      if (error instanceof RangeError) throw new DocumentError(TOO_DEEP);
      if (!(error instanceof ParseError)) throw error;
      throw syntaxError(error.message, this.#text, error.index);
    }
  }

  #checkDepth(depth: number, offset: number): void {
    if (depth > MAX_DEPTH) throw new DocumentError(TOO_DEEP, positionAt(this.#text, offset));
  }

  #linesOf([start, end]: readonly [number, number], isSection: boolean): Lines {
    return { start: lineStart(this.#text, start), end: nextLine(this.#text, end), isSection };
  }

  #attach(parent: TomlNode, step: string | number, node: TomlNode): TomlNode {
    parent.entries?.push({ key: typeof step === "string" ? step : undefined, start: node.start, node });
    if (Array.isArray(parent.value)) parent.value.push(node.value);
    else if (parent.value instanceof Map) parent.value.set(String(step), node.value);
    this.#children.set(parent, (this.#children.get(parent) ?? new Map()).set(step, node));
    return node;
  }

  #table(parent: TomlNode, step: string | number, form: TomlNode["form"], start: number): TomlNode {
    return (
      this.#children.get(parent)?.get(step) ??
      this.#attach(parent, step, {
        form,
        value: form === "tables" ? [] : new Map(),
        start,
        end: start,
        entries: [],
        lines: [],
      })
    );
  }

  #addSection(root: TomlNode, { resolvedKey: path, range, key, body }: AST.TOMLTable): void {
    this.#checkDepth(path.length + 1, range[0]);
    const lines = this.#linesOf(range, true);
    let table = root;
    root.lines.push(lines);
    const written = key.keys.values();
    for (const [at, step] of path.entries()) {
      table = this.#table(table, step, typeof path[at + 1] === "number" ? "tables" : "implied", range[0]);
      table.lines.push(lines);
      if (typeof step === "string") noteKey(table, written.next().value);
    }
    table.form = "section";
    table.nextPair = { end: nextLine(this.#text, key.range[1]), prefix: this.#text.slice(lines.start, range[0]) };
    for (const pair of body) this.#addPair(table, pair, path.length + 1);
  }

  #addPair(section: TomlNode, { key, value, range }: AST.TOMLKeyValue, depth: number): void {
    const lines = this.#linesOf(range, false);
    const keys = keysOf(key);
    this.#checkDepth(depth + keys.length - 1, range[0]);
    let table = section;
    for (const [at, step] of keys.entries()) {
      table.nextPair = { end: lines.end, prefix: this.#text.slice(lines.start, key.keys[at]?.range[0]) };
      const isLast = at === keys.length - 1;
      table = isLast
        ? this.#attach(table, step, this.#inline(value, depth + keys.length))
        : this.#table(table, step, "dotted", range[0]);
      table.lines.push(lines);
      noteKey(table, key.keys[at]);
    }
  }

  #inline(parsed: AST.TOMLContentNode, depth: number): TomlNode {
    const [start, end] = parsed.range;
    const place = { form: "inline", start, end, lines: [] as Lines[] } as const;
    if (parsed.type === "TOMLValue") {
      const isNotANumber = parsed.kind === "float" && Number.isNaN(parsed.value);
      return {
        ...place,
        value: scalarOf(parsed, this.#text.slice(start, end)),
        readOnly: isNotANumber ? NOT_A_NUMBER : undefined,
      };
    }
    this.#checkDepth(depth, start);
    if (parsed.type === "TOMLArray") {
      const entries = parsed.elements.map((item) => ({ start: item.range[0], node: this.#inline(item, depth + 1) }));
      return { ...place, entries, value: entries.map((entry) => entry.node.value) };
    }
    const value: JsonObject = new Map();
    const entries = parsed.body.map((pair) => {
      const keys = keysOf(pair.key);
      this.#checkDepth(depth + keys.length - 1, start);
      const node = { ...this.#inline(pair.value, depth + keys.length), keys };
      setAt(value, keys, node.value);
      return { key: keys.length === 1 ? keys[0] : undefined, start: pair.range[0], keyEnd: pair.key.range[1], node };
    });
    return { ...place, entries, value };
  }
}

function noteKey(node: TomlNode, key: AST.TOMLBare | AST.TOMLQuoted | undefined): void {
  node.keyRanges ??= [];
  if (key) node.keyRanges.push(key.range);
}

/** Dates and times are strings, spelled as they are in the text. */
function scalarOf(parsed: AST.TOMLValue, written: string): Json {
  if (parsed.kind === "string" || parsed.kind === "boolean") return parsed.value;
  if (parsed.kind === "integer") return readDecimal(String(parsed.bigint));
  if (parsed.kind !== "float" || Number.isNaN(parsed.value)) return written;
  return written.endsWith("inf") ? infinity(parsed.value) : readDecimal(written);
}

function setAt(table: JsonObject, [key = "", ...rest]: readonly string[], value: Json): void {
  const found = table.get(key);
  const inner: JsonObject = found instanceof Map ? found : new Map();
  table.set(key, rest.length === 0 ? value : inner);
  if (rest.length > 0) setAt(inner, rest, value);
}
