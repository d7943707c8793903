// The one place that reads a file or standard input.
import type { Readable } from "node:stream";
import { nodeFs, nodeTty } from "../host/node.ts";
import { StreamDecoder } from "./encoding.ts";

const MEGABYTE = 1024 * 1024;
const SIZE_LIMIT = 128 * MEGABYTE;

/** A path as messages show it. */
export const fileName = (path: string): string => (path === "-" ? "standard input" : path);

/** A whole file, or for "-" standard input, with "\n" for its line breaks. `limit` is in bytes. */
export async function readText(path: string, limit = SIZE_LIMIT): Promise<string> {
  const bytes = await readBytes(path, limit);
  if (/^(?:fffe0000|0000feff)$/.test(bytes.toString("hex", 0, 4))) {
    throw new Error(`${fileName(path)} is in UTF-32. Save it as UTF-8`);
  }
  return new StreamDecoder().decode(bytes, true);
}

export async function readBytes(path: string, limit = SIZE_LIMIT): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(path, open(path))) {
    size += chunk.length;
    const most = limit >= MEGABYTE ? `${Math.round(limit / MEGABYTE)} MB` : `${limit} bytes`;
    if (size > limit) throw new Error(`${fileName(path)} is too large: the limit is ${most}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Text in pieces as it arrives, from a source that may never end. It stops when the signal aborts. */
export async function* streamText(path: string, signal: AbortSignal): AsyncGenerator<string> {
  const stream = open(path);
  const decoder = new StreamDecoder();
  signal.addEventListener("abort", () => stream.destroy());
  try {
    for await (const chunk of chunksOf(path, stream)) yield decoder.decode(chunk);
    yield decoder.decode(Buffer.alloc(0), true);
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

/** The system's own words for a failed call: "no such file or directory". */
export function causeOf(error: unknown): string {
  const { errno = 0, code, message } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a folder";
  return process.getBuiltinModule("node:util").getSystemErrorMap().get(errno)?.[1] ?? message;
}

function open(path: string): Readable {
  if (path === "-") {
    if (nodeTty().isatty(0)) throw new Error("Nothing is piped to standard input");
    return process.stdin;
  }
  const fs = nodeFs();
  try {
    const fd = fs.openSync(path, "r");
    // Read as a file, a silent pipe would block a thread, and with it the end of the process.
    if (fs.fstatSync(fd).isFIFO()) return new (process.getBuiltinModule("node:net").Socket)({ fd, writable: false });
    return fs.createReadStream(path, { fd });
  } catch (error) {
    throw unreadable(path, error);
  }
}

async function* chunksOf(path: string, stream: Readable): AsyncGenerator<Buffer> {
  try {
    yield* stream;
  } catch (error) {
    throw unreadable(path, error);
  }
}

function unreadable(path: string, cause: unknown): Error {
  return new Error(`Cannot read ${fileName(path) || '""'}: ${causeOf(cause)}`, { cause });
}
