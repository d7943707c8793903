// `detent form` and `detent edit`: files become a field.
import type { Field } from "../../core/field.ts";
import { type ConfigDocument, DocumentError } from "../../schema/documents/index.ts";
import { SchemaField, type SchemaFieldOptions } from "../../schema/form/schema-field.ts";
import type { Issue } from "../../schema/json-schema/issues.ts";
import { type Json, stringify } from "../../schema/json-schema/json.ts";
import { SchemaError } from "../../schema/json-schema/references.ts";
import { madeSchema, SchemaFile } from "../../schema/json-schema/schema.ts";
import { Shape } from "../../schema/json-schema/shape.ts";
import { type ConfigFile, openConfigFile, readDocument } from "../config-file.ts";
import { report } from "../output.ts";
import { fileName } from "../text-file.ts";
import { isUtf8File, namedSchemaPath } from "./schema-files.ts";

export interface FormSources {
  /** "-" is standard input. */
  readonly schemaPath: string;
  /** Earlier answers to start from. */
  readonly valuesPath?: string | undefined;
  /** In place of the schema's. */
  readonly title?: string | undefined;
  readonly noDefaults?: boolean | undefined;
  readonly encoding?: string | undefined;
}

export interface LoadedForm {
  readonly field: Field<unknown>;
  /** The answers so far, on one line unless there is an indent. */
  json(indent?: number): string;
}

export interface EditSources {
  readonly path: string;
  /** By default, the one that the file names. */
  readonly schemaPath?: string | undefined;
  readonly title?: string | undefined;
  readonly encoding?: string | undefined;
}

const UNCONVERTED: SchemaFieldOptions<Json>["convert"] = { toValue: (answer) => answer, toAnswer: (value) => value };

export async function loadForm({
  schemaPath,
  valuesPath,
  title,
  noDefaults,
  encoding,
}: FormSources): Promise<LoadedForm> {
  const file = await readSchema(schemaPath, encoding);
  const values = valuesPath === undefined ? undefined : await readDocument(valuesPath, { encoding });
  if (values) checkValues(values, valuesPath ?? "", file);
  const mode = noDefaults ? "hint" : "fill";
  const field = new SchemaField(file, { title, start: values?.value, mode, convert: UNCONVERTED });
  return { field, json: (indent) => stringify(field.answer, indent) };
}

export async function loadEditor(sources: EditSources): Promise<{ field: SchemaField<Json>; file: ConfigFile }> {
  const { path, encoding } = sources;
  const file = await openConfigFile(path, { encoding });
  const { document } = file;
  const schemaPath = sources.schemaPath ?? namedSchemaPath(document.schemaPath, path, report);
  const schema = schemaPath === undefined ? new SchemaFile(true) : await readSchema(schemaPath, encoding);
  if (document.value instanceof Map && document.value.has("$schema")) allowSchemaKey(schema);
  const refine = (answer: Json): Issue[] => {
    try {
      file.bytesFor(answer);
      return [];
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error;
      return [
        { path: error.path?.map(String) ?? [], message: error.message.replace(/^./, (first) => first.toUpperCase()) },
      ];
    }
  };
  const field = new SchemaField(schema, {
    title: sources.title ?? fileName(path),
    start: document.value,
    mode: "file",
    convert: UNCONVERTED,
    refine,
    readOnlyReason: (at) => document.readOnlyReason(at),
  });
  return { field, file };
}

/** A fault in it is reported with the file's name, line and column. */
async function readSchema(path: string, encoding?: string): Promise<SchemaFile> {
  // The flag is most likely meant for the values, since schemas are published as UTF-8.
  const document = await readDocument(path, { encoding: encoding && isUtf8File(path) ? undefined : encoding });
  try {
    if (document.value === undefined) throw new SchemaError("expected JSON, but it is empty", []);
    const file = new SchemaFile(document.value);
    if (new Shape([file.root]).kind === "never") throw new SchemaError("no answer could ever pass this schema", []);
    return file;
  } catch (error) {
    throw error instanceof SchemaError ? located(error, document, path) : error;
  }
}

/** As in editors, a file may name its schema even if that allows no other keys. */
function allowSchemaKey({ root }: SchemaFile): void {
  for (const { source, properties } of new Shape([root]).parts) {
    const written = source.get("properties");
    if (!properties || !(written instanceof Map) || written.has("$schema")) continue;
    written.set("$schema", true);
    properties.$schema = madeSchema({ type: ["string"] });
  }
}

/** Answers of the wrong sort are most likely the wrong file. */
function checkValues(document: ConfigDocument, path: string, { root }: SchemaFile): void {
  const { value, format } = document;
  const shape = new Shape([root]);
  const refuse = (message: string): Error => located(new SchemaError(message, []), document, path);
  if (value === undefined && format === "json") throw refuse("expected JSON, but it is empty");
  const fits = value === undefined || value instanceof Map || (value === null && shape.nullable);
  if (!fits && shape.kind === "object") throw refuse("expected an object in { }, as the schema does");
}

function located(error: SchemaError, document: ConfigDocument, path: string): Error {
  const { line, column } = document.positionOf(error.path);
  return new Error(`${fileName(path)}:${line}:${column}: ${error.message}`);
}
