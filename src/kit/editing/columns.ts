// Offsets and columns in a line that may hold tabs.
import { clusterEnd, clusterWidth } from "../../text/graphemes.ts";
import { textWidth } from "../../text/width.ts";

const TAB_STOP = 8;

export interface Place {
  readonly offset: number;
  readonly column: number;
}

export const LINE_START: Place = { offset: 0, column: 0 };

const tabWidth = (column: number): number => TAB_STOP - (column % TAB_STOP);

/** Goes on from a place by whole clusters, as far as it can without passing `limit`, and stops once at `end`. */
export function advance(line: string, from: Place, limit: number, end = line.length): Place {
  let { offset, column } = from;
  while (offset < end && offset < line.length) {
    const code = line.charCodeAt(offset);
    const next = clusterEnd(line, offset);
    const isAscii = code < 0x7f && next === offset + 1;
    const width = code === 0x09 ? tabWidth(column) : isAscii ? 1 : clusterWidth(line.slice(offset, next));
    if (column + width > limit) break;
    column += width;
    offset = next;
  }
  return { offset, column };
}

/** The column of an offset. */
export function columnAt(line: string, offset: number): number {
  return advance(line, LINE_START, Number.POSITIVE_INFINITY, offset).column;
}

/** A text that starts at a column, with spaces for its tabs. */
export function expandTabs(text: string, column = 0): string {
  if (!text.includes("\t")) return text;
  let at = column;
  return text.replace(/([^\t]*)\t/gy, (_, before: string) => {
    at += textWidth(before);
    const spaces = tabWidth(at);
    at += spaces;
    return before + " ".repeat(spaces);
  });
}
