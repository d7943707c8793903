/**
 * Decodes UTF-8 that comes in chunks. `TextDecoder` can stream too, but then leaves its fast path,
 * and its strings take twice the memory.
 */
export class Utf8Stream {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The first bytes of a character whose last ones are yet to come. */
  #started: Uint8Array | undefined;

  decode(chunk: Uint8Array | string): string {
    if (typeof chunk === "string") return chunk;
    const key = this.#started ? undefined : shortAscii(chunk);
    if (key !== undefined) return key;
    let bytes = chunk;
    if (this.#started) {
      bytes = new Uint8Array(this.#started.length + chunk.length);
      bytes.set(this.#started);
      bytes.set(chunk, this.#started.length);
    }
    const end = wholeLength(bytes);
    this.#started = end < bytes.length ? Uint8Array.from(bytes.subarray(end)) : undefined;
    this.#decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    return this.#decoder.decode(this.#started ? bytes.subarray(0, end) : bytes);
  }
}

/** A key is a few ASCII bytes, which are read in less time than a call of the decoder takes. */
function shortAscii(bytes: Uint8Array): string | undefined {
  if (bytes.length > 16) return undefined;
  let text = "";
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte >= 0x80) return undefined;
    text += String.fromCharCode(byte);
  }
  return text;
}

function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) break;
    // A lead byte's high bits count the bytes of its character.
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
