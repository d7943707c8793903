// Replacing a file's contents safely. It is all synchronous, so that no signal's handler can end the process halfway.
import type { Stats } from "node:fs";
import { nodeFs } from "../host/node.ts";

const MAX_LINKS = 40;
const nodePath = () => process.getBuiltinModule("node:path");
const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** `expected` is what the file held when it was read, or `undefined` if it was missing. A failure leaves it as it was. */
export function saveFile(path: string, bytes: Buffer, expected: Buffer | undefined): void {
  const fs = nodeFs();
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats) checkWritable(path, stats);
  const target = followLinks(path);
  if (!isWritable(nodePath().dirname(target))) throw new Error("its folder cannot be written to");
  const temporary = nodePath().join(nodePath().dirname(target), `.detent-${crypto.randomUUID()}.tmp`);
  // Private until it has the file's owner and mode: the file may hold secrets.
  const fd = fs.openSync(temporary, "wx", stats ? 0o600 : 0o666);
  try {
    let isTwin = true;
    try {
      fs.writeFileSync(fd, bytes);
      if (stats) isTwin = copyOwnerAndMode(fd, stats) && stats.nlink === 1;
      fs.fsyncSync(fd);
    } finally {
      fs.closeSync(fd);
    }
    checkUnchanged(target, expected);
    // A rename would part the file from its other hard links, or give it another owner.
    if (!(isTwin && rename(temporary, target))) overwrite(target, bytes, expected ?? Buffer.alloc(0));
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Writes a private copy in the first folder that takes one, and gives its path. */
export function keepCopy(path: string, bytes: Buffer): string | undefined {
  const fs = nodeFs();
  const os = process.getBuiltinModule("node:os");
  const { join, resolve, basename, dirname } = nodePath();
  const name = `unsaved-${crypto.randomUUID().slice(0, 8)}-${basename(path)}`;
  for (const folder of [os.tmpdir(), dirname(resolve(path)), os.homedir()]) {
    const copy = join(folder, name);
    try {
      fs.writeFileSync(copy, bytes, { flag: "wx", mode: 0o600 });
      return copy;
    } catch (error) {
      if (codeOf(error) !== "EEXIST" && fs.existsSync(copy)) fs.rmSync(copy);
    }
  }
  return undefined;
}

/** A rename asks only for the folder's permission, and root needs none, so the file's own is checked here. */
function checkWritable(path: string, stats: Stats): void {
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if ((stats.mode & 0o222) === 0) throw new Error("it is read-only");
  nodeFs().accessSync(path, nodeFs().constants.W_OK);
}

function isWritable(folder: string): boolean {
  try {
    nodeFs().accessSync(folder, nodeFs().constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Unlike `realpath`, it also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  const fs = nodeFs();
  const { basename, dirname, isAbsolute, join, sep } = nodePath();
  let next = path;
  for (let links = 0; links <= MAX_LINKS; links++) {
    const folder = fs.realpathSync.native(dirname(next));
    const file = join(folder, basename(next));
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
    const link = fs.readlinkSync(file);
    // Not `resolve`, which would take "link/.." for ".".
    next = isAbsolute(link) ? link : folder + sep + link;
  }
  throw new Error("too many symbolic links");
}

function copyOwnerAndMode(fd: number, { uid, gid, mode }: Stats): boolean {
  const fs = nodeFs();
  try {
    const own = fs.fstatSync(fd);
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(fd, uid, gid);
    fs.fchmodSync(fd, mode & 0o7777);
    return true;
  } catch {
    return false;
  }
}

function checkUnchanged(path: string, expected: Buffer | undefined): void {
  const now = nodeFs().existsSync(path) ? nodeFs().readFileSync(path) : undefined;
  if (now && expected ? now.equals(expected) : now === expected) return;
  throw new Error(`it was ${now ? (expected ? "changed" : "created") : "removed"} by something else meanwhile`);
}

/** False for a file that is itself a mount point, as in a container, or that Windows holds open. */
function rename(from: string, to: string): boolean {
  try {
    nodeFs().renameSync(from, to);
    return true;
  } catch (error) {
    if (["EBUSY", "EXDEV", "EPERM"].includes(codeOf(error) ?? "")) return false;
    throw error;
  }
}

/** It never truncates first, so the old contents still have their room if the disk fills up. */
function overwrite(path: string, bytes: Buffer, old: Buffer): void {
  const fs = nodeFs();
  const fd = fs.openSync(path, "r+");
  const write = (contents: Buffer): void => {
    for (let at = 0; at < contents.length; ) at += fs.writeSync(fd, contents, at, contents.length - at, at);
    fs.ftruncateSync(fd, contents.length);
    fs.fsyncSync(fd);
  };
  try {
    write(bytes);
  } catch (error) {
    write(old);
    throw error;
  } finally {
    fs.closeSync(fd);
  }
}
