// What the widgets that hold or describe fields have in common.
import { typeError } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { Field } from "../core/field.ts";
import { quote } from "../text/printable.ts";
import { plainText } from "../text/spans.ts";

export type Fields = Readonly<Record<string, Field<unknown>>>;

/** The object that these fields give together. */
export type ValuesOf<F extends Fields> = { -readonly [Name in keyof F]: F[Name]["value"] } & {};

export function checkFields<F extends Fields>(option: string, fields: F): F {
  if (typeof fields !== "object" || fields === null) throw typeError(`${option} must be an object of fields`, fields);
  for (const [name, field] of Object.entries(fields)) {
    if (!(field instanceof Field)) throw typeError(`${option}.${name} must be a field, such as a Slider`, field);
  }
  return fields;
}

/** Sets some or all of the fields. `missing` starts the error for a name that none has. */
export function assignValues(fields: Fields, values: object, missing: string): void {
  for (const name of Object.keys(values))
    if (!Object.hasOwn(fields, name)) throw new RangeError(`${missing} ${quote(name)}`);
  // In the fields' order, since an earlier one's `onChange` may set what a later one can be.
  for (const [name, field] of Object.entries(fields)) {
    const value: unknown = Object.hasOwn(values, name) ? Reflect.get(values, name) : undefined;
    if (value !== undefined) field.value = value;
  }
}

/** What a field is called, without the colon that its label may end in. */
export function nameOf(field: Field<unknown>, otherwise = ""): string {
  return plainText(field.label ?? field.title ?? otherwise).replace(/[:\s]+$/, "");
}

/** Says in plain mode what would be drawn round a field. */
export function introduce(field: Field<unknown>, conversation: Conversation): void {
  for (const text of [field.title, field.label, field.description]) if (text) conversation.say(text);
}
