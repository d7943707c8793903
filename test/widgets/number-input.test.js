import { Form, NumberInput } from "detent";
import { expect, test } from "vitest";
import { converse, enter, inside, play, valueAfter } from "../support/fields.js";

const HUGE = { min: -1.79e308, max: 1.79e308 };

test.each([
  [{}, "2.54321", 2.54321],
  [{}, "-1e-300", -1e-300],
  [{}, "0.30000000000000004", 0.30000000000000004],
  [HUGE, "1.5e308", 1.5e308],
  [HUGE, "0.125", 0.125],
  [{ ...HUGE, digits: 0 }, "12", 12],
  [{ ...HUGE, step: 0.01 }, "0.25", 0.25],
  [{ step: 1 }, "1.0", 1],
  [{}, "0.1234567890123456789", /more digits/],
  [{}, "1e999", /more digits/],
  [{}, "1e-999", /more digits/],
  [{ digits: 0 }, "9007199254740992", /more digits/],
  [{ digits: 0 }, "1.5", /^Enter a whole number$/],
  [{ step: 5, min: 0.5 }, "1.5", /whole number that is at least 1$/],
  [{ max: 9 }, "10", /at most 9$/],
  [{}, "-", /not a number/],
])("with %o, %s gives %s", async (options, text, expected) => {
  const answer = await enter(new NumberInput(options), text);
  if (expected instanceof RegExp) expect(answer).toMatch(expected);
  else expect(answer).toBe(expected);
});

test.each([
  [{}, "down down", -2],
  [{ value: 0.1 }, "up", 1.1],
  [{ value: 5e-324 }, "up", 1],
  [{ ...HUGE, value: 1.79e308 }, "up", 1.79e308],
  [{ min: 0, max: 1 }, "up", 0.01],
  [{ min: 3 }, "", 3],
  [{ step: 2 }, "pageup", 20],
  [{ step: 1, value: Number.MAX_SAFE_INTEGER }, "up", Number.MAX_SAFE_INTEGER],
  [{ value: 7 }, "home end", 7],
  [{ value: 15 }, "left 0 enter", 105],
  [{ value: 15 }, "4 2 left 0 enter", 402],
  [{ value: 15 }, "ctrl+u 8 up", 9],
])("with %o, %s gives %s", async (options, keys, expected) => {
  expect(await valueAfter(new NumberInput(options), keys)).toBe(expected);
});

test("it shows its digits, format and unit, and edits the plain number", async () => {
  const ui = await play(new NumberInput({ value: 5, digits: 2, format: (value) => `$${value}`, unit: "each" }));
  expect(inside(ui)[0]).toMatch(/^\$5 +each$/);
  await ui.press("=");
  expect(inside(ui)[0]).toMatch(/^5\.00 +each$/);
});

test("with a placeholder and no value it must be filled in", async () => {
  const seen = [];
  const ui = await play(new NumberInput({ placeholder: "in years", onChange: (value) => seen.push(value) }), "enter");
  expect(inside(ui)).toEqual(["in years", "Enter a number"]);
  await ui.press("0", "enter");
  expect(await ui.result).toBe(0);
  expect(seen).toEqual([0]);
});

test("a click focuses it, and a double click edits at the pointer", async () => {
  const form = new Form({ fields: { a: new NumberInput(), b: new NumberInput({ value: 789 }) } });
  const ui = await play(form, "4");
  const { x, y } = ui.find("789");
  await ui.click(x + 1, y);
  await ui.click(x + 1, y);
  await ui.press("0", "enter");
  expect(await ui.result).toEqual({ a: 4, b: 7089 });
});

test("its bounds can change", () => {
  const input = new NumberInput({ value: 50 });
  input.max = 10;
  expect([input.min, input.value]).toEqual([Number.NEGATIVE_INFINITY, 10]);
});

test("plain mode states the bounds that there are", async () => {
  const fields = { a: new NumberInput({ label: "A", min: 1 }), b: new NumberInput({ label: "B", placeholder: "any" }) };
  const { value, text } = await converse(new Form({ fields }), "", "", "2.5");
  expect(value).toEqual({ a: 1, b: 2.5 });
  expect(text).toContain("A (at least 1) [1]:\nB:\nEnter a number\nB: 2.5");
});
