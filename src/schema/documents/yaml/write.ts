// The splices that give a YAML text a new value. What is new follows the text's own indentation.
import { type Json, type Path, sizeOf } from "../../json-schema/json.ts";
import { type Block, editBlocks } from "../blocks.ts";
import { editBrackets } from "../brackets.ts";
import { commentsAbove, lineBreakOf, lineEnd, lineStart, matchAt, nextLine, previousLineEnd } from "../lines.ts";
import { changeMember, membersOf, needsChange } from "../members.ts";
import { applySplices, type Entry, insertion, type Splice } from "../source.ts";
import { isCollection, isSameCollectionKind } from "../values.ts";
import type { YamlNode } from "./read.ts";
import { writeBlockScalar, writeScalar } from "./scalars.ts";

/** Where a value in block style stands: after a key or a dash in that column, or alone. */
interface Slot {
  readonly after: "key" | "dash" | "nothing";
  readonly column: number;
}

/** A value's text: the part on the line of its key or dash, and the lines below, each after a line break. */
interface Written {
  readonly head: string;
  readonly body: string;
}

const ROOT: Slot = { after: "nothing", column: 0 };
const spaces = (count: number): string => " ".repeat(count);

export class YamlWriter {
  readonly #text: string;
  readonly #root: YamlNode | undefined;
  readonly #usesBlockScalars: boolean;
  readonly #lineBreak: string;
  readonly #mapIndent: number;
  readonly #listIndent: number;

  constructor(text: string, root: YamlNode | undefined, options: { blockScalars: boolean }) {
    this.#text = text;
    this.#root = root;
    this.#usesBlockScalars = options.blockScalars;
    this.#lineBreak = lineBreakOf(text);
    this.#mapIndent = this.#findIndent(root, (value) => value instanceof Map) ?? 2;
    this.#listIndent = this.#findIndent(root, Array.isArray) ?? this.#mapIndent;
  }

  edit(value: Json): Splice[] {
    if (this.#root) return this.#change(this.#root, value, [], ROOT);
    const { head, body } = this.#write(value, ROOT);
    const endMarker = this.#text.search(/^\.\.\.\s/m);
    return [insertion(endMarker < 0 ? this.#text.length : endMarker, head + body + this.#lineBreak)];
  }

  #column(offset: number): number {
    return offset - lineStart(this.#text, offset);
  }

  /** How far the first such value that is under a key is indented from it. */
  #findIndent(node: YamlNode | undefined, isKind: (value: Json) => boolean): number | undefined {
    for (const entry of node?.entries ?? []) {
      if (entry.node.style !== "block") continue;
      const isMatch = entry.key !== undefined && !entry.node.readOnly && isKind(entry.node.value);
      const indent = isMatch
        ? this.#column(entry.node.start) - this.#column(entry.start)
        : this.#findIndent(entry.node, isKind);
      if (indent !== undefined) return indent;
    }
    return undefined;
  }

  #change(node: YamlNode, value: Json, path: Path, slot: Slot): Splice[] {
    if (!needsChange(node, value, path)) return [];
    const isSameKind = isSameCollectionKind(node.value, value);
    if (isSameKind && node.style === "block") return this.#changeBlock(node, value, path, slot);
    // `[]` and `{}` are the only way to write an empty one, so they show no liking for flow style.
    const fitsFlow = node.entries?.length || (Array.isArray(value) && !value.some(isCollection));
    if (isSameKind && (fitsFlow || this.#text.slice(node.start, node.end).includes("#")))
      return this.#changeFlow(node, value, path);
    return this.#replace(node, value, slot);
  }

  #changeFlow(node: YamlNode, value: Json, path: Path): Splice[] {
    if (!needsChange(node, value, path)) return [];
    const text = this.#text;
    if (!isSameCollectionKind(node.value, value)) {
      const written = writeFlow(value, text.slice(node.start, node.end));
      const isBareKey = node.start === node.end && node.indicatorEnd === undefined;
      const lead = isBareKey ? ": " : node.start === node.indicatorEnd && node.start === node.end ? " " : "";
      return [{ start: node.start, end: node.end, text: lead + written }];
    }
    return editBrackets(text, node, membersOf(node, value, path), {
      comments: /#[^\r\n]*/g,
      padding: ["", ""],
      change: (member) => changeMember(member, (...change) => this.#changeFlow(...change), writeFlow),
      write: ({ key, value }) => (key === undefined ? writeFlow(value, this.#lastString(node)) : writePair(key, value)),
    });
  }

  /** A new item is spelled like the list's last one, if that is a string: in the same quotes, or as a date. */
  #lastString(list: YamlNode): string {
    const last = list.entries?.at(-1)?.node;
    const isOneLine = typeof last?.value === "string" && !last.style.startsWith("BLOCK");
    return isOneLine ? this.#text.slice(last.start, last.end) : "";
  }

  #changeBlock(node: YamlNode, value: Json, path: Path, slot: Slot): Splice[] {
    const members = membersOf(node, value, path);
    const column = this.#column(node.start);
    const top = lineStart(this.#text, node.start);
    // In "- a: 1", the first entry shares its line with a dash. It is edited as if the dash were a space.
    const lead = this.#text.slice(top, node.start);
    const sharesLine = lead.trim() !== "";
    if (members.length === 0 && (sharesLine || node.indicatorEnd === undefined))
      return this.#replace(node, value, slot);

    const entries = node.entries ?? [];
    const inner: Slot = { after: Array.isArray(value) ? "dash" : "key", column };
    const changes = members.map((member) =>
      changeMember(member, (...change) => this.#change(...change, inner), writeKey),
    );
    if (members.length === entries.length && members.every((member, at) => member.entry === entries[at]))
      return changes.flat();

    const blocks = new Map(
      entries.map((entry, at) => [entry, this.#blockOf(entry, entries[at - 1], sharesLine && at === 0)]),
    );
    const wanted = members.map(({ entry, key, value }, at) => {
      const block = entry && blocks.get(entry);
      if (block) return { block, splices: changes[at] ?? [] };
      return (
        spaces(column) +
        this.#writeEntry(key, value, column, key === undefined ? this.#lastString(node) : "") +
        this.#lineBreak
      );
    });
    const text = sharesLine ? this.#text.slice(0, top) + spaces(column) + this.#text.slice(node.start) : this.#text;
    const splices = editBlocks(text, [...blocks.values()], wanted);
    if (members.length === 0) return [insertion(this.#propertiesEnd(node), ` ${writeFlow(value)}`), ...splices];
    if (!sharesLine) return splices;
    const end = [...blocks.values()].at(-1)?.end ?? node.end;
    return [{ start: node.start, end, text: applySplices(text, splices, top, end).trimStart() }];
  }

  /** An entry's lines, with the comments below it that are indented further. */
  #blockOf(entry: Entry<YamlNode>, previous: Entry<YamlNode> | undefined, sharesLine: boolean): Block {
    const text = this.#text;
    const start = lineStart(text, entry.start);
    const innerComment = new RegExp(` {${entry.start - start + 1},}#`, "y");
    let end = nextLine(text, entry.node.end);
    while (matchAt(innerComment, text, end)) end = nextLine(text, end);
    const floor = previous ? nextLine(text, previous.node.end) : 0;
    return { top: sharesLine ? start : Math.max(floor, commentsAbove(text, entry.start)), start, end };
  }

  /** The end of the colon or the dash before a node, or of an anchor after that. */
  #propertiesEnd({ indicatorEnd, start }: YamlNode): number {
    return indicatorEnd === undefined ? start : indicatorEnd + matchAt(/[ \t]+&\S+/y, this.#text, indicatorEnd).length;
  }

  /** A comment on the line of the key or the dash stays there. */
  #replace(node: YamlNode, value: Json, slot: Slot): Splice[] {
    const text = this.#text;
    const from = this.#propertiesEnd(node);
    const gap = text.slice(from, node.start);
    const isBelow = /[\r\n]/.test(gap);
    const isBlockScalar = node.style.startsWith("BLOCK");
    const mayShareLine = !isBelow && from === (node.indicatorEnd ?? from);
    const { head, body } = this.#write(value, slot, node, mayShareLine);

    if (node.style === "block" && isBelow) {
      const lines = { start: previousLineEnd(text, node.start), end: lineEnd(text, node.end), text: body };
      return [insertion(from, head && ` ${head}`), lines];
    }
    const headEnd = isBlockScalar ? node.start + matchAt(/\S+/y, text, node.start).length : node.end;
    const below = { start: lineEnd(text, headEnd), end: lineEnd(text, node.end), text: body };
    if (node.start === node.end) return [insertion(from, head && ` ${head}`), below];
    if (head !== "") return [{ start: node.start, end: headEnd, text: head }, below];
    return [{ start: gap.trim() === "" ? from : node.start, end: headEnd, text: "" }, below];
  }

  #writeEntry(key: string | undefined, value: Json, column: number, like = ""): string {
    const { head, body } = this.#write(value, { after: key === undefined ? "dash" : "key", column }, like);
    return (key === undefined ? "-" : `${writeKey(key)}:`) + (head && ` ${head}`) + body;
  }

  /** `like` is the node that it replaces, or else the text of a value to spell it like. */
  #write(value: Json, slot: Slot, like: YamlNode | string = "", mayShareLine = true): Written {
    const old = typeof like === "string" ? like : this.#text.slice(like.start, like.end);
    if (!isCollection(value)) {
      const isReplaced = typeof like !== "string";
      const oldScalar = isReplaced && like.entries ? "" : old;
      const block = typeof value === "string" && this.#writeLines(value, slot, oldScalar);
      return block || { head: writeScalar(value, oldScalar, false), body: "" };
    }
    if (sizeOf(value) === 0) return { head: writeFlow(value), body: "" };
    const indent = Array.isArray(value) ? this.#listIndent : this.#mapIndent;
    const startsAtOld = slot.after === "dash" && mayShareLine && typeof like !== "string" && like.start < like.end;
    const column = startsAtOld
      ? this.#column(like.start)
      : slot.column + { key: indent, dash: 2, nothing: 0 }[slot.after];
    const margin = this.#lineBreak + spaces(column);
    const lines = [...value.entries()]
      .map(([key, item]) => this.#writeEntry(typeof key === "string" ? key : undefined, item, column))
      .join(margin);
    if (slot.after === "key" || !mayShareLine) return { head: "", body: margin + lines };
    const headEnd = lineEnd(lines, 0);
    return { head: lines.slice(0, headEnd), body: lines.slice(headEnd) };
  }

  /** A block scalar, for a text that replaces one, or that has several lines and replaces nothing in quotes. */
  #writeLines(value: string, slot: Slot, old: string): Written | undefined {
    const suitsBlock = /^[|>]/.test(old) || (value.includes("\n") && !/^["']/.test(old));
    const block = this.#usesBlockScalars && suitsBlock && writeBlockScalar(value, old);
    if (!block) return undefined;
    const indent =
      /^[|>][-+]?(?!\d).*[\r\n]+( +)\S/.exec(old)?.[1] ??
      spaces(slot.column + (slot.after === "dash" ? 2 : this.#mapIndent));
    return { head: block.header, body: block.lines.map((line) => this.#lineBreak + (line && indent + line)).join("") };
  }
}

const writeKey = (key: string): string => writeScalar(key, "", false);
const writePair = (key: string, value: Json): string => `${writeFlow(key)}: ${writeFlow(value)}`;

function writeFlow(value: Json, old = ""): string {
  if (Array.isArray(value)) return `[${value.map((item) => writeFlow(item)).join(", ")}]`;
  if (value instanceof Map) return `{${Array.from(value, ([key, item]) => writePair(key, item)).join(", ")}}`;
  return writeScalar(value, old, true);
}
