// Which entry in the text each part of a new list or map comes from, so that it keeps its text and its comments.
import { type Json, type JsonObject, type Path, sizeOf } from "../json-schema/json.ts";
import { originsIn } from "../json-schema/origins.ts";
import { DocumentError } from "./errors.ts";
import type { Change, Entry, SourceNode, Splice } from "./source.ts";
import { fingerprint, isSame } from "./values.ts";

/** Beyond this many pairs of changed items, they are paired by place alone. */
const MAX_COMPARISONS = 10_000;

export interface Member<Node> {
  /** Missing for what is new. */
  readonly entry: Entry<Node> | undefined;
  readonly key?: string;
  readonly value: Json;
  readonly path: Path;
}

/** Throws if a read-only value would change. */
export function needsChange(node: SourceNode, value: Json | undefined, path: Path): boolean {
  if (isSame(node.value, value)) return false;
  if (node.readOnly) throw readOnlyError(node.readOnly, path);
  return true;
}

const readOnlyError = (reason: string, path: Path): Error => new DocumentError(`read-only: ${reason}`, { path });

/** The members of a list or a map, in the order to write them. A map keeps its order, and new keys go last. */
export function membersOf<Node extends SourceNode>(node: Node, value: Json, path: Path): Member<Node>[] {
  if (value instanceof Map) return membersOfMap(node, value, path);
  const entries = node.entries ?? [];
  const items = Array.isArray(value) ? value : [];
  const origins = originsIn(node.value, items);
  const sources = origins
    ? items.map((_, at) => origins.get(at) as number | undefined)
    : matchItems(
        entries.map((entry) => entry.node.value),
        items,
      );
  return items.map((item, at) => ({ entry: entries[sources[at] ?? -1], value: item, path: [...path, at] }));
}

/** The splices inside the entry that a member comes from. */
export function changeMember<Node extends SourceNode>(
  { entry, key, value, path }: Member<Node>,
  change: Change<Node>,
  writeKey: (key: string) => string,
): Splice[] {
  if (!entry) return [];
  const splices = change(entry.node, value, path);
  if (key === undefined || key === entry.key || entry.keyEnd === undefined) return splices;
  return [{ start: entry.start, end: entry.keyEnd, text: writeKey(key) }, ...splices];
}

/** The new names of the keys that the person has renamed, by their old ones. */
export function renamesIn({ value: old }: SourceNode, value: JsonObject): Map<string, string> {
  const renames = new Map<string, string>();
  for (const [now, then] of originsIn(old, value) ?? []) {
    if (old instanceof Map && !old.has(String(now)) && !value.has(String(then))) renames.set(String(then), String(now));
  }
  return renames;
}

function membersOfMap<Node extends SourceNode>(node: Node, value: JsonObject, path: Path): Member<Node>[] {
  const old: JsonObject = node.value instanceof Map ? node.value : new Map();
  for (const [key, reason] of node.inherited ?? []) {
    if (!isSame(old.get(key), value.get(key))) throw readOnlyError(reason, [...path, key]);
  }
  const added = new Map([...value].filter(([key]) => !old.has(key)));
  const renames = renamesIn(node, value);
  const members: Member<Node>[] = [];
  for (const entry of node.entries ?? []) {
    if (entry.key === undefined) {
      members.push({ entry, value: entry.node.value, path });
      continue;
    }
    needsChange(entry.node, value.get(entry.key), [...path, entry.key]);
    const key = value.has(entry.key) ? entry.key : renamedKey(entry, added, renames.get(entry.key));
    if (key === undefined) continue;
    added.delete(key);
    members.push({ entry, key, value: value.get(key) ?? null, path: [...path, key] });
  }
  for (const [key, item] of added) members.push({ entry: undefined, key, value: item, path: [...path, key] });
  return members;
}

/** Unless its new name is `known`, only a list or a map is told by its contents: any two settings may both be `true`. */
function renamedKey({ node, keyEnd }: Entry<SourceNode>, added: JsonObject, known?: string): string | undefined {
  if (keyEnd === undefined) return undefined;
  if (known !== undefined && added.has(known)) return known;
  if (!sizeOf(node.value)) return undefined;
  for (const [key, item] of added) if (isSame(item, node.value)) return key;
  return undefined;
}

/** For each new item, the index of the old one that it is, or was before an edit. */
function matchItems(old: readonly Json[], items: readonly Json[]): (number | undefined)[] {
  const sources: (number | undefined)[] = items.map(() => undefined);
  const free = new Set(old.keys());
  const pair = (at: number, from: number | undefined): boolean => {
    if (from === undefined || sources[at] !== undefined || !free.delete(from)) return false;
    sources[at] = from;
    return true;
  };
  const pairIfSame = (at: number, from: number): boolean => isSame(items[at], old[from]) && pair(at, from);
  const unpaired = (): number[] => [...items.keys()].filter((at) => sources[at] === undefined);

  for (let at = 0; at < items.length && pairIfSame(at, at); at++);
  for (let back = 1; back <= items.length && pairIfSame(items.length - back, old.length - back); back++);
  if (old.length === items.length) for (const at of unpaired()) pairIfSame(at, at);

  const byContents = new Map<string, number[]>();
  for (const from of [...free].reverse()) {
    const contents = fingerprint(old[from] ?? null);
    if (!byContents.get(contents)?.push(from)) byContents.set(contents, [from]);
  }
  for (const at of unpaired()) pair(at, byContents.get(fingerprint(items[at] ?? null))?.pop());

  if (unpaired().length * free.size <= MAX_COMPARISONS) {
    const likenesses = unpaired().flatMap((at) =>
      Array.from(free, (from) => ({ at, from, shared: countShared(old[from], items[at]), far: Math.abs(at - from) })),
    );
    likenesses.sort((a, b) => b.shared - a.shared || a.far - b.far);
    for (const { at, from, shared } of likenesses) if (shared > 0) pair(at, from);
  }
  for (const at of unpaired()) pair(at, at === 0 ? 0 : (sources[at - 1] ?? Number.NaN) + 1);
  return sources;
}

function countShared(a: Json | undefined, b: Json | undefined): number {
  if (a instanceof Map && b instanceof Map) return [...a].filter(([key, item]) => isSame(item, b.get(key))).length;
  return Array.isArray(a) && Array.isArray(b) ? a.filter((item, at) => isSame(item, b[at])).length : 0;
}
