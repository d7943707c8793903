// Failures, ends of input and plain mode, held against every widget. Signals are in test/host.
import { ask, Dialog, Form, TextInput } from "detent";
import { describe, expect, test, vi } from "vitest";
import { RESTORED, XTERM } from "../support/emulator.js";
import { cellsOf, FIELDS, show, TEXTS, TOUR, WIDGETS } from "../support/widgets.js";

describe.each(WIDGETS)("$name", (kind) => {
  test.each([
    ["content", "fullscreen", TEXTS],
    ["content", "plain", TEXTS],
    ["no content", "fullscreen", []],
    ["no content", "plain", []],
  ])("with %s, %s: the end of input settles it", async (_, mode, texts) => {
    const widget = kind.make(texts);
    const stage = await show(widget, { mode });
    await stage.send(" ");
    stage.terminal.input.end();
    // Plain mode reads nothing while it shows work in progress.
    if (mode === "plain" && widget.ongoing()) stage.screen.close();
    await vi.waitFor(() => expect(stage.outcome).toBeDefined(), 20_000);
    expect(stage.outcome.error).toBeUndefined();
    expect(stage.terminal.state).toEqual(RESTORED);
  });

  test("after the terminal was lent, the picture is the same", async () => {
    const stage = await show(kind.make(TEXTS));
    await stage.send(...TOUR.slice(0, 4));
    const before = cellsOf(stage.terminal);
    await stage.screen.suspend(() => expect(stage.terminal.state).toEqual(RESTORED));
    await stage.settle();
    expect(cellsOf(stage.terminal)).toEqual(before);
    stage.screen.close();
  });

  test("it leaves no timer and no listener behind", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "setInterval", "clearTimeout", "clearInterval"] });
    try {
      const stage = await show(new Dialog({ body: kind.make(TEXTS) }));
      await stage.send(...TOUR);
      stage.screen.close();
      await stage.settle();
      const { input, output } = stage.terminal;
      expect([vi.getTimerCount(), input.listenerCount("data"), output.listenerCount("resize")]).toEqual([0, 0, 0]);
    } finally {
      vi.useRealTimers();
    }
  });

  test.each([{ TERM: "dumb" }, { ACCESSIBLE: "1" }])("with %j, output is only appended", async (env) => {
    const widget = kind.make(TEXTS);
    const stage = await show(widget, { mode: "inline", env: { ...XTERM, ...env } });
    await stage.send("9999\r", "?\r", "1\r", "\r");
    stage.screen.close();
    expect(stage.terminal.bytes).toMatch(/^(?:\P{Cc}|\r\n)+$/u);
    expect(widget.value).toSatisfy((value) => kind.valid(value, TEXTS));
  });
});

const DATA = {
  Table: { rows: [{ name: "a" }] },
  Form: { fields: {} },
  Wizard: { pages: {} },
  Repeater: { item: () => new TextInput() },
  Tabs: { tabs: [{ id: "a", label: "A", body: new TextInput() }] },
  ...Object.fromEntries(
    ["RadioGroup", "Select", "List", "MultiSelect", "Tree"].map((name) => [name, { options: ["a"] }]),
  ),
  FilePicker: { value: import.meta.filename },
};

describe.each(FIELDS)("$name", (kind) => {
  test("it needs no options but its data", async () => {
    const field = new kind.Class(DATA[kind.name]);
    expect(await ask(field, { keys: "ctrl+s" })).toEqual(field.value);
  });

  test.each(["alone", "in a form"])("%s, a validator that throws rejects with the terminal restored", async (place) => {
    const error = new Error("No");
    const field = kind.make(TEXTS, { validate: () => Promise.reject(error) });
    const stage = await show(place === "alone" ? field : new Form({ fields: { field } }));
    await stage.send("\x13");
    expect([stage.outcome, stage.terminal.state]).toEqual([{ error }, RESTORED]);
  });

  test.each(["fullscreen", "plain"])("%s: in a form, it gives what it gives alone", async (mode) => {
    const keys = mode === "plain" ? [...Array(6).fill("2\r"), ".\r", ...Array(6).fill("\r")] : ["\x13"];
    const summaries = [];
    for (const wrap of [(field) => field, (field) => new Form({ fields: { field } })]) {
      const field = kind.make(TEXTS);
      const stage = await show(wrap(field), { mode });
      for (const key of keys) if (!stage.outcome) await stage.send(key);
      if (mode === "plain" && field.ongoing()) stage.screen.close();
      await vi.waitFor(() => expect(stage.outcome).toHaveProperty("value"), 20_000);
      summaries.push(field.summary().split(/[\\/]/).at(-1));
    }
    expect(summaries[1]).toBe(summaries[0]);
  });
});
