// `detent form`: a JSON Schema becomes a field, and its value JSON text.
import type { Field } from "../../core/field.ts";
import { Checker } from "../../schema/json-schema/checker.ts";
import { withDefaults } from "../../schema/json-schema/defaults.ts";
import { type Json, stringify } from "../../schema/json-schema/json.ts";
import { JsonError, offsetOf, parseJson } from "../../schema/json-schema/parse.ts";
import { SchemaError } from "../../schema/json-schema/references.ts";
import { SchemaFile } from "../../schema/json-schema/schema.ts";
import { Shape } from "../../schema/json-schema/shape.ts";
import { foreignLine } from "../encoding.ts";
import { fileName, readBytes, textOf } from "../text-file.ts";
import { rootField } from "./section.ts";

const MOST_BYTES = 16 * 1024 * 1024;

export interface FormSources {
  /** "-" is standard input. */
  readonly schemaPath: string;
  /** Earlier answers to start from. */
  readonly valuesPath?: string | undefined;
  /** In place of the schema's. */
  readonly title?: string | undefined;
}

export interface LoadedForm {
  readonly field: Field<unknown>;
  /** The answers so far, on one line unless there is an indent. */
  json(indent?: number): string;
}

export async function loadForm({ schemaPath, valuesPath, title }: FormSources): Promise<LoadedForm> {
  const [file, shape] = await readJson(schemaPath, (source) => {
    const file = new SchemaFile(source);
    const shape = new Shape([file.root]);
    if (shape.kind === "never") throw new SchemaError("no answer could ever pass this schema", []);
    return [file, shape] as const;
  });
  const given = valuesPath === undefined ? undefined : await readJson(valuesPath, (values) => checkSort(values, shape));
  const field = rootField(
    { shape, label: undefined, required: true, secret: shape.secret, checker: new Checker(file), trail: [] },
    withDefaults(shape, given),
  );
  field.title = title ?? shape.title;
  return { field, json: (indent) => stringify(field.value ?? null, indent) };
}

/** Answers of the wrong sort are most likely the wrong file. */
function checkSort(values: Json, shape: Shape): Json {
  if (values instanceof Map || shape.kind !== "object") return values;
  if (values === null && shape.nullable) return values;
  throw new SchemaError("expected an object in { }, as the schema does", []);
}

/** A fault in the text, or one that `use` finds, is reported with the file's name, line and column. */
async function readJson<T>(path: string, use: (value: Json) => T): Promise<T> {
  const bytes = await readBytes(path, MOST_BYTES);
  const text = textOf(bytes, path);
  // A wrong guess would be written back over the file.
  const line = foreignLine(bytes);
  if (line)
    throw new Error(`${fileName(path)}:${line}: this is neither UTF-8 nor Windows-1252. Save the file as UTF-8`);
  try {
    return use(parseJson(text));
  } catch (error) {
    const fault = error instanceof SchemaError ? new JsonError(error.message, text, offsetOf(text, error.path)) : error;
    if (!(fault instanceof JsonError)) throw error;
    throw new Error(`${fileName(path)}:${fault.line}:${fault.column}: ${fault.message}`);
  }
}
