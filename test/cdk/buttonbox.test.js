import * as cdk from "detent/cdk";
import { describe, expect, test } from "vitest";
import { XTERM } from "../support/emulator.js";
import { Bench, picture } from "./support.js";

const { KEY_DOWN, KEY_ENTER, KEY_ESC, KEY_LEFT, KEY_RIGHT, KEY_TAB, KEY_UP } = cdk;

function highlighted(bench, y) {
  return [...bench.lines()[y]].filter((_, x) => bench.cell(x, y).isInverse()).join("");
}

function drawn(bench, options) {
  const buttons = bench.buttonbox(options);
  cdk.drawCDKButtonbox(buttons, true);
  return buttons;
}

/** A slider that passes Tab on to the buttons on its lower edge. */
function sliderOverButtons(bench) {
  const slider = bench.slider({ x: cdk.CENTER, width: 19 });
  const [x, y] = [cdk.getbegx(slider.win), cdk.getbegy(slider.win) + slider.boxHeight - 1];
  const buttons = drawn(bench, { x, y, width: slider.boxWidth - 1 });
  const passOn = (_type, _slider, target, key) => {
    cdk.injectCDKButtonbox(target, key);
    return true;
  };
  for (const key of [KEY_TAB, cdk.CDK_PREV]) cdk.bindCDKObject(cdk.vSLIDER, slider, key, passOn, buttons);
  return { slider, buttons };
}

describe("keys", () => {
  test.each([
    [[], 0],
    [[KEY_RIGHT], 2],
    [[KEY_TAB, " ", KEY_RIGHT], 0],
    [[KEY_LEFT], 4],
    [[KEY_DOWN, KEY_RIGHT, KEY_RIGHT], 0],
    [[KEY_UP, KEY_UP, cdk.KEY_BTAB], 1],
    [["x", cdk.CDK_NEXT, cdk.CDK_REFRESH], 2],
  ])("%j in two rows of five buttons choose %i, typed or scripted", async (keys, button) => {
    const bench = new Bench();
    const [typed, scripted] = [0, 1].map(() => bench.buttonbox({ rows: 2, buttons: [..."abcde"] }));
    const result = cdk.activateCDKButtonbox(typed, null);
    await bench.press(...keys, KEY_ENTER);
    expect([await result, typed.exitType]).toEqual([button, cdk.vNORMAL]);
    expect(await cdk.activateCDKButtonbox(scripted, [...keys, KEY_ENTER])).toBe(button);
  });

  test("Escape gives no button, and a pre-process can swallow a key", () => {
    const buttons = new Bench().buttonbox();
    cdk.setCDKButtonboxPreProcess(buttons, (type, _self, banned, key) => type === cdk.vBUTTONBOX && key !== banned, 32);
    for (const key of [" ", KEY_TAB]) cdk.injectCDKButtonbox(buttons, key);
    expect(cdk.injectCDKButtonbox(buttons, KEY_ESC)).toBe(-1);
    expect([buttons.exitType, buttons.currentButton]).toEqual([cdk.vESCAPE_HIT, 1]);
  });

  test("a traversal visits it, and a reset brings its button back", async () => {
    const bench = new Bench();
    const [slider, buttons] = [bench.slider(), bench.buttonbox({ y: 3 })];
    const result = cdk.traverseCDKScreen(bench.screen);
    await bench.press(KEY_TAB, KEY_LEFT);
    expect(highlighted(bench, 4)).toBe("Help");
    cdk.resetCDKScreen(bench.screen);
    await bench.press(KEY_RIGHT, KEY_TAB, KEY_UP, cdk.KEY_F10);
    expect([await result, buttons.currentButton, cdk.getCDKSliderValue(slider)]).toEqual([1, 1, 51]);
  });
});

describe("layout", () => {
  test("the box grows for a title and buttons that need more than its size", () => {
    const bench = new Bench();
    drawn(bench, { width: 2, title: "Save?", rows: 2 });
    expect(bench.text()).toBe(picture("┌───────┐", "│Save?  │", "│OK Help│", "│No     │", "└───────┘"));
  });

  test("on a small screen, the buttons scroll to the current one", async () => {
    const bench = new Bench({ columns: 9, rows: 3 });
    const buttons = drawn(bench, { rows: 2, buttons: ["First", "Second", "Third", "Fourth"] });
    cdk.injectCDKButtonbox(buttons, KEY_UP);
    expect(bench.text()).toBe(picture("┌───────┐", "│ Fourth│", "└───────┘"));
    await bench.resize(1, 1);
    await bench.resize(40, 12);
    expect(bench.text()).toMatch(/First +Third[\s\S]*Second +Fourth/);
  });

  test("a highlight of colour alone shows without colours", () => {
    const bench = new Bench({ env: { ...XTERM, NO_COLOR: "1" } });
    drawn(bench, { highlight: cdk.COLOR_PAIR(5) });
    expect(highlighted(bench, 1)).toBe("OK");
  });

  test("it is null with no buttons or no room, and a wrong argument is named", () => {
    const bench = new Bench({ rows: 3 });
    expect([bench.buttonbox({ buttons: [] }), bench.buttonbox({ title: "Title" })]).toEqual([null, null]);
    expect(() => bench.buttonbox({ rows: 0, cols: 1 })).toThrow("rows must be at least 1, not 0");
    expect(() => bench.buttonbox({ buttons: ["OK", 5] })).toThrow("buttons[1] must be a string or null, not 5");
    expect(() => cdk.drawCDKButtonboxButtons(bench.slider())).toThrow("must be a CDKBUTTONBOX, not a CDKSLIDER");
  });
});

describe("under a slider", () => {
  test("one shadow lies under both, and they stay together through a resize", async () => {
    const bench = new Bench({ columns: 28 });
    const { slider, buttons } = sliderOverButtons(bench);
    slider.shadowWin = cdk.newwin(5, slider.boxWidth, 1, cdk.getbegx(slider.win) + 1);
    const result = cdk.activateCDKSlider(slider, null);
    await bench.press(KEY_TAB, KEY_UP);
    await bench.resize(60, 12);
    expect(bench.text()).toBe(
      picture(
        "  ┌──────────────────────┐",
        "  │#########         51  │┐",
        "  └──────────────────────┘│",
        "  │ OK     No     Help   ││",
        "  └──────────────────────┘│",
        "   └──────────────────────┘",
      ),
    );
    expect([highlighted(bench, 3), bench.cursor[1]]).toEqual(["No", 1]);
    await bench.press(KEY_ENTER);
    expect([await result, buttons.currentButton]).toEqual([51, 1]);
  });

  test("plain mode asks for the button after the value", async () => {
    const bench = new Bench({ env: { TERM: "dumb" } });
    const { slider, buttons } = sliderOverButtons(bench);
    bench.input.write("7\r3\r");
    expect([await cdk.activateCDKSlider(slider, null), buttons.currentButton]).toEqual([7, 2]);
  });
});

test("plain mode lists the buttons, with the current one as the default", async () => {
  const bench = new Bench({ env: { TERM: "dumb" } });
  const buttons = bench.buttonbox({ title: "</B>Save?" });
  cdk.setCDKButtonboxCurrentButton(buttons, 1);
  bench.input.write("\rhelp\r");
  expect([await cdk.activateCDKButtonbox(buttons, null), await cdk.activateCDKButtonbox(buttons, null)]).toEqual([
    1, 2,
  ]);
  expect(bench.text()).toMatch(/^Save\?\n.*OK\n.*No\n.*Help\nChoose 1 to 3 \[2\]/);
});
