import { clamp } from "../../canvas/geometry.ts";
import type { Matcher } from "../../kit/rows/matcher.ts";
import { STRIDE, type Work } from "../../kit/slices.ts";
import type { OptionReader } from "./options.ts";

/** The options that match one query, as far as they have been tested. */
export class Matches {
  readonly matcher: Matcher;
  count = 0;
  /** The enabled option with the highest score. */
  best = -1;
  readonly #options: OptionReader<unknown>;
  /** The matches of a start of the query, until they have all been tested. No others can match. */
  #base: Matches | undefined;
  #baseTested = 0;
  /** The first option that is left to test after those. */
  #end = 0;
  /** In the options' order. While every match of the base matches too, the two share this array. */
  #indices: Uint32Array;
  #isShared = true;
  #bestScore = 0;
  /** If the matcher ranks. There are few scores, so that sorting those is far quicker than sorting the matches. */
  readonly #byScore = new Map<number, number[]>();
  /** Best first, if the matcher ranks. */
  #ranked: Uint32Array | undefined;

  constructor(matcher: Matcher, options: OptionReader<unknown>, base: Matches | undefined) {
    this.matcher = matcher;
    this.#options = options;
    this.#base = base;
    this.#indices = base ? base.#indices : new Uint32Array(0);
  }

  get hasUntested(): boolean {
    return this.#end < this.#options.count;
  }

  /** The matches in the options' order. */
  get indices(): Uint32Array {
    return this.#indices.subarray(0, this.count);
  }

  /** The matches in the order that they are shown in. */
  get rows(): Uint32Array {
    return this.#ranked ?? this.indices;
  }

  /** Goes on from where earlier work stopped. Options that arrive meanwhile may be left, so that it ends in any case. */
  *advance(): Work<void> {
    const { count } = this.#options;
    for (;;) {
      if (this.#base) this.#testBase(this.#base);
      if (!this.#base) this.#testNext();
      if (!this.#base && this.#end >= count) break;
      yield;
    }
    if (this.matcher.ranks && this.#ranked?.length !== this.count) this.#ranked = yield* this.#rank();
  }

  *#rank(): Work<Uint32Array> {
    const ranked = new Uint32Array(this.count);
    let row = 0;
    for (const score of Float64Array.from(this.#byScore.keys()).sort().reverse()) {
      const indices = this.#byScore.get(score) as number[];
      for (let at = 0; at < indices.length; at++) {
        ranked[row] = indices[at] as number;
        if (++row % STRIDE === 0) yield;
      }
    }
    return ranked;
  }

  #testBase(base: Matches): void {
    const end = Math.min(base.count, this.#baseTested + STRIDE);
    this.#test(base.#indices.subarray(this.#baseTested, end));
    this.#baseTested = end;
    if (end < base.count) return;
    // A base that the next key cut short leaves what it had still to test.
    this.#end = base.#end;
    this.#baseTested = base.#baseTested;
    this.#base = base.#base;
  }

  #testNext(): void {
    const start = this.#end;
    const indices = new Uint32Array(clamp(this.#options.count - start, 0, STRIDE));
    for (let at = 0; at < indices.length; at++) indices[at] = start + at;
    this.#test(indices);
    this.#end += indices.length;
  }

  #test(indices: Uint32Array): void {
    const scores = this.#options.scores(indices, this.matcher);
    for (let at = 0; at < indices.length; at++) if (scores[at]) this.#add(indices[at] as number, scores[at] as number);
  }

  #add(index: number, score: number): void {
    if (this.#indices[this.count] !== index) {
      if (this.#isShared || this.count === this.#indices.length) this.#grow();
      this.#indices[this.count] = index;
    }
    this.count++;
    if (this.matcher.ranks && !this.#byScore.get(score)?.push(index)) this.#byScore.set(score, [index]);
    if (score > this.#bestScore && !this.#options.disabled(index)) {
      this.best = index;
      this.#bestScore = score;
    }
  }

  #grow(): void {
    const larger = new Uint32Array(Math.max(64, this.count * 4));
    larger.set(this.#indices.subarray(0, this.count));
    this.#indices = larger;
    this.#isShared = false;
  }
}
