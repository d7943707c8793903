import { Field } from "../../core/field.ts";
import type { Numbers, RangeOptions } from "../../kit/numbers/range.ts";

/** A field whose range of numbers can be read and changed through its properties. */
export abstract class RangedField<T> extends Field<T> {
  /** @internal */
  protected abstract get range(): Numbers;
  /** @internal Makes the range again, with some of its options changed. */
  protected abstract rescale(changes: RangeOptions): void;

  get min(): number {
    return this.range.min;
  }

  set min(min: number) {
    this.rescale({ min });
  }

  get max(): number {
    return this.range.max;
  }

  set max(max: number) {
    this.rescale({ max });
  }

  get step(): number {
    return this.range.step;
  }

  set step(step: number) {
    this.rescale({ step });
  }

  get fastStep(): number {
    return this.range.fastStep;
  }

  set fastStep(fastStep: number) {
    this.rescale({ fastStep });
  }

  /** The decimals that are always shown. */
  get digits(): number {
    return this.range.digits;
  }

  set digits(digits: number) {
    this.rescale({ digits });
  }

  /** Changes both bounds at once, where one at a time would cross them. */
  setRange(min: number, max: number): void {
    this.rescale({ min, max });
  }

  /** @internal A value's digits as they are shown, without `unit` or `format`: "0.0" at a step of 0.1. */
  plainNumber(value: number): string {
    return this.range.text(value);
  }
}
