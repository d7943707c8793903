// Finding a query's letters in a label, in order. Runs of letters and the starts of words count for most.

export interface Alignment {
  /** From 0 up. */
  readonly score: number;
  /** Where each letter is. */
  readonly places: readonly number[];
}

const IN_A_RUN = 10;
const STARTS_WORD = 8;
const STARTS_LABEL = 2;
const WIDEST_GAP = 6;
/** So that a long label of one letter does not take long. */
const MOST_STARTS = 32;

const SEPARATOR = /[\s!-/:-@[-`{-~]/;

/** The best way found to spell `query` from `text`, both folded. `label` is the text as written, for its capitals. */
export function alignLetters(query: string, text: string, label: string): Alignment | undefined {
  // The last place that each letter can have, if those after it are to fit.
  const latest: number[] = [];
  for (let letter = query.length - 1, at = text.length; letter >= 0; letter--) {
    at = at > 0 ? text.lastIndexOf(query.charAt(letter), at - 1) : -1;
    if (at < 0) return undefined;
    latest.push(at);
  }
  latest.reverse();
  const startsWord = (at: number): boolean =>
    at === 0 || SEPARATOR.test(text.charAt(at - 1)) || (label.length === text.length && isHump(label, at));
  const placeAfter = (letter: number, previous: number): number => {
    const char = query.charAt(letter);
    const first = text.indexOf(char, previous + 1);
    if (first === previous + 1) return first;
    for (let at = first; at >= 0 && at <= (latest[letter] as number); at = text.indexOf(char, at + 1))
      if (startsWord(at)) return at;
    return first;
  };

  let best: Alignment = { score: 0, places: [] };
  for (let start = -1, tries = 0; start < (latest[0] ?? -1) && tries < MOST_STARTS; tries++) {
    start = text.indexOf(query.charAt(0), start + 1);
    const places = [start];
    let score = query.length * WIDEST_GAP + (startsWord(start) ? STARTS_WORD : 0) + (start === 0 ? STARTS_LABEL : 0);
    for (let letter = 1, previous = start; letter < query.length; letter++) {
      const at = placeAfter(letter, previous);
      if (at === previous + 1) score += IN_A_RUN;
      else score += (startsWord(at) ? STARTS_WORD : 0) - Math.min((at - previous) >> 1, WIDEST_GAP);
      places.push(at);
      previous = at;
    }
    if (score > best.score) best = { score, places };
  }
  return best;
}

/** A capital after a small letter, as in camelCase. */
function isHump(label: string, at: number): boolean {
  const [before, char] = [label.charAt(at - 1), label.charAt(at)];
  return char !== char.toLowerCase() && before !== before.toUpperCase();
}
