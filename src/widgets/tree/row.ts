import type { Canvas } from "../../canvas/canvas.ts";
import type { Texts } from "../../core/texts/index.ts";
import type { Theme } from "../../core/theme.ts";
import type { Text } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import type { Place } from "./branch.ts";

/** The cells of each level, and of the sign before a label. */
const STEP = 2;
/** A long message wraps nowhere, so it must not widen the dialog without end. */
const WIDEST = 72;

/** Deep levels stop moving right, so that half of a narrow row is always left for the label. */
function indentOf<T>({ branch }: Place<T>, width: number): number {
  return STEP * Math.min(branch.depth, Math.floor(width / 2 / STEP));
}

export function isOnSign<T>(place: Place<T>, x: number, width: number): boolean {
  const start = indentOf(place, width);
  return x >= start && x < start + STEP;
}

/** What follows the label: how its children fare, or else its hint. */
function noteOf<T>({ branch, index }: Place<T>, texts: Texts): Text | undefined {
  const inner = branch.innerAt(index);
  if (inner?.state === "loading") return texts.treeLoading;
  if (inner?.state === "failed") return `✗ ${inner.failure || texts.treeLoadFailed}`;
  return inner?.state === "loaded" && inner.isOpen && inner.rows === 0 ? texts.treeEmpty : branch.options.hint(index);
}

export function treeRowWidth<T>(place: Place<T>, texts: Texts): number {
  const note = noteOf(place, texts);
  const width = STEP * (place.branch.depth + 1) + textWidth(place.branch.options.label(place.index));
  return note ? Math.max(width, Math.min(WIDEST, width + STEP + textWidth(note))) : width;
}

/** Without a theme it keeps the line's own colours, as the highlighted row must. */
export function drawTreeRow<T>(line: Canvas, place: Place<T>, texts: Texts, theme: Theme | undefined): void {
  const { branch, index } = place;
  const inner = branch.innerAt(index);
  let x = indentOf(place, line.width);
  if (x > 0) line.text(0, 0, "│ ".repeat(x / STEP), theme?.track);
  if (line.width > 2 * STEP) {
    if (branch.childrenAt(index)) line.text(x, 0, inner?.isOpen ? "▾" : "▸", theme?.accent);
    x += STEP;
  }
  x = line.text(x, 0, truncate(branch.options.label(index), line.width - x)) + STEP;
  const note = noteOf(place, texts);
  const style = inner?.state === "failed" ? theme?.error : theme?.muted;
  if (note && x < line.width) line.text(x, 0, truncate(note, line.width - x), style);
}
