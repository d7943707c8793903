import { isPromise, type MaybePromise } from "./maybe-async.ts";

/**
 * The owner of async work: one run of a dialog, or one widget's stay in that run.
 * Work continues through `after` and `setTimeout`, so none of it can act once its owner has ended.
 */
export class Lifetime {
  /** Only `end` sets it. It is no getter, since every step of a key reads it. */
  active = true;
  #timers: Set<ReturnType<typeof setTimeout>> | undefined;

  end(): void {
    this.active = false;
    this.#timers?.forEach(clearTimeout);
  }

  /** Calls `next` with the value, at once unless it is a promise. If the lifetime has ended by then, gives `undefined`. */
  after<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R | undefined> {
    if (isPromise(value)) return value.then((settled) => this.after(settled, next));
    return this.active ? next(value) : undefined;
  }

  /** Settles as the work does, or never if the lifetime ends first. An async function that awaits it stops there. */
  async own<T>(work: MaybePromise<T>): Promise<T> {
    const value = await work;
    return this.active ? value : new Promise(() => {});
  }

  /** Returns a function that cancels the timer. The end of the lifetime cancels it too. */
  setTimeout(task: () => void, ms: number): () => void {
    if (!this.active) return () => {};
    const cancel = (): void => {
      clearTimeout(timer);
      this.#timers?.delete(timer);
    };
    const timer = setTimeout(() => {
      cancel();
      task();
    }, ms);
    this.#timers ??= new Set();
    this.#timers.add(timer);
    return cancel;
  }
}
