export const COLOR_NAMES = [
  "black",
  "red",
  "green",
  "yellow",
  "blue",
  "magenta",
  "cyan",
  "white",
  "gray",
  "brightRed",
  "brightGreen",
  "brightYellow",
  "brightBlue",
  "brightMagenta",
  "brightCyan",
  "brightWhite",
] as const;

/** A name, an index into the 256-colour palette, `#rgb` or `#rrggbb`. It is reduced to what the terminal has. */
export type Color = (typeof COLOR_NAMES)[number] | "default" | `#${string}` | number;

/** How text looks. What a style leaves out comes from the style beneath it. */
export interface Style {
  readonly fg?: Color;
  readonly bg?: Color;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly blink?: boolean;
  readonly reverse?: boolean;
  readonly strikethrough?: boolean;
}

/** A piece of text in one style. */
export interface Span extends Style {
  readonly text: string;
}

/** A string, shown as written, or a list of styled pieces. */
export type Text = string | readonly (string | Span)[];

export function toSpans(text: Text): Span[] {
  if (typeof text === "string") return [{ text }];
  return text.map((piece) => (typeof piece === "string" ? { text: piece } : piece));
}

export function plainText(text: Text): string {
  if (typeof text === "string") return text;
  return text.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");
}

/** The part between two offsets of the plain text, with its styles. */
export function sliceText(text: Text, start: number, end = Number.POSITIVE_INFINITY): Text {
  if (typeof text === "string") return text.slice(start, end);
  const kept: Span[] = [];
  let offset = 0;
  for (const span of toSpans(text)) {
    if (offset >= end) break;
    const piece = span.text.slice(Math.max(0, start - offset), end - offset);
    if (piece) kept.push({ ...span, text: piece });
    offset += span.text.length;
  }
  return kept;
}

/** The text with `style` laid over the part between two offsets. */
export function highlight(text: Text, start: number, end: number, style: Style): Span[] {
  const marked = toSpans(sliceText(text, start, end)).map((span) => ({ ...span, ...style }));
  return [...toSpans(sliceText(text, 0, start)), ...marked, ...toSpans(sliceText(text, end))];
}
