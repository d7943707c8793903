// How a file picker looks: the path on one line, and the rows below it.
import type { Canvas } from "../../canvas/canvas.ts";
import type { Theme } from "../../core/theme.ts";
import { clusterEnd } from "../../text/graphemes.ts";
import type { Text } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { wrap } from "../../text/wrap.ts";
import { type Browser, HERE } from "./browser.ts";
import type { Entry } from "./folder.ts";
import { isRooted, nodePath, shorten } from "./paths.ts";

/** The folder that a typed path starts from, cut at its start to leave room for typing. */
export function folderPrefix({ base, typed }: Browser, start: string, width: number): string {
  if (isRooted(typed.text)) return "";
  const { sep } = nodePath();
  const short = shorten(base, start);
  const whole = short.endsWith(sep) ? short : short + sep;
  const room = Math.max(width - textWidth(typed.text) - 1, Math.floor(width / 3));
  if (textWidth(whole) <= room) return whole;
  let kept = whole.slice(-room * 2);
  do kept = kept.slice(clusterEnd(kept, 0));
  while (kept && textWidth(kept) >= room);
  return room > 0 ? `…${kept}` : "";
}

export function entryText(entry: Entry, theme?: Theme): Text {
  const { name, kind, target } = entry;
  const link = target === undefined ? "" : ` → ${target}${kind === "broken" ? " (broken)" : ""}`;
  return [
    kind === "directory" ? { text: name + nodePath().sep, ...theme?.accent } : name,
    { text: entry === HERE ? " (this folder)" : kind === "new" ? " (new)" : link, ...theme?.muted },
  ];
}

/** Why there is nothing to choose from, if there is nothing. */
export function noteFor({ folder, rows, typed }: Browser): string | undefined {
  if (!folder) return "Reading…";
  if (folder.problem) return folder.problem;
  if (rows.length === 0 && typed.text) return "No match";
  return rows.length <= 2 && rows.every((entry) => /^\.\.?$/.test(entry.name)) ? "Nothing to show here" : undefined;
}

export function drawRows(canvas: Canvas, browser: Browser, theme: Theme, focused: boolean): void {
  const { cursor, rows, folder } = browser;
  cursor.draw(canvas, { theme, focused }, (line, index) => {
    const isCurrent = index === cursor.index;
    // The current row keeps its one colour, so that the highlight is an even bar.
    const text = entryText(rows[index] as Entry, isCurrent && focused ? undefined : theme);
    line.text(0, 0, truncate(text, line.width));
  });
  const style = folder?.problem ? theme.error : theme.muted;
  for (const [y, line] of wrap(noteFor(browser) ?? "", canvas.width).entries())
    canvas.text(0, rows.length + y, line, style);
}
