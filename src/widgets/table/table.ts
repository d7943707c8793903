import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../dialog/conversation.ts";
import { Field } from "../../dialog/field.ts";
import type { Hint } from "../../dialog/keymap.ts";
import { checkCells } from "../../dialog/widget.ts";
import { type InputEvent, isClick, type MouseEvent } from "../../terminal/events.ts";
import { quote } from "../../text/printable.ts";
import { plainText } from "../../text/spans.ts";
import { BAR_WIDTH, RowCursor } from "../rows/cursor.ts";
import { isRowAction } from "../rows/keys.ts";
import { CellEdit, editableKind } from "./cell-edit.ts";
import { Grid } from "./grid.ts";
import { TABLE_KEYS, type TableOptions, type TableSort } from "./options.ts";
import { askAmongRows, rowNumbered } from "./plain.ts";

const USUAL_HEIGHT = 10;
const EDITING_HINTS: readonly Hint[] = [
  { keys: ["enter"], label: "keep" },
  { keys: ["escape"], label: "discard" },
];

/** Rows and columns, to sort, edit and choose from. Its value is the current row. */
export class Table<Row extends object> extends Field<Row | undefined> {
  declare onEdit: TableOptions<Row>["onEdit"];
  readonly #grid: Grid<Row>;
  readonly #cursor: RowCursor;
  readonly #height: number | undefined;
  #edit: CellEdit<Row> | undefined;

  constructor(options: TableOptions<Row>) {
    const grid = new Grid<Row>(options.columns, options.rows, options.sort);
    const start = options.value === undefined ? 0 : grid.find(options.value);
    super({ ...options, value: grid.rows.at(start) });
    this.#grid = grid;
    this.#height = checkCells("height", options.height);
    if (options.onEdit) this.onEdit = options.onEdit;
    this.#cursor = new RowCursor({ count: () => grid.rows.count, moved: () => this.#follow() });
    this.#cursor.moveTo(start);
  }

  /** In the order that they were given. Set it again after changing the array. */
  get rows(): readonly Row[] {
    return this.#grid.rows.source;
  }

  set rows(rows: readonly Row[]) {
    this.#arrange(rows, this.sort);
  }

  get sort(): TableSort<Row> | undefined {
    return this.#grid.sort;
  }

  set sort(sort: TableSort<Row> | undefined) {
    this.#arrange(this.rows, sort);
  }

  override expands(): boolean {
    return this.#height === undefined;
  }

  override measure(available: Size): Size {
    const { count } = this.#grid.rows;
    const header = headerRows(available.height);
    const rows = clamp(
      Math.min(this.#height ?? Math.min(count, USUAL_HEIGHT), available.height - header),
      1,
      available.height,
    );
    this.#grid.fit(this.#cursor.viewport.top, rows);
    const width = this.#grid.columns.width + (count > rows ? BAR_WIDTH : 0);
    return { width: Math.min(width, available.width), height: header + rows };
  }

  draw(canvas: Canvas): void {
    const { theme, focused } = this;
    const grid = this.#grid;
    const y = headerRows(canvas.height);
    const body = canvas.area({ x: 0, y, width: canvas.width, height: canvas.height - y });
    const cursor = this.#cursor;
    grid.fit(cursor.viewport.top, body.height);
    grid.columns.layOut(cursor.rowWidth(body));
    grid.drawHeader(canvas.area({ x: 0, y: 0, width: canvas.width, height: y }), theme, focused);
    if (grid.rows.count === 0) body.text(0, 0, "No rows", theme.muted);
    const edit = this.#edit;
    cursor.draw(body, { theme, focused: focused && !edit }, (line, index) =>
      grid.drawRow(line, index, theme, focused && index === cursor.index, edit),
    );
  }

  override handle(event: InputEvent): boolean {
    // Even a key that moves nothing brings the current row back into view.
    this.invalidate();
    return event.type === "mouse" ? this.#point(event) : this.#press(event);
  }

  override commit(): string | undefined {
    return this.alone && this.value === undefined ? "There is no row to choose" : this.#keepEdit();
  }

  override focusChanged(focused: boolean): void {
    if (focused || !this.#edit) return;
    if (this.dialog?.isOpen) this.error = this.#keepEdit();
    else this.#edit = undefined;
  }

  override hints(): readonly Hint[] {
    if (this.#edit) return EDITING_HINTS;
    const edit = this.#editable ? this.hintFor(TABLE_KEYS, "edit", "edit") : [];
    const move = this.hintFor(TABLE_KEYS, "move", "up", "down", "left", "right");
    return [...edit, ...this.hintFor(TABLE_KEYS, "sort", "sort"), ...move];
  }

  override summary(): string {
    const row = this.value;
    return row ? this.#grid.columns.all.map((column) => plainText(column.textOf(row))).join(", ") : "";
  }

  /** Asks for a row, and then for each of its cells that can be edited. */
  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const grid = this.#grid;
    const { count } = grid.rows;
    if (count === 0) return void (await conversation.ask(`${name || "The table"} has no rows. Press Enter`));
    const rows = { count, usual: this.#cursor.index, line: (index: number) => grid.describe(index) };
    const index = rowNumbered(await askAmongRows(conversation, name, rows), count);
    const row = grid.rows.at(index);
    if (!row) return `Enter a number from 1 to ${count}`;
    this.#cursor.moveTo(index);
    this.#follow();
    for (const column of grid.columns.all.filter((column) => editableKind(row, column))) {
      for (;;) {
        const edit = new CellEdit(row, column);
        const answer = await conversation.ask(`${plainText(column.title)} [${edit.editor.text}]`);
        if (answer !== "") edit.editor.text = answer;
        const complaint = this.#write(edit);
        if (complaint === undefined) break;
        conversation.say(complaint);
      }
    }
    return undefined;
  }

  protected override constrain(row: Row | undefined): Row | undefined {
    const { rows } = this.#grid;
    if (row !== rows.at(this.#cursor.index)) this.#cursor.moveTo(row === undefined ? 0 : this.#grid.find(row));
    const current = rows.at(this.#cursor.index);
    if (current !== this.#edit?.row) this.#edit = undefined;
    return current;
  }

  get #editable(): boolean {
    const column = this.#grid.columns.current;
    return Boolean(this.value && column && editableKind(this.value, column));
  }

  #follow(): void {
    this.value = this.#grid.rows.at(this.#cursor.index);
  }

  /** The current row stays current if it is still there. Otherwise the one in its place becomes so. */
  #arrange(rows: readonly Row[], sort: TableSort<Row> | undefined): void {
    this.#grid.arrange(rows, sort);
    const position = this.#grid.rows.positionOf(this.value);
    this.#cursor.moveTo(position < 0 ? this.#cursor.index : position);
    this.invalidate();
    this.#follow();
  }

  /** Sorts by the current column: rising, then falling, then not at all. */
  #cycleSort(): boolean {
    const key = this.#grid.columns.current?.key as TableSort<Row>["key"] | undefined;
    if (key === undefined) return false;
    const { sort } = this;
    const atTop = this.#cursor.index === 0;
    this.#grid.arrange(
      this.rows,
      sort?.key !== key ? { key } : sort.descending ? undefined : { key, descending: true },
    );
    // Someone who has picked no row yet sorts in order to see what comes first.
    this.#cursor.moveTo(atTop ? 0 : this.#grid.rows.positionOf(this.value));
    this.#follow();
    return true;
  }

  #press(event: Exclude<InputEvent, MouseEvent>): boolean {
    const action = this.actionFor(event, TABLE_KEYS);
    if (this.#edit) {
      const key = event.type === "key" ? event.key : undefined;
      if (key === "escape") this.#edit = undefined;
      if (!this.#edit || this.#edit.handle(event)) {
        this.error = undefined;
        return true;
      }
      if (key !== "enter" && action === undefined) return false;
      if (!this.#leaveEdit() || key === "enter" || action === "edit") return true;
    }
    if (isRowAction(action)) return this.#cursor.perform(action);
    if (action === "left" || action === "right") return this.#grid.columns.move(action === "left" ? -1 : 1);
    return action === "sort" ? this.#cycleSort() : action === "edit" && this.#startEdit();
  }

  #point(event: MouseEvent): boolean {
    const { columns } = this.#grid;
    const cursor = this.#cursor;
    const { width = 0, height = 0 } = this.bounds ?? {};
    const y = event.y - headerRows(height);
    const place =
      event.x < cursor.rowWidth({ width, height: cursor.viewport.height }) ? columns.at(event.x) : undefined;
    const edit = this.#edit;
    if (edit) {
      if (event.action === "drag" || event.action === "release") return true;
      if (isClick(event) && place?.column === edit.column && cursor.rowAt(y) === cursor.index) {
        edit.pointAt(event.x - place.x);
        return true;
      }
      if (!this.#leaveEdit()) return true;
    }
    if (event.action === "wheel" && event.shift) return columns.move(event.delta);
    if (isClick(event) && event.y === 1 && y < 0) {
      if (event.x === 0 || event.x === width - 1) columns.scroll(event.x === 0 ? -1 : 1);
      return true;
    }
    if (isClick(event) && place) {
      columns.current = place.column;
      if (y < 0) return this.#cycleSort();
    }
    const gesture = cursor.handleMouse(event, y);
    if (gesture === "doubleClick" && !this.#startEdit() && this.alone) this.dialog?.submit();
    return gesture !== undefined || isClick(event);
  }

  #startEdit(): boolean {
    const row = this.value;
    const column = this.#grid.columns.current;
    const kind = row && column && editableKind(row, column);
    if (!kind) return false;
    const edit = new CellEdit(row, column);
    this.#cursor.moveTo(this.#cursor.index);
    if (kind === "boolean") {
      edit.editor.text = String(!row[column.key]);
      this.error = this.#write(edit);
    } else this.#edit = edit;
    return true;
  }

  /** False if the edit is refused, and so goes on. */
  #leaveEdit(): boolean {
    this.error = this.#keepEdit();
    return this.error === undefined;
  }

  #keepEdit(): string | undefined {
    return this.#edit && this.#write(this.#edit);
  }

  /** Puts an edit into its row, or gives the reason that it is refused. */
  #write(edit: CellEdit<Row>): string | undefined {
    const result = edit.read();
    if (typeof result === "string") return result;
    const { row, column } = edit;
    const previous = row[column.key];
    if (!Object.is(result.cell, previous) && !Reflect.set(row, column.key, result.cell)) {
      return `${quote(plainText(column.title))} cannot be changed in this row`;
    }
    this.#edit = undefined;
    this.invalidate();
    column.fit(row);
    if (!Object.is(result.cell, previous)) this.watchResult(this.onEdit?.(row, column.key, previous));
    return undefined;
  }
}

/** The titles and the rule beneath them, as far as they leave room for rows. */
function headerRows(height: number): number {
  return clamp(height - 1, 0, 2);
}
