import type { Stats } from "node:fs";

const fs = process.getBuiltinModule("node:fs");
const path = process.getBuiltinModule("node:path");

/** A file holds a checksum of the rest, one byte for `isSettled`, and the bytecode. */
const CHECKSUM_BYTES = 4;
const WRITABLE_BY_OTHERS = 0o022;

export interface CacheEntry {
  readonly bytecode: Buffer;
  /** Whether it was taken from a run that got as far as waiting. */
  readonly isSettled: boolean;
}

/** The user's folder of bytecode. Nothing here throws: the command works the same without it. */
export class CacheFolder {
  readonly #path: string;

  private constructor(folder: string) {
    this.#path = folder;
  }

  /** Makes the folder if need be. There is none if the cache is turned off, or could not be kept private. */
  static find(): CacheFolder | undefined {
    if (process.env.NODE_DISABLE_COMPILE_CACHE || process.versions.bun || process.versions.deno) return undefined;
    try {
      const root = cacheRoot();
      if (!root || !path.isAbsolute(root)) return undefined;
      const folder = path.join(root, "detent");
      if (!fs.existsSync(folder)) [root, folder].forEach(makeOwnFolder);
      return isPrivate(fs.statSync(folder)) ? new CacheFolder(folder) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Nothing, unless the entry is whole and was made from this source by this version of Node. */
  read(name: string, source: Buffer): CacheEntry | undefined {
    let fd: number | undefined;
    try {
      fd = fs.openSync(this.#path + path.sep + name, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
      const stats = fs.fstatSync(fd);
      if (!stats.isFile() || !isPrivate(stats)) return undefined;
      const file = fs.readFileSync(fd);
      const body = file.subarray(CHECKSUM_BYTES);
      if (file.readUInt32LE() !== checksum(source, body)) return undefined;
      return { isSettled: body[0] === 1, bytecode: body.subarray(1) };
    } catch {
      return undefined;
    } finally {
      if (fd !== undefined) fs.closeSync(fd);
    }
  }

  /** Through a rename, so that a command which starts meanwhile sees the old entry or the new one. */
  write(name: string, source: Buffer, { bytecode, isSettled }: CacheEntry): void {
    const file = Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), Buffer.of(Number(isSettled)), bytecode]);
    const target = this.#path + path.sep + name;
    const temporary = `${target}.${process.pid}.tmp`;
    try {
      file.writeUInt32LE(checksum(source, file.subarray(CHECKSUM_BYTES)));
      fs.writeFileSync(temporary, file, { mode: 0o600, flag: "wx" });
      fs.renameSync(temporary, target);
    } catch {
      fs.rm(temporary, () => {});
    }
  }
}

function cacheRoot(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === "win32") return LOCALAPPDATA;
  return HOME && path.join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
}

/** Only inside a folder of the user's own: under `sudo`, the home folder may still be someone else's. */
function makeOwnFolder(folder: string): void {
  if (!fs.existsSync(folder) && isOwn(fs.statSync(path.dirname(folder)))) {
    fs.mkdirSync(folder, { mode: 0o700, recursive: true });
  }
}

// Windows reports no owners. There, the user's application data is private as a whole.
const isOwn = ({ uid }: Stats): boolean => !process.geteuid || uid === process.geteuid();
const isPrivate = (stats: Stats): boolean => !process.geteuid || (isOwn(stats) && !(stats.mode & WRITABLE_BY_OTHERS));

/** V8 itself compares only the source's length, and crashes on damaged bytecode. */
function checksum(source: Buffer, body: Buffer): number {
  const { crc32 } = process.getBuiltinModule("node:zlib");
  return crc32(body, crc32(source, crc32(`${process.version} ${process.arch}`)));
}
