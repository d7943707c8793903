import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../dialog/conversation.ts";
import { Field } from "../../dialog/field.ts";
import type { Hint } from "../../dialog/keymap.ts";
import { after, type MaybePromise } from "../../dialog/maybe-async.ts";
import { type InputEvent, isClick, type MouseEvent } from "../../terminal/events.ts";
import { plainText } from "../../text/spans.ts";
import { BAR_WIDTH, RowCursor } from "../rows/cursor.ts";
import { isEnter, isRowAction } from "../rows/keys.ts";
import { NOTHING_TO_CHOOSE } from "../rows/plain.ts";
import { checkSize, type SizeOptions, sizeWithin, USUAL_ROWS } from "../size.ts";
import { CellEdit, editableKind } from "./cell-edit.ts";
import { Grid } from "./grid.ts";
import { TABLE_KEYS, type TableOptions, type TableSort } from "./options.ts";
import { askForCells, askForRow } from "./plain.ts";

const EMPTY = "No rows";
const EDITING_HINTS: readonly Hint[] = [
  { keys: ["enter"], label: "keep" },
  { keys: ["escape"], label: "discard" },
];

/** Rows and columns, to sort, edit and choose from. Its value is the current row. */
export class Table<Row extends object> extends Field<Row | undefined> {
  declare onEdit: TableOptions<Row>["onEdit"];
  declare onActivate: TableOptions<Row>["onActivate"];
  readonly #grid: Grid<Row>;
  readonly #cursor: RowCursor;
  readonly #size: SizeOptions;
  #edit: CellEdit<Row> | undefined;

  constructor(options: TableOptions<Row>) {
    const grid = new Grid<Row>(options.columns, options.rows, options.sort);
    const start = options.value === undefined ? 0 : grid.find(options.value);
    super({ ...options, value: grid.rows.at(start) });
    this.#grid = grid;
    this.#size = checkSize(options);
    if (options.onEdit) this.onEdit = options.onEdit;
    if (options.onActivate) this.onActivate = options.onActivate;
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
    return this.#size.height === undefined;
  }

  override measure(available: Size): Size {
    const { rows, columns } = this.#grid;
    const header = this.#grid.headerRows(available.height);
    const { height } = sizeWithin(
      available,
      this.#size,
      { width: 0, height: clamp(rows.count, 1, USUAL_ROWS) },
      header,
    );
    this.#grid.fit(this.#cursor.viewport.top, height - header);
    const needed = Math.max(columns.width, EMPTY.length) + (rows.count > height - header ? BAR_WIDTH : 0);
    return { width: Math.min(this.#size.width ?? needed, available.width), height };
  }

  draw(canvas: Canvas): void {
    const { theme, focused } = this;
    const grid = this.#grid;
    const y = this.#grid.headerRows(canvas.height);
    const body = canvas.area({ x: 0, y, width: canvas.width, height: canvas.height - y });
    const cursor = this.#cursor;
    grid.fit(cursor.viewport.top, body.height);
    grid.columns.layOut(cursor.rowWidth(body));
    grid.drawHeader(canvas.area({ x: 0, y: 0, width: canvas.width, height: y }), theme, focused);
    if (grid.rows.count === 0) body.text(0, 0, EMPTY, theme.muted);
    const edit = this.#edit;
    cursor.draw(body, { theme, focused: focused && !edit }, (line, index) =>
      grid.drawRow(line, index, theme, focused && index === cursor.index, edit),
    );
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    // Even a key that moves nothing brings the current row back into view.
    this.invalidate();
    return event.type === "mouse" ? this.#point(event) : this.#press(event);
  }

  override commit(): string | undefined {
    return this.alone && this.value === undefined ? NOTHING_TO_CHOOSE : this.#keepEdit();
  }

  override focusChanged(focused: boolean): void {
    if (focused || !this.#edit) return;
    if (this.dialog?.isOpen) this.error = this.#keepEdit();
    else this.#edit = undefined;
  }

  override hints(): readonly Hint[] {
    if (!this.value) return [];
    if (this.#edit) return EDITING_HINTS;
    const use = this.#editable ? "edit" : this.onActivate && "open";
    const move = this.hintFor(TABLE_KEYS, "move", "up", "down", "left", "right");
    return [
      ...(use ? this.hintFor(TABLE_KEYS, use, "activate") : []),
      ...this.hintFor(TABLE_KEYS, "sort", "sort"),
      ...move,
    ];
  }

  override summary(): string {
    const row = this.value;
    return row ? this.#grid.columns.all.map((column) => plainText(column.textOf(row))).join(", ") : "";
  }

  /** Asks for a row, and then for each of its cells that can be edited. */
  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    this.#cursor.moveTo(await askForRow(conversation, name, this.#grid, this.#cursor.index));
    this.#follow();
    if (this.value) await askForCells(conversation, this.value, this.#grid, (edit) => this.#write(edit));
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

  #press(event: Exclude<InputEvent, MouseEvent>): MaybePromise<boolean> {
    const action = this.actionFor(event, TABLE_KEYS);
    if (this.#edit) {
      const key = event.type === "key" ? event.key : undefined;
      if (key === "escape") this.#edit = undefined;
      if (!this.#edit || this.#edit.handle(event)) {
        this.error = undefined;
        return true;
      }
      if (key !== "enter" && action === undefined) return false;
      if (!this.#leaveEdit() || key === "enter" || action === "edit" || action === "activate") return true;
    }
    if (isRowAction(action)) return this.#cursor.perform(action);
    if (action === "left" || action === "right") return this.#grid.columns.move(action === "left" ? -1 : 1);
    if (action === "activate") return this.#activate(event);
    return action === "sort" ? this.#cycleSort() : action === "edit" && this.#startEdit();
  }

  #point(event: MouseEvent): MaybePromise<boolean> {
    const { columns } = this.#grid;
    const cursor = this.#cursor;
    const { width = 0, height = 0 } = this.bounds ?? {};
    const y = event.y - this.#grid.headerRows(height);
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
    return gesture === "doubleClick" ? this.#activate(event) : gesture !== undefined || isClick(event);
  }

  #activate(event: InputEvent): MaybePromise<boolean> {
    if (this.#startEdit()) return true;
    if (this.onActivate && this.value) return after(this.onActivate(this.value), () => true);
    return !isEnter(event) && this.passEnter();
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
    const { row, column } = edit;
    const previous = row[column.key];
    const complaint = edit.write();
    if (complaint !== undefined) return complaint;
    this.#edit = undefined;
    this.invalidate();
    column.fit(row);
    if (!Object.is(row[column.key], previous)) this.watchResult(this.onEdit?.(row, column.key, previous));
    return undefined;
  }
}
