import { clamp } from "../../canvas/geometry.ts";
import { checkNumber, rangeError } from "../../core/checks.ts";
import { decimalsOf, EXACT_DIGITS, exactLimit, MOST_DECIMALS, round, shift } from "./decimal.ts";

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

export type Direction = 1 | -1;

/** Which values a control takes, and where its keys lead. */
export interface Steps {
  /** The nearest value that it takes. */
  fit(value: number): number;
  next(value: number, direction: Direction, fast: boolean): number;
}

/** The numbers that a control can hold, and the exact steps between them. */
export abstract class Numbers implements Steps {
  declare min: number;
  declare max: number;
  declare step: number;
  declare fastStep: number;
  /** Decimals that are always shown. */
  declare digits: number;
  /** The most decimals that a value may have. */
  declare precision: number;
  /** The nearest value that it can hold. */
  abstract fit(value: number): number;
  /** Adds and clamps, so the ends are reached whatever the step. */
  abstract move(value: number, amount: number): number;
  abstract text(value: number): string;

  next(value: number, direction: Direction, fast: boolean): number {
    return this.move(value, direction * (fast ? this.fastStep : this.step));
  }
}

/** Numbers with a fixed count of decimals, between two bounds. */
export class NumberRange extends Numbers {
  /** Any value times this is a whole number that a double holds, so a step needs no decimal text. */
  readonly #factor: number;

  /** `stops` are other values that must be reachable. */
  constructor(options: RangeOptions, stops: readonly number[] = []) {
    super();
    const { min = 0, max = 100, digits } = options;
    checkBounds(min, max);
    checkDigits(digits);
    const fastStep = readStep("fastStep", options.fastStep, digits);
    this.step =
      readStep("step", options.step, digits) ?? Math.max(usualStep(min, max), shift(1, -(digits ?? MOST_DECIMALS)));
    this.digits =
      digits ?? Math.max(...[this.step, fastStep ?? 0, ...[min, max, ...stops].filter(isWritten)].map(decimalsOf));
    this.min = round(min, this.digits, Math.ceil);
    this.max = round(max, this.digits, Math.floor);
    if (this.min > this.max) throw new RangeError(`digits (${this.digits}) leaves no value from ${min} to ${max}`);
    checkExact("min", this.min, this.digits);
    checkExact("max", this.max, this.digits);
    // From -1 to 1 with nothing else said, a typed -0.5 is surely meant, though the keys step by whole numbers.
    const fewWholes = digits === undefined && options.step === undefined && max - min === 2;
    this.precision = fewWholes && Math.abs(max) < exactLimit(3) ? Math.max(2, this.digits) : this.digits;
    this.#factor = shift(1, this.precision);
    this.fastStep = fastStep ?? usualFastStep(this.max - this.min, this.step);
  }

  fit(value: number): number {
    const within = clamp(value, this.min, this.max);
    return Math.round(within * this.#factor) / this.#factor === within ? within + 0 : round(within, this.precision);
  }

  move(value: number, amount: number): number {
    const factor = this.#factor;
    return clamp((Math.round(value * factor) + Math.round(amount * factor)) / factor, this.min, this.max) + 0;
  }

  /** The first value past this one that is a whole number of steps from `min`, or else the end. */
  nextWholeStep(value: number, direction: Direction): number {
    const factor = this.#factor;
    const [units, step] = [Math.round(value * factor), Math.round(this.step * factor)];
    // Each remainder is taken alone, as the distance from `min` may be more than a double holds exactly.
    const past = modulo(modulo(units, step) - modulo(Math.round(this.min * factor), step), step);
    return clamp((direction > 0 ? units + (step - past) : units - (past || step)) / factor, this.min, this.max) + 0;
  }

  text(value: number): string {
    if (this.precision === 0) return String(value);
    return value.toFixed(this.precision === this.digits ? this.digits : Math.max(this.digits, decimalsOf(value)));
  }
}

function modulo(dividend: number, divisor: number): number {
  const remainder = dividend % divisor;
  return remainder < 0 ? remainder + divisor : remainder;
}

export function checkBounds(min: number, max: number): void {
  if (checkNumber("min", min) <= checkNumber("max", max)) return;
  throw new RangeError(`min (${min}) must not be above max (${max})`);
}

export function checkDigits(digits: number | undefined): void {
  if (digits === undefined || (Number.isInteger(digits) && digits >= 0 && digits <= MOST_DECIMALS)) return;
  throw rangeError(`digits must be a whole number from 0 to ${MOST_DECIMALS}`, digits);
}

export function checkExact(option: string, value: number, digits: number): void {
  const limit = exactLimit(digits);
  if (Math.abs(value) <= limit) return;
  const decimals = digits > 0 ? ` with ${digits} decimals` : "";
  throw new RangeError(`${option} (${value}) cannot be held exactly${decimals}: the limit is ±${limit}`);
}

export function readStep(option: string, step: number | undefined, digits: number | undefined): number | undefined {
  if (step === undefined) return undefined;
  if (checkNumber(option, step) <= 0) throw new RangeError(`${option} must be above 0, not ${step}`);
  // A computed step such as 0.1 * 3 is taken for the 0.3 that was meant.
  const tidy = Number.isInteger(step) ? step : Number(step.toPrecision(EXACT_DIGITS));
  if (decimalsOf(tidy) <= (digits ?? MOST_DECIMALS)) return tidy;
  throw new RangeError(`${option} (${step}) has more decimals than digits (${digits ?? MOST_DECIMALS}) can show`);
}

/** A bound that a person wrote sets the digits, where a computed one such as 100 / 3 is rounded. */
export function isWritten(value: number): boolean {
  return Number(value.toPrecision(EXACT_DIGITS)) === value && decimalsOf(value) <= MOST_DECIMALS;
}

export function usualStep(min: number, max: number): number {
  const span = Math.min(max - min, Number.MAX_VALUE);
  const whole = Number.isInteger(min) && Number.isInteger(max);
  if (span === 0 || (whole && span > 1)) return 1;
  return shift(1, Math.round(Math.log10(span)) - 2);
}

export function usualFastStep(span: number, step: number): number {
  return round(Math.max(1, Math.round(span / 10 / step)) * step, decimalsOf(step));
}
