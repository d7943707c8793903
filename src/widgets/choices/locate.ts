// Finding options again after the program has replaced them, so that ticks and the cursor stay with theirs.
import { plainText } from "../../text/spans.ts";
import { isSameValue, type Option, type OptionReader, optionLabel, optionValue } from "./options.ts";

/** An option, and the index that it had. */
export type Placed<T> = readonly [index: number, option: Option<T>];

/** Where each option is now, or -1. No two get the same place. */
export function locate<T>(wanted: readonly Placed<T>[], options: OptionReader<T>): number[] {
  const places = wanted.map(([index, option]) => (isSameOption(option, options.at(index)) ? index : -1));
  const taken = new Set(places);
  const search = (keyOf: (option: Option<T>) => unknown, fits: (a: Option<T>, b: Option<T>) => boolean): void => {
    const lost = new Map<unknown, number[]>();
    for (let at = wanted.length - 1; at >= 0; at--) {
      if (places[at] !== -1) continue;
      const key = keyOf((wanted[at] as Placed<T>)[1]);
      if (key !== NO_KEY && !lost.get(key)?.push(at)) lost.set(key, [at]);
    }
    // Most often only the cursor's option is sought, and comparing is much quicker than hashing.
    const [firstKey] = lost.keys();
    const hasOneKey = lost.size === 1;
    for (let index = 0; index < options.count && lost.size > 0; index++) {
      const option = options.at(index) as Option<T>;
      const key = keyOf(option);
      if (hasOneKey && !isSameValue(key, firstKey)) continue;
      const waiting = lost.get(key);
      if (!waiting || taken.has(index)) continue;
      const next = waiting.findLastIndex((at) => fits((wanted[at] as Placed<T>)[1], option));
      if (next < 0) continue;
      places[waiting.splice(next, 1)[0] as number] = index;
      taken.add(index);
      if (waiting.length === 0) lost.delete(key);
    }
  };
  search(optionValue, isSameOption);
  search(optionValue, () => true);
  search(objectLabel, hasEqualData);
  return places;
}

const NO_KEY = {};

function isSameOption<T>(a: Option<T>, b: Option<T> | undefined): boolean {
  if (a === b || b === undefined) return a === b;
  return isSameValue(optionValue(a), optionValue(b)) && plainText(optionLabel(a)) === plainText(optionLabel(b));
}

/** Objects that were fetched again are new ones. Theirs is the same option if its label and its data are the same. */
function objectLabel<T>(option: Option<T>): unknown {
  return typeof optionValue(option) === "object" ? plainText(optionLabel(option)) : NO_KEY;
}

function hasEqualData<T>(a: Option<T>, b: Option<T>): boolean {
  try {
    const data = JSON.stringify(optionValue(a));
    // A Map, or an object with only private fields, shows no data to go by.
    return data !== "{}" && data === JSON.stringify(optionValue(b));
  } catch {
    return false; // It is circular, or holds a BigInt.
  }
}
