// Bytes to text, for files and pipes as people and Windows save them.
import { quote } from "../text/printable.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** Bytes 0x80 to 0x9f. Some versions of Node decode Windows-1252 as Latin-1, which has control codes there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** Names that iconv, Python and Windows use, and `TextDecoder` does not know. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  cp932: "shift_jis",
  shiftjis: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  eucjp: "euc-jp",
  euckr: "euc-kr",
  latin1: "windows-1252",
  utf16: "utf-16le",
  utf16le: "utf-16le",
  utf16be: "utf-16be",
};
const SAMPLE = 4096;
/** The bytes of a character of UTF-8, or else one byte that is not ASCII. */
const BEYOND_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** One or two accented letters beside a plain one, or a single letter or common sign. */
const WESTERN_RUN =
  /(?<![\x80-\xff])(?:(?<=[a-z])[\xc0-\xff]{2}|[\xc0-\xff]{2}(?=[a-z])|[\x80\x85\x91-\x97\xa0\xa3\xa7\xa9\xab\xae\xb0\xbb\xc0-\xff])(?![\x80-\xff])/g;

/** What a byte-order mark says, or else where the zero bytes lie. "utf-8" stands for Windows-1252 too. */
export function detectEncoding(bytes: Buffer): Encoding {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe" || mark === "feff") return mark === "fffe" ? "utf-16le" : "utf-16be";
  const pairs = Math.min(bytes.length, SAMPLE) >> 1;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const unit = bytes.readUInt16LE(2 * pair);
    // A line break counts for much: in Greek or Chinese, little else has a zero byte.
    const weight = unit === 0x000a || unit === 0x0a00 ? pairs : 1;
    if (unit !== 0 && unit < 0x100) little += weight;
    else if (unit !== 0 && unit % 0x100 === 0) big += weight;
  }
  if (Math.abs(little - big) <= pairs / 3) return "utf-8";
  return little > big ? "utf-16le" : "utf-16be";
}

/** The standard name for what `--encoding` says. A byte-order mark overrules it, as one flag may serve several files. */
export function encodingNamed(label: string | undefined, bytes: Buffer = Buffer.alloc(0)): string | undefined {
  if (label === undefined) return undefined;
  const named = standardName(label);
  if (bytes.toString("hex", 0, 3) === "efbbbf") return "utf-8";
  return /^(?:fffe|feff)$/.test(bytes.toString("hex", 0, 2)) ? detectEncoding(bytes) : named;
}

function standardName(label: string): string {
  try {
    return new TextDecoder(CODE_PAGES[label.toLowerCase().replace(/[-_]/g, "")] ?? label).encoding;
  } catch {
    throw new Error(`--encoding does not know ${quote(label)}. Try utf-8, utf-16le, windows-1251, gbk or shift_jis`);
  }
}

export function decodeWestern(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, western);
}

const western = (char: string): string => WINDOWS_1252[char.charCodeAt(0) - 0x80] ?? char;

/** UTF-8, except that lines which are not are read as Windows-1252. */
export function decodeBytes(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : bytes.toString("latin1").replace(/[^\n]+/g, decodeLine);
}

/** The first line that is neither UTF-8 nor likely to be Windows-1252: no Western word has four accents in a row. */
export function foreignLine(bytes: Buffer): number | undefined {
  if (isUtf8(bytes) || detectEncoding(bytes) !== "utf-8") return undefined;
  const lines = bytes.toString("latin1").split("\n");
  const at = lines.findIndex(
    (line) => !isMostlyUtf8(line) && /(?=.{0,3}[\xc0-\xff])(?!(.)\1\1)[\x80-\xff]{4}/.test(line),
  );
  return at < 0 ? undefined : at + 1;
}

/** How sure it is that bytes which are not UTF-8 are Windows-1252. */
export type Guess = "likely" | "doubtful";

/** Accents inside words and lone signs, such as € or a dash, are likely. Anything else is doubtful. */
export function guessIn(bytes: Buffer): Guess | undefined {
  if (isUtf8(bytes)) return undefined;
  const lines = bytes.toString("latin1").split("\n");
  const isWestern = (line: string): boolean => !/[\x80-\xff]/.test(line.replace(WESTERN_RUN, ""));
  const strayBytes = (line: string): string => line.replace(BEYOND_ASCII, (run) => (run.length > 1 ? "a" : run));
  return lines.every((line) => isWestern(isMostlyUtf8(line) ? strayBytes(line) : line)) ? "likely" : "doubtful";
}

export function isUtf8(bytes: Buffer): boolean {
  return process.getBuiltinModule("node:buffer").isUtf8(bytes);
}

/** `line` has a character for each byte. */
function decodeLine(line: string): string {
  if (!isMostlyUtf8(line)) return line.replace(/[\x80-\x9f]/g, western);
  return line.replace(BEYOND_ASCII, (run) => (run.length > 1 ? Buffer.from(run, "latin1").toString() : western(run)));
}

/** A stray byte does not make a whole line Windows-1252. */
export function isMostlyUtf8(line: string): boolean {
  const runs = line.match(BEYOND_ASCII) ?? [];
  return runs.filter((run) => run.length === 1).length * 2 < runs.length;
}

/** Decodes bytes as they come, split anywhere. It drops a byte-order mark, and turns CRLF into a line feed. */
export class StreamDecoder {
  readonly #label: string | undefined;
  #encoding: string | undefined;
  #guess: Guess | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #bytes: Buffer = Buffer.alloc(0);
  #started = false;
  #afterReturn = false;

  /** `label` is what `--encoding` says. */
  constructor(label?: string) {
    this.#label = encodingNamed(label);
  }

  /** Set once it has taken some bytes for Windows-1252 only because they are not UTF-8. */
  get guess(): Guess | undefined {
    return this.#guess;
  }

  /** The text that is complete so far, or with `last`, all that is left. */
  decode(chunk: Buffer, last = false): string {
    const bytes = this.#bytes.length > 0 ? Buffer.concat([this.#bytes, chunk]) : chunk;
    if (bytes.length >= 2 || last) this.#encoding ??= encodingNamed(this.#label, bytes) ?? detectEncoding(bytes);
    let whole = bytes.length;
    let text = "";
    if (this.#encoding === undefined) whole = 0;
    else if (this.#encoding === "windows-1252") text = decodeWestern(bytes);
    else if (this.#encoding === "utf-8" && this.#label === undefined) {
      if (!last) whole -= unfinished(bytes);
      if (this.#guess !== "doubtful") this.#guess = guessIn(bytes.subarray(0, whole)) ?? this.#guess;
      text = decodeBytes(bytes.subarray(0, whole));
    } else {
      this.#decoder ??= new TextDecoder(this.#encoding);
      text = this.#decoder.decode(bytes, { stream: !last });
    }
    this.#bytes = bytes.subarray(whole);
    return text === "" ? "" : this.#tidy(text);
  }

  /** A CR at the end of a piece is a line break at once: a writer that ends its lines so may send nothing more for long. */
  #tidy(piece: string): string {
    const dropsFirst = this.#started ? this.#afterReturn && piece[0] === "\n" : piece[0] === "\ufeff";
    this.#started = true;
    this.#afterReturn = piece.endsWith("\r");
    return (dropsFirst ? piece.slice(1) : piece).replace(piece.includes("\n") ? /\r\n|\r$/g : /\r/g, "\n");
  }
}

/** How many bytes at the end may be the start of a UTF-8 character. */
function unfinished(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < Math.clz32(~byte << 24) ? back : 0;
  }
  return 0;
}
