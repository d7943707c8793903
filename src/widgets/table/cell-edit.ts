import type { Canvas } from "../../canvas/canvas.ts";
import type { Texts } from "../../core/texts/index.ts";
import type { Theme } from "../../core/theme.ts";
import { EDITING_KEYS, oneLine, TextEditor } from "../../kit/editing/editor.ts";
import { LineView } from "../../kit/editing/line-view.ts";
import { OpenRange } from "../../kit/numbers/open-range.ts";
import { readTyped } from "../../kit/numbers/typed.ts";
import type { KeyEvent, PasteEvent } from "../../terminal/events.ts";
import { quote } from "../../text/printable.ts";
import { plainText } from "../../text/spans.ts";
import { cellText, isEmpty } from "./cells.ts";
import type { Column } from "./column.ts";

/** How the text of each kind of cell becomes a cell of that kind again. A message refuses it. */
const READERS = {
  string: (text: string) => ({ cell: text }),
  number(text: string, texts: Texts) {
    const cell = readTyped(text, new OpenRange({}), texts);
    return typeof cell === "string" ? cell : { cell };
  },
  bigint: (text: string, texts: Texts) =>
    /^\s*[+-]?\d+\s*$/.test(text) ? { cell: BigInt(text) } : texts.numberEnterWhole("", ""),
  boolean(text: string, texts: Texts) {
    const cell = /^(?:true|y|yes)$/i.test(text.trim());
    return cell || /^(?:false|no?)$/i.test(text.trim()) ? { cell } : texts.tableNotBoolean(quote(text));
  },
};

type Kind = keyof typeof READERS;

/** The kind of a cell, if it can be edited. An empty one is of its column's kind. */
export function editableKind<Row>(row: Row, column: Column<Row>): Kind | undefined {
  if (!column.options.editable) return undefined;
  const kind = typeof (row[column.key] ?? (isEmpty(column.sample) ? "" : column.sample));
  return kind in READERS ? (kind as Kind) : undefined;
}

/** The text of a cell while it is edited. */
export class CellEdit<Row> {
  /** It changes when the rows are replaced, and one of the new ones has its key. */
  row: Row;
  readonly column: Column<Row>;
  readonly editor: TextEditor;
  readonly #original: string;
  readonly #view = new LineView();

  constructor(row: Row, column: Column<Row>) {
    this.row = row;
    this.column = column;
    this.#original = oneLine(cellText(row[column.key]));
    this.editor = new TextEditor(this.#original);
  }

  handle(event: KeyEvent | PasteEvent): boolean {
    const action = event.type === "key" ? EDITING_KEYS[event.key] : undefined;
    if (event.type === "paste") this.editor.insert(oneLine(event.text));
    else if (event.text !== undefined) this.editor.type(event.text);
    else if (action) this.editor.perform(action);
    else return false;
    this.column.fitText(`${this.editor.text} `); // With a cell for the cursor.
    return true;
  }

  /** Puts what the text stands for into the row, or gives the reason that it is refused. */
  write(texts: Texts): string | undefined {
    const { row, column } = this;
    const { text } = this.editor;
    if (text === this.#original) return undefined;
    const result = READERS[editableKind(row, column) ?? "string"](text, texts) as { cell: Row[keyof Row] } | string;
    if (typeof result === "string") return result;
    const error = column.options.validate?.(result.cell, row);
    if (error) return error;
    if (Reflect.set(row as object, column.key, result.cell)) return undefined;
    return texts.tableReadOnlyCell(quote(plainText(column.title)));
  }

  pointAt(x: number): void {
    this.editor.cursor = this.#view.offsetAt(this.editor.buffer, x);
  }

  draw(canvas: Canvas, theme: Theme): void {
    const { buffer, cursor } = this.editor;
    this.#view.draw(canvas, { text: buffer, cursor }, theme.input, { edges: theme.muted });
  }
}
