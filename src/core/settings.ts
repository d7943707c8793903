import type { KeymapChoice } from "./keymap.ts";
import { DEFAULT_THEME, type Theme } from "./theme.ts";

/** The options of a screen that reach the widgets of a dialog. */
export interface Settings {
  readonly theme: Theme;
  readonly keymap: KeymapChoice;
}

export const DEFAULT_SETTINGS: Settings = { theme: DEFAULT_THEME, keymap: {} };
