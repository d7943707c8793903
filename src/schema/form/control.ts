import type { Field } from "../../core/field.ts";
import type { Answer } from "./question.ts";

/** The widget in an entry. */
export interface Control {
  readonly field: Field<unknown>;
  /** What it shows now. */
  read(): Answer;
  /** It always shows some value, so that a note beside it must say when there is none. */
  readonly needsNote?: boolean;
  /** A text input's placeholder in plain mode, where the prompt itself says that there is no value. */
  readonly example?: string;
  /** For text: whether it can be read as it stands. */
  isWhole?(): boolean;
  /** It is text that must be JSON. */
  readonly needsJson?: boolean;
}
