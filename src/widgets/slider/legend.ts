import { clamp } from "../../canvas/geometry.ts";
import { textWidth, widest } from "../../text/width.ts";
import type { Scale } from "./scale.ts";

/** A label of the scale, and the cell along the bar where it starts. */
export interface Tick {
  readonly at: number;
  readonly text: string;
}

/** Where along the bar a `format` is tried, to find how wide it gets. */
const SAMPLES = [0, 0.1, 0.33, 0.5, 0.77, 0.99, 1];

/** The texts round a bar. They depend on its scale but not on its value, so a key need not work them out again. */
export class Legend {
  readonly #scale: Scale;
  /** The marks, then the ends: the first to be placed wins. */
  readonly #labels: readonly { readonly value: number; readonly text: string }[];
  readonly labelWidth: number;
  #numberWidth: number;
  #ticks: readonly Tick[] = [];
  #tickCells = -1;
  #upright = false;

  constructor(scale: Scale, textOf: (value: number) => string) {
    const { min, max } = scale.range;
    this.#scale = scale;
    this.#labels = [...scale.marks, { value: min }, { value: max }].map((mark: Scale["marks"][number]) => ({
      value: mark.value,
      text: mark.label ?? textOf(mark.value),
    }));
    this.labelWidth = widest(this.#labels.map((label) => label.text));
    this.#numberWidth = widest(SAMPLES.map((fraction) => textOf(scale.valueAt(fraction))));
  }

  /** The cells to keep for a number. It only ever grows, so the bar keeps still. */
  widthFor(text: string): number {
    this.#numberWidth = Math.max(this.#numberWidth, textWidth(text));
    return this.#numberWidth;
  }

  /** The labels for a bar of some cells, without those that would touch. Beside an upright bar, each takes a row. */
  ticks(cells: number, upright: boolean): readonly Tick[] {
    if (cells === this.#tickCells && upright === this.#upright) return this.#ticks;
    const placed: (Tick & { end: number })[] = [];
    for (const { value, text } of this.#labels) {
      const length = upright ? 1 : textWidth(text);
      const at = clamp(this.#scale.cellOf(value, cells) - ((length - 1) >> 1), 0, cells - length);
      const end = upright ? at : at + length;
      if (length <= cells && placed.every((tick) => tick.end < at || end < tick.at)) placed.push({ at, text, end });
    }
    this.#tickCells = cells;
    this.#upright = upright;
    this.#ticks = placed;
    return placed;
  }
}
