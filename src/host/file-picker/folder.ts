import type { Dirent } from "node:fs";
import { checkStrings } from "../../core/checks.ts";
import { all, type MaybePromise } from "../../core/maybe-async.ts";
import { nameKey } from "../../kit/rows/natural-key.ts";
import { inSlices, STRIDE, sortByKeys, type Work } from "../../kit/slices.ts";
import { nextTurn } from "../../terminal/next-turn.ts";
import { nodeFs } from "../node.ts";
import { nodePath } from "./paths.ts";

export type Kind = "file" | "directory";

export interface Entry {
  readonly name: string;
  readonly lowerName: string;
  /** For a link, what it leads to. Whatever is no folder counts as a file. A "new" one is only a typed name. */
  readonly kind: Kind | "broken" | "new";
  /** Where a link points. */
  readonly target?: string;
}

export interface Folder {
  readonly path: string;
  /** Folders first, and then by name. */
  readonly entries: readonly Entry[];
  /** Why it could not be read. */
  readonly problem?: string;
}

/** What can be picked. */
export interface Wanted {
  readonly kind: Kind;
  readonly allows: ((path: string) => MaybePromise<boolean>) | undefined;
  readonly allowNew: boolean;
}

/** Links are followed, and filters asked, this many at a time. */
const BATCH = 256;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOTDIR: "it is not in a folder that exists",
  ELOOP: "its links go round in a loop",
  ENAMETOOLONG: "the name is too long",
};

function reasonFor(error: unknown): string {
  const { code = "unknown error" } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? code;
}

/** Only a failure of the filter rejects. The file system's is the folder's `problem`. */
export async function readFolder(path: string, wanted: Wanted): Promise<Folder> {
  let found: Dirent[];
  try {
    found = await nodeFs().promises.readdir(path, { withFileTypes: true });
  } catch (error) {
    const notFolder = (error as NodeJS.ErrnoException).code === "ENOTDIR";
    return { path, entries: [], problem: `Cannot read this folder: ${notFolder ? "it is a file" : reasonFor(error)}` };
  }
  const kept: Entry[] = [];
  for (let start = 0; start < found.length; start += BATCH) {
    const entries = await all(found.slice(start, start + BATCH).map((dirent) => entryFor(path, dirent)));
    const shown = await all(entries.map((entry) => isShown(path, entry, wanted)));
    kept.push(...entries.filter((_, index) => shown[index]));
    if (start % STRIDE === 0 && start > 0) await new Promise<void>(nextTurn);
  }
  return { path, entries: (await inSlices(sorted(kept), () => true)) ?? [] };
}

function* sorted(entries: readonly Entry[]): Work<Entry[]> {
  const keys: string[] = [];
  for (const entry of entries) if (keys.push(sortKey(entry)) % STRIDE === 0) yield;
  return Array.from(yield* sortByKeys([...keys.keys()], keys), (index) => entries[index] as Entry);
}

/** Why a path cannot be picked, if it cannot. It asks the file system, since a listing may be old. */
export async function refusalOf(path: string, { kind, allows, allowNew }: Wanted): Promise<string | undefined> {
  const { stat, lstat } = nodeFs().promises;
  const name = nodePath().basename(path) || path;
  try {
    const isFolder = (await stat(path)).isDirectory();
    if (isFolder !== (kind === "directory")) return `${name} is ${isFolder ? "a folder, not a file" : "not a folder"}`;
  } catch (error) {
    const link = await lstat(path).catch(() => undefined);
    if (link) return `Cannot choose ${name}: it is a broken link`;
    const isNew = allowNew && (error as NodeJS.ErrnoException).code === "ENOENT";
    if (!isNew) return `Cannot choose ${name}: ${reasonFor(error)}`;
    if (!(await stat(nodePath().dirname(path)).catch(() => false))) return `Cannot choose ${name}: ${REASONS.ENOTDIR}`;
  }
  return !allows || (await allows(path)) ? undefined : `${name} is not of a kind that is accepted here`;
}

function entryFor(folder: string, dirent: Dirent): MaybePromise<Entry> {
  const { name } = dirent;
  const lowerName = name.toLowerCase();
  if (!dirent.isSymbolicLink()) return { name, lowerName, kind: dirent.isDirectory() ? "directory" : "file" };
  const { stat, readlink } = nodeFs().promises;
  const path = nodePath().join(folder, name);
  return Promise.all([stat(path).catch(() => undefined), readlink(path).catch(() => "")]).then(([stats, target]) => ({
    name,
    lowerName,
    kind: stats ? (stats.isDirectory() ? "directory" : "file") : "broken",
    target,
  }));
}

/** On the way to a file, every folder shows. */
function isShown(folder: string, entry: Entry, { kind, allows }: Wanted): MaybePromise<boolean> {
  if ((entry.kind === "directory") !== (kind === "directory")) return kind === "file";
  return !allows || allows(nodePath().join(folder, entry.name));
}

function sortKey({ name, kind }: Entry): string {
  return `${kind === "directory" ? 0 : 1}${nameKey(name)}\0${name}`;
}

export function readFilter(filter: readonly string[] | Wanted["allows"]): Wanted["allows"] {
  if (filter === undefined || typeof filter === "function") return filter;
  const patterns = checkStrings("filter", filter).map(patternFor);
  if (patterns.length === 0) return undefined;
  return (path) => patterns.some((pattern) => pattern.test(nodePath().basename(path)));
}

/** "png", ".png" and "*.png" all mean the same. */
function patternFor(entry: string): RegExp {
  const glob = /[*?]/.test(entry) ? entry : `*.${entry.replace(/^\./, "")}`;
  const escaped = glob.replace(/[$()+.[\\\]^{|}]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("?", ".").replace(/\*+/g, ".*")}$`, "isu");
}
