import { List, MultiSelect, RadioGroup, Select, Tree } from "detent";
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

test("an answer may be a value, but a number is a place in the list", async () => {
  const options = [
    { value: "us", label: "United States" },
    { value: "de", label: "Germany" },
  ];
  expect((await plain(new List({ options }), "de")).value).toBe("de");
  expect((await plain(new MultiSelect({ options }), "de, us")).value).toEqual(["us", "de"]);
  expect((await plain(new List({ options: [2, 1] }), "1")).value).toBe(2);
});

test.each([
  [() => new List({ options: [2, 1] }), "1", 1],
  [() => new List({ options: [2, 4, 8] }), "3", '"3" is not one of the options'],
  [() => new Select({ options: ["a", "b"] }), "2", "b"],
  [
    () =>
      new RadioGroup({
        options: [
          { value: 1, label: "b" },
          { value: "b", label: "c" },
        ],
      }),
    "b",
    "b",
  ],
  [() => new MultiSelect({ options: [4, 2, 1] }), "1,2", [2, 1]],
  [() => new List({ search: (query) => [`${query}0`, query] }), "1", "1"],
  [() => new List({ search: () => ["ab"] }), "a", '"a" is not one of the options'],
  [() => new Tree({ options: [{ value: "src", children: ["main"] }] }), "main", "main"],
])("%# an answer that was given beforehand names a value first", async (make, given, expected) => {
  const field = make();
  const answers = [given];
  let said;
  const outcome = await field
    .converse({
      isGiven: true,
      say: (text) => (said = text),
      ask: async () => answers.shift() ?? Promise.reject(said),
    })
    .then(() => field.value, String);
  expect(outcome).toEqual(expected);
});
