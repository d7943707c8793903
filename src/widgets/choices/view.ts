import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { withHotkey } from "../../core/hotkey.ts";
import { textsOf } from "../../core/services.ts";
import { LineView } from "../../kit/editing/line-view.ts";
import type { RowLook } from "../../kit/rows/cursor.ts";
import { type SizeOptions, USUAL_ROWS } from "../../kit/size.ts";
import { BAR_WIDTH } from "../../kit/viewport.ts";
import type { Style, Text } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { wrap } from "../../text/wrap.ts";
import type { Rows } from "./rows.ts";

/** What stands before the label of an option that is chosen, and of one that is not. They are equally wide. */
export interface Marks {
  readonly on: string;
  readonly off: string;
}

export interface OptionLook extends RowLook {
  readonly marks: Marks;
  isChosen(index: number): boolean;
}

export const POINTER: Marks = { on: "▸ ", off: "  " };

const HINT_GAP = 2;
/** The least width for what a search finds, which is unknown when the dialog opens. */
const SEARCH_WIDTH = 40;
const PROMPT = "/ ";

/** Draws options as rows, under the filter's line while there is a query. */
export class OptionView {
  /** The line that the rows started on when they were last drawn. */
  firstRow = 0;
  drawnQuery = "";
  #widestResults = SEARCH_WIDTH;
  readonly #rows: Rows;
  readonly #queryView = new LineView();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  /** The size does not follow the number of matches, so the dialog keeps still while a person types. */
  measure(available: Size, marks: Marks, size: SizeOptions, mostRows = USUAL_ROWS): Size {
    const { options, finder, results } = this.#rows;
    const wanted = size.height ?? (results ? mostRows : clamp(options.count + (finder.query ? 1 : 0), 1, mostRows));
    const height = Math.min(wanted, available.height);
    const width = size.width ?? this.#rowWidth(marks) + (results || options.count > height ? BAR_WIDTH : 0);
    return { width: Math.min(width, available.width), height };
  }

  draw(canvas: Canvas, look: OptionLook): void {
    const { finder, results, cursor } = this.#rows;
    const { width, height } = canvas;
    this.drawnQuery = finder.query;
    // With one line only, a match says more than the query does.
    const showsQuery = height > 1 ? Boolean(finder.query || results) : finder.query !== "" && finder.count === 0;
    this.firstRow = showsQuery ? 1 : 0;
    if (showsQuery) this.#drawQuery(canvas.area({ x: 0, y: 0, width, height: 1 }), look);
    const body = canvas.area({ x: 0, y: this.firstRow, width, height: height - this.firstRow });
    const highlightWidth = look.highlightWidth ?? (results ? undefined : this.#rowWidth(look.marks));
    cursor.draw(body, { ...look, highlightWidth }, (line, row) => this.#drawOption(line, row, look));
    const note = this.#note();
    const style = finder.failure === undefined ? look.theme.muted : look.theme.error;
    if (note) for (const [y, line] of wrap(note, width).entries()) body.text(0, finder.count + y, line, style);
  }

  /** Why there are no rows. */
  #note(): string | undefined {
    const { owner, finder, results } = this.#rows;
    if (finder.failure !== undefined) return finder.failure === owner.error ? undefined : finder.failure;
    if (finder.count > 0 || finder.isBusy) return undefined;
    if (finder.query) return `  ${textsOf(owner).listNoMatches}`;
    return results ? undefined : textsOf(owner).listNoOptions;
  }

  #rowWidth(marks: Marks): number {
    const { options, results, owner } = this.#rows;
    const { count, widths } = options;
    const width = marks.on.length + widths.label + (widths.hint > 0 ? HINT_GAP + widths.hint : 0) + 1;
    if (!results) return count === 0 ? textWidth(textsOf(owner).listNoOptions) : width;
    this.#widestResults = Math.max(this.#widestResults, width);
    return this.#widestResults;
  }

  #drawOption(line: Canvas, row: number, { theme, focused, marks, isChosen }: OptionLook): void {
    const { options, finder, cursor } = this.#rows;
    const index = finder.indexAt(row);
    const lit = focused && row === cursor.index;
    const start = line.width > marks.on.length || marks !== POINTER ? marks.on.length : 0;
    // A colour of their own would break up the highlight, or make a disabled row look enabled.
    if (isChosen(index)) line.text(0, 0, marks.on, lit || options.disabled(index) ? undefined : theme.accent);
    else if (marks !== POINTER) line.text(0, 0, marks.off);
    const label = finder.matcher?.highlight(options.label(index), theme.match) ?? options.label(index);
    const end = drawCut(line, start, withHotkey(label, options.hotkeys.get(index)));
    const hint = options.hint(index);
    if (hint === undefined) return;
    // Long hints move left to fit, but not past the middle: they are cut sooner than lose their column.
    const latest = Math.max(line.width - options.widths.hint - HINT_GAP, line.width >> 1);
    const column = Math.min(start + options.widths.label, latest);
    const x = Math.max(end, column) + HINT_GAP;
    if (x + 1 >= line.width) return;
    line.fill({ x: end, y: 0, width: x - end, height: 1 });
    drawCut(line, x, hint, lit ? undefined : theme.muted);
  }

  #drawQuery(line: Canvas, { theme }: OptionLook): void {
    const { options, finder, results, owner } = this.#rows;
    const { query, isBusy, count } = finder;
    const texts = textsOf(owner);
    const searching = isBusy ? texts.listSearching : "";
    const tally = results ? searching : `${isBusy ? "…" : count}/${options.count}`;
    const widest = results ? textWidth(searching) + 1 : 2 * String(options.count).length + 2;
    const reserved = line.width > (results ? 2 : 3) * widest ? widest : 0;
    if (reserved > 0) line.text(line.width - textWidth(tally), 0, tally, theme.muted);
    const x = line.text(0, 0, PROMPT, theme.accent);
    const area = line.area({ x, y: 0, width: line.width - x - reserved, height: 1 });
    this.#queryView.draw(area, { text: query, cursor: query.length }, {});
    if (!query) area.text(0, 0, truncate(texts.listTypeToSearch, area.width), theme.muted);
  }
}

/** Draws text, with an ellipsis if it is too long. Text that fits, as most does, is never measured. */
function drawCut(line: Canvas, x: number, text: Text, style?: Style): number {
  const end = line.text(x, 0, text, style);
  if (end < line.width) return end;
  line.fill({ x, y: 0, width: line.width - x, height: 1 });
  line.text(x, 0, truncate(text, line.width - x), style);
  return line.width;
}
