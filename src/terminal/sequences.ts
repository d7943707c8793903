// What complete escape sequences and single characters mean. Finding where they end is the decoder's job.
import { ALT, CTRL, type KeyEvent, keyEvent, type MouseEvent, mouseEvent, SHIFT } from "./events.ts";

type Names = Readonly<Record<string | number, string>>;

const BY_LETTER: Names = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
};

// biome-ignore format: a table
const BY_NUMBER: Names = {
  1: "home", 2: "insert", 3: "delete", 4: "end", 5: "pageup", 6: "pagedown", 7: "home", 8: "end",
  11: "f1", 12: "f2", 13: "f3", 14: "f4", 15: "f5", 17: "f6", 18: "f7", 19: "f8", 20: "f9", 21: "f10", 23: "f11", 24: "f12",
};

/** rxvt marks modifiers with the last byte, in place of `~`. */
const RXVT_MODIFIERS: Readonly<Record<string, number>> = { $: SHIFT, "^": CTRL, "@": CTRL | SHIFT };

const CONTROL_KEYS: Names = {
  8: "backspace",
  9: "tab",
  10: "enter",
  13: "enter",
  27: "escape",
  32: "space",
  127: "backspace",
};

/** kitty gives keys without a character a code in the private use area. These are the keypad's, in order. */
const KITTY_KEYPAD_START = 57399;
const KITTY_KEYPAD = [
  ..."0123456789./*-+",
  "enter",
  "=",
  ",",
  ..."left right up down pageup pagedown home end insert delete".split(" "),
];
const KITTY_RELEASE = 3;
const [SUPER, HYPER, META, CAPS_LOCK] = [8, 16, 32, 64];

/** The key for a character that came by itself, or after ESC with `ALT`. */
export function characterKey(code: number, modifiers: number): KeyEvent | undefined {
  // The Linux console's Shift-Tab. Elsewhere the window manager keeps Alt+Tab to itself.
  if (code === 9 && modifiers === ALT) return keyEvent("tab", SHIFT);
  const name = CONTROL_KEYS[code];
  if (name) return keyEvent(name, modifiers);
  if (code === 0) return keyEvent("space", modifiers | CTRL);
  if (code < 0x20) return keyEvent(String.fromCharCode(code + 0x40), modifiers | CTRL);
  // What invalid UTF-8 decodes to, and the byte-order mark of a piped file.
  if (code === 0xfffd || code === 0xfeff) return undefined;
  const isText = code < 0x7f || (code >= 0xa0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff));
  return isText ? keyEvent(String.fromCodePoint(code), modifiers) : undefined;
}

/** `ESC [ parameters final`. `extra` is `ALT` when another ESC came first. */
export function csiKey(parameters: string, final: string, extra: number): KeyEvent | undefined {
  if (parameters === "[") return final <= "E" ? named(`f${final.charCodeAt(0) - 0x40}`, extra) : undefined; // Linux console
  if (!/^[\d;:]*$/.test(parameters)) return undefined;
  const [first = [], second = [], third = []] = parameters.split(";").map((field) => field.split(":").map(Number));
  const [number = 0, shifted, onUsKeyboard] = first;
  const bits = Math.max(0, (second[0] ?? 1) - 1);
  if (second[1] === KITTY_RELEASE) return undefined;
  if (final === "u") {
    // Ctrl-C is where it is on a US keyboard, also in a layout that has no C. Key 0 is text that no key typed.
    const code = (bits & CTRL && number > 0x7f && onUsKeyboard) || number || (third[0] ?? 0);
    return codeKey(code, bits | extra, shifted, third[0]);
  }
  if (final === "~" && number === 27) return codeKey(third[0] ?? 0, bits | extra); // modifyOtherKeys
  const modifiers = knownModifiers(bits) | extra;
  if (final === "~" || final in RXVT_MODIFIERS)
    return named(BY_NUMBER[number], modifiers | (RXVT_MODIFIERS[final] ?? 0));
  if (number > 1 && parameters.includes(";")) return undefined; // a report, such as the cursor's position
  if (final === "Z") return keyEvent("tab", modifiers | SHIFT);
  if (parameters === "" && "abcd".includes(final)) return named(BY_LETTER[final.toUpperCase()], extra | SHIFT); // rxvt
  return named(BY_LETTER[final], modifiers);
}

/** `ESC O parameters final`: the cursor keys and the keypad in application mode. */
export function ss3Key(parameters: string, final: string, extra: number): KeyEvent | undefined {
  const modifiers = knownModifiers(Math.max(0, Number(parameters.split(";").at(-1)) - 1)) | extra;
  if (final === "M") return keyEvent("enter", modifiers);
  if (final === "I") return keyEvent("tab", modifiers);
  if (final === "X") return keyEvent("=", modifiers);
  if (final >= "j" && final <= "y") return characterKey(final.charCodeAt(0) - 0x40, modifiers);
  if ("abcd".includes(final)) return named(BY_LETTER[final.toUpperCase()], modifiers | CTRL); // rxvt
  return named(BY_LETTER[final], modifiers);
}

/** A mouse report, with coordinates from 1 as terminals send them. */
export function mouseReport(code: number, column: number, row: number, released: boolean): MouseEvent | undefined {
  if (!Number.isSafeInteger(code + column + row) || code < 0 || code >= 128) return undefined;
  const low = code & 3;
  const held = { shift: (code & 4) > 0, alt: (code & 8) > 0, ctrl: (code & 16) > 0 };
  const [x, y] = [column - 1, row - 1];
  if (code & 64) return low < 2 && !released ? mouseEvent("wheel", x, y, { ...held, delta: low ? 1 : -1 }) : undefined;
  const button = (["left", "middle", "right"] as const)[low];
  if (code & 32) return button && mouseEvent("drag", x, y, { ...held, button });
  return mouseEvent(released || !button ? "release" : "press", x, y, { ...held, button: button ?? "left" });
}

function codeKey(code: number, bits: number, shifted?: number, text?: number): KeyEvent | undefined {
  const modifiers = knownModifiers(bits);
  if (code === 0 || bits & (SUPER | HYPER)) return undefined;
  if (code >= 0xe000 && code <= 0xf8ff) return named(KITTY_KEYPAD[code - KITTY_KEYPAD_START], modifiers);
  if (modifiers & CTRL || code in CONTROL_KEYS) return characterKey(code, modifiers);
  const typed = text || (modifiers & SHIFT && shifted);
  if (typed) return characterKey(typed, modifiers & ~SHIFT);
  return characterKey(code, bits & CAPS_LOCK ? modifiers ^ SHIFT : modifiers);
}

/** Without the lock keys, and with Meta as Alt. */
const knownModifiers = (bits: number): number => (bits & (SHIFT | ALT | CTRL)) | (bits & (SUPER | META) ? ALT : 0);

const named = (name: string | undefined, modifiers: number): KeyEvent | undefined =>
  name === undefined ? undefined : keyEvent(name, modifiers);
