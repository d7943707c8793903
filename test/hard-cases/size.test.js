// Small, changing and inline screens, held against every widget.
import { Dialog, Label } from "detent";
import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { cellsOf, FIELDS, show, TEXTS, TOUR, WIDGETS } from "../support/widgets.js";

const MANY = Array.from({ length: 40 }, (_, index) => `option ${index}`.padEnd(40, "."));
const HISTORY = Array.from({ length: 50 }, (_, index) => `old ${index}`);
const DOWN = "\x1b[B";

describe.each(WIDGETS)("$name", (kind) => {
  test.each([
    [40, 10],
    [1, 1],
  ])("in a 72×24 dialog at %i×%i, the keys that accept and cancel work", async (columns, rows) => {
    for (const [key, value] of [
      ["\x13", "ok"],
      ["\x1b[27u", undefined],
    ]) {
      const body = kind.make(MANY);
      const stage = await show(new Dialog({ body, width: 72, height: 24, buttons: [{ id: "ok" }] }), { columns, rows });
      await stage.send(key);
      expect(stage.outcome).toEqual({ value });
    }
  });

  test("stacked with shadows and resized to 30×8 and back, it is as it was", async () => {
    const stage = await show(new Dialog({ body: new Label(MANY.join("\n")), shadow: true }), {
      columns: 120,
      rows: 40,
    });
    const widget = kind.make(MANY);
    const dialog = new Dialog({ body: widget, shadow: true });
    stage.screen.run(dialog);
    await stage.send(...Array(4).fill("\x1b[A"), ...Array(7).fill(DOWN), "\x1b[A");
    const state = () => [cellsOf(stage.terminal), widget.value, dialog.focused === widget];
    const before = state();
    await stage.resize(30, 8);
    await stage.resize(120, 40);
    expect(state()).toEqual(before);
    stage.screen.close();
  });

  test("inline from the last row, and then narrower, there is one copy and earlier output is kept", async () => {
    const before = HISTORY.map((line) => `${line}\r\n`).join("");
    const stage = await show(kind.make(MANY.slice(0, 3)), { mode: "inline", columns: 20, rows: 40, before });
    const { terminal } = stage;
    await stage.send(...Array(5).fill(DOWN));
    for (const columns of [20, 14]) {
      await stage.resize(columns, 40);
      await stage.settle();
      const lines = terminal.lines({ history: true });
      expect(lines.slice(0, HISTORY.length)).toEqual(HISTORY);
      expect(lines.filter((line) => /^[╭╰]/.test(line)).length, terminal.text({ history: true })).toBe(2);
    }
    stage.screen.close();
    await stage.settle();
    expect([terminal.text({ history: true }), terminal.state]).toEqual([HISTORY.join("\n"), RESTORED]);
  });

  test.each([
    ["content", TEXTS],
    ["no content", []],
  ])("with %s, it takes every key at every small size", async (_, texts) => {
    const widget = kind.make(texts);
    const stage = await show(widget);
    for (const [index, key] of [...TOUR, ...TOUR].entries()) {
      await stage.resize(1 + (index % 7), 1 + (index % 5));
      await stage.send(key);
      expect(stage.outcome?.error).toBeUndefined();
      expect(widget.value).toSatisfy((value) => kind.valid(value, texts));
    }
    stage.screen.close();
  });
});

test.each(WIDGETS.filter(({ name }) => /^(?:List|MultiSelect|Table|Tree|FilePicker|TextArea|Viewer)$/.test(name)))(
  "$name takes a width and a height, and names a bad one",
  async (kind) => {
    const widget = kind.make(MANY, { width: 31, height: 4 });
    const stage = await show(new Dialog({ body: widget, help: false }));
    const header = { Table: 2, FilePicker: 1, Viewer: 1 }[kind.name] ?? 0;
    expect(widget.bounds).toMatchObject({ width: 31, height: 4 + header });
    stage.screen.close();
    expect(() => kind.make(MANY, { width: 0 })).toThrow(/width.*0/);
    expect(() => kind.make(MANY, { height: 1.5 })).toThrow(/height.*1\.5/);
  },
);

test.each(FIELDS)("$name gives the same answer at 1×1 as at 80×24", async (kind) => {
  const answers = [];
  for (const size of [{ columns: 1, rows: 1 }, {}]) {
    const field = kind.make(TEXTS);
    const stage = await show(field, size);
    await stage.send(DOWN, "\x1b[C", "\x13");
    answers.push([stage.outcome && "value" in stage.outcome, field.summary().split(/[\\/]/).at(-1)]);
  }
  expect(answers[0]).toEqual([true, answers[1][1]]);
});
