import type { Canvas } from "../../canvas/canvas.ts";
import { clamp } from "../../canvas/geometry.ts";
import { checkArray, rangeError } from "../../core/checks.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import type { Theme } from "../../core/theme.ts";
import { atOnce, inSlices } from "../../kit/slices.ts";
import type { CellEdit } from "./cell-edit.ts";
import type { TableColumn } from "./column.ts";
import { Columns } from "./columns.ts";
import type { RowKey, TableOptions, TableSort } from "./options.ts";
import { checkRowKey, RowOrder } from "./row-order.ts";
import { sortedOrder, TextCache } from "./sorting.ts";

/** The rows that set the columns and their first widths. Others widen them as they come into view. */
const SAMPLED_ROWS = 100;
/** Sort keys are not kept for more rows than this, which are too many to refresh often anyway. */
const MOST_LIVE_ROWS = 100_000;

/** A table's cells: its rows in their order, its columns with their widths, and how both are drawn. */
export class Grid<Row extends object> {
  rows = new RowOrder<Row>([]);
  columns = new Columns<Row>([]);
  sort: TableSort<Row> | undefined;
  /** The sort that is under way, while the rows still show in their old order. */
  sorting: TableSort<Row> | undefined;
  #rowKey: RowKey<Row> | undefined;
  #given: readonly TableColumn<Row>[] | undefined;
  #textCache = new TextCache();
  /** The rows that were last fitted. */
  #fitted = { from: 0, to: 0 };

  constructor(options: TableOptions<Row>) {
    this.rowKey = options?.rowKey;
    this.define(options?.columns);
    this.arrange(options?.rows, options?.sort);
  }

  get rowKey(): RowKey<Row> | undefined {
    return this.#rowKey;
  }

  set rowKey(rowKey: RowKey<Row> | undefined) {
    checkRowKey(rowKey, this.rows.at(0));
    this.#rowKey = rowKey;
  }

  /** The columns as they were given, if they were. */
  get given(): readonly TableColumn<Row>[] | undefined {
    return this.#given;
  }

  define(columns: readonly TableColumn<Row>[] | undefined): void {
    this.columns = new Columns(columns ?? []);
    this.#given = columns;
    this.arrange(this.rows.source, this.sort);
  }

  arrange(source: readonly Row[], sort: TableSort<Row> | undefined, order?: Uint32Array): void {
    checkArray("rows", source);
    const rows = new RowOrder(source, order ?? (sort && atOnce(sortedOrder(source, sort, this.#cacheFor(source)))));
    const first = rows.at(0);
    checkRowKey(this.#rowKey, first);
    if (!this.#given && first) {
      const keys = [...new Set(source.slice(0, SAMPLED_ROWS).flatMap(keysOf))];
      const { all } = this.columns;
      const isKnown = keys.every((key) => all.some((column) => column.key === key));
      if (!isKnown) this.columns = new Columns(keys as TableColumn<Row>[]);
    }
    if (Array.isArray(first)) this.columns.all.forEach((column, index) => void column.standAt(index));
    if (sort && first && !(sort.key in first) && !this.columns.all.some((column) => column.key === sort.key)) {
      throw rangeError("sort must have the key of a column", sort);
    }
    this.rows = rows;
    this.sort = sort;
    this.sorting = undefined;
    this.#fitted = { from: 0, to: 0 };
    const stride = Math.ceil(rows.count / SAMPLED_ROWS);
    for (let position = 0; position < rows.count; position += stride) this.#fitRow(position);
    this.#fitRow(rows.count - 1);
  }

  /** Sorts by a column: rising, then falling, then not at all. False if it was stopped, or overtaken by `arrange`. */
  cycleSort(key: TableSort<Row>["key"]): MaybePromise<boolean> {
    const { source } = this.rows;
    const sort = this.sort?.key !== key ? { key } : this.sort.descending ? undefined : { key, descending: true };
    this.sorting = sort;
    return after(sort && inSlices(sortedOrder(source, sort), () => this.sorting === sort), (order) => {
      if (this.sorting !== sort) return false;
      this.arrange(source, sort, order);
      return true;
    });
  }

  /** Where a row is shown, or the one that has replaced it, or -1. */
  positionOf(row: Row | undefined): number {
    return this.rows.positionOf(row, this.#rowKey);
  }

  /** The row itself, or the one that has replaced it, if either is there. */
  latest(row: Row): Row | undefined {
    return this.rows.at(this.positionOf(row));
  }

  /** Where a row is shown. It must be one of the rows. */
  find(row: Row): number {
    const position = this.positionOf(row);
    if (position < 0) throw rangeError("value must be one of the rows itself", row);
    return position;
  }

  /** Widens the columns for the rows that are in view. */
  fit(from: number, count: number): void {
    const to = Math.min(this.rows.count, from + count);
    const done = this.#fitted;
    if (from >= done.from && to <= done.to) return;
    for (let position = from; position < to; position++)
      if (position < done.from || position >= done.to) this.#fitRow(position);
    this.#fitted = { from, to };
  }

  /** The titles and the rule beneath them, as far as they leave room for rows. */
  headerRows(height: number): number {
    return this.columns.all.length > 0 ? clamp(height - 1, 0, 2) : 0;
  }

  drawHeader(canvas: Canvas, theme: Theme, focused: boolean): void {
    const { columns, sorting } = this;
    const sort = sorting ?? this.sort;
    const sorted = sort && columns.all.find((column) => column.key === sort.key);
    columns.drawTitles(canvas, theme, focused, sorted, sorting ? " …" : sort?.descending ? " ▼" : " ▲");
    columns.drawRule(canvas.area({ x: 0, y: 1, width: canvas.width, height: 1 }), theme);
  }

  drawRow(line: Canvas, position: number, theme: Theme, hasFocus: boolean, edit: CellEdit<Row> | undefined): void {
    const row = this.rows.at(position);
    if (!row) return;
    for (const { column, x, width } of this.columns.placed) {
      if (edit?.row === row && edit.column === column) {
        // The cursor may use the gap after the cell.
        edit.draw(line.area({ x, y: 0, width: Math.min(width + 1, line.width - x), height: 1 }), theme);
      } else if (hasFocus && column.options.editable && column === this.columns.current) {
        const cell = line.area({ x, y: 0, width, height: 1 }, { ...theme.input, bold: true, reverse: false });
        cell.clear();
        column.draw(cell, 0, width, column.textOf(row));
      } else column.draw(line, x, width, column.textOf(row));
    }
  }

  /** Texts that have gone are dropped once they outnumber the rows. */
  #cacheFor({ length }: readonly Row[]): TextCache | undefined {
    if (this.#textCache.size > 2 * length) this.#textCache = new TextCache();
    return length > MOST_LIVE_ROWS ? undefined : this.#textCache;
  }

  #fitRow(position: number): void {
    const row = this.rows.at(position);
    if (row) for (const column of this.columns.all) column.fit(row);
  }
}

function keysOf(row: object | undefined): PropertyKey[] {
  return Array.isArray(row) ? [...row.keys()] : Object.keys(row ?? {});
}
