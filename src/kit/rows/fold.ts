export const BEYOND_ASCII = /[^\0-\x7f]/;

/** Any character but ASCII and these, whose folded form has no ASCII: Cyrillic, kana, Han, Hangul and emoji. */
export const MAY_FOLD_TO_ASCII =
  /[^\0-\x7f\u0400-\u04ff\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\u{1f300}-\u{1faff}]/u;

/** Soft hyphens, joiners, direction marks and variation selectors; and the dot of a Turkish İ. */
const IGNORED = /[\u00ad\u200b-\u200f\u2060]|[\ufe00-\ufe0f]|(?<=I)\u0307/g;

/** One spelling for all texts that differ only in case or in Unicode normal form. It is for comparing, not for showing. */
export function fold(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toUpperCase();
  // Upper case, since σ and ς share one capital, and ß becomes SS.
  return text.normalize("NFKD").toUpperCase().replaceAll("ẞ", "SS").replace(IGNORED, "");
}
