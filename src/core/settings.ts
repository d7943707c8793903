import type { KeymapChoice } from "./keymap.ts";
import { defaultTexts, type Texts } from "./texts/index.ts";
import { DEFAULT_THEME, type Theme } from "./theme.ts";

/** The options of a screen that reach the widgets of a dialog. */
export interface Settings {
  readonly theme: Theme;
  readonly keymap: KeymapChoice;
  readonly texts: Texts;
  readonly ctrlC: "exit" | "cancel";
}

export const DEFAULT_SETTINGS: Settings = { theme: DEFAULT_THEME, keymap: {}, texts: defaultTexts, ctrlC: "exit" };
