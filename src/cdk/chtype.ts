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

export function checkChtype(name: string, value: chtype): chtype {
  // JavaScript's `|` gives a negative number once the top bit is set.
  if (typeof value === "number" && ((value | 0) === value || value >>> 0 === value)) return value;
  if (typeof value === "string" && graphemes(value).length === 1) return value;
  throw typeError(`${name} must be a chtype (a whole number or one character)`, value);
}

export function readChtype(name: string, value: chtype): Run {
  checkChtype(name, value);
  if (typeof value === "string") return { text: value, attributes: C.A_NORMAL };
  const char = String.fromCharCode(value & C.A_CHARTEXT || C.SPACE);
  const shape = value & C.A_ALTCHARSET ? ALTERNATE_SHAPES[ALTERNATE_CODES.indexOf(char)] : undefined;
  return { text: value & C.A_INVIS ? " " : (shape ?? char), attributes: value & ~(C.A_CHARTEXT | C.A_ALTCHARSET) };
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
