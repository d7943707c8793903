// The one place that reads a file or standard input.
import type { Readable } from "node:stream";
import { nodeFs, nodeTty } from "../host/node.ts";
import { StreamDecoder } from "./encoding.ts";
import { causeOf } from "./output.ts";

const MEGABYTE = 1024 * 1024;
const SIZE_LIMIT = 128 * MEGABYTE;
/** In a stream, a line that grows longer than this is broken. */
const LONGEST_LINE = 10_000;

/** A path as messages show it. */
export const fileName = (path: string): string => (path === "-" ? "standard input" : path);

/** A whole file, or for "-" standard input, with "\n" for its line breaks. */
export async function readText(path: string): Promise<string> {
  return textOf(await readBytes(path), path);
}

export function textOf(bytes: Buffer, path: string): string {
  if (/^(?:fffe0000|0000feff)$/.test(bytes.toString("hex", 0, 4))) {
    throw new Error(`${fileName(path)} is in UTF-32. Save it as UTF-8`);
  }
  return new StreamDecoder().decode(bytes, true);
}

/** `limit` is in bytes. */
export async function readBytes(path: string, limit = SIZE_LIMIT): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of chunksOf(path, open(path), limit)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Standard input as it arrives, in pieces that hold whole lines. It fails when the signal aborts. */
export function streamLines(signal: AbortSignal, limit = SIZE_LIMIT): AsyncGenerator<string> {
  // Opened at once, so that a missing pipe is told before any dialog shows.
  const stream = open("-");
  signal.addEventListener("abort", () => stream.destroy());
  return wholeLines(chunksOf("-", stream, limit));
}

function open(path: string): Readable {
  if (path === "-") {
    if (nodeTty().isatty(0)) throw new Error("Standard input is the terminal, where a pipe or a file is needed");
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

async function* chunksOf(path: string, stream: Readable, limit: number): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    for await (const chunk of stream) {
      size += chunk.length;
      if (size > limit) break;
      yield chunk;
    }
  } catch (error) {
    throw unreadable(path, error);
  }
  if (size > limit) throw new Error(`${fileName(path)} is too large: the limit is ${limit / MEGABYTE} MB`);
}

async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const decoder = new StreamDecoder();
  let rest = "";
  for await (const chunk of chunks) {
    let text = rest + decoder.decode(chunk);
    if (text.length - text.lastIndexOf("\n") > LONGEST_LINE) text += "\n";
    const end = text.lastIndexOf("\n") + 1;
    rest = text.slice(end);
    if (end > 0) yield text.slice(0, end);
    // A fast writer must leave time for keys and frames.
    await new Promise(setImmediate);
  }
  rest += decoder.decode(Buffer.alloc(0), true);
  if (rest) yield rest;
}

export function unreadable(path: string, cause: unknown): Error {
  return new Error(`Cannot read ${fileName(path) || '""'}: ${causeOf(cause)}`, { cause });
}
