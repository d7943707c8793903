import * as cdk from "detent/cdk";
import { describe, expect, test } from "vitest";
import { api, Bench, picture } from "./support.js";

const drawn = (settings, benchSettings) => {
  const bench = new Bench(benchSettings);
  const slider = bench.slider(settings);
  cdk.refreshCDKScreen(bench.screen);
  return { bench, slider };
};

test("the three kinds have the manuals' 83 functions", () => {
  expect(Object.keys(cdk).filter((name) => /CDK[UF]?Slider/.test(name))).toHaveLength(83);
});

describe("layout", () => {
  test("a wide title centres the row, and the shadow lies one cell right and down", () => {
    const { bench } = drawn({
      x: cdk.CENTER,
      y: 1,
      title: "A title wider than the row\r<R>b",
      label: "L:",
      shadow: true,
    });
    expect(bench.text()).toBe(
      picture(
        "",
        "      ┌──────────────────────────┐",
        "      │A title wider than the row│┐",
        "      │                         b││",
        "      │     L:#####     50       ││",
        "      └──────────────────────────┘│",
        "       └──────────────────────────┘",
      ),
    );
  });

  test.each([0, -2, cdk.FULL])("a field width of %i fills the screen, and the title is placed in that box", (width) => {
    const { bench } = drawn({ width, title: "<C>ab", value: 100 }, { columns: 16 });
    expect(bench.lines().slice(1, 3)).toEqual(["│      ab      │", "│###########100│"]);
  });

  test.each([
    ["too many title lines", { title: "\n".repeat(9) }],
    ["too long a label", { label: "x".repeat(36) }],
  ])("with %s there is no room", (_, settings) => {
    const bench = new Bench();
    expect(bench.slider(settings)).toBe(null);
    expect(bench.screen.objectCount).toBe(0);
  });

  test("a later range or box that does not fit lays it out again, and one that fits does not", () => {
    const { bench, slider } = drawn({ box: false, x: cdk.RIGHT }, { columns: 20 });
    cdk.setCDKSlider(slider, 0, 10_000, 10_000, true);
    cdk.drawCDKSlider(slider, true);
    expect(bench.text()).toBe(picture("  ┌────────────────┐", "  │##########10000 │", "  └────────────────┘"));
    cdk.setCDKSlider(slider, 0, 10, 5, false);
    cdk.drawCDKSlider(slider, false);
    expect(bench.text()).toBe(picture("", "   #####     5"));
  });

  test("the box takes characters and attributes, over a background", () => {
    const { bench, slider } = drawn({ width: 3 });
    cdk.setCDKSliderULChar(slider, cdk.ACS_DIAMOND);
    cdk.setCDKSliderHorizontalChar(slider, "═");
    cdk.setCDKSliderVerticalChar(slider, 0);
    cdk.setCDKSliderBoxAttribute(slider, cdk.COLOR_PAIR(16));
    cdk.setCDKSliderBackgroundColor(slider, "</5>");
    cdk.drawCDKSlider(slider, true);
    expect(bench.text()).toBe(picture("◆══════┐", " # 50", "└══════┘"));
    expect([bench.cell(0, 0).getBgColor(), bench.cell(2, 1).getBgColor()]).toEqual([0, 4]);
  });
});

describe("numbers", () => {
  test("bounds are swapped, and the value is kept within them", () => {
    const slider = new Bench().slider({ value: 500, low: 9, high: 3 });
    const read = [cdk.getCDKSliderLowValue, cdk.getCDKSliderHighValue, cdk.getCDKSliderValue];
    expect(read.map((get) => get(slider))).toEqual([3, 9, 9]);
    cdk.setCDKSliderLowHigh(slider, 30, 20);
    expect(read.map((get) => get(slider))).toEqual([20, 30, 20]);
  });

  test("an unsigned slider steps down to 0", async () => {
    const slider = new Bench().slider({ kind: "USlider", value: 3, step: 5 });
    expect(await cdk.activateCDKUSlider(slider, ["d", cdk.KEY_RETURN])).toBe(0);
  });

  test("steps of 0.1 are exact", async () => {
    const slider = new Bench().slider({ kind: "FSlider", value: 0, low: -1, high: 1, step: 0.1 });
    expect(await cdk.activateCDKFSlider(slider, [..."uuuuuuu\n"])).toBe(0.7);
    expect(await cdk.activateCDKFSlider(slider, [..."ddddddd\n"])).toBe(0);
  });

  test.each([
    [{ low: -(2 ** 31), high: 2 ** 31 - 1, value: 0 }, /│##### {5}0 /],
    [{ low: -Number.MAX_SAFE_INTEGER, high: Number.MAX_SAFE_INTEGER, value: 0 }, /│##### {5}0 /],
    [{ low: 7, high: 7 }, /│ {10}7 /],
    [{ kind: "FSlider", low: 0.1, high: 1.1, value: 0.3 }, /│## {8}0\.3/],
    [{ kind: "FSlider", value: 18.5, digits: 0 }, / 18 /],
    [{ kind: "FSlider", value: -0.01, low: -1 }, / 0\.0 /],
  ])("%j is drawn as %s", (settings, row) => {
    expect(drawn(settings).bench.text()).toMatch(row);
  });

  test("digits change what is shown, not the value", () => {
    const { bench, slider } = drawn({ kind: "FSlider", value: 0.125 });
    cdk.setCDKFSliderDigits(slider, 4);
    cdk.drawCDKFSlider(slider, true);
    expect([cdk.getCDKFSliderDigits(slider), cdk.getCDKFSliderValue(slider)]).toEqual([4, 0.125]);
    expect(bench.text()).toContain("0.1250");
  });
});

describe("a wrong argument is named", () => {
  test.each([
    [{ value: Number.NaN }, "currentValue must be a whole number, not NaN"],
    [{ high: 1.5 }, "highValue must be a whole number, not 1.5"],
    [{ kind: "USlider", low: -1 }, "lowValue must be at least 0, not -1"],
    [{ kind: "FSlider", high: Number.POSITIVE_INFINITY }, "highValue must be a finite number, not Infinity"],
    [{ kind: "FSlider", digits: -1 }, "digits must be a whole number from 0"],
    [{ step: 0 }, "increment must be above 0, not 0"],
    [{ fast: -5 }, "fastIncrement must be above 0, not -5"],
    [{ x: "left" }, 'xpos must be a whole number, not "left"'],
    [{ filler: "##" }, "fillerCharacter must be a chtype"],
    [{ title: 5 }, "title must be a string or null, not 5"],
    [{ shadow: "no" }, 'shadow must be TRUE or FALSE, not "no"'],
  ])("%j", (settings, message) => {
    expect(() => new Bench().slider(settings)).toThrow(message);
  });

  test("and changes nothing", () => {
    const slider = new Bench().slider();
    expect(() => cdk.setCDKSlider(slider, 0, 10, 0.5, true)).toThrow("currentValue");
    expect([cdk.getCDKSliderValue(slider), cdk.getCDKSliderHighValue(slider)]).toEqual([50, 100]);
  });

  test("a widget that is null, of another kind or destroyed", async () => {
    const slider = new Bench().slider();
    expect(() => cdk.drawCDKSlider(null, true)).toThrow("slider must be a CDKSLIDER, not null");
    expect(() => cdk.getCDKFSliderValue(slider)).toThrow("slider must be a CDKFSLIDER, not a CDKSLIDER");
    expect(() => cdk.raiseCDKObject(99, slider)).toThrow("cdkType must be");
    cdk.destroyCDKSlider(slider);
    for (const name of Object.keys(api).filter((key) => /^(?!new).*CDKSlider/.test(key))) {
      await expect(async () => api[name](slider, 1, 1, 1, 1), name).rejects.toThrow("has been destroyed");
    }
  });
});
