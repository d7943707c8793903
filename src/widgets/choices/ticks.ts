import { locate } from "./locate.ts";
import { type Option, type OptionReader, optionValue } from "./options.ts";

/** The ticked options. It keeps them, and not only their indices, since the program may change its array in place. */
export class Ticks<T> {
  readonly #options = new Map<number, Option<T>>();

  /** Ticks the options that have these values, one for each time a value is given. `missing` are those that none has. */
  static of<T>(values: readonly T[], options: OptionReader<T>): { ticks: Ticks<T>; missing: T[] } {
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

  get count(): number {
    return this.#options.size;
  }

  has(index: number): boolean {
    return this.#options.has(index);
  }

  add(index: number, options: OptionReader<T>): void {
    this.#options.set(index, options.at(index) as Option<T>);
  }

  remove(index: number): void {
    this.#options.delete(index);
  }

  /** The ticks of those options that are among some new ones. */
  movedTo(options: OptionReader<T>): Ticks<T> {
    const ticks = new Ticks<T>();
    for (const index of locate([...this.#options], options)) if (index >= 0) ticks.add(index, options);
    return ticks;
  }

  /** In the options' order. */
  indices(): number[] {
    return [...this.#options.keys()].sort((a, b) => a - b);
  }

  options(): Option<T>[] {
    return this.indices().map((index) => this.#options.get(index) as Option<T>);
  }

  values(): T[] {
    return this.options().map(optionValue);
  }
}
