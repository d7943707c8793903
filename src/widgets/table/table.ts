import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint } from "../../core/keymap.ts";
import { after, isPromise, type MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { lifetimeOf, onDropTyping, textsOf } from "../../core/services.ts";
import { RowCursor } from "../../kit/rows/cursor.ts";
import { isEnter, isRowAction } from "../../kit/rows/keys.ts";
import { SIZE_CHECKS, sizeWithin, USUAL_ROWS } from "../../kit/size.ts";
import { BAR_WIDTH } from "../../kit/viewport.ts";
import { type InputEvent, isClick, type MouseEvent } from "../../terminal/events.ts";
import { plainText } from "../../text/spans.ts";
import { textWidth } from "../../text/width.ts";
import { editableKind } from "./cell-edit.ts";
import { Editing } from "./editing.ts";
import { Grid } from "./grid.ts";
import { TABLE_KEYS, type TableOptions, type TableSort } from "./options.ts";
import { askForCells, askForRow } from "./plain.ts";

/** Rows and columns, to sort, edit and choose from. Its value is the current row. */
export class Table<Row extends object> extends Field<Row | undefined> {
  declare width: number | undefined;
  declare height: number | undefined;
  declare onEdit: TableOptions<Row>["onEdit"];
  declare onActivate: TableOptions<Row>["onActivate"];
  readonly #grid: Grid<Row>;
  readonly #cursor: RowCursor;
  readonly #editing = new Editing<Row>({
    texts: () => textsOf(this),
    showError: (message) => {
      this.error = message;
    },
    edited: (row, key, previous) => this.watchResult(this.onEdit?.(row, key, previous)),
  });
  #row: Row | undefined;
  /** Set while the value follows the current row to the object that has replaced it. An open edit then goes on. */
  #isFollowing = false;
  #isResetting = false;

  constructor(options: TableOptions<Row>) {
    warnOfForeignFieldOptions(new.target, Table, options, "height");
    const grid = new Grid<Row>(options);
    const start = options.value === undefined ? 0 : grid.find(options.value);
    super({ ...options, value: grid.rows.at(start) });
    this.#grid = grid;
    this.#row = grid.rows.at(start);
    observeOptions(this, Table, options, SIZE_CHECKS);
    if (options.onEdit) this.onEdit = options.onEdit;
    if (options.onActivate) this.onActivate = options.onActivate;
    this.#cursor = new RowCursor({ count: () => grid.rows.count, moved: () => this.#follow() });
    this.#cursor.moveTo(start);
    onDropTyping(this, () => {
      if (this.#editing.current && !this.#isFollowing) this.#editing.discard();
      this.#isFollowing = false;
    });
  }

  // A field counts arrays with the same items as one value, but each row is its own: an edit is written into it.
  override get value(): Row | undefined {
    return this.#row;
  }

  override set value(row: Row | undefined) {
    super.value = row;
  }

  /** In the order that they were given. Set it again after changing the array. */
  get rows(): readonly Row[] {
    return this.#grid.rows.source;
  }

  set rows(rows: readonly Row[]) {
    this.#grid.arrange(rows, this.#grid.sorting ?? this.sort);
    const { viewport, index } = this.#cursor;
    const { top, bottom } = viewport;
    const position = this.#grid.positionOf(this.value);
    const row = this.#grid.rows.at(position);
    const [edit, error] = [this.#editing.current, this.error];
    if (edit && row) edit.row = row;
    this.#isFollowing = row !== undefined && row !== this.value;
    this.#goTo(position);
    if (edit && edit === this.#editing.current) this.error = error;
    // Someone who has scrolled away from the current row is not taken back to it by each refresh.
    if (row && (index < top || index >= bottom) && this.value === row) viewport.top = top;
  }

  get rowKey(): TableOptions<Row>["rowKey"] {
    return this.#grid.rowKey;
  }

  set rowKey(rowKey: TableOptions<Row>["rowKey"]) {
    this.#grid.rowKey = rowKey;
  }

  get columns(): TableOptions<Row>["columns"] {
    return this.#grid.given;
  }

  /** An edit that is under way is discarded. */
  set columns(columns: TableOptions<Row>["columns"]) {
    this.#grid.define(columns);
    this.#editing.current = undefined;
    this.#goTo();
  }

  get sort(): TableSort<Row> | undefined {
    return this.#grid.sort;
  }

  set sort(sort: TableSort<Row> | undefined) {
    this.#grid.arrange(this.rows, sort);
    this.#goTo();
  }

  override expands(): boolean {
    return this.height === undefined;
  }

  override measure(available: Size): Size {
    const { rows, columns } = this.#grid;
    const header = this.#grid.headerRows(available.height);
    const usual = { width: 0, height: clamp(rows.count, 1, USUAL_ROWS) };
    const { height } = sizeWithin(available, this, usual, header);
    this.#grid.fit(this.#cursor.viewport.top, height - header);
    const needed =
      Math.max(columns.width, textWidth(textsOf(this).tableNoRows)) + (rows.count > height - header ? BAR_WIDTH : 0);
    return { width: Math.min(this.width ?? needed, available.width), height };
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
    if (grid.rows.count === 0) body.text(0, 0, textsOf(this).tableNoRows, theme.muted);
    const edit = this.#editing.current;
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
    return this.alone && this.value === undefined ? textsOf(this).listNothingToChoose : this.#editing.write();
  }

  override focusChanged(focused: boolean): void {
    if (focused || !this.#editing.current) return;
    if (this.dialog?.isOpen) this.#editing.leave();
    else this.#editing.current = undefined;
  }

  override detached(): void {
    this.#grid.sorting = undefined;
  }

  override hints(): readonly Hint[] {
    if (!this.value) return [];
    const texts = textsOf(this);
    if (this.#editing.current)
      return [
        { keys: ["enter"], label: texts.tableHintKeep },
        { keys: ["escape"], label: texts.tableHintDiscard },
      ];
    const use = this.#editable ? texts.tableHintEdit : this.onActivate && texts.tableHintOpen;
    return [
      ...(use ? this.hintFor(TABLE_KEYS, use, "activate") : []),
      ...this.hintFor(TABLE_KEYS, texts.tableHintSort, "sort"),
      ...this.hintFor(TABLE_KEYS, texts.hintMove, "up", "down", "left", "right"),
    ];
  }

  /** Goes back to the starting row or, if that is gone, to the first. Edits that were kept stay in their rows. */
  override reset(): void {
    this.#isResetting = true;
    super.reset();
  }

  override summary(): string {
    const row = this.value;
    return row ? this.#grid.columns.all.map((column) => plainText(column.textOf(row))).join(", ") : "";
  }

  /** Asks for a row, and then for each of its cells that can be edited. */
  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const row = await askForRow(conversation, name, this.#grid, this.#cursor.index, textsOf(this));
    const position = this.#grid.positionOf(row);
    if (row && position < 0) return textsOf(this).listOptionsChanged;
    this.#goTo(position);
    if (conversation.isGiven) return undefined;
    const isStillThere =
      !row || (await askForCells(conversation, row, this.#grid, (edit) => this.#editing.write(edit)));
    return isStillThere ? undefined : textsOf(this).listOptionsChanged;
  }

  protected override constrain(row: Row | undefined): Row | undefined {
    const { rows } = this.#grid;
    const wanted = this.#isResetting && row ? this.#grid.latest(row) : row;
    this.#isResetting = false;
    if (wanted !== rows.at(this.#cursor.index)) this.#cursor.moveTo(wanted === undefined ? 0 : this.#grid.find(wanted));
    this.#row = rows.at(this.#cursor.index);
    return this.#row;
  }

  get #editable(): boolean {
    const column = this.#grid.columns.current;
    return Boolean(this.value && column && editableKind(this.value, column));
  }

  #follow(): void {
    const row = this.#grid.rows.at(this.#cursor.index);
    if (row !== this.value) this.value = row;
  }

  /** The current row stays current if it is still there. Otherwise the one in its place becomes so. */
  #goTo(position = this.#grid.positionOf(this.value)): void {
    this.#cursor.moveTo(position < 0 ? this.#cursor.index : position);
    this.invalidate();
    this.#follow();
  }

  /** Keys wait for a long sort, so that they act on the order that was asked for. Esc does not. */
  #cycleSort(): boolean {
    const key = this.#grid.columns.current?.key as TableSort<Row>["key"] | undefined;
    if (key === undefined) return false;
    const work = lifetimeOf(this).after(this.#grid.cycleSort(key), (sorted) => {
      // Someone who has picked no row yet sorts in order to see what comes first.
      if (sorted) this.#goTo(this.#cursor.index === 0 ? 0 : this.#grid.positionOf(this.value));
    });
    if (isPromise(work)) this.waitFor(work);
    return true;
  }

  #press(event: Exclude<InputEvent, MouseEvent>): MaybePromise<boolean> {
    const action = this.actionFor(event, TABLE_KEYS);
    if (this.#editing.current) {
      if (this.#editing.handle(event)) return true;
      if (!isEnter(event) && action === undefined) return false;
      if (!this.#editing.leave() || isEnter(event) || action === "edit" || action === "activate") return true;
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
    const edit = this.#editing.current;
    if (edit) {
      if (event.action === "drag" || event.action === "release") return true;
      if (isClick(event) && place?.column === edit.column && cursor.rowAt(y) === cursor.index) {
        edit.pointAt(event.x - place.x);
        return true;
      }
      if (!this.#editing.leave()) return true;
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
    const column = this.#grid.columns.current;
    if (!this.value || !column || !this.#editable) return false;
    this.#cursor.moveTo(this.#cursor.index);
    this.#editing.start(this.value, column);
    return true;
  }
}
