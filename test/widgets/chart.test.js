import { Chart, Dialog, List } from "detent";
import { drive } from "detent/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plainScreen } from "../support/plain.js";

const show = (chart, columns, rows) => drive(new Dialog({ body: chart, fullscreen: true }), { columns, rows });
const lines = (options, columns, rows) => show(new Chart(options), columns, rows).text().split("\n");

test("bars rise in eighths, over an axis and their labels", () => {
  expect(lines({ values: [4, 11, 16], labels: ["a", "b", "c"] }, 16, 3)).toEqual([
    "16 ┤    ▃▃▃ ███",
    " 0 ┤▄▄▄ ███ ███",
    "     a   b   c",
  ]);
});

test("one row is a sparkline, in which a gap is not a zero", () => {
  expect(lines({ values: [0, 2, Number.NaN, 4, Infinity, 8] }, 6, 1)).toEqual(["▁▂ ▄ █"]);
});

test("negative bars hang from zero, at the same scale", () => {
  const ui = show(new Chart({ values: [16, -8, -2] }), 3, 3);
  expect(ui.text().split("\n")).toEqual(["█", "█", " █▆"]);
  expect(ui.styleAt(2, 2).reverse).toBe(true);
  expect(lines({ values: [-1, -2] }, 2, 2)).toEqual(["██", " █"]);
});

test("min and max fix the scale, and values beyond them are cut", () => {
  expect(lines({ values: [0, 15, 99], min: 10, max: 20 }, 3, 1)).toEqual(["▁▄█"]);
});

test("a line joins its values, and breaks at a gap", () => {
  expect(lines({ type: "line", values: [0, 3] }, 2, 1)).toEqual(["⡠⠊"]);
  expect(lines({ type: "line", values: [0, Number.NaN, 3] }, 2, 1)).toEqual(["⡀⠈"]);
});

test("equal values make a level line, and none say so", () => {
  expect(lines({ type: "line", values: [5, 5, 5] }, 3, 1)).toEqual(["⠤⠤⠤"]);
  expect(lines({ values: [5, 5, 5] }, 3, 1)).toEqual(["███"]);
  expect(lines({ values: [0, 0] }, 2, 2)).toEqual(["", "▁▁"]);
  expect(lines({ values: [Number.NaN] }, 10, 3)).toEqual(["No data"]);
});

test.each([
  ["bar", "▁▁█▁"],
  ["line", "⣀⣀⣇⣀"],
])("one spike among a million values shows in a %s chart, and a frame reads none of them", (type, picture) => {
  const values = new Array(1_000_000).fill(0);
  values[560_000] = 1;
  const chart = new Chart({ type, values });
  const ui = show(chart, 4, 1);
  expect(ui.text()).toBe(picture);
  values.fill(0);
  chart.invalidate();
  expect(ui.text()).toBe(picture);
  chart.values = values;
  expect(ui.text()).not.toBe(picture);
});

test("any finite value leaves a mark, at any size", () => {
  const options = fc.record({
    type: fc.constantFrom("bar", "line"),
    values: fc.array(fc.oneof(fc.double(), fc.integer({ min: -3, max: 3 })), { maxLength: 30 }),
  });
  const property = fc.property(options, fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 9 }), (...args) => {
    const text = lines(...args).join("");
    expect(/[▁-█⠁-⣿]/.test(text)).toBe(args[0].values.some(Number.isFinite));
    expect(text).not.toMatch(/NaN|Infinity/);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("bad options are named", () => {
  expect(() => new Chart({ type: "pie" })).toThrow(/type .* "pie"/);
  expect(() => new Chart({ values: "1 2" })).toThrow(/values .* "1 2"/);
  expect(() => new Chart({ min: 2, max: 1 })).toThrow(/min .* 2/);
});

test("plain mode reads out the values", async () => {
  const { screen, terminal } = plainScreen();
  await screen.ask(new Chart({ title: "Rain", values: [0.1 + 0.2, Number.NaN, 7], labels: ["May", "June", "July"] }));
  expect(terminal.text()).toBe("Rain\n3 values, from 0.3 to 7\nMay 0.3, June none, July 7");
});

test("a chart takes `value` as every field does, and an option a number as its label", () => {
  expect(new Chart({ value: [1, 2] }).values).toEqual([1, 2]);
  expect(drive(new List({ options: [{ value: "a", label: 1, hint: 2 }] })).text()).toMatch(/1 +2/);
});
