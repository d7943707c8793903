// What can be picked, and why something else cannot.
import { checkStrings } from "../../core/checks.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import type { Texts } from "../../core/texts/index.ts";
import { codeOf, type FileSystem, type Kind } from "./file-system.ts";
import { isAllowedName, readable } from "./paths.ts";

export interface Wanted {
  readonly kind: Kind;
  readonly allows: ((path: string) => MaybePromise<boolean>) | undefined;
  readonly allowNew: boolean;
}

export function reasonFor(code: string, texts: Texts): string {
  const reasons: Readonly<Record<string, string>> = {
    ENOENT: texts.fileReasonMissing,
    EACCES: texts.fileReasonDenied,
    EPERM: texts.fileReasonDenied,
    ENOTDIR: texts.fileReasonNoFolder,
    ELOOP: texts.fileReasonLoop,
    ENAMETOOLONG: texts.fileReasonTooLong,
  };
  return reasons[code] ?? (code || texts.fileReasonUnknown);
}

/** Why a path cannot be picked, if it cannot. It asks the file system, since a listing may be old. */
export async function refusalOf(
  files: FileSystem,
  path: string,
  wanted: Wanted,
  texts: Texts,
): Promise<string | undefined> {
  const name = readable(files.basename(path) || path);
  const because = (reason: string): string => texts.fileCannotChoose(name, reason);
  // Asked first, since a device such as NUL seems to exist.
  if (!isAllowedName(files, files.basename(path))) return because(texts.fileReasonBadName);
  try {
    const kind = await files.kindOf(path);
    if (kind !== wanted.kind) return kind === "directory" ? texts.fileIsFolder(name) : texts.fileIsNotFolder(name);
  } catch (error) {
    if (await files.linkTarget(path).catch(() => false)) return because(texts.fileReasonBrokenLink);
    if (!wanted.allowNew || codeOf(error) !== "ENOENT") return because(reasonFor(codeOf(error), texts));
    if (!(await isFolder(files, files.dirname(path)))) return because(texts.fileReasonNoFolder);
  }
  return !wanted.allows || (await wanted.allows(path)) ? undefined : texts.fileWrongKind(name);
}

export async function isFolder(files: FileSystem, path: string): Promise<boolean> {
  return (await files.kindOf(path).catch(() => undefined)) === "directory";
}

export function readFilter(files: FileSystem, filter: readonly string[] | Wanted["allows"]): Wanted["allows"] {
  if (filter === undefined || typeof filter === "function") return filter;
  const patterns = checkStrings("filter", filter).map(patternFor);
  if (patterns.length === 0) return undefined;
  return (path) => patterns.some((pattern) => pattern.test(readable(files.basename(path)).normalize()));
}

/** "png", ".png" and "*.png" all mean the same. */
function patternFor(entry: string): RegExp {
  const glob = /[*?]/.test(entry) ? entry : `*.${entry.replace(/^\./, "")}`;
  const escaped = glob.normalize().replace(/[$()+.[\\\]^{|}]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("?", ".").replace(/\*+/g, ".*")}$`, "isu");
}
