// This process's files, for the file picker.
import type { FileSystem, Listed } from "../widgets/file-picker/file-system.ts";
import { nodeFs } from "./node.ts";
import { fromBytes, toBytes } from "./raw-bytes.ts";

/** A folder on a slow share shows with its hidden files, rather than not at all. */
const HIDDEN_TIMEOUT_MS = 5000;

export function nodeFileSystem(): FileSystem {
  const { sep, resolve, join, dirname, basename, isAbsolute } = process.getBuiltinModule("node:path");
  const isWindows = sep === "\\";
  return {
    isWindows,
    separator: sep,
    home: () => process.getBuiltinModule("node:os").homedir(),
    resolve: (folder, path) => resolve(folder || (isAbsolute(path) ? "" : workingDirectory()), path),
    join,
    dirname,
    basename,
    isAbsolute,
    pathOfUrl: (url) => (isWindows ? windowsPathOf(url) : posixPathOf(url)),
    async list(folder) {
      const [listed, hidden] = await Promise.all([list(folder), isWindows ? hiddenOnWindows(folder) : undefined]);
      return hidden ? listed.map((entry) => (hidden.has(entry.name) ? { ...entry, isHidden: true } : entry)) : listed;
    },
    kindOf: async (path) => ((await nodeFs().promises.stat(toBytes(path))).isDirectory() ? "directory" : "file"),
    linkTarget: async (path) => fromBytes(await nodeFs().promises.readlink(toBytes(path), "buffer")),
  };
}

/** Node puts U+FFFD for the bytes of a name that are not UTF-8. */
const isLossy = (name: string): boolean => name.includes("\ufffd");

function workingDirectory(): string {
  return isLossy(process.cwd()) ? fromBytes(nodeFs().realpathSync.native(".", "buffer")) : process.cwd();
}

async function list(folder: string): Promise<Listed[]> {
  const { readdir } = nodeFs().promises;
  const named = await readdir(toBytes(folder), { withFileTypes: true });
  const found = named.some(({ name }) => isLossy(name))
    ? await readdir(Buffer.from(toBytes(folder)), { withFileTypes: true, encoding: "buffer" as "utf8" })
    : named;
  return found.map((dirent) => {
    const name = typeof dirent.name === "string" ? dirent.name : fromBytes(dirent.name);
    const kind = dirent.isSymbolicLink() ? "link" : dirent.isDirectory() ? "directory" : "file";
    return { name, kind, isHidden: name[0] === "." };
  });
}

/** Node does not tell a file's attributes, but `dir` does. */
function hiddenOnWindows(folder: string): Promise<ReadonlySet<string>> {
  const { execFile } = process.getBuiltinModule("node:child_process");
  const shell = `${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\cmd.exe`;
  // No name gets into the command line. cmd cannot start in a share, so that goes in a variable. `/u` asks for UTF-16.
  const isShare = folder.startsWith("\\\\");
  const args = ["/d", "/u", "/v:off", "/c", `dir /b /a:h${isShare ? ' "%DETENT_FOLDER%"' : ""}`];
  const options = {
    cwd: isShare ? undefined : folder,
    env: { ...process.env, DETENT_FOLDER: folder, DIRCMD: "" },
    windowsVerbatimArguments: true,
    windowsHide: true,
    timeout: HIDDEN_TIMEOUT_MS,
  };
  return new Promise<ReadonlySet<string>>((resolve) => {
    if (folder.includes('"')) resolve(new Set());
    else
      execFile(shell, args, { ...options, encoding: "utf16le" }, (_, names) => resolve(new Set(names.split("\r\n"))));
  }).catch(() => new Set());
}

function windowsPathOf(url: string): string | undefined {
  try {
    return process.getBuiltinModule("node:url").fileURLToPath(url);
  } catch {
    return undefined;
  }
}

/** Unlike `fileURLToPath`, it takes this machine's name, as file managers write it, and names that are not UTF-8. */
function posixPathOf(url: string): string | undefined {
  const [, host = "", path] = /^file:\/\/([^/]*)(\/.*)$/s.exec(url) ?? [];
  if (!["", "localhost", process.getBuiltinModule("node:os").hostname()].includes(host)) return undefined;
  return path?.replace(/(?:%[\da-f]{2})+/gi, (escapes) => fromBytes(Buffer.from(escapes.replaceAll("%", ""), "hex")));
}
