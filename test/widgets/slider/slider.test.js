import { Dialog, Form, row, Slider, TextInput } from "detent";
import { describe, expect, test } from "vitest";
import { barOf, converse, inside, play, valueAfter } from "../../support/fields.js";

describe("defaults", () => {
  test.each([
    [{}, { min: 0, max: 100, value: 0, step: 1, fastStep: 10, digits: 0 }],
    [
      { min: 5, max: 12 },
      { value: 5, step: 1, fastStep: 1 },
    ],
    [{ max: 1 }, { step: 0.01, fastStep: 0.1, digits: 2 }],
    [
      { min: 0.5, max: 10.5 },
      { step: 0.1, fastStep: 1, digits: 1 },
    ],
    [
      { min: -12, max: 12, step: 0.1 },
      { fastStep: 2.4, digits: 1 },
    ],
    [{ step: 3 }, { fastStep: 9 }],
    [
      { max: 1, step: 0.1 * 3 },
      { step: 0.3, digits: 1 },
    ],
    [{ max: 2 ** 32 - 1, value: 2 ** 40 }, { value: 4294967295 }],
    [{ max: 1, step: 0.1, value: 0.25 }, { value: 0.3 }],
  ])("%o", (options, expected) => {
    const slider = new Slider(options);
    for (const name in expected) expect(slider[name], name).toBe(expected[name]);
  });

  test("plainNumber has the digits that are shown", () => {
    expect(new Slider({ step: 0.1, unit: "dB", format: () => "x" }).plainNumber(0)).toBe("0.0");
    expect(new Slider({ min: -1, max: 1 }).plainNumber(-0.5)).toBe("-0.5");
  });

  test.each([
    [{ width: 1.5 }, /width.*1\.5/],
    [{ height: "x" }, /height.*"x"/],
    [{ fill: "" }, /fill/],
    [{ keymap: "vi" }, /keymap.*"vi"/],
    [{ orientation: "up" }, /orientation.*"up"/],
    [{ marks: [null] }, /marks.*null/],
    [{ marks: 5 }, /marks.*5/],
  ])("%o is an error", (options, message) => {
    expect(() => new Slider(options)).toThrow(message);
  });
});

describe("its picture", () => {
  test("alone", async () => {
    const ui = await play(new Slider({ title: "Volume", value: 41, unit: "%" }), "", { columns: 52, rows: 4 });
    expect(ui.text()).toBe(
      [
        "╭─ Volume ─────────────────────────────────────────╮",
        "│ █████████████████▎░░░░░░░░░░░░░░░░░░░░░░░░  41 % │",
        "│ 0                                      100       │",
        "╰─ ←→ adjust · 0-9 type · enter accept · esc ──────╯",
      ].join("\n"),
    );
  });

  test("the bar moves in eighths", async () => {
    const ui = await play(new Slider({ max: 16, width: 2 }));
    const seen = [];
    for (let step = 0; step < 10; step++) {
      seen.push(barOf(ui).text);
      await ui.press("up");
    }
    expect(seen.join(" ")).toBe("░░ ▏░ ▎░ ▍░ ▌░ ▋░ ▊░ ▉░ █░ █▏");
  });

  test("it looks empty or full only at an end", async () => {
    const ui = await play(new Slider({ max: 1e6, width: 3 }), "up");
    expect(barOf(ui).text).toBe("▏░░");
    await ui.press("end", "down");
    expect(barOf(ui).text).toBe("██▉");
  });

  test("a title of several lines, a label, fill, format and a unit", async () => {
    const format = (value) => `${value / 10}k`;
    const ui = await play(
      new Slider({ title: "One\nTwo", label: "Rate", fill: "#", width: 10, value: 50, format, unit: "Hz" }),
    );
    expect(ui.text()).toContain("─ One ─");
    expect(inside(ui)).toEqual(["Two", "Rate #####░░░░░   5k Hz", "     0k     10k"]);
  });

  test("an ASCII terminal gets ASCII", async () => {
    const ui = await play(new Slider({ value: 50, width: 10 }), "", { env: { LC_ALL: "C" } });
    expect(ui.text()).toContain("#####.....  50");
    expect(ui.text()).toMatch(/^[\n -~]*$/);
  });

  test("the bar keeps still as the value and the typed text change", async () => {
    const ui = await play(new Slider({ min: -100, max: 5, unit: "dB" }));
    const { x, width } = barOf(ui);
    for (const key of ["end", "0", "home", "="]) {
      await ui.press(key);
      expect(barOf(ui)).toMatchObject({ x, width });
    }
  });

  test("a number that does not fit is not shown as a smaller one", async () => {
    expect((await play(new Slider({ max: 1e6, value: 123456 }), "", { columns: 4, rows: 1 })).text()).toContain("…");
  });
});

describe.each([
  ["alone", (width) => new Slider({ width }), 0],
  ["with a label", (width) => new Slider({ width, label: "Level" }), 6],
  ["in a form", (width) => new Form({ fields: { a: new Slider({ width, label: "Level" }) } }), 8],
  [
    "beside a wide field",
    (width) =>
      new Form({ fields: { a: new Slider({ width, label: "A" }), b: new Slider({ width: 0, label: "Level" }) } }),
    8,
  ],
])("width, %s", (_, make, lead) => {
  test.each([0, -1, -10, -50])("%d counts from all the room, at each size of the screen", async (width) => {
    const ui = await play(make(width));
    for (const columns of [80, 120, 70]) {
      await ui.resize(columns, 24);
      await ui.press("up");
      // The box and its padding take 4 cells, and so does " 100".
      expect(barOf(ui).width).toBe(columns - 8 - lead + width);
    }
  });

  test("a positive one is the bar's cells, as far as they fit", async () => {
    expect(barOf(await play(make(12))).width).toBe(12);
    expect(barOf(await play(make(500))).width).toBe(72 - lead);
    expect(barOf(await play(make(-500))).width).toBe(1);
  });
});

describe("the mouse", () => {
  test("clicks, drags past the ends, and scrolls", async () => {
    const slider = new Slider({ max: 10, width: 11 });
    const ui = await play(slider);
    const { x, y } = barOf(ui);
    await ui.click(x + 7, y);
    expect(slider.value).toBe(7);
    await ui.drag(x + 2, y, 200, 0);
    expect(slider.value).toBe(10);
    await ui.drag(x + 2, y, 0, 23);
    expect(slider.value).toBe(0);
    await ui.scroll(x, y, -3);
    await ui.scroll(x, y, 1);
    expect(slider.value).toBe(2);
    await ui.click(x + 13, y);
    expect(slider.value).toBe(2);
  });

  test("a disabled slider ignores it", async () => {
    const slider = new Slider({ disabled: true });
    const ui = await play(new Form({ fields: { slider, name: new TextInput() } }), "up");
    await ui.click(barOf(ui).x + 9, barOf(ui).y);
    expect(slider.value).toBe(0);
  });
});

describe("marks and the log scale", () => {
  const marks = [25, { value: 33, label: "warm" }];

  test("fast steps stop at marks, and steps do not", async () => {
    const seen = [];
    await play(new Slider({ value: 20, marks, onChange: (value) => seen.push(value) }), "D D D U U U");
    expect(seen).toEqual([25, 33, 43, 33, 25, 15]);
    expect(await valueAfter(new Slider({ value: 24, step: 2, marks }), "up")).toBe(26);
  });

  test("a click on a mark's label gives it exactly", async () => {
    const slider = new Slider({ marks: marks.slice(1), width: 21 });
    const ui = await play(slider);
    const { x, y } = ui.find("warm");
    await ui.click(x + 1, y);
    expect(slider.value).toBe(33);
  });

  test("equal ratios take equal lengths, and a fast step is a tenth of the bar", async () => {
    const slider = new Slider({ min: 1, max: 1024, value: 32, scale: "log", width: 10 });
    const ui = await play(slider);
    expect(barOf(ui).text).toBe("█████░░░░░");
    await ui.press("shift+up", "shift+up");
    expect(slider.value).toBe(128);
  });
});

test("the range and the value can change while it is open", async () => {
  const seen = [];
  const slider = new Slider({ value: 80, onChange: (value) => seen.push(value) });
  const ui = await play(slider);
  slider.max = 50;
  expect(inside(ui)[1]).toMatch(/^0 +50$/);
  slider.setRange(200, 300);
  slider.step = 0.5;
  slider.value = 250.5;
  slider.unit = "V";
  expect(() => Object.assign(slider, { min: 400 })).toThrow(/min/);
  expect(ui.text()).toContain("250.5 V");
  await ui.press("up", "enter");
  expect(seen).toEqual([50, 200, 250.5, 251]);
});

describe("vertical", () => {
  const fader = (options) => new Slider({ orientation: "vertical", ...options });

  test("it has its value above, its scale beside and its label below", async () => {
    const ui = await play(fader({ label: "Bass", max: 24, value: 11, height: 3 }), "up", { width: 12, help: false });
    expect(inside(ui)).toEqual(["   12", "  ░░░ 24", "  ▄▄▄", "  ███ 0", "  Bass"]);
  });

  test("the help line names Up and Down", async () => {
    expect((await play(fader())).text()).toContain("↑↓ adjust");
  });

  test("eight fit 80 columns, and the focus shows without colour", async () => {
    const faders = Array.from({ length: 8 }, (_, at) =>
      fader({ label: `Ch ${at}`, min: -12, max: 12, step: 0.1, unit: "dB" }),
    );
    const ui = await play(new Dialog({ body: row(...faders) }), "tab up", { env: { NO_COLOR: "1" } });
    expect(ui.text().match(/-1\d\.\d dB/g)).toHaveLength(8);
    expect(faders[1].value).toBe(-11.9);
    const reversed = (label) => Boolean(ui.styleAt(ui.find(label).x, ui.find(label).y).reverse);
    expect(["Ch 0", "Ch 1"].map(reversed)).toEqual([false, true]);
  });

  test("the mouse clicks and drags along it", async () => {
    const slider = fader({ max: 4, height: 5 });
    const ui = await play(slider);
    const { x, y } = barOf(ui);
    await ui.click(x, y + 1);
    expect(slider.value).toBe(3);
    await ui.click(x, y - 1);
    expect(slider.value).toBe(3);
    await ui.drag(x, y + 2, x, 0);
    expect(slider.value).toBe(4);
    await ui.drag(x, y + 2, x, 23);
    expect(slider.value).toBe(0);
  });

  test.each([
    [0, 21],
    [-5, 16],
    [99, 21],
  ])("height %d gives %d rows of 24", async (height, rows) => {
    expect((await play(fader({ height }))).text().match(/░░░/g)).toHaveLength(rows);
  });

  test("it takes typing at any size", async () => {
    const ui = await play(fader({ label: "音量", marks: [50] }), "4", { columns: 1, rows: 1 });
    await ui.resize(5, 3);
    await ui.press("2", "enter");
    expect(await ui.result).toBe(42);
  });
});

describe("plain mode", () => {
  test("it states its range, and asks again after a bad answer", async () => {
    const { value, text, bytes } = await converse(
      new Slider({ label: "Gain", min: -12, max: 12, step: 0.1, unit: "dB" }),
      "13",
      "0,5",
    );
    expect(value).toBe(0.5);
    expect(text).toContain("Gain (-12.0 to 12.0 dB) [-12.0]: 13\nOut of range");
    expect(bytes).not.toContain("\x1b");
  });

  test("an empty answer keeps the value", async () => {
    expect((await converse(new Slider({ value: 40 }), "")).value).toBe(40);
  });
});
