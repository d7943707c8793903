// How a file picker looks: the path on one line, and the rows below it.
import type { Canvas } from "../../canvas/canvas.ts";
import type { Texts } from "../../core/texts/index.ts";
import type { Theme } from "../../core/theme.ts";
import { clusterEnd } from "../../text/graphemes.ts";
import type { Text } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { wrap } from "../../text/wrap.ts";
import { type Browser, HERE } from "./browser.ts";
import type { FileSystem } from "./file-system.ts";
import type { Entry } from "./folder.ts";
import { isRooted, readable, shorten } from "./paths.ts";
import { reasonFor } from "./wanted.ts";

/** The folder that a typed path starts from, cut at its start to leave room for typing. */
export function folderPrefix({ files, base, start, typed }: Browser, width: number): string {
  if (isRooted(files, typed.text)) return "";
  const short = shorten(files, base, start);
  const whole = short.endsWith(files.separator) ? short : short + files.separator;
  const room = Math.max(width - textWidth(typed.text) - 1, Math.floor(width / 3));
  if (textWidth(whole) <= room) return whole;
  let kept = whole.slice(-room * 2);
  do kept = kept.slice(clusterEnd(kept, 0));
  while (kept && textWidth(kept) >= room);
  return room > 0 ? `…${kept}` : "";
}

export function entryText(files: FileSystem, entry: Entry, texts: Texts, theme?: Theme): Text {
  const { kind, target } = entry;
  const name = readable(entry.name);
  const link = target === undefined ? "" : ` → ${readable(target)}${kind === "broken" ? ` ${texts.fileBroken}` : ""}`;
  return [
    kind === "directory" ? { text: name + files.separator, ...theme?.accent } : name,
    {
      text: entry === HERE ? ` ${texts.fileThisFolder}` : kind === "new" ? ` ${texts.fileNew}` : link,
      ...theme?.muted,
    },
  ];
}

/** Why there is nothing to choose from, if there is nothing. */
export function noteFor({ folder, rows, typed }: Browser, texts: Texts): string | undefined {
  if (!folder) return texts.fileReading;
  const { problem } = folder;
  if (problem !== undefined)
    return texts.fileCannotRead(problem === "ENOTDIR" ? texts.fileReasonIsFile : reasonFor(problem, texts));
  if (rows.length === 0 && typed.text) return texts.fileNoMatches;
  return rows.length <= 2 && rows.every((entry) => /^\.\.?$/.test(entry.name)) ? texts.fileNothingHere : undefined;
}

export function drawRows(canvas: Canvas, browser: Browser, texts: Texts, theme: Theme, focused: boolean): void {
  const { cursor, rows, folder } = browser;
  cursor.draw(canvas, { theme, focused }, (line, index) => {
    const isCurrent = index === cursor.index;
    // The current row keeps its one colour, so that the highlight is an even bar.
    const text = entryText(browser.files, rows[index] as Entry, texts, isCurrent && focused ? undefined : theme);
    line.text(0, 0, truncate(text, line.width));
  });
  const style = folder?.problem === undefined ? theme.muted : theme.error;
  for (const [y, line] of wrap(noteFor(browser, texts) ?? "", canvas.width).entries())
    canvas.text(0, rows.length + y, line, style);
}
