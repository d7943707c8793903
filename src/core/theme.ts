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
  /** Descriptions, placeholders and units. */
  readonly muted: Style;
  /** The help line and the labels of a slider's scale. By default they are `muted`. */
  readonly hint?: Style;
  /** Bars, ticks and other marks of a value. */
  readonly accent: Style;
  /** The empty part of a bar. */
  readonly track: Style;
  /**
   * Makes the empty part of a bar of blocks solid in its `bg`, with marks in its `fg`. Without it, that part is
   * shaded in the style of `track`.
   */
  readonly solidTrack?: Style;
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

/** Its greys show on black and on white. The others are changes to it. */
export const DEFAULT_THEME: Theme = {
  backdrop: {},
  surface: {},
  border: { fg: GREY },
  title: { bold: true },
  shadow: { fg: 240 },
  muted: { fg: GREY },
  accent: { fg: BLUE },
  track: { fg: GREY },
  solidTrack: { bg: GREY, fg: 247 },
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

/** No grey is easy to read on both, so hints take the colour of the terminal's text. */
const ON_UNKNOWN: Theme = { ...DEFAULT_THEME, hint: {} };
const ON_DARK: Theme = { ...DEFAULT_THEME, muted: { fg: 248 }, solidTrack: { bg: 238, fg: 242 } };
const ON_LIGHT: Theme = { ...DEFAULT_THEME, muted: { fg: 242 }, solidTrack: { bg: 252, fg: 247 } };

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
    solidTrack: { bg: "black", fg: "gray" },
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
    solidTrack: { bg: "black", fg: "gray" },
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
    solidTrack: undefined,
    focus: { bold: true },
    selected: { reverse: true },
    bar: { reverse: true },
    disabled: { dim: true },
    error: { bold: true },
    success: {},
  },
} satisfies Record<string, Theme>;

export const hintStyle = (theme: Theme): Style => theme.hint ?? theme.muted;

export type ThemeName = keyof typeof THEMES;

export type ThemeChoice = ThemeName | Partial<Theme>;

/**
 * The default theme for a terminal. Some set `COLORFGBG` to "15;0" or "0;default;15": the last number is the
 * background's, of the first sixteen colours.
 */
export function defaultThemeFor(colorFgBg: string | undefined, colorDepth = 8): Theme {
  const background = Number(/;(\d+)$/.exec(colorFgBg ?? "")?.[1]);
  const isDark = background < 7 || background === 8;
  const isLight = !isDark && background < 16;
  const theme = isDark ? ON_DARK : isLight ? ON_LIGHT : ON_UNKNOWN;
  if (colorDepth !== 4) return theme;
  // Sixteen colours have no second grey for marks, and make the usual blue a cyan that cannot be read on white.
  const solidTrack = { bg: theme.solidTrack?.bg };
  const fg = isLight ? "blue" : isDark ? "cyan" : "brightBlue";
  return { ...theme, solidTrack, accent: { fg }, focus: { ...theme.focus, fg }, selected: { ...theme.selected, fg } };
}

/** A built-in theme, or `base` with some roles changed. `usual` is what "default" stands for. */
export function resolveTheme(choice: ThemeChoice = "default", usual = DEFAULT_THEME, base = usual): Theme {
  if (typeof choice !== "object") {
    checkChoice("theme", choice, Object.keys(THEMES));
    return choice === "default" ? usual : THEMES[choice];
  }
  const changes = { ...choice };
  // On a background of the theme's own, the terminal's says nothing.
  const hasOwnBackground = (changes.surface?.bg ?? changes.backdrop?.bg) !== undefined;
  const beneath = hasOwnBackground && base === usual ? DEFAULT_THEME : base;
  // An optional role must not override the user's style for the role that it refines.
  const dropped = { ...(changes.track && { solidTrack: undefined }), ...(changes.muted && { hint: undefined }) };
  return { ...beneath, ...dropped, ...changes };
}
