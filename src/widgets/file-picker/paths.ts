// Paths as people type, paste and read them.
import { BEYOND_ASCII } from "../../kit/rows/fold.ts";
import { exists, type FileSystem } from "./file-system.ts";

const DRIVE = /^[a-z]:/i;
/** Devices, which exist in every folder; characters with a meaning; and endings that Windows drops. */
const NOT_ON_WINDOWS =
  /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)|[<>:"|?*]|[^ -\uffff]|[. ]$/i;
/** A part of a shell's word: in single quotes, in double quotes, after a backslash, or bare. */
const SHELL_PART = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^'"\\\s]+)/gsy;

/** Where the last name in a typed path starts. `/` parts folders on Windows too. */
export function nameStart(files: FileSystem, typed: string): number {
  if (typed === "~") return 1;
  const afterDrive = files.isWindows && DRIVE.test(typed) ? 2 : 0;
  return Math.max(afterDrive, typed.lastIndexOf("/") + 1, typed.lastIndexOf(files.separator) + 1);
}

function startsAtHome(files: FileSystem, typed: string): boolean {
  return typed[0] === "~" && nameStart(files, typed.slice(0, 2)) === Math.min(2, typed.length);
}

/** Whether a typed path means the same in any folder. */
export function isRooted(files: FileSystem, typed: string): boolean {
  return startsAtHome(files, typed) || files.isAbsolute(typed) || (files.isWindows && DRIVE.test(typed));
}

/** The absolute path that a typed one means in a folder. `C:` is the drive's root. Links are not resolved. */
export function resolveTyped(files: FileSystem, folder: string, typed: string): string {
  if (startsAtHome(files, typed)) return files.resolve(folder, files.home() + typed.slice(1));
  return files.resolve(folder, files.isWindows ? typed.replace(DRIVE, "$&\\") : typed);
}

export function isAllowedName(files: FileSystem, name: string): boolean {
  return !files.isWindows || !NOT_ON_WINDOWS.test(name);
}

/** Whether two names look the same, and on Windows are the same file. */
export function isSameName(files: FileSystem, a: string, b: string): boolean {
  const spell = (name: string): string => (files.isWindows ? name.toUpperCase() : readable(name).normalize());
  return spell(a) === spell(b);
}

/** The bytes of a name that are not UTF-8 come as lone surrogates. Latin-1 is the best guess for them. */
export function readable(name: string): string {
  return name.replace(/[\udca0-\udcff]/gu, (byte) => String.fromCharCode(byte.charCodeAt(0) - 0xdc00));
}

/** The path that exists and looks like this one, where a keyboard spells a name otherwise than the disk does. */
export async function respell(files: FileSystem, path: string): Promise<string> {
  if (!BEYOND_ASCII.test(path) || files.dirname(path) === path || (await exists(files, path))) return path;
  const folder = await respell(files, files.dirname(path));
  const name = files.basename(path);
  const listed = await files.list(folder).catch(() => []);
  return files.join(folder, listed.find((entry) => isSameName(files, entry.name, name))?.name ?? name);
}

/** A path as a terminal gives it when a file is dropped on it: quoted for a shell, or as a URL, often with a space after. */
export function unwrapDropped(files: FileSystem, text: string): string {
  const word = text.trimStart().replace(/(?<!\\)\s+$/, "");
  // PowerShell doubles a quote, and some terminals put its call operator first.
  const quoted = /^(?:& )?(['"])(.*)\1$/.exec(word);
  const inQuotes = quoted?.[1] === "'" ? quoted[2]?.replaceAll("''", "'") : quoted?.[2];
  const path = (files.isWindows ? undefined : unquote(word)) ?? inQuotes ?? word;
  if (path.startsWith("file://")) return files.pathOfUrl(path) ?? path;
  return quoted || isRooted(files, path) ? path : text;
}

/** `undefined` unless it is one word to a POSIX shell. */
function unquote(word: string): string | undefined {
  const parts = [...word.matchAll(SHELL_PART)];
  if (parts.map(([part]) => part).join("") !== word) return undefined;
  return parts
    .map(([, single, double, ...bare]) => single ?? double?.replace(/\\([$`"\\])/g, "$1") ?? bare.join(""))
    .join("");
}

/** As `unwrapDropped`, unless there is a file whose name really has those quotes or backslashes. */
export function readDropped(files: FileSystem, folder: string, text: string): string | Promise<string> {
  const unwrapped = unwrapDropped(files, text);
  if (unwrapped === text) return text;
  return exists(files, resolveTyped(files, folder, text)).then((isLiteral) => (isLiteral ? text : unwrapped));
}

/** A path in short: from the name of the folder `start` if it is in there, or else from `~`. */
export function shorten(files: FileSystem, path: string, start?: string): string {
  const home = files.home();
  const within = (folder: string): boolean =>
    files.basename(folder) !== "" && (path === folder || path.startsWith(folder + files.separator));
  if (start !== undefined && start !== home && within(start))
    return readable(files.basename(start) + path.slice(start.length));
  return readable(within(home) ? `~${path.slice(home.length)}` : path);
}
