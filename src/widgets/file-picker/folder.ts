import { all, type MaybePromise } from "../../core/maybe-async.ts";
import { fold } from "../../kit/rows/fold.ts";
import { nameKey } from "../../kit/rows/natural-key.ts";
import { inSlices, STRIDE, sortByKeys, type Work } from "../../kit/slices.ts";
import { nextTurn } from "../../terminal/next-turn.ts";
import { codeOf, type FileSystem, type Kind, type Listed } from "./file-system.ts";
import { readable, respell } from "./paths.ts";
import type { Wanted } from "./wanted.ts";

export interface Entry {
  readonly name: string;
  readonly foldedName: string;
  /** For a link, what it leads to. A "new" one is only a typed name. */
  readonly kind: Kind | "broken" | "new";
  readonly isHidden?: boolean;
  /** Where a link points. */
  readonly target?: string;
}

export interface Folder {
  /** As it was asked for. */
  readonly typedPath: string;
  /** As the disk spells it. */
  readonly path: string;
  /** Folders first, and then by name. */
  readonly entries: readonly Entry[];
  /** The code of the error, if it could not be read. */
  readonly problem?: string;
}

/** Links are followed, and filters asked, this many at a time. */
const BATCH = 256;

/** Only a failure of the filter rejects. The file system's is the folder's `problem`. */
export async function readFolder(files: FileSystem, typedPath: string, wanted: Wanted): Promise<Folder> {
  const path = await respell(files, typedPath);
  let found: readonly Listed[];
  try {
    found = await files.list(path);
  } catch (error) {
    return { typedPath, path, entries: [], problem: codeOf(error) };
  }
  // On the way to a file, every folder shows.
  const isShown = ({ name, kind }: Entry): MaybePromise<boolean> => {
    if ((kind === "directory") !== (wanted.kind === "directory")) return wanted.kind === "file";
    return !wanted.allows || wanted.allows(files.join(path, name));
  };
  const kept: Entry[] = [];
  for (let start = 0; start < found.length; start += BATCH) {
    const entries = await all(found.slice(start, start + BATCH).map((listed) => entryFor(files, path, listed)));
    const shown = await all(entries.map(isShown));
    kept.push(...entries.filter((_, index) => shown[index]));
    if (start % STRIDE === 0 && start > 0) await new Promise<void>(nextTurn);
  }
  return { typedPath, path, entries: (await inSlices(sorted(kept), () => true)) ?? [] };
}

function entryFor(files: FileSystem, folder: string, { name, kind, isHidden }: Listed): MaybePromise<Entry> {
  const foldedName = fold(readable(name));
  if (kind !== "link") return { name, foldedName, kind, isHidden };
  const path = files.join(folder, name);
  return Promise.all([files.kindOf(path).catch(() => undefined), files.linkTarget(path).catch(() => "")]).then(
    ([linked, target]) => ({ name, foldedName, kind: linked ?? "broken", isHidden, target }),
  );
}

function* sorted(entries: readonly Entry[]): Work<Entry[]> {
  const keys: string[] = [];
  for (const entry of entries) if (keys.push(sortKey(entry)) % STRIDE === 0) yield;
  return Array.from(yield* sortByKeys([...keys.keys()], keys), (index) => entries[index] as Entry);
}

function sortKey({ name, kind }: Entry): string {
  return `${kind === "directory" ? 0 : 1}${nameKey(readable(name))}\0${name}`;
}
