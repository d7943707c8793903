// The widget for each kind of value.

import { Checkbox } from "../../widgets/checkbox.ts";
import { Slider } from "../../widgets/slider/slider.ts";
import { TextArea } from "../../widgets/text-area/text-area.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import { exampleOf } from "../json-schema/issues.ts";
import { choiceControl, choicesControl } from "./choices.ts";
import type { Control } from "./control.ts";
import { numberField } from "./numbers.ts";
import { type Answer, blankText, hintedDefault, type Question } from "./question.ts";

/** `undefined` if no widget fits the schema, or none can hold this value just as it is. */
export function widgetFor(question: Question, value: Answer): Control | undefined {
  const { shape, secret } = question;
  if (value === null && !shape.nullable) return undefined;
  switch (shape.kind) {
    case "boolean": {
      if (typeof (value ?? false) !== "boolean") return undefined;
      const field = new Checkbox({ value: (value ?? hintedDefault(question, value)) === true });
      return { field, read: () => field.value, needsNote: true };
    }
    case "number": {
      const field = secret ? undefined : numberField(question, value);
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

function textControl(question: Question, value: Answer): Control | undefined {
  const { shape, secret } = question;
  const text = value ?? "";
  if (typeof text !== "string") return undefined;
  const [given] = [shape.annotation("examples") ?? []].flat();
  const example = typeof given === "string" && !secret ? given : exampleOf(shape.text("format") ?? "");
  const state = blankText(question, value);
  const placeholder =
    state && example && hintedDefault(question, value) === undefined ? `${state} (${example})` : (state ?? example);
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
