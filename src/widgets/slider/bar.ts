import type { Canvas } from "../../canvas/canvas.ts";
import { clamp } from "../../canvas/geometry.ts";
import type { Theme } from "../../core/theme.ts";

const EIGHTHS = " ▏▎▍▌▋▊▉";
const RISING_EIGHTHS = " ▁▂▃▄▅▆▇";

/** Fills the first `width` cells of a row from the left, in eighths of a cell or with whole `fill` characters. */
export function drawBar(canvas: Canvas, width: number, fraction: number, theme: Theme, fill?: string): void {
  const eighths = filledEighths(width, fraction, fill);
  let x = eighths >> 3;
  canvas.fill({ x: 0, y: 0, width: x, height: 1 }, fill ?? "█", theme.accent);
  if (eighths & 7) canvas.fill({ x: x++, y: 0, width: 1, height: 1 }, EIGHTHS.charAt(eighths & 7), theme.accent);
  canvas.fill({ x, y: 0, width: width - x, height: 1 }, "░", theme.track);
}

/** Fills a whole canvas from the bottom up, in the same way. */
export function drawUprightBar(canvas: Canvas, fraction: number, theme: Theme, fill?: string): void {
  const { width, height } = canvas;
  const eighths = filledEighths(height, fraction, fill);
  let y = height - (eighths >> 3);
  canvas.fill({ x: 0, y, width, height: height - y }, fill ?? "█", theme.accent);
  if (eighths & 7) canvas.fill({ x: 0, y: --y, width, height: 1 }, RISING_EIGHTHS.charAt(eighths & 7), theme.accent);
  canvas.fill({ x: 0, y: 0, width, height: y }, "░", theme.track);
}

function filledEighths(cells: number, fraction: number, fill: string | undefined): number {
  const grain = fill === undefined ? 1 : 8;
  const total = (cells * 8) / grain;
  const filled = Math.round(fraction * total);
  // It looks empty or full only when it is.
  return grain * (fraction > 0 && fraction < 1 && total > 1 ? clamp(filled, 1, total - 1) : filled);
}
