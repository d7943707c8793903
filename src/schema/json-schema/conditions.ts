// Which properties an object has, given its answers so far.
import type { Checker } from "./checker.ts";
import { identify, type JsonObject, toPlain } from "./json.ts";
import { madeSchema, type Schema } from "./schema.ts";
import { gather, type Property, Shape } from "./shape.ts";
import { type Tag, tagsOf } from "./unions.ts";

/** The branches of an object's schemas that its answers have decided. */
export interface Decisions {
  /** The same for the same decisions. */
  readonly key: string;
  readonly applied: readonly Schema[];
  readonly excluded: readonly Schema[];
  readonly tags: readonly Tag[];
  /** The applied branches that a tag chose. */
  readonly kinds: readonly Schema[];
  /** Properties that a branch both depends on and restricts. Restricted, they could never leave that branch. */
  readonly deciders: readonly string[];
}

const UNDECIDED: Decisions = { key: "", applied: [], excluded: [], tags: [], kinds: [], deciders: [] };

export function hasConditions({ parts }: Shape): boolean {
  return parts.some((part) => part.if || part.dependentSchemas) || tagsOf(parts).length > 0;
}

export function decide(shape: Shape, object: JsonObject, checker: Checker): Decisions {
  if (!hasConditions(shape)) return UNDECIDED;
  return checker.testing(object, (passes) => walk(shape, object, passes)) ?? UNDECIDED;
}

/**
 * The properties that are left, in a steady order with tags first. `required` is what the object or its kind asks
 * for. What a condition asks for is left to the validator, which can say why; `needed` has those names too.
 */
export function propertiesUnder(shape: Shape, decisions: Decisions): { properties: Property[]; needed: Set<string> } {
  const { applied, excluded, tags, kinds, deciders } = decisions;
  const narrowed = decisions.key ? shape.assuming(applied, excluded) : shape;
  const left = new Map(narrowed.properties.map((property) => [property.name, property]));
  const ofKind = new Set(gather(kinds, ["object"]).flatMap((part) => part.required ?? []));
  const tagged: Property[] = [];
  const others: Property[] = [];
  for (const { name, shape: general, required } of shape.properties) {
    const { values, title } = tags.find((tag) => tag.name === name) ?? {};
    const inner = deciders.includes(name) ? general : left.get(name)?.shape;
    if (values) {
      const choice = madeSchema({
        source: new Map(title ? [["title", title]] : []),
        constants: [...values],
        enum: values.map(toPlain),
      });
      tagged.push({ name, shape: new Shape([...general.rules, choice]), required: true });
    } else if (inner) others.push({ name, shape: inner, required: required || ofKind.has(name) });
  }
  const needed = [...tagged, ...left.values()].flatMap(({ name, required }) => (required ? name : []));
  return { properties: [...tagged, ...others], needed: new Set(needed) };
}

function walk(shape: Shape, object: JsonObject, passes: (schema: Schema) => boolean): Decisions {
  const [applied, excluded, kinds]: [Schema[], Schema[], Schema[]] = [[], [], []];
  const tags: Tag[] = [];
  const deciders: string[] = [];
  // It grows as it is read, since a branch may have conditions of its own.
  const parts = new Set(shape.parts);
  const settle = (branch: Schema | undefined, applies: boolean): void => {
    if (!branch) return;
    (applies ? applied : excluded).push(branch);
    if (applies) for (const part of gather([branch], ["object"])) parts.add(part);
  };
  for (const part of parts) {
    for (const [name, branch] of Object.entries(part.dependentSchemas ?? {})) settle(branch, object.has(name));
    for (const tag of tagsOf([part])) {
      const value = object.get(tag.name);
      const branches = [...new Set(tag.branches.values())];
      // A tag that has a default may be missing from a valid object.
      const guess = value === undefined && object.size > 0 ? branches.find(passes) : undefined;
      const kind = value === undefined ? guess : tag.branches.get(identify(value));
      for (const branch of branches) settle(branch, branch === kind);
      tags.push(tag);
      if (kind) kinds.push(kind);
    }
    if (!part.if) continue;
    const tested = namesIn(part.if);
    const holds = passes(part.if);
    // Until they are answered, "if os is linux" and "if os is mac" both hold.
    if (holds && tested.length > 0 && !tested.some((name) => object.has(name))) continue;
    settle(part.then, holds);
    settle(part.else, !holds);
    deciders.push(...namesIn(holds ? part.then : part.else).filter((name) => tested.includes(name)));
  }
  const key = [applied, excluded].map((branches) => branches.map(({ index }) => index)).join("/");
  return { key, applied, excluded, tags, kinds, deciders };
}

function namesIn(schema: Schema | undefined): string[] {
  return gather(schema ? [schema] : [], ["object"]).flatMap((part) => Object.keys(part.properties ?? {}));
}
