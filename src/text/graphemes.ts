import { emojiStyle, splitter, widthLookup, zeroWidth } from "./unicode-tables.ts";

/** No real cluster is this long, so segmenting from this far back finds the true boundaries. */
const LOOK_BACK = 128;
/** The most code units that a cell shows: the longest emoji has 15 in two. */
export const UNITS_PER_CELL = 8;

/**
 * The width of a common character that never joins another such character, and 0 for all the rest.
 * It spares Latin, Greek, Cyrillic, CJK and line-drawing text the Unicode tables.
 */
export function simpleWidth(code: number): number {
  if (code < 0x300) return (code >= 0x20 && code < 0x7f) || (code >= 0xa0 && code !== 0xad) ? 1 : 0;
  if (code < 0x2010) return code >= 0x370 && code <= 0x482 ? 1 : 0;
  if (code < 0x2500) return code <= 0x2027 || code === 0x203a || (code >= 0x2190 && code <= 0x22ff) ? 1 : 0;
  if (code < 0x3041) return code <= 0x25fc || code === 0x2713 || (code >= 0x2800 && code <= 0x28ff) ? 1 : 0;
  if (code < 0x4e00) return code <= 0x3096 || (code >= 0x30a1 && code <= 0x30ff) ? 2 : 0;
  return code <= 0x9fff || (code >= 0xac00 && code <= 0xd7a3) ? 2 : 0;
}

/** Where the grapheme cluster that starts at `start` ends. */
export function clusterEnd(text: string, start: number): number {
  const code = text.codePointAt(start) ?? 0;
  const end = start + (code > 0xffff ? 2 : 1);
  if (end >= text.length) return text.length;
  const next = text.codePointAt(end) as number;
  if (code === 0x0a || (standsAlone(code) && (next < 0x80 || standsAlone(next)))) return end;
  return start + (splitter()(text.slice(start)).next().value?.length ?? 1);
}

/** Where the grapheme cluster that ends at `end` starts. */
export function clusterStart(text: string, end: number): number {
  if (end <= 1) return 0;
  if (simpleWidth(text.charCodeAt(end - 1)) && simpleWidth(text.charCodeAt(end - 2))) return end - 1;
  let start = Math.max(0, end - LOOK_BACK);
  if (start > 0 && (text.codePointAt(start - 1) ?? 0) > 0xffff) start--;
  // Flags pair up from the first letter of their run.
  while (start >= 2 && isFlagLetter(text.codePointAt(start - 2) ?? 0)) start -= 2;
  for (let next = clusterEnd(text, start); next < end; next = clusterEnd(text, start)) start = next;
  return start;
}

export function graphemes(text: string): string[] {
  const clusters: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = clusterEnd(text, start);
    clusters.push(text.slice(start, end));
  }
  return clusters;
}

/**
 * The cells that a cluster takes: at most 2, except that terminals give each letter of an Indic syllable a cell.
 * A control code takes one, for the sign that stands in for it.
 */
export function clusterWidth(cluster: string): number {
  const first = cluster.codePointAt(0) ?? 0;
  if (isControl(first)) return 1;
  if (cluster.length === (first > 0xffff ? 2 : 1)) return codePointWidth(first);
  if (emojiStyle().test(cluster)) return 2;
  let width = 0;
  for (const char of cluster) {
    width += codePointWidth(char.codePointAt(0) ?? 0);
    if (width >= 2 && !isIndic(first)) return 2;
  }
  return width;
}

/** Splits a cluster that is wider than two cells before each character that takes a cell. */
export function cellsOf(cluster: string): string[] {
  const cells: string[] = [];
  for (const char of cluster) {
    const joins = cells.length > 0 && codePointWidth(char.codePointAt(0) ?? 0) === 0;
    cells.push(joins ? cells.pop() + char : char);
  }
  return cells;
}

/** C0, DEL, C1, the Unicode line breaks and lone surrogates: none may reach a terminal. */
export function isControl(code: number): boolean {
  if (code < 0xa0) return code < 0x20 || code >= 0x7f;
  return code === 0x2028 || code === 0x2029 || (code >= 0xd800 && code <= 0xdfff);
}

function codePointWidth(code: number): number {
  const simple = simpleWidth(code);
  if (simple) return simple;
  return !isPictograph(code) && zeroWidth().test(String.fromCodePoint(code)) ? 0 : widthLookup()(code);
}

/** Two such characters in a row are two clusters. Most emoji are, but not skin tones or the letters of flags. */
const standsAlone = (code: number): boolean =>
  simpleWidth(code) > 0 || (isPictograph(code) && !isFlagLetter(code) && (code < 0x1f3fb || code > 0x1f3ff));

/** The scripts of South and Southeast Asia, without the Hangul letters that lie among them. */
const isIndic = (code: number): boolean =>
  (code >= 0x900 && code < 0x10a0) ||
  (code >= 0x1700 && code < 0x1c50) ||
  (code >= 0xa800 && code < 0xac00 && (code < 0xa960 || code > 0xa97f)) ||
  (code >= 0x11000 && code < 0x12000);

const isPictograph = (code: number): boolean => code >= 0x1f000 && code <= 0x1faff;
const isFlagLetter = (code: number): boolean => code >= 0x1f1e6 && code <= 0x1f1ff;
