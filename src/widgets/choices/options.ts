import { checkArray, typeError } from "../../core/checks.ts";
import type { Text } from "../../text/spans.ts";
import { widest } from "../../text/width.ts";

/** An option in full. */
export interface Choice<T> {
  readonly value: T;
  /** What is shown. By default, the value. */
  readonly label?: Text;
  /** A note after the label. */
  readonly hint?: Text;
  /** It is shown, but cannot be chosen. */
  readonly disabled?: boolean;
}

/** What there is to choose from. A string or a number is its own value and label. */
// The first half is what `T` is inferred from. The second keeps out objects that have no `value`.
export type Choices<T> = readonly (T | Choice<T>)[] & readonly (string | number | Choice<unknown>)[];

/** How many options are measured for the width that they all get. */
const SAMPLE = 100;

/** Reads an `options` array by index. It is never copied, so a million options cost no more than ten. */
export class OptionReader<T> {
  readonly source: Choices<T>;
  #widths: { label: number; hint: number } | undefined;

  constructor(source: Choices<T>) {
    checkArray("options", source);
    this.source = source;
  }

  get count(): number {
    return this.source.length;
  }

  /** The widest label and hint among the first options and the last. */
  get widths(): { readonly label: number; readonly hint: number } {
    if (!this.#widths) {
      const sample = [...Array(Math.min(SAMPLE, this.count)).keys(), this.count - 1];
      this.#widths = {
        label: widest(sample.map((index) => this.label(index))),
        hint: widest(sample.map((index) => this.hint(index) ?? "")),
      };
    }
    return this.#widths;
  }

  /** `undefined` if there is no such option. */
  value(index: number): T {
    const option = this.#at(index);
    return (typeof option === "object" ? option.value : option) as T;
  }

  label(index: number): Text {
    const option = this.#at(index);
    return typeof option === "object" ? asText(option.label ?? String(option.value)) : String(option ?? "");
  }

  hint(index: number): Text | undefined {
    const option = this.#at(index);
    return typeof option === "object" && option.hint !== undefined ? asText(option.hint ?? "") : undefined;
  }

  disabled(index: number): boolean {
    const option = this.#at(index);
    return typeof option === "object" && Boolean(option.disabled);
  }

  /** The first enabled option with this value, or -1. Among duplicates, `preferred` wins. */
  indexOf(value: T, preferred = -1): number {
    const fits = (index: number): boolean => isSameValue(this.value(index), value) && !this.disabled(index);
    if (preferred >= 0 && preferred < this.count && fits(preferred)) return preferred;
    return this.source.findIndex((_, index) => fits(index));
  }

  #at(index: number): Choice<T> | string | number | undefined {
    const option: unknown = this.source[index];
    if (typeof option === "string" || typeof option === "number") return option;
    if (typeof option === "object" && option !== null && "value" in option) return option as Choice<T>;
    if (index < 0 || index >= this.count) return undefined;
    throw typeError(`options[${index}] must be a string, a number or an object with a value`, option);
  }
}

/** JavaScript callers give numbers as labels too. */
const asText = (text: Text): Text => (typeof text === "string" || Array.isArray(text) ? text : String(text));

/** As a Map compares its keys. */
const isSameValue = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);
