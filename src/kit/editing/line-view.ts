import type { Canvas } from "../../canvas/canvas.ts";
import { clusterWidth, graphemes, UNITS_PER_CELL } from "../../text/graphemes.ts";
import type { Style } from "../../text/spans.ts";

/** A string, or a `TextBuffer`. */
interface Characters {
  readonly length: number;
  slice(start: number, end: number): string;
}

interface Glyph {
  readonly offset: number;
  readonly shown: string;
  readonly width: number;
}

export interface LineLook {
  /** Shown in place of every character. */
  readonly conceal?: string;
  /** If given, an ellipsis in this style marks each edge that hides some text. */
  readonly edges?: Style;
}

/** Shows one line of edited text, scrolled so that the cursor is in view. The cost does not grow with the text. */
export class LineView {
  /** What is in view, and then the first glyph that is not. */
  #glyphs: Glyph[] = [];

  draw(
    canvas: Canvas,
    { text, cursor }: { text: Characters; cursor: number },
    style: Style,
    look: LineLook = {},
  ): void {
    const { width } = canvas;
    const near = glyphsNear(text, cursor, (width + 8) * UNITS_PER_CELL, look.conceal);
    const indexOf = (offset: number): number => near.findLastIndex((glyph) => glyph.offset <= offset);
    const at = indexOf(cursor);
    const kept = Math.min(indexOf(this.#glyphs[0]?.offset ?? 0), at, firstFitting(near, near.length - 1, width));
    const first = Math.max(kept, firstFitting(near, at, width));

    let [x, caret, end] = [0, 0, first];
    for (let glyph = near[end]; glyph && x + glyph.width <= width; glyph = near[++end]) {
      if (end === at) caret = x;
      x += glyph.width;
    }
    this.#glyphs = near.slice(first, end + 1);
    const shown = near.slice(first, end).map((glyph) => glyph.shown);
    canvas.fill({ x: 0, y: 0, width, height: 1 }, " ", style);
    canvas.text(0, 0, shown.join(""), style);
    if (look.edges) {
      const edge = { ...style, ...look.edges };
      if (first > 0 && caret > 0) canvas.text(0, 0, "…", edge);
      if (end < near.length - 1 && caret < width - 2) canvas.text(width - 1, 0, "…", edge);
    }
    canvas.cursor(caret, 0);
  }

  /** The offset of the character drawn at a column. */
  offsetAt(text: Characters, x: number): number {
    // The click that starts an edit comes before the first draw.
    if (this.#glyphs.length === 0) this.#glyphs = glyphsNear(text, 0, (x + 2) * UNITS_PER_CELL, undefined);
    let right = 0;
    for (const glyph of this.#glyphs) {
      right += glyph.width;
      if (right > x) return Math.min(glyph.offset, text.length);
    }
    return Math.min(this.#glyphs.at(-1)?.offset ?? 0, text.length);
  }
}

/** The clusters within `reach` of the cursor, and then a blank for the cursor to rest on. */
function glyphsNear(text: Characters, cursor: number, reach: number, conceal: string | undefined): Glyph[] {
  let offset = Math.max(0, cursor - reach);
  const glyphs = graphemes(text.slice(offset, cursor + reach)).map((cluster): Glyph => {
    const shown = conceal ?? cluster;
    offset += cluster.length;
    return { offset: offset - cluster.length, shown, width: clusterWidth(shown) };
  });
  glyphs.push({ offset, shown: " ", width: 1 });
  return glyphs;
}

/** The earliest glyph from which all up to and including `last` fit in `width` cells. */
function firstFitting(glyphs: readonly Glyph[], last: number, width: number): number {
  let first = last;
  for (let used = glyphs[last]?.width ?? 0; first > 0; first--) {
    used += glyphs[first - 1]?.width ?? 0;
    if (used > width) break;
  }
  return first;
}
