import { MultiSelect } from "../../widgets/choices/multi-select.ts";
import { RadioGroup } from "../../widgets/choices/radio-group.ts";
import { Select } from "../../widgets/choices/select.ts";
import type { Choice } from "../json-schema/domain.ts";
import { identify, type Json, stringify } from "../json-schema/json.ts";
import type { Control } from "./control.ts";
import { type Answer, blankText, describe, hintedDefault, isBlank, type Question } from "./question.ts";

/** More choices than this take one row, and drop down. */
const MOST_RADIOS = 4;

export function choiceControl(question: Question, value: Answer): Control | undefined {
  const { shape, required, form } = question;
  // The title beside a lone constant names the field, not the choice.
  const choices = shape.choices.map((choice) => (choice.title === shape.title ? { value: choice.value } : choice));
  const holds = (choice: Choice): boolean => !isBlank(value) && identify(choice.value) === identify(value);
  if (!isBlank(value) && !choices.some(holds)) {
    if (!(value instanceof Map && shape.hasFields)) return undefined;
    choices.push({ value, title: `${describe(value, form.texts())} …` });
  }
  // Where a default is filled in, "not set" is no choice to offer. Ctrl-X still gives it.
  const staysSet = required || (value !== undefined && shape.default !== undefined && form.fillsDefaults);
  const blanks = [...(staysSet ? [] : [undefined]), ...(shape.nullable ? [null] : [])];
  const answers: Answer[] = choices.map((choice) => choice.value);
  const labels = labelsOf(choices);
  // Left out comes first, where an untouched choice rests, and null last.
  for (const blank of blanks) {
    const at = blank === null ? answers.length : 0;
    answers.splice(at, 0, blank);
    const text = blankText(question, blank) ?? "";
    labels.splice(at, 0, text.length > 1 ? `(${text})` : text);
  }
  const index = isBlank(value) ? answers.indexOf(value) : answers.indexOf(choices.find(holds)?.value);
  const options = { options: labels.map((label, at) => ({ label, value: at })), value: Math.max(0, index) };
  const field = blanks.length === 0 && labels.length <= MOST_RADIOS ? new RadioGroup(options) : new Select(options);
  return { field, read: () => answers[field.value] };
}

export function choicesControl(question: Question, value: Answer): Control | undefined {
  const { shape } = question;
  const items = value ?? hintedDefault(question, value) ?? [];
  if (!Array.isArray(items)) return undefined;
  const indexes = new Map(shape.choices.map((choice, index) => [identify(choice.value), index]));
  const given = items.map((item) => indexes.get(identify(item)) ?? -1);
  if (given.includes(-1) || new Set(given).size < given.length) return undefined;
  const options = labelsOf(shape.choices).map((label, index) => ({ label, value: index }));
  const field = new MultiSelect({ options, value: given });
  const read = (): Json[] => {
    // The order of a list can matter, so what was given keeps its own.
    const ticked = new Set(field.value);
    const ordered = new Set([...given.filter((index) => ticked.has(index)), ...ticked]);
    return Array.from(ordered, (index) => (shape.choices[index] as Choice).value);
  };
  return { field, read, needsNote: true };
}

/** Strings are shown bare, unless that hides them or makes one look like another value. */
export function labelsOf(choices: readonly Choice[]): string[] {
  const others = new Set(choices.flatMap(({ value }) => (typeof value === "string" ? [] : stringify(value))));
  return choices.map(({ value, title }) => {
    const isClear = typeof value === "string" && value !== "" && value === value.trim() && !others.has(value);
    return title ?? (isClear ? value : stringify(value));
  });
}
