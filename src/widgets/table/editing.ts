import type { Texts } from "../../core/texts/index.ts";
import type { KeyEvent, PasteEvent } from "../../terminal/events.ts";
import { CellEdit, editableKind } from "./cell-edit.ts";
import type { Column } from "./column.ts";

export interface EditingHost<Row> {
  /** Shows why an edit was refused, or that nothing is wrong any more. */
  showError(message: string | undefined): void;
  texts(): Texts;
  edited(row: Row, key: keyof Row, previous: unknown): void;
}

/** The life of an edit in a table: it starts, takes keys, and is written, refused or discarded. */
export class Editing<Row> {
  current: CellEdit<Row> | undefined;
  readonly #host: EditingHost<Row>;

  constructor(host: EditingHost<Row>) {
    this.#host = host;
  }

  /** A boolean is toggled at once. */
  start(row: Row, column: Column<Row>): void {
    const edit = new CellEdit(row, column);
    if (editableKind(row, column) === "boolean") {
      edit.editor.text = String(!row[column.key]);
      this.#host.showError(this.write(edit));
    } else this.current = edit;
  }

  /** Takes text, the keys that edit it, and Esc, which discards it. */
  handle(event: KeyEvent | PasteEvent): boolean {
    if (event.type === "key" && event.key === "escape") this.current = undefined;
    else if (!this.current?.handle(event)) return false;
    this.#host.showError(undefined);
    return true;
  }

  discard(): void {
    this.current = undefined;
    this.#host.showError(undefined);
  }

  /** False if the edit is refused, and so goes on. */
  leave(): boolean {
    const error = this.write();
    this.#host.showError(error);
    return error === undefined;
  }

  /** Puts an edit into its row, or gives the reason that it is refused. */
  write(edit: CellEdit<Row> | undefined = this.current): string | undefined {
    if (!edit) return undefined;
    const { row, column } = edit;
    const previous = row[column.key];
    const error = edit.write(this.#host.texts());
    if (error !== undefined) return error;
    this.current = undefined;
    this.#host.showError(undefined);
    column.fit(row);
    if (!Object.is(row[column.key], previous)) this.#host.edited(row, column.key, previous);
    return undefined;
  }
}
