import { describe, expect, test } from "vitest";
import { allRequired, load, object, open, openOne } from "./form-support.js";
import { SAVED_AS } from "./support.js";

const text = { type: "string" };
const flag = { type: "boolean", default: true };
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const definitions = (count, define) => Object.fromEntries(Array.from({ length: count }, (_, at) => [at, define(at)]));

describe("references", () => {
  test.each([
    [{ $ref: "#/definitions/a" }, { definitions: { a: flag } }],
    [{ $ref: "#/$defs/a~1b~0%20c" }, { $defs: { "a/b~ c": flag } }],
    [{ $ref: "#/components/0" }, { components: [flag] }],
    [{ $ref: "#here" }, { $defs: { a: { $anchor: "here", ...flag } } }],
    [{ $ref: "#here" }, { definitions: { a: { id: "#here", ...flag } } }],
    [{ $dynamicRef: "#here" }, { $defs: { a: { $dynamicAnchor: "here", ...flag } } }],
    [{ $ref: "urn:x:y#/$defs/a" }, { $id: "urn:x:y", $defs: { a: flag } }],
    [{ $ref: "b" }, { $id: "https://example.com/a", $defs: { a: { $id: "b", ...ref("a"), $defs: { a: flag } } } }],
  ])("%j is followed in %j", async (x, rest) => {
    const ui = await open(object({ x }, rest));
    await ui.press("space");
    expect(await ui.accept()).toEqual({ x: false });
  });

  test("one to another file is JSON text, and says that it is not checked", async () => {
    const ui = await openOne({ $ref: "other.json#/a" });
    expect(ui.text()).toContain("Not checked: its schema is in other.json#/a");
    await ui.type("[1]");
    expect(await ui.accept()).toEqual({ x: [1] });
  });

  test("what stands beside one counts only after draft 7", async () => {
    const schema = object({ x: { ...ref("a"), maxLength: 1, default: "long" } }, { $defs: { a: text } });
    expect(await (await open(schema)).accept()).toEqual({});
    expect(await (await open(schema, { x: "long" })).accept()).toBeUndefined();
    const old = await open({ $schema: "http://json-schema.org/draft-07/schema#", ...schema });
    expect(await old.accept()).toEqual({ x: "long" });
  });

  test("the title of an object does not replace the name of a property that refers back to it", async () => {
    const ui = await open(object({ next: { $ref: "#" } }, { title: "Node" }));
    expect(ui.text()).toContain("next [");
  });

  test("a title that two properties share through one does not replace their names", async () => {
    const ui = await open(object({ from: ref("a"), to: ref("a") }, { $defs: { a: { title: "Place", ...text } } }));
    expect(ui.text()).toMatch(/from.*\n.*to/);
  });

  test.each([object, allRequired])("a graph with 2^60 paths opens", async (make) => {
    const $defs = { ...definitions(60, (at) => make({ a: ref(at + 1), b: ref(at + 1) })), 60: flag };
    const ui = await open({ ...ref(0), $defs });
    expect(ui.text()).toContain("…");
  });
});

describe("dialogs of their own", () => {
  const tree = object({ name: text, child: { $ref: "#" } });

  test("a recursive object opens as deep as is wanted, and each change is told", async () => {
    const ui = await open(tree);
    const lines = [];
    ui.field.onChange = () => lines.push(ui.json());
    await ui.press("tab", "space", "a", "tab", "space", "b");
    expect(ui.text()).toContain("child › child");
    await ui.press("enter", "enter");
    expect(await ui.accept()).toEqual({ child: { name: "a", child: { name: "b" } } });
    expect(lines).toEqual(['{"child":{"name":"a"}}', ui.json()]);
  });

  test("Esc takes back only that dialog's edits", async () => {
    const ui = await open(tree, { child: { name: "old" } });
    const lines = [];
    await ui.press("a", "tab", "space");
    ui.field.onChange = () => lines.push(JSON.parse(ui.json()).child.name);
    await ui.press("x", "escape");
    expect(lines).toEqual(["oldx", "old"]);
    expect(await ui.accept()).toEqual({ name: "a", child: { name: "old" } });
  });

  test("a click opens one, and looking into it sets nothing", async () => {
    const ui = await open(tree);
    const { x, y } = ui.find("[ not set");
    await ui.click(x, y);
    expect(ui.screen.current.title).toBe("child");
    await ui.press("enter");
    expect(await ui.accept()).toEqual({});
  });

  test("a fault inside is named outside, and shown on opening", async () => {
    const ui = await open(tree, { child: { name: 5 } });
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toContain("name: This must be text");
    await ui.press("space", "ctrl+x", "enter");
    expect(await ui.accept()).toEqual({});
  });

  test("a choice that may also be an object opens with Ctrl-O", async () => {
    const ui = await openOne({ oneOf: [{ enum: ["on", "off"] }, allRequired({ level: { enum: ["warn"] } })] });
    await ui.press("ctrl+o", "enter");
    expect(await ui.accept()).toEqual({ x: { level: "warn" } });
  });

  test("a date has a calendar", async () => {
    const ui = await openOne({ ...text, format: "date" }, "2024-02-28");
    await ui.press("ctrl+o", "right", "enter");
    expect(await ui.accept()).toEqual({ x: "2024-02-29" });
  });

  test("long JSON is edited on several lines", async () => {
    const x = Array(30).fill("item");
    const ui = await openOne({ type: "array" }, x);
    await ui.press("space", "}", "ctrl+s");
    expect(ui.text()).toMatch(/Line \d+, column \d+: expected/);
    await ui.press("escape");
    expect(await ui.accept()).toEqual({ x });
  });

  test("F1 shows all of a long description", async () => {
    const ui = await openOne({ ...text, description: "Short.\n\nThe rest." });
    expect(ui.text()).not.toContain("The rest.");
    await ui.press("f1");
    expect(ui.text()).toContain("The rest.");
  });
});

describe("checks", () => {
  test.each([
    [{ ...text, pattern: "^[\\w-.]+\\_\\-{$" }, "a.b_-{", "a b", "must match the pattern ^[\\w-.]+"],
    [{ ...text, pattern: "^\\p{Lu}$" }, "É", "é", "must match the pattern"],
    [{ ...text, maxLength: 1 }, "🐢", "ab", "at most 1 character"],
    [{ ...text, format: "date" }, "2024-02-29", "2023-02-29", "a date like YYYY-MM-DD"],
    [{ ...text, format: "constructor", minLength: 1 }, "a", "", "at least 1"],
    [{ type: "number", multipleOf: 0.3 }, 0.9, 1, "a multiple of 0.3"],
    [{ type: "number", exclusiveMinimum: 0 }, 1e-9, 0, "more than 0"],
    [{ anyOf: [text, { type: "number", minimum: 5 }] }, "a", 1, "Enter 5 or more"],
    [{ anyOf: [text, { type: "number" }] }, 1, true, "text in double quotes or a number"],
    [{ oneOf: [{ minimum: 1 }, { maximum: 5 }] }, 9, 3, "exactly one"],
    [{ type: "array", items: [text], additionalItems: false }, ["a"], ["a", 1], "1: The schema does not allow"],
    [{ type: "array", contains: { const: 1 } }, [2, 1], [2], "lacks an item"],
    [{ type: "object", patternProperties: { "^\\@": text } }, { a: 1 }, { "@": 1 }, "@: This must be text"],
  ])("%j takes %j and not %j", async (schema, good, bad, complaint) => {
    expect(await (await openOne(schema, good)).accept()).toEqual({ x: good });
    const ui = await openOne(schema, bad);
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toContain(complaint);
  });

  test("a property that a condition requires has a field, with the complaint under it", async () => {
    const condition = JSON.parse('{"if": {"required": ["tls"]}, "then": {"required": ["key"]}}');
    condition.then.properties = { key: text };
    const ui = await open(object({ tls: flag }, condition));
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toMatch(/key.*\n.*This is required/);
    await ui.type("k");
    expect(await ui.accept()).toEqual({ tls: true, key: "k" });
  });

  test("a dependency names its cause", async () => {
    const ui = await open(object({ a: flag, b: text }, { dependentRequired: { a: ["b"] } }));
    await ui.accept();
    expect(ui.text()).toContain("This is required with a");
  });

  test("a complaint about the whole form is in sight", async () => {
    const many = definitions(50, () => text);
    const ui = await open(object(many, { minProperties: 1 }), undefined, { rows: 10 });
    await ui.accept();
    expect(ui.text()).toContain("Set at least 1 value");
  });

  test("a pattern that would never finish is stopped", async () => {
    const ui = await openOne({ ...text, pattern: "^(a+)+$" }, `${"a".repeat(60)}!`);
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text()).toContain("take too long");
  });

  test("secrets show nowhere", async () => {
    const secret = { ...text, writeOnly: true, pattern: "^x" };
    const ui = await open(
      object({ a: secret, b: secret, pin: { type: "integer", writeOnly: true }, c: { items: object({ secret }) } }),
      { a: "hunter2", b: ["hunter2"], pin: 4242, c: [{ secret: "hunter2" }] },
    );
    expect(await ui.accept()).toBeUndefined();
    expect(ui.text() + ui.field.summary()).not.toMatch(/hunter|4242/);
  });
});

describe("roots and boolean schemas", () => {
  test.each([
    [{ type: "integer", minimum: 2, maximum: 5 }, "", 2],
    [text, "hi", "hi"],
    [{ const: "only" }, "", "only"],
    [true, '{"a": 1}', { a: 1 }],
    [{ type: "object" }, "", {}],
    [object({}), "", {}],
    [{ oneOf: [allRequired({ a: text }), allRequired({ b: text })] }, "x", { a: "x" }],
    [object({ never: false, any: true }), "1", { any: 1 }],
    [{ allOf: [object({ a: text }), allRequired({ b: flag })] }, "x", { a: "x", b: true }],
  ])("%j", async (schema, typed, answer) => {
    const ui = await open(schema);
    await ui.type(`${typed}\n`);
    expect(ui.screen.current).toBeUndefined();
    expect(JSON.parse(ui.json())).toEqual(answer);
  });
});

describe("files", () => {
  test.each(Object.entries(SAVED_AS))("comments and trailing commas are read in %s", async (_, save) => {
    const schema = save('// note\n{ /* é */ "properties": { "a": { "default": "é", }, }, }\n');
    expect((await load(schema, save('{\n"b": "5 €", // ÷÷÷÷÷\n}\n'))).json()).toBe('{"b":"5 €","a":"é"}');
  });

  test.each([
    ['{\n  "a": 1\n  "b": 2\n}', "3:3: expected a comma"],
    ["{'a': 1}", "1:2: this is not JSON"],
    ['{"a": "C:\\dir"}', "1:7: this string has an unknown escape"],
    ['{"minimum": -Infinity}', "1:13: JSON has no NaN or Infinity"],
    [Buffer.from('{\n"title": "\xcf\xf0\xe8\xe2\xe5\xf2"}', "latin1"), "2: this is neither UTF-8 nor Windows-1252"],
    ['{"a": [', "1:8: expected a closing ]"],
    ["", "1:1: expected JSON, but it is empty"],
    ["[]", "1:1: expected a schema"],
    ["false", "1:1: no answer could ever pass"],
    ['{"type": "strng"}', "1:10: type must be among"],
    ['{"minimum": "5"}', '1:13: minimum must be a number, not "5"'],
    ['{"pattern": "("}', '1:13: the pattern "(" is not'],
    ['{"items": {\n"$ref": "#/nope"}}', '2:9: $ref "#/nope" points to no schema'],
    ['{"$ref": "#"}', "1:1: this $ref leads only back to itself"],
    ['{"items": {"allOf": [{"$ref": "#/items"}]}}', "1:11: this $ref leads only back"],
    ["[".repeat(100_000), "1:257: nested too deeply: the limit is 256 levels"],
  ])("a broken schema is refused with its place (%#)", async (schema, message) => {
    await expect(load(schema)).rejects.toThrow(`schema.json:${message}`);
  });

  test("a broken file of values is named", async () => {
    await expect(load({}, '{"a": }')).rejects.toThrow("values.json:1:7: expected a value");
    await expect(load(object({ a: text }), "\n[]")).rejects.toThrow("values.json:2:1: expected an object");
  });

  test("a wide form and a deep one give all their defaults", async () => {
    const wide = await open(object(definitions(3000, () => flag)));
    expect(await wide.accept()).toEqual(definitions(3000, () => true));
    const $defs = { ...definitions(200, (at) => object({ a: ref(at + 1) })), 200: flag };
    expect((await load({ ...ref(0), $defs })).json()).toBe(`${'{"a":'.repeat(200)}true${"}".repeat(200)}`);
  });

  test("limits are stated", async () => {
    const $defs = { ...definitions(20_000, (at) => ref(at + 1)), 20000: text };
    await expect(load({ ...ref(0), $defs })).rejects.toThrow("the limit is 256");
    await expect(load(object(definitions(10_001, () => text)))).rejects.toThrow("properties: the limit is 10000");
    await expect(load(" ".repeat(17 * 2 ** 20))).rejects.toThrow("the limit is 16 MB");
  });
});
