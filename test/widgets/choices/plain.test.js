import { Checkbox, List, MultiSelect, RadioGroup, Select } from "detent";
import { expect, test } from "vitest";
import { FRUIT, numbered, plain } from "./support.js";

const CODECS = ["opus", { value: "aac", label: "AAC", hint: "plays anywhere" }, { value: "mp3", disabled: true }];

test.each([List, RadioGroup, Select])("$name numbers its options, and complains once of a bad answer", async (Kind) => {
  const { value, text } = await plain(new Kind({ label: "Codec", options: CODECS }), "9", "3", "2");
  expect(value).toBe("aac");
  expect(text.split("\n")).toEqual([
    "Codec",
    "1. opus",
    "2. AAC - plays anywhere",
    "3. mp3 (not available)",
    "Choose 1 to 3 [1]: 9",
    "Enter a number from 1 to 3",
    "Choose 1 to 3 [1]: 3",
    "mp3 is not available",
    "Choose 1 to 3 [1]: 2",
  ]);
});

test.each([
  ["", "cherry"],
  ["BANANA", "Banana"],
  ["or", "orange"],
])("the answer %j gives %j", async (answer, value) => {
  expect((await plain(new List({ options: FRUIT, value: "cherry" }), answer)).value).toBe(value);
});

test("thousands of options come a page at a time, and can be searched", async () => {
  const { value, text } = await plain(new List({ options: numbered(5000) }), "+", "w 499", "4992");
  expect(value).toBe("row 4991");
  expect(text).toContain("20. row 19\n4980 more");
  expect(text).toContain("40. row 39\n4960 more");
  expect(text).toContain("500. row 499\n4991. row 4990");
  expect(text.split("\n").length).toBeLessThan(60);
});

test.each([List, MultiSelect])("an empty $name gives no answer", async (Kind) => {
  const { value, text } = await plain(new Kind({ options: [] }), "");
  expect(text).toContain("There is nothing to choose from");
  expect(value === undefined || value instanceof Error).toBe(true);
});

test.each([
  ["", ["mango"]],
  ["3, 1", ["apple", "cherry"]],
  ["1 4-5 5", ["apple", "mango", "orange"]],
  ["ora,banana", ["Banana", "orange"]],
  ["all", FRUIT],
  ["none", []],
])("for a MultiSelect, %j gives %j", async (answer, value) => {
  expect((await plain(new MultiSelect({ options: FRUIT, value: ["mango"] }), answer)).value).toEqual(value);
});

test("a MultiSelect keeps to its bounds and its disabled options", async () => {
  const { value, text } = await plain(new MultiSelect({ options: CODECS, value: ["mp3"], max: 2 }), "1,9", "all", "2");
  expect(value).toEqual(["aac", "mp3"]);
  expect(text).toMatch(/Enter numbers from 1 to 3.*Choose at most 2/s);
});

test("a Checkbox asks for y or n", async () => {
  const { value, text } = await plain(new Checkbox({ label: "Dither" }), "maybe", "Y");
  expect([value, text]).toEqual([true, "Dither (y/n) [n]: maybe\nEnter y or n\nDither (y/n) [n]: Y"]);
  expect((await plain(new Checkbox({ value: true }), "")).value).toBe(true);
});
