import type { Keymap } from "../../core/keymap.ts";

type Vertical = "up" | "down" | "pageUp" | "pageDown" | "first" | "last";
type Sideways = "left" | "right" | "lineStart" | "lineEnd";

export type Scroll = Vertical | Sideways;
export type Action = Scroll | "search" | "nextMatch" | "previousMatch";

// biome-ignore format: a table
/** The arrows, and the letters of less. */
export const KEYS: Keymap<Action> = {
  up: "up", k: "up", down: "down", j: "down",
  pageup: "pageUp", b: "pageUp", pagedown: "pageDown", space: "pageDown",
  home: "first", g: "first", end: "last", G: "last",
  left: "left", right: "right", "shift+left": "lineStart", "^": "lineStart", "shift+right": "lineEnd", $: "lineEnd",
  "/": "search", n: "nextMatch", N: "previousMatch",
};
