import { Dialog, List, ProgressBar, RangeSlider, Slider } from "detent";
import { describe, expect, test } from "vitest";
import { barOf, inside, play } from "../../support/fields.js";

const barText = async (field, keys) => inside(await play(field, keys))[0].split(" ")[0];
const styleOf = (ui, text) => ui.styleAt(ui.find(text).x, ui.find(text).y);

describe("origin", () => {
  const pan = (options) => new Slider({ min: -24, max: 24, origin: 0, width: 6, ...options });

  test.each([
    [{ value: 24 }, "░░░███"],
    [{ value: 12 }, "░░░█▌░"],
    [{ value: 0 }, "░░░▏░░"],
    [{ value: 1 }, "░░░▎░░"],
    [{ value: -8 }, "░░█░░░"],
    [{ value: -24 }, "███░░░"],
    [{ value: 8, origin: 24 }, "░░░░██"],
    [{ value: 8, origin: -99 }, "████░░"],
    [{ value: -16, fill: "#" }, "░##░░░"],
  ])("%j fills %s", async (options, text) => {
    expect(await barText(pan(options))).toBe(text);
  });

  test("a cell that is filled from its far side is drawn in reverse", async () => {
    const ui = await play(pan({ value: -10 }));
    expect(barOf(ui).text).toBe("░▊█░░░");
    expect(styleOf(ui, "▊")).toEqual({ fg: styleOf(ui, "█").fg, bg: styleOf(ui, "░").bg, reverse: true });
  });

  test("a fader fills down from it", async () => {
    const ui = await play(pan({ orientation: "vertical", width: 1, height: 4, value: -12 }));
    expect(ui.text().match(/[░█]/g).join("")).toBe("░░█░");
  });

  test("it draws the mouse in, and can be set", async () => {
    const slider = pan({ value: 24, width: 20 });
    const ui = await play(slider);
    await ui.click(barOf(ui).x + 10, barOf(ui).y);
    expect(slider.value).toBe(0);
    slider.origin = undefined;
    expect(barOf(ui).text).toBe("██████████░░░░░░░░░░");
    expect(() => pan({ origin: "0" })).toThrow(/origin.*"0"/);
  });
});

describe("the line", () => {
  const line = { look: "line", max: 10, width: 11 };

  test.each([
    [{ value: 0 }, "●──────────"],
    [{ value: 4, marks: [2, 8] }, "━━┿━●───┼──"],
    [{ value: 2, origin: 5 }, "──●━━┿─────"],
    [{ value: 4, fill: "=" }, "====●──────"],
  ])("%j is %s", async (options, text) => {
    expect(await barText(new Slider({ ...line, ...options }))).toBe(text);
  });

  test("a range's thumb that moves is solid", async () => {
    expect(await barText(new RangeSlider({ ...line, value: [2, 7] }), "tab")).toBe("──○━━━━●───");
  });

  test("a fader's line is one cell thick, and takes the mouse", async () => {
    const slider = new Slider({ look: "line", orientation: "vertical", max: 4, height: 5, value: 2 });
    const ui = await play(slider);
    const { x, y } = ui.find("●");
    await ui.click(x, y - 1);
    expect(
      inside(ui)
        .slice(1)
        .map((row) => row.trim()[0])
        .join(""),
    ).toBe("│●┃┃┃");
  });

  test("another look is an error", () => {
    expect(() => new Slider({ look: "dots" })).toThrow(/look.*"dots"/);
  });
});

describe("marks", () => {
  test("their labels never run together", async () => {
    for (let width = 5; width < 60; width++) {
      const ui = await play(new Slider({ min: 20, max: 600, scale: "log", marks: [55, 220, 440], width }));
      expect(inside(ui)[1]).not.toMatch(/\d \d/);
    }
  });

  test("in blocks, their cells have another colour", async () => {
    const ui = await play(new Slider({ max: 10, width: 11, value: 5, marks: [2, 8] }));
    const { x, y } = barOf(ui);
    for (const cell of [2, 8]) expect(ui.styleAt(x + cell, y)).not.toEqual(ui.styleAt(x + cell + 1, y));
  });
});

describe("hints and scales", () => {
  test.each([
    [{}, {}],
    [{ env: { COLORFGBG: "15;0" } }, { fg: 248 }],
    [{ env: { COLORFGBG: "0;15" } }, { fg: 242 }],
    [{ theme: { muted: { fg: "red" } } }, { fg: "red" }],
    [{ theme: { hint: { fg: "red" } } }, { fg: "red" }],
    [{ theme: "mono" }, { dim: true }],
  ])("with %j are %j", async (options, style) => {
    for (const orientation of ["horizontal", "vertical"]) {
      const ui = await play(new Slider({ orientation }), "", options);
      expect([styleOf(ui, "enter"), styleOf(ui, "100")]).toEqual([style, style]);
    }
  });
});

describe("the track", () => {
  const slider = () => new Slider({ value: 41, width: 10 });
  const trackOf = async (options, widget = slider()) => styleOf(await play(widget, "", options), "░");
  const LIGHT = { COLORFGBG: "0;15" };

  test("is solid in every bar, and runs behind a part of a cell", async () => {
    const track = await trackOf();
    expect(track).toEqual({ fg: track.bg, bg: expect.any(Number) });
    expect(styleOf(await play(slider()), "▏").bg).toBe(track.bg);
    const others = [
      new RangeSlider({ value: [20, 30] }),
      new Slider({ orientation: "vertical" }),
      new Slider({ disabled: true }),
      new ProgressBar(),
      new List({ options: [..."abcdefghij"], height: 4 }),
    ];
    for (const other of others) expect(await trackOf({}, other)).toEqual(track);
  });

  test("suits the background that COLORFGBG names", async () => {
    const values = ["15;0", "7;default;8", "default;default", "0;231", "0;7", "0;15"];
    const shades = await Promise.all(values.map(async (COLORFGBG) => (await trackOf({ env: { COLORFGBG } })).bg));
    expect(shades).toEqual([238, 238, 243, 243, 252, 252]);
  });

  test("with sixteen colours, the fill is a blue that reads on white", async () => {
    const fillOn = async (env) => styleOf(await play(slider(), "", { env: { TERM: "xterm", ...env } }), "█").fg;
    expect([await fillOn(LIGHT), await fillOn({})]).toEqual(["blue", "brightBlue"]);
  });

  test.each([
    ["default", { fg: 252, bg: 252 }],
    [{ accent: { fg: "red" } }, { fg: 252, bg: 252 }],
    [{ surface: { bg: "black" } }, { fg: 243, bg: 243 }],
    [{ track: { fg: "red" } }, { fg: "red" }],
    [{ solidTrack: { bg: "red" } }, { fg: "red", bg: "red" }],
    ["midnight", { fg: "black", bg: "black" }],
    ["mono", { dim: true }],
  ])("on a light terminal, with the theme %j of a screen or a dialog, is %j", async (theme, style) => {
    expect(await trackOf({ env: LIGHT, theme })).toEqual(style);
    expect(await trackOf({ env: LIGHT }, new Dialog({ body: slider(), theme }))).toEqual(style);
  });
});
