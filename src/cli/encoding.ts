// Bytes to text, for files and pipes as people and Windows save them.

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** Bytes 0x80 to 0x9f. Some versions of Node decode Windows-1252 as Latin-1, which has control codes there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE = 4096;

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

/** UTF-8, except that lines which are not are read as Windows-1252. */
export function decodeBytes(bytes: Buffer): string {
  const { isUtf8 } = process.getBuiltinModule("node:buffer");
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(/[^\n]+/g, (line) => {
    const raw = Buffer.from(line, "latin1");
    if (isUtf8(raw)) return raw.toString();
    return line.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  });
}

/** Decodes bytes as they come, split anywhere. It drops a byte-order mark, and turns CRLF into a line feed. */
export class StreamDecoder {
  #encoding: Encoding | undefined;
  #utf16: InstanceType<typeof TextDecoder> | undefined;
  #bytes: Buffer = Buffer.alloc(0);
  #started = false;
  #afterReturn = false;

  /** The text that is complete so far, or with `last`, all that is left. */
  decode(chunk: Buffer, last = false): string {
    const bytes = this.#bytes.length > 0 ? Buffer.concat([this.#bytes, chunk]) : chunk;
    if (bytes.length >= 2 || last) this.#encoding ??= detectEncoding(bytes);
    let whole = bytes.length;
    let text = "";
    if (this.#encoding === undefined) whole = 0;
    else if (this.#encoding === "utf-8") {
      if (!last) whole -= unfinished(bytes);
      text = decodeBytes(bytes.subarray(0, whole));
    } else {
      this.#utf16 ??= new TextDecoder(this.#encoding);
      text = this.#utf16.decode(bytes, { stream: !last });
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
