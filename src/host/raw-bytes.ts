// File names need not be UTF-8. As in Python, a string holds each stray byte as a lone surrogate, U+DC80 to U+DCFF.

const STRAY_BYTE = /([\udc80-\udcff])/u;
/** The bytes of a character of UTF-8, or else one byte that is not ASCII. */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A string from which `toBytes` gives the same bytes back. */
export function fromBytes(bytes: Buffer): string {
  const { isUtf8 } = process.getBuiltinModule("node:buffer");
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(SEQUENCE, (sequence) => {
    const part = Buffer.from(sequence, "latin1");
    return isUtf8(part) ? part.toString() : String.fromCharCode(...Array.from(part, (byte) => 0xdc00 + byte));
  });
}

/** What to hand to the system: the string itself, unless it holds stray bytes. */
export function toBytes(text: string): string | Buffer {
  const parts = text.split(STRAY_BYTE);
  if (parts.length === 1) return text;
  return Buffer.concat(
    parts.map((part, at) => Buffer.from(at % 2 ? [part.charCodeAt(0) - 0xdc00] : Buffer.from(part))),
  );
}
