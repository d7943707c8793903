// Values as text: JSON, in which a text needs no quotes where that is clear.

import type { Texts } from "../../core/texts/index.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { TextArea } from "../../widgets/text-area/text-area.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import { sortOf } from "../json-schema/domain.ts";
import { type Json, sizeOf, stringify } from "../json-schema/json.ts";
import { JsonError, parseJson } from "../json-schema/parse.ts";
import type { Shape } from "../json-schema/shape.ts";
import type { Control } from "./control.ts";
import { type Answer, blankText, hintedDefault, type Question } from "./question.ts";

const LONGEST_LINE = 60;
const MOST_SAMPLES = 3;
const EDITING_KEYS = /^(?:backspace|home|end|left|ctrl\+[auw])$/;
const UNEDITABLE = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const escapeUnit = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Whether a value's JSON text can be edited on one line of the form. */
export function fitsOnLine({ form: { checker } }: Question, value: Answer): boolean {
  if (value === undefined || !sizeOf(value)) return true;
  return !checker.hasSecrets && stringify(value).length <= LONGEST_LINE;
}

/** The value as text, or else `typed` in its place. */
export function jsonControl(question: Question, value: Answer, typed?: string): Control {
  const { shape, required, secret, roomy, form } = question;
  const texts = form.texts();
  const isLoose = !roomy && takesText(shape);
  const parse = (text: string): Json => (isLoose ? parseLoosely(text, shape, texts) : parseJson(text, texts));
  const shown = value === undefined && required ? shape.empty : value;
  // A file's null often stands for "nothing yet", so typing replaces it.
  const empty = value === null && form.editsFile && !roomy ? null : undefined;
  let text = typed ?? (shown === undefined || empty === null ? "" : stringify(shown, roomy && !secret ? 2 : 0));
  if (isLoose && typeof shown === "string" && needsNoQuotes(shown, shape)) text = typed ?? shown;
  let lastGood = shown;
  const validate = (): string | undefined => {
    try {
      lastGood = field.value.trim() === "" ? empty : parse(field.value);
      return undefined;
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      const { line, column, message } = error;
      return roomy ? texts.schemaBadJson(line, column, message) : texts.schemaBadJsonInLine(column, message);
    }
  };
  const sample = hintedDefault(question, undefined) === undefined ? sampleOf(question, isLoose) : "";
  const state = blankText(question, empty);
  // Characters that a text field would drop or change are written as escapes.
  const options = { value: text.replace(UNEDITABLE, escapeUnit), validate };
  const field =
    roomy && !secret
      ? new TextArea({ ...options, width: 72, height: Math.min(Math.max(text.split("\n").length + 1, 6), 16) })
      : new TextInput({
          ...options,
          password: secret,
          placeholder: state && sample ? `${state} (${sample})` : (state ?? sample),
        });
  return {
    field,
    example: "",
    needsJson: !isLoose,
    isWhole: () => validate() === undefined,
    read() {
      validate();
      return lastGood;
    },
  };
}

/**
 * Whether input on a list or an object begins JSON text: anew, or as an edit of the value's own.
 * An object's own fields have better uses for the editing keys, so those count only if `takesEdits`.
 */
export function startsJson(event: InputEvent, takesEdits: boolean): "anew" | "edit" | undefined {
  if (event.type === "mouse") return undefined;
  if (/^\s*[[{]/.test(event.text ?? "") || (takesEdits && /^n(?:ull)?$/.test(event.text ?? ""))) return "anew";
  return takesEdits && event.type === "key" && EDITING_KEYS.test(event.key) ? "edit" : undefined;
}

function takesText({ kind, isFree, sorts, choices }: Shape): boolean {
  return (
    kind === "json" && (isFree || sorts.includes("string") || choices.some(({ value }) => typeof value === "string"))
  );
}

/** JSON if it is that, and of a sort that the shape takes. Anything else is a text, as it stands. */
function parseLoosely(text: string, shape: Shape, texts?: Texts): Json {
  const takes = (sort: string): boolean =>
    shape.isFree ||
    (sort === "null" && shape.nullable) ||
    [...shape.sorts, ...shape.choices.map(({ value }) => sortOf(value))].some((each) => each === sort);
  // A slip in a list or an object must not make a text of it.
  if ((/^\s*\[/.test(text) && takes("array")) || (/^\s*\{/.test(text) && takes("object")))
    return parseJson(text, texts);
  try {
    JSON.parse(text); // Stricter than `parseJson`, to which "8080//x" is a number and a comment.
    const value = parseJson(text);
    return typeof value === "string" || takes(sortOf(value)) ? value : text;
  } catch {
    return text;
  }
}

function needsNoQuotes(text: string, shape: Shape): boolean {
  if (text === "" || text !== text.trim() || /[\p{Cc}\p{Cs}]/u.test(text) || text.match(UNEDITABLE)) return false;
  try {
    return parseLoosely(text, shape) === text;
  } catch {
    return false;
  }
}

/** What may be typed, in a few words. */
function sampleOf({ shape, form }: Question, isLoose: boolean): string {
  const texts = form.texts();
  if (shape.empty !== undefined && !isLoose) return `JSON: ${stringify(shape.empty).replace(/.$/, "…$&")}`;
  const names = {
    null: [],
    boolean: ["true", "false"],
    integer: texts.schemaKindNumber,
    fraction: texts.schemaKindNumber,
    string: texts.schemaKindText,
    array: texts.schemaKindList,
    object: texts.schemaKindObject,
  };
  const listed = shape.choices.map(({ value }) => (typeof value === "string" ? value : stringify(value)));
  const all = [...new Set([...listed.slice(0, MOST_SAMPLES), ...shape.sorts.flatMap((sort) => names[sort])])];
  if (shape.isFree) all.push(texts.schemaKindText, "JSON");
  const last = all.pop() ?? "JSON";
  return all.length > 0 ? texts.schemaOr(all.join(", "), last) : last;
}
