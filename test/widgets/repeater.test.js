import { Form, NumberInput, Repeater, Select, TextInput } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { converse } from "../support/fields.js";

const texts = (options) => new Repeater({ item: () => new TextInput(), ...options });

test("items are added, edited, moved and removed by key", async () => {
  const field = texts({ value: ["a", "b"] });
  const ui = drive(field);
  await ui.press("x", "alt+a", "c", "alt+up", "alt+up", "alt+up");
  expect(field.value).toEqual(["c", "ax", "b"]);
  expect(ui.text()).toMatch(/1\. c.*\n.*2\. ax.*\n.*3\. b/);
  await ui.press("tab", "ctrl+x", "y", "enter");
  expect(await ui.result).toEqual(["c", "by"]);
});

test("the button adds at Space or with typing, and leaves Enter to the dialog", async () => {
  const ui = drive(texts());
  await ui.press("space", "a", "tab", "b", "c", "tab", "enter");
  expect(await ui.result).toEqual(["a", "bc"]);
});

test("the mouse does the same", async () => {
  const field = texts({ value: ["a", "b"] });
  const ui = drive(field);
  const click = (text) => ui.click(ui.find(text).x, ui.find(text).y);
  await click("↓");
  expect(field.value).toEqual(["b", "a"]);
  await click("✗");
  await click("Add");
  expect(field.value).toEqual(["a", ""]);
});

test("keys keep to min and max, and say why", async () => {
  const field = texts({ min: 1, max: 2 });
  const ui = drive(field);
  await ui.press("ctrl+x");
  expect(ui.text()).toContain("at least 1 item");
  await ui.press("alt+a", "alt+a");
  expect(ui.text()).toContain("at most 2 items");
  expect(field.value).toEqual(["", ""]);
});

test.each([
  [[], "at least 1"],
  [["a", "b", "c"], "at most 2"],
])("the given value %j is kept, and refused", async (value, message) => {
  const field = texts({ min: 1, max: 2, value });
  const ui = drive(field);
  await ui.press("enter");
  expect(ui.text()).toContain(message);
  expect(field.value).toEqual(value);
});

test("a schema's issue shows at its item, which gets the focus", async () => {
  const ui = drive(texts({ value: ["ok", "x"], validate: z.array(z.string().min(2, "Longer")) }));
  await ui.press("enter");
  expect(ui.text()).toMatch(/2\. x.*\n.*Longer/);
  await ui.press("y", "enter");
  expect(await ui.result).toEqual(["ok", "xy"]);
});

test("unfinished typing moves with its item", async () => {
  const ui = drive(new Repeater({ item: () => new NumberInput(), value: [1, 2] }));
  await ui.press("7", "5", "alt+down", "enter");
  expect(await ui.result).toEqual([2, 75]);
});

test("Alt-Down moves a Select", async () => {
  const ui = drive(new Repeater({ item: () => new Select({ options: ["a", "b"] }), value: ["a", "b"] }));
  await ui.press("alt+down", "enter");
  expect(await ui.result).toEqual(["b", "a"]);
});

test("keys go to the innermost repeater only", async () => {
  const item = () => new Form({ fields: { tags: texts({ min: 1 }) } });
  const field = new Repeater({ item, value: [{ tags: ["a", "b"] }, { tags: ["c"] }] });
  await drive(field).press("alt+down", "alt+down", "ctrl+x", "ctrl+x");
  expect(field.value).toEqual([{ tags: ["b"] }, { tags: ["c"] }]);
});

test("reset brings back the first items", async () => {
  const field = texts({ min: 1 });
  await drive(field).press("a", "alt+a", "b");
  field.reset();
  expect(field.value).toEqual([""]);
});

test("onChangeEnd tells of the person's changes, not the program's", async () => {
  const ends = [];
  const field = texts({ value: ["a"], onChangeEnd: (...values) => ends.push(values) });
  const ui = drive(field);
  await ui.press("x", "tab");
  field.value = ["b", "c"];
  await ui.press("shift+tab", "ctrl+x", "enter");
  expect(ends).toEqual([
    [["ax"], ["a"]],
    [["b"], ["b", "c"]],
  ]);
});

test("a value that an item cannot hold changes nothing", () => {
  const field = texts({ value: ["a"] });
  expect(() => (field.value = ["b", 1])).toThrow("must be a string");
  expect(field.value).toEqual(["a"]);
});

test("plain mode takes commands", async () => {
  const lines = ["a", "-1", "+", "b", "+", "c", "9", "3 1", "-2", "2", "d", ""];
  const { value, text } = await converse(texts({ title: "Hosts", min: 1 }), ...lines);
  expect(text).toContain("This needs at least 1 item");
  expect(value).toEqual(["c", "d"]);
});

const shared = new TextInput();

test.each([
  [{ item: undefined }, "item must be a function"],
  [{ item: () => "a", min: 1 }, "item must return a field"],
  [{ item: () => shared, min: 2 }, "a new field each time"],
  [{ min: -1 }, "min must be"],
  [{ min: 2, max: 1 }, "max must be"],
  [{ value: "a" }, "value must be an array"],
])("wrong options are named (%#)", (options, message) => {
  expect(() => texts(options)).toThrow(message);
});
