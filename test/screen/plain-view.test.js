import { ask, column, confirm, Dialog, Field, Form, Label, Screen, Slider } from "detent";
import { expect, test } from "vitest";
import { StreamTerminal } from "../support/emulator.js";

function plain(typed) {
  const terminal = new StreamTerminal();
  terminal.input.end(typed);
  return { terminal, options: { ...terminal.options, mode: "plain" } };
}

test("a dialog is its title, its widgets in turn, and numbered buttons", async () => {
  const { terminal, options } = plain("4x\x7f2\r9\rdis\r");
  const slider = new Slider({ label: "Level" });
  const buttons = [
    { id: "save", label: "Save" },
    { id: "discard", label: "Discard" },
  ];
  const body = column(new Label("Careful\x1b[2J"), slider, new Slider({ disabled: true }));
  expect([await new Screen(options).run(new Dialog({ title: "Title", body, buttons })), slider.value]).toEqual([
    "discard",
    42,
  ]);
  expect(terminal.lines().slice(0, 8)).toEqual([
    "Title",
    "Careful�[2J",
    "Level (0 to 100) [0]: 42",
    "1. Save",
    "2. Discard",
    "Choose 1 to 2 [1]: 9",
    "Enter a number from 1 to 2",
    "Choose 1 to 2 [1]: dis",
  ]);
  expect(terminal.bytes).not.toContain("\x1b");
});

test("a refusal is said, and the question asked again", async () => {
  const { terminal, options } = plain("1\r2\r3\r4\r");
  const fields = { a: new Slider({ validate: async (value) => value > 1 || "Too low" }) };
  const form = new Form({ fields, validate: ({ a }) => (a === 2 ? "Not two" : undefined) });
  expect(await ask(form, options)).toEqual({ a: 3 });
  expect(terminal.text()).toMatch(/: 1\nToo low\n.*: 2\nNot two\na\n.*\[2\]: 3$/);
});

test("a button can ask something else first", async () => {
  const { options } = plain("\rno\r\ryes\r");
  const buttons = [{ id: "delete", onPress: () => confirm("Sure?", options) }];
  expect(await new Screen(options).run(new Dialog({ buttons }))).toBe("delete");
});

test("the end of a caller's input cancels", async () => {
  expect(await ask(new Slider(), plain("").options)).toBeUndefined();
});

test("a field with no plain form says so, and keeps its value", async () => {
  class Own extends Field {
    draw() {}
  }
  const { terminal, options } = plain("\r");
  expect(await ask(new Own({ label: "Hue", value: "red" }), options)).toBe("red");
  expect(terminal.text()).toContain("Hue is red, and cannot be changed here");
});
