import { fold } from "../../kit/rows/fold.ts";

/** A mark may change places with one before it, and a dot is dropped after an I. */
const [MARK, DOT_ABOVE] = [/^\p{M}/u, 0x307];
/** Longer items are rare, and are left to `fold`. */
const LONGEST = 4096;
/** No character folds to more units than this for each of its bytes. */
const GROWTH = 6;

/** How a character folds. */
interface Folding {
  readonly units: Uint16Array;
  readonly startsWithMark: boolean;
  readonly endsWithMark: boolean;
}

/** One item at a time, folded straight from its UTF-8. Decoding it and calling `fold` takes several times as long. */
export class FoldedItem {
  length = 0;
  readonly #units = new Uint16Array(LONGEST * GROWTH);
  readonly #foldings = new Map<number, Folding>();
  /** By code point, for those that fold to one unit which is no mark, as most do. Else 0. */
  readonly #simple = new Uint16Array(0x10000);

  /** `bytes` is valid UTF-8, with a character for each byte. False if only `fold` can tell the result. */
  read(bytes: string, start: number, end: number): boolean {
    if (end - start > LONGEST) return false;
    const [units, simple] = [this.#units, this.#simple];
    let length = 0;
    let markEnd = -1;
    for (let at = start; at < end; ) {
      let point = bytes.charCodeAt(at++);
      if (point >= 0x80) {
        const more = point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3;
        point &= 0x3f >> more;
        for (const last = at + more; at < last; ) point = (point << 6) | (bytes.charCodeAt(at++) & 0x3f);
      }
      const unit = point < simple.length ? (simple[point] as number) : 0;
      if (unit !== 0) {
        units[length++] = unit;
        continue;
      }
      const folding = this.#foldings.get(point) ?? this.#learn(point);
      if (point === DOT_ABOVE || (folding.startsWithMark && markEnd === length)) return false;
      for (let next = 0; next < folding.units.length; next++) units[length++] = folding.units[next] as number;
      if (folding.endsWithMark) markEnd = length;
    }
    this.length = length;
    return true;
  }

  /** Whether it has the units of a folded text side by side. */
  includes(text: string): boolean {
    const units = this.#units;
    for (let start = 0; start + text.length <= this.length; start++) {
      let count = 0;
      while (count < text.length && units[start + count] === text.charCodeAt(count)) count++;
      if (count === text.length) return true;
    }
    return false;
  }

  /** Whether it has them in order. */
  spells(text: string): boolean {
    let count = 0;
    for (let at = 0; at < this.length && count < text.length; at++)
      if (this.#units[at] === text.charCodeAt(count)) count++;
    return count === text.length;
  }

  #learn(point: number): Folding {
    const char = String.fromCodePoint(point);
    const folded = fold(char);
    const parts = [...char.normalize("NFKD")];
    const folding = {
      units: Uint16Array.from(folded.split(""), (unit) => unit.charCodeAt(0)),
      startsWithMark: MARK.test(parts[0] as string),
      endsWithMark: MARK.test(parts.at(-1) as string),
    };
    this.#foldings.set(point, folding);
    if (folded.length === 1 && !folding.endsWithMark && point < this.#simple.length)
      this.#simple[point] = folded.charCodeAt(0);
    return folding;
  }
}
