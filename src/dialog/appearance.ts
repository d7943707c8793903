import type { BorderStyle } from "../canvas/borders.ts";
import type { ThemeChoice } from "../core/theme.ts";
import type { Text } from "../text/spans.ts";
import type { Position } from "./placement.ts";

/** How a dialog looks, and where it goes. */
export interface DialogAppearance {
  title?: Text;
  /** `true` is "rounded", the default except for a `fullscreen` dialog. */
  border?: BorderStyle | "none" | boolean;
  /** A built-in theme, or changes to the screen's. */
  theme?: ThemeChoice;
  shadow?: boolean;
  position?: Position;
  /** With the border. By default it fits its content, and it never outgrows the screen. */
  width?: number;
  height?: number;
  /** Blank columns on each side of the content. */
  padding?: number;
  /** Whether to show the keys at the bottom. By default yes, except for a `fullscreen` or anchored dialog. */
  help?: boolean;
}
