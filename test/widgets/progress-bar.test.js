import { column, Dialog, Label, ProgressBar } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { turns } from "../support/emulator.js";
import { plainScreen } from "../support/plain.js";

const show = (bar, columns = 16) => drive(new Dialog({ body: bar, fullscreen: true }), { columns, rows: 1 });

test("the bar and the percentage follow the value and max", () => {
  const bar = new ProgressBar();
  const ui = show(bar);
  expect(ui.text()).toBe("░░░░░░░░░░   0 %");
  bar.value = 45;
  expect(ui.text()).toBe("████▌░░░░░  45 %");
  bar.max = 45;
  expect(ui.text()).toBe("██████████ 100 %");
});

test("the label can change", () => {
  const bar = new ProgressBar({ label: "Copying" });
  const ui = show(bar, 40);
  bar.label = "Checking";
  expect(ui.text()).toMatch(/Checking ░+ +0 %/);
});

test.each([
  [0.29, 1, "29 %"],
  [999_999, 1_000_000, "99 %"],
  [150, 100, "100 %"],
  [-5, 100, "0 %"],
  [0, 0, "100 %"],
])("%s of %s is %s", (value, max, summary) => {
  expect(new ProgressBar({ value, max }).summary()).toBe(summary);
});

test("bad numbers are named", () => {
  expect(() => new ProgressBar({ max: -1 })).toThrow(/max .* -1/);
  expect(() => new ProgressBar({ value: Number.NaN })).toThrow(/value .* NaN/);
  expect(() => Object.assign(new ProgressBar(), { value: "5" })).toThrow(/value .* "5"/);
});

test("a narrow one shows the whole number or only the bar", () => {
  expect(show(new ProgressBar({ value: 100 }), 5).text()).toBe("100 %");
  expect(show(new ProgressBar({ value: 100 }), 2).text()).toBe("██");
});

test("Enter leaves its dialog open, and Esc cancels it", async () => {
  const dialog = new Dialog({ body: new ProgressBar() });
  const ui = drive(dialog);
  await ui.press("enter");
  expect(dialog.isOpen).toBe(true);
  await ui.press("escape");
  expect(dialog.isOpen).toBe(false);
});

test("plain mode appends a line for each tenth, and waits for the program", async () => {
  const { screen, terminal } = plainScreen();
  const bar = new ProgressBar({ label: "Copying", max: 1000 });
  const dialog = new Dialog({ body: column(bar, new Label("Keep the disk in")) });
  const result = screen.run(dialog);
  terminal.input.end();
  await turns();
  for (let done = 0; done <= 1000; done++) bar.value = done;
  await turns();
  expect(dialog.isOpen).toBe(true);
  dialog.close("done");
  expect(await result).toBe("done");
  const tenths = Array.from({ length: 10 }, (_, step) => `Copying: ${step + 1}0 %`);
  expect(terminal.text().split("\n")).toEqual(["Copying: 0 %", "Keep the disk in", ...tenths]);
});
