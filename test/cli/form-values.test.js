import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { allRequired, load, object, open, openOne } from "./form-support.js";
import { headless } from "./support.js";

const text = { type: "string" };
const slider = { type: "integer", minimum: 0, maximum: 10 };
const EACH_KIND = {
  text,
  slider,
  number: { type: "number" },
  flag: { type: "boolean" },
  choice: { enum: ["a", "b"] },
  choices: { type: "array", items: { enum: ["a", "b"] } },
  list: { type: "array" },
};

describe("untouched fields", () => {
  test("optional ones say that they are not set, and are left out", async () => {
    const ui = await open(object(EACH_KIND));
    for (const name of Object.keys(EACH_KIND)) {
      expect(ui.text()).toMatch(new RegExp(`› ${name} .*not set`));
      await ui.press("tab");
    }
    expect(await ui.accept()).toEqual({});
  });

  test("required ones give what they show, but text must be typed", async () => {
    const ui = await open(allRequired(EACH_KIND));
    expect(ui.text()).not.toContain("not set");
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toMatch(/text.*\n.*This is required/);
    await ui.type("t");
    const answers = { text: "t", slider: 0, number: 0, flag: false, choice: "a", choices: [], list: [] };
    expect(await ui.accept()).toEqual(answers);
  });

  test("defaults are printed in the schema's order, also in groups and unopened dialogs", async () => {
    const many = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`p${at}`, text]));
    const ui = await open(
      object({ a: text, group: object({ b: { default: 1 } }), large: object({ ...many, c: { default: [2] } }) }),
    );
    await ui.type("x");
    expect(ui.json()).toBe('{"a":"x","group":{"b":1},"large":{"c":[2]}}');
  });

  test("a required text may be empty once it is given so", async () => {
    expect(await (await openOne(text, "")).accept()).toEqual({ x: "" });
    const ui = await openOne(text);
    await ui.press("a", "backspace");
    expect(await ui.accept()).toEqual({ x: "" });
  });

  test("a short choice with a default shows all its options", async () => {
    const ui = await open(object({ x: { enum: ["a", "b"], default: "a" }, y: text }));
    await ui.press("down");
    expect(JSON.parse(ui.json())).toEqual({ x: "b" });
    await ui.press("ctrl+x");
    expect(await ui.accept()).toEqual({});
  });

  test("a readOnly value is skipped, unless it is wrong", async () => {
    const schema = object({ id: { ...text, readOnly: true, maxLength: 2 }, y: text });
    const ui = await open(schema, { id: "k" });
    await ui.type("a");
    expect(await ui.accept()).toEqual({ id: "k", y: "a" });
    const wrong = await open(schema, { id: "abc" });
    await wrong.press("backspace");
    expect(await wrong.accept()).toEqual({ id: "ab" });
  });

  test("a null default counts only where null is allowed", async () => {
    const ui = await open(object({ a: { ...text, default: null }, b: { type: ["string", "null"], default: null } }));
    expect(await ui.accept()).toEqual({ b: null });
  });
});

describe("setting and unsetting", () => {
  test.each([
    ["text", ["a"], "a"],
    ["slider", ["home"], 0],
    ["slider", ["0"], 0],
    ["slider", ["7", "tab"], 7],
    ["number", ["0", "tab"], 0],
    ["flag", ["space", "space"], false],
    ["choice", ["space", "down", "enter"], "a"],
    ["choices", ["space"], ["a"]],
    ["list", ["[", "]"], []],
  ])("%s after %j", async (name, keys, expected) => {
    const ui = await open(object({ x: EACH_KIND[name], y: text }));
    await ui.press(...keys, ...(keys.includes("tab") ? ["shift+tab"] : []));
    expect(JSON.parse(ui.json())).toEqual({ x: expected });
    if (name !== "choices") expect(ui.text()).toContain("ctrl+x unset");
    await ui.press("ctrl+x");
    expect(ui.text()).toContain("not set");
    expect(await ui.accept()).toEqual({});
  });

  test.each(["text", "number"])("a %s that is typed and erased is unset again", async (name) => {
    const ui = await open(object({ x: EACH_KIND[name] }));
    await ui.press("1", "backspace");
    expect(await ui.accept()).toEqual({});
  });

  test.each([
    { type: ["integer", "null"] },
    { anyOf: [slider, { type: "null" }] },
    { oneOf: [{ type: "null" }, { const: 3 }] },
    { ...slider, nullable: true },
  ])("Ctrl-N gives null for %j", async (schema) => {
    const ui = await openOne(schema, 3);
    await ui.press("ctrl+n");
    expect(ui.text()).toContain("null");
    expect(await ui.accept()).toEqual({ x: null });
  });

  const server = object({ host: { ...text, minLength: 1 }, port: { type: "integer", default: 22 }, note: text });
  const withServer = object({ server: { ...server, required: ["host"] } });

  test("an optional group's required fields count once it is touched", async () => {
    const ui = await open(withServer);
    expect(ui.text()).toContain("server (not set)");
    await ui.press("tab", "tab", "n");
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toMatch(/host.*\n.*This is required/);
    await ui.type("h");
    expect(await ui.accept()).toEqual({ server: { host: "h", port: 22, note: "n" } });
  });

  test("an optional group is left out untouched, and can be unset from a required field", async () => {
    expect(await (await open(withServer)).accept()).toEqual({});
    const ui = await open(withServer, { server: { host: "h" } });
    await ui.press("ctrl+x");
    expect(await ui.accept()).toEqual({});
  });
});

describe("numbers", () => {
  test.each([
    [{ type: "integer", exclusiveMinimum: 0, exclusiveMaximum: 10 }, 1, 9],
    [{ type: "integer", minimum: 0, maximum: 10, exclusiveMinimum: true, exclusiveMaximum: true }, 1, 9],
    [{ type: "integer", minimum: 3, maximum: 22, multipleOf: 5 }, 5, 20],
    [{ type: "integer", minimum: 0.5, maximum: 12, multipleOf: 2.5 }, 5, 10],
    [{ type: "number", minimum: 0.1, maximum: 1, multipleOf: 0.3 }, 0.3, 0.9],
    [{ type: "number", exclusiveMinimum: 0, exclusiveMaximum: 1 }, 0.0001, 0.9999],
    [{ allOf: [slider, { minimum: 4 }, { maximum: 6 }] }, 4, 6],
  ])("the ends of %j are valid", async (schema, least, most) => {
    for (const [key, x] of [
      ["home", least],
      ["end", most],
    ]) {
      const ui = await openOne(schema);
      expect(ui.text()).toContain("░");
      await ui.press(key);
      expect(await ui.accept()).toEqual({ x });
    }
  });

  test("steps of 0.1 are exact, and a typed number must be a multiple", async () => {
    const ui = await openOne({ type: "number", minimum: 0, maximum: 1, multipleOf: 0.1 });
    await ui.press("right", "right", "right");
    expect(await ui.accept()).toEqual({ x: 0.3 });
    const fives = await openOne({ ...slider, multipleOf: 5 });
    await fives.type("7\n");
    expect(fives.text()).toContain("Enter a multiple of 5");
  });

  test.each([{ minimum: 0, maximum: 100 }, {}])("any decimals are kept in %j", async (bounds) => {
    const ui = await openOne({ type: "number", ...bounds, default: 2.12345 });
    await ui.press("up");
    expect(await ui.accept()).toEqual({ x: 3.12345 });
  });

  test.each([2 ** 32, 2 ** 64, 1e308])("bounds of ±%d give a number input", async (most) => {
    const ui = await openOne({ type: "integer", minimum: -most, maximum: most });
    expect(ui.text()).not.toContain("░");
    await ui.type("42");
    expect(await ui.accept()).toEqual({ x: 42 });
  });

  test("a long whole number is neither rounded nor stepped", async () => {
    const ui = await open(object({ x: { type: "integer" } }), '{"x": 12345678901234567890}');
    await ui.press("backspace", "1");
    expect(ui.json()).toBe('{"x":12345678901234567891}');
  });
});

describe("--values", () => {
  test("what the form does not know comes out as it went in", async () => {
    const values =
      '{"z":1.0,"10":12345678901234567890,"a":"","__proto__":{"2":[1e3,-0],"1":null},"g":{"y":1,"b":2.50}}';
    const ui = await open(object({ a: text, g: object({ b: { type: "number" } }) }), values);
    await ui.type("new\n");
    await ui.result;
    expect(ui.json()).toBe(values.replace('""', '"new"'));
  });

  test("properties may be called __proto__, constructor or 1", async () => {
    const schema = '{"properties":{"constructor":{"default":1},"1":{"default":2},"__proto__":{"type":"string"}}}';
    expect((await load(schema)).json()).toBe('{"constructor":1,"1":2}');
    expect((await open(schema, '{"__proto__":5}')).text()).toContain("must be text");
  });

  test.each([
    [slider, 99, "Enter 10 or less"],
    [slider, "5", "must be a whole number"],
    [slider, 2.5, "must be a whole number"],
    [text, null, "must be text"],
    [{ type: "boolean" }, "yes", "must be true or false"],
    [{ enum: ["a", "b"] }, "c", 'must be "a" or "b"'],
    [EACH_KIND.choices, ["c"], '0: This must be "a" or "b"'],
    [object({ a: text }), 7, "must be an object"],
  ])("%j keeps %j, and complains", async (schema, x, complaint) => {
    const ui = await openOne(schema, x);
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toContain(complaint);
    expect(JSON.parse(ui.json())).toEqual({ x });
  });

  test("a key that the schema refuses is shown, and can be removed", async () => {
    const ui = await open(object({ a: text }, { additionalProperties: false }), { a: "", typo: 1 });
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toMatch(/typo.*\n.*does not allow this here/);
    await ui.press("ctrl+x");
    expect(await ui.accept()).toEqual({ a: "" });
  });

  test("a list of choices keeps its order", async () => {
    const ui = await openOne({ type: "array", items: { enum: [1, 2, 3] } }, [3, 2]);
    await ui.press("home", "space");
    expect(await ui.accept()).toEqual({ x: [3, 2, 1] });
  });

  test.each(["two\nlines", "a\tb", "bell\u0007\r", "\u202e"])(
    "editing the text %j changes no more of it",
    async (x) => {
      const ui = await openOne(text, x);
      await ui.press("home", "right", "Q", "backspace");
      expect(await ui.accept()).toEqual({ x });
    },
  );
});

describe("real schemas", () => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const biome = read("node_modules/@biomejs/biome/configuration_schema.json");

  test("Biome's opens, and this project's configuration comes through it", async () => {
    const ui = await open(biome, read("biome.json"), { rows: 24 });
    expect(ui.text()).toContain("Configuration");
    expect(await ui.accept()).toEqual(JSON.parse(read("biome.json")));
  });

  test("Biome's manifest opens", async () => {
    const ui = await open(read("node_modules/@biomejs/biome/manifest_schema.json"));
    expect(await ui.accept()).toEqual({ version: 1 });
  });
});

describe.each(["integer", "number"])("a whole number too long for a double, as %s", (type) => {
  const id = "-12345678901234567891";

  test.each(["type", "paste"])("keeps its digits when given by %s", async (how) => {
    const ui = await open(object({ id: { type }, more: { type: "boolean" } }));
    await ui[how](id);
    expect(ui.text()).toContain(id);
    await ui.press("tab", "space");
    expect(await ui.accept()).toBeDefined();
    expect(ui.json()).toBe(`{"id":${id},"more":true}`);
  });

  test("is still checked, and is taken in plain mode", async () => {
    const files = { "s.json": JSON.stringify(allRequired({ id: { type, minimum: 0 } })) };
    const result = await headless("detent form s.json", { files, input: `${id}\n${id.slice(1)}\n` });
    expect(result.stderr).toContain("Enter 0 or more");
    expect(result.stdout).toBe(`{\n  "id": ${id.slice(1)}\n}\n`);
  });
});
