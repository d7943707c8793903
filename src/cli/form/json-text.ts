// What no widget fits is edited as JSON text.

import { sizeOf, stringify } from "../../schema/json-schema/json.ts";
import { JsonError, parseJson } from "../../schema/json-schema/parse.ts";
import { TextArea } from "../../widgets/text-area/text-area.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import type { Answer, Control, Question } from "./entry.ts";

const LONGEST_LINE = 60;
const UNEDITABLE = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const escapeUnit = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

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
