// Callbacks may be async, but most are not, and a key must not pay for promises that nobody made.

export type MaybePromise<T> = T | PromiseLike<T>;

export function isPromise<T>(value: MaybePromise<T>): value is PromiseLike<T> {
  return typeof value === "object" && typeof (value as Partial<PromiseLike<T>> | null)?.then === "function";
}

/** `await` for what may not be a promise: `next` runs at once if it can. */
export function after<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  return isPromise(value) ? value.then(next) : next(value);
}

export function all<T>(values: MaybePromise<T>[]): MaybePromise<T[]> {
  return values.some(isPromise) ? Promise.all(values) : (values as T[]);
}

/** Tries the steps in turn until one gives `true`. */
export function firstTaker<A, B>(
  steps: readonly ((a: A, b: B) => unknown)[],
  a: A,
  b: B,
  from = 0,
): MaybePromise<boolean> {
  for (let index = from; index < steps.length; index++) {
    const result = (steps[index] as (a: A, b: B) => unknown)(a, b);
    if (result === true) return true;
    if (result && isPromise(result)) return resume(result, steps, a, b, index + 1);
  }
  return false;
}

function resume<A, B>(
  result: PromiseLike<unknown>,
  ...rest: Parameters<typeof firstTaker<A, B>>
): PromiseLike<boolean> {
  return result.then((taken) => taken === true || firstTaker(...rest));
}
