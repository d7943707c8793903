// The characters and attributes of curses, as the canvas draws them.
import { typeError } from "../core/checks.ts";
import { graphemes } from "../text/graphemes.ts";
import type { Style } from "../text/spans.ts";
import * as C from "./constants.ts";
import type { chtype } from "./types.ts";

/** Some text, with the attribute bits of a chtype. */
export interface Run {
  readonly text: string;
  readonly attributes: number;
}

const PAIR_COLORS = ["white", "red", "green", "yellow", "blue", "magenta", "cyan", "black"] as const;

// The alternate character set: each character of the first string stands for the one below it.
const ALTERNATE_CODES = "lkmjtuwvqxngfah0`~oprs,+-.yz{|}";
const ALTERNATE_SHAPES = "┌┐└┘├┤┬┴─│┼±°▒░█◆·⎺⎻⎼⎽←→↑↓≤≥π≠£";

/** C has eight bits for the character. A code point that needs more goes above the 32 bits, with a `?` in its place. */
const WIDE_UNIT = 2 ** 32;
const WIDE_MARK = 0x3f;

function wideCodePoint(value: number): number | undefined {
  const code = Math.floor(value / WIDE_UNIT);
  const isWide = Number.isInteger(value) && (value & C.A_CHARTEXT) === WIDE_MARK && code > 0xff && code <= 0x10_ffff;
  return isWide ? code : undefined;
}

export function checkChtype(name: string, value: chtype): chtype {
  // JavaScript's `|` gives a negative number once the top bit is set.
  if (typeof value === "number" && ((value | 0) === value || value >>> 0 === value || wideCodePoint(value)))
    return value;
  if (typeof value === "string" && graphemes(value).length === 1) return value;
  throw typeError(`${name} must be a chtype (a whole number or one character)`, value);
}

export function readChtype(name: string, value: chtype): Run {
  checkChtype(name, value);
  if (typeof value === "string") return { text: value, attributes: C.A_NORMAL };
  const char = String.fromCodePoint(wideCodePoint(value) ?? (value & C.A_CHARTEXT || C.SPACE));
  const shape = value & C.A_ALTCHARSET ? ALTERNATE_SHAPES[ALTERNATE_CODES.indexOf(char)] : undefined;
  return { text: value & C.A_INVIS ? " " : (shape ?? char), attributes: value & ~(C.A_CHARTEXT | C.A_ALTCHARSET) };
}

/** A chtype for each code point. */
export function toChtypes({ text, attributes }: Run): number[] {
  return [...text].map((char) => {
    const shape = ALTERNATE_SHAPES.indexOf(char);
    const code = shape < 0 ? (char.codePointAt(0) as number) : ALTERNATE_CODES.charCodeAt(shape);
    const bits = (shape < 0 ? attributes : attributes | C.A_ALTCHARSET) >>> 0;
    return bits + (code > C.A_CHARTEXT ? code * WIDE_UNIT + WIDE_MARK : code);
  });
}

/** It leaves out what the attributes do not set, so that a background shows through. */
export function toStyle(attributes: number): Style {
  const pair = ((attributes & C.A_COLOR) >> 8) - 1;
  const fg = PAIR_COLORS[pair >> 3];
  const has = (bits: number): true | undefined => (attributes & bits ? true : undefined);
  return {
    fg,
    bg: fg && PAIR_COLORS[pair & 7],
    bold: has(C.A_BOLD),
    dim: has(C.A_DIM),
    italic: has(C.A_ITALIC),
    underline: has(C.A_UNDERLINE),
    blink: has(C.A_BLINK),
    reverse: has(C.A_REVERSE | C.A_STANDOUT),
  };
}
