/** A token bucket: one action in each period, and up to `burst` at once after a rest. */
export class RateLimit {
  readonly #periodMs: number;
  readonly #burst: number;
  /** When the bucket will be full again. */
  #fullAt = 0;

  constructor(periodMs: number, burst: number) {
    this.#periodMs = periodMs;
    this.#burst = burst;
  }

  /** Counts the action if it is allowed. */
  allows(): boolean {
    const now = Date.now();
    // The clock may have been set back.
    this.#fullAt = Math.min(this.#fullAt, now + this.#burst * this.#periodMs);
    if (this.#fullAt - now > (this.#burst - 1) * this.#periodMs) return false;
    this.#fullAt = Math.max(this.#fullAt, now) + this.#periodMs;
    return true;
  }
}
