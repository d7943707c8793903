// The splices that give a TOML text a new value.
import type { Json, JsonObject, Path } from "../../json-schema/json.ts";
import { editBlocks, emptyLinesAbove } from "../blocks.ts";
import { editBrackets } from "../brackets.ts";
import { DocumentError } from "../errors.ts";
import { commentsAbove, indentAt, lineBreakOf, matchAt } from "../lines.ts";
import { changeMember, type Member, membersOf, needsChange, renamesIn } from "../members.ts";
import { insertion, type Splice } from "../source.ts";
import { isSameCollectionKind } from "../values.ts";
import { writeInline, writeItem, writeKey } from "./inline.ts";
import type { Lines, TomlNode } from "./read.ts";

const isTableArray = (value: Json): value is JsonObject[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => item instanceof Map);

/** Whether it is best written under headers of its own. */
const suitsSections = (value: Json): boolean => (value instanceof Map && value.size > 0) || isTableArray(value);

export class TomlWriter {
  readonly #text: string;
  readonly #lineBreak: string;
  readonly #equals: string;

  constructor(text: string) {
    this.#text = text;
    this.#lineBreak = lineBreakOf(text);
    this.#equals = /^[ \t]*[\w.-]+( ?)=/m.exec(text)?.[1] === "" ? "=" : " = ";
  }

  edit(root: TomlNode, value: Json): Splice[] {
    if (!(value instanceof Map)) throw new DocumentError("a TOML file can only hold a table of keys", { path: [] });
    return this.#changeTable(root, value, []);
  }

  #change = (node: TomlNode, value: Json, path: Path): Splice[] => {
    if (!needsChange(node, value, path)) return [];
    if (node.form === "inline") return this.#changeInline(node, value, path);
    return value instanceof Map ? this.#changeTable(node, value, path) : this.#changeTableArray(node, value, path);
  };

  #changeInline(node: TomlNode, value: Json, path: Path): Splice[] {
    const text = this.#text;
    if (!isSameCollectionKind(node.value, value)) {
      const { start, end } = node;
      return [{ start, end, text: writeInline(value, path, text.slice(start, end), this.#lineBreak) }];
    }
    const last = node.entries?.at(-1)?.node;
    const lastText = last ? text.slice(last.start, last.end) : "";
    const members = value instanceof Map ? inlinePairs(node, value, path) : membersOf(node, value, path);
    return editBrackets(text, node, members, {
      comments: /#[^\r\n]*/g,
      padding: value instanceof Map ? [" ", " "] : ["", ""],
      change: (member) => changeMember(member, this.#change, writeKey),
      write: (member) =>
        Array.isArray(value)
          ? writeItem(member.value, member.path, lastText)
          : writeKeys(member.path.slice(path.length)) + this.#equals + writeInline(member.value, member.path),
    });
  }

  #changeTable(table: TomlNode, value: JsonObject, path: Path): Splice[] {
    const added = new Map(value);
    const renames = renamesIn(table, value);
    const changes = (table.entries ?? []).flatMap(({ key: oldKey = "", node }) => {
      const key = renames.get(oldKey) ?? oldKey;
      const item = value.get(key);
      needsChange(node, item, [...path, key]);
      if (item === undefined || !canHold(node, item)) return node.lines.map((lines) => this.#remove(lines));
      added.delete(key);
      const renamed = key === oldKey ? [] : (node.keyRanges ?? []);
      return [
        ...renamed.map(([start, end]) => ({ start, end, text: writeKey(key) })),
        ...this.#change(node, item, [...path, key]),
      ];
    });
    const hasHeaders = table.form !== "dotted";
    const pairs = [...added].filter(([, item]) => !(hasHeaders && suitsSections(item)));
    const sections = [...added].flatMap(([key, item]) =>
      hasHeaders && suitsSections(item) ? this.#writeSections(item, [...path, key]) : [],
    );
    if (table.form === "implied" && pairs.length > 0) sections.unshift(this.#writeSection(pairs, path));
    else if (pairs.length > 0) changes.push(this.#addPairs(table, pairs, path));

    const end = path.length === 0 ? this.#text.length : (table.lines.at(-1)?.end ?? 0);
    const isSetApart = pairs.length === 0 && (end === 0 || emptyLinesAbove(this.#text, end) < end);
    if (sections.length > 0)
      changes.push(insertion(end, (isSetApart ? "" : this.#lineBreak) + sections.join(this.#lineBreak)));
    return changes;
  }

  #addPairs({ nextPair, lines: [firstSection] }: TomlNode, pairs: [string, Json][], path: Path): Splice {
    const written = this.#writePairs(pairs, path, nextPair?.prefix);
    if (nextPair) return insertion(nextPair.end, written);
    // Only the root can lack a place. Its pairs must come before all headers.
    if (!firstSection) return insertion(this.#text.length, written);
    const top = this.#topOf(firstSection);
    const end = emptyLinesAbove(this.#text, top);
    return insertion(end, end < top ? written : written + this.#lineBreak);
  }

  #changeTableArray(array: TomlNode, value: Json, path: Path): Splice[] {
    const blocks = new Map(
      array.entries?.map((entry) => {
        const [first, last] = [entry.node.lines[0], entry.node.lines.at(-1)];
        return [entry, first && last && { top: this.#topOf(first), start: first.start, end: last.end }];
      }),
    );
    const wanted = membersOf(array, value, path).map((member) => {
      const block = member.entry && blocks.get(member.entry);
      if (block) return { block, splices: changeMember(member, this.#change, writeKey) };
      return this.#writeSections(member.value, member.path).join(this.#lineBreak);
    });
    const old = [...blocks.values()].filter((block) => block !== undefined);
    return editBlocks(this.#text, old, wanted, this.#lineBreak);
  }

  #topOf({ start }: Lines): number {
    return commentsAbove(this.#text, start + indentAt(this.#text, start).length);
  }

  /** A section takes the empty lines before it along, or at the top of the file those after it. */
  #remove({ start, end, isSection }: Lines): Splice {
    if (!isSection) return { start, end, text: "" };
    if (start === 0) return { start, end: end + matchAt(/(?:\r?\n)*/y, this.#text, end).length, text: "" };
    return { start: emptyLinesAbove(this.#text, start), end, text: "" };
  }

  /** A table or an array of them, and the tables inside. A path that ends in an index is one table of an array. */
  #writeSections(value: Json, path: Path): string[] {
    if (Array.isArray(value)) return value.flatMap((item, at) => this.#writeSections(item, [...path, at]));
    const all = value instanceof Map ? [...value] : [];
    const pairs = all.filter(([, item]) => !suitsSections(item));
    const inner = all.flatMap(([key, item]) => (suitsSections(item) ? this.#writeSections(item, [...path, key]) : []));
    return pairs.length > 0 || typeof path.at(-1) === "number" ? [this.#writeSection(pairs, path), ...inner] : inner;
  }

  #writeSection(pairs: [string, Json][], path: Path): string {
    const header = typeof path.at(-1) === "string" ? `[${writeKeys(path)}]` : `[[${writeKeys(path)}]]`;
    return header + this.#lineBreak + this.#writePairs(pairs, path);
  }

  #writePairs(pairs: [string, Json][], path: Path, prefix = ""): string {
    const write = ([key, item]: [string, Json]): string =>
      writeKey(key) + this.#equals + writeInline(item, [...path, key]);
    return pairs.map((pair) => prefix + write(pair) + this.#lineBreak).join("");
  }
}

const writeKeys = (path: Path): string =>
  path.flatMap((step) => (typeof step === "string" ? writeKey(step) : [])).join(".");

/** A table without a header of its own exists only through what is in it. */
function canHold({ form }: TomlNode, value: Json): boolean {
  if (form === "inline") return true;
  if (form === "tables") return isTableArray(value);
  return value instanceof Map && (form === "section" || value.size > 0);
}

/** The pairs of an inline table. What has dotted keys, as in `{ a.b = 1 }`, keeps them. */
function inlinePairs(table: TomlNode, value: JsonObject, path: Path): Member<TomlNode>[] {
  const entries = table.entries ?? [];
  const dotted = new Set(
    entries.flatMap(({ node: { keys = [] } }) => keys.map((_, at) => writeKeys(keys.slice(0, at)))),
  );
  const flatten = (item: Json, keys: string[]): [string, Member<TomlNode>][] =>
    item instanceof Map && (keys.length === 0 || (item.size > 0 && dotted.has(writeKeys(keys))))
      ? [...item].flatMap(([key, inner]) => flatten(inner, [...keys, key]))
      : [[writeKeys(keys), { entry: undefined, value: item, path: [...path, ...keys] }]];
  const added = new Map(flatten(value, []));
  const renames = renamesIn(table, value);
  const kept = entries.flatMap((entry) => {
    const key = entry.key === undefined ? undefined : renames.get(entry.key);
    const name = writeKeys(key === undefined ? (entry.node.keys ?? []) : [key]);
    const member = added.get(name);
    added.delete(name);
    return member ? { ...member, entry, key } : [];
  });
  return [...kept, ...added.values()];
}
