// The one place that reads a file or standard input.
import type { Readable } from "node:stream";
import { nodeFs, nodeTty } from "../host/node.ts";
import { detectEncoding, type Guess, guessIn, StreamDecoder } from "./encoding.ts";
import { causeOf, report } from "./output.ts";

const MEGABYTE = 1024 * 1024;
const SIZE_LIMIT = 128 * MEGABYTE;
/** In a stream, a line that grows longer than this is broken. */
const LONGEST_LINE = 10_000;

/** A path as messages show it. */
export const fileName = (path: string): string => (path === "-" ? "standard input" : path);

export interface ReadOptions {
  /** What `--encoding` says. */
  readonly encoding?: string | undefined;
  /** Told of every guess at the encoding, in place of standard error. */
  readonly warn?: (message: string) => void;
}

/** A whole file, or for "-" standard input, with "\n" for its line breaks. */
export async function readText(path: string, options: ReadOptions = {}): Promise<string> {
  return textOf(await readBytes(path), path, options);
}

export function textOf(bytes: Buffer, path: string, options: ReadOptions = {}): string {
  checkEncoding(bytes, path, options);
  return new StreamDecoder(options.encoding).decode(bytes, true);
}

/** Refuses UTF-32, and reports a guess. */
export function checkEncoding(bytes: Buffer, path: string, options: ReadOptions): void {
  if (/^(?:fffe0000|0000feff)$/.test(bytes.toString("hex", 0, 4))) {
    throw new Error(`${fileName(path)} is in UTF-32. Save it as UTF-8`);
  }
  if (options.encoding === undefined && detectEncoding(bytes) === "utf-8") reportGuess(guessIn(bytes), path, options);
}

/** A likely guess is told to a person, but not to a script, which may take any message for a failure. */
function reportGuess(guess: Guess | undefined, path: string, { warn }: ReadOptions): void {
  if (!guess || (guess === "likely" && !warn && !nodeTty().isatty(2))) return;
  const advice = "If that is wrong, name the encoding with --encoding";
  (warn ?? report)(`${fileName(path)} is not UTF-8, so Windows-1252 is a guess. ${advice}`);
}

/** `limit` is in bytes. */
export async function readBytes(path: string, limit = SIZE_LIMIT): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of chunksOf(path, open(path), limit)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Standard input as it arrives, in pieces that hold whole lines. It fails when the signal aborts. */
export function streamLines(
  signal: AbortSignal,
  limit = SIZE_LIMIT,
  options: ReadOptions = {},
): AsyncGenerator<string> {
  const decoder = inputDecoder(options);
  // Opened at once, so that a missing pipe is told before any dialog shows.
  const stream = open("-");
  signal.addEventListener("abort", () => stream.destroy());
  return wholeLines(chunksOf("-", stream, limit), decoder);
}

/** For standard input. A guess is reported at the end, as it would otherwise be written across the dialog. */
export function inputDecoder(options: ReadOptions): StreamDecoder {
  const decoder = new StreamDecoder(options.encoding);
  process.once("exit", () => reportGuess(decoder.guess, "-", options));
  return decoder;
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

async function* wholeLines(chunks: AsyncIterable<Buffer>, decoder: StreamDecoder): AsyncGenerator<string> {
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
