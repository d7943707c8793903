import { atOnce } from "../../kit/slices.ts";
import { locate } from "./locate.ts";
import { isSameValue, type Option, type OptionReader, optionValue } from "./options.ts";

const PAGE = 1024;

/** The ticked options. It keeps them, and not only their indices, since the program may change its array in place. */
export class Ticks<T> {
  count = 0;
  /** By index, so that a million ticks need no sorting, and in pages, so that a few need little room. */
  #pages: (Option<T> | undefined)[][] = [];

  /** Ticks the options that have these values, one for each time a value is given. `missing` are those that none has. */
  static of<T>(values: readonly T[], options: OptionReader<T>): { ticks: Ticks<T>; missing: T[] } {
    // Values most often come in the options' order, and then need no hashing, which is slow for many.
    const inOrder = new Ticks<T>();
    for (let index = 0; index < options.count && inOrder.count < values.length; index++)
      if (isSameValue(options.value(index), values[inOrder.count])) inOrder.add(index, options);
    if (inOrder.count === values.length) return { ticks: inOrder, missing: [] };

    const ticks = new Ticks<T>();
    const wanted = new Map<T, number>();
    for (const value of values) wanted.set(value, (wanted.get(value) ?? 0) + 1);
    const missing = new Set(values);
    for (let index = 0; index < options.count && ticks.count < values.length; index++) {
      const value = options.value(index);
      const left = wanted.get(value);
      if (!left) continue;
      wanted.set(value, left - 1);
      missing.delete(value);
      ticks.add(index, options);
    }
    return { ticks, missing: [...missing] };
  }

  has(index: number): boolean {
    return this.#pages[Math.floor(index / PAGE)]?.[index % PAGE] !== undefined;
  }

  add(index: number, options: OptionReader<T>): void {
    this.#set(index, options.at(index));
  }

  remove(index: number): void {
    this.#set(index, undefined);
  }

  copy(): Ticks<T> {
    const copy = new Ticks<T>();
    copy.count = this.count;
    copy.#pages = this.#pages.map((page) => page.slice());
    return copy;
  }

  /** The ticks of those options that are among some new ones. */
  movedTo(options: OptionReader<T>): Ticks<T> {
    const ticks = new Ticks<T>();
    const places = atOnce(locate(this.options(), options, this.indices()));
    for (const index of places) if (index >= 0) ticks.add(index, options);
    return ticks;
  }

  indices(): number[] {
    return this.#map((_, index) => index);
  }

  options(): Option<T>[] {
    return this.#map((option) => option);
  }

  values(): T[] {
    return this.#map(optionValue);
  }

  #set(index: number, option: Option<T> | undefined): void {
    this.count += Number(option !== undefined) - Number(this.has(index));
    const page = Math.floor(index / PAGE);
    this.#pages[page] ??= new Array(PAGE);
    this.#pages[page][index % PAGE] = option;
  }

  /** In the options' order. */
  #map<Result>(read: (option: Option<T>, index: number) => Result): Result[] {
    const results = new Array<Result>(this.count);
    let next = 0;
    this.#pages.forEach((options, page) => {
      for (let at = 0; at < PAGE; at++) {
        const option = options[at];
        if (option !== undefined) results[next++] = read(option, page * PAGE + at);
      }
    });
    return results;
  }
}
