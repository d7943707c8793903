import { NumberInput, RangeSlider, Slider } from "detent";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { enter, play } from "../support/fields.js";
import { fuzz } from "../support/fuzz.js";

// The model counts in BigInt units of the last decimal place.
const toNumber = (units, places) => Number(`${units}e-${places}`) + 0;
// biome-ignore lint/complexity/useMathMinMax: Math takes no BigInt
const within = (value, low, high) => (value < low ? low : value > high ? high : value);
const first = (value) => (Array.isArray(value) ? value[0] : value);

/** A decimal's text as a whole number and a power of ten, in lowest terms. */
function exact(text) {
  const [, whole, fraction = "", exponent = "0"] = /^([+-]?\d*)(?:[.,](\d*))?(?:e([+-]?\d+))?$/.exec(text);
  let [units, power] = [BigInt(whole + fraction), BigInt(exponent) - BigInt(fraction.length)];
  for (; units !== 0n && units % 10n === 0n; power++) units /= 10n;
  return units === 0n ? "0" : `${units}e${power}`;
}

const ranges = fc
  .tuple(fc.integer({ min: 0, max: 12 }), fc.constantFrom(20n, 10n ** 6n, 10n ** 15n))
  .chain(([places, size]) => {
    const [point, stride] = [fc.bigInt(-size, size), fc.bigInt(1n, size)];
    return fc.record({
      places: fc.constant(places),
      points: fc.tuple(point, point, point),
      step: stride,
      fastStep: stride,
    });
  });

const numerals = fc.oneof(
  fc.stringMatching(/^[+-]?[0-9]{0,4}[.,]?[0-9]{1,4}(e[+-]?[0-9])?$/),
  fc.stringMatching(/^-?[0-9]{1,18}\.[0-9]{0,18}(e-?[0-9]{1,3})?$/),
);
const settings = fc.constantFrom(
  { min: -5000, max: 5000, step: 0.001 },
  { min: -1, max: 1 },
  { min: 100, max: 900, step: 5 },
  { min: -Number.MAX_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER },
);

describe.each([Slider, RangeSlider, NumberInput].map((Control) => [Control.name, Control]))("%s", (_, Control) => {
  test("steps agree with BigInt arithmetic, and what is shown is the value", async () => {
    const keys = fc.array(fc.constantFrom("up", "down", "up", "down", "shift+up", "shift+down", "home", "end"), {
      maxLength: 15,
    });
    const property = fc.asyncProperty(ranges, keys, async ({ places, points, step, fastStep }, pressed) => {
      let [min, units, max] = points.toSorted((a, b) => Number(a - b));
      const [low, high, start, small, large] = [min, max, units, step, fastStep].map((each) => toNumber(each, places));
      const value = Control === RangeSlider ? [start, high] : start;
      const control = new Control({ min: low, max: high, value, step: small, fastStep: large, digits: places });
      const ui = await play(control);
      const moves = {
        up: step,
        down: -step,
        "shift+up": fastStep,
        "shift+down": -fastStep,
        home: min - max,
        end: max - min,
      };
      for (const key of pressed) {
        await ui.press(key);
        units = within(units + moves[key], min, max);
        expect(first(control.value)).toBe(toNumber(units, places));
      }
      const shown = control.plainNumber(first(control.value));
      expect(exact(shown)).toBe(exact(`${units}e-${places}`));
      expect(ui.text()).toContain(shown);
    });
    await fc.assert(property, fuzz(60));
  });

  test.each([
    ["type", numerals],
    ["paste", fc.oneof(numerals, fc.string({ unit: fc.constantFrom(..."0129.,-+ex_ ") }))],
  ])("whatever is entered by %s gives exactly that number, or a refusal", async (how, texts) => {
    const options = Control === NumberInput ? fc.oneof(settings, fc.constant({})) : settings;
    const property = fc.asyncProperty(options, texts, async (given, text) => {
      const answer = await enter(new Control(given), text, how);
      if (typeof answer === "string") return;
      const value = first(answer);
      expect(value).toBe(within(value, given.min, given.max) + 0);
      // A slider's 0 key goes to the nearest end.
      if (how === "type" && /^\+?0+$/.test(text) && given.min > 0) expect(value).toBe(given.min);
      else expect(exact(String(value))).toBe(exact(text.trim()));
    });
    await fc.assert(property, fuzz(120));
  });
});

describe.each([Slider, RangeSlider, NumberInput].map((Control) => [Control.name, Control]))("%s", (_, Control) => {
  const units = fc.constantFrom("", "kg", "dB", "$", "%", "U", "e", "°C", "m2", "1/s", "=", "-", "0", "分贝");
  const keymaps = fc.constantFrom(...(Control === NumberInput ? [] : ["cdk", "aria", "libcdk"]), {
    k: "max",
    x: "min",
  });
  const starts = fc.stringMatching(/^[+-]?(0|[1-9][0-9]{0,2})([.,][0-9]{1,2})?$/);
  const noise = fc.string({ unit: fc.constantFrom(..."0159.,-+=e udUDgG$^kx"), maxLength: 4 });

  /** What a reader would say: a numeral, and then at most the unit. */
  function read(text, unit) {
    const [, numeral, rest] = /^([+-]?\d+(?:[.,]\d*)?(?:e[+-]?\d+)?)(.*)$/.exec(text);
    // A closing "=" asks for a cursor in the number.
    return ["", unit].includes(rest.trim()) || ["", unit].includes(rest.replace(/=$/, "").trim())
      ? Number(numeral.replace(",", ".")) + 0
      : undefined;
  }

  test("typed text, in any keymap and with any unit, gives what a reader would say, or a refusal", async () => {
    const endings = fc.oneof(noise, fc.constantFrom("", " "));
    const property = fc.asyncProperty(
      keymaps,
      units,
      starts,
      endings,
      fc.boolean(),
      async (keymap, unit, start, ending, withUnit) => {
        const text = start + ending + (withUnit ? unit : "");
        const answer = await enter(new Control({ min: -1000, max: 1000, step: 0.01, keymap, unit }), text);
        if (typeof answer !== "string") expect(first(answer)).toBe(read(text, unit));
        // Refusing everything would keep the promise too.
        else if (ending === " " && unit !== "=") expect.fail(`${text} is refused: ${answer}`);
      },
    );
    await fc.assert(property, fuzz(200));
  });
});

test("a NumberInput without digits takes back any number that it shows", async () => {
  const property = fc.asyncProperty(fc.double({ noNaN: true, noDefaultInfinity: true }), async (value) => {
    expect(await enter(new NumberInput(), new NumberInput().plainNumber(value), "paste")).toBe(value + 0);
  });
  await fc.assert(property, fuzz(60));
});
