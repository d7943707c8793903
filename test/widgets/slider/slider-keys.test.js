import { ask, Form, Slider } from "detent";
import { describe, expect, test } from "vitest";
import { StreamTerminal } from "../../support/emulator.js";
import { inside, play, valueAfter } from "../../support/fields.js";

const slider = (options) => new Slider({ min: 10, max: 90, value: 50, step: 2, fastStep: 10, ...options });

const TABLES = {
  cdk: {
    48: "left down d -",
    52: "right up u +",
    40: "pageup U ctrl+b",
    60: "pagedown D ctrl+f",
    10: "home g 0",
    90: "end G $",
  },
  aria: {
    48: "left down -",
    52: "right up +",
    40: "pagedown",
    60: "pageup",
    10: "home 0",
    90: "end",
    50: "u d U D g G $",
  },
  libcdk: {
    48: "down d -",
    52: "up u +",
    40: "pagedown D ctrl+f",
    60: "pageup U ctrl+b",
    10: "home g ^ 0",
    90: "end G $",
    50: "left right",
  },
};

describe.each(Object.entries(TABLES))("keymap %s", (keymap, table) => {
  const rows = Object.entries(table).flatMap(([value, keys]) => keys.split(" ").map((key) => [key, Number(value)]));
  const fast = [
    ["shift+left", 40],
    ["shift+down", 40],
    ["shift+right", 60],
    ["shift+up", 60],
  ];

  test.each([...rows, ...fast])("%s gives %d, as the slider's keymap or the screen's", async (key, value) => {
    expect(await (await play(slider({ keymap }), `${key} enter`)).result).toBe(value);
    expect(await (await play(slider(), `${key} enter`, { keymap })).result).toBe(value);
  });
});

describe("ending", () => {
  test("Tab accepts a slider that is alone, with what was typed", async () => {
    expect(await (await play(slider(), "4 2 tab")).result).toBe(42);
  });

  test("Tab moves on in a form, and keeps what was typed", async () => {
    const form = new Form({ fields: { a: slider(), b: slider() } });
    expect(await (await play(form, "4 2 tab up enter")).result).toEqual({ a: 42, b: 52 });
  });

  test("Esc gives undefined, even while typing", async () => {
    expect(await (await play(slider(), "up 4 escape")).result).toBeUndefined();
  });

  test("in a form, Esc first drops what was typed", async () => {
    const form = new Form({ fields: { a: slider() } });
    expect(await (await play(form, "0 . 5 escape enter")).result).toEqual({ a: 50 });
  });

  test("a bad number left behind in a form keeps the form open", async () => {
    const form = new Form({ fields: { a: slider(), b: slider() } });
    const ui = await play(form, "5 tab enter");
    expect(ui.text()).toContain("Out of range");
    await ui.press("5", "enter");
    expect(await ui.result).toEqual({ a: 55, b: 50 });
  });

  test("Ctrl-R paints the screen again", async () => {
    const terminal = new StreamTerminal();
    const result = ask(slider({ title: "Level" }), { ...terminal.options, mode: "fullscreen" });
    await terminal.send();
    terminal.write("\x1b[2J");
    await terminal.send("\x12");
    expect(terminal.text()).toContain("Level");
    await terminal.send("\r");
    expect(await result).toBe(50);
  });
});

describe("typing", () => {
  test.each([
    ["0", { min: -10 }, 0],
    ["0 0", {}, 10],
    ["0", { min: -90, max: -10, value: -50 }, -10],
    ["- -", {}, 46],
    ["- up 2 0", {}, 20],
    ["4 2 up", {}, 44],
    ["9 9 9 up", {}, 52],
    ["backspace 7", {}, 57],
    ["= left backspace 7", {}, 70],
    ["= home delete 2", {}, 20],
    ["4 = left 3", {}, 34],
    ["= home -", { min: -90 }, -50],
    ["left 7", { keymap: "libcdk" }, 57],
    ["left left 7", { keymap: "libcdk" }, 70],
  ])("%s with %o gives %d", async (keys, options, value) => {
    expect(await (await play(slider(options), `${keys} enter`)).result).toBe(value);
  });

  test("after 0 it shows the end that it went to", async () => {
    expect(inside(await play(slider(), "0"))[0]).toMatch(/ 10$/);
  });

  test("an edit shows a cursor in the value", async () => {
    const ui = await play(slider({ unit: "%" }));
    expect(ui.cursor).toBeUndefined();
    await ui.press("=", "left");
    const { x, y } = ui.find("50 %");
    expect(ui.cursor).toEqual({ x: x + 1, y });
  });

  test("a value set by the program replaces what was typed", async () => {
    const field = slider();
    const ui = await play(field, "9 9 9");
    field.value = 20;
    await ui.press("enter");
    expect(await ui.result).toBe(20);
  });
});

describe("hooks", () => {
  test("a keymap adds and removes keys, and the help line follows", async () => {
    const field = slider({ keymap: { h: "decrease", l: "increase", u: null } });
    const ui = await play(field, "l l h u");
    expect(field.value).toBe(52);
    expect(ui.text()).toContain("h/l adjust");
  });

  test("onKey swallows, bind replaces, and afterKey sees the new value", async () => {
    const seen = [];
    const field = slider({
      onKey: ({ key }) => key === "down",
      afterKey: ({ key }) => seen.push(`${key} ${field.value}`),
    });
    field.bind("u", () => Object.assign(field, { value: 80 }));
    await play(field, "down up u");
    expect(seen).toEqual(["up 52", "u 80"]);
    expect(
      await valueAfter(
        slider()
          .bind("u", () => {})
          .unbind("u"),
        "u",
      ),
    ).toBe(52);
  });

  test("onChange hears of changes only, and of a typed number once it is entered", async () => {
    const seen = [];
    await play(slider({ onChange: (value) => seen.push(value) }), "end up 4 2 enter");
    expect(seen).toEqual([90, 42]);
  });

  test("validate refuses, and a change clears its message", async () => {
    const ui = await play(slider({ validate: async (value) => (value > 50 ? undefined : "Higher") }), "enter");
    expect(ui.text()).toContain("Higher");
    await ui.press("up");
    expect(ui.text()).not.toContain("Higher");
    await ui.press("enter");
    expect(await ui.result).toBe(52);
  });

  test("ask plays keys, and a signal ends it", async () => {
    expect(await ask(slider(), { keys: ["up", "up", "enter"] })).toBe(54);
    const field = slider();
    const abort = new AbortController();
    const terminal = new StreamTerminal();
    const result = ask(field, { ...terminal.options, signal: abort.signal }).catch(() => undefined);
    await terminal.send();
    abort.abort();
    expect(await result).toBeUndefined();
  });
});
