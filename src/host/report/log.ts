import type { Theme } from "../../core/theme.ts";
import { plainText, type Span, type Text, toSpans } from "../../text/spans.ts";
import { textWidth, widest } from "../../text/width.ts";
import { joinLines, type LogOptions, linesOf, marked, Reporter, readText, reasonOf, styled } from "./reporter.ts";
import { printScriptLines } from "./script-lines.ts";

export interface NoteOptions extends LogOptions {
  title?: Text;
}

/** From the 256-colour palette, readable on black and on white. */
const AMBER = 172;

/** Lines in the style of the answers, above whatever is open. In a pipe or CI, they are plain text on standard error. */
export const log = {
  /** The name of the program, or of a part of its work. */
  heading(text: Text, options?: LogOptions): void {
    write(text, options, heading);
  },

  info(text: Text, options?: LogOptions): void {
    write(text, options, (line, { settings }) => marked("●", settings.theme.accent, line));
  },

  success(text: Text, options?: LogOptions): void {
    write(text, options, (line, { settings }) => marked("✓", settings.theme.success, line));
  },

  warn(text: Text | Error, options?: LogOptions): void {
    write(text, options, (line, { settings: { theme } }) => {
      // A theme without colour for errors has none for warnings.
      const style = theme.error.fg === undefined ? theme.error : { fg: AMBER };
      return marked("▲", style, styled(line, style));
    });
  },

  error(text: Text | Error, options?: LogOptions): void {
    write(text, options, (line, { settings: { theme } }) => marked("✗", theme.error, styled(line, theme.error)));
  },

  /** Lines that stand apart, such as the next steps. */
  note(text: Text, options: NoteOptions = {}): void {
    const title = readText("title", options.title ?? "");
    write(text, options, (note, { settings, isDrawn, screen }) => {
      const lines = linesOf(note);
      if (isDrawn) return joinLines(["", ...box(title, lines, screen.size.width, settings.theme), "", ""]);
      return plainText(title) ? joinLines([title, ...lines.map((line) => ["  ", ...toSpans(line)])]) : note;
    });
  },
};

function write(text: Text | Error, options: LogOptions | undefined, format: (text: Text, to: Reporter) => Text): void {
  const message = readText("The text to log", text instanceof Error ? reasonOf(text) : text);
  const reporter = new Reporter(options ?? {});
  printScriptLines(reporter, format(message, reporter), "log");
}

export function heading(text: Text, { settings, isDrawn }: Reporter): Text {
  const banner = (line: Text): Text => styled([" ", ...toSpans(line), " "], { ...settings.theme.selected, bold: true });
  return isDrawn ? joinLines(["", ...linesOf(text).map(banner), "", ""]) : text;
}

/** Where the lines are too long for it, the box is open on the right, and the terminal wraps them. */
function box(title: Text, lines: readonly Text[], columns: number, theme: Theme): Text[] {
  const heading = plainText(title) ? toSpans(styled([" ", ...toSpans(title), " "], theme.title)) : [];
  const inside = Math.max(widest(lines), textWidth(heading)) + 2;
  const isClosed = inside + 2 < columns;
  const border = (text: string): Span => ({ text, ...theme.border });
  const end = (fill: string, used: number, corner: string): Span[] =>
    isClosed ? [border(fill.repeat(inside - used) + corner)] : [];
  return [
    [border("╭─"), ...heading, ...end("─", textWidth(heading) + 1, "╮")],
    ...lines.map((line) => [border("│ "), ...toSpans(line), ...end(" ", textWidth(line) + 1, "│")]),
    [border("╰─"), ...end("─", 1, "╯")],
  ];
}
