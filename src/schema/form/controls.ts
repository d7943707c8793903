// Which control an entry gets.
import { sortOf } from "../json-schema/domain.ts";
import { sizeOf } from "../json-schema/json.ts";
import { ofType, tagsOf, variantFor, variantsOf } from "../json-schema/unions.ts";
import { takesScalars } from "./alternatives.ts";
import type { Control } from "./control.ts";
import { fitsOnLine } from "./json-text.ts";
import { isSmall } from "./outline.ts";
import { type Answer, type Question, standsForObject } from "./question.ts";
import { widgetFor } from "./widgets.ts";

/** A recursive union would go on for ever. */
const DEEPEST_EMBEDDED = 2;
/** A list's item with more properties than this opens on demand. */
const LARGEST_ITEM = 8;
const TYPES = { string: "string", boolean: "boolean", integer: "number", fraction: "number" } as const;

/** The widget for a simple value. Where no schema says what a file's value is, the value itself does. */
export function simpleControl(question: Question, value: Answer): Control | undefined {
  const { shape, form, roomy } = question;
  if (roomy) return undefined;
  const sort = form.editsFile && shape.isFree && value !== undefined && sortOf(value);
  const type = sort && sort in TYPES && TYPES[sort as keyof typeof TYPES];
  return widgetFor(type ? { ...question, shape: ofType(shape, type) } : question, value);
}

/** How a value that no simple widget holds is shown: as an object's fields, as a button to its dialog, or as text. */
export function presentationOf(question: Question, value: Answer): "embedded" | "opener" | "text" {
  const { shape, form, place, depth, roomy } = question;
  if (roomy) return "text";
  if (shape.empty instanceof Map && shape.kind !== "choice" && standsForObject(shape, value)) {
    const { length } = shape.properties;
    const isTagged = tagsOf(shape.parts).length > 0;
    const isSmallItem = place === "item" && shape.kind === "object" && length > 0 && length <= LARGEST_ITEM;
    const fits = depth < DEEPEST_EMBEDDED && (!form.editsFile || isSmall(shape));
    if (fits && (isSmallItem || (isTagged && (place === "item" || shape.kind === "json")))) return "embedded";
    if (shape.kind === "object") return "opener";
  }
  const hasParts = shape.kind === "json" && !isBareList(question);
  const isEmpty = value === undefined || (value === null && shape.nullable);
  if (hasParts && isEmpty && !takesScalars(shape) && variantsOf(shape).length > 0) return "opener";
  if (hasParts && sizeOf(value) !== undefined && variantFor(shape, value, form.checker)) return "opener";
  return fitsOnLine(question, value) ? "text" : "opener";
}

/** In a form, a list that says nothing of its items is JSON text. */
export function isBareList({ shape, form }: Question): boolean {
  const describesItems = shape.parts.some((part) => part.items || part.prefixItems || part.anyOf || part.oneOf);
  return Array.isArray(shape.empty) && !describesItems && !form.editsFile;
}
