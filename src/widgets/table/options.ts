import type { FieldOptions, Listener } from "../../core/field.ts";
import type { Keymap } from "../../core/keymap.ts";
import { ROW_KEYS, type RowAction } from "../../kit/rows/keys.ts";
import type { SizeOptions } from "../../kit/size.ts";
import type { KeyOf, TableColumn } from "./column.ts";

export interface TableSort<Row> {
  readonly key: KeyOf<Row>;
  readonly descending?: boolean;
}

/** A property that tells rows apart, or a function that gives such a string or number. */
export type RowKey<Row> = KeyOf<Row> | { key(row: Row): string | number | bigint | symbol | undefined }["key"];

export interface TableOptions<Row> extends FieldOptions<NoInfer<Row> | undefined>, SizeOptions {
  /** Objects or arrays. They are not copied: an edit is written into its row. */
  rows: readonly Row[];
  /** By default, one for each key of the first hundred rows. */
  columns?: readonly TableColumn<NoInfer<Row>>[];
  /** What identifies a row. The current row and an open edit follow it when `rows` is set to new objects. */
  rowKey?: RowKey<NoInfer<Row>>;
  /** The order to start in. */
  sort?: TableSort<NoInfer<Row>>;
  /** Called after an edit has changed `row[key]`. */
  onEdit?(row: NoInfer<Row>, key: keyof NoInfer<Row>, previous: unknown): unknown;
  /** Called for Enter and a double click on a cell that cannot be edited, which then leave the dialog open. */
  onActivate?: Listener<NoInfer<Row>>;
  keymap?: Keymap<TableAction>;
}

type TableAction = RowAction | "left" | "right" | "sort" | "edit" | "activate";

export const TABLE_KEYS: Keymap<TableAction> = {
  ...ROW_KEYS,
  left: "left",
  right: "right",
  s: "sort",
  enter: "activate",
  space: "edit",
  f2: "edit",
};
