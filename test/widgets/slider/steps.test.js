import { RangeSlider, Slider } from "detent";
import { describe, expect, test } from "vitest";
import { barOf, converse, enter, play, valueAfter } from "../../support/fields.js";

const SAFE = Number.MAX_SAFE_INTEGER;

/** Every value from pressing a key until nothing moves. */
async function walk(slider, key) {
  const ui = await play(slider);
  const seen = [];
  while (seen.at(-1) !== slider.value) {
    seen.push(slider.value);
    await ui.press(key);
  }
  return seen;
}

async function clicks(slider) {
  const ui = await play(slider);
  const { x, y, width } = barOf(ui);
  const seen = [];
  for (let cell = 0; cell < width; cell++) {
    await ui.click(x + cell, y);
    seen.push(slider.value);
  }
  return seen;
}

describe("snap", () => {
  const options = { min: 1, max: 12, step: 3, snap: true };
  const VALUES = [1, 4, 7, 10, 12];

  test("keys and the mouse keep to min plus whole steps, and max", async () => {
    expect(await walk(new Slider(options), "up")).toEqual(VALUES);
    expect(await walk(new Slider({ ...options, value: 12 }), "down")).toEqual(VALUES.toReversed());
    expect([...new Set(await clicks(new Slider({ ...options, marks: [5], origin: 8 })))]).toEqual(VALUES);
  });

  test.each([
    [{ fastStep: 1 }, VALUES],
    [{ fastStep: 5 }, [1, 7, 12]],
    [{ fastStep: 9, marks: [5] }, [1, 4, 12]],
  ])("so do fast steps with %j", async (more, values) => {
    expect(await walk(new Slider({ ...options, ...more }), "shift+up")).toEqual(values);
  });

  test.each([
    [{ min: -5, max: 5, step: 3, value: 4 }, "0", 1],
    [{ min: 0.05, max: 1, step: 0.1 }, "up up up", 0.35],
    [{ min: -SAFE, max: SAFE, step: 2, value: SAFE }, "down", SAFE - 2],
  ])("with %j, %s gives %d", async (given, keys, value) => {
    expect(await valueAfter(new Slider({ ...given, snap: true }), keys)).toBe(value);
  });

  test.each([Slider, RangeSlider])("a typed number between two steps is refused, and names them", async (Control) => {
    expect(await enter(new Control(options), "5")).toBe("Between steps: enter 4 or 7");
    expect(await enter(new Control(options), "11", "paste")).toBe("Between steps: enter 10 or 12");
    expect([await enter(new Control(options), "12")].flat()[0]).toBe(12);
  });

  test("the program's values go to the nearest step", () => {
    expect(new RangeSlider({ ...options, value: [2, 9] }).value).toEqual([1, 10]);
    const slider = new Slider({ step: 10, value: 26 });
    slider.snap = true;
    expect(slider.value).toBe(30);
    slider.min = 3;
    expect(slider.value).toBe(33);
    expect(() => new Slider({ snap: "yes" })).toThrow(/snap.*"yes"/);
  });

  test("plain mode states the step", async () => {
    const { value, text } = await converse(new Slider(options), "5", "7");
    expect(text).toContain("Value (1 to 12, in steps of 3) [1]: 5\nBetween steps");
    expect(value).toBe(7);
  });
});

describe("a log scale with no step", () => {
  const WIDE = { min: 0.001, max: 1000, scale: "log" };
  const isRound = (value) => Number(value.toPrecision(2)) === value;
  const decades = (values) => new Set(values.map((value) => value.toExponential().split("e")[1])).size;

  test.each([
    [WIDE, 7],
    [{ min: 20, max: 20_000, scale: "log" }, 4],
    [{ min: -100, max: -0.01, scale: "log" }, 5],
  ])("%j: keys and the mouse reach every decade, in round numbers", async (options, count) => {
    const up = await walk(new Slider(options), "right");
    expect(await walk(new Slider({ ...options, value: options.max }), "left")).toEqual(up.toReversed());
    for (const values of [up, await walk(new Slider(options), "shift+right"), await clicks(new Slider(options))]) {
      expect(decades(values)).toBe(count);
      expect(values.filter((value) => !isRound(value))).toEqual([]);
    }
  });

  test.each([
    [WIDE, "right", 0.002],
    [{ ...WIDE, value: 123.456 }, "right", 130],
    [{ ...WIDE, value: 123.456 }, "left", 120],
    [{ ...WIDE, step: 10 }, "right", 10.001],
    [{ min: 100, max: 120, scale: "log" }, "right", 101],
    [{ min: 1 / 3000, max: 1000, scale: "log" }, "right", 0.00036],
    [{ min: 5, max: 5, scale: "log" }, "right shift+left", 5],
  ])("with %j, %s gives %d", async (options, keys, value) => {
    expect(await valueAfter(new Slider(options), keys)).toBe(value);
  });

  test("any number can be typed unless it snaps, and is shown without spare zeros", async () => {
    expect(await enter(new Slider(WIDE), "123.4")).toBe(123.4);
    expect(await enter(new Slider({ min: 1, max: 3, scale: "log" }), "1.5")).toBe(1.5);
    expect(await enter(new Slider({ ...WIDE, snap: true }), "123.4")).toBe("Between steps: enter 120 or 130");
    expect([undefined, 3].map((digits) => new Slider({ ...WIDE, value: 10, digits }).summary())).toEqual([
      "10",
      "10.000",
    ]);
  });
});
