import { MultiSelect, Slider } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { TEXTS, WIDGETS } from "../support/widgets.js";

const SIZES = { width: 70, height: 2 };
const CHANGES = {
  Slider: { width: 12, orientation: "vertical", keymap: { left: null } },
  "Slider, vertical": { width: 5, height: 4, orientation: "horizontal" },
  RangeSlider: { width: 12, fill: "=" },
  List: SIZES,
  MultiSelect: SIZES,
  Select: { width: 30 },
  Table: { ...SIZES, columns: ["size"] },
  Tree: SIZES,
  TextArea: SIZES,
  Viewer: { ...SIZES, maxLines: 2 },
  TextInput: { width: 3, password: true, history: [], complete: undefined },
  Calendar: { locale: "de", firstWeekday: 3 },
  ProgressBar: { width: 10 },
  Spinner: { frames: ["*"] },
  Chart: { ...SIZES, type: "line", min: -9, max: 9, format: (value) => `${value} kg`, labels: ["x"] },
  Label: { align: "end" },
  Group: { border: "double" },
  Rule: { orientation: "vertical" },
};
const classOf = (name) => WIDGETS.find((widget) => widget.name === name).Class;
const cases = WIDGETS.flatMap((widget) =>
  Object.entries(CHANGES[widget.name] ?? {}).map(([option, value]) => ({ ...widget, option, value })),
);

test.each(cases)("setting $option on an open $name shows what the option does", async ({ make, option, value }) => {
  const widget = make(TEXTS);
  const ui = drive(widget);
  const before = ui.text();
  widget[option] = value;
  expect(widget[option]).toEqual(value);
  expect(ui.text()).not.toBe(before);
  const fresh = drive(make(TEXTS, { [option]: value }));
  expect(ui.text()).toBe(fresh.text());
  for (const each of [ui, fresh]) await each.press("escape");
});

test("a slider's scale and keymap can be set", async () => {
  const slider = new Slider({ min: 1, max: 1024, value: 32 });
  const ui = drive(slider);
  slider.scale = "log";
  slider.keymap = "aria";
  await ui.press("pageup");
  expect([slider.scale, slider.value]).toEqual(["log", 64]);
});

test("a multi-select's bounds can be set", async () => {
  const field = new MultiSelect({ options: TEXTS });
  const ui = drive(field);
  field.min = field.max = 1;
  await ui.press("enter");
  expect(field.error).toBe("Choose exactly 1");
});

test.each([
  ["Slider", "width", 1.5],
  ["Slider", "scale", "log"],
  ["Slider", "format", "%d"],
  ["Label", "text", 5],
  ["Chart", "values", [{ value: 1 }]],
  ["TextArea", "height", 0],
  ["Calendar", "firstWeekday", 9],
])("a bad value for a %s's %s is refused by name, and the old one kept", (name, option, value) => {
  const widget = new (classOf(name))();
  const before = widget[option];
  expect(() => Object.assign(widget, { [option]: value })).toThrow(option);
  expect(widget[option]).toBe(before);
});

describe.each(WIDGETS.filter(({ name }) => name !== "Label"))("$name", ({ Class }) => {
  test("refuses a text in place of its options", () => {
    expect(() => new Class("text")).toThrow(/takes an object of options|must be|is given as/);
  });
});

test.each([
  ["Form", "fields"],
  ["Wizard", "pages"],
  ["Table", "rows"],
  ["Tree", "options"],
  ["Group", "body"],
  ["MenuBar", "menus"],
  ["KeyBar", "keys"],
])("a %s without options asks for %s", (name, option) => {
  expect(() => new (classOf(name))()).toThrow(`${option} must be`);
});
