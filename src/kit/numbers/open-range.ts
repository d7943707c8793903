import { clamp } from "../../canvas/geometry.ts";
import { add, decimalsOf, exactLimit, MOST_DECIMALS, round, shift } from "./decimal.ts";
import {
  checkBounds,
  checkDigits,
  checkExact,
  isWritten,
  Numbers,
  type RangeOptions,
  readStep,
  usualFastStep,
  usualStep,
} from "./range.ts";

/** Numbers whose missing bounds are infinite. Without `step` or `digits`, they have any decimals that a double holds. */
export class OpenRange extends Numbers {
  /** The size beyond which values could no longer be told apart. */
  readonly #limit: number;

  constructor(options: RangeOptions) {
    super();
    const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE } = options;
    checkBounds(min, max);
    checkDigits(options.digits);
    const step = readStep("step", options.step, options.digits);
    const fastStep = readStep("fastStep", options.fastStep, options.digits);
    const digits = options.digits ?? (step && digitsFor([step, fastStep ?? 0], [min, max]));
    this.digits = digits ?? 0;
    this.precision = digits ?? Number.POSITIVE_INFINITY;
    this.#limit = digits === undefined ? Number.MAX_VALUE : exactLimit(digits);
    if (digits !== undefined) {
      checkExact("min", Math.max(min, 0), digits);
      checkExact("max", Math.min(max, 0), digits);
    }
    this.min = options.min === undefined ? Number.NEGATIVE_INFINITY : round(min, this.precision, Math.ceil);
    this.max = options.max === undefined ? Number.POSITIVE_INFINITY : round(max, this.precision, Math.floor);
    if (this.min > this.max) throw new RangeError(`digits (${digits}) leaves no value from ${min} to ${max}`);
    this.step = step ?? clamp(usualStep(min, max), shift(1, -(digits ?? MOST_DECIMALS)), 1);
    // Bounds as wide as an integer type's only say "any", and a tenth of that is no use as a step.
    const span = max - min;
    this.fastStep = fastStep ?? (span < 2 ** 31 - 1 ? usualFastStep(span, this.step) : shift(this.step, 1));
  }

  fit(value: number): number {
    return round(clamp(clamp(value, this.min, this.max), -this.#limit, this.#limit), this.precision);
  }

  move(value: number, amount: number): number {
    return this.fit(add(value, amount));
  }

  text(value: number): string {
    return this.digits === 0 ? String(value) : value.toFixed(this.digits);
  }
}

/** Whole steps mean whole numbers, whatever the bounds. */
function digitsFor(steps: readonly number[], bounds: readonly number[]): number {
  return steps.every(Number.isInteger) ? 0 : Math.max(...[...steps, ...bounds.filter(isWritten)].map(decimalsOf));
}
