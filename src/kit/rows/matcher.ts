import { clusterEnd } from "../../text/graphemes.ts";
import { highlight, plainText, type Style, type Text } from "../../text/spans.ts";
import { BEYOND_ASCII, fold, MAY_FOLD_TO_ASCII } from "./fold.ts";
import { alignLetters } from "./fuzzy.ts";

export type Match = "substring" | "fuzzy";

/** The score of a label that has the query in it and more, unless the matcher ranks. */
export const PART = 1;
/** The scores of a label that is the whole query: in another case, and as it was typed. */
const [WHOLE, IDENTICAL] = [1e9, 2e9];
/** Among equally good fuzzy matches, shorter labels come first, up to this length. */
const LONGEST_RANKED = 1000;

/** Tests labels against what a person has typed, in any case and Unicode normal form. */
export class Matcher {
  readonly query: string;
  /** Whether matches are listed best first, rather than in their own order. */
  readonly ranks: boolean;
  /** Finds the query in ASCII or folded text. Several labels can be searched with it at once, unless it `ranks`. */
  readonly pattern: RegExp;
  /** The query, folded. */
  readonly folded: string;
  /** Finds the characters for which a label must be folded, which takes longer than searching it. */
  readonly #needsFolding: RegExp;

  constructor(query: string, match: Match = "substring") {
    this.query = query;
    this.ranks = match === "fuzzy";
    this.folded = fold(query);
    this.#needsFolding = BEYOND_ASCII.test(this.folded) ? BEYOND_ASCII : MAY_FOLD_TO_ASCII;
    this.pattern = new RegExp(this.folded.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "i");
  }

  /** 0 for a label that does not match. Higher is better. */
  score(label: string): number {
    const wanted = this.folded;
    const text = this.ranks || this.#needsFolding.test(label) ? fold(label) : label;
    let score = PART;
    if (this.ranks) {
      const found = alignLetters(wanted, text, label);
      if (!found) return 0;
      score = (found.score + 1) * LONGEST_RANKED - Math.min(label.length, LONGEST_RANKED - 1);
    } else if (!this.pattern.test(text)) return 0;
    return text.length === wanted.length ? this.wholeScore(label) : score;
  }

  /** 0 unless the label is the query, and nothing more. */
  wholeScore(label: string): number {
    if (fold(label) !== this.folded) return 0;
    return label.normalize() === this.query.normalize() ? IDENTICAL : WHOLE;
  }

  /** The label with a style over the whole characters that match. */
  highlight(label: Text, style: Style): Text {
    const plain = plainText(label);
    const places = this.#placesIn(plain);
    const ranges: [number, number][] = [];
    // Folding changes lengths, so offsets in the folded text are counted off one character at a time.
    for (let start = 0, offset = 0, next = 0; next < places.length && start < plain.length; ) {
      const end = clusterEnd(plain, start);
      offset += fold(plain.slice(start, end)).length;
      const first = next;
      while ((places[next] ?? offset) < offset) next++;
      const last = ranges.at(-1);
      if (next > first && last?.[1] === start) last[1] = end;
      else if (next > first) ranges.push([start, end]);
      start = end;
    }
    return ranges.reduce<Text>((text, [start, end]) => highlight(text, start, end, style), label);
  }

  #placesIn(label: string): readonly number[] {
    const wanted = this.folded;
    if (this.ranks) return alignLetters(wanted, fold(label), label)?.places ?? [];
    const start = fold(label).indexOf(wanted);
    return start < 0 ? [] : Array.from({ length: wanted.length }, (_, at) => start + at);
  }
}
