// Which options an answer in plain mode means.
import type { Texts } from "../../core/texts/index.ts";
import { plainText, type Text } from "../../text/spans.ts";
import { fold } from "./fold.ts";

export interface PlainOptions {
  readonly count: number;
  label(index: number): Text;
  value?(index: number): unknown;
  hint?(index: number): Text | undefined;
  hotkey?(index: number): string | undefined;
  disabled?(index: number): boolean;
}

/** What an answer means, or why it is refused, or `undefined` if it names nothing. */
export type Reading<Meaning = number[]> = Meaning | string | undefined;

const DIGITS = /^\d+$/;

/** Reads an answer as an option's number, label, value or hotkey, or as the start of just one label. */
export class AnswerReader {
  readonly #options: PlainOptions;
  readonly #texts: Texts;
  readonly #isGiven: boolean;

  /** A person answers to a numbered list. Whoever gave an answer beforehand saw none, so there a value comes first. */
  constructor(options: PlainOptions, texts: Texts, isGiven = false) {
    this.#options = options;
    this.#texts = texts;
    this.#isGiven = isGiven;
  }

  one(answer: string): Reading<[number]> {
    const index = this.#isGiven
      ? (this.#named(answer) ?? this.#numbered(answer))
      : (this.#numbered(answer) ?? this.#named(answer));
    return this.#take(index ?? this.#onlyStart(answer));
  }

  /** Takes only a whole label, value or hotkey. */
  whole(answer: string): Reading<[number]> {
    return this.#take(this.#named(answer));
  }

  /** Takes several with commas between, ranges of numbers, and the words for all and none. */
  many(answer: string): Reading {
    const { count } = this.#options;
    if (this.#named(answer) !== undefined) return this.one(answer);
    if (fold(answer) === fold(this.#texts.multiSelectAll)) return this.#enabled(0, count - 1);
    if (fold(answer) === fold(this.#texts.multiSelectNone)) return [];
    const readings = splitAnswer(answer).map((part) => {
      const [first, last] = (/^(\d+)-(\d+)$/.exec(part)?.slice(1) ?? []).map((end) => this.#numbered(end));
      return first !== undefined && last !== undefined && first <= last ? this.#enabled(first, last) : this.one(part);
    });
    if (readings.length > 0 && readings.every((reading) => typeof reading === "object")) return readings.flat();
    return readings.find((reading) => typeof reading === "string");
  }

  #take(index: number | undefined): Reading<[number]> {
    if (index === undefined) return undefined;
    return this.#options.disabled?.(index) ? this.#texts.listPlainNotAvailable(this.#label(index)) : [index];
  }

  #numbered(answer: string): number | undefined {
    if (!DIGITS.test(answer) || Number(answer) < 1 || Number(answer) > this.#options.count) return undefined;
    // Among the options 2, 4 and 8, a flag's 3 is a mistake, and not the third.
    const isNumeric = (index: number): boolean => DIGITS.test(this.#label(index)) || DIGITS.test(this.#value(index));
    return this.#isGiven && this.#find(isNumeric) !== undefined ? undefined : Number(answer) - 1;
  }

  #named(answer: string): number | undefined {
    const label = (index: number): string => this.#label(index);
    const value = (index: number): string => this.#value(index);
    const hotkey = (index: number): string => this.#options.hotkey?.(index) ?? "";
    for (const name of this.#isGiven ? [value, label] : [label, hotkey, value]) {
      const folded = fold(answer);
      const found = this.#find((at) => name(at) === answer) ?? this.#find((at) => fold(name(at)) === folded);
      if (found !== undefined && folded !== "") return found;
    }
    return undefined;
  }

  #onlyStart(answer: string): number | undefined {
    const start = fold(answer);
    if (start === "" || DIGITS.test(answer)) return undefined;
    const starts = (index: number): boolean => fold(this.#label(index)).startsWith(start);
    const first = this.#find(starts);
    return this.#find((index) => index !== first && starts(index)) === undefined ? first : undefined;
  }

  /** The first enabled option that fits, or else the first disabled one. */
  #find(fits: (index: number) => boolean): number | undefined {
    let disabled: number | undefined;
    for (let index = 0; index < this.#options.count; index++) {
      if (!fits(index)) continue;
      if (!this.#options.disabled?.(index)) return index;
      disabled ??= index;
    }
    return disabled;
  }

  #enabled(first: number, last: number): number[] {
    return Array.from({ length: last - first + 1 }, (_, at) => first + at).filter(
      (index) => !this.#options.disabled?.(index),
    );
  }

  #label(index: number): string {
    return plainText(this.#options.label(index));
  }

  #value(index: number): string {
    return spellingOf(this.#options.value?.(index));
  }
}

/** A value as it would be typed. Empty for an object, which cannot be. */
export function spellingOf(value: unknown): string {
  return value === undefined || Object(value) === value ? "" : String(value);
}

/** Commas part the items of an answer, and so do spaces if it has only numbers. */
export function splitAnswer(answer: string): string[] {
  return answer.split(/^[\d\s,-]+$/.test(answer) ? /[\s,]+/ : /\s*,\s*/).filter(Boolean);
}
