// YAML 1.2, as a tree of values with their places in the text.
import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import type { Json } from "../../json-schema/json.ts";
import { DocumentError, MAX_ALIASED_VALUES, MAX_DEPTH, positionAt, syntaxError, TOO_DEEP } from "../errors.ts";
import { lineEnd } from "../lines.ts";
import { type Entry, mapOf, type SourceNode } from "../source.ts";
import { infinity, isCollection, NOT_A_NUMBER, readDecimal } from "../values.ts";

export interface YamlNode extends SourceNode {
  readonly style: "flow" | "block" | Scalar.Type;
  /** Just after the colon or the dash before it. Missing for the root, and for a key without a colon. */
  indicatorEnd?: number;
}

export function readYaml(text: string): YamlNode | undefined {
  return new YamlReader(text).read();
}

class YamlReader {
  readonly #text: string;
  /** `undefined` while the anchor's own value is being read. */
  readonly #anchors = new Map<string, YamlNode | undefined>();
  #aliasedValues = 0;

  constructor(text: string) {
    this.#text = text;
  }

  read(): YamlNode | undefined {
    const tokens = this.#tokens();
    for (const token of tokens) if (token.type === "document") this.#checkDepth(token.value, 1);
    const composer = new Composer({ keepSourceTokens: true, uniqueKeys: false, intAsBigInt: true, merge: false });
    const [document, ...others] = composer.compose(tokens, true, this.#text.length);
    const error = [document, ...others].flatMap((each) => each?.errors ?? [])[0];
    // Without the text that the parser quotes, which may be a secret.
    if (error) throw syntaxError(error.message.replace(/: .*/s, ""), this.#text, error.pos[0]);
    const second = others.find((other) => !isEmpty(other.contents));
    if (second)
      throw this.#error("a second YAML document starts here, and only a file with one can be used", second.range[0]);
    return document?.contents && !isEmpty(document.contents) ? this.#node(document.contents, 0) : undefined;
  }

  #tokens(): CST.Token[] {
    try {
      // The parser does not take a lone CR for a line break, as YAML does.
      return [...new Parser().parse(this.#text.replace(/\r(?!\n)/g, "\n"))];
    } catch (error) {
      throw error instanceof RangeError ? new DocumentError(TOO_DEEP) : error;
    }
  }

  #error(message: string, offset: number): DocumentError {
    return new DocumentError(message, positionAt(this.#text, offset));
  }

  /** Before composing, which recurses. */
  #checkDepth(token: CST.Token | null | undefined, depth: number): void {
    if (!token || !("items" in token)) return;
    if (depth > MAX_DEPTH) throw this.#error(TOO_DEEP, token.offset);
    for (const { key, value } of token.items) for (const child of [key, value]) this.#checkDepth(child, depth + 1);
  }

  #node(parsed: ParsedNode, depth: number): YamlNode {
    const [start, end] = parsed.range;
    if (isAlias(parsed)) return this.#alias(parsed.source, start, end, depth);
    const { anchor, tag } = parsed;
    if (anchor) this.#anchors.set(anchor, undefined);
    const node = isMap(parsed)
      ? this.#map(parsed, depth)
      : isSeq(parsed)
        ? this.#list(parsed, depth)
        : this.#scalar(parsed);
    if (tag) node.readOnly = `it has the tag ${tag.replace("tag:yaml.org,2002:", "!!")}`;
    if (anchor && !this.#anchors.get(anchor)) this.#anchors.set(anchor, node);
    return node;
  }

  #alias(name: string, start: number, end: number, depth: number): YamlNode {
    const target = this.#anchors.get(name);
    if (!target) {
      const cause = this.#anchors.has(name) ? "is inside its own anchor" : "has no anchor before it";
      throw this.#error(`this alias ${cause}`, start);
    }
    const count = (value: Json, level: number): void => {
      if (++this.#aliasedValues > MAX_ALIASED_VALUES)
        throw this.#error(`the aliases stand for too many values: the limit is ${MAX_ALIASED_VALUES}`, start);
      if (!isCollection(value)) return;
      if (level >= MAX_DEPTH) throw this.#error(TOO_DEEP, start);
      for (const item of value.values()) count(item, level + 1);
    };
    count(target.value, depth);
    target.readOnly ??= `the alias *${name} would change with it`;
    return { style: "PLAIN", value: target.value, start, end, readOnly: `it is an alias of &${name}` };
  }

  #scalar({ value, source, type: style = "PLAIN", range: [start, end] }: Scalar.Parsed): YamlNode {
    if (style.startsWith("BLOCK")) {
      // The empty lines after it are part of its value only with "+".
      const written = this.#text.slice(start, end);
      const length = /^[|>]\d?\+/.test(written)
        ? written.replace(/(?:\r\n?|\n) *$/, "").length
        : written.trimEnd().length;
      return { style, start, end: lineEnd(this.#text, start + length), value: source };
    }
    const node = { style, start, end };
    if (value === null || typeof value === "boolean") return { ...node, value };
    if (typeof value === "bigint") return { ...node, value: readDecimal(String(value)) };
    if (typeof value !== "number") return { ...node, value: source };
    if (Number.isNaN(value)) return { ...node, value: source, readOnly: NOT_A_NUMBER };
    if (/inf/i.test(source)) return { ...node, value: infinity(value) };
    return { ...node, value: source.includes(":") ? value : readDecimal(source) };
  }

  #list(list: YAMLSeq.Parsed, depth: number): YamlNode {
    const token = list.srcToken;
    const dashes =
      token?.type === "block-seq"
        ? token.items.flatMap(({ start }) => start.filter(({ type }) => type === "seq-item-ind"))
        : [];
    const flowItems = token?.type === "flow-collection" ? token.items : [];
    const entries = list.items.map((item, at): Entry<YamlNode> => {
      // With the tags !!omap and !!pairs, the items are pairs.
      if (!item.range) throw this.#error("a list with this tag cannot be used", list.range[0]);
      const node = this.#node(item, depth + 1);
      const dash = dashes[at]?.offset;
      if (dash !== undefined) node.indicatorEnd = dash + 1;
      return { start: dash ?? firstProperty(flowItems[at]?.start) ?? node.start, node };
    });
    return { ...this.#place(list, entries), value: entries.map((entry) => entry.node.value) };
  }

  #map(map: YAMLMap.Parsed, depth: number): YamlNode {
    const merged: Json[] = [];
    // `[a: 1]` holds a map that has no braces of its own.
    let readOnly = map.flow && !map.srcToken ? "it is a pair without braces in a list" : undefined;
    const entries = map.items.map(({ key: parsedKey, value, srcToken }): Entry<YamlNode> => {
      const key = this.#node(parsedKey, depth + 1);
      const colon = srcToken?.sep?.find(({ type }) => type === "map-value-ind");
      const node: YamlNode = value
        ? this.#node(value, depth + 1)
        : { style: "PLAIN", value: null, start: key.end, end: key.end };
      if (colon) node.indicatorEnd = colon.offset + 1;
      if (srcToken?.start.some(({ type }) => type === "explicit-key-ind"))
        node.readOnly ??= "its key is written with ?";
      if (isCollection(key.value)) readOnly = "it has a list or a map for a key";
      const start = firstProperty(srcToken?.start) ?? key.start;
      const written = this.#text.slice(key.start, key.end);
      const sources = Array.isArray(node.value) ? node.value : [node.value];
      if (written === "<<" && sources.every((source) => source instanceof Map)) {
        merged.push(...sources);
        return { start, node };
      }
      return { key: typeof key.value === "string" ? key.value : written, start, keyEnd: key.end, node };
    });
    const value = mapOf(entries);
    const inherited = new Map<string, string>();
    for (const [key, item] of merged.flatMap((source) => (source instanceof Map ? [...source] : []))) {
      if (value.has(key)) continue;
      value.set(key, item);
      inherited.set(key, "it comes from a merge key (<<)");
    }
    return { ...this.#place(map, entries), value, inherited, readOnly };
  }

  #place(
    { flow, range }: YAMLMap.Parsed | YAMLSeq.Parsed,
    entries: Entry<YamlNode>[],
  ): Omit<YamlNode, "value"> & Pick<YamlNode, "entries"> {
    if (flow) return { style: "flow", entries, start: range[0], end: range[1] };
    return { style: "block", entries, start: entries[0]?.start ?? range[0], end: entries.at(-1)?.node.end ?? range[1] };
  }
}

function isEmpty(node: ParsedNode | null): boolean {
  return node === null || (isScalar(node) && node.range[0] === node.range[1] && !node.tag && !node.anchor);
}

function firstProperty(tokens: readonly CST.SourceToken[] | undefined): number | undefined {
  return tokens?.find(({ type }) => type === "anchor" || type === "tag" || type === "explicit-key-ind")?.offset;
}
