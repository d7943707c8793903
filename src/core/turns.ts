import type { Lifetime } from "./lifetime.ts";

interface Turn {
  readonly isStale: () => boolean;
  readonly abandon: () => void;
}

/**
 * Whose turn it is to speak in plain mode: a widget, and the containers round it.
 * If the program takes one of them away while its question waits for an answer, the question is withdrawn.
 */
export class Turns {
  /** How many questions have been asked. A loop that asks none would spin. */
  asked = 0;
  readonly #lifetime: Lifetime;
  /** From the outermost container inwards. */
  readonly #open: Turn[] = [];
  #withdrawQuestion: (() => void) | undefined;

  constructor(lifetime: Lifetime) {
    this.#lifetime = lifetime;
  }

  /** Resolves to whether `talk` came to its end. Like a question, it never settles once the run has ended. */
  async take(talk: () => Promise<unknown>, isStale: () => boolean): Promise<boolean> {
    const depth = this.#open.length;
    const finished = new Promise<boolean>((resolve, reject) => {
      this.#open.push({ isStale, abandon: () => resolve(false) });
      talk().then(() => resolve(true), reject);
    });
    return this.#lifetime.own(finished.finally(() => this.#open.splice(depth)));
  }

  questionAsked(withdraw: () => void): void {
    this.asked++;
    this.#withdrawQuestion = withdraw;
    this.review();
  }

  questionAnswered(): void {
    this.#withdrawQuestion = undefined;
  }

  /** Only a turn that waits for an answer is abandoned. Any other is still running, and would ask beside the next. */
  review(): void {
    const withdraw = this.#withdrawQuestion;
    const stale = withdraw && this.#open.find((turn) => turn.isStale());
    if (!stale) return;
    this.#withdrawQuestion = undefined;
    withdraw();
    stale.abandon();
  }
}
