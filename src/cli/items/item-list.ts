import { fromBytes } from "../../host/raw-bytes.ts";
import { BEYOND_ASCII } from "../../kit/rows/fold.ts";
import { type Matcher, PART } from "../../kit/rows/matcher.ts";
import { plainText } from "../../text/spans.ts";
import { type Option, OptionReader } from "../../widgets/choices/options.ts";
import { decodeBytes, isUtf8 } from "../encoding.ts";
import { FoldedItem } from "./folded-item.ts";

/** Items as they were read, each with its separator. */
interface Block {
  /** The index of its first item. */
  readonly first: number;
  /** A character for each byte, which takes half the memory that decoded text may. */
  readonly text: string;
  readonly starts: Uint32Array;
  readonly isAscii: boolean;
  /** Whether it is valid UTF-8, and is to be read as that. */
  readonly isUtf8: boolean;
}

/**
 * The items of a pipe, as a widget's options. They stay in the blocks that they came in: a string for each would take
 * several times the memory, and a filter could not search thousands with one call.
 */
export class ItemList extends OptionReader<string> {
  /** Set by whoever adds the items. */
  burst: Promise<void> | undefined;
  readonly #separator: string;
  readonly #decode: (bytes: Buffer) => string;
  readonly #blocks: Block[] = [];
  readonly #folded = new FoldedItem();
  #count = 0;
  #lastUsed: Block | undefined;
  // Used again and again, since memory outside the heap is freed late.
  #starts = new Uint32Array(0);

  /** `decode` gives the label of an item in another encoding than UTF-8. Its value keeps the bytes. */
  constructor(separator: string, decode = decodeBytes) {
    super([]);
    this.#separator = separator;
    this.#decode = decode;
  }

  override get count(): number {
    return this.#count;
  }

  override get arriving(): Promise<void> | undefined {
    return this.burst;
  }

  /** Adds whole items, and leaves out the empty ones. */
  add(bytes: Buffer): void {
    const separator = this.#separator;
    const read = bytes.toString("latin1");
    const text = read.endsWith(separator) ? read : read + separator;
    if (this.#starts.length < text.length / 2) this.#starts = new Uint32Array(text.length);
    const count = findStarts(text, separator, this.#starts);
    if (count === 0) return;
    const isAscii = process.getBuiltinModule("node:buffer").isAscii(bytes);
    const starts = this.#starts.slice(0, count);
    const isPlain = isAscii || (this.#decode === decodeBytes && isUtf8(bytes));
    this.#blocks.push({ first: this.#count, text, starts, isAscii, isUtf8: isPlain });
    this.#count += count;
  }

  override at(index: number): Option<string> | undefined {
    const block = this.#blockOf(index);
    if (!block) return undefined;
    const row = index - block.first;
    const item = block.text.slice(block.starts[row], this.#endOf(block, row));
    if (block.isAscii || !BEYOND_ASCII.test(item)) return item;
    const bytes = Buffer.from(item, "latin1");
    return block.isUtf8 ? bytes.toString() : { value: fromBytes(bytes), label: this.#decode(bytes) };
  }

  override disabled(): boolean {
    return false;
  }

  /** Most items can be judged by their bytes, with no decoding. */
  override scores(indices: Uint32Array, matcher: Matcher): number[] {
    const scores = new Array<number>(indices.length).fill(0);
    const search = new RegExp(matcher.ranks ? lettersInOrder(matcher.folded, this.#separator) : matcher.pattern, "gi");
    for (let at = 0; at < indices.length; ) {
      const index = indices[at] as number;
      const block = this.#blockOf(index) as Block;
      const { starts } = block;
      const first = index - block.first;
      if (!block.isAscii) {
        scores[at++] = this.#scoreFolded(block, first, matcher);
        continue;
      }
      // Neighbours are searched as one text, so that those which do not match cost next to nothing.
      const end = first + neighboursFrom(indices, at, starts.length - first);
      const offset = starts[first] as number;
      const text = block.text.slice(offset, starts[end]);
      for (let row = first; row < end; row++) {
        search.lastIndex = (starts[row] as number) - offset;
        if (!search.test(text)) break;
        const matchEnd = offset + search.lastIndex;
        while (row + 1 < end && (starts[row + 1] as number) < matchEnd) row++;
        const isPart = !matcher.ranks && this.#endOf(block, row) - (starts[row] as number) > matcher.folded.length;
        scores[at + row - first] = isPart ? PART : this.#score(block.first + row, matcher);
      }
      at += end - first;
    }
    return scores;
  }

  /** Items are only ever added. */
  override snapshot(): this {
    return this;
  }

  #scoreFolded(block: Block, row: number, matcher: Matcher): number {
    const item = this.#folded;
    if (block.isUtf8 && item.read(block.text, block.starts[row] as number, this.#endOf(block, row))) {
      if (!(matcher.ranks ? item.spells(matcher.folded) : item.includes(matcher.folded))) return 0;
      if (!matcher.ranks && item.length > matcher.folded.length) return PART;
    }
    return this.#score(block.first + row, matcher);
  }

  #score(index: number, matcher: Matcher): number {
    return matcher.score(plainText(this.label(index)));
  }

  #endOf({ text, starts }: Block, row: number): number {
    let end = (row + 1 < starts.length ? (starts[row + 1] as number) : text.length) - 1;
    // Empty items may lie between it and the next.
    while (text.charCodeAt(end - 1) === this.#separator.charCodeAt(0)) end--;
    return end;
  }

  #blockOf(index: number): Block | undefined {
    if (index < 0 || index >= this.#count) return undefined;
    const last = this.#lastUsed;
    if (last && index >= last.first && index < last.first + last.starts.length) return last;
    this.#lastUsed = this.#blocks.findLast((block) => block.first <= index);
    return this.#lastUsed;
  }
}

/** How many of these rising indices follow each other without a gap, up to `most`. */
function neighboursFrom(indices: Uint32Array, at: number, most: number): number {
  const first = indices[at] as number;
  const limit = Math.min(most, indices.length - at);
  if (indices[at + limit - 1] === first + limit - 1) return limit;
  let count = 1;
  while (indices[at + count] === first + count) count++;
  return count;
}

/** A pattern for an item that has these letters in order. It starts where an item does, so that a long one is read once. */
function lettersInOrder(letters: string, separator: string): string {
  const code = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const steps = letters.split("").map((letter) => `[^${code(letter)}${code(separator)}]*${code(letter)}`);
  return `(?<![^${code(separator)}])${steps.join("")}`;
}

/** Writes where each item starts, and gives their number. */
function findStarts(text: string, separator: string, starts: Uint32Array): number {
  let count = 0;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf(separator, start);
    if (end > start) starts[count++] = start;
  }
  return count;
}
