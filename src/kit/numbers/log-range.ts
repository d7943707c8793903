import { clamp } from "../../canvas/geometry.ts";
import { decimalsOf, round, shift } from "./decimal.ts";
import { type Direction, isWritten, NumberRange, type RangeOptions } from "./range.ts";

/**
 * The numbers of a log scale that was given no step. Its steps grow with the value, and land on round numbers:
 * 1, 1.1 … 2, 2.2 … 5, 5.5 … 10, 11, as far as its digits allow.
 */
export class LogRange extends NumberRange {
  /** The figures after the first that a step lands on. A range of less than a decade needs more than one. */
  readonly #figures: number;
  readonly #showsAllDigits: boolean;

  /** The range must not include 0. */
  constructor(options: RangeOptions, stops: readonly number[]) {
    const { min = 0, max = 100 } = options;
    const least = Math.min(Math.abs(min), Math.abs(max));
    // A computed bound is rounded, and must not lose its decades by that.
    const finest = isWritten(least) ? [] : [shift(1, decadeOf(least) - 1)];
    const { digits, precision } = new NumberRange(options, [...stops, ...finest]);
    // A range as short as 1 to 3 steps by whole numbers, but takes typed decimals.
    super(precision > digits ? options : { ...options, digits, step: shift(1, -digits) });
    this.#figures = clamp(Math.round(1.3 - Math.log10(Math.abs(Math.log10(max / min)))), 1, 15);
    this.#showsAllDigits = options.digits !== undefined;
  }

  override nextWholeStep(value: number, direction: Direction): number {
    const sign = Math.sign(value);
    const size = Math.abs(value);
    const grows = direction === sign;
    // On the way down from 2 the step is that of the numbers just below it.
    const step = this.#stepAt(grows ? size : size - this.step / 2);
    const [units, stepUnits] = [shift(size, this.digits), shift(step, this.digits)];
    const past = units % stepUnits;
    const target = grows ? units + stepUnits - past : units - (past || stepUnits);
    return clamp(sign * shift(target, -this.digits), this.min, this.max);
  }

  /** The decimals that 0.001 needs would be noise on 1000. */
  override text(value: number): string {
    return this.#showsAllDigits ? super.text(value) : value.toFixed(decimalsOf(round(value, this.precision)));
  }

  #stepAt(size: number): number {
    const decade = decadeOf(size);
    const leading = shift(size, -decade);
    return Math.max(this.step, shift(leading < 2 ? 1 : leading < 5 ? 2 : 5, decade - this.#figures));
  }
}

function decadeOf(size: number): number {
  return Number(size.toExponential().split("e")[1]);
}
