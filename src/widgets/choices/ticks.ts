import type { OptionReader } from "./options.ts";

/** The ticked options. It keeps their values too, since the program may change its array before it sets it again. */
export class Ticks<T> {
  readonly #values = new Map<number, T>();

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
      ticks.add(index, value);
    }
    return { ticks, missing: [...missing] };
  }

  get count(): number {
    return this.#values.size;
  }

  has(index: number): boolean {
    return this.#values.has(index);
  }

  add(index: number, value: T): void {
    this.#values.set(index, value);
  }

  remove(index: number): void {
    this.#values.delete(index);
  }

  /** In the options' order. */
  indices(): number[] {
    return [...this.#values.keys()].sort((a, b) => a - b);
  }

  values(): T[] {
    return this.indices().map((index) => this.#values.get(index) as T);
  }
}
