// What each format is parsed to: values with their places in the text. An edit is a list of splices of that text.
import type { Json, Path } from "../json-schema/json.ts";

export interface SourceNode {
  readonly value: Json;
  readonly start: number;
  readonly end: number;
  /** The items of a list or the pairs of a map, in the text's order. */
  readonly entries?: readonly Entry<this>[];
  /** Why neither this value nor any inside it may change. */
  readOnly?: string;
  /** Keys that a map has without an entry for them, each with why it may not change. */
  readonly inherited?: ReadonlyMap<string, string>;
}

export interface Entry<Node> {
  /** Missing in a list, and for a pair that gives no key its value, such as the first of two with one key. */
  key?: string;
  /** Where the key, the dash or else the value starts. */
  readonly start: number;
  readonly keyEnd?: number;
  readonly node: Node;
}

export interface ParsedText {
  /** Missing if there is nothing but comments and white space. */
  readonly root: SourceNode | undefined;
  readonly schemaPath: string | undefined;
  /** Ways to make the text hold a value, the best-looking first. The caller checks them. */
  edits(value: Json): Iterable<Splice[]>;
}

/** The text ends with a line break, unless it is empty. */
export type Parser = (text: string) => ParsedText;

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Makes the splices that give a node a value. */
export type Change<Node> = (node: Node, value: Json, path: Path) => Splice[];

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });

/** The part of a text between `start` and `end`, with splices made. Insertions at one place keep their order. */
export function applySplices(text: string, splices: readonly Splice[], start = 0, end = text.length): string {
  let result = "";
  let at = start;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, splice.start) + splice.text;
    at = Math.max(at, splice.end);
  }
  return result + text.slice(at, end);
}

/** Of two pairs with one key the later counts, and neither may change: programs disagree on which one they read. */
export function mapOf(entries: readonly Entry<SourceNode>[]): Map<string, Json> {
  const byKey = new Map<string, Entry<SourceNode>>();
  for (const entry of entries) {
    if (entry.key === undefined) continue;
    const earlier = byKey.get(entry.key);
    byKey.set(entry.key, entry);
    if (!earlier) continue;
    earlier.key = undefined;
    entry.node.readOnly = "its key is in the file twice";
  }
  return new Map(Array.from(byKey, ([key, entry]) => [key, entry.node.value]));
}
