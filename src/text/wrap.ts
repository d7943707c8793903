import { clusterEnd } from "./graphemes.ts";
import { plainText, sliceText, type Text } from "./spans.ts";
import { fitEnd, isPlainAscii } from "./width.ts";

const LINE_BREAK = /\r\n|[\n\r]/g;

/** The lines of a text, broken where it has line breaks and, between words, where it is wider than `width`. */
export function wrap(text: Text, width: number): Text[] {
  if (typeof text === "string" && text.length <= width && isPlainAscii(text)) return [text];
  const plain = plainText(text);
  const lines: Text[] = [];
  for (let start = 0; start <= plain.length; ) {
    LINE_BREAK.lastIndex = start;
    const lineBreak = LINE_BREAK.exec(plain);
    const paragraph = plain.slice(start, lineBreak?.index);
    let from = 0;
    do {
      const to = rowEnd(paragraph, width, from);
      const visible = to < paragraph.length ? from + paragraph.slice(from, to).trimEnd().length : to;
      lines.push(sliceText(text, start + from, start + visible));
      from = to;
      while (paragraph[from] === " ") from++;
    } while (from < paragraph.length);
    start += paragraph.length + (lineBreak?.[0].length ?? 1);
  }
  return lines;
}

/** Where the row that starts at `start` ends: between words if it can, and after one cluster at least. */
export function rowEnd(paragraph: string, width: number, start: number): number {
  if ((paragraph.length - start) * 2 <= width) return paragraph.length;
  const end = fitEnd(paragraph, width, start);
  if (end === start) return clusterEnd(paragraph, start);
  if (end === paragraph.length || paragraph[end] === " ") return end;
  const space = paragraph.slice(start, end).lastIndexOf(" ");
  return space > 0 ? clusterEnd(paragraph, start + space) : end;
}
