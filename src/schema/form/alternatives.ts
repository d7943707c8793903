// What a field of several types can be changed to.
import { isNumeric } from "../json-schema/domain.ts";
import type { Json } from "../json-schema/json.ts";
import type { Shape } from "../json-schema/shape.ts";
import { ofType, variantsOf } from "../json-schema/unions.ts";
import { labelsOf } from "./choices.ts";
import type { Question } from "./question.ts";

/** A value to take as it is, or a shape to ask for one. */
export type Alternative = { readonly label: string } & ({ readonly value: Json } | { readonly shape: Shape });

const MOST_NAMES = 4;

export function alternativesOf({ shape, form }: Question): Alternative[] {
  const texts = form.texts();
  const { sorts, isFree, whole } = shape;
  const hasBooleans = isFree || (sorts.includes("boolean") && shape.choices.length === 0);
  const choices = [...shape.choices, ...(hasBooleans ? [{ value: true }, { value: false }] : [])];
  const labels = labelsOf(choices);
  const alternatives: Alternative[] = choices.map(({ value }, at) => ({ label: labels[at] ?? "", value }));
  if (isFree || sorts.includes("string"))
    alternatives.push({ label: texts.schemaKindText, shape: ofType(shape, "string") });
  if (isFree || sorts.some(isNumeric))
    alternatives.push({ label: texts.schemaKindNumber, shape: ofType(shape, whole && !isFree ? "integer" : "number") });
  for (const variant of variantsOf(shape)) {
    const isList = Array.isArray(variant.empty);
    const title = variant.parts
      .findLast((part) => part.source.has("title") && !shape.parts.includes(part))
      ?.source.get("title");
    const names = (isList ? variant.item(0) : variant).properties.slice(0, MOST_NAMES).map(({ name }) => name);
    const sort = isList ? texts.schemaKindList : texts.schemaKindObject;
    alternatives.push({
      label: typeof title === "string" ? title : sort + (names.length > 0 ? ` (${names.join(", ")})` : ""),
      shape: variant,
    });
  }
  return alternatives;
}

/** Whether it takes a list or an object, and also something else. Other values of several types are simply typed. */
export function hasAlternatives(shape: Shape): boolean {
  const variants = shape.kind === "json" ? variantsOf(shape).length : 0;
  return variants > 1 || (variants === 1 && takesScalars(shape));
}

export function takesScalars({ isFree, sorts, choices }: Shape): boolean {
  return isFree || choices.length > 0 || sorts.some((sort) => sort !== "array" && sort !== "object");
}
