import { ask, Checkbox, Form } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { clickOn, lines, plain, styleOf } from "./choices/support.js";

test("Space, a click on the box or the label, and the hotkey toggle it", async () => {
  const seen = [];
  const ui = drive(new Checkbox({ label: "Dither", hotkey: "d", onChange: (value) => seen.push(value) }));
  await ui.press("space");
  expect(lines(ui)).toEqual(["[x] Dither"]);
  expect(styleOf(ui, "[x]").reverse).toBe(true);
  await clickOn(ui, "[x]");
  await clickOn(ui, "Dither");
  await ui.press("d", "alt+d", "enter");
  expect(seen).toEqual([true, false, true, false, true]);
  expect(await ui.result).toBe(true);
});

test("a disabled one ignores all that", async () => {
  const ui = drive(new Form({ fields: { on: new Checkbox({ label: "Dither", hotkey: "d", disabled: true }) } }));
  await clickOn(ui, "[ ]");
  await ui.press("d", "space", "enter");
  expect(await ui.result).toEqual({ on: false });
});

test("one cell shows the mark", () => {
  expect(drive(new Checkbox({ value: true }), { columns: 1, rows: 1 }).text()).toBe("x");
});

test("its value is a boolean", () => {
  expect(() => new Checkbox({ value: "yes" })).toThrow('value must be true or false, not "yes"');
});

test("a Checkbox asks for y or n", async () => {
  const { value, text } = await plain(new Checkbox({ label: "Dither" }), "maybe", "Y");
  expect([value, text]).toEqual([true, "Dither (y/n) [n]: maybe\nEnter y or n\nDither (y/n) [n]: Y"]);
  expect((await plain(new Checkbox({ value: true }), "")).value).toBe(true);
});

test("a lone check box takes y and n", async () => {
  expect(await ask(new Checkbox(), { keys: ["y", "y", "enter"] })).toBe(true);
  expect(await ask(new Checkbox({ value: true }), { keys: ["n", "enter"] })).toBe(false);
});
