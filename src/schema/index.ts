// `detent/schema`: forms made from schemas.
export { type JsonSchema, type SchemaFormOptions, type StandardJsonSchema, schemaForm } from "./schema-form.ts";
