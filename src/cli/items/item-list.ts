import { fromBytes } from "../../host/raw-bytes.ts";
import { BEYOND_ASCII, fold } from "../../kit/rows/fold.ts";
import { type Matcher, PART } from "../../kit/rows/matcher.ts";
import { STRIDE } from "../../kit/slices.ts";
import { type Option, OptionReader, type Shortlist } from "../../widgets/choices/options.ts";
import { decodeBytes } from "../encoding.ts";

/** Items as they were read, each with its separator. */
interface Block {
  /** The index of its first item. */
  readonly first: number;
  /** A character for each byte, which takes half the memory that decoded text may. */
  readonly text: string;
  readonly starts: Uint32Array;
  readonly isAscii: boolean;
}

/** Folding is slow, and the strings that it makes of this many items are small enough to be collected soon. */
const FOREIGN_STRIDE = 512;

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
  #count = 0;
  #lastUsed: Block | undefined;
  // Used again and again, since memory outside the heap is freed late.
  #starts = new Uint32Array(0);
  #bytes = Buffer.alloc(0);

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
    this.#blocks.push({ first: this.#count, text, starts: this.#starts.slice(0, count), isAscii });
    this.#count += count;
  }

  override at(index: number): Option<string> | undefined {
    const block = this.#blockOf(index);
    if (!block) return undefined;
    const item = this.#item(block, index - block.first);
    if (block.isAscii || !BEYOND_ASCII.test(item)) return item;
    const bytes = Buffer.from(item, "latin1");
    return { value: fromBytes(bytes), label: this.#decode(bytes) };
  }

  override shortlist(start: number, pattern: RegExp | undefined): Shortlist {
    const block = this.#blockOf(start);
    if (!block || !pattern) return super.shortlist(start, pattern);
    const from = start - block.first;
    const to = Math.min(block.starts.length, from + STRIDE);
    // An item that is not ASCII may match once it is folded.
    const sought = block.isAscii ? pattern : new RegExp(`${pattern.source}|[\\x80-\\xff]`, pattern.flags);
    return { indices: itemsWith(sought, block, from, to).map((row) => block.first + row), end: block.first + to };
  }

  /** Most items can be judged by their bytes, with no decoding. */
  override scores(indices: ArrayLike<number>, matcher: Matcher): number[] {
    if (matcher.ranks) return super.scores(indices, matcher);
    const typed = this.#decode === decodeBytes ? Buffer.from(matcher.query).toString("latin1") : undefined;
    const scores: number[] = [];
    const foreign: { at: number; item: string }[] = [];
    const scoreForeign = (): void => {
      const batch = foreign.splice(0);
      const labels = this.#folded(batch.map(({ item }) => item));
      const { length } = fold(matcher.query);
      batch.forEach(({ at }, place) => {
        const label = labels?.[place];
        if (label !== undefined && !matcher.pattern.test(label)) return;
        const isLonger = label !== undefined && label.length > length;
        scores[at] = isLonger ? PART : (super.scores([indices[at] as number], matcher)[0] as number);
      });
    };
    for (let at = 0; at < indices.length; at++) {
      const index = indices[at] as number;
      const block = this.#blockOf(index) as Block;
      const item = this.#item(block, index - block.first);
      if (typed !== undefined && hasAsPart(item, typed)) scores.push(PART);
      else if (block.isAscii || !BEYOND_ASCII.test(item)) scores.push(matcher.score(item));
      else {
        scores.push(0);
        if (foreign.push({ at, item }) === FOREIGN_STRIDE) scoreForeign();
      }
    }
    if (foreign.length > 0) scoreForeign();
    return scores;
  }

  /** Items are only ever added. */
  override snapshot(): this {
    return this;
  }

  /** Decoding and folding is quicker for many items at once. That fails for items that hold line breaks. */
  #folded(items: readonly string[]): string[] | undefined {
    const joined = items.join("\n");
    if (this.#bytes.length < joined.length) this.#bytes = Buffer.allocUnsafe(2 * joined.length);
    const labels = fold(this.#decode(this.#bytes.subarray(0, this.#bytes.write(joined, "latin1")))).split("\n");
    return labels.length === items.length ? labels : undefined;
  }

  #item({ text, starts }: Block, row: number): string {
    const start = starts[row] as number;
    return text.slice(start, text.indexOf(this.#separator, start));
  }

  #blockOf(index: number): Block | undefined {
    if (index < 0 || index >= this.#count) return undefined;
    const last = this.#lastUsed;
    if (last && index >= last.first && index < last.first + last.starts.length) return last;
    this.#lastUsed = this.#blocks.findLast((block) => block.first <= index);
    return this.#lastUsed;
  }
}

/** Whether an item is sure to hold these bytes and more. Folding may drop other characters, but no ASCII ones. */
function hasAsPart(item: string, bytes: string): boolean {
  const start = item.indexOf(bytes);
  if (start < 0) return false;
  const last = item.length - 1;
  return (start > 0 && item.charCodeAt(0) < 0x80) || (start + bytes.length <= last && item.charCodeAt(last) < 0x80);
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

/** Those of a block's items, from `from` up to `to`, in which a pattern starts to match. */
function itemsWith(pattern: RegExp, { text, starts }: Block, from: number, to: number): number[] {
  const offset = starts[from] as number;
  const part = text.slice(offset, starts[to]);
  const search = new RegExp(pattern, `${pattern.flags}g`);
  const rows: number[] = [];
  for (let row = from; row < to; row++) {
    search.lastIndex = (starts[row] as number) - offset;
    const found = search.exec(part);
    if (!found) break;
    while (row + 1 < to && (starts[row + 1] as number) <= offset + found.index) row++;
    rows.push(row);
  }
  return rows;
}
