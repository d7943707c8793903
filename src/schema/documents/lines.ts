// Finding lines in a text, by offset.

export const lineBreakOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

const isBreak = (char: string | undefined): boolean => char === "\n" || char === "\r";

export function lineStart(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && !isBreak(text[at - 1])) at--;
  return at;
}

/** Where the line's break is. */
export function lineEnd(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && !isBreak(text[at])) at++;
  return at;
}

export function nextLine(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith("\r\n", end) ? 2 : 1));
}

/** Where the break before a line is. */
export function previousLineEnd(text: string, offset: number): number {
  const start = lineStart(text, offset);
  return Math.max(0, start - (text.endsWith("\r\n", start) ? 2 : 1));
}

/** What a sticky pattern matches at an offset, or "". */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}

export const indentAt = (text: string, offset: number): string => matchAt(/[ \t]*/y, text, lineStart(text, offset));

/** Where the # comments directly above a line start, if they are indented as it is. Those that open the file are its own. */
export function commentsAbove(text: string, offset: number): number {
  const own = lineStart(text, offset);
  const prefix = `${text.slice(own, offset)}#`;
  for (let start = own; start > 0; ) {
    const above = lineStart(text, previousLineEnd(text, start));
    if (!text.startsWith(prefix, above)) return start;
    start = above;
  }
  return own;
}
