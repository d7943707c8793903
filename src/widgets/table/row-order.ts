import { typeError } from "../../core/checks.ts";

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

  /** Where a row is shown, or -1. */
  positionOf(row: Row | undefined): number {
    const index = row === undefined ? -1 : this.source.indexOf(row);
    return this.#order && index >= 0 ? this.#order.indexOf(index) : index;
  }
}
