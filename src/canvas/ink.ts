// A style as a cell stores it: two integers. "Ink" is the foreground colour with the attributes above it,
// and "paper" is the background colour. A colour is 0 (the terminal's own), 1 + a palette index, or RGB | 0xrrggbb.
import { quote } from "../text/printable.ts";
import { COLOR_NAMES, type Color, type Style } from "../text/spans.ts";

export const RGB = 1 << 24;
export const COLOR_BITS = (1 << 25) - 1;

export const BOLD = 1 << 25;
export const DIM = 1 << 26;
export const ITALIC = 1 << 27;
export const UNDERLINE = 1 << 28;
export const BLINK = 1 << 29;
export const REVERSE = 1 << 30;
export const STRIKETHROUGH = 1 << 31;

/** The attributes that can be seen on a space. */
export const SHOWS_ON_BLANK = UNDERLINE | REVERSE | STRIKETHROUGH;

const ATTRIBUTES = {
  bold: BOLD,
  dim: DIM,
  italic: ITALIC,
  underline: UNDERLINE,
  blink: BLINK,
  reverse: REVERSE,
  strikethrough: STRIKETHROUGH,
};

export function inkOf(style: Style | undefined, beneath: number): number {
  if (style === undefined) return beneath;
  let ink = style.fg === undefined ? beneath : (beneath & ~COLOR_BITS) | packColor(style.fg);
  // Spelled out, as this runs for every piece of text in every frame.
  if (style.bold !== undefined) ink = style.bold ? ink | BOLD : ink & ~BOLD;
  if (style.dim !== undefined) ink = style.dim ? ink | DIM : ink & ~DIM;
  if (style.italic !== undefined) ink = style.italic ? ink | ITALIC : ink & ~ITALIC;
  if (style.underline !== undefined) ink = style.underline ? ink | UNDERLINE : ink & ~UNDERLINE;
  if (style.blink !== undefined) ink = style.blink ? ink | BLINK : ink & ~BLINK;
  if (style.reverse !== undefined) ink = style.reverse ? ink | REVERSE : ink & ~REVERSE;
  if (style.strikethrough !== undefined) ink = style.strikethrough ? ink | STRIKETHROUGH : ink & ~STRIKETHROUGH;
  return ink;
}

export function paperOf(style: Style | undefined, beneath: number): number {
  return style?.bg === undefined ? beneath : packColor(style.bg);
}

export function styleOf(ink: number, paper: number): Style {
  const attributes = Object.entries(ATTRIBUTES).filter(([, bit]) => ink & bit);
  return {
    ...(ink & COLOR_BITS ? { fg: unpackColor(ink & COLOR_BITS) } : {}),
    ...(paper ? { bg: unpackColor(paper) } : {}),
    ...Object.fromEntries(attributes.map(([name]) => [name, true])),
  };
}

function packColor(color: Color): number {
  if (typeof color === "number") {
    if ((color & 255) === color) return color + 1;
  } else {
    const index = (COLOR_NAMES as readonly string[]).indexOf(color);
    if (index >= 0 || color === "default") return index + 1;
    if (/^#(?:[\da-f]{3}){1,2}$/i.test(color)) {
      const digits = color.length === 4 ? color.slice(1).replace(/./g, "$&$&") : color.slice(1);
      return RGB | Number.parseInt(digits, 16);
    }
  }
  throw new RangeError(`A colour is a name such as "red", a number from 0 to 255 or "#rrggbb", not ${quote(color)}`);
}

function unpackColor(color: number): Color {
  if (color & RGB) return `#${(color ^ RGB).toString(16).padStart(6, "0")}`;
  return COLOR_NAMES[color - 1] ?? color - 1;
}
