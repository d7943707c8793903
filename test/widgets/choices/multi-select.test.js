import { MultiSelect } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { clickOn, counted, FRUIT, lines, numbered } from "./support.js";

test("Space and clicks tick, and the value is in the options' order", async () => {
  const seen = [];
  const ui = drive(new MultiSelect({ options: FRUIT, onChange: (value) => seen.push(value) }));
  await ui.press("end", "space", "up", "space", "space");
  await clickOn(ui, "Banana");
  expect(lines(ui)).toEqual(["[ ] apple", "[x] Banana", "[ ] cherry", "[ ] mango", "[x] orange"]);
  await ui.press("enter");
  expect(await ui.result).toEqual(["Banana", "orange"]);
  expect(seen).toHaveLength(4);
});

test("nothing ticked is an answer, but no options or no match is not", async () => {
  const none = drive(new MultiSelect({ options: FRUIT }));
  await none.type("z \n");
  expect(none.text()).toContain('Nothing matches "z"');
  await none.press("backspace", "enter");
  expect(await none.result).toEqual([]);
  const empty = drive(new MultiSelect({ options: [] }));
  await empty.press("space", "ctrl+a", "enter");
  expect(empty.text()).toContain("There is nothing to choose from");
});

test("Ctrl-A ticks or clears what the filter shows, and leaves disabled options alone", async () => {
  const options = [...FRUIT, { value: "tangerine", disabled: true }, { value: "kiwi", disabled: true }];
  const field = new MultiSelect({ options, value: ["kiwi"] });
  const ui = drive(field);
  await ui.press("n", "g", "ctrl+a");
  expect(field.value).toEqual(["mango", "orange", "kiwi"]);
  await ui.press("ctrl+u", "ctrl+a");
  expect(field.value).toEqual([...FRUIT, "kiwi"]);
  await ui.press("ctrl+a");
  expect(field.value).toEqual(["kiwi"]);
});

test("min refuses Enter, and max refuses a tick", async () => {
  const field = new MultiSelect({ options: FRUIT, min: 1, max: 2 });
  const ui = drive(field);
  await ui.press("enter");
  expect(ui.text()).toContain("Choose at least 1");
  await ui.press("ctrl+a");
  expect([field.value, field.error]).toEqual([[], "Choose at most 2"]);
  await ui.press("space", "down", "space", "down", "space");
  expect([field.value, field.error]).toEqual([["apple", "Banana"], "Choose at most 2"]);
  await ui.press("ctrl+a", "space", "enter");
  expect(await ui.result).toEqual(["cherry"]);
});

test("duplicates are ticked one by one", async () => {
  const field = new MultiSelect({ options: ["a", "a", "a"], value: ["a", "a"] });
  const ui = drive(field);
  await ui.press("space");
  expect(lines(ui)).toEqual(["[ ] a", "[x] a", "[ ] a"]);
  expect(field.value).toEqual(["a"]);
});

test("the value and the options can be set while it is open", () => {
  const seen = [];
  const options = [...FRUIT];
  const field = new MultiSelect({ options, onChange: (value) => seen.push(value) });
  const ui = drive(field);
  field.value = ["mango", "apple"];
  field.value = ["apple", "mango"];
  options.splice(0, 3, "kiwi");
  field.options = options;
  expect(lines(ui)).toEqual(["[ ] kiwi", "[x] mango", "[ ] orange"]);
  expect(seen).toEqual([["apple", "mango"], ["mango"]]);
});

test("the summary names a few, and counts the rest", () => {
  const summary = (value) => new MultiSelect({ options: numbered(50), value }).summary();
  expect([summary([]), summary(["row 2", "row 1"])]).toEqual(["none", "row 1, row 2"]);
  expect(summary(numbered(50))).toMatch(/row 9 and 40 more$/);
});

test("a tick does not read the whole list", async () => {
  const tally = counted(new Array(1_000_000).fill("row"));
  const ui = drive(new MultiSelect({ options: tally.options }));
  await ui.press("end", "space", "enter");
  expect(await ui.result).toEqual(["row"]);
  expect(tally.reads).toBeLessThan(1000);
});

test("bad options are named and quoted", () => {
  const make = (more) => () => new MultiSelect({ options: FRUIT, ...more });
  expect(make({ value: "apple" })).toThrow('value must be an array, not "apple"');
  expect(make({ value: ["kiwi"] })).toThrow(/value must .* not "kiwi"/);
  expect(make({ min: -1 })).toThrow(/min must .* not -1/);
  expect(make({ min: 3, max: 2 })).toThrow(/max must .* not 2/);
});
