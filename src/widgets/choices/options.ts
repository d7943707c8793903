import { checkArray, typeError } from "../../core/checks.ts";
import { checkHotkey, withHotkey } from "../../core/hotkey.ts";
import type { Matcher } from "../../kit/rows/matcher.ts";
import { plainText, type Text } from "../../text/spans.ts";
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
  /** In a `RadioGroup` or a `List`, a character that chooses it: with Alt, or alone if nothing else uses it. */
  readonly hotkey?: string;
}

/** What there is to choose from. A string or a number is its own value and label. */
// The first half is what `T` is inferred from. The second keeps out objects that have no `value`.
export type Choices<T> = readonly (T | Choice<T>)[] & readonly (string | number | Choice<unknown>)[];

export type Option<T> = Choice<T> | string | number;

/** How many options are measured for the width that they all get. */
const SAMPLE = 100;
/** How many options are looked at for hotkeys. */
const HOTKEY_SAMPLE = 1000;

/** Reads an `options` array by index. It is never copied, so a million options cost no more than ten. */
export class OptionReader<T> {
  readonly source: Choices<T>;
  /** By the index of their option. Empty until `readHotkeys`. */
  readonly hotkeys = new Map<number, string>();
  #widths: { label: number; hint: number; count: number } | undefined;

  constructor(source: Choices<T> | readonly Option<T>[]) {
    checkArray("options", source);
    this.source = source as Choices<T>;
  }

  get count(): number {
    return this.source.length;
  }

  /** The widest label and hint among the first options and the last. */
  get widths(): { readonly label: number; readonly hint: number } {
    const { count } = this;
    if (this.#widths?.count !== count) {
      const sample = [...Array(Math.min(SAMPLE, count)).keys(), count - 1];
      this.#widths = {
        // Options that are still arriving must not make the dialog shrink and grow.
        label: Math.max(
          this.#widths?.label ?? 0,
          widest(sample.map((index) => withHotkey(this.label(index), this.hotkeys.get(index)))),
        ),
        hint: widest(sample.map((index) => this.hint(index) ?? "")),
        count,
      };
    }
    return this.#widths;
  }

  readHotkeys(): void {
    for (let index = 0; index < Math.min(HOTKEY_SAMPLE, this.source.length); index++) {
      const hotkey = (this.source[index] as Choice<T> | undefined)?.hotkey;
      if (hotkey !== undefined) this.hotkeys.set(index, checkHotkey(hotkey));
    }
  }

  /** `undefined` if there is no such option. */
  at(index: number): Option<T> | undefined {
    const option: unknown = this.source[index];
    if (typeof option === "string" || typeof option === "number") return option;
    if (typeof option === "object" && option !== null && "value" in option) return option as Choice<T>;
    if (index < 0 || index >= this.count) return undefined;
    throw typeError(`options[${index}] must be a string, a number or an object with a value`, option);
  }

  value(index: number): T {
    return optionValue(this.at(index));
  }

  label(index: number): Text {
    return optionLabel(this.at(index));
  }

  hint(index: number): Text | undefined {
    const option = this.at(index);
    return typeof option === "object" && option.hint !== undefined ? asText(option.hint ?? "") : undefined;
  }

  disabled(index: number): boolean {
    const option = this.at(index);
    return typeof option === "object" && Boolean(option.disabled);
  }

  /** The first enabled option with this value, or -1. Among duplicates, `preferred` wins. */
  indexOf(value: T, preferred = -1): number {
    const fits = (index: number): boolean => isSameValue(this.value(index), value) && !this.disabled(index);
    if (preferred >= 0 && preferred < this.count && fits(preferred)) return preferred;
    for (let index = 0; index < this.count; index++) if (fits(index)) return index;
    return -1;
  }

  /** How well each of these options matches: see `Matcher.score`. The indices must rise. */
  scores(indices: Uint32Array, matcher: Matcher): number[] {
    const scores: number[] = [];
    for (let at = 0; at < indices.length; at++)
      scores.push(matcher.score(plainText(this.label(indices[at] as number))));
    return scores;
  }

  /** The options as they are now, whatever the program then does to its array. */
  snapshot(): OptionReader<T> {
    const copy = new OptionReader<T>([...this.source]);
    if (this.hotkeys.size > 0) copy.readHotkeys();
    return copy;
  }

  /** Present while more options are arriving quickly. It resolves when they pause. */
  get arriving(): Promise<void> | undefined {
    return undefined;
  }
}

export function optionValue<T>(option: Option<T> | undefined): T {
  return (typeof option === "object" ? option.value : option) as T;
}

export function optionLabel(option: Option<unknown> | undefined): Text {
  return typeof option === "object" ? asText(option.label ?? String(option.value)) : String(option ?? "");
}

/** JavaScript callers give numbers as labels too. */
const asText = (text: Text): Text => (typeof text === "string" || Array.isArray(text) ? text : String(text));

/** As a Map compares its keys. */
export const isSameValue = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);
