// Editing entries that are whole lines: YAML's block style, and TOML's arrays of tables.
import { lineBreakOf, lineStart, previousLineEnd } from "./lines.ts";
import { applySplices, insertion, type Splice } from "./source.ts";

/** Each is the start of a line. */
export interface Block {
  /** Of the comments directly above it, or else the same as `start`. */
  readonly top: number;
  readonly start: number;
  readonly end: number;
}

/** A block of the text with the splices inside it, or the lines of a new one. */
export type WantedBlock = { readonly block: Block; readonly splices: readonly Splice[] } | string;

/**
 * A block moves with the comments above it, and what lies between blocks stays where it is. The comments above a
 * removed block stay too. `spacing` goes between a new block and its neighbour, unless the text shows another habit.
 */
export function editBlocks(
  text: string,
  blocks: readonly Block[],
  wanted: readonly WantedBlock[],
  spacing = "",
): Splice[] {
  const kept = new Set(wanted.map((item) => (typeof item === "string" ? undefined : item.block)));
  const places = blocks.filter((block) => kept.has(block));
  const isSpaced = blocks.slice(1).every(({ top }) => emptyLinesAbove(text, top) < top);
  const gap = blocks.length < 2 ? spacing : isSpaced ? lineBreakOf(text) : "";
  const splices: Splice[] = [];
  let filled = 0;
  for (const [at, item] of wanted.entries()) {
    if (typeof item === "string") {
      const previous = places[filled - 1];
      const next = places[0];
      if (previous) splices.push(insertion(previous.end, gap + item));
      else if (next) splices.push(insertion(next.top, item + gap));
      else splices.push(insertion(blocks[0]?.start ?? 0, (at > 0 ? gap : "") + item));
      continue;
    }
    const { block } = item;
    const place = places[filled++] ?? block;
    if (place === block) for (const splice of item.splices) splices.push(splice);
    else
      splices.push({ start: place.top, end: place.end, text: applySplices(text, item.splices, block.top, block.end) });
  }
  let followsKept = false;
  for (const [at, block] of blocks.entries()) {
    const next = blocks[at + 1];
    if (kept.has(block)) followsKept = true;
    else if (block.top < block.start) splices.push({ start: block.start, end: block.end, text: "" });
    else if (followsKept) splices.push(removal(text, block, next));
    else {
      const end = next && emptyLinesAbove(text, next.top) === block.end ? next.top : block.end;
      splices.push({ start: block.start, end, text: "" });
    }
  }
  return splices;
}

/** It takes the empty lines above it along, unless they now set the next block apart. */
function removal(text: string, { start, end }: Block, next: Block | undefined): Splice {
  return { start: next?.top === end ? start : emptyLinesAbove(text, start), end, text: "" };
}

/** Where the empty lines directly above a line start. */
export function emptyLinesAbove(text: string, line: number): number {
  let start = line;
  while (start > 0) {
    const above = lineStart(text, previousLineEnd(text, start));
    if (text.slice(above, start).trim() !== "") break;
    start = above;
  }
  return start;
}
