import type { Theme } from "../core/theme.ts";
import type { Style } from "../text/spans.ts";

/** The styles of a bar of blocks. Sliders, progress bars and scroll bars share them. */
export interface BarStyles {
  /** With the track's background, so that no gap follows a part of a cell. */
  readonly filled: Style;
  /** For a cell that is filled at its far side, which no block character is, and for a thumb within the fill. */
  readonly inverse: Style;
  readonly empty: Style;
  readonly filledTick: Style;
  readonly emptyTick: Style;
  readonly scrollThumb: Style;
}

const stylesByTheme = new WeakMap<Theme, BarStyles>();

export function barStyles(theme: Theme): BarStyles {
  let styles = stylesByTheme.get(theme);
  if (!styles) {
    const { accent, track, solidTrack } = theme;
    // The shade character vanishes in its own colour. Dimmed, as in a disabled widget, it would show again.
    const empty = solidTrack ? { ...track, fg: solidTrack.bg, dim: false, ...solidTrack } : track;
    const filled = { bg: empty.bg, ...accent };
    styles = {
      filled,
      inverse: { ...filled, reverse: !accent.reverse },
      empty,
      filledTick: { ...filled, dim: true },
      emptyTick: solidTrack ? { bg: empty.bg } : { ...accent, bg: track.bg },
      scrollThumb: solidTrack ? filled : theme.muted,
    };
    stylesByTheme.set(theme, styles);
  }
  return styles;
}
