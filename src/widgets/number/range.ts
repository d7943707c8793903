import { clamp } from "../../canvas/geometry.ts";
import { quote } from "../../text/printable.ts";
import { add, decimalsOf, EXACT_DIGITS, EXACT_LIMIT, MOST_DECIMALS, round, shift } from "./decimal.ts";

export interface RangeOptions {
  /** By default 0. */
  min?: number;
  /** By default 100. */
  max?: number;
  /** By default 1, or about a hundredth of the range if the bounds are fractional or at most 1 apart. */
  step?: number;
  /** By default about a tenth of the range. */
  fastStep?: number;
  /** Decimals shown and returned. By default, as many as the steps and bounds have. */
  digits?: number;
}

/** The numbers that a control can hold, and the exact steps between them. */
export class NumberRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly fastStep: number;
  /** Decimals that are always shown. */
  readonly digits: number;
  /** The most decimals that a value may have. */
  readonly precision: number;

  /** `stops` are other values that must be reachable. */
  constructor(options: RangeOptions, stops: readonly number[] = []) {
    const { min = 0, max = 100, digits } = options;
    checkNumber("min", min);
    checkNumber("max", max);
    if (min > max) throw new RangeError(`min (${min}) must not be above max (${max})`);
    if (digits !== undefined && !(Number.isInteger(digits) && digits >= 0 && digits <= MOST_DECIMALS)) {
      throw new RangeError(`digits must be a whole number from 0 to ${MOST_DECIMALS}, not ${quote(digits)}`);
    }
    const fastStep = readStep("fastStep", options.fastStep, digits);
    this.step =
      readStep("step", options.step, digits) ?? Math.max(usualStep(min, max), shift(1, -(digits ?? MOST_DECIMALS)));
    // A computed bound such as 100 / 3 is rounded, where one that a person wrote sets the digits.
    const written = [min, max, ...stops].filter((value) => Number(value.toPrecision(EXACT_DIGITS)) === value);
    this.digits = digits ?? Math.max(...[this.step, fastStep ?? 0, ...written].map(decimalsOf));
    // From -1 to 1 with nothing else said, a typed -0.5 is surely meant, though the keys step by whole numbers.
    const fewWholes = digits === undefined && options.step === undefined && max - min === 2;
    this.precision = fewWholes ? Math.max(2, this.digits) : this.digits;
    this.min = round(min, this.digits, Math.ceil);
    this.max = round(max, this.digits, Math.floor);
    if (this.min > this.max) throw new RangeError(`digits (${this.digits}) leaves no value from ${min} to ${max}`);
    this.#checkExact("min", this.min);
    this.#checkExact("max", this.max);
    const fastSteps = Math.max(1, Math.round((this.max - this.min) / 10 / this.step));
    this.fastStep = fastStep ?? round(fastSteps * this.step, this.digits);
  }

  /** The nearest value that it can hold. */
  fit(value: number): number {
    return round(clamp(value, this.min, this.max), this.precision);
  }

  /** Adds and clamps, so the ends are reached whatever the step. */
  move(value: number, amount: number): number {
    return clamp(add(value, amount), this.min, this.max);
  }

  /** The nearest value that is a whole number of steps from `min`, or else `max`. */
  snap(value: number): number {
    const stepped = this.fit(this.min + Math.round((value - this.min) / this.step) * this.step);
    return this.max - value <= Math.abs(value - stepped) ? this.max : stepped;
  }

  text(value: number): string {
    return value.toFixed(Math.max(this.digits, decimalsOf(value)));
  }

  /** As in "Enter …". */
  describe(): string {
    return `a ${this.precision === 0 ? "whole " : ""}number from ${this.text(this.min)} to ${this.text(this.max)}`;
  }

  #checkExact(option: string, value: number): void {
    const limit = this.digits === 0 ? Number.MAX_SAFE_INTEGER : shift(EXACT_LIMIT, -this.digits);
    if (Math.abs(value) <= limit && this.digits <= MOST_DECIMALS) return;
    const decimals = this.digits > 0 ? ` with ${this.digits} decimals` : "";
    throw new RangeError(`${option} (${value}) cannot be held exactly${decimals}: the limit is ±${limit}`);
  }
}

export function checkNumber(option: string, value: number): number {
  if (Number.isFinite(value)) return value;
  throw new RangeError(`${option} must be a finite number, not ${quote(value)}`);
}

function readStep(option: string, step: number | undefined, digits: number | undefined): number | undefined {
  if (step === undefined) return undefined;
  if (checkNumber(option, step) <= 0) throw new RangeError(`${option} must be above 0, not ${step}`);
  // A computed step such as 0.1 * 3 is taken for the 0.3 that was meant.
  const tidy = Number.isInteger(step) ? step : Number(step.toPrecision(EXACT_DIGITS));
  if (decimalsOf(tidy) <= (digits ?? MOST_DECIMALS)) return tidy;
  throw new RangeError(`${option} (${step}) has more decimals than digits (${digits ?? MOST_DECIMALS}) can show`);
}

function usualStep(min: number, max: number): number {
  const span = max - min;
  const whole = Number.isInteger(min) && Number.isInteger(max);
  if (span === 0 || (whole && span > 1)) return 1;
  return shift(1, Math.round(Math.log10(span)) - 2);
}
