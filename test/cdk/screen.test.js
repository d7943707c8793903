import { ask, Slider } from "detent";
import * as cdk from "detent/cdk";
import { describe, expect, test } from "vitest";
import { RESTORED, turns, XTERM } from "../support/emulator.js";
import { Bench, picture } from "./support.js";

const { KEY_ENTER, KEY_ESC, KEY_TAB, vLABEL, vSLIDER } = cdk;

describe("stacking", () => {
  test("raise, lower, unregister and register leave the others in order", () => {
    const bench = new Bench();
    const [a, b, c] = ["aaa", "bb", "c"].map((text) => bench.label(text));
    const after = (change) => {
      change();
      cdk.refreshCDKScreen(bench.screen);
      return bench.text();
    };
    expect(after(() => cdk.raiseCDKObject(vLABEL, a))).toBe("aaa");
    expect(after(() => cdk.lowerCDKObject(vLABEL, a))).toBe("cba");
    expect(after(() => cdk.unregisterCDKObject(vLABEL, b))).toBe("caa");
    expect(after(() => cdk.registerCDKObject(bench.screen, vLABEL, b))).toBe("bba");
    expect(after(() => cdk.destroyCDKLabel(b))).toBe("caa");
    cdk.eraseCDKLabel(c);
    expect(bench.text()).toBe(" aa");
    cdk.eraseCDKScreen(bench.screen);
    expect(bench.text()).toBe("");
  });

  test("two screens share a terminal", async () => {
    const bench = new Bench();
    bench.label("first");
    const second = cdk.initCDKScreen(bench.options);
    cdk.drawCDKLabel(cdk.newCDKLabel(second, 0, 1, ["second"], 1, false, false), false);
    expect(bench.text()).toBe("first\nsecond");
    cdk.destroyCDKScreenObjects(second);
    cdk.destroyCDKScreen(second);
    expect(bench.text()).toBe("first");
    expect(() => cdk.refreshCDKScreen(second)).toThrow("screen has been destroyed");
  });
});

describe("labels", () => {
  test("a new message is drawn, and the label grows for it", () => {
    const bench = new Bench();
    const label = bench.label("hi");
    cdk.setCDKLabel(label, ["</B>longer", "<R>b", "unused"], 2, true);
    expect(bench.text()).toBe(picture("┌──────┐", "│longer│", "│     b│", "└──────┘"));
    expect(cdk.getCDKLabelMessage(label)).toEqual(["</B>longer", "<R>b"]);
    expect(() => cdk.setCDKLabelMessage(label, ["a"], 2)).toThrow("messageLines must be at most 1, not 2");
  });

  test("waitCDKLabel waits for its key", async () => {
    const bench = new Bench();
    const label = bench.label("hi");
    await bench.press("a", KEY_ENTER, "b");
    expect([await cdk.waitCDKLabel(label, "\n"), await cdk.waitCDKLabel(label, 0)]).toEqual([10, 98]);
  });
});

describe("moving", () => {
  const placeOf = (bench) => {
    const y = bench.lines().findIndex((line) => line.includes("┌"));
    return [bench.lines()[y].indexOf("┌"), y];
  };

  test("a move stays on the screen, and leaves the other widgets there", () => {
    const bench = new Bench();
    bench.label("other");
    const slider = bench.slider();
    cdk.moveCDKSlider(slider, 500, cdk.CENTER, false, true);
    cdk.moveCDKSlider(slider, -2, 1, true, true);
    expect([placeOf(bench), bench.lines()[0]]).toEqual([[22, 5], "other"]);
  });

  test.each([
    ["336", [6, 4]],
    ["5", [12, 4]],
    ["rb", [24, 9]],
    ["t9", [3, 0]],
    [
      ["5", KEY_ESC, cdk.KEY_UP],
      [3, 1],
    ],
  ])("position with %j ends at %j", async (keys, place) => {
    const bench = new Bench();
    const done = cdk.positionCDKSlider(bench.slider({ x: 3, y: 2 }));
    await bench.press(...keys, KEY_ENTER);
    await done;
    expect(placeOf(bench)).toEqual(place);
  });
});

describe("traversal", () => {
  function threeSliders() {
    const bench = new Bench();
    bench.label("skipped");
    const sliders = [1, 4, 7].map((y) => bench.slider({ y }));
    return { bench, sliders, values: () => sliders.map(cdk.getCDKSliderValue) };
  }

  test.each([
    [cdk.KEY_F10, 1],
    [cdk.CTRL("X"), 0],
  ])("goes round the sliders, and the key %i ends it with %i", async (last, verdict) => {
    const { bench, values } = threeSliders();
    const result = cdk.traverseCDKScreen(bench.screen);
    await bench.press("u", KEY_ENTER, cdk.KEY_BTAB, "G", KEY_TAB, KEY_TAB, "d");
    expect(bench.cursor).toEqual([13, 5]);
    await bench.press(last);
    expect([await result, values()]).toEqual([verdict, [51, 49, 100]]);
  });

  test("the program can move the focus, reset the values and end it, while it waits", async () => {
    const { bench, sliders, values } = threeSliders();
    const result = cdk.traverseCDKScreen(bench.screen);
    await bench.press("G");
    cdk.resetCDKScreenOf(sliders[0]);
    expect(cdk.setCDKFocusPrevious(bench.screen)).toBe(sliders[2]);
    await bench.press("u");
    cdk.exitOKCDKScreen(bench.screen);
    expect([await result, values()]).toEqual([1, [50, 50, 51]]);
  });

  test("the focus functions give the widget, or null", async () => {
    const { bench, sliders } = threeSliders();
    const { screen } = bench;
    const moves = [cdk.setCDKFocusLast, cdk.setCDKFocusNext, cdk.setCDKFocusNext, cdk.setCDKFocusFirst];
    expect(moves.map((move) => sliders.indexOf(move(screen)))).toEqual([2, 0, 1, 0]);
    expect(cdk.setCDKFocusCurrent(screen, bench.label("no"))).toBe(null);
    await cdk.traverseCDKOnce(screen, sliders[0], KEY_TAB);
    cdk.destroyCDKSlider(sliders[1]);
    expect(cdk.getCDKFocusCurrent(screen)).toBe(sliders[2]);
    expect(await cdk.traverseCDKScreen(new Bench().screen)).toBe(0);
  });
});

describe("the terminal", () => {
  test("after a resize and back, down to one cell, the picture and the keys are the same", async () => {
    const bench = new Bench();
    const slider = bench.slider({ x: 20, y: cdk.CENTER, title: "Title", label: "Level", shadow: true });
    const result = cdk.activateCDKSlider(slider, null);
    await bench.press("u");
    const before = bench.text();
    await bench.resize(8, 3);
    expect(bench.text()).toBe(picture("┌──────┐", "│Lev51 │", "└──────┘"));
    await bench.resize(1, 1);
    await bench.press("u", "d");
    await bench.resize(40, 12);
    expect(bench.text()).toBe(before);
    await bench.press(KEY_ENTER);
    expect(await result).toBe(51);
  });

  test.each([
    ["the end of input", (bench) => bench.input.end("u")],
    ["Ctrl-C", (bench) => bench.send("\x03")],
    ["endCDK", () => cdk.endCDK()],
    ["destroyCDKScreen", (bench) => cdk.destroyCDKScreen(bench.screen)],
  ])("%s ends a pop-up and the slider under it with vERROR", async (_, cut) => {
    const bench = new Bench();
    const slider = bench.slider();
    cdk.bindCDKObject(vSLIDER, slider, "?", () => cdk.popupLabel(bench.screen, ["Help"], 1), null);
    const result = cdk.activateCDKSlider(slider, null);
    await bench.press("?");
    await cut(bench);
    expect([await result, slider.exitType]).toEqual([cdk.unknownInt, cdk.vERROR]);
    expect(bench.state).toEqual(RESTORED);
  });

  test("destroying an active slider ends its wait", async () => {
    const bench = new Bench();
    const slider = bench.slider();
    const result = cdk.activateCDKSlider(slider, null);
    await turns();
    cdk.destroyCDKSlider(slider);
    expect([await result, slider.exitType, bench.text()]).toEqual([cdk.unknownInt, cdk.vERROR, ""]);
  });

  test("a callback that throws rejects the call, with the terminal restored", async () => {
    const bench = new Bench();
    const slider = bench.slider();
    cdk.setCDKSliderPostProcess(slider, () => Promise.reject(new Error("it broke")), null);
    await bench.press("u");
    await expect(cdk.activateCDKSlider(slider, null)).rejects.toThrow("it broke");
    expect(bench.state).toEqual(RESTORED);
  });

  test("keys typed ahead are all used, in few frames, though the input has ended", async () => {
    const bench = new Bench();
    bench.input.end(`${"u".repeat(5000)}\rd\r`);
    const slider = bench.slider({ high: 9999 });
    expect([await cdk.activateCDKSlider(slider, null), await cdk.activateCDKSlider(slider, null)]).toEqual([
      5050, 5049,
    ]);
    expect(bench.writes.length).toBeLessThan(50);
  });

  test("keys left over at endCDK go to the next question", async () => {
    const bench = new Bench();
    bench.input.write("\r42\r");
    await cdk.activateCDKSlider(bench.slider(), null);
    cdk.endCDK();
    expect(await ask(new Slider(), bench.options)).toBe(42);
  });

  test("a key that a slider has left goes to the next dialog, and not to a later slider", async () => {
    const bench = new Bench();
    const slider = bench.slider();
    const first = cdk.activateCDKSlider(slider, null);
    await bench.press(KEY_ENTER, KEY_ENTER);
    expect(await first).toBe(50);
    const answer = ask(new Slider({ value: 7 }), bench.options);
    await bench.press("u", KEY_ENTER);
    expect([await answer, await cdk.activateCDKSlider(slider, null)]).toEqual([7, 51]);
  });

  test("a dialog that a binding opens gets the keys typed ahead, and the slider those after it", async () => {
    const bench = new Bench();
    const slider = bench.slider();
    const askValue = async () => cdk.setCDKSliderValue(slider, await ask(new Slider(), bench.options));
    cdk.bindCDKObject(vSLIDER, slider, "?", askValue, null);
    const result = cdk.activateCDKSlider(slider, null);
    bench.input.end("u?42\ru\r");
    expect(await result).toBe(43);
  });

  test("after endCDK, drawing takes the terminal again, and a new screen starts blank", () => {
    const bench = new Bench();
    bench.label("old text");
    cdk.endCDK();
    expect(bench.state).toEqual(RESTORED);
    bench.label("OLD");
    expect(bench.text()).toBe("OLD text");
    cdk.endCDK();
    bench.screen = cdk.initCDKScreen(bench.options);
    bench.label("new");
    expect(bench.text()).toBe("new");
  });

  test("endCDK leaves another terminal alone", async () => {
    const [mine, other] = [new Bench(), new Bench()];
    const waiting = cdk.activateCDKSlider(other.slider(), null);
    await cdk.activateCDKSlider(mine.slider(), [KEY_ENTER]);
    cdk.endCDK();
    await other.press("u", KEY_ENTER);
    expect([mine.state, await waiting]).toEqual([RESTORED, 51]);
  });
});

describe.each([{ TERM: "dumb" }, { ...XTERM, ACCESSIBLE: "1" }])("plain mode, with %j", (env) => {
  test("prints labels and asks for values, with no escape codes", async () => {
    const bench = new Bench({ env, columns: 80 });
    bench.label("</B>Mixer");
    const slider = bench.slider({ kind: "FSlider", title: "<C>Gain" });
    bench.input.write("900\r2.5\r\r");
    expect([await cdk.activateCDKFSlider(slider, null), slider.exitType]).toEqual([2.5, cdk.vNORMAL]);
    await cdk.popupLabel(bench.screen, ["Saved"], 1);
    expect(bench.text()).toMatch(
      /^Mixer\nGain.*0\.0 to 100\.0.*900\nOut of range.*\n.*2\.5\nSaved\nPress Enter[^\n]*$/,
    );
    expect(bench.bytes).not.toContain("\x1b");
  });

  test("prompts are in the screen's texts", async () => {
    const bench = new Bench({ env });
    const texts = { ok: "Gut", plainContinue: "Weiter", plainOnlyButton: (label) => label, numberPlainName: "Wert" };
    bench.screen = cdk.initCDKScreen({ ...bench.options, texts });
    bench.input.write("\r\r");
    await cdk.activateCDKSlider(bench.slider(), null);
    await cdk.popupLabel(bench.screen, ["Fertig"], 1);
    expect(bench.text()).toMatch(/^Wert.*\nFertig\n(?:Gut|Weiter)/);
  });

  test("a traversal asks for each value once", async () => {
    const bench = new Bench({ env });
    const sliders = [bench.slider(), bench.slider()];
    bench.input.write("1\r2\r");
    expect([await cdk.traverseCDKScreen(bench.screen), sliders.map(cdk.getCDKSliderValue)]).toEqual([1, [1, 2]]);
  });
});
