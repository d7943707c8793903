import { clamp } from "../../canvas/geometry.ts";
import { textWidth, widest } from "../../text/width.ts";
import type { Scale } from "./scale.ts";

/** A label of the scale, and the cell along the bar where it starts. */
export interface ScaleLabel {
  readonly at: number;
  readonly text: string;
}

/** Where along the bar a `format` is tried, to find how wide it gets. */
const SAMPLES = [0, 0.1, 0.33, 0.5, 0.77, 0.99, 1];

/** With only one space between them, "440 600" reads as one number. */
const LABEL_GAP = 2;

/** The texts round a bar. They depend on its scale but not on its value, so a key need not work them out again. */
export class Legend {
  readonly #scale: Scale;
  /** The marks, then the ends, then the origin: the first to be placed wins. */
  readonly #wanted: readonly { readonly value: number; readonly text: string }[];
  readonly labelWidth: number;
  #numberWidth: number;
  #placed: readonly ScaleLabel[] = [];
  #placedCells = -1;
  #vertical = false;

  constructor(scale: Scale, textOf: (value: number) => string) {
    const { min, max } = scale.range;
    this.#scale = scale;
    const origin = { value: scale.range.fit(scale.origin) };
    this.#wanted = [...scale.marks, { value: min }, { value: max }, origin].map((mark: Scale["marks"][number]) => ({
      value: mark.value,
      text: mark.label ?? textOf(mark.value),
    }));
    this.labelWidth = widest(this.#wanted.map((label) => label.text));
    this.#numberWidth = widest(SAMPLES.map((fraction) => textOf(scale.valueAt(fraction))));
  }

  /** The cells to keep for a number. It only ever grows, so the bar keeps still. */
  widthFor(text: string): number {
    this.#numberWidth = Math.max(this.#numberWidth, textWidth(text));
    return this.#numberWidth;
  }

  /** The labels for a bar of some cells, without those that would run together. Beside a vertical bar, each takes a row. */
  labels(cells: number, vertical: boolean): readonly ScaleLabel[] {
    if (cells === this.#placedCells && vertical === this.#vertical) return this.#placed;
    const placed: (ScaleLabel & { end: number })[] = [];
    for (const { value, text } of this.#wanted) {
      const length = vertical ? 1 : textWidth(text);
      const at = clamp(this.#scale.cellOf(value, cells) - ((length - 1) >> 1), 0, cells - length);
      const end = vertical ? at + 1 : at + length + LABEL_GAP;
      if (length <= cells && placed.every((other) => other.end <= at || end <= other.at))
        placed.push({ at, text, end });
    }
    this.#placedCells = cells;
    this.#vertical = vertical;
    this.#placed = placed;
    return placed;
  }
}
