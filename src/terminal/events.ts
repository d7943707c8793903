import { graphemes } from "../text/graphemes.ts";
import { quote } from "../text/printable.ts";

export interface KeyEvent {
  readonly type: "key";
  /** A name such as `up`, `ctrl+left`, `shift+tab` or `f5`, or the character itself. */
  readonly key: string;
  /** What the key types, if it types anything. */
  readonly text?: string;
}

export interface MouseEvent {
  readonly type: "mouse";
  readonly action: "press" | "drag" | "release" | "wheel";
  readonly button: "left" | "middle" | "right" | "none";
  /** From 0, and from the widget's top left. In a drag, they can lie outside it. */
  readonly x: number;
  readonly y: number;
  /** The wheel's direction: -1 up, 1 down. Otherwise 0. */
  readonly delta: number;
  /** On a press: 2 for the second of a double click, else 1. */
  readonly clicks: number;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
}

export interface PasteEvent {
  readonly type: "paste";
  /** Line breaks are `\n`. It holds no control code but those and tabs. */
  readonly text: string;
}

export type InputEvent = KeyEvent | MouseEvent | PasteEvent;

// The modifier bits of xterm and kitty.
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;

const NAMED_KEY =
  /^(?:up|down|left|right|home|end|pageup|pagedown|insert|delete|backspace|enter|tab|escape|space|f[1-9]|f1[0-2])$/;
const ALIASES = new Map([
  ["esc", "escape"],
  ["return", "enter"],
  [" ", "space"],
]);

export function keyEvent(name: string, modifiers = 0): KeyEvent {
  const isCharacter = name.length === 1 || !NAMED_KEY.test(name);
  if (isCharacter && !(modifiers & CTRL)) {
    // Shift is part of a character: Shift-U is "U".
    const char = modifiers & SHIFT ? name.toUpperCase() : name;
    return modifiers & ALT ? { type: "key", key: `alt+${char}` } : { type: "key", key: char, text: char };
  }
  if (name === "space" && modifiers <= SHIFT) return { type: "key", key: name, text: " " };
  const prefix = `${modifiers & CTRL ? "ctrl+" : ""}${modifiers & ALT ? "alt+" : ""}${modifiers & SHIFT ? "shift+" : ""}`;
  return { type: "key", key: prefix + (isCharacter ? name.toLowerCase() : name) };
}

/** The event for a key's name. Throws if there is no such key. */
export function parseKey(name: string): KeyEvent {
  const [, prefix = "", last = ""] = /^((?:(?:ctrl|alt|shift)\+)*)(.+)$/s.exec(name) ?? [];
  const base = ALIASES.get(last) ?? last;
  if (!NAMED_KEY.test(base) && (base < " " || graphemes(base).length !== 1)) {
    throw new RangeError(`Unknown key ${quote(name)}. Keys are named like up, pagedown, enter, f5, a or ctrl+left`);
  }
  const bit = (modifier: string, value: number): number => (prefix.includes(modifier) ? value : 0);
  return keyEvent(base, bit("ctrl", CTRL) | bit("alt", ALT) | bit("shift", SHIFT));
}

export function mouseEvent(action: MouseEvent["action"], x: number, y: number, more?: Partial<MouseEvent>): MouseEvent {
  const button = action === "wheel" ? "none" : "left";
  return { type: "mouse", action, button, x, y, delta: 0, clicks: 1, ctrl: false, alt: false, shift: false, ...more };
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: pasted colours and control codes are what it removes
const NOT_TEXT = /\x1b\[[0-?]{0,64}[@-~]|\x1b\([0B]|[\x00-\x08\x0b-\x1f\x7f-\x9f]/g;

export function pasteEvent(text: string): PasteEvent {
  return { type: "paste", text: text.replace(/\r\n?/g, "\n").replace(NOT_TEXT, "") };
}

/** Whether the event is a press of the main mouse button. */
export function isClick(event: InputEvent): event is MouseEvent & { action: "press" } {
  return event.type === "mouse" && event.action === "press" && event.button === "left";
}
