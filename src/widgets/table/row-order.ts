import { rangeError, typeError } from "../../core/checks.ts";
import type { RowKey } from "./options.ts";

/** A table's rows in the order that they are shown. The array itself is neither copied nor sorted. */
export class RowOrder<Row> {
  readonly source: readonly Row[];
  readonly #order: Uint32Array | undefined;

  constructor(source: readonly Row[], order?: Uint32Array) {
    this.source = source;
    this.#order = order;
  }

  get count(): number {
    return (this.#order ?? this.source).length;
  }

  at(position: number): Row | undefined {
    const index = this.#order ? (this.#order[position] ?? -1) : position;
    if (index < 0 || index >= this.source.length) return undefined;
    const row = this.source[index];
    if (typeof row === "object" && row !== null) return row;
    throw typeError(`rows[${index}] must be an object or an array`, row);
  }

  /** Where a row is shown, or else the first with its key, or -1. */
  positionOf(row: Row | undefined, rowKey: RowKey<Row> | undefined): number {
    if (row === undefined) return -1;
    let index = this.source.indexOf(row);
    if (index < 0 && rowKey !== undefined) {
      const key = keyOf(row, rowKey);
      if (key !== undefined) index = this.source.findIndex((other) => Object.is(keyOf(other, rowKey), key));
    }
    return this.#order && index >= 0 ? this.#order.indexOf(index) : index;
  }
}

function keyOf<Row>(row: Row, rowKey: RowKey<Row>): unknown {
  return typeof rowKey === "function" ? rowKey(row) : row?.[rowKey as keyof Row];
}

/** A misspelt property, or a key that is made anew each time, would lose the current row without a word. */
export function checkRowKey<Row>(rowKey: RowKey<Row> | undefined, sample: Row | undefined): void {
  if (rowKey === undefined) return;
  if (!["string", "number", "symbol", "function"].includes(typeof rowKey))
    throw typeError("rowKey must be a property's name or a function", rowKey);
  if (sample === undefined) return;
  const key = keyOf(sample, rowKey);
  if (typeof rowKey !== "function" && !(rowKey in Object(sample)))
    throw rangeError("rowKey must be a property of the rows", rowKey);
  if (typeof key === "object" && key !== null) throw typeError("rowKey must give a string or a number", key);
}
