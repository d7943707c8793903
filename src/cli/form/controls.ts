// The widget for each kind of value.

import { FORMAT_EXAMPLES } from "../../schema/json-schema/complaints.ts";
import { Checkbox } from "../../widgets/checkbox.ts";
import { Slider } from "../../widgets/slider/slider.ts";
import { TextArea } from "../../widgets/text-area/text-area.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import { choiceControl, choicesControl } from "./choices.ts";
import { type Answer, blankName, type Control, type Question } from "./entry.ts";
import { numberField } from "./numbers.ts";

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
