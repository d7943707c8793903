import type { Rect, Size } from "../canvas/geometry.ts";

/** Where the buttons of a button box go. They fill one column after another. */
export class ButtonGrid {
  readonly #widths: readonly number[];
  readonly #rows: number;
  readonly #columnWidths: number[] = [];
  /** Of the columns alone, with no gaps. */
  readonly #width: number;

  constructor(widths: readonly number[], rows: number) {
    this.#widths = widths;
    this.#rows = rows;
    for (const [index, width] of widths.entries()) {
      const column = Math.floor(index / rows);
      this.#columnWidths[column] = Math.max(this.#columnWidths[column] ?? 0, width);
    }
    this.#width = this.#columnWidths.reduce((sum, width) => sum + width, 0);
  }

  /** The least room that shows every button, with a cell between columns. */
  get size(): Size {
    return { width: this.#width + this.#columnWidths.length - 1, height: this.#rows };
  }

  /** Spreads the buttons over an area as C does, which counts the box as spare room. Where that would overflow, closer. */
  place(area: Rect, border: number): Rect[] {
    const columns = this.#columnWidths.length;
    const spareX = area.width - this.#width;
    const spareY = area.height - this.#rows;
    const share = Math.floor((spareX + 2 * border) / columns) - 1;
    const indent = Math.max(0, (share >> 1) - border);
    const gapX = Math.max(1, Math.min(share + border, widestGap(spareX - indent, columns)));
    const gapY = Math.max(0, Math.min(Math.floor((spareY + 2 * border) / this.#rows), widestGap(spareY, this.#rows)));
    let x = area.x + indent;
    return this.#widths.map((width, index) => {
      const row = index % this.#rows;
      if (row === 0 && index > 0) x += (this.#columnWidths[index / this.#rows - 1] ?? 0) + gapX;
      return { x, y: area.y + row * (1 + gapY), width, height: 1 };
    });
  }
}

function widestGap(spare: number, count: number): number {
  return count > 1 ? Math.floor(spare / (count - 1)) : 0;
}
