import { openDocument } from "../../../src/schema/documents/index.ts";
import { toPlain } from "../../../src/schema/json-schema/json.ts";

/** Plain objects become Maps; anything else stays. */
export function fromPlain(value) {
  if (Array.isArray(value)) return value.map(fromPlain);
  if (value?.constructor !== Object) return value;
  return new Map(Object.entries(value).map(([key, item]) => [key, fromPlain(item)]));
}

export const plain = (value) => JSON.parse(JSON.stringify(toPlain(value)));

/** The text after `change` has altered its value in place, as plain objects. */
export async function edited(format, text, change) {
  const document = await openDocument(text, format);
  const value = plain(document.value ?? new Map());
  change(value);
  return document.textFor(fromPlain(value));
}
