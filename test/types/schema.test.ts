import { ask, type Field, Form, NumberInput, Repeater, TextInput } from "detent";
import { schemaForm } from "detent/schema";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("a zod schema's output is the form's type", () => {
  const schema = z.object({ name: z.string().transform((name) => name.length), port: z.int().default(22) });
  const form = schemaForm(schema, { value: { name: "a" } });
  expectTypeOf(form).toEqualTypeOf<Field<{ name: number; port: number }>>();
  expectTypeOf(() => ask(form)).returns.resolves.toEqualTypeOf<{ name: number; port: number } | undefined>();
  // @ts-expect-error: earlier answers are the schema's input
  schemaForm(schema, { value: { name: 1 } });
});

test("a JSON Schema's is unknown, unless it is given", () => {
  expectTypeOf(schemaForm({ type: "string" }).value).toEqualTypeOf<unknown>();
  expectTypeOf(schemaForm({ type: "object" }, { value: { a: 1 } }).value).toEqualTypeOf<unknown>();
  expectTypeOf(schemaForm<string>({ type: "string" }).value).toEqualTypeOf<string>();
});

test("a repeater's value is a list of its items'", () => {
  expectTypeOf(new Repeater({ item: () => new TextInput(), value: ["a"] }).value).toEqualTypeOf<string[]>();
  const item = () => new Form({ fields: { port: new NumberInput() } });
  expectTypeOf(new Repeater({ item }).value).toEqualTypeOf<{ port: number }[]>();
});
