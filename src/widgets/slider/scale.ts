import { clamp } from "../../canvas/geometry.ts";
import { checkBoolean, checkChoice, checkNumber, typeError } from "../../core/checks.ts";
import { LogRange } from "../../kit/numbers/log-range.ts";
import { type Direction, NumberRange, type RangeOptions, type Steps } from "../../kit/numbers/range.ts";

/** A value that fast steps stop at. By default its label is the value. */
export type Mark = number | { readonly value: number; readonly label?: string };

export interface ScaleOptions extends RangeOptions {
  marks?: readonly Mark[];
  /** With "log", equal ratios take equal lengths of the bar. */
  scale?: "linear" | "log";
  /** Allows only `min` plus whole steps, and `max`. A typed number between two of them is refused. */
  snap?: boolean;
}

export type ScaleSettings = ScaleOptions & { origin?: number | undefined };

/** A range laid along a bar: where each value lies, which value lies where, and where the keys lead. */
export class Scale implements Steps {
  readonly options: ScaleSettings;
  readonly range: NumberRange;
  /** Those within the range, in rising order. */
  readonly marks: readonly { readonly value: number; readonly label?: string }[];
  /** The value that the bar fills from. */
  readonly origin: number;
  /** The marks, and an origin between the ends: the values that have a tick, and that draw the mouse in. */
  readonly ticks: readonly number[];
  readonly #log: boolean;
  readonly #snaps: boolean;

  constructor({ min, max, step, fastStep, digits, marks = [], scale = "linear", snap = false, origin }: ScaleSettings) {
    checkChoice("scale", scale, ["linear", "log"]);
    if (!Array.isArray(marks)) throw typeError("marks must be a list", marks);
    const all = marks.map((mark: Mark) => (typeof mark === "object" && mark !== null ? mark : { value: mark }));
    const markValues = all.map((mark) => checkNumber("marks", mark.value));
    this.options = { min, max, step, fastStep, digits, marks, scale, snap, origin };
    this.#log = scale === "log";
    this.#snaps = checkBoolean("snap", snap);
    let range = new NumberRange(this.options, markValues);
    if (this.#log && (min ?? 0) <= 0 && (max ?? 100) >= 0) {
      throw new RangeError(`scale "log" cannot pass through 0, but min is ${range.min} and max is ${range.max}`);
    }
    if (this.#log && step === undefined) range = new LogRange(this.options, markValues);
    this.range = range;
    this.marks = all
      .filter(({ value }) => value >= range.min && value <= range.max)
      .map((mark) => ({ ...mark, value: range.fit(mark.value) }))
      .sort((a, b) => a.value - b.value);
    this.origin = clamp(checkNumber("origin", origin ?? range.min), range.min, range.max);
    const isInside = this.origin > range.min && this.origin < range.max;
    this.ticks = [...this.marks.map((mark) => mark.value), ...(isInside ? [this.origin] : [])];
  }

  /** The one step that every value keeps to, if there is one. */
  get requiredStep(): number | undefined {
    return this.#snaps && !(this.range instanceof LogRange) ? this.range.step : undefined;
  }

  fit(value: number): number {
    return this.#snaps ? this.#nearestStep(value) : this.range.fit(value);
  }

  next(value: number, direction: Direction, fast: boolean): number {
    const { range } = this;
    const keepsToSteps = this.#snaps || range instanceof LogRange;
    const step = keepsToSteps ? range.nextWholeStep(value, direction) : range.next(value, direction, false);
    if (!fast) return step;
    const byTenth = this.#log && this.options.fastStep === undefined;
    let target = byTenth ? this.#tenthAlong(value, direction) : this.fit(range.next(value, direction, true));
    if ((byTenth || this.#snaps) && direction * target < direction * step) target = step;
    // Each mark on the way brings the target nearer.
    for (const mark of this.marks) {
      const stop = this.fit(mark.value);
      if (direction * stop > direction * value && direction * stop < direction * target) target = stop;
    }
    return target;
  }

  /** From 0 at `min` to 1 at `max`. A range of one value is full. */
  fractionOf(value: number): number {
    const { min, max } = this.range;
    if (value >= max) return 1;
    return this.#log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  valueAt(fraction: number): number {
    return this.#nearestStep(this.#exactlyAt(fraction));
  }

  /** Which of a bar's cells a value lies in. */
  cellOf(value: number, cells: number): number {
    return Math.round(this.fractionOf(value) * (cells - 1));
  }

  /** The value for a click on a cell, or a drag past the ends. A tick in that cell draws it in. */
  valueAtCell(cell: number, cells: number): number {
    const isEnd = cell <= 0 || cell >= cells - 1;
    const tick = isEnd ? undefined : this.ticks.find((value) => this.cellOf(value, cells) === cell);
    return tick === undefined ? this.valueAt(cell / Math.max(1, cells - 1)) : this.fit(tick);
  }

  #exactlyAt(fraction: number): number {
    const { min, max } = this.range;
    if (fraction <= 0 || fraction >= 1) return fraction <= 0 ? min : max;
    return this.#log ? min * (max / min) ** fraction : min + fraction * (max - min);
  }

  #nearestStep(value: number): number {
    const { range } = this;
    const fitted = range.fit(value);
    if (fitted === range.max) return fitted;
    const above = range.nextWholeStep(fitted, 1);
    const below = range.nextWholeStep(above, -1);
    return above - value <= value - below ? above : below;
  }

  /** A tenth of the bar further on. From 1 to 1024 that doubles the value, and 128 is as round a number as 130. */
  #tenthAlong(value: number, direction: Direction): number {
    const exact = this.#exactlyAt(this.fractionOf(value) + direction / 10);
    const whole = Math.round(exact);
    const isWhole = this.range instanceof LogRange && Math.abs(exact / whole - 1) < 1e-12;
    return isWhole ? this.fit(whole) : this.#nearestStep(exact);
  }
}
