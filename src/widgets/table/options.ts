import type { FieldOptions } from "../../dialog/field.ts";
import type { Keymap } from "../../dialog/keymap.ts";
import { ROW_KEYS, type RowAction } from "../rows/keys.ts";
import type { KeyOf, TableColumn } from "./column.ts";

export interface TableSort<Row> {
  readonly key: KeyOf<Row>;
  readonly descending?: boolean;
}

export interface TableOptions<Row> extends FieldOptions<NoInfer<Row> | undefined> {
  /** Objects or arrays. They are not copied: an edit is written into its row. */
  rows: readonly Row[];
  /** By default, one for each key of the first row. */
  columns?: readonly TableColumn<NoInfer<Row>>[];
  /** The rows in view, without the header. By default it asks for up to 10, and takes any spare room. */
  height?: number;
  /** The order to start in. */
  sort?: TableSort<NoInfer<Row>>;
  /** Called after an edit has changed `row[key]`. */
  onEdit?(row: NoInfer<Row>, key: keyof NoInfer<Row>, previous: unknown): unknown;
  keymap?: Keymap<TableAction>;
}

type TableAction = RowAction | "left" | "right" | "sort" | "edit";

export const TABLE_KEYS: Keymap<TableAction> = {
  ...ROW_KEYS,
  left: "left",
  right: "right",
  s: "sort",
  enter: "edit",
  f2: "edit",
};
