// A file's text exactly as it is, line ends included, and the way back to its bytes.
import { decodeBytes, decodeWestern, detectEncoding, encodingNamed, isMostlyUtf8, isUtf8 } from "./encoding.ts";

export interface DecodedFile {
  /** Without a byte-order mark. */
  readonly text: string;
  /** In the file's encoding, with its mark. Throws for a character that the encoding lacks. */
  encode(text: string): Buffer;
}

interface Codec {
  readonly name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const UNICODE: Readonly<Record<string, Codec>> = {
  "utf-8": { name: "UTF-8", decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) },
  "utf-16le": {
    name: "UTF-16",
    decode: (bytes) => bytes.toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le"),
  },
  "utf-16be": {
    name: "UTF-16",
    decode: (bytes) =>
      Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16(),
  },
};

/** Throws if the bytes are not valid in the encoding. */
export function decodeFile(bytes: Buffer, label: string | undefined): DecodedFile {
  const encoding = encodingNamed(label, bytes) ?? detectEncoding(bytes);
  const isGuess = label === undefined && encoding === "utf-8" && !isUtf8(bytes);
  const unicode = isGuess ? undefined : UNICODE[encoding];
  const { text, encode } = unicode
    ? decodeUnicode(bytes, unicode)
    : decodeByLine(bytes, isGuess ? guessedCodec(bytes) : legacyCodec(encoding));
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  return { text: text.slice(mark.length), encode: (edited) => encode(mark + edited) };
}

function decodeUnicode(bytes: Buffer, codec: Codec): DecodedFile {
  const text = codec.decode(bytes);
  if (!codec.encode(text).equals(bytes)) throw new Error(`this is not valid ${codec.name}`);
  return { text, encode: codec.encode };
}

/** Older encodings spell some characters in two ways, and some files mix encodings. So untouched lines keep their bytes. */
function decodeByLine(bytes: Buffer, codec: Codec): DecodedFile {
  const lines = splitLines(bytes.toString("latin1")).map((line) => {
    const original = Buffer.from(line, "latin1");
    return { original, text: codec.decode(original) };
  });
  const encode = (text: string): Buffer => {
    const unused = new Map<string, Buffer[]>();
    for (const line of lines.toReversed()) {
      if (!unused.get(line.text)?.push(line.original)) unused.set(line.text, [line.original]);
    }
    const result = Buffer.concat(splitLines(text).map((line) => unused.get(line)?.pop() ?? codec.encode(line)));
    const isSafe = [...unused].every(([line, originals]) => originals.every((old) => codec.encode(line).equals(old)));
    if (isSafe && codec.decode(result) === text) return result;
    throw new Error(`the changed line cannot be written as ${codec.name} without changing other text on it`);
  };
  return { text: lines.map((line) => line.text).join(""), encode };
}

const splitLines = (text: string): string[] => text.split(/(?<=\n)/);

function guessedCodec(bytes: Buffer): Codec {
  const usual = isMostlyUtf8(bytes.toString("latin1")) ? UNICODE["utf-8"] : undefined;
  return { ...(usual ?? legacyCodec("windows-1252")), decode: decodeBytes };
}

/** Node only decodes these, so the way back is found by decoding every byte and every pair of bytes. */
function legacyCodec(name: string): Codec {
  const decoder = new TextDecoder(name);
  const decodeLeniently = name === "windows-1252" ? decodeWestern : (bytes: Buffer) => decoder.decode(bytes);
  const table = new Map<string, Buffer>();
  const learn = (...sequence: number[]): boolean => {
    const bytes = Buffer.from(sequence);
    const char = decodeLeniently(bytes);
    if (char === "" || char.includes("\ufffd")) return false;
    if (!table.has(char)) table.set(char, bytes);
    return true;
  };
  const bytesOf = (char: string): Buffer => {
    if (table.size === 0) {
      const leadBytes = [...Array(256).keys()].filter((byte) => !learn(byte));
      for (const lead of leadBytes) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
    }
    const bytes = table.get(char);
    if (!bytes) throw new Error(`the file's encoding, ${name}, has no "${char}"`);
    return bytes;
  };
  return {
    name,
    encode: (text) => Buffer.concat(Array.from(text, bytesOf)),
    decode(bytes) {
      const text = decodeLeniently(bytes);
      if (text.includes("\ufffd")) throw new Error(`this is not valid ${name}`);
      return text;
    },
  };
}
