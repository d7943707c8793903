import { type Choice, type Domain, domainOf, isAnything, isNumeric, type Sort } from "./domain.ts";
import type { Json } from "./json.ts";
import { branchesOf, type NumberKeyword, type Schema } from "./schema.ts";

/** How a value is asked for. Nothing fits "never", and no widget fits "json". */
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
  readonly kind: Kind;
  readonly nullable: boolean;
  readonly whole: boolean;
  readonly choices: readonly Choice[];
  /** The empty array or object, if that is the only sort of value that it takes. */
  readonly empty: Json | undefined;
  /** The schemas that describe the value, outermost first. */
  readonly #parts: readonly Schema[];
  readonly #conditional: boolean;
  #properties: readonly Property[] | undefined;

  /** `conditional` schemas apply only to some answers, so they choose the widget and no more. */
  constructor(schemas: readonly Schema[], conditional = false) {
    const domain = domainOf(...schemas);
    const sorts = isAnything(domain)
      ? impliedSorts(gather(schemas, []))
      : domain.open.filter((sort) => sort !== "null");
    this.rules = conditional ? [] : schemas;
    this.#conditional = conditional;
    this.#parts = gather(schemas, sorts);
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
    return this.#parts[0]?.source.has("title") ?? false;
  }

  get description(): string | undefined {
    const remote = this.#parts.find((part) => part.remote)?.remote;
    return this.text("description") ?? (remote && `Not checked: its schema is in ${remote}`);
  }

  get default(): Json | undefined {
    const value = this.#conditional ? undefined : this.annotation("default");
    // Generators write `"default": null` for "none", also where null is not allowed.
    return value === null && !domainOf(...this.rules).open.includes("null") ? undefined : value;
  }

  get secret(): boolean {
    return this.#parts.some(isSecret);
  }

  get readOnly(): boolean {
    return this.annotation("readOnly") === true;
  }

  /** The same for two shapes that have the same properties, which is how recursion is noticed. */
  get identity(): string {
    return this.#parts.flatMap((part) => (part.properties ? part.index : [])).join();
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
    return this.#parts.find((part) => part.source.has(keyword))?.source.get(keyword);
  }

  text(keyword: string): string | undefined {
    const value = this.annotation(keyword);
    return (typeof value === "string" && value.trim()) || undefined;
  }

  /** Each value that its schemas give to a keyword. */
  numbers(keyword: NumberKeyword): number[] {
    return this.#parts.flatMap((part) => part[keyword] ?? []);
  }

  /** The shape of a key that is not among the properties. */
  extra(): Shape {
    const others = this.#parts.flatMap((part) => (part.patternProperties ? [] : (part.additionalProperties ?? [])));
    return new Shape(others, true);
  }

  #choicesIn(domain: Domain, sorts: readonly Sort[]): Choice[] {
    const choices = [...domain.choices.values()];
    if (choices.length > 0)
      return sorts.includes("boolean") ? [...choices, { value: true }, { value: false }] : choices;
    if (sorts.join() !== "array" || this.#parts.some((part) => part.prefixItems)) return [];
    const items = domainOf(...this.#parts.flatMap((part) => part.items ?? []));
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
    const always = schemasByName(this.#parts);
    const branches = new Set(this.#parts);
    for (const schema of branches) {
      for (const next of [schema.target ?? [], schema.allOf ?? [], branchesOf(schema)].flat()) branches.add(next);
    }
    const required = new Set(this.#parts.flatMap((part) => part.required ?? []));
    return Array.from(new Map([...always, ...schemasByName([...branches])]), ([name, schemas]) => {
      const firm = always.get(name) ?? [];
      let shape: Shape;
      if (firm.length > 0) shape = new Shape(firm, this.#conditional);
      else if (schemas.length > 0) shape = new Shape([{ index: -1, source: new Map(), anyOf: schemas }], true);
      else shape = this.extra();
      return { name, shape, required: required.has(name) };
    });
  }
}

export function isSecret({ source }: Schema): boolean {
  return source.get("writeOnly") === true || source.get("format") === "password";
}

/** The schemas with all that they include, and with the branch of each union that alone fits the sorts. */
function gather(schemas: readonly Schema[], sorts: readonly Sort[]): Schema[] {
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
