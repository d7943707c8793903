import type { Canvas } from "../../canvas/canvas.ts";
import { checkChoice, checkCount, typeError } from "../../core/checks.ts";
import { type Alignment, offsetFor } from "../../kit/share.ts";
import { UNITS_PER_CELL } from "../../text/graphemes.ts";
import { type Style, sliceText, type Text } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { cellText, isEmpty, isNumeric } from "./cells.ts";

interface ColumnOptions<Row, Key extends keyof Row> {
  /** The property of each row that it shows. */
  readonly key: Key;
  /** By default, the key. */
  readonly title?: Text;
  /** In cells. By default it fits its content, up to 40. */
  readonly width?: number;
  /** By default "end" for numbers, and "start" for the rest. */
  readonly align?: Alignment;
  /** Shows a cell in your own way. Sorting and editing still use the cell itself. */
  readonly format?: (cell: Row[Key], row: Row) => Text;
  /** Its text and numbers can be edited, and its booleans toggled. */
  readonly editable?: boolean;
  /** Checks an edit before it is written. A message refuses it. */
  readonly validate?: (cell: Row[Key], row: Row) => string | undefined;
}

/** The keys of a row: an object's properties, or an array's indices. */
export type KeyOf<Row> = Row extends readonly unknown[] ? number & keyof Row : keyof Row;

/** A column in full, or just its key. Where rows are arrays, a string is the title of the column in that place. */
export type TableColumn<Row> =
  | { [Key in KeyOf<Row> & keyof Row]-?: ColumnOptions<Row, Key> }[KeyOf<Row> & keyof Row]
  | KeyOf<Row>
  | (Row extends readonly unknown[] ? string : never);

const WIDEST = 40;
/** The sign of the sorted column, and the space before it. */
const SIGN_WIDTH = 2;

/** One column of a table: how its cells read, and how wide they have been. */
export class Column<Row> {
  key: keyof Row;
  readonly title: Text;
  readonly options: ColumnOptions<Row, keyof Row>;
  width: number;
  /** A cell that is not empty, which tells what kind an empty one is. */
  sample: unknown;

  constructor(column: TableColumn<Row>, index: number) {
    const given: unknown = typeof column === "object" ? column : { key: column };
    const options = given as ColumnOptions<Row, keyof Row> | null;
    if (options?.key === undefined) throw typeError(`columns[${index}] must have a key`, column);
    const { key, width, align } = options;
    checkCount(`columns[${index}].width`, width);
    checkChoice(`columns[${index}].align`, align ?? "start", ["start", "center", "end"]);
    this.options = options;
    this.key = key;
    this.title = options.title ?? (typeof key === "number" ? String(key + 1) : String(key));
    this.width = width ?? Math.min(WIDEST, textWidth(this.title) + SIGN_WIDTH);
  }

  get align(): Alignment {
    return this.options.align ?? (isNumeric(this.sample) ? "end" : "start");
  }

  /** Rows that are arrays have no names, so a name stands for the cell in the column's own place. */
  standAt(index: number): void {
    if (typeof this.key === "string" && !/^\d+$/.test(this.key)) this.key = index as keyof Row;
  }

  textOf(row: Row): Text {
    const cell = row[this.key];
    const shown = this.options.format ? this.options.format(cell, row) : cellText(cell);
    return typeof shown === "string" || Array.isArray(shown) ? shown : cellText(shown);
  }

  /** Makes room for a row's cell. It never narrows, so the table keeps still as it scrolls. */
  fit(row: Row): void {
    if (isEmpty(this.sample)) this.sample = row[this.key];
    if (this.options.width === undefined && this.width < WIDEST) this.fitText(this.textOf(row));
  }

  fitText(text: Text): void {
    if (this.options.width === undefined) this.width = Math.max(this.width, textWidth(cut(text, WIDEST)));
  }

  /** Draws a text in some cells of a line, aligned and cut to fit. */
  draw(line: Canvas, x: number, width: number, text: Text, style?: Style): void {
    const shown = cut(text, width);
    line.text(x + offsetFor(this.align, width - textWidth(shown)), 0, shown, style);
  }
}

function cut(text: Text, width: number): Text {
  return truncate(sliceText(text, 0, (width + 2) * UNITS_PER_CELL), width);
}
