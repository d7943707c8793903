import { type Choice, type Domain, domainOf, isAnything, isNumeric, type Sort } from "./domain.ts";
import type { Json } from "./json.ts";
import { branchesOf, madeSchema, type NumberKeyword, type Schema } from "./schema.ts";

/** How a value is asked for. Nothing fits "never", and no single widget fits "json". */
export type Kind = "boolean" | "number" | "string" | "choice" | "choices" | "object" | "json" | "never";

export interface Property {
  readonly name: string;
  readonly shape: Shape;
  readonly required: boolean;
}

/** What the schemas for one value come to, taken together. Those inside it are worked out when they are asked for. */
export class Shape {
  /** The schemas that the value must pass, whatever the other answers are. */
  readonly rules: readonly Schema[];
  /** Schemas that choose the widget and judge nothing, as they apply only to some answers. */
  readonly assumed: readonly Schema[];
  readonly kind: Kind;
  /** The sorts of which it takes more than its choices. None if it says nothing about them. */
  readonly sorts: readonly Sort[];
  /** Whether it says nothing about the sort of its value. */
  readonly isFree: boolean;
  readonly nullable: boolean;
  readonly whole: boolean;
  readonly choices: readonly Choice[];
  /** The empty array or object, if that is the only sort of value that it takes. */
  readonly empty: Json | undefined;
  /** The schemas that describe the value, outermost first. */
  readonly parts: readonly Schema[];
  /** Branches that are known not to apply. */
  readonly #excluded: readonly Schema[];
  #properties: readonly Property[] | undefined;

  constructor(rules: readonly Schema[], assumed: readonly Schema[] = [], excluded: readonly Schema[] = []) {
    const schemas = [...rules, ...assumed];
    const domain = domainOf(...schemas);
    const sorts = isAnything(domain)
      ? impliedSorts(gather(schemas, []))
      : domain.open.filter((sort) => sort !== "null");
    this.rules = rules;
    this.assumed = assumed;
    this.#excluded = excluded;
    this.sorts = sorts;
    this.isFree = isAnything(domain) && sorts.length === 0;
    this.parts = gather(schemas, sorts);
    this.nullable = domain.open.includes("null") && !isAnything(domain);
    this.whole = !sorts.includes("fraction");
    this.choices = this.#choicesIn(domain, sorts);
    if (sorts.join() === "array") this.empty = [];
    else if (sorts.join() === "object") this.empty = new Map();
    this.kind = this.#kindFor(domain, sorts);
  }

  get title(): string | undefined {
    return this.text("title");
  }

  /** Whether the title is the property's own, not that of a definition which others may share. */
  get ownsTitle(): boolean {
    return this.parts[0]?.source.has("title") ?? false;
  }

  get description(): string | undefined {
    return this.text("description");
  }

  /** The address of a schema for it, or for its items, that is in another file, and so is not checked. */
  get remote(): string | undefined {
    const items = this.parts.flatMap((part) => [part.items ?? [], part.prefixItems ?? []].flat());
    const others = this.parts.flatMap((part) =>
      [part.additionalProperties ?? [], Object.values(part.patternProperties ?? {})].flat(),
    );
    return [...this.parts, ...items, ...others].find(({ remote }) => remote)?.remote;
  }

  get default(): Json | undefined {
    const value = this.rules.length > 0 ? this.annotation("default") : undefined;
    // Generators write `"default": null` for "none", also where null is not allowed.
    return value === null && !domainOf(...this.rules).open.includes("null") ? undefined : value;
  }

  get secret(): boolean {
    return this.parts.some(isSecret);
  }

  get readOnly(): boolean {
    return this.annotation("readOnly") === true;
  }

  /** The same for two shapes that have the same properties, which is how recursion is noticed. */
  get identity(): string {
    return this.parts.flatMap((part) => (part.properties ? part.index : [])).join();
  }

  /** Whether it can be an object with fields, perhaps as the other way to answer a choice. */
  get hasFields(): boolean {
    return this.kind === "object" || (this.kind === "choice" && this.empty instanceof Map);
  }

  get properties(): readonly Property[] {
    this.#properties ??= this.#readProperties();
    return this.#properties;
  }

  annotation(keyword: string): Json | undefined {
    return this.parts.find((part) => part.source.has(keyword))?.source.get(keyword);
  }

  text(keyword: string): string | undefined {
    const value = this.annotation(keyword);
    return (typeof value === "string" && value.trim()) || undefined;
  }

  /** Each value that its schemas give to a keyword. */
  numbers(keyword: NumberKeyword): number[] {
    return this.parts.flatMap((part) => part[keyword] ?? []);
  }

  /** Whether it has a schema for keys beyond its properties, as a map has. */
  get describesOtherKeys(): boolean {
    return this.#otherKeys.some((schema) => !new Shape([schema]).isFree);
  }

  get allowsOtherKeys(): boolean {
    return this.parts.every(
      (part) => part.patternProperties || !isNever(part.additionalProperties ?? part.unevaluatedProperties),
    );
  }

  /** This shape, for a value to which more schemas are known to apply, and others not. */
  assuming(schemas: readonly Schema[], excluded: readonly Schema[] = []): Shape {
    return new Shape(this.rules, [...this.assumed, ...schemas], [...this.#excluded, ...excluded]);
  }

  /** Whether the same field would be made for both. */
  isLike(other: Shape): boolean {
    const indexes = ({ rules, assumed }: Shape): string =>
      [...rules, ...assumed].map(({ index, anyOf }) => (index < 0 && anyOf?.map((each) => each.index)) || index).join();
    return indexes(this) === indexes(other);
  }

  /** The shape of a key that is not among the properties. */
  member(name: string, matches: (pattern: string, name: string) => boolean): Shape {
    const schemas = this.parts.flatMap(({ patternProperties = {}, additionalProperties = [] }) => {
      const matching = Object.entries(patternProperties).filter(([pattern]) => matches(pattern, name));
      return matching.length > 0 ? matching.map(([, schema]) => schema) : additionalProperties;
    });
    return this.#inner(schemas);
  }

  /** The shape of a key that is not among the properties, before its name is known. */
  anyMember(): Shape {
    const schemas = this.#otherKeys;
    return schemas.length > 1 ? new Shape([], [madeSchema({ anyOf: schemas })]) : new Shape([], schemas);
  }

  item(index: number): Shape {
    return this.#inner(this.parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []));
  }

  get #otherKeys(): Schema[] {
    return this.parts
      .flatMap((part) => [
        ...Object.values(part.patternProperties ?? {}),
        part.additionalProperties ?? part.unevaluatedProperties ?? [],
      ])
      .flat()
      .filter((schema) => !isNever(schema));
  }

  /** What is inside a value that is only assumed is only assumed too. */
  #inner(schemas: readonly Schema[]): Shape {
    return this.rules.length > 0 ? new Shape(schemas) : new Shape([], schemas);
  }

  #choicesIn(domain: Domain, sorts: readonly Sort[]): Choice[] {
    const choices = [...domain.choices.values()];
    if (choices.length > 0)
      return sorts.includes("boolean") ? [...choices, { value: true }, { value: false }] : choices;
    if (sorts.join() !== "array" || this.parts.some((part) => part.prefixItems)) return [];
    const items = domainOf(...this.parts.flatMap((part) => part.items ?? []));
    return items.open.every((sort) => sort === "null") ? [...items.choices.values()] : [];
  }

  #kindFor(domain: Domain, sorts: readonly Sort[]): Kind {
    const only = sorts.length > 0 && sorts.every(isNumeric) ? "number" : sorts.join();
    const hasProperties = only === "object" && this.identity !== "";
    if (domain.choices.size > 0) {
      if (only === "" || only === "boolean" || hasProperties) return "choice";
      const allText = this.choices.every(({ value }) => typeof value === "string");
      return only === "string" && allText ? "string" : "json";
    }
    if (only === "boolean" || only === "number" || only === "string") return only;
    if (only === "array" && this.choices.length > 0) return "choices";
    if (only === "" && !isAnything(domain)) return this.nullable ? "choice" : "never";
    return hasProperties ? "object" : "json";
  }

  /** Those that only a branch names come last, and are optional: the validator says when they are needed. */
  #readProperties(): Property[] {
    const always = schemasByName(this.parts);
    const branches = new Set(this.parts);
    for (const schema of branches) {
      const possible = branchesOf(schema).filter((branch) => !this.#excluded.includes(branch));
      for (const next of [schema.target ?? [], schema.allOf ?? [], possible].flat()) branches.add(next);
    }
    const required = new Set(this.parts.flatMap((part) => part.required ?? []));
    return Array.from(new Map([...always, ...schemasByName([...branches])]), ([name, schemas]) => {
      const firm = always.get(name) ?? [];
      let shape: Shape;
      if (firm.length > 0) shape = this.#inner(firm);
      else if (schemas.length > 0) shape = new Shape([], [madeSchema({ anyOf: schemas })]);
      else shape = this.anyMember();
      return { name, shape, required: required.has(name) };
    });
  }
}

function isNever(schema: Schema | undefined): boolean {
  return schema?.not?.source.size === 0;
}

export function isSecret({ source }: Schema): boolean {
  return source.get("writeOnly") === true || source.get("format") === "password";
}

/** The schemas with all that they include, and with the branch of each union that alone fits the sorts. */
export function gather(schemas: readonly Schema[], sorts: readonly Sort[]): Schema[] {
  const fits = (branch: Schema): boolean => {
    const { open, choices } = domainOf(branch);
    return sorts.length > 0 ? sorts.some((sort) => open.includes(sort)) : choices.size > 0;
  };
  const parts = new Set<Schema>();
  const add = (schema: Schema): void => {
    if (parts.has(schema)) return;
    parts.add(schema);
    if (schema.target) add(schema.target);
    schema.allOf?.forEach(add);
    for (const branches of [schema.anyOf, schema.oneOf]) {
      const fitting = branches?.filter(fits);
      if (fitting?.length === 1) fitting.forEach(add);
    }
  };
  schemas.forEach(add);
  return [...parts];
}

/** What a schema without a `type` is plainly about. */
function impliedSorts(parts: readonly Schema[]): Sort[] {
  const uses = (...keywords: (keyof Schema)[]): boolean =>
    parts.some((part) => keywords.some((keyword) => part[keyword] !== undefined));
  if (uses("properties")) return ["object"];
  if (uses("items")) return ["array"];
  if (uses("pattern", "minLength", "maxLength", "format")) return ["string"];
  return uses("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf")
    ? ["integer", "fraction"]
    : [];
}

/** The names in `properties` as they are written, and then any others in `required`. */
function schemasByName(parts: readonly Schema[]): Map<string, Schema[]> {
  const named = new Map<string, Schema[]>();
  for (const { source, properties } of parts) {
    const written = source.get("properties");
    if (!properties || !(written instanceof Map)) continue;
    for (const name of written.keys()) named.set(name, [...(named.get(name) ?? []), properties[name] as Schema]);
  }
  for (const name of parts.flatMap((part) => part.required ?? [])) if (!named.has(name)) named.set(name, []);
  return named;
}
