import { Charset } from "../canvas/charset.ts";

export type Env = Readonly<Record<string, string | undefined>>;

/** What a terminal does with long rows when it narrows. Those that rewrap usually keep the cursor on its character. */
export type Rewrapping = "none" | "usual" | "xterm.js";

export interface Capabilities {
  /** Bits of colour. */
  readonly colorDepth: 0 | 4 | 8 | 24;
  /** The first code point that it cannot show. */
  readonly charset: number;
  /** Whether it has more than a VT100: a cursor that hides, erasing of runs, line insertion, dim and italic. */
  readonly modern: boolean;
  /** Whether it is an emulator in xterm's line: an alternate screen, the mouse, bracketed paste. */
  readonly emulator: boolean;
  /** Whether the mouse can be had at no cost. GNU screen holds back the Esc key for as long as the mouse is on. */
  readonly mouse: boolean;
  /** Whether it can be expected to have an alternate screen. GNU screen has none unless it is set up so. */
  readonly alternateScreen: boolean;
  /** Nothing if the terminal must be asked: a wrong guess would erase earlier output. */
  readonly rewrapping: Rewrapping | undefined;
}

const REWRAPS = /^(?:tmux|screen|vte|gnome)|kitty|ghostty|alacritty|wezterm|foot/;

/** What a terminal can do, judged from the environment alone: asking it would hold up the first frame. */
export function detectCapabilities(env: Env): Capabilities {
  const term = env.TERM ?? "";
  const modern = !/^(?:vt\d|ansi|dumb)/.test(term);
  const isConsole = /^(?:linux|cons\d)/.test(term);
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  // "en_US" names no encoding, and today that means UTF-8, as no locale at all does.
  const utf8 = !locale || /utf-?8/i.test(locale) || !/^(?:C|POSIX)$|\./.test(locale);
  const emulator = modern && !isConsole;
  // ssh and sudo pass on TERM alone. Some set-ups of tmux have screen's name too, and lose the mouse there.
  const inScreen = (Boolean(env.STY) || term.startsWith("screen")) && !env.TMUX;
  return {
    colorDepth: colorDepth(env, term, modern, isConsole),
    charset: !modern || !utf8 ? Charset.ascii : isConsole ? Charset.alphabetic : Charset.unicode,
    modern,
    emulator,
    mouse: !inScreen,
    alternateScreen: emulator && !inScreen,
    rewrapping: REWRAPS.test(term) ? "usual" : emulator && !env.XTERM_VERSION ? undefined : "none",
  };
}

/** Whether the person has asked for lines of text, or the terminal can show nothing else. */
export function wantsPlain(env: Env): boolean {
  return /^(?:dumb|unknown)$/.test(env.TERM ?? "") || !/^(?:|0|false)$/i.test(env.ACCESSIBLE ?? "");
}

function colorDepth(env: Env, term: string, modern: boolean, isConsole: boolean): Capabilities["colorDepth"] {
  const forced = env.FORCE_COLOR;
  if (forced === "0" || forced === "false") return 0;
  if (forced === "3") return 24;
  if (forced === "2") return 8;
  if (forced !== undefined) return 4;
  if (env.NO_COLOR || env.NODE_DISABLE_COLORS || !modern || /-m(?:ono)?$/.test(term)) return 0;
  if (isConsole) return 4;
  const claimsTrueColor =
    /^(?:truecolor|24bit)$/.test(env.COLORTERM ?? "") ||
    env.WT_SESSION ||
    /direct|kitty|ghostty|alacritty|wezterm|foot/.test(term);
  // Inside GNU screen, that is the outer terminal's claim.
  if (claimsTrueColor && !term.startsWith("screen") && !(env.STY && !env.TMUX)) return 24;
  return term === "" || term.includes("256") ? 8 : 4;
}
