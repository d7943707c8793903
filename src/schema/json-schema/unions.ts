// Alternatives: the tag that tells objects apart, and the lists and objects that one value may be.
import type { Checker } from "./checker.ts";
import { domainOf } from "./domain.ts";
import { identify, type Json } from "./json.ts";
import { madeSchema, type Schema } from "./schema.ts";
import { Shape } from "./shape.ts";

/** A property whose value says which of a union's objects is meant. */
export interface Tag {
  readonly name: string;
  /** That of the property, if all the branches give it the same. */
  readonly title: string | undefined;
  readonly values: readonly Json[];
  /** By `identify` of the tag's value. */
  readonly branches: ReadonlyMap<string, Schema>;
}

/** Unions in unions multiply. */
const DEEPEST_UNION = 3;

const tags = new WeakMap<readonly Schema[], Tag | undefined>();
const variants = new WeakMap<Shape, readonly Shape[]>();

export function tagsOf(parts: readonly Schema[]): Tag[] {
  return unionsIn(parts).flatMap((union) => {
    if (!tags.has(union)) tags.set(union, findTag(union));
    return tags.get(union) ?? [];
  });
}

/** A shape for each kind of list or object that a value may be. The objects of a tagged union count as one. */
export function variantsOf(shape: Shape): readonly Shape[] {
  let found = variants.get(shape);
  if (found) return found;
  found = (["array", "object"] as const)
    .filter((sort) => shape.isFree || shape.sorts.includes(sort))
    .flatMap((sort) => split(shape.empty && shape.kind !== "choice" ? shape : ofType(shape, sort), sort, 0));
  variants.set(shape, found);
  return found;
}

/** The variant that a list or an object fits best. `undefined` if the shape takes no value of its sort. */
export function variantFor(shape: Shape, value: Json | undefined, checker: Checker): Shape | undefined {
  if (!Array.isArray(value) && !(value instanceof Map)) return undefined;
  const candidates = variantsOf(shape).filter(({ empty }) => Array.isArray(empty) === Array.isArray(value));
  if (candidates.length < 2) return candidates[0];
  const scored = candidates.map((variant) => ({
    variant,
    issues: checker.check(variant.assumed, value).length,
    known: value instanceof Map ? variant.properties.filter(({ name }) => value.has(name)).length : 0,
  }));
  return scored.sort((a, b) => a.issues - b.issues || b.known - a.known)[0]?.variant;
}

/** `type` is one of JSON Schema's. */
export function ofType(shape: Shape, type: string): Shape {
  return shape.assuming([madeSchema({ type: [type] })]);
}

function split(shape: Shape, sort: "array" | "object", depth: number): Shape[] {
  const { parts } = shape;
  const isDescribed = parts.some((part) => (sort === "array" ? part.items : part.properties));
  if (isDescribed || depth === DEEPEST_UNION || (sort === "object" && tagsOf(parts).length > 0)) return [shape];
  const union = unionsIn(parts).find((branches) => !branches.some((branch) => parts.includes(branch))) ?? [];
  const found = union
    .filter((branch) => new Shape([branch]).sorts.includes(sort))
    .flatMap((branch) => {
      const others = union.filter((other) => other !== branch);
      return split(shape.assuming([branch], others), sort, depth + 1);
    });
  return found.length > 0 ? found : [shape];
}

function unionsIn(parts: readonly Schema[]): Schema[][] {
  return parts.flatMap(({ oneOf, anyOf }) => [oneOf, anyOf].filter((union) => union !== undefined));
}

function findTag(union: readonly Schema[]): Tag | undefined {
  const objects = union.filter((branch) => domainOf(branch).open.includes("object"));
  if (objects.length < 2) return undefined;
  const choices = objects.map((branch) => {
    const listed = new Shape([branch]).properties.filter(({ shape }) => shape.kind === "choice" && !shape.hasFields);
    return new Map(listed.map(({ name, shape }) => [name, shape]));
  });
  for (const name of choices[0]?.keys() ?? []) {
    const lists = choices.map((each) => each.get(name)?.choices.map(({ value }) => value) ?? []);
    const branches = new Map(
      lists.flatMap((list, at) => list.map((value) => [identify(value), objects[at] as Schema])),
    );
    const values = lists.flat();
    const [title, ...others] = new Set(choices.map((each) => each.get(name)?.title));
    if (lists.every((list) => list.length > 0) && branches.size === values.length)
      return { name, title: others.length === 0 ? title : undefined, values, branches };
  }
  return undefined;
}
