// The key codes of curses, and the names that the engine has for the same keys.
import { checkChtype } from "./chtype.ts";
import * as C from "./constants.ts";
import type { chtype } from "./types.ts";

const FIRST_FUNCTION_KEY = 0x100;
const LAST_FUNCTION_KEY = 0x1ff;
/** Characters that have the number of a function key, such as ă and KEY_UP, are moved past the end of Unicode. */
const DISPLACED = 0x11_0000;

// biome-ignore format: a table
const CODES = new Map<string, number>(Object.entries({
  up: C.KEY_UP, down: C.KEY_DOWN, left: C.KEY_LEFT, right: C.KEY_RIGHT,
  "shift+up": C.KEY_SR, "shift+down": C.KEY_SF, "shift+left": C.KEY_SLEFT, "shift+right": C.KEY_SRIGHT,
  home: C.KEY_HOME, end: C.KEY_END, pageup: C.KEY_PPAGE, pagedown: C.KEY_NPAGE,
  insert: C.KEY_IC, delete: C.KEY_DC, backspace: C.KEY_BACKSPACE, space: C.SPACE,
  enter: C.KEY_RETURN, escape: C.KEY_ESC, tab: C.KEY_TAB, "shift+tab": C.KEY_BTAB,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`f${index + 1}`, C.KEY_F1 + index])),
}));

const NAMES = new Map([...CODES].map(([name, code]) => [code, name]));
NAMES.set(C.KEY_ENTER, "enter").set(C.CTRL("M"), "enter");

/** What every widget reads these keys as, unless they are bound. */
export const USUAL_TRANSLATIONS: ReadonlyMap<number, number> = new Map([
  [C.CTRL("A"), C.KEY_HOME],
  [C.CTRL("B"), C.KEY_LEFT],
  [C.CTRL("E"), C.KEY_END],
  [C.CTRL("F"), C.KEY_RIGHT],
  [C.CTRL("H"), C.KEY_BACKSPACE],
  [C.CTRL("M"), C.KEY_ENTER],
  [C.CTRL("N"), C.KEY_TAB],
  [C.CTRL("P"), C.KEY_BTAB],
  [C.KEY_RETURN, C.KEY_ENTER],
  [C.DELETE, C.KEY_DC],
]);

export function isFunctionKey(code: number): boolean {
  return code >= FIRST_FUNCTION_KEY && code <= LAST_FUNCTION_KEY;
}

/** The code of a key that the program names. */
export function readKey(name: string, key: chtype): number {
  checkChtype(name, key);
  return typeof key === "number" ? key : characterCode(key);
}

/** The code of a key that was typed; nothing if curses has none for it. */
export function keyCode(name: string): number | undefined {
  if (/^ctrl\+[a-z\\\]^_]$/.test(name)) return C.CTRL(name.slice(-1));
  return CODES.get(name) ?? ([...name].length === 1 ? characterCode(name) : undefined);
}

/** The engine's name for a key; empty if no keymap could have it. */
export function keyName(code: number): string {
  const name = NAMES.get(code);
  if (name) return name;
  if (code > 0 && code < C.SPACE) return `ctrl+${String.fromCharCode(code + 0x40).toLowerCase()}`;
  if (isFunctionKey(code - DISPLACED)) return String.fromCharCode(code - DISPLACED);
  return code > 0 && code < DISPLACED && !isFunctionKey(code) ? String.fromCodePoint(code) : "";
}

function characterCode(char: string): number {
  const code = char.codePointAt(0) as number;
  return isFunctionKey(code) ? code + DISPLACED : code;
}
