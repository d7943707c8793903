// The widget for each kind of value.
import type { Field } from "../../dialog/field.ts";
import { Checkbox } from "../../widgets/checkbox.ts";
import { MultiSelect } from "../../widgets/choices/multi-select.ts";
import { RadioGroup } from "../../widgets/choices/radio-group.ts";
import { Select } from "../../widgets/choices/select.ts";
import { Slider } from "../../widgets/slider/slider.ts";
import { TextArea } from "../../widgets/text-area/text-area.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import { FORMAT_EXAMPLES } from "./complaints.ts";
import type { Choice } from "./domain.ts";
import { type Answer, blankName, isBlank, nameOf, type Question } from "./entry.ts";
import { describe, identify, type Json, sizeOf, stringify } from "./json.ts";
import { numberField } from "./numbers.ts";
import { JsonError, parseJson } from "./parse.ts";

export interface Control {
  readonly field: Field<unknown>;
  /** What it shows now. */
  read(): Answer;
  /** It always shows some value, so that a note beside it must say when there is none. */
  readonly needsNote?: boolean;
  /** A text input's placeholder in plain mode, where the prompt itself says that there is no value. */
  readonly example?: string;
}

/** More choices than this take one row, and drop down. */
const MOST_RADIOS = 4;
const LONGEST_LINE = 60;

/** `undefined` if no widget fits the schema, or none can hold this value just as it is. */
export function widgetFor(question: Question, value: Answer): Control | undefined {
  const { shape, secret } = question;
  if (value === null && !shape.nullable) return undefined;
  switch (shape.kind) {
    case "boolean": {
      if (typeof (value ?? false) !== "boolean") return undefined;
      const field = new Checkbox({ value: value === true });
      return { field, read: () => field.value, needsNote: true };
    }
    case "number": {
      const field = secret ? undefined : numberField(shape, value ?? undefined, blankName(question, value));
      return field && { field, read: () => field.value, needsNote: field instanceof Slider };
    }
    case "string":
      return textControl(question, value);
    case "choice":
      return choiceControl(question, value);
    case "choices":
      return choicesControl(question, value);
    default:
      return undefined;
  }
}

/** Whether a value's JSON text can be edited on one line of the form. */
export function fitsOnLine({ checker }: Question, value: Answer): boolean {
  if (value === undefined || !sizeOf(value)) return true;
  return !checker.hasSecrets && stringify(value).length <= LONGEST_LINE;
}

/** The value as JSON text. */
export function jsonControl({ shape, required, secret, roomy }: Question, value: Answer): Control {
  const shown = value === undefined && required ? shape.empty : value;
  const text = shown === undefined ? "" : stringify(shown, roomy && !secret ? 2 : 0);
  let lastGood = shown;
  const validate = (): string | undefined => {
    try {
      lastGood = field.value.trim() === "" ? undefined : parseJson(field.value);
      return undefined;
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      return `${roomy ? `Line ${error.line}, column` : "Column"} ${error.column}: ${error.message}`;
    }
  };
  const sample = shape.empty === undefined ? "JSON" : `JSON: ${stringify(shape.empty).replace(/.$/, "…$&")}`;
  // Characters that a text field would drop or change are written as escapes.
  const options = { value: text.replace(UNEDITABLE, escapeUnit), validate };
  const field =
    roomy && !secret
      ? new TextArea({ ...options, width: 72, height: Math.min(Math.max(text.split("\n").length + 1, 6), 16) })
      : new TextInput({ ...options, password: secret, placeholder: required ? sample : `not set (${sample})` });
  return {
    field,
    example: "",
    read() {
      validate();
      return lastGood;
    },
  };
}

const UNEDITABLE = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const escapeUnit = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

function textControl(question: Question, value: Answer): Control | undefined {
  const { shape, secret } = question;
  const text = value ?? "";
  if (typeof text !== "string") return undefined;
  const [given] = [shape.annotation("examples") ?? []].flat();
  const example = typeof given === "string" && !secret ? given : FORMAT_EXAMPLES[shape.text("format") ?? ""]?.[1];
  const state = blankName(question, value);
  const placeholder = state && example ? `${state} (${example})` : (state ?? example);
  const field =
    text.includes("\n") && !secret
      ? new TextArea({ value: text })
      : new TextInput({ value: text, password: secret, placeholder });
  // What is required must be given: an input that was never touched is no answer.
  let touched = value !== undefined || state !== undefined;
  const read = (): Answer => {
    touched ||= field.value !== "";
    return touched ? field.value : undefined;
  };
  return field.value === text ? { field, read, example: example ?? "" } : undefined;
}

function choiceControl({ shape, required }: Question, value: Answer): Control | undefined {
  const choices = [...shape.choices];
  const holds = (choice: Choice): boolean => !isBlank(value) && identify(choice.value) === identify(value);
  if (!isBlank(value) && !choices.some(holds)) {
    if (!(value instanceof Map && shape.hasFields)) return undefined;
    choices.push({ value, title: `${describe(value)} …` });
  }
  // Where a default is filled in, "not set" is no choice to offer. Ctrl-X still gives it.
  const staysSet = required || (value !== undefined && shape.default !== undefined);
  const blanks = [...(staysSet ? [] : [undefined]), ...(shape.nullable ? [null] : [])];
  const answers: Answer[] = choices.map((choice) => choice.value);
  const labels = labelsOf(choices);
  // Left out comes first, where an untouched choice rests, and null last.
  for (const blank of blanks) {
    const at = blank === null ? answers.length : 0;
    answers.splice(at, 0, blank);
    labels.splice(at, 0, `(${nameOf(blank)})`);
  }
  const index = isBlank(value) ? answers.indexOf(value) : answers.indexOf(choices.find(holds)?.value);
  const options = { options: labels.map((label, at) => ({ label, value: at })), value: Math.max(0, index) };
  const field = blanks.length === 0 && labels.length <= MOST_RADIOS ? new RadioGroup(options) : new Select(options);
  return { field, read: () => answers[field.value] };
}

function choicesControl({ shape }: Question, value: Answer): Control | undefined {
  const items = value ?? [];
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
function labelsOf(choices: readonly Choice[]): string[] {
  const others = new Set(choices.flatMap(({ value }) => (typeof value === "string" ? [] : stringify(value))));
  return choices.map(({ value, title }) => {
    const isClear = typeof value === "string" && value !== "" && value === value.trim() && !others.has(value);
    return title ?? (isClear ? value : stringify(value));
  });
}
