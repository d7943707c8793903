import { ask, Form } from "detent";
import { schemaForm } from "detent/schema";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { converse } from "../support/fields.js";
import { allRequired, integer, object, show, text } from "./support.js";

describe("a JSON Schema", () => {
  test("takes and gives plain values", async () => {
    const ui = show(object({ name: text, port: { ...integer, default: 22 } }), { value: { name: "a", more: [{}] } });
    await ui.type("b");
    expect(await ui.accept()).toStrictEqual({ name: "ab", more: [{}], port: 22 });
  });

  test("can be set and reset, and is a field like any other", async () => {
    const server = schemaForm(object({ name: text }), { value: { name: "a" }, validate: ({ name }) => name !== "b" });
    const ui = drive(new Form({ fields: { server } }));
    server.value = { name: "b" };
    await ui.press("enter");
    expect(ui.text()).toContain("not accepted");
    server.reset();
    await ui.press("x", "enter");
    expect(await ui.result).toEqual({ server: { name: "ax" } });
  });

  test("speaks the screen's language", async () => {
    const texts = { schemaNotSet: "leer", schemaRequired: "Fehlt" };
    const ui = show(object({ a: text, b: text }, { required: ["a"] }), {}, { texts });
    await ui.accept();
    expect(ui.text()).toMatch(/Fehlt.*\n.*leer/);
  });

  test("is checked without asking", async () => {
    const form = (value) =>
      ask(schemaForm(allRequired({ port: { ...integer, maximum: 9 } }), { value }), { interactive: false });
    expect(await form({ port: 1 })).toEqual({ port: 1 });
    await expect(form({ port: 10 })).rejects.toThrow("Enter 9 or less");
  });

  test.each([
    [undefined, "needs a JSON Schema"],
    [object({ a: { type: "strng" } }), "at #/properties/a/type: type must be among"],
    [mini.string(), "cannot describe itself"],
  ])("a wrong one is refused (%#)", (schema, message) => {
    expect(() => schemaForm(schema)).toThrow(message);
  });
});

describe("a zod schema", () => {
  test("has its refinements checked, also async ones, at their fields", async () => {
    const pair = z.object({ a: z.string(), b: z.string() });
    const schema = pair.refine(async ({ a, b }) => a === b, { path: ["b"], message: "Differs" });
    const ui = show(schema, { value: { a: "xy", b: "x" } });
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toMatch(/b +x.*\n.*Differs/);
    await ui.type("y");
    expect(await ui.accept()).toEqual({ a: "xy", b: "xy" });
  });

  test("gives its output, and keeps a pattern's flags", async () => {
    const ui = show(
      z.object({
        size: z
          .string()
          .regex(/^a+$/i)
          .transform((word) => word.length),
        day: z.coerce.date(),
      }),
    );
    await ui.type("AAA\t2030-01-31");
    expect(await ui.accept()).toEqual({ size: 3, day: new Date("2030-01-31") });
  });

  const store = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("disk"), path: z.string() }),
    z.object({ kind: z.literal("s3"), bucket: z.string(), retries: z.int().default(3) }),
  ]);

  test.each([
    [z.array(z.string()), "space a tab b enter", ["a", "b"]],
    [z.array(z.object({ n: z.int() })), "space space 4 alt+a 5 enter", [{ n: 4 }, { n: 5 }]],
    [z.array(z.array(z.int())), "space space space space 1 enter enter", [[1]]],
    [z.record(z.string(), z.int()), "space k tab 7 enter", { k: 7 }],
    [z.record(z.enum(["a"]), z.string()), "space v enter", { a: "v" }],
    [z.tuple([z.string(), z.int()]), "space a tab 2 enter", ["a", 2]],
    [z.union([z.int(), z.string()]), "3 0 s", "30s"],
    [z.union([z.string(), z.array(z.string())]), "f4 down enter a enter", ["a"]],
    [z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]), "space down enter x enter", { b: "x" }],
    [store, "down tab b", { kind: "s3", bucket: "b", retries: 3 }],
    [store.optional(), "right tab p", { kind: "disk", path: "p" }],
    [store.nullable(), "right tab p", { kind: "disk", path: "p" }],
    [store.nullable(), "tab", null],
    [z.array(store), "space space tab p enter", [{ kind: "disk", path: "p" }]],
  ])("needs no JSON typed (%#)", async (x, keys, expected) => {
    const ui = show(z.object({ x }));
    await ui.press(...keys.split(" "));
    expect(await ui.accept(), ui.text()).toEqual({ x: expected });
  });

  test.each([
    [store, ["s3", "b", ""], { kind: "s3", bucket: "b", retries: 3 }],
    [store, ['{"kind": "disk", "path": "p"}'], { kind: "disk", path: "p" }],
    [z.array(store), ["+", "+", "1", "p", ""], [{ kind: "disk", path: "p" }]],
    [z.array(z.string()), ["+", "+", "a", ""], ["a"]],
    [z.record(z.string(), z.int()), ["+", "+", "k", "7", ""], { k: 7 }],
  ])("is asked in plain mode (%#)", async (x, lines, expected) => {
    const { value } = await converse(schemaForm(z.object({ x, last: z.string() })), ...lines, "end");
    expect(value).toEqual({ x: expected, last: "end" });
  });
});

test.each([
  [["n"], { kind: "note", body: "x".repeat(70) }],
  [["y", '{"kind":"none"}', "."], { kind: "none" }],
])("in plain mode, a union too long for a line is opened with y or passed with n (%#)", async (lines, x) => {
  const kinds = [z.object({ kind: z.literal("none") }), z.object({ kind: z.literal("note"), body: z.string() })];
  const schema = z.object({ x: z.discriminatedUnion("kind", kinds), last: z.string() });
  const form = schemaForm(schema, { value: { x: { kind: "note", body: "x".repeat(70) } } });
  expect((await converse(form, ...lines, "end")).value).toEqual({ x, last: "end" });
});

test("a refinement's error shows at its row once the list is opened, until the list is changed", async () => {
  const ui = show(z.object({ to: z.array(z.email()) }), { value: { to: ["a@example.com", "b"] } });
  await ui.press("ctrl+s", "space");
  await expect.poll(ui.text).toMatch(/2\. b.*\n.*│ +Invalid email/);
  await ui.press("end");
  await ui.type("@example.com");
  await ui.press("enter");
  expect(await ui.accept()).toEqual({ to: ["a@example.com", "b@example.com"] });
});

test("what is wrong with JSON is said in the screen's language", async () => {
  const ui = show({ type: "array" }, {}, { texts: { schemaJsonExpectedComma: "Komma fehlt" } });
  await ui.press("ctrl+u");
  await ui.type("[1 2]");
  expect(await ui.accept()).toBeUndefined();
  expect(ui.text()).toContain("Komma fehlt");
});
