// Reads a schema of any draft from 4 to 2020-12 into one checked form, with its references followed.
import { format as FORMATS } from "@cfworker/json-schema";
import { quote } from "../../text/printable.ts";
import { type Json, type JsonObject, numberOf, type Path, sizeOf, toPlain } from "./json.ts";
import { strictPattern } from "./pattern.ts";
import { type DynamicScope, References, SchemaError } from "./references.ts";

const NUMBERS = [
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "multipleOf",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "minContains",
  "maxContains",
  "minProperties",
  "maxProperties",
] as const;
const SINGLES = [
  "not",
  "if",
  "then",
  "else",
  "contains",
  "propertyNames",
  "additionalProperties",
  "unevaluatedProperties",
  "unevaluatedItems",
] as const;
const LISTS = ["allOf", "anyOf", "oneOf", "prefixItems"] as const;
const TABLES = ["properties", "patternProperties", "dependentSchemas", "dependencies", "dependentRequired"] as const;
const TYPES = ["null", "boolean", "integer", "number", "string", "array", "object"];
/** The most schemas that may apply to one value by way of each other. */
const LONGEST_CHAIN = 256;
/** One dialog has a field for each. */
const MOST_PROPERTIES = 10_000;

/** A schema is read once for each set of dynamic anchors that it is reached with. */
const MOST_SCOPES = 256;

export type NumberKeyword = (typeof NUMBERS)[number];

/** What the validator reads, and the form too. */
export interface Schema
  extends Partial<Record<NumberKeyword, number>>,
    Partial<Record<(typeof SINGLES)[number], Schema>>,
    Partial<Record<(typeof LISTS)[number], Schema[]>> {
  /** Its index in the file's list of schemas, which is what `$ref` holds. */
  readonly index: number;
  /** As written, for titles, defaults and the order of properties. */
  readonly source: JsonObject;
  $ref?: string;
  target?: Schema;
  /** A `$ref` to another file that it applies to its value. That lets anything pass. */
  remote?: string;
  type?: string[];
  constants?: Json[];
  enum?: unknown[];
  required?: string[];
  items?: Schema;
  uniqueItems?: boolean;
  pattern?: string;
  format?: string;
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  dependentSchemas?: Record<string, Schema>;
}

/** The schemas in a file that its root can reach. */
export class SchemaFile {
  readonly root: Schema;
  readonly schemas: Schema[] = [];
  readonly #bySource = new Map<DynamicScope, Map<JsonObject, Schema>>();
  readonly #scopes: DynamicScope[] = [];
  /** That of the schema which is being read. */
  #scope: DynamicScope = new Map();
  readonly #references: References;
  /** Up to draft 7, what stands beside a `$ref` does not count. */
  readonly #refStandsAlone: boolean;

  constructor(root: Json) {
    const dialect = root instanceof Map && root.get("$schema");
    this.#refStandsAlone = typeof dialect === "string" && /draft-0\d/.test(dialect);
    this.#references = new References(root);
    this.root = this.#schema(root, []);
    // The list grows as it is read, so that no chain of references can overflow the stack.
    for (const schema of this.schemas) this.#read(schema);
    const lengths = new Map<Schema, number>();
    for (const schema of this.schemas) this.#chainLength(schema, lengths, 0);
    allowForRemotes(this.schemas);
  }

  #schema(value: Json, path: Path): Schema {
    if (typeof value === "boolean") return this.#schema(new Map(value ? [] : [["not", true]]), path);
    if (!(value instanceof Map)) throw new SchemaError("expected a schema: an object, true or false", path);
    const scope = this.#scopeWith(value);
    const known = this.#bySource.get(scope) ?? new Map<JsonObject, Schema>();
    let schema = known.get(value);
    if (!schema) {
      schema = { index: this.schemas.length, source: value };
      this.schemas.push(schema);
      this.#scopes.push(scope);
      this.#bySource.set(scope, known.set(value, schema));
    }
    return schema;
  }

  /** The present scope, with the anchors that a schema adds to it. Equal scopes are one object. */
  #scopeWith(source: JsonObject): DynamicScope {
    const anchors = this.#references.dynamicAnchorsOf(source);
    const scope = anchors ? new Map([...anchors, ...this.#scope]) : this.#scope;
    if (scope.size === this.#scope.size) return this.#scope;
    for (const other of this.#bySource.keys()) {
      if (other.size === scope.size && [...scope].every(([name, anchor]) => other.get(name) === anchor)) return other;
    }
    if (this.#bySource.size < MOST_SCOPES) return scope;
    const message = `too many combinations of $dynamicAnchor: the limit is ${MOST_SCOPES}`;
    throw new SchemaError(message, this.#references.pathOf(source));
  }

  #read(schema: Schema): void {
    const { source } = schema;
    this.#scope = this.#scopes[schema.index] as DynamicScope;
    const [target, ...others] = ["$ref", "$dynamicRef", "$recursiveRef"].flatMap((keyword) => {
      const reference = this.#get(schema, keyword, "a string", asString);
      if (reference === undefined) return [];
      const found = this.#references.resolve(source, keyword, reference, this.#scope);
      if (found === undefined) schema.remote = reference;
      return found === undefined ? [] : this.#schema(found, []);
    });
    if (target) [schema.target, schema.$ref] = [target, String(target.index)];
    if (source.has("$ref") && this.#refStandsAlone) return;
    this.#readAssertions(schema);
    this.#readNumbers(schema);
    this.#readSubschemas(schema);
    this.#readTables(schema);
    if (others.length > 0) schema.allOf = [...others, ...(schema.allOf ?? [])];
  }

  #readAssertions(schema: Schema): void {
    const { source } = schema;
    schema.type = this.#get(schema, "type", `among ${TYPES.join(", ")}`, (value) => {
      const names = asStrings([value].flat());
      return names?.every((name) => TYPES.includes(name)) ? names : undefined;
    });
    if (source.get("nullable") === true) schema.type?.push("null"); // As OpenAPI 3.0 writes it.
    const constant = source.get("const");
    schema.constants = constant === undefined ? this.#get(schema, "enum", "a list", asList) : [constant];
    schema.enum = schema.constants?.map(toPlain);
    if (typeof source.get("required") !== "boolean")
      schema.required = this.#get(schema, "required", "a list of names", asStrings);
    schema.uniqueItems = source.get("uniqueItems") === true;
    const pattern = this.#get(schema, "pattern", "a string", asString);
    if (pattern !== undefined) schema.pattern = this.#pattern(pattern, this.#path(schema, "pattern"));
    // No draft has "url", and the validator's idea of it turns down localhost.
    const format = source.get("format") === "url" ? "uri" : source.get("format");
    if (typeof format === "string" && Object.hasOwn(FORMATS, format)) schema.format = format;
  }

  #readNumbers(schema: Schema): void {
    const { source } = schema;
    for (const keyword of NUMBERS) {
      const isFlag = keyword.startsWith("exclusive") && typeof source.get(keyword) === "boolean";
      if (source.has(keyword) && !isFlag) schema[keyword] = this.#get(schema, keyword, "a number", numberOf);
    }
    // Draft 4's form.
    if (source.get("exclusiveMinimum") === true)
      [schema.exclusiveMinimum, schema.minimum] = [schema.minimum, undefined];
    if (source.get("exclusiveMaximum") === true)
      [schema.exclusiveMaximum, schema.maximum] = [schema.maximum, undefined];
    if ((schema.multipleOf ?? 1) <= 0)
      throw new SchemaError(`multipleOf must be above 0, not ${schema.multipleOf}`, this.#path(schema, "multipleOf"));
  }

  #readSubschemas(schema: Schema): void {
    const single = (keyword: string): Schema | undefined =>
      this.#get(schema, keyword, "a schema", (value) => this.#schema(value, this.#path(schema, keyword)));
    const list = (keyword: string): Schema[] | undefined =>
      this.#get(schema, keyword, "a list", asList)?.map((item, at) =>
        this.#schema(item, this.#path(schema, keyword, at)),
      );
    for (const keyword of SINGLES) if (schema.source.has(keyword)) schema[keyword] = single(keyword);
    for (const keyword of LISTS) if (schema.source.has(keyword)) schema[keyword] = list(keyword);
    const isTuple = Array.isArray(schema.source.get("items"));
    if (isTuple) schema.prefixItems = list("items");
    schema.items = single(isTuple ? "additionalItems" : "items");
  }

  #readTables(schema: Schema): void {
    if ((sizeOf(schema.source.get("properties")) ?? 0) > MOST_PROPERTIES) {
      throw new SchemaError(`too many properties: the limit is ${MOST_PROPERTIES}`, this.#path(schema, "properties"));
    }
    for (const keyword of TABLES) {
      const into = keyword === "properties" || keyword === "patternProperties" ? keyword : "dependentSchemas";
      for (const [name, value] of this.#get(schema, keyword, "an object", asObject) ?? []) {
        const path = this.#path(schema, keyword, name);
        const written = into === "dependentSchemas" && asStrings(value) ? new Map([["required", value]]) : value;
        const table: Record<string, Schema> = schema[into] ?? Object.create(null);
        schema[into] = table;
        const key = into === "patternProperties" ? this.#pattern(name, path) : name;
        const earlier = table[key]?.source;
        table[key] = this.#schema(earlier ? new Map([["allOf", [earlier, written]]]) : written, path);
      }
    }
  }

  /** A keyword's value, if it has one. Throws if `read` makes nothing of it. */
  #get<T>(schema: Schema, keyword: string, expected: string, read: (value: Json) => T | undefined): T | undefined {
    const value = schema.source.get(keyword);
    if (value === undefined) return undefined;
    const result = read(value);
    if (result !== undefined) return result;
    throw new SchemaError(`${keyword} must be ${expected}, not ${quote(toPlain(value))}`, this.#path(schema, keyword));
  }

  #pattern(pattern: string, path: Path): string {
    const strict = strictPattern(pattern);
    if (strict !== undefined) return strict;
    throw new SchemaError(`the pattern ${quote(pattern)} is not a JavaScript regular expression`, path);
  }

  #path(schema: Schema, ...steps: Path): Path {
    return [...this.#references.pathOf(schema.source), ...steps];
  }

  /** Refuses a schema that applies itself to the same value again: checking that would never end. */
  #chainLength(schema: Schema, lengths: Map<Schema, number>, depth: number): number {
    let length = lengths.get(schema);
    if (length === 0) throw new SchemaError("this $ref leads only back to itself", this.#path(schema));
    if (depth + (length ?? 1) > LONGEST_CHAIN)
      throw new SchemaError(`too many $refs in a row: the limit is ${LONGEST_CHAIN}`, this.#path(schema));
    if (length !== undefined) return length;
    lengths.set(schema, 0);
    length = 1;
    for (const next of appliedBy(schema)) length = Math.max(length, 1 + this.#chainLength(next, lengths, depth + 1));
    lengths.set(schema, length);
    return length;
  }
}

/** A schema that is in no file. */
export function madeSchema(keywords: Partial<Schema>): Schema {
  return { index: -1, source: new Map(), ...keywords };
}

/** The schemas that apply to the same value only in some cases. */
export function branchesOf(schema: Schema): Schema[] {
  const { anyOf = [], oneOf = [], dependentSchemas = {} } = schema;
  return [...anyOf, ...oneOf, schema.then ?? [], schema.else ?? [], ...Object.values(dependentSchemas)].flat();
}

/** The schemas that one applies to the same value, always or in some cases. */
function appliedBy(schema: Schema): Schema[] {
  return [schema.target ?? [], schema.not ?? [], schema.if ?? [], schema.allOf ?? [], branchesOf(schema)].flat();
}

/**
 * A schema in another file lets any value pass, and must not make one fail either. This gives `remote` to each schema
 * whose verdict rests on one, and drops the keywords that would turn its pass into a refusal.
 */
function allowForRemotes(schemas: readonly Schema[]): void {
  const seen = new Set<Schema>();
  const visit = (schema: Schema): void => {
    if (seen.has(schema)) return;
    seen.add(schema);
    for (const inner of appliedBy(schema)) {
      visit(inner);
      schema.remote ??= inner.remote;
    }
    if (schema.remote === undefined) return;
    schema.unevaluatedProperties = schema.unevaluatedItems = undefined;
    if (schema.not?.remote) schema.not = undefined;
    if (schema.if?.remote) schema.if = undefined;
    if (schema.oneOf?.some(({ remote }) => remote)) {
      schema.anyOf ??= schema.oneOf;
      schema.oneOf = undefined;
    }
  };
  schemas.forEach(visit);
}

const asString = (value: Json): string | undefined => (typeof value === "string" ? value : undefined);
const asList = (value: Json): Json[] | undefined => (Array.isArray(value) ? value : undefined);
const asObject = (value: Json): JsonObject | undefined => (value instanceof Map ? value : undefined);
const asStrings = (value: Json): string[] | undefined =>
  Array.isArray(value) && value.every((item) => typeof item === "string") ? value : undefined;
