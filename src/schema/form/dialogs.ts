// The dialogs that an entry opens above its own.
import { format as FORMATS } from "@cfworker/json-schema";
import type { Field } from "../../core/field.ts";
import { lifetimeOf } from "../../core/services.ts";
import { Dialog } from "../../dialog/dialog.ts";
import { focusPath } from "../../kit/ancestors.ts";
import { Calendar } from "../../widgets/calendar/calendar.ts";
import { List } from "../../widgets/choices/list.ts";
import { Label } from "../../widgets/label.ts";
import { isSameJson, sizeOf } from "../json-schema/json.ts";
import type { Shape } from "../json-schema/shape.ts";
import { variantFor, variantsOf } from "../json-schema/unions.ts";
import { alternativesOf } from "./alternatives.ts";
import { isBareList } from "./controls.ts";
import { type Answer, type AnswerField, freshValue, isBlank, type Question } from "./question.ts";

/** Resolves to `undefined` if the dialog is cancelled, and never if the one beneath has closed by then. */
export function askAbove<T>(entry: AnswerField, field: Field<T>): Promise<T | undefined> {
  const title = field.title ?? (entry.question.trail.join(" › ") || undefined);
  // The entry's own lifetime would end if an answer rearranged the entries meanwhile.
  return lifetimeOf(focusPath(entry).at(-1) ?? entry).own(entry.dialog?.screen?.ask(field, { title }));
}

export async function editAsJson(entry: AnswerField): Promise<void> {
  const answer = await askAbove(entry, dialogField(entry.question, { roomy: true }, entry.value));
  if (answer !== undefined && !isSameJson(answer, entry.value)) entry.value = answer;
}

export async function showDescription({ question, dialog }: AnswerField): Promise<void> {
  const buttons = [{ id: "ok", label: question.form.texts().ok }];
  await dialog?.screen?.run(
    new Dialog({ title: question.label, body: new Label(question.shape.description), buttons }),
  );
}

/** The dialogs of an entry with one control. Changes in them count at once, for `--live`, until Esc takes them back. */
export class ValueDialogs {
  readonly #entry: AnswerField;
  readonly #held: () => Answer;
  readonly #hold: (value: Answer) => void;

  /** `held` is what was given or entered, and `hold` changes that without replacing the control. */
  constructor(entry: AnswerField, held: () => Answer, hold: (value: Answer) => void) {
    this.#entry = entry;
    this.#held = held;
    this.#hold = hold;
  }

  async pickDate(): Promise<void> {
    const before = this.#held();
    const value = typeof before === "string" && FORMATS.date?.(before) ? before : undefined;
    this.#entry.value = (await this.#askLive(new Calendar({ value }))) ?? before;
  }

  /** Opens the rows of a list or the fields of an object: those of `chosen`, or of the variant that fits the value. */
  async openParts(chosen?: Shape, path: readonly string[] = []): Promise<void> {
    const entry = this.#entry;
    const { question } = entry;
    const { shape: general, form, required } = question;
    const before = this.#held();
    const fitting = variantFor(general, before, form.checker);
    if (!chosen && !fitting && variantsOf(general).length > 1) return this.chooseType();
    const shape = chosen ?? fitting ?? variantsOf(general)[0];
    if (!shape || isBareList(question) || (general.kind === "choices" && !chosen)) return editAsJson(entry);
    const isFresh = shape !== fitting;
    // A refinement needs all the answers, so this dialog can only repeat what it said.
    const { innerIssue } = entry;
    const refine = innerIssue && ((value: Answer) => (isSameJson(value, before) ? [innerIssue] : []));
    const field = dialogField(question, { shape, refine }, isFresh ? freshValue(form, shape, shape.empty) : before);
    if (entry.error && !isFresh) await lifetimeOf(entry).own(field.check());
    const focus = path.length === 0 && innerIssue && !shape.hasFields ? innerIssue.path.slice(0, 1) : path;
    const [answer] = await Promise.all([this.#askLive(field), focus.length > 0 && field.reveal(focus)]);
    const isEmpty = sizeOf(answer) === 0;
    // Looking into an object sets nothing, and clearing all its fields unsets it, except in a file.
    if (answer === undefined || (isEmpty && isFresh && (isBlank(before) || !chosen))) entry.value = before;
    else
      entry.value = isEmpty && !required && !form.editsFile && sizeOf(before) && general.hasFields ? undefined : answer;
  }

  /** Opens the object that has a setting, with the focus on that. */
  openAt(path: readonly string[]): Promise<void> {
    const { shape } = this.#entry.question;
    const owner = variantsOf(shape).find(({ properties }) => properties.some(({ name }) => name === path[0]));
    return this.openParts(this.#held() instanceof Map ? undefined : owner, path);
  }

  async chooseType(): Promise<void> {
    const entry = this.#entry;
    const { question } = entry;
    const options = alternativesOf(question).map((value) => ({ value, label: value.label }));
    const chosen = await askAbove(entry, new List({ title: question.form.texts().schemaChooseType, options }));
    if (!chosen) return;
    if ("value" in chosen) entry.value = chosen.value;
    else if (chosen.shape.empty) await this.openParts(chosen.shape);
    else
      entry.value = (await askAbove(entry, dialogField(question, { shape: chosen.shape }, undefined))) ?? this.#held();
  }

  #askLive(field: Field<Answer>): Promise<Answer> {
    field.onChange = this.#hold;
    return askAbove(this.#entry, field);
  }
}

function dialogField(question: Question, changes: Partial<Question>, value: Answer): AnswerField {
  const alone = { label: undefined, required: true, place: "dialog", depth: 0, refine: undefined } as const;
  return question.form.fieldFor({ ...question, ...alone, ...changes }, value);
}
