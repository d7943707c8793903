import { Form, NumberInput, RangeSlider, Slider } from "detent";
import { describe, expect, test } from "vitest";
import { converse, enter, play, valueAfter } from "../../support/fields.js";

const first = (value) => (Array.isArray(value) ? value[0] : value);

describe.each([Slider, RangeSlider, NumberInput].map((Control) => [Control.name, Control]))("%s", (_, Control) => {
  const make = (options) => new Control({ min: -200, max: 200, step: 1, ...options });

  test.each([
    ["70kg", "kg", 70],
    ["70 kg", "kg", 70],
    ["0dB", "dB", 0],
    ["-6 dB", "dB", -6],
    ["5$", "$", 5],
    ["–5", "", -5],
    ["10", "0", 10],
    ["5 1/s", "1/s", 5],
  ])("%s in %j is %d", async (text, unit, expected) => {
    expect(first(await enter(make({ unit }), text))).toBe(expected);
  });

  test.each(["70g", "42-", "10-20", "1+1", "4=3", "0u", "0x10", "- 5", "-$5", "٣5", "51/s"])(
    "%s is refused",
    async (text) => {
      expect(await enter(make({ unit: "1/s" }), text)).toMatch(/not a number/);
    },
  );

  test("a refusal follows the range and the unit, and what was typed is kept", async () => {
    const field = make({ min: 0, max: 100 });
    const ui = await play(field, `${Control === RangeSlider ? "tab" : ""} 1 5 0 k g enter`);
    field.unit = "kg";
    expect(field.error).toBe("Out of range: enter 0 to 100");
    field.max = 120;
    expect(field.error).toBe("Out of range: enter 0 to 120");
    field.max = 200;
    expect(field.error).toBeUndefined();
    await ui.press("enter");
    expect([await ui.result].flat().at(-1)).toBe(150);
  });

  test("an error of the program's own stays when the range changes", async () => {
    const field = make();
    await play(field, "9 9 9 enter");
    field.error = "Mine";
    field.max = 1000;
    expect(field.error).toBe("Mine");
  });

  test("its texts can be translated", async () => {
    const texts = { numberHintAdjust: "régler", numberOutOfRange: (min, max) => `De ${min} à ${max}` };
    const ui = await play(make({ title: "T" }), "9 9 9 enter", { texts });
    expect(ui.text()).toMatch(/De -200 à 200.*régler/s);
  });
});

describe("each number starts afresh", () => {
  const options = { min: -50, max: 50 };

  test.each([
    ["- tab 5 enter", [-11, 5]],
    ["0 tab 5 enter", [0, 5]],
    ["tab - shift+tab 5 enter", [5, 19]],
  ])("on the other thumb: %s gives %j", async (keys, expected) => {
    expect(await valueAfter(new RangeSlider({ ...options, value: [-10, 20] }), keys)).toEqual(expected);
  });

  test("when the focus comes back", async () => {
    const form = new Form({ fields: { a: new Slider(options), b: new Slider(options) } });
    expect(await valueAfter(form, "- tab shift+tab 5 enter")).toEqual({ a: 5, b: -50 });
  });

  test("after the program sets the value, and when it is asked again", async () => {
    const slider = new Slider(options);
    const ui = await play(slider, "-");
    slider.value = 7;
    await ui.press("5", "up", "-", "escape");
    expect(slider.value).toBe(5);
    expect(await enter(slider, "3")).toBe(3);
  });

  test("in plain mode, when the low half of a pair is refused", async () => {
    expect((await converse(new RangeSlider(), "200 7", "3", "9")).value).toEqual([3, 9]);
  });
});

test("a digit that a keymap has taken is a key, until a number follows", async () => {
  const make = () => new Slider({ value: 50, keymap: { 4: "decrease", 6: "increase" } });
  expect(await valueAfter(make(), "4 4 4 6")).toBe(48);
  expect(await enter(make(), "42")).toBe(42);
});

test("a bound of a NumberInput can be lifted again", () => {
  const input = new NumberInput();
  const { min, max } = input;
  input.setRange(0, 5);
  Object.assign(input, { min, max, value: -1e9 });
  expect([input.max, input.value]).toEqual([Number.POSITIVE_INFINITY, -1e9]);
});

test("with one row for a refusal, the range shows", async () => {
  const ui = await play(new Slider({ label: "Gain" }), "1 5 0 enter", { columns: 40, rows: 4 });
  expect(ui.text()).toContain("0 to 100");
});
