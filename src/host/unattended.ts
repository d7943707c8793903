// Answers without a person. The dialog still opens, unseen, so that its widgets load and validate as they always do.
import type { Field } from "../core/field.ts";
import { lifetimeOf } from "../core/services.ts";
import { nodeOf } from "../core/tree-node.ts";
import { Validation } from "../core/validation.ts";
import type { DialogAppearance } from "../dialog/appearance.ts";
import type { Dialog } from "../dialog/dialog.ts";
import type { RunOptions } from "../dialog/screen-contract.ts";
import { nameOf } from "../kit/fields.ts";
import { askQuestion, keyOf, QuestionBody } from "../screen/question.ts";
import { ScreenCore, setupOf } from "../screen/screen.ts";
import { Terminal } from "../terminal/terminal.ts";
import { plainText } from "../text/spans.ts";

/** Why a field, or one inside it, has no valid value. */
export interface Refusal {
  readonly field: Field<unknown>;
  readonly reason: string;
}

export type Outcome<T> = { readonly value: T; readonly refusal?: never } | { readonly refusal: Refusal };

/** Gives an open field its value, before it is validated. */
type Filler = () => Promise<Refusal | undefined>;

/** The screen of `interactive: false`. It shows nothing, and takes each dialog's default at once. */
export class UnattendedScreen extends ScreenCore {
  /** Where a dialog that a callback opens is shown, if there is a person to answer it. */
  readonly #attended: ScreenCore | undefined;

  /** It speaks the language of the screen that it replaces. */
  constructor(replaced: ScreenCore, hasPerson = false) {
    const silent = new Terminal({ on: () => undefined }, { write: () => true });
    super(() => silent, {}, { mode: "plain", texts: setupOf(replaced).settings.texts });
    this.#attended = hasPerson ? replaced : undefined;
  }

  override run<Id extends string>(dialog: Dialog<Id>, options?: RunOptions): Promise<Id | undefined> {
    if (this.#attended) return this.#attended.run(dialog, options);
    const result = super.run(dialog, options);
    dialog.submit();
    return result;
  }

  override async ask<T>(field: Field<T>, options: DialogAppearance & RunOptions = {}): Promise<T | undefined> {
    if (this.#attended) return this.#attended.ask(field, options);
    const outcome = await this.examine(field, options);
    if (!outcome?.refusal) return outcome?.value;
    throw refusalError(options.title === undefined ? nameOf(field) : plainText(options.title), field, outcome.refusal);
  }

  /** Validates a field. Gives `undefined` if one of its callbacks cancelled the dialog. */
  async examine<T>(field: Field<T>, { signal }: RunOptions, fill?: Filler): Promise<Outcome<T> | undefined> {
    let outcome: Outcome<T> | undefined;
    const decide = (refusal: Refusal | undefined): void => {
      outcome = refusal ? { refusal } : { value: field.value };
    };
    const body = (): QuestionBody => new Examiner(field, fill, decide);
    const value = await askQuestion(field, {}, (dialog) => super.run(dialog, { signal }), { body });
    // A field may submit the dialog itself.
    return outcome ?? (value === undefined ? undefined : { value });
  }
}

/** Names the question, the way to the wrong field inside it, and the reason. */
export function refusalError(name: string, question: Field<unknown>, { field, reason }: Refusal): Error {
  const fields = nodeOf(field)
    .lineage()
    .flatMap((node) => node.field ?? []);
  const path = fields
    .slice(0, Math.max(0, fields.indexOf(question)))
    .map((part, at) => nameOf(part, keyOf(fields[at + 1] ?? question, part)));
  return new Error([name, ...path.reverse(), reason].filter(Boolean).join(": "));
}

/** Takes the field's turn in plain mode, and validates it in place of asking. */
class Examiner extends QuestionBody {
  readonly #fill: Filler | undefined;
  readonly #decide: (refusal: Refusal | undefined) => void;

  constructor(field: Field<unknown>, fill: Filler | undefined, decide: (refusal: Refusal | undefined) => void) {
    super(field);
    this.#fill = fill;
    this.#decide = decide;
  }

  override async converse(): Promise<void> {
    const refusal = await lifetimeOf(this).own(this.#fill?.());
    if (refusal) return this.#finish(refusal);
    await new Validation(this.field).run(([field]) => this.#finish(field && { field, reason: field.error ?? "" }));
  }

  #finish(refusal: Refusal | undefined): void {
    this.#decide(refusal);
    this.dialog?.close();
  }
}
