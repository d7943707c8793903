import { quote } from "../../text/printable.ts";
import { typeError } from "../checks.ts";
import { CHOICE_TEXTS } from "./choices.ts";
import { CONTAINER_TEXTS } from "./containers.ts";
import { DIALOG_TEXTS } from "./dialog.ts";
import { EDITING_TEXTS } from "./editing.ts";
import { NUMBER_TEXTS } from "./numbers.ts";
import { SCHEMA_TEXTS } from "./schema.ts";
import { SCRIPT_TEXTS } from "./scripts.ts";
import { VIEWER_TEXTS } from "./viewer.ts";

/** Every built-in text that a person reads, in English. One with parts to fill in is a function. */
export const defaultTexts = /* @__PURE__ */ Object.freeze({
  ...DIALOG_TEXTS,
  ...NUMBER_TEXTS,
  ...EDITING_TEXTS,
  ...CHOICE_TEXTS,
  ...CONTAINER_TEXTS,
  ...SCRIPT_TEXTS,
  ...SCHEMA_TEXTS,
  ...VIEWER_TEXTS,
});

export type Texts = typeof defaultTexts;

/** The English texts, with those that are given in their place. */
export function resolveTexts(given: Partial<Texts>): Texts {
  if (typeof given !== "object" || given === null) throw typeError("texts must be an object", given);
  const entries = Object.entries(given).filter(([, text]) => text !== undefined);
  for (const [name, text] of entries) {
    if (!Object.hasOwn(defaultTexts, name)) throw new RangeError(`texts has no entry named ${quote(name)}`);
    const type = typeof defaultTexts[name as keyof Texts];
    if (typeof text !== type) throw typeError(`texts.${name} must be a ${type}`, text);
  }
  return { ...defaultTexts, ...Object.fromEntries(entries) };
}
