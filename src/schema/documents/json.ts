// JSON, with comments and trailing commas.
import { type Node, parseTree } from "jsonc-parser";
import { type Json, type Path, stringify } from "../json-schema/json.ts";
import { JsonError, parseJson } from "../json-schema/parse.ts";
import { editBrackets } from "./brackets.ts";
import { DocumentError } from "./errors.ts";
import { indentAt, lineBreakOf } from "./lines.ts";
import { changeMember, membersOf, needsChange } from "./members.ts";
import { insertion, mapOf, type ParsedText, type SourceNode, type Splice } from "./source.ts";
import { isCollection, isSameCollectionKind, readDecimal, unicodeEscape } from "./values.ts";

const COMMENTS = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//g;

export function parse(text: string): ParsedText {
  const tree = text.replace(COMMENTS, "").trim() === "" ? undefined : checkedTree(text);
  const root = tree && readNode(text, tree);
  return {
    root,
    schemaPath: undefined,
    edits: (value) => [new JsonWriter(text, root).edit(value)],
  };
}

function checkedTree(text: string): Node | undefined {
  try {
    parseJson(text.replace(/\r?\n$/, ""));
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    throw new DocumentError(error.message, error);
  }
  return parseTree(text, [], { allowTrailingComma: true });
}

function readNode(text: string, { type, offset: start, length, children = [], value }: Node): SourceNode {
  const end = start + length;
  if (type === "array") {
    const entries = children.map((child) => ({ start: child.offset, node: readNode(text, child) }));
    return { start, end, entries, value: entries.map((entry) => entry.node.value) };
  }
  if (type !== "object") return { start, end, value: type === "number" ? readDecimal(text.slice(start, end)) : value };
  const entries = children.flatMap(({ children: [key, child] = [] }) =>
    key && child
      ? { key: key.value, start: key.offset, keyEnd: key.offset + key.length, node: readNode(text, child) }
      : [],
  );
  return { start, end, entries, value: mapOf(entries) };
}

/** Some programs write `\/` for a slash, or escape all that is not ASCII. */
function escapeLike(old: string, written: string): string {
  const escapes: string[] = old.match(/\\(?:u....|.)/g) ?? [];
  const text = escapes.includes("\\/") ? written.replaceAll("/", "\\/") : written;
  return escapes.some((found) => /^\\u(?!00[0-7])/.test(found)) ? text.replace(/[\x80-\uffff]/g, unicodeEscape) : text;
}

class JsonWriter {
  readonly #text: string;
  readonly #root: SourceNode | undefined;
  readonly #lineBreak: string;
  readonly #indentStep: string;
  readonly #colon: string;

  constructor(text: string, root: SourceNode | undefined) {
    this.#text = text;
    this.#root = root;
    this.#lineBreak = lineBreakOf(text);
    const first = root?.entries?.[0];
    const step = root && first ? indentAt(text, first.start).slice(indentAt(text, root.start).length) : "";
    this.#indentStep = step || "  ";
    const colon = first?.keyEnd === undefined ? "" : text.slice(first.keyEnd, first.node.start);
    this.#colon = /^ ?: ?$/.test(colon) ? colon : ": ";
  }

  edit(value: Json): Splice[] {
    if (this.#root) return this.#change(this.#root, value, [], true);
    return [insertion(this.#text.length, this.#write(value, "") + this.#lineBreak)];
  }

  /** `hasOwnLine` is false inside a list or an object that is written on one line. */
  #change(node: SourceNode, value: Json, path: Path, hasOwnLine: boolean): Splice[] {
    if (!needsChange(node, value, path)) return [];
    const text = this.#text;
    const indent = hasOwnLine ? indentAt(text, node.start) : undefined;
    if (!isSameCollectionKind(node.value, value)) {
      const { start, end } = node;
      return [{ start, end, text: escapeLike(text.slice(start, end), this.#write(value, indent)) }];
    }
    const hasLines = /[\r\n]/.test(text.slice(node.start, node.end));
    const opensUp = hasLines || (hasOwnLine && (!Array.isArray(value) || value.some(isCollection)));
    const margin = opensUp ? this.#lineBreak + indentAt(text, node.start) : "";
    return editBrackets(text, node, membersOf(node, value, path), {
      comments: COMMENTS,
      padding: [margin && margin + this.#indentStep, margin],
      change: (member) => changeMember(member, (...change) => this.#change(...change, hasLines), JSON.stringify),
      write: (member, indent) => this.#writeMember(member.key, member.value, indent),
    });
  }

  #writeMember(key: string | undefined, value: Json, indent: string | undefined): string {
    return (key === undefined ? "" : JSON.stringify(key) + this.#colon) + this.#write(value, indent);
  }

  /** On one line, unless there is an indent. */
  #write(value: Json, indent: string | undefined): string {
    if (!isCollection(value)) return stringify(value);
    const inner = indent === undefined ? undefined : indent + this.#indentStep;
    const members = Array.isArray(value)
      ? value.map((item) => this.#write(item, inner))
      : Array.from(value, ([key, item]) => this.#writeMember(key, item, inner));
    const body =
      inner === undefined || members.length === 0
        ? members.join(this.#colon === ":" ? "," : ", ")
        : members.map((member) => this.#lineBreak + inner + member).join(",") + this.#lineBreak + indent;
    return Array.isArray(value) ? `[${body}]` : `{${body}}`;
  }
}
