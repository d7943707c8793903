// Long work is written as a generator, which can be run in one go or with turns for the input in between.
import type { MaybePromise } from "../core/maybe-async.ts";
import { nextTurn } from "../terminal/next-turn.ts";

export type Work<T> = Generator<void, T, void>;

/** The items to deal with before work yields. */
export const STRIDE = 4096;
const SLICE_MS = 25;

export function atOnce<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/**
 * Short work needs no promise. Work that is no longer `wanted` is dropped, and gives `undefined`.
 * With a `sliceMs` of 0, input gets a turn each time that the work yields.
 */
export function inSlices<T>(work: Work<T>, wanted: () => boolean, sliceMs = SLICE_MS): MaybePromise<T | undefined> {
  for (const end = performance.now() + sliceMs; ; ) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() >= end)
      return new Promise<void>(nextTurn).then(() => (wanted() ? inSlices(work, wanted, sliceMs) : undefined));
  }
}

/** Visits each index below `count`, a stride at a time. */
export function* eachIndex(count: number, visit: (index: number) => void): Work<void> {
  for (let start = 0; start < count; start += STRIDE) {
    if (start > 0) yield;
    for (let index = start; index < Math.min(count, start + STRIDE); index++) visit(index);
  }
}

/** Indices in the order of their keys, which are all text or all numbers. Equal ones keep their order. */
export function* sortByKeys(
  indices: ArrayLike<number>,
  keys: ArrayLike<unknown>,
  descending = false,
): Work<Uint32Array> {
  const { length } = indices;
  let from = new Uint32Array(indices);
  let to = new Uint32Array(length);
  const precedes = (a: number, b: number): boolean => {
    const first = keys[from[a] as number] as string;
    const second = keys[from[b] as number] as string;
    return descending ? first > second : first < second;
  };
  // The language's own sort cannot be paused, so this merges runs of doubling length.
  for (let run = 1; run < length; run *= 2) {
    for (let at = 0; at < length; ) {
      const middle = Math.min(at + run, length);
      const end = Math.min(middle + run, length);
      const inOrder = middle === end || !precedes(middle, middle - 1);
      for (let left = at, right = middle; at < end; ) {
        const takesRight = left === middle || (!inOrder && right < end && precedes(right, left));
        to[at] = from[takesRight ? right++ : left++] as number;
        if (++at % STRIDE === 0) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
