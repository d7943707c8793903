import type { Style } from "../text/spans.ts";
import { checkChoice } from "./checks.ts";

/** A style for each role. Every state that matters has an attribute too, so it shows without colour. */
export interface Theme {
  /** The screen behind the dialogs, in full-screen mode. */
  readonly backdrop: Style;
  /** Beneath everything in a dialog. */
  readonly surface: Style;
  readonly border: Style;
  readonly title: Style;
  readonly shadow: Style;
  /** Hints, placeholders and scales. */
  readonly muted: Style;
  /** Bars, ticks and other marks of a value. */
  readonly accent: Style;
  /** The empty part of a bar. */
  readonly track: Style;
  /** The label of the focused field. */
  readonly focus: Style;
  /** The focused button, and the current row of the focused list. */
  readonly selected: Style;
  /** The current row of a list without the focus. */
  readonly current: Style;
  /** Text that can be edited. */
  readonly input: Style;
  /** What a search or filter matched. */
  readonly match: Style;
  /** Menu and key bars. */
  readonly bar: Style;
  readonly disabled: Style;
  readonly error: Style;
  readonly success: Style;
}

// Mid tones from the 256-colour palette: unlike the first sixteen, they read on both black and white.
const BLUE = 32;
const GREY = 243;

export const DEFAULT_THEME: Theme = {
  backdrop: {},
  surface: {},
  border: { fg: GREY },
  title: { bold: true },
  shadow: { fg: 240 },
  muted: { fg: GREY },
  accent: { fg: BLUE },
  track: { fg: GREY },
  focus: { fg: BLUE, bold: true },
  selected: { fg: BLUE, reverse: true },
  current: { bold: true },
  input: { underline: true },
  match: { bold: true, underline: true },
  bar: { fg: GREY, reverse: true },
  disabled: { fg: GREY, dim: true },
  error: { fg: 167 },
  success: { fg: 29 },
};

const THEMES = {
  default: DEFAULT_THEME,
  /** Midnight Commander's blue. */
  midnight: {
    ...DEFAULT_THEME,
    backdrop: { fg: "white", bg: "blue" },
    surface: { fg: "brightWhite", bg: "blue" },
    border: { fg: "white" },
    title: { fg: "brightYellow", bold: true },
    shadow: { fg: "black" },
    muted: { fg: "white" },
    accent: { fg: "brightCyan" },
    track: { fg: "white" },
    focus: { fg: "brightYellow", bold: true },
    selected: { fg: "brightCyan", bg: "black", reverse: true },
    bar: { fg: "cyan", bg: "black", reverse: true },
    disabled: { fg: "white", dim: true },
    error: { fg: "brightWhite", bg: "red" },
    success: { fg: "brightGreen" },
  },
  /** White on red, for an error box. */
  danger: {
    ...DEFAULT_THEME,
    surface: { fg: "brightWhite", bg: "red" },
    border: { fg: "brightWhite" },
    title: { fg: "brightYellow", bold: true },
    shadow: { fg: "black" },
    muted: { fg: "white" },
    accent: { fg: "brightYellow" },
    track: { fg: "white" },
    focus: { fg: "brightYellow", bold: true },
    selected: { fg: "brightWhite", bg: "black", reverse: true },
    bar: { fg: "white", bg: "black", reverse: true },
    disabled: { fg: "white", dim: true },
    error: { fg: "brightYellow", bold: true },
    success: { fg: "brightWhite" },
  },
  /** The terminal's own two colours. */
  mono: {
    ...DEFAULT_THEME,
    border: {},
    shadow: { dim: true },
    muted: { dim: true },
    accent: {},
    track: { dim: true },
    focus: { bold: true },
    selected: { reverse: true },
    bar: { reverse: true },
    disabled: { dim: true },
    error: { bold: true },
    success: {},
  },
} satisfies Record<string, Theme>;

export type ThemeName = keyof typeof THEMES;

export type ThemeChoice = ThemeName | Partial<Theme>;

/** A built-in theme, or `base` with some roles changed. */
export function resolveTheme(choice: ThemeChoice = "default", base: Theme = DEFAULT_THEME): Theme {
  if (typeof choice === "object") return { ...base, ...choice };
  checkChoice("theme", choice, Object.keys(THEMES));
  return THEMES[choice];
}
