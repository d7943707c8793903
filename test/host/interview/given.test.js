import {
  Checkbox,
  confirm,
  FilePicker,
  Form,
  interview,
  List,
  MultiSelect,
  RangeSlider,
  Repeater,
  Slider,
  TextArea,
  TextInput,
} from "detent";
import { expect, test } from "vitest";
import { StreamTerminal, XTERM } from "../../support/emulator.js";
import { eventually, Shell } from "../../support/pty.js";

const lower = (text) => (/^[a-z]+$/.test(text) ? undefined : "Use small letters");
const one = (field, answer, options) => interview((ask) => ask("it", field), { given: { it: answer }, ...options });
const unasked = { interactive: false, keys: "" };

const workers = () => new Slider({ title: "Workers", min: 1, max: 16, value: 4 });
const languages = () => new List({ options: ["js", { value: "ts", label: "TypeScript" }] });
const extras = () => new MultiSelect({ options: ["lint", "test", "docs"] });
const account = () => new Form({ fields: { user: new TextInput({ validate: lower }), workers: workers() } });
const search = () => new List({ search: async (query) => ["zod", "zod-form"].filter((name) => name.includes(query)) });
const searchMany = () => new MultiSelect({ search: async (query) => ["zod", "yaml"].filter((name) => name === query) });
const searchNumbers = () => new List({ search: async () => [18, 20] });
const locked = () =>
  new MultiSelect({
    options: [{ value: "core", disabled: true }, "lint", { value: "pro", disabled: true }],
    value: ["core", "lint"],
  });
const passwords = () => new Repeater({ item: () => new TextInput({ password: true }) });

test.each([
  [searchNumbers, 20, 20],
  [locked, ["lint"], ["core", "lint"]],
  [locked, ["core"], ["core"]],
  [locked, [], ["core"]],
  [passwords, "hunter", ["hunter"]],
  [workers, "8", 8],
  [workers, 8, 8],
  [workers, undefined, 4],
  [languages, "ts", "ts"],
  [languages, "typescript", "ts"],
  [extras, "docs,lint", ["lint", "docs"]],
  [extras, ["docs", "lint"], ["lint", "docs"]],
  [search, "zod", "zod"],
  [searchMany, ["zod", "yaml"], ["zod", "yaml"]],
  [account, { user: "ada", workers: "2" }, { user: "ada", workers: 2 }],
  [() => new Checkbox({ value: true }), false, false],
  [() => new Checkbox(), "yes", true],
  [() => new RangeSlider(), "10 20", [10, 20]],
  [() => new TextArea(), "a\n.\nb", "a\n.\nb"],
])("%# a given answer is read: %j", async (field, answer, value) => {
  expect(await one(field(), answer, unasked)).toEqual(value);
});

test.each([
  [workers, "99", /^it \(Workers\): "99" is not accepted: .*16/],
  [workers, 99, /^it \(Workers\): .*16/],
  [workers, true, "it (Workers): This is not accepted"],
  [languages, "go", 'it: "go" is not one of the options'],
  [search, "nope", /^it: .*nope/],
  [searchMany, ["zod", "nope"], /^it: .*nope/],
  [searchNumbers, 9, 'it: "9" is not one of the options'],
  [search, true, "it: This is not accepted"],
  [locked, ["core", "pro"], /^it: .*not available/],
  [() => new TextInput(), ["flag", "twice"], "it: This is not accepted"],
  [account, "ada", /^it: This is not accepted$/],
  [() => new FilePicker(), "no-such-file", /^it: .*it does not exist$/],
  [account, { user: "Ada" }, "it: user: Use small letters"],
  [account, undefined, "it: user: Use small letters"],
])("%# with nobody to ask, a wrong answer rejects: %j", async (field, answer, error) => {
  await expect(one(field(), answer, unasked)).rejects.toThrow(error);
});

test("a valid answer is not asked for, and leaves its line", async () => {
  const terminal = new StreamTerminal();
  expect([await one(workers(), "8", terminal.options), terminal.text()]).toEqual([8, "✓ Workers 8"]);
});

test.each(["inline", "plain"])("an invalid answer is asked for, with its error showing: %s", async (mode) => {
  const terminal = new StreamTerminal();
  const result = one(new TextInput({ validate: async (text) => lower(text) }), "Ada", { ...terminal.options, mode });
  await eventually(() => expect(terminal.text()).toMatch(/Ada.*Use small letters|Use small letters.*Ada/s));
  await terminal.send("\x15ada\r");
  expect(await result).toBe("ada");
});

test.each([
  ["inline", "hunter"],
  ["inline", "Hunter2"],
  ["plain", "hunter"],
  ["plain", "Hunter2"],
])("a given secret is never shown: %s, %s", async (mode, secret) => {
  const terminal = new StreamTerminal();
  const field = () => new TextInput({ password: true, validate: (text) => lower(text) && `${text} is weak` });
  const result = one(field(), secret, { ...terminal.options, mode });
  await eventually(() => expect(terminal.text()).toMatch(/\(hidden\)|is weak/));
  await terminal.send("other\r");
  expect(await result).toBe(lower(secret) ? "other" : secret);
  expect(terminal.bytes + (await one(field(), secret, unasked).then(() => "", String))).not.toContain(secret);
});

test("a given secret is not shown by a check across fields", async () => {
  const form = () =>
    new Form({ fields: { key: new TextInput({ password: true }) }, validate: ({ key }) => `${key} is weak` });
  await expect(one(form(), { key: "hunter" }, unasked)).rejects.toThrow("it: *** is weak");
  const terminal = new StreamTerminal();
  one(form(), { key: "hunter" }, terminal.options);
  await eventually(() => expect(terminal.text()).toContain("*** is weak"));
});

test("a name that every object has is not given", async () => {
  expect(await interview((ask) => ask("constructor", workers()), { given: {}, keys: "enter" })).toBe(4);
});

test("in CI, the answers are plain lines", async () => {
  const terminal = new StreamTerminal({ env: { ...XTERM, CI: "true" } });
  await one(workers(), "8", { ...terminal.options, interactive: false });
  expect(terminal.bytes).toBe("✓ Workers 8\r\n");
});

test("with nobody to ask, a process needs no input, and keeps its standard output clean", async () => {
  const program = `import { interview, Slider } from "detent";
    console.log(await interview((ask) => ask("n", new Slider()), { given: { n: "5" }, interactive: false }));`;
  const shell = new Shell("node a.mjs </dev/null >out 2>err; cat out err", { files: { "a.mjs": program } });
  await shell.status;
  expect(shell.bytes).toBe("5\r\n✓ n 5\r\n");
});

test("a question that the check of a given answer asks goes to the person", async () => {
  const field = new TextInput({
    validate: async (name) => name !== "old" || confirm("Overwrite?", { screen: field.dialog.screen }),
  });
  expect(await one(field, "old", { keys: "n 2 enter" })).toBe("old2");
});
