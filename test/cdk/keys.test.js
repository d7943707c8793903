import * as cdk from "detent/cdk";
import { describe, expect, test } from "vitest";
import { Bench } from "./support.js";

const { CTRL, KEY_BACKSPACE, KEY_DC, KEY_DOWN, KEY_ENTER, KEY_ESC, KEY_LEFT, KEY_RIGHT, KEY_UP, vSLIDER } = cdk;

/** The value after some keys, which must be the same whether they are typed or injected. */
async function valueAfter(keys, { keymap, ...settings } = {}) {
  const bench = new Bench({ keymap });
  const injected = bench.slider({ low: -200, high: 500, ...settings });
  for (const key of keys) cdk.injectCDKSlider(injected, key);
  const typed = cdk.activateCDKSlider(bench.slider({ low: -200, high: 500, ...settings }), null);
  await bench.press(...keys, KEY_ENTER);
  expect(await typed).toBe(cdk.getCDKSliderValue(injected));
  return typed;
}

test.each([
  [[KEY_UP, "u", "+"], 51, 51],
  [[KEY_DOWN, "d", "-"], 49, 49],
  [[KEY_RIGHT], 51, 50],
  [[KEY_LEFT], 49, 50],
  [[cdk.KEY_PPAGE, "U", CTRL("B")], 40, 60],
  [[cdk.KEY_NPAGE, "D", CTRL("F")], 60, 40],
  [[cdk.KEY_HOME, "g", "0", CTRL("A")], -200, -200],
  [[cdk.KEY_END, "G", "$", CTRL("E")], 500, 500],
  [["^"], 50, -200],
  [["7", "x", "ă", CTRL("R"), CTRL("L")], 50, 50],
])("each of %j gives %i, and %i with the keys of libcdk", async (keys, byManual, byLibrary) => {
  for (const key of keys) {
    expect(await valueAfter([key])).toBe(byManual);
    expect(await valueAfter([key], { keymap: "libcdk" })).toBe(byLibrary);
  }
});

test("a keymap of changes applies", async () => {
  expect(await valueAfter(["k", "u"], { keymap: { k: "increaseFast", u: null } })).toBe(60);
});

describe("editing", () => {
  test.each([
    ["replaces a digit", ["=", "7"], 57],
    ["begins with Backspace too", [KEY_BACKSPACE, KEY_LEFT, "7"], 70],
    ["adds a digit", ["=", KEY_LEFT, KEY_LEFT, KEY_LEFT, "3"], 350],
    ["adds a sign, and a digit after it", ["=", KEY_LEFT, KEY_LEFT, "-", KEY_LEFT, "1"], -150],
    ["refuses what is out of range, or no number", ["=", KEY_LEFT, KEY_LEFT, "9", "x", "d"], 50],
    ["deletes", ["=", KEY_DC], 5],
    ["erases", ["=", "7", KEY_BACKSPACE], 7],
    ["leaves Up its job", ["=", KEY_UP], 51],
    ["ends past the last digit", ["=", KEY_RIGHT, KEY_RIGHT], 51],
  ])("%s", async (_, keys, value) => {
    expect(await valueAfter(keys)).toBe(value);
  });

  test("begins with Left in libcdk, and shows the cursor", async () => {
    const bench = new Bench({ keymap: "libcdk" });
    const result = cdk.activateCDKFSlider(bench.slider({ kind: "FSlider" }), null);
    await bench.press(KEY_LEFT, "3");
    expect(bench.cursor).toEqual([14, 1]);
    await bench.press(KEY_ENTER);
    expect(await result).toBe(50.3);
  });
});

test.each([
  [[KEY_ENTER], 50, cdk.vNORMAL],
  [[cdk.KEY_RETURN, KEY_UP], 50, cdk.vNORMAL],
  [["\t"], 50, cdk.vNORMAL],
  [[KEY_ESC], cdk.unknownInt, cdk.vESCAPE_HIT],
  [[KEY_UP, 0, KEY_ENTER], cdk.unknownInt, cdk.vEARLY_EXIT],
])("the actions %j give %i and the exitType %i", async (actions, result, exitType) => {
  const slider = new Bench().slider();
  expect(slider.exitType).toBe(cdk.vNEVER_ACTIVATED);
  expect([await cdk.activateCDKSlider(slider, actions), slider.exitType]).toEqual([result, exitType]);
});

test("a paste, a click and a late reply are no keys", async () => {
  const bench = new Bench();
  const result = cdk.activateCDKSlider(bench.slider(), null);
  await bench.send("\x1b[200~G\rG\x1b[201~", "\x1b[<0;3;2M", "\x1b[?62;4c", "\x1b[", "A", "\r");
  expect(await result).toBe(51);
});

describe("callbacks", () => {
  test("run once for each key, in order, with their data", () => {
    const slider = new Bench().slider();
    const log = [];
    const note = (type, object, [name, result], key) => {
      log.push(`${name} ${key} ${cdk.getCDKSliderValue(object)}`);
      expect(type).toBe(vSLIDER);
      return result;
    };
    cdk.setCDKSliderPreProcess(slider, note, ["pre", 1]);
    cdk.setCDKSliderPostProcess(slider, note, ["post", 0]);
    cdk.bindCDKObject(vSLIDER, slider, "+", note, ["bound", 0]);
    cdk.bindCDKObject(vSLIDER, slider, KEY_UP, note, ["bound", 1]);
    for (const key of "+u\n") cdk.injectCDKSlider(slider, key);
    expect(log).toEqual(["pre 43 50", "bound 43 50", "post 43 51", "pre 259 51", "bound 259 51", "pre 343 51"]);
  });

  test("a pre-process swallows a key until it is removed", () => {
    const slider = new Bench().slider();
    cdk.setCDKSliderPreProcess(slider, () => 0, null);
    expect(cdk.injectCDKSlider(slider, KEY_ENTER)).toBe(cdk.unknownInt);
    cdk.setCDKSliderPreProcess(slider, null, null);
    expect(cdk.injectCDKSlider(slider, KEY_ENTER)).toBe(50);
  });

  test("bindings can be checked, run and removed", () => {
    const slider = new Bench().slider();
    const bound = () => [..."ab"].map((key) => cdk.isCDKObjectBind(vSLIDER, slider, key));
    for (const key of "ab") cdk.bindCDKObject(vSLIDER, slider, key, (_type, _object, data) => data, 7);
    expect([..."az"].map((key) => cdk.checkCDKObjectBind(vSLIDER, slider, key))).toEqual([7, 0]);
    cdk.unbindCDKObject(vSLIDER, slider, 97);
    expect(bound()).toEqual([false, true]);
    cdk.cleanCDKObjectBindings(vSLIDER, slider);
    expect(bound()).toEqual([false, false]);
  });

  test("getchCDKObject reads keys as the widget does", async () => {
    const bench = new Bench();
    const slider = bench.slider();
    cdk.bindCDKObject(vSLIDER, slider, "k", cdk.getcCDKBind, KEY_UP);
    await bench.press("k", "é", "\r");
    const read = async (functionKey = {}) => [await cdk.getchCDKObject(slider, functionKey), functionKey.value];
    expect([await read(), await read(), await read()]).toEqual([
      [KEY_UP, true],
      [0xe9, false],
      [KEY_ENTER, true],
    ]);
  });

  test("a binding ends the widget through earlyExit", async () => {
    const slider = new Bench().slider();
    cdk.bindCDKObject(vSLIDER, slider, "q", () => (slider.earlyExit = cdk.vESCAPE_HIT), null);
    await cdk.activateCDKSlider(slider, [..."qu"]);
    expect([slider.exitType, cdk.getCDKSliderValue(slider)]).toEqual([cdk.vESCAPE_HIT, 50]);
  });

  test("an async binding pops up a label, and keys typed meanwhile keep their order", async () => {
    const bench = new Bench();
    const slider = bench.slider();
    cdk.bindCDKObject(vSLIDER, slider, "?", () => cdk.popupLabel(bench.screen, ["Help"], 1), null);
    const result = cdk.activateCDKSlider(slider, null);
    await bench.press("?");
    expect(bench.text()).toContain("│Help│");
    await bench.press("G", "u", "?", "G", "u");
    expect(bench.text()).not.toContain("Help");
    await bench.press(KEY_ENTER);
    expect(await result).toBe(52);
  });

  test("with an async callback, inject can be awaited", async () => {
    const slider = new Bench().slider();
    cdk.setCDKSliderPreProcess(slider, async () => 1, null);
    expect(await cdk.injectCDKSlider(slider, KEY_ENTER)).toBe(50);
  });
});

describe("a paste", () => {
  const paste = (text) => `\x1b[200~${text}\x1b[201~`;

  test.each([
    ["100", 100],
    [" 7\r", 7],
    ["101", 50],
    ["1.5", 50],
    ["good\rday", 50],
  ])("of %j leaves the slider open, at %i", async (text, value) => {
    const bench = new Bench();
    const answer = cdk.activateCDKSlider(bench.slider(), null);
    await bench.press(paste(text), KEY_DOWN, KEY_ENTER);
    expect(await answer).toBe(value - 1);
  });

  test("is one key to the callbacks, in its turn, and the pre-process can swallow it", async () => {
    const bench = new Bench();
    const slider = bench.slider();
    const seen = [];
    cdk.setCDKSliderPreProcess(slider, (_type, _slider, _data, key) => seen.push(key) !== 3, null);
    const answer = cdk.activateCDKSlider(slider, null);
    await bench.press(KEY_UP, paste("20"), paste("30"), CTRL("V"), KEY_UP, KEY_ENTER);
    expect(await answer).toBe(21);
    expect(seen).toEqual([KEY_UP, cdk.CDK_PASTE, cdk.CDK_PASTE, cdk.CDK_PASTE, KEY_UP, KEY_ENTER]);
  });
});

test.each([cdk.NULL, 0])("%j for the actions asks the person", async (actions) => {
  const bench = new Bench();
  const answer = cdk.activateCDKSlider(bench.slider(), actions);
  await bench.press(KEY_UP, KEY_ENTER);
  expect(await answer).toBe(51);
});
