import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { FIELDS } from "../support/widgets.js";

let detent;
let warnings;

beforeEach(async () => {
  // What has been warned of is remembered for the life of the module.
  vi.resetModules();
  detent = await import("detent");
  warnings = [];
  vi.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
});

afterEach(() => vi.restoreAllMocks());

const warning = (taker, name, meant) => `detent: ${taker} has no option "${name}". Did you mean "${meant}"?`;
const FIELD_NAMES = [...new Set(FIELDS.map(({ name }) => name.split(",")[0]))];

test.each(FIELD_NAMES)("%s names the option that is meant, even if it then throws", (name) => {
  try {
    new detent[name]({ message: "Name", initialValue: 1 });
  } catch {
    // Its data is missing.
  }
  expect(warnings).toEqual([warning(name, "message", "title"), warning(name, "initialValue", "value")]);
});

test.each(["List", "Select", "MultiSelect", "RadioGroup", "Tree"])("%s warns of choices", (name) => {
  expect(() => new detent[name]({ choices: ["a"] })).toThrow(/options/);
  expect(warnings).toEqual([warning(name, "choices", "options")]);
});

test("each name is warned of once, and stays ignored", () => {
  const fields = [new detent.TextInput({ default: "a" }), new detent.TextArea({ default: "b" })];
  expect(fields.map(({ value }) => value)).toEqual(["", ""]);
  expect(warnings).toEqual([warning("TextInput", "default", "value")]);
});

test("the functions that ask warn too", async () => {
  const keys = "enter";
  await detent.ask(new detent.TextInput(), { message: "Name", keys });
  await detent.confirm("Delete?", { initialValue: false, active: "Delete", keys });
  await detent.interview((ask) => ask.confirm("git", "Use git?", { default: false }), { keys });
  await detent.interview((ask) => ask("name", new detent.TextInput(), { header: "Name" }), { keys });
  expect(warnings).toEqual([
    warning("ask", "message", "title"),
    warning("confirm", "initialValue", "value"),
    warning("confirm", "active", "yes"),
    warning("ask.confirm", "default", "value"),
    warning("ask", "header", "title"),
  ]);
});

test("a subclass may have options of these names", () => {
  const options = { message: "Hello", initialValue: "a", choices: ["a"] };
  class Greeting extends detent.TextInput {}
  class List extends detent.List {
    constructor(given) {
      super({ ...given, options: given.choices });
    }
  }
  class Own extends detent.Field {}
  for (const Class of [Greeting, List, Own]) new Class(options);
  expect(warnings).toEqual([]);
});

test("there is no warning beside our own name, nor of an option that the field does not have", () => {
  const setting = { message: "Name", default: "a", choices: [] };
  new detent.TextInput({ ...setting, title: setting.message, value: setting.default });
  expect(warnings).toEqual([]);
});
