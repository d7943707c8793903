import { Form, RangeSlider, Slider } from "detent";
import { expect, test } from "vitest";
import { barOf, converse, inside, play, valueAfter } from "../../support/fields.js";

const range = (value, options) => new RangeSlider({ max: 10, width: 11, value, ...options });

test("it starts as the whole range, and marks the thumb that the keys move", async () => {
  expect(new RangeSlider().value).toEqual([0, 100]);
  const field = range([2, 7], { unit: "kg" });
  const ui = await play(field);
  expect(inside(ui)[0]).toBe("░░●████○░░░  2 –  7 kg");
  await ui.press("tab");
  expect(barOf(ui).text).toBe("░░○████●░░░");
  expect(field.summary()).toBe("2 – 7 kg");
});

test.each([
  [[2, 4], "up up up", [4, 4]],
  [[2, 4], "end", [4, 4]],
  [[2, 4], "tab home", [2, 2]],
  [[2, 4], "tab 0", [2, 2]],
  [[10, 10], "up down", [9, 10]],
  [[0, 0], "up tab down up", [0, 1]],
  [[2, 4], "3 tab 9 enter", [3, 9]],
  [[2, 4], "tab shift+tab down", [1, 4]],
])("from %j, %s gives %j", async (value, keys, expected) => {
  expect(await valueAfter(range(value), keys)).toEqual(expected);
});

test("a typed number past the other thumb is refused, and Tab stays", async () => {
  const ui = await play(range([2, 4]), "7 tab");
  expect(ui.text()).toContain("enter 0 to 4");
  await ui.press("backspace", "1", "enter");
  expect(await ui.result).toEqual([1, 4]);
});

test("alone, Tab on the high thumb accepts, or goes round with the aria keys", async () => {
  expect(await (await play(range([2, 4]), "tab tab")).result).toEqual([2, 4]);
  expect(await valueAfter(range([2, 4], { keymap: "aria" }), "tab tab down")).toEqual([1, 4]);
});

test("in a form, Tab goes through both thumbs in either direction", async () => {
  const form = new Form({ fields: { a: new Slider(), r: range([2, 6]), b: new Slider() } });
  const ui = await play(form, "tab up tab up tab up");
  expect(form.value).toEqual({ a: 0, r: [3, 7], b: 1 });
  await ui.press("shift+tab", "up", "shift+tab", "down", "shift+tab", "up", "tab", "down");
  expect(form.value).toEqual({ a: 1, r: [1, 8], b: 1 });
});

test.each([
  [[2, 8], 4, 4, [4, 8]],
  [[2, 8], 6, 6, [2, 6]],
  [[2, 8], 2, 30, [8, 8]],
  [[5, 5], 5, 7, [5, 7]],
  [[5, 5], 5, 3, [3, 5]],
  [[5, 5], 8, 8, [5, 8]],
  [[0, 0], 0, 4, [0, 4]],
  [[10, 10], 10, 4, [4, 10]],
])("from %j, a drag from %d to %d gives %j", async (value, from, to, expected) => {
  const field = range(value);
  const ui = await play(field);
  const { x, y } = barOf(ui);
  await ui.drag(x + from, y, x + to, y);
  expect(field.value).toEqual(expected);
});

test("its value is checked, and follows the range", () => {
  expect(() => range([5, 2])).toThrow(/value.*\[5,2\]/);
  expect(() => range(5)).toThrow(/value.*5/);
  const field = range([-5, 8]);
  field.max = 6;
  expect(field.value).toEqual([0, 6]);
});

test("plain mode asks for each number", async () => {
  const { value, text } = await converse(range([2, 4], { label: "Age" }), "6", "5", "9");
  expect(value).toEqual([6, 9]);
  expect(text).toContain("Age, low (0 to 10) [2]: 6\nAge, high (6 to 10) [6]: 5\nOut of range");
});

test("plain mode takes both numbers on one line, and asks again for a wrong one", async () => {
  expect((await converse(range([2, 4]), "3 7")).value).toEqual([3, 7]);
  expect((await converse(range([2, 4]), "3 70", "8")).value).toEqual([3, 8]);
});

test.each([
  ["1-5", [1, 5]],
  ["1, 5", [1, 5]],
  ["1 to 5", [1, 5]],
  ["-5 - -1", [-5, -1]],
  ["-5 -1", [-5, -1]],
])("plain mode reads the range %s", async (line, pair) => {
  expect((await converse(new RangeSlider({ min: -9, max: 9 }), line)).value).toEqual(pair);
});
