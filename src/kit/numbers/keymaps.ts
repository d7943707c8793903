import type { Keymap, KeymapName } from "../../core/keymap.ts";

export type NumberAction =
  | "decrease"
  | "increase"
  | "decreaseFast"
  | "increaseFast"
  | "min"
  | "max"
  | "zero"
  | "edit"
  | "erase"
  | "overwrite"
  | "acceptAlone"
  | "reset";

const EVERYWHERE = {
  "shift+left": "decreaseFast",
  "shift+right": "increaseFast",
  "shift+down": "decreaseFast",
  "shift+up": "increaseFast",
  home: "min",
  end: "max",
  "=": "edit",
  backspace: "erase",
} as const;

const CDK_LETTERS = {
  d: "decrease",
  "-": "decrease",
  u: "increase",
  "+": "increase",
  g: "min",
  G: "max",
  $: "max",
  0: "zero",
  tab: "acceptAlone",
} as const;

// biome-ignore format: tables
export const NUMBER_KEYMAPS: Readonly<Record<KeymapName, Keymap<NumberAction>>> = {
  /** CDK's manual, in which Page Up decreases. */
  cdk: {
    left: "decrease", right: "increase", down: "decrease", up: "increase",
    pageup: "decreaseFast", U: "decreaseFast", "ctrl+b": "decreaseFast",
    pagedown: "increaseFast", D: "increaseFast", "ctrl+f": "increaseFast",
    ...CDK_LETTERS, ...EVERYWHERE,
  },
  /** The WAI-ARIA slider pattern. */
  aria: {
    left: "decrease", right: "increase", down: "decrease", up: "increase",
    pagedown: "decreaseFast", pageup: "increaseFast", "-": "decrease", "+": "increase", 0: "zero",
    ...EVERYWHERE,
  },
  /** What CDK's C library does: Left puts the cursor on the value, and Right does nothing until then. */
  libcdk: {
    down: "decrease", up: "increase", left: "overwrite",
    pagedown: "decreaseFast", D: "decreaseFast", "ctrl+f": "decreaseFast",
    pageup: "increaseFast", U: "increaseFast", "ctrl+b": "increaseFast", "^": "min",
    ...CDK_LETTERS, ...EVERYWHERE,
  },
};

// biome-ignore format: a table
/** The WAI-ARIA spin button pattern. A key that starts an edit then does what it does in any text. */
export const INPUT_KEYS: Keymap<NumberAction> = {
  up: "increase", down: "decrease", pageup: "increaseFast", pagedown: "decreaseFast",
  left: "edit", right: "edit", delete: "edit", "ctrl+a": "edit", "ctrl+e": "edit", "ctrl+u": "edit", "ctrl+w": "edit",
  ...EVERYWHERE,
};

const sliderKeymaps = {
  horizontal: new Map<KeymapName, Keymap<NumberAction>>(),
  vertical: new Map<KeymapName, Keymap<NumberAction>>(),
};

/** A slider's keys. A vertical one has Up and Down first, which makes them the ones that the help line names. */
export function sliderKeys(name: KeymapName, orientation: "horizontal" | "vertical"): Keymap<NumberAction> {
  const known = sliderKeymaps[orientation];
  let keys = known.get(name);
  if (!keys) {
    keys = { ...(orientation === "vertical" && { up: null, down: null }), ...NUMBER_KEYMAPS[name], delete: "reset" };
    known.set(name, keys);
  }
  return keys;
}
