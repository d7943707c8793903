// Finding options again after the program has replaced them, so that ticks and the cursor stay with theirs.
import { eachIndex, STRIDE, type Work } from "../../kit/slices.ts";
import { plainText } from "../../text/spans.ts";
import { isSameValue, type Option, type OptionReader, optionLabel, optionValue } from "./options.ts";

/** How far from its old place an option is sought, before all the options are read. */
const NEAR = 1000;

/** Where each option is now, or -1. No two get the same place. `before` has the indices that they had, rising. */
export function* locate<T>(
  wanted: readonly Option<T>[],
  options: OptionReader<T>,
  before: readonly number[] = [],
): Work<Int32Array> {
  const places = new Int32Array(wanted.length).fill(-1);
  const taken = new Uint8Array(options.count);
  // Most changes add or remove a few options, and move all those after them alike.
  for (let at = 0, shift = 0, stepsLeft = options.count + 2 * NEAR; at < before.length; at++) {
    const old = before[at] as number;
    for (let step = 0; step === 0 || (step < 2 * NEAR && stepsLeft-- > 0); step++) {
      const index = old + shift + (step % 2 ? (step + 1) >> 1 : -step >> 1);
      if (taken[index] !== 0 || !isSameOption(wanted[at] as Option<T>, options.at(index))) continue;
      places[at] = index;
      taken[index] = 1;
      shift = index - old;
      break;
    }
  }
  function* search(keyOf: (option: Option<T>) => unknown, fits: (a: Option<T>, b: Option<T>) => boolean): Work<void> {
    const lost = new Map<unknown, number[]>();
    for (let at = wanted.length - 1; at >= 0; at--) {
      if (at % STRIDE === STRIDE - 1) yield;
      if (places[at] !== -1) continue;
      const key = keyOf(wanted[at] as Option<T>);
      if (key !== NO_KEY && !lost.get(key)?.push(at)) lost.set(key, [at]);
    }
    // Most often only the cursor's option is sought, and comparing is much quicker than hashing.
    const [firstKey] = lost.keys();
    const hasOneKey = lost.size === 1;
    if (lost.size === 0) return;
    yield* eachIndex(options.count, (index) => {
      if (lost.size === 0 || taken[index]) return;
      const option = options.at(index) as Option<T>;
      const key = keyOf(option);
      const waiting = hasOneKey && !isSameValue(key, firstKey) ? undefined : lost.get(key);
      const next = waiting?.findLastIndex((at) => fits(wanted[at] as Option<T>, option)) ?? -1;
      if (!waiting || next < 0) return;
      places[waiting.splice(next, 1)[0] as number] = index;
      taken[index] = 1;
      if (waiting.length === 0) lost.delete(key);
    });
  }
  yield* search(optionValue, isSameOption);
  yield* search(optionValue, () => true);
  yield* search(objectLabel, hasEqualData);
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
