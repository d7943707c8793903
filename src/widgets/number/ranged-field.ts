import { Field } from "../../core/field.ts";
import { decimalsOf } from "../../kit/numbers/decimal.ts";
import type { Numbers, RangeOptions } from "../../kit/numbers/range.ts";
import { editorOf } from "./editor.ts";

/** A field whose range of numbers can be read and changed through its properties. */
export abstract class RangedField<T> extends Field<T> {
  get min(): number {
    return this.#range.min;
  }

  set min(min: number) {
    this.#setOption("min", min);
  }

  get max(): number {
    return this.#range.max;
  }

  set max(max: number) {
    this.#setOption("max", max);
  }

  get step(): number {
    return this.#range.step;
  }

  set step(step: number) {
    this.#setOption("step", step);
  }

  get fastStep(): number {
    return this.#range.fastStep;
  }

  set fastStep(fastStep: number) {
    this.#setOption("fastStep", fastStep);
  }

  /** The decimals that are shown. */
  get digits(): number {
    return Math.max(this.#range.digits, ...this.#numbers.map(decimalsOf));
  }

  set digits(digits: number) {
    this.#setOption("digits", digits);
  }

  /** Changes both bounds at once, where one at a time would cross them. */
  setRange(min: number, max: number): void {
    editorOf(this).model.rescale({ min, max });
  }

  /** A number with the decimals that are shown, but without `unit` or `format`: "0.0" at a step of 0.1. */
  plainNumber(value: number): string {
    return this.#range.text(value);
  }

  get #range(): Numbers {
    return editorOf(this).model.range();
  }

  get #numbers(): number[] {
    return [this.value].flat() as number[];
  }

  /**
   * An option that is given can mean more than its default did: a `step` of 1 allows only whole numbers.
   * Writing back what was read must do no harm, so it is left out where it would fail, or move a bound or the value.
   */
  #setOption(name: keyof RangeOptions, value: number): void {
    const changes = { [name]: value };
    if (value !== this[name] || this.#isHarmless(changes)) editorOf(this).model.rescale(changes);
  }

  #isHarmless(changes: RangeOptions): boolean {
    try {
      const range = editorOf(this).model.rangeWith(changes);
      return range.min === this.min && range.max === this.max && this.#numbers.every((n) => range.fit(n) === n);
    } catch {
      return false;
    }
  }
}
