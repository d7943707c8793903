import { NumberInput, RangeSlider, Slider } from "detent";
import { describe, expect, test } from "vitest";
import { barOf, enter, inside, play } from "../support/fields.js";

const SAFE = Number.MAX_SAFE_INTEGER;
const first = (value) => (Array.isArray(value) ? value[0] : value);

describe.each([Slider, RangeSlider, NumberInput].map((Control) => [Control.name, Control]))("%s", (_, Control) => {
  test.each([
    [{ max: 5, step: 0.001 }, "1.001", 1.001],
    [{ min: -1, max: 1 }, "-0.5", -0.5],
    [{ max: 5, step: 0.1 }, "1,5", 1.5],
    [{ min: 0, max: 100 }, "42", 42],
    [{ min: -10, max: 10 }, "-5", -5],
    [{ min: -10, max: 10 }, "+5", 5],
    [{ min: -10, max: 10 }, "-0", 0],
    [{ min: 0, max: 100 }, "007", 7],
    [{ min: 0, max: 1 }, "0.5", 0.5],
    [{ min: 0, max: 1 }, ".5", 0.5],
    [{ min: 0, max: 1 }, "0,5", 0.5],
    [{ min: -1, max: 1, step: 0.1 }, "-.5", -0.5],
    [{ min: 0, max: 1, step: 0.001 }, "0,125", 0.125],
    [{ min: 0, max: 1, step: 1e-9 }, "1e-9", 1e-9],
    [{ min: 0, max: 100, unit: "%" }, "40%", 40],
    [{ min: -SAFE, max: SAFE, step: 1 }, "9007199254740991", SAFE],
  ])("%o takes %s, typed or pasted", async (options, text, expected) => {
    for (const how of ["type", "paste"]) expect(first(await enter(new Control(options), text, how))).toBe(expected);
  });

  test.each([
    [{ min: 0, max: 5000 }, "1,000", /ambiguous/],
    [{ min: 0, max: 100 }, "101", /Out of range.*0 to 100/],
    [{ min: 0, max: 100 }, "-5", /Out of range.*0 to 100/],
    [{ min: 0, max: 100, step: 1 }, "1.5", /whole number/],
    [{ min: 0, max: 1, step: 0.1 }, "0.55", /at most 1 decimal/],
    [{ min: 0, max: 1, step: 0.1 }, "0.10000000000000000001", /at most 1 decimal/],
    [{ min: 0, max: 100 }, "1.2.3", /not a number/],
    [{ min: 0, max: 5000 }, "1k", /not a number/],
    [{ min: -SAFE, max: SAFE, step: 1 }, "9007199254740993", /Out of range/],
  ])("%o refuses %s, typed or pasted", async (options, text, message) => {
    for (const how of ["type", "paste"]) {
      const control = new Control(options);
      const before = control.value;
      expect(await enter(control, text, how)).toMatch(message);
      expect(control.value).toEqual(before);
    }
  });

  test("a huge paste is refused, not cut down to a number", async () => {
    expect(await enter(new Control({ min: 0, max: 9 }), `${"0".repeat(100_000)}7`, "paste")).toMatch(/not a number/);
  });

  test("three steps of 0.1 are 0.3, and three back are not −0", async () => {
    const control = new Control({ min: 0, max: 1, step: 0.1 });
    const ui = await play(control, "up up up");
    expect(first(control.value)).toBe(0.3);
    await ui.press("down", "down", "down", "enter");
    expect(first(await ui.result)).toBe(0);
  });

  test("erasing down to a number below the minimum is refused", async () => {
    const control = new Control({ min: 100, max: 500 });
    const ui = await play(control, "1 0 0 backspace enter");
    expect(inside(ui).join(" ")).toContain("100 to 500");
    expect(first(control.value)).toBe(100);
    await ui.press("5", "enter");
    expect(first(await ui.result)).toBe(105);
  });

  test("0 to 0 keeps still", async () => {
    const ui = await play(new Control({ min: 0, max: 0 }));
    const before = ui.text();
    await ui.press("up");
    await ui.click(30, ui.find("╭").y + 1);
    expect(ui.text()).toBe(before);
    await ui.press("enter");
    expect(first(await ui.result)).toBe(0);
  });

  const RANGES = [
    { min: 0, max: 10, step: 3 },
    { min: -SAFE, max: SAFE, step: 1 },
    { min: 0, max: 1, step: 1e-9 },
  ];

  test.each(RANGES)("keys reach both ends of %o, and step exactly from them", async (options) => {
    const control = new Control(options);
    const ui = await play(control, "end down");
    expect(first(control.value)).toBe(options.max === 1 ? 0.999999999 : options.max - options.step);
    await ui.press("up", "up");
    expect(first(control.value)).toBe(options.max);
    await ui.press("home", "up");
    expect(first(control.value)).toBe(options.min + options.step);
    await ui.press("down", "down");
    expect(first(control.value)).toBe(options.min);
  });

  if (Control !== NumberInput) {
    test.each(RANGES)("the mouse reaches both ends of %o", async (options) => {
      const control = new Control(options);
      const ui = await play(control);
      const { x, y, width } = barOf(ui);
      await ui.drag(x, y, x + width - 1, y);
      expect(first(control.value)).toBe(options.max);
      await ui.click(x, y);
      expect(first(control.value)).toBe(options.min);
    });

    test("a log scale cannot pass through 0", () => {
      expect(() => new Control({ min: -1, max: 9, scale: "log" })).toThrow(/scale "log".*-1/);
    });
  }

  test.each([
    [{ min: 5, max: 1 }, /min \(5\).*max \(1\)/],
    [{ min: Number.NaN }, /min.*NaN/],
    [{ max: Number.POSITIVE_INFINITY }, /max.*Infinity/],
    [{ max: "9" }, /max.*"9"/],
    [{ value: Number.NaN }, /value.*NaN/],
    [{ step: 0 }, /step.*0/],
    [{ step: -1 }, /step.*-1/],
    [{ fastStep: 0 }, /fastStep.*0/],
    [{ digits: 1.5 }, /digits.*1\.5/],
    [{ step: 0.01, digits: 1 }, /step \(0\.01\).*digits/],
    [{ min: 1e20, max: 2e20, step: 1 }, /min.*cannot be held/],
  ])("%o is an error that names the option", (options, message) => {
    expect(() => new Control(options)).toThrow(message);
  });

  test("it works at any size", async () => {
    const control = new Control({ title: "题目", label: "音量", min: 0, max: 1000, unit: "分贝" });
    const ui = await play(control);
    for (const [columns, rows] of [
      [1, 1],
      [2, 5],
      [7, 3],
      [20, 2],
    ]) {
      await ui.resize(columns, rows);
      await ui.press("up", "=", "left");
    }
    await ui.press("enter");
    expect(first(await ui.result)).toBe(4);
  });
});
