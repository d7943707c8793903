// Which sorts of value a schema lets through. This picks the widget; only the validator judges answers.
import { identify, type Json, numberOf } from "./json.ts";
import type { Schema } from "./schema.ts";

/** JSON's types, with numbers in two so that no sort is part of another. */
const SORTS = ["null", "boolean", "integer", "fraction", "string", "array", "object"] as const;
export type Sort = (typeof SORTS)[number];

export interface Choice {
  readonly value: Json;
  readonly title?: string | undefined;
}

export interface Domain {
  /** The sorts of which it takes more than a list. */
  readonly open: readonly Sort[];
  /** The values that it lists, by `identify`. Null is never among them. */
  readonly choices: ReadonlyMap<string, Choice>;
}

const ANYTHING: Domain = { open: SORTS, choices: new Map() };
const NOTHING: Domain = { open: [], choices: new Map() };
const known = new WeakMap<Schema, Domain>();

/** What all of the schemas let through. */
export function domainOf(...schemas: readonly Schema[]): Domain {
  return schemas.map(domainOfOne).reduce(both, ANYTHING);
}

export function isAnything(domain: Domain): boolean {
  return domain.open.length === SORTS.length;
}

function domainOfOne(schema: Schema): Domain {
  let domain = known.get(schema);
  if (domain) return domain;
  const { type, target, allOf = [], anyOf, oneOf, not } = schema;
  const limits = [...allOf, ...(target ? [target] : [])].map(domainOfOne);
  if (type) {
    const open = SORTS.filter((sort) => type.includes(sort) || (isNumeric(sort) && type.includes("number")));
    limits.push({ ...NOTHING, open });
  }
  if (schema.constants) limits.push(listed(schema.constants, schema));
  for (const branches of [anyOf, oneOf]) if (branches) limits.push(either(branches.map(domainOfOne)));
  domain = not?.source.size === 0 ? NOTHING : limits.reduce(both, ANYTHING);
  known.set(schema, domain);
  return domain;
}

export function isNumeric(sort: Sort): boolean {
  return sort === "integer" || sort === "fraction";
}

function listed(values: readonly Json[], { source }: Schema): Domain {
  const titles = source.has("const") || values.length === 1 ? [source.get("title")] : source.get("enumNames");
  const choices = new Map<string, Choice>();
  for (const [at, value] of values.entries()) {
    const title = Array.isArray(titles) ? titles[at] : undefined;
    if (value !== null) choices.set(identify(value), { value, title: typeof title === "string" ? title : undefined });
  }
  return { open: values.includes(null) ? ["null"] : [], choices };
}

function both(a: Domain, b: Domain): Domain {
  if (a === ANYTHING) return b;
  const keptBy = (other: Domain, { choices }: Domain): [string, Choice][] =>
    [...choices].filter(([key, { value }]) => other.choices.has(key) || other.open.includes(sortOf(value)));
  const kept = [...keptBy(b, a), ...keptBy(a, b)];
  return {
    open: a.open.filter((sort) => b.open.includes(sort)),
    choices: new Map([...kept, ...kept.filter(([, choice]) => choice.title)]),
  };
}

function either(domains: readonly Domain[]): Domain {
  return {
    open: SORTS.filter((sort) => domains.some((domain) => domain.open.includes(sort))),
    choices: new Map(domains.flatMap((domain) => [...domain.choices])),
  };
}

export function sortOf(value: Json): Sort {
  const number = numberOf(value);
  if (number !== undefined) return Number.isInteger(number) ? "integer" : "fraction";
  if (Array.isArray(value)) return "array";
  if (value instanceof Map) return "object";
  if (value === null) return "null";
  return typeof value === "string" ? "string" : "boolean";
}
