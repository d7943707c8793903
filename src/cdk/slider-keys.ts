import { type Keymap, type KeymapName, mergeKeymaps } from "../core/keymap.ts";
import { NUMBER_KEYMAPS, type NumberAction } from "../kit/numbers/keymaps.ts";
import { keyCode, keyName } from "./keys.ts";

export type SliderAction = NumberAction | "accept" | "cancel" | "refresh" | "paste";

/** Where CDK's sliders part from the native ones, which take a typed number and share Tab with a dialog. */
// biome-ignore format: a table
const CLASSIC = {
  0: "min", tab: "accept", enter: "accept", escape: "cancel", "ctrl+l": "refresh", "ctrl+v": "paste",
} as const;

// biome-ignore format: tables
const KEYMAPS: Readonly<Record<KeymapName, Keymap<SliderAction>>> = {
  cdk: { ...NUMBER_KEYMAPS.cdk, ...CLASSIC, "ctrl+r": "refresh" },
  aria: { ...NUMBER_KEYMAPS.aria, ...CLASSIC, "ctrl+r": "refresh" },
  libcdk: {
    ...NUMBER_KEYMAPS.libcdk, ...CLASSIC, "=": null, backspace: null,
    "shift+left": null, "shift+right": null, "shift+up": null, "shift+down": null,
  },
};

// biome-ignore format: a table
/** Keys that callbacks see as another, as in C, provided that the keymap gives both the same job. */
const ALIASES = new Map(Object.entries({
  u: "up", U: "pageup", "ctrl+b": "pageup", "ctrl+f": "pagedown", g: "home", "^": "home", G: "end", $: "end",
}));

/** What each key does to the sliders of a screen. */
export class SliderKeys {
  /** Whether the C library is followed where it parts from its manuals. */
  readonly followsC: boolean;
  readonly #actions: ReadonlyMap<string, SliderAction>;

  constructor(name: KeymapName, changes: Keymap | undefined) {
    this.followsC = name === "libcdk";
    this.#actions = mergeKeymaps(KEYMAPS[name], changes);
  }

  alias(key: number): number | undefined {
    const name = keyName(key);
    const other = ALIASES.get(name);
    const action = this.#actions.get(name);
    return other && action && action === this.#actions.get(other) ? keyCode(other) : undefined;
  }

  /** The job of a key that has been through `alias`. While the value is edited, some keys have none. */
  action(name: string, editing: boolean): SliderAction | undefined {
    // An alias gets this far only if it is bound, and in C the binding has then replaced it.
    if (this.followsC && (ALIASES.has(name) || (editing && name === "D"))) return undefined;
    return editing && /^(?:[\d+\-d]|left|right|backspace)$/.test(name) ? undefined : this.#actions.get(name);
  }
}
