import { checkChoice, checkNumber, typeError } from "../../core/checks.ts";
import { NumberRange, type RangeOptions } from "../../kit/numbers/range.ts";

/** A value that fast steps stop at. By default its label is the value. */
export type Mark = number | { readonly value: number; readonly label?: string };

export interface ScaleOptions extends RangeOptions {
  marks?: readonly Mark[];
  /** With "log", equal ratios take equal lengths of the bar. */
  scale?: "linear" | "log";
}

/** A range laid along a bar: where each value lies, and which value lies where. */
export class Scale {
  readonly options: ScaleOptions;
  readonly range: NumberRange;
  /** Those within the range, in rising order. */
  readonly marks: readonly { readonly value: number; readonly label?: string }[];
  readonly #log: boolean;

  constructor({ min, max, step, fastStep, digits, marks = [], scale = "linear" }: ScaleOptions) {
    checkChoice("scale", scale, ["linear", "log"]);
    if (!Array.isArray(marks)) throw typeError("marks must be a list", marks);
    const all = marks.map((mark: Mark) => (typeof mark === "object" && mark !== null ? mark : { value: mark }));
    this.options = { min, max, step, fastStep, digits, marks, scale };
    const range = new NumberRange(
      this.options,
      all.map((mark) => checkNumber("marks", mark.value)),
    );
    this.range = range;
    this.#log = scale === "log";
    if (this.#log && range.min <= 0 && range.max >= 0) {
      throw new RangeError(`scale "log" cannot pass through 0, but min is ${range.min} and max is ${range.max}`);
    }
    this.marks = all
      .filter(({ value }) => value >= range.min && value <= range.max)
      .map((mark) => ({ ...mark, value: range.fit(mark.value) }))
      .sort((a, b) => a.value - b.value);
  }

  /** From 0 at `min` to 1 at `max`. A range of one value is full. */
  fractionOf(value: number): number {
    const { min, max } = this.range;
    if (value >= max) return 1;
    return this.#log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  valueAt(fraction: number): number {
    const { min, max } = this.range;
    if (fraction <= 0 || fraction >= 1) return fraction <= 0 ? min : max;
    return this.range.snap(this.#log ? min * (max / min) ** fraction : min + fraction * (max - min));
  }

  /** Which of a bar's cells a value lies in. */
  cellOf(value: number, cells: number): number {
    return Math.round(this.fractionOf(value) * (cells - 1));
  }

  /** The value for a click on a cell, or a drag past the ends. A mark in that cell draws it in. */
  valueAtCell(cell: number, cells: number): number {
    const isEnd = cell <= 0 || cell >= cells - 1;
    const mark = isEnd ? undefined : this.marks.find(({ value }) => this.cellOf(value, cells) === cell);
    return mark?.value ?? this.valueAt(cell / Math.max(1, cells - 1));
  }

  /** Where a fast step leads: no further than the next mark. */
  leap(value: number, direction: 1 | -1): number {
    const { range } = this;
    let target = range.move(value, direction * range.fastStep);
    if (this.#log && this.options.fastStep === undefined) {
      const along = this.valueAt(this.fractionOf(value) + direction / 10);
      const step = range.move(value, direction * range.step);
      target = direction > 0 ? Math.max(along, step) : Math.min(along, step);
    }
    // Each mark on the way brings the target nearer.
    for (const { value: mark } of this.marks)
      if (direction * mark > direction * value && direction * mark < direction * target) target = mark;
    return target;
  }
}
