import type { Lifetime } from "../core/lifetime.ts";

/** How long input is held back before the help line says so. */
const SLOW_MS = 400;
/** How long `withCallbacks` waits. A callback may be meant to last as long as its dialog. */
const PATIENCE_MS = 5000;

/**
 * How a pending promise affects input. `background` work runs beside it. It waits for `blocking` work, such as a key's
 * handler, and for `escapable` work, such as validation, except that Esc then cancels the dialog.
 */
export type WorkKind = "background" | "blocking" | "escapable";

interface Listener {
  settled(): void;
  failed(error: unknown): void;
  /** `isSlow` has changed. */
  slowChanged(): void;
}

/** The promises that a run's callbacks have returned, and that have not settled yet. */
export class PendingWork {
  readonly #lifetime: Lifetime;
  readonly #listener: Listener;
  readonly #counts = { background: 0, blocking: 0, escapable: 0 };
  readonly #unsettled = new Set<PromiseLike<unknown>>();
  #slow = 0;
  #lastHold: Promise<unknown> | undefined;

  constructor(lifetime: Lifetime, listener: Listener) {
    this.#lifetime = lifetime;
    this.#listener = listener;
  }

  get holdsInput(): boolean {
    return this.#counts.blocking + this.#counts.escapable > 0;
  }

  get isEscapable(): boolean {
    return this.#counts.escapable > 0;
  }

  get isIdle(): boolean {
    return !this.holdsInput && this.#counts.background === 0;
  }

  /** Whether escapable work has taken long enough for a person to wonder. */
  get isSlow(): boolean {
    return this.#slow > 0;
  }

  /** Resolves when the latest work that holds input has settled, one way or the other. */
  get lastHold(): Promise<unknown> | undefined {
    return this.#lastHold;
  }

  add(work: PromiseLike<unknown>, kind: WorkKind): void {
    const stopTiming = kind === "escapable" ? this.#time() : undefined;
    this.#counts[kind]++;
    this.#unsettled.add(work);
    if (kind !== "background") this.#lastHold = Promise.allSettled([work]);
    work.then(
      () => {
        stopTiming?.();
        this.#counts[kind]--;
        this.#unsettled.delete(work);
        if (this.#lifetime.active) this.#listener.settled();
      },
      (error) => this.#listener.failed(error),
    );
  }

  async withCallbacks<T>(work: () => Promise<T>): Promise<T> {
    const earlier = new Set(this.#unsettled);
    const result = await work();
    const started = [...this.#unsettled].filter((each) => !earlier.has(each));
    if (started.length === 0) return result;
    return new Promise((resolve) => {
      const cancel = this.#lifetime.setTimeout(() => resolve(result), PATIENCE_MS);
      Promise.allSettled(started).then(() => {
        cancel();
        resolve(result);
      });
    });
  }

  #time(): () => void {
    let isSlow = false;
    const count = (change: 1 | -1): void => {
      isSlow = change > 0;
      this.#slow += change;
      if (this.#lifetime.active) this.#listener.slowChanged();
    };
    const cancel = this.#lifetime.setTimeout(() => count(1), SLOW_MS);
    return () => (isSlow ? count(-1) : cancel());
  }
}
