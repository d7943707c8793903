import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { LineView } from "../../kit/editing/line-view.ts";
import type { RowCursor, RowLook } from "../../kit/rows/cursor.ts";
import { type SizeOptions, USUAL_ROWS } from "../../kit/size.ts";
import { BAR_WIDTH } from "../../kit/viewport.ts";
import type { Style, Text } from "../../text/spans.ts";
import { truncate } from "../../text/width.ts";
import type { Filter } from "./filter.ts";
import type { OptionReader } from "./options.ts";

/** What stands before the label of an option that is chosen, and of one that is not. They are equally wide. */
export interface Marks {
  readonly on: string;
  readonly off: string;
}

export interface OptionLook extends RowLook {
  readonly marks: Marks;
  isChosen(index: number): boolean;
}

interface Rows {
  readonly options: OptionReader<unknown>;
  readonly filter: Filter;
  readonly cursor: RowCursor;
}

export const POINTER: Marks = { on: "▸ ", off: "  " };

const HINT_GAP = 2;
const NO_OPTIONS = "No options";
const PROMPT = "/ ";

/** Draws options as rows, under the filter's line while there is a query. */
export class OptionView {
  /** The line that the rows started on when they were last drawn. */
  firstRow = 0;
  readonly #rows: Rows;
  readonly #queryView = new LineView();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  /** The size does not follow the number of matches, so the dialog keeps still while a person types. */
  measure(available: Size, marks: Marks, size: SizeOptions, mostRows = USUAL_ROWS): Size {
    const { options, filter } = this.#rows;
    const wanted = size.height ?? clamp(options.count + (filter.query ? 1 : 0), 1, mostRows);
    const height = Math.min(wanted, available.height);
    const width = size.width ?? this.#rowWidth(marks) + (options.count > height ? BAR_WIDTH : 0);
    return { width: Math.min(width, available.width), height };
  }

  draw(canvas: Canvas, look: OptionLook): void {
    const { filter, cursor } = this.#rows;
    const { width, height } = canvas;
    // With one line only, a match says more than the query does.
    this.firstRow = filter.query && (height > 1 || filter.count === 0) ? 1 : 0;
    if (this.firstRow > 0) this.#drawQuery(canvas.area({ x: 0, y: 0, width, height: 1 }), look);
    const body = canvas.area({ x: 0, y: this.firstRow, width, height: height - this.firstRow });
    const highlightWidth = look.highlightWidth ?? this.#rowWidth(look.marks);
    cursor.draw(body, { ...look, highlightWidth }, (line, position) => this.#drawOption(line, position, look));
    if (filter.count === 0 && !filter.searching)
      body.text(0, 0, truncate(filter.query ? "  No matches" : NO_OPTIONS, width), look.theme.muted);
  }

  #rowWidth(marks: Marks): number {
    const { count, widths } = this.#rows.options;
    if (count === 0) return NO_OPTIONS.length;
    return marks.on.length + widths.label + (widths.hint > 0 ? HINT_GAP + widths.hint : 0) + 1;
  }

  #drawOption(line: Canvas, position: number, { theme, focused, marks, isChosen }: OptionLook): void {
    const { options, filter, cursor } = this.#rows;
    const index = filter.rowAt(position);
    const lit = focused && position === cursor.index;
    const start = line.width > marks.on.length || marks !== POINTER ? marks.on.length : 0;
    // A colour of their own would break up the highlight, or make a disabled row look enabled.
    if (isChosen(index)) line.text(0, 0, marks.on, lit || options.disabled(index) ? undefined : theme.accent);
    else if (marks !== POINTER) line.text(0, 0, marks.off);
    const end = drawCut(line, start, filter.highlight(options.label(index), theme.match));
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
    const { options, filter } = this.#rows;
    const { query } = filter;
    const widest = 2 * String(options.count).length + 2;
    const reserved = line.width > 3 * widest ? widest : 0;
    const tally = `${filter.searching ? "…" : filter.count}/${options.count}`;
    if (reserved > 0) line.text(line.width - tally.length, 0, tally, theme.muted);
    const x = line.text(0, 0, PROMPT, theme.accent);
    const area = line.area({ x, y: 0, width: line.width - x - reserved, height: 1 });
    this.#queryView.draw(area, { text: query, cursor: query.length }, {});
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
