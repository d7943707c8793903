export const nodePath = (): typeof import("node:path") => process.getBuiltinModule("node:path");

const home = (): string => process.getBuiltinModule("node:os").homedir();

/** Where the last name in a typed path starts. `/` parts folders on Windows too. */
export function nameStart(typed: string): number {
  return typed === "~" ? 1 : Math.max(typed.lastIndexOf("/"), typed.lastIndexOf(nodePath().sep)) + 1;
}

function startsAtHome(typed: string): boolean {
  return typed[0] === "~" && nameStart(typed.slice(0, 2)) === Math.min(2, typed.length);
}

/** Whether a typed path means the same in any folder. */
export function isRooted(typed: string): boolean {
  return startsAtHome(typed) || nodePath().isAbsolute(typed);
}

/** The absolute path that a typed one means in a folder. Links are not resolved. */
export function resolveTyped(folder: string, typed: string): string {
  return nodePath().resolve(folder, startsAtHome(typed) ? home() + typed.slice(1) : typed);
}

/** A path as a terminal gives it when a file is dropped on it: in quotes, or as a URL. */
export function unwrapPasted(text: string): string {
  const path = /^\s*(['"])(.*)\1\s*$/.exec(text)?.[2] ?? text;
  if (!path.startsWith("file://")) return path;
  try {
    return process.getBuiltinModule("node:url").fileURLToPath(path.trim());
  } catch {
    return path; // It names another host, and will be refused as a path that does not exist.
  }
}

/** A path in short: from the name of the folder `start` if it is in there, or else from `~`. */
export function shorten(path: string, start?: string): string {
  const { basename, sep } = nodePath();
  const within = (folder: string): boolean => path === folder || path.startsWith(folder + sep);
  if (start !== undefined && start !== home() && basename(start) && within(start))
    return basename(start) + path.slice(start.length);
  return basename(home()) && within(home()) ? `~${path.slice(home().length)}` : path;
}
