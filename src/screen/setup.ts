import { checkChoice } from "../core/checks.ts";
import { type Keymap, type KeymapName, readKeymap } from "../core/keymap.ts";
import { DEFAULT_SETTINGS, type Settings } from "../core/settings.ts";
import type { Texts } from "../core/texts/index.ts";
import { resolveTexts } from "../core/texts/index.ts";
import type { ThemeChoice } from "../core/theme.ts";
import { defaultThemeFor, resolveTheme, type Theme, type ThemeName } from "../core/theme.ts";
import { type Capabilities, detectCapabilities, type Env, wantsPlain } from "../terminal/capabilities.ts";
import type { Terminal } from "../terminal/terminal.ts";

export type Mode = "inline" | "fullscreen" | "plain";

export interface ScreenSettings {
  /** Plain mode takes over by itself when `ACCESSIBLE` is set, `TERM` is `dumb`, or there is no terminal. */
  mode?: Mode;
  /** A built-in theme, or changes to the default one. */
  theme?: ThemeName | Partial<Theme>;
  /** The sliders' keymap, or changes to the keys of every widget that has the action. */
  keymap?: KeymapName | Keymap;
  /** `false` leaves the mouse to the terminal, for selecting text. By default it is on, except in GNU screen. */
  mouse?: boolean;
  /** Built-in texts in another language. Those that are left out stay English. */
  texts?: Partial<Texts>;
  /** By default Ctrl-C ends the process with status 130. With `"cancel"`, it does what Esc does. */
  ctrlC?: "exit" | "cancel";
}

/** A screen's options, checked, and its terminal. */
export class ScreenSetup {
  readonly mode: Mode;
  readonly mouse: boolean;
  readonly capabilities: Capabilities;
  readonly settings: Settings;
  /** Only those that were given. On top of another screen's dialog, the rest are that dialog's. */
  readonly givenSettings: Partial<Settings>;
  readonly #connect: () => Terminal;
  readonly #env: Env;
  readonly #defaultTheme: Theme;
  #terminal: Terminal | undefined;

  /** `connect` is not called until the terminal is needed. */
  constructor(connect: () => Terminal, env: Env, options: ScreenSettings) {
    const { mode = "fullscreen", theme, keymap, mouse, texts, ctrlC } = options;
    checkChoice("ctrlC", ctrlC ?? "exit", ["exit", "cancel"]);
    checkChoice("mode", mode, ["inline", "fullscreen", "plain"]);
    this.#connect = connect;
    this.#env = env;
    this.mode = mode;
    this.capabilities = detectCapabilities(env);
    this.#defaultTheme = defaultThemeFor(env.COLORFGBG, this.capabilities.colorDepth);
    this.mouse = mouse ?? this.capabilities.mouse;
    this.givenSettings = {
      ...(theme !== undefined && { theme: resolveTheme(theme, this.#defaultTheme) }),
      ...(keymap !== undefined && { keymap: readKeymap(keymap) }),
      ...(texts !== undefined && { texts: resolveTexts(texts) }),
      ...(ctrlC !== undefined && { ctrlC }),
    };
    this.settings = { ...DEFAULT_SETTINGS, theme: this.#defaultTheme, ...this.givenSettings };
  }

  /** The settings of a dialog that has a theme of its own. */
  withTheme(settings: Settings, theme: ThemeChoice | undefined): Settings {
    return theme === undefined
      ? settings
      : { ...settings, theme: resolveTheme(theme, this.#defaultTheme, settings.theme) };
  }

  get terminal(): Terminal {
    this.#terminal ??= this.#connect();
    return this.#terminal;
  }

  get isConnected(): boolean {
    return this.#terminal !== undefined;
  }

  get isPlain(): boolean {
    return this.mode === "plain" || wantsPlain(this.#env) || !this.terminal.interactive;
  }
}
