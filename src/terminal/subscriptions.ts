import type { Input, StreamListener } from "./streams.ts";

export type Emitter = Partial<Pick<Input, "on" | "off">>;

/** Listeners that are taken off together. */
export class Subscriptions {
  readonly #endings: (() => void)[] = [];

  get active(): boolean {
    return this.#endings.length > 0;
  }

  add(source: Emitter, event: string, handler: StreamListener): void {
    let subscribed = true;
    // A source without `off` keeps the listener, which then does nothing.
    const listener: StreamListener = (chunk) => subscribed && handler(chunk);
    source.on?.(event, listener);
    this.#endings.push(() => {
      subscribed = false;
      source.off?.(event, listener);
    });
  }

  end(): void {
    for (const ending of this.#endings.splice(0)) ending();
  }
}
