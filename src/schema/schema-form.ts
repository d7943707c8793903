import { checkBoolean, typeError } from "../core/checks.ts";
import type { Field, FieldOptions } from "../core/field.ts";
import { after, type MaybePromise } from "../core/maybe-async.ts";
import { textsOf } from "../core/services.ts";
import type { SchemaIssue } from "../core/validator.ts";
import { SchemaField } from "./form/schema-field.ts";
import type { Issue } from "./json-schema/issues.ts";
import { type Json, stringify } from "./json-schema/json.ts";
import { parseJson } from "./json-schema/parse.ts";
import { SchemaError } from "./json-schema/references.ts";
import { SchemaFile } from "./json-schema/schema.ts";

/** A JSON Schema of any draft from 4 to 2020-12. */
export type JsonSchema = boolean | ((object | Readonly<Record<string, unknown>>) & { readonly "~standard"?: never });

/** What is used of a Standard JSON Schema (https://standardschema.dev), such as zod and arktype make. */
export interface StandardJsonSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    readonly jsonSchema: {
      input(options: { readonly target: "draft-2020-12"; readonly libraryOptions?: Record<string, unknown> }): object;
    };
    validate?(value: unknown): MaybePromise<{ readonly value?: unknown; readonly issues?: readonly SchemaIssue[] }>;
  };
}

type Unfinished<T> = T extends readonly unknown[] ? T : T extends object ? { [K in keyof T]?: Unfinished<T[K]> } : T;

export interface SchemaFormOptions<Input = unknown, Output = Input> extends Omit<FieldOptions<Output>, "value"> {
  /** Earlier answers to start from. They need be neither whole nor valid. */
  value?: Unfinished<Input>;
  /** `false` shows defaults as hints, and leaves them out of the answers. */
  defaults?: boolean;
}

/** A field that asks for what a schema describes. Its accepted value is what the schema makes of the answers. */
export function schemaForm<Input, Output>(
  schema: StandardJsonSchema<Input, Output>,
  options?: SchemaFormOptions<NoInfer<Input>, NoInfer<Output>>,
): Field<Output>;
export function schemaForm<T = unknown>(schema: JsonSchema, options?: SchemaFormOptions<NoInfer<T>>): Field<T>;
export function schemaForm(schema: StandardJsonSchema | JsonSchema, options: SchemaFormOptions = {}): Field<unknown> {
  const { value, defaults = true, ...common } = options;
  const standard = (schema as Partial<StandardJsonSchema> | undefined)?.["~standard"];
  const file = readSchema(standard ? jsonSchemaOf(standard) : schema);
  // The library's own check is the exact one: a pattern loses its flags on the way, and formats differ.
  if (standard?.validate) for (const each of file.schemas) each.pattern = each.format = undefined;

  let parsed: { readonly text: string; readonly value: unknown } | undefined;
  const refine = (answer: Json): MaybePromise<Issue[]> => {
    const text = stringify(answer);
    return after(standard?.validate?.(JSON.parse(text)), (result) => {
      if (result && !result.issues) parsed = { text, value: result.value };
      if (result?.issues?.length === 0) return [{ path: [], message: textsOf(field).notAccepted }];
      return result?.issues?.map(toIssue) ?? [];
    });
  };
  const toValue = (answer: Json): unknown => {
    const text = stringify(answer);
    return parsed?.text === text ? parsed.value : JSON.parse(text);
  };
  const field: Field<unknown> = new SchemaField(file, {
    ...common,
    start: toJson(value),
    mode: checkBoolean("defaults", defaults) ? "fill" : "hint",
    // What a transform made cannot be turned back, but where it came from is known.
    convert: { toValue, toAnswer: (next) => (parsed && next === parsed.value ? parseJson(parsed.text) : toJson(next)) },
    refine,
  });
  return field;
}

function jsonSchemaOf({ jsonSchema }: StandardJsonSchema["~standard"]): object {
  if (typeof jsonSchema?.input !== "function") {
    throw new TypeError("This schema cannot describe itself as JSON Schema. Use zod 4.2 or later, or convert it first");
  }
  return jsonSchema.input({ target: "draft-2020-12", libraryOptions: { unrepresentable: "any" } });
}

function readSchema(schema: unknown): SchemaFile {
  const source = toJson(schema);
  if (!(source instanceof Map || typeof source === "boolean"))
    throw typeError("schemaForm needs a JSON Schema or a zod schema", schema);
  try {
    return new SchemaFile(source);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    throw new TypeError(`The schema is wrong at ${["#", ...error.path].join("/")}: ${error.message}`);
  }
}

function toJson(value: unknown): Json | undefined {
  const text: string | undefined = JSON.stringify(value);
  return text === undefined ? undefined : parseJson(text);
}

function toIssue({ message, path = [] }: SchemaIssue): Issue {
  return { message, path: path.map((step) => String(typeof step === "object" ? step.key : step)) };
}
