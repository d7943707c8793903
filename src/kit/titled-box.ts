import type { BorderStyle } from "../canvas/borders.ts";
import type { Canvas } from "../canvas/canvas.ts";
import type { Theme } from "../core/theme.ts";
import type { Text } from "../text/spans.ts";
import { truncate } from "../text/width.ts";

/** The corner, a line and a space on each side of a title in the border. */
export const TITLE_MARGIN = 3;

export function drawTitledBox(
  canvas: Canvas,
  border: BorderStyle,
  title: Text | undefined,
  styles: Pick<Theme, "border" | "title">,
): void {
  canvas.box(border, styles.border);
  const room = canvas.width - 2 * TITLE_MARGIN;
  if (!title || room < 1) return;
  canvas.text(TITLE_MARGIN - 1, 0, " ");
  canvas.text(canvas.text(TITLE_MARGIN, 0, truncate(title, room), styles.title), 0, " ");
}
