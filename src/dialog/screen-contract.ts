// What a dialog knows of the screen that runs it.
import type { Size } from "../canvas/geometry.ts";
import type { Field } from "../core/field.ts";
import type { Text } from "../text/spans.ts";
import type { DialogAppearance } from "./appearance.ts";
import type { Dialog } from "./dialog.ts";

export interface RunOptions {
  /** Aborting closes the dialog and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** A stack of dialogs on a terminal. */
export interface DialogScreen {
  /** The top dialog, which gets the input. */
  readonly current: Dialog | undefined;
  readonly size: Size;
  /** Shows a dialog above the others. Resolves to the id of the button that ended it, or `undefined` if it was cancelled. */
  run<Id extends string>(dialog: Dialog<Id>, options?: RunOptions): Promise<Id | undefined>;
  /** Asks for one field. Resolves to its value, or `undefined` if it was cancelled. */
  ask<T>(field: Field<T>, options?: DialogAppearance & RunOptions): Promise<T | undefined>;
  /** Draws everything again, from the bottom dialog up. */
  refresh(): void;
  /** Cancels this screen's dialogs, and any above them. */
  close(): void;
  /** Writes a line above an inline dialog. In full-screen mode, it waits until the last dialog has closed. */
  print(text: Text): void;
  /** Lends the terminal, as it was found, while `work` runs: to an editor, say. */
  suspend<T>(work: () => T | PromiseLike<T>): Promise<T>;
}
