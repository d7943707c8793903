import { clusterEnd, clusterWidth } from "./graphemes.ts";
import { plainText, sliceText, type Text, toSpans } from "./spans.ts";

const PRINTABLE_ASCII = /^[ -~]*$/;

/** Whether each character takes one cell and none breaks a line, as in most text. */
export const isPlainAscii = (text: string): boolean => PRINTABLE_ASCII.test(text);

/** The number of cells that one line of text takes. */
export function textWidth(text: Text): number {
  const plain = plainText(text);
  if (isPlainAscii(plain)) return plain.length;
  let width = 0;
  for (let start = 0, end = 0; start < plain.length; start = end) {
    end = clusterEnd(plain, start);
    width += clusterWidth(plain.slice(start, end));
  }
  return width;
}

/** The offset where the longest run of whole clusters from `start` that fits in `width` cells ends. */
export function fitEnd(text: string, width: number, start = 0): number {
  let offset = start;
  for (let used = 0; offset < text.length; ) {
    const end = clusterEnd(text, offset);
    used += clusterWidth(text.slice(offset, end));
    if (used > width) break;
    offset = end;
  }
  return offset;
}

/** The text cut to `width` cells, ending in an ellipsis if anything was left out. */
export function truncate(text: Text, width: number): Text {
  const plain = plainText(text);
  if (plain.length * 2 <= width || (plain.length <= width && isPlainAscii(plain))) return text;
  if (fitEnd(plain, width) === plain.length) return text;
  if (width < 2) return sliceText(text, 0, fitEnd(plain, width));
  const kept = sliceText(text, 0, fitEnd(plain, width - 1));
  return typeof kept === "string" ? `${kept}…` : [...toSpans(kept), "…"];
}

export function widest(lines: Iterable<Text>): number {
  let width = 0;
  for (const line of lines) width = Math.max(width, textWidth(line));
  return width;
}
