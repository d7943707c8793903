import type { Theme } from "../core/theme.ts";
import type { Color, Style } from "../text/spans.ts";

/** The styles of a bar of blocks. Sliders, progress bars and scroll bars share them. */
export interface BarStyles {
  /** A whole cell. Its background is filled too, since many fonts leave a seam round a block. */
  readonly filled: Style;
  /** A part of a cell, with the track's background, so that no gap follows it. */
  readonly partial: Style;
  /** For a cell that is filled at its far side, which no block character is. */
  readonly inverse: Style;
  readonly empty: Style;
  readonly filledTick: Style;
  readonly emptyTick: Style;
  readonly origin: Style;
  /** A range's thumb, cut out of the fill. */
  readonly thumb: Style;
  readonly scrollThumb: Style;
}

const stylesByTheme = new WeakMap<Theme, BarStyles>();

export function barStyles(theme: Theme): BarStyles {
  let styles = stylesByTheme.get(theme);
  if (!styles) {
    styles = makeStyles(theme);
    stylesByTheme.set(theme, styles);
  }
  return styles;
}

function makeStyles(theme: Theme): BarStyles {
  const { accent, muted, track } = theme;
  const solidTrack = theme.solidTrack?.bg === undefined ? undefined : theme.solidTrack;
  const empty = solidTrack ? solid(solidTrack.bg) : track;
  const partial = { bg: empty.bg, ...accent };
  const filled = solidTrack && accent.fg !== undefined ? { bg: accent.fg, ...accent } : partial;
  // With no colour for marks, the shade character shows in that of the text.
  const solidTick = solidTrack?.fg === undefined ? { bg: empty.bg } : solid(solidTrack.fg);
  return {
    filled,
    partial,
    inverse: { ...partial, reverse: !accent.reverse },
    empty,
    filledTick: { ...partial, dim: true },
    emptyTick: solidTrack ? solidTick : { ...accent, bg: track.bg },
    origin: { bg: empty.bg },
    thumb: { ...accent, reverse: true },
    scrollThumb: solidTrack ? filled : muted,
  };
}

/** The shade character vanishes in its own colour. Dimmed, as in a disabled widget, it would show again. */
function solid(color: Color | undefined): Style {
  return { fg: color, bg: color, dim: false };
}
