import { describe, expect, test } from "vitest";
import { allRequired, integer, object, show, text, when } from "./support.js";

const list = { type: "array", items: text };
const map = { type: "object", additionalProperties: integer };
const one = (schema, x, options) => show(object({ x: schema }), { value: { x }, ...options });

describe("lists and maps", () => {
  test("a list shows its items, and opens as rows", async () => {
    const ui = one(list, ["a", "b", "c"]);
    expect(ui.text()).toMatch(/- a.*\n.*- b/);
    await ui.press("space", "ctrl+x", "alt+down", "z", "enter");
    expect(await ui.accept()).toEqual({ x: ["c", "bz"] });
  });

  test.each([
    [list, undefined, [], '["a"]', ["a"]],
    [list, ["a"], ["ctrl+u"], '["b"]', ["b"]],
    [list, ["a"], ["backspace"], ',"b"]', ["a", "b"]],
    [map, undefined, [], '{"a": 1}', { a: 1 }],
  ])("JSON can still be typed (%#)", async (schema, value, keys, typed, x) => {
    const ui = one(schema, value);
    await ui.press(...keys);
    await ui.type(typed);
    expect(await ui.accept()).toEqual({ x });
  });

  test("JSON can be pasted, and F2 shows it", async () => {
    const ui = one(list, ["a"]);
    await ui.paste('["b"]');
    expect(ui.field.value).toEqual({ x: ["b"] });
    const other = one(list, ["a"]);
    await other.press("space", "f2");
    expect(other.text()).toContain('"a"');
  });

  test("a name must be given, and only once", async () => {
    const ui = one(map, { a: 1 });
    await ui.press("space", "alt+a", "enter");
    expect(ui.text()).toContain("Enter a name");
    await ui.press("a", "enter");
    expect(ui.text()).toContain("there twice");
    await ui.press("b", "enter");
    expect(await ui.accept()).toEqual({ x: { ab: 1, a: 0 } });
  });

  test("Ctrl-X unsets an item's optional field, and then removes the item", async () => {
    const ui = one({ type: "array", items: object({ a: text }) }, [{ a: "1" }, { a: "2" }]);
    await ui.press("space", "ctrl+x");
    expect(ui.field.value).toEqual({ x: [{}, { a: "2" }] });
    await ui.press("ctrl+x", "enter");
    expect(await ui.accept()).toEqual({ x: [{ a: "2" }] });
  });

  test("Esc takes the rows' edits back", async () => {
    const ui = one(list, ["a"]);
    await ui.press("space", "ctrl+x", "escape");
    expect(await ui.accept()).toEqual({ x: ["a"] });
  });
});

describe("tagged unions", () => {
  const kind = (name, more) => allRequired({ kind: { const: name, title: "Kind" }, name: text, ...more });
  const pet = { oneOf: [kind("cat", { lives: integer }), kind("dog", { tricks: { type: "boolean" } })] };
  const cat = { kind: "cat", name: "Tom", lives: 9 };

  test("another kind keeps what they share, and drops the rest until it comes back", async () => {
    const ui = one(pet, cat);
    expect(ui.text()).not.toContain("tricks");
    await ui.press("down");
    expect(ui.field.value).toEqual({ x: { kind: "dog", name: "Tom", tricks: false } });
    await ui.press("up");
    expect(await ui.accept()).toEqual({ x: cat });
  });

  test("an optional one is left out until a kind is chosen", async () => {
    expect(await one(pet).accept()).toEqual({});
    const ui = one(pet);
    await ui.press("right", "left");
    expect(await ui.accept()).toEqual({});
  });

  test("a wrong tag is blamed", async () => {
    const ui = one({ type: "array", items: pet }, [{ kind: "fish", name: "" }]);
    await ui.accept();
    expect(ui.text()).toContain('0.kind: This must be "cat" or "dog"');
  });

  test("JSON can be typed over one", async () => {
    const ui = one(pet);
    await ui.type(JSON.stringify(cat));
    expect(await ui.accept()).toEqual({ x: cat });
  });
});

describe("conditions", () => {
  const on = (os, properties) => when(object({ os: { const: os } }), object(properties));
  const allOf = [on("linux", { pkg: { enum: ["deb", "rpm"] }, distro: text }), on("mac", { pkg: { enum: ["dmg"] } })];
  const schema = allRequired({ os: { enum: ["linux", "mac"] }, pkg: { enum: ["deb", "rpm", "dmg"] } }, { allOf });

  test("fields and choices follow the answers", async () => {
    const ui = show(schema);
    expect(ui.text()).not.toContain("dmg");
    await ui.press("tab", "down", "tab", "d", "tab", "down");
    expect(ui.text()).not.toMatch(/deb|distro/);
    expect(ui.field.value).toEqual({ os: "mac", pkg: "dmg" });
    await ui.press("up");
    expect(await ui.accept()).toEqual({ os: "linux", pkg: "rpm", distro: "d" });
  });

  test("a given value stays, though its branch does not apply", async () => {
    const value = { os: "mac", pkg: "dmg", distro: "d" };
    expect(await show(schema, { value }).accept()).toEqual(value);
  });

  test("a condition on what is not answered yet narrows nothing", async () => {
    const ui = show({ ...schema, required: [] });
    await ui.press("tab", "end");
    expect(ui.field.value).toEqual({ pkg: "dmg" });
  });
});

test.each([
  ["30s", "30s"],
  ["30", 30],
  ['"30"', "30"],
  ["true", "true"],
  ["80//x", "80//x"],
])("a number or a text reads %s as %j", async (typed, x) => {
  const ui = one({ type: ["number", "string"] });
  await ui.type(typed);
  expect(await ui.accept()).toEqual({ x });
});

describe("defaults", () => {
  const flag = { type: "boolean", default: true };

  test.each([
    [object({ a: flag, b: flag }, { maxProperties: 1 }), { a: true }],
    [object({ a: { ...text, pattern: "^x", default: "y" }, b: flag }), { b: true }],
    [object({ g: object({ a: flag, b: { ...integer, default: "1" } }) }), { g: { a: true } }],
    [object({ a: flag, b: text }, { dependentRequired: { a: ["b"] } }), {}],
  ])("those that would make a valid value invalid are left out (%#)", async (schema, answers) => {
    expect(await show(schema, { value: {} }).accept()).toEqual(answers);
  });

  test("as hints, they count only once they are set", async () => {
    const ui = show(object({ a: flag, b: { ...text, default: "x" } }), { defaults: false });
    expect(ui.text()).toMatch(/default.*\n.*default: x/);
    expect(ui.field.value).toEqual({});
    await ui.press("space");
    expect(await ui.accept()).toEqual({ a: false });
  });
});

describe("looks", () => {
  test("a slider without a value shows no number", () => {
    expect(one({ type: ["integer", "null"], minimum: 0, maximum: 9 }, null).text()).toMatch(/░ +null/);
  });

  test("a group's description is under its name", () => {
    expect(one(object({ a: text }, { description: "About" })).text()).toMatch(/x .*\n.*About.*\n.* a /);
  });

  test("where many rows are left out, only the focused one says 'not set'", async () => {
    const ui = show(object({ a: text, b: { type: "boolean" }, c: integer, d: { enum: [1, 2] } }));
    for (const name of "abcd") {
      expect(ui.text().match(/.*not set/g)).toEqual([expect.stringContaining(`› ${name}`)]);
      await ui.press("tab");
    }
    expect(await ui.accept()).toEqual({});
  });
});

describe("a default that fails its own schema is left out, also with no values given", () => {
  const wrong = { ...text, pattern: "^x", default: "a" };

  test.each([
    ["a text", wrong],
    ["a list", { type: "array", items: integer, default: ["a"] }],
    ["a group", object({ c: wrong })],
  ])("in %s", async (_, a) => {
    expect(await show(object({ a, b: { default: 1 } })).accept()).toEqual({ b: 1 });
  });

  test.each([true, false])("in a required field, with defaults: %s", async (defaults) => {
    const ui = show(allRequired({ a: wrong }), { defaults });
    await ui.type("x");
    expect(await ui.accept()).toEqual({ a: "x" });
  });

  test("at the root", async () => {
    const ui = show(wrong);
    await ui.type("x");
    expect(await ui.accept()).toBe("x");
  });
});
