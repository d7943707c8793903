import type { Field } from "../../core/field.ts";
import { textsOf } from "../../core/services.ts";
import { add, decimalsOf, exactLimit, MOST_DECIMALS, round, shift } from "../../kit/numbers/decimal.ts";
import { usualStep } from "../../kit/numbers/range.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { typedText } from "../../widgets/number/editor.ts";
import { NumberInput } from "../../widgets/number/number-input.ts";
import { Slider, type SliderOptions } from "../../widgets/slider/slider.ts";
import { longInteger, type Numeral, numberOf, stringify } from "../json-schema/json.ts";
import type { Shape } from "../json-schema/shape.ts";
import { type Answer, blankText, hintedDefault, type Question } from "./question.ts";

/** A wider range is a type's limit, such as that of 32 bits, and no scale that anyone would slide along. */
const WIDEST_SLIDER = 1e9;
const SLIDER_WIDTH = 30;

interface Bound {
  readonly value: number;
  readonly exclusive: boolean;
}

/** A slider that refuses a number between two steps in the schema's terms. */
class SchemaSlider extends Slider {
  override commit(): string | undefined {
    const typed = Number(typedText(this)?.replace(",", "."));
    const error = super.commit();
    const isBetweenSteps =
      this.snap && typed > this.min && typed < this.max && nearestMultiple(typed, this.step) !== typed;
    return error !== undefined && isBetweenSteps ? textsOf(this).schemaMultipleOf(this.step) : error;
  }
}

/** A slider that has no value yet. Using it gives one, even where nothing moves, as with Home at the minimum. */
class UnusedSlider extends SchemaSlider {
  #used = false;

  /** Without a default to show, it shows no number: that would read as its value. */
  constructor(options: SliderOptions) {
    super(options);
    const { format } = this;
    if (options.value !== undefined || !format) return;
    this.format = (value) => (this.#used ? format(value) : format(value).replace(/./g, " "));
  }

  override handle(event: InputEvent): boolean {
    const taken = super.handle(event);
    if (taken && typedText(this) === undefined && !(event.type === "key" && event.key === "escape")) this.#use();
    return taken;
  }

  override commit(): string | undefined {
    const typed = typedText(this) !== undefined;
    const error = super.commit();
    if (typed && error === undefined) this.#use();
    return error;
  }

  protected override changed(): void {
    this.#used = true;
    super.changed();
  }

  #use(): void {
    if (!this.#used) this.changed();
  }
}

/** A number input that may stay empty, and that hands on a whole number which is too long for it. */
export class NumberBox extends NumberInput {
  onOutgrown: ((number: Numeral) => void) | undefined;

  override handle(event: InputEvent): boolean {
    const taken = super.handle(event);
    const long = longInteger(typedText(this) ?? "");
    if (long) this.onOutgrown?.(long);
    return taken;
  }

  override commit(): string | undefined {
    return this.summary() === "" && !typedText(this) ? undefined : super.commit();
  }
}

/** A slider or a number input. `undefined` if neither can hold the range, or the given value as it is. */
export function numberField(question: Question, answer: Answer): Field<number> | undefined {
  const given = answer ?? undefined;
  const value = numberOf(given);
  if (given !== undefined && (!Number.isFinite(value) || longInteger(stringify(given)))) return undefined;
  try {
    const field = build(question.shape, value, blankText(question, answer), numberOf(hintedDefault(question, answer)));
    return value === undefined || field?.value === value ? field : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** `blank` is what to call the lack of a value, if that is allowed, and `hint` the default that stands in for it. */
function build(shape: Shape, value?: number, blank?: string, hint?: number): Field<number> | undefined {
  const low = tightest(shape.numbers("minimum"), shape.numbers("exclusiveMinimum"), 1);
  const high = tightest(shape.numbers("maximum"), shape.numbers("exclusiveMaximum"), -1);
  const multiple = commonMultiple([...shape.numbers("multipleOf"), ...(shape.whole ? [1] : [])]);
  if (value !== undefined && multiple && nearestMultiple(value, multiple) !== value) return undefined;

  if (low && high && high.value - low.value <= WIDEST_SLIDER) {
    const step = multiple ?? usualStep(low.value, high.value);
    // Where any number will do, one that is typed may be finer than a step.
    const written = [value ?? hint ?? 0, low.value, high.value].map(decimalsOf);
    const digits = multiple ? decimalsOf(multiple) : Math.max(decimalsOf(step) + 2, ...written);
    const grain = multiple ?? shift(1, -digits);
    const [min, max] = [inward(low, grain, 1), inward(high, grain, -1)];
    if (Math.max(-min, max) <= exactLimit(digits) && digits <= MOST_DECIMALS) {
      const format = (shown: number): string => shown.toFixed(Math.max(decimalsOf(step), decimalsOf(shown)));
      const snap = shape.numbers("multipleOf").length > 0;
      const options = { min, max, step, digits, snap, value: value ?? hint, format, width: SLIDER_WIDTH };
      return new (blank ? UnusedSlider : SchemaSlider)(options);
    }
  }

  // Without a step, no number is the first past an exclusive bound: the validator turns down the bound itself.
  const [min, max] = ([1, -1] as const).map((direction) => {
    const bound = direction > 0 ? low : high;
    if (!bound || !multiple) return bound?.value;
    return -direction * bound.value > exactLimit(decimalsOf(multiple)) ? undefined : inward(bound, multiple, direction);
  });
  if (blank) return new NumberBox({ min, max, step: multiple, placeholder: blank });
  return new NumberBox({ min, max, step: multiple, value: value ?? nearZero(low, high, multiple ?? 1) });
}

/** Where a number starts if it has no default. */
function nearZero(low: Bound | undefined, high: Bound | undefined, grain: number): number {
  if (low && low.value >= 0) return low.exclusive ? inward(low, grain, 1) : low.value;
  if (high && high.value <= 0) return high.exclusive ? inward(high, grain, -1) : high.value;
  return 0;
}

/** `direction` is 1 for lower bounds and -1 for upper ones. */
function tightest(inclusive: number[], exclusive: number[], direction: 1 | -1): Bound | undefined {
  const bounds = [...exclusive, ...inclusive].map((value, at) => ({ value, exclusive: at < exclusive.length }));
  return bounds.sort((a, b) => (b.value - a.value) * direction)[0];
}

/** The first multiple of `grain` that a bound allows. */
function inward(bound: Bound, grain: number, direction: 1 | -1): number {
  const nearest = nearestMultiple(bound.value, grain);
  const outside = nearest === bound.value ? bound.exclusive : (nearest - bound.value) * direction < 0;
  return outside ? add(nearest, grain * direction) : nearest;
}

function nearestMultiple(value: number, grain: number): number {
  return round(Math.round(value / grain) * grain, decimalsOf(grain));
}

/** The least number that is a multiple of them all. */
function commonMultiple(steps: readonly number[]): number | undefined {
  if (steps.length === 0) return undefined;
  const places = Math.max(...steps.map(decimalsOf));
  const divisor = (a: number, b: number): number => (b > 0 ? divisor(b, a % b) : a);
  const wholes = steps.map((step) => shift(step, places));
  return shift(
    wholes.reduce((a, b) => (a / divisor(a, b)) * b),
    -places,
  );
}
