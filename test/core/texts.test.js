// The programs here, and the keys pressed, have no Latin letters. So any that shows is a built-in word left in English.
import * as detent from "detent";
import { schemaForm } from "detent/schema";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { StreamTerminal, turns } from "../support/emulator.js";
import { WIDGETS } from "../support/widgets.js";

const { ask, confirm, defaultTexts, Dialog, Form, interview, List, log, message, Screen, Slider, task } = detent;
const { Calendar, FilePicker, MultiSelect, NumberInput, Repeater, Select, TextInput, Wizard } = detent;

/** A function shows what it is given, since that could be English too. Only a key's name is meant to be. */
const texts = Object.fromEntries(
  Object.entries(defaultTexts).map(([name, text]) => [
    name,
    typeof text === "string" ? "ж" : (...parts) => (name === "keyName" ? "ж" : `ж ${parts.join(" ")}`),
  ]),
);
Object.assign(texts, { calendarFormat: "жжжж-жж-жж", multiSelectNone: "з", checkboxNo: "з", no: "з" });

const WORDS = ["α", "βήτα", "γάμμα", "δέλτα", "έψιλον"];
const KEYS = "down right space down end backspace left delete f2 ω 9 9 . - enter pagedown f9 up / ω enter tab enter";
const LINES = ["ω", "999", "-1", "1.23456", "1,2", "2", "1/", "..", "+", "<", "9999-99-99", "1999-01-01", ".", "", ""];

/** A tick, and the data of the shared widgets: a path, a mask, and a table's columns and cells. */
const DATA = /\[x\]|\S*\bd[/\\]\S*|##-Aa|\b(?:name|size|note|false)\b|\bdone(?=:| \[| *[│▲▼])/g;

function expectNoEnglish(shown) {
  expect(shown.replace(DATA, "").match(/.*[a-z].*/gi) ?? []).toEqual([]);
}

async function tourDrawn(subject, keys = KEYS) {
  const ui = drive(subject, { texts, columns: 120, rows: 40 });
  await ui.press();
  const frames = [ui.text()];
  for (const key of keys.split(" ")) frames.push(await ui.press(key).then(ui.text));
  ui.screen.close();
  await ui.result;
  expect(frames.join("")).toContain("ж");
  expectNoEnglish(frames.join("\n"));
}

async function tourPlainly(run) {
  const terminal = new StreamTerminal({ columns: 200 });
  const screen = new Screen({ ...terminal.options, mode: "plain", texts });
  const result = run(screen);
  for (const line of LINES) {
    do await turns(2);
    while (screen.busy);
    await terminal.send(`${line}\r`);
  }
  await turns(2);
  screen.close();
  await result;
  expect(terminal.bytes).not.toBe("");
  expectNoEnglish(terminal.bytes);
}

/** It is refused every time, so that it stays open for the whole tour. */
const refusing = () => ({ validate: () => false, locale: "el" });
const failing = () => Promise.reject(new Error("α"));
const SCHEMA = {
  type: "object",
  required: ["α", "β", "γ"],
  properties: {
    α: { type: "string", minLength: 9, pattern: "^[0-9]+$" },
    β: { type: "integer", exclusiveMinimum: 0, multipleOf: 7 },
    γ: { type: "array", minItems: 2, uniqueItems: true, items: { type: "number" } },
    δ: { enum: ["α", "β"] },
    ε: { type: "boolean" },
    ζ: { type: "object", additionalProperties: { type: "string" } },
    η: { anyOf: [{ type: "string" }, { type: "number" }, { type: "array" }] },
  },
};

const CASES = [
  ...WIDGETS.map(({ name, make }) => [name, () => make(WORDS, refusing())]),
  // An empty form has nothing to say.
  ...WIDGETS.filter(({ name }) => name !== "Form").map(({ name, make }) => [
    `${name}, with no data`,
    () => make([], refusing()),
  ]),
  ...Object.entries({ List, Select, MultiSelect }).flatMap(([name, Class]) => [
    [`${name}, with a search`, () => new Class({ search: async (query) => (query ? [] : WORDS), ...refusing() })],
    [`${name}, with a search that fails`, () => new Class({ search: failing })],
  ]),
  ["MultiSelect, with too few", () => new MultiSelect({ options: WORDS, min: 4 })],
  ["Slider, with steps", () => new Slider({ max: 1000, step: 50, snap: true, ...refusing() })],
  ["NumberInput, with one bound", () => new NumberInput({ max: 5, ...refusing() })],
  ["Repeater, with bounds", () => new Repeater({ item: () => new Slider(), min: 1, max: 1, ...refusing() })],
  ["a schema's form", () => schemaForm(SCHEMA)],
];

describe.each(CASES)("%s has no English left", (_, make) => {
  const inDialog = (body) => new Dialog({ body, buttons: [{ id: "α", label: "α" }], validate: () => "α" });
  const subject = (widget = make()) => (widget instanceof detent.Field ? widget : inDialog(widget));

  test("when drawn", () => tourDrawn(subject()));
  test("in plain mode", () =>
    tourPlainly((screen, shown = subject()) => (shown instanceof Dialog ? screen.run(shown) : screen.ask(shown))));
});

test.each([
  ["confirm", (options) => confirm("α", options)],
  ["message", (options) => message("α", options)],
  ["an interview", (options) => interview(questions, { title: "α", given: { γ: "ω" }, ...options })],
])("%s has no English left", async (_, run) => {
  await tourDrawn(() => run({}), "enter alt+p enter enter enter enter enter escape");
  await tourPlainly((screen) => run({ screen }));
});

async function questions(ask) {
  await ask.confirm("α", "α");
  await ask(
    "β",
    new Wizard({ pages: { α: new TextInput({ password: true }), β: new MultiSelect({ options: WORDS }) } }),
  );
  await ask("γ", new Slider());
  await ask("δ", new Slider(refusing()));
}

test("tasks and the lines of log have no English left", async () => {
  const ui = drive(
    async () => {
      const aborter = new AbortController();
      for (const write of Object.values(log)) write("α");
      await task("α", ({ progress }) => progress(0.5));
      await task("β", failing).catch(() => {});
      await task("γ", () => aborter.abort(), { signal: aborter.signal }).catch(() => {});
    },
    { texts },
  );
  await ui.result;
  expect(ui.text()).toContain("✓ α ж\n✗ β ж α\n✗ γ ж");
  expectNoEnglish(ui.text());
});

test.each([
  [() => new Slider(), "999"],
  [() => new Calendar(), "ω"],
  [() => new List({ options: WORDS }), "ω"],
  [() => new FilePicker(), "ω"],
  [() => new Form({ fields: { α: new Slider() } }), true],
])("%# the reason for refusing a given answer has no English left", async (make, answer) => {
  const options = { given: { α: answer }, interactive: false, texts, keys: "" };
  const { message } = await interview((ask) => ask("α", make()), options).catch((error) => error);
  expect(message).toMatch(/^α: [^a-z]*ж[^a-z]*$/i);
});

test("nor has the reason for refusing a starting value", async () => {
  await expect(ask(new Slider(refusing()), { interactive: false, texts })).rejects.toThrow(/^ж$/);
});
