// What people try before they have read the manual.
import {
  ask,
  Chart,
  Checkbox,
  Dialog,
  Form,
  Label,
  List,
  MultiSelect,
  RangeSlider,
  Select,
  Slider,
  Table,
  TextArea,
  Tree,
} from "detent";
import { drive } from "detent/testing";
import { afterEach, expect, test, vi } from "vitest";
import { converse, inside, play } from "../support/fields.js";

afterEach(() => vi.restoreAllMocks());

test("strings are the titles of a table of arrays", async () => {
  const rows = [
    ["Ann", 40],
    ["Bo", 9],
  ];
  const ui = await play(new Table({ columns: ["Name", "Age"], rows }), "right s");
  expect(inside(ui).join("\n")).toMatch(/Name +Age ▲\n.*\nBo +9\nAnn +40/);
});

test("typing at a lone select opens and filters it", async () => {
  const select = new Select({ options: ["apple", "cake", "cherry"] });
  expect(await ask(select, { keys: ["c", "h", "enter", "enter"] })).toBe("cherry");
});

test("keys typed ahead meet the rows that a quick load brings", async () => {
  const children = () => new Promise((done) => setImmediate(() => setImmediate(done, ["inner"])));
  const tree = new Tree({ options: [{ value: "outer", children }, "next"] });
  expect(await ask(tree, { keys: ["right", "down", "enter"] })).toBe("inner");
});

test("in a text area, Ctrl-Z undoes where there is no shell, and Alt-Enter accepts", async () => {
  const ui = drive(new TextArea({ value: "kept" }));
  await ui.paste(" and dropped");
  await ui.press("ctrl+z", "alt+enter");
  expect(await ui.result).toBe("kept");
});

test("a chart takes `value` as every field does, and an option a number as its label", () => {
  expect(new Chart({ value: [1, 2] }).values).toEqual([1, 2]);
  expect(drive(new List({ options: [{ value: "a", label: 1, hint: 2 }] })).text()).toMatch(/1 +2/);
});

test("with one row for a refusal, the range shows", async () => {
  const ui = await play(new Slider({ label: "Gain" }), "1 5 0 enter", { columns: 40, rows: 4 });
  expect(ui.text()).toContain("0 to 100");
});

test("drive takes any widget and a signal, and refuses actions that would go nowhere", async () => {
  const ui = drive(new Label("Hello"));
  await expect(ui.click(ui.find("Hello"))).rejects.toThrow("click needs x, y as numbers");
  await expect(ui.drag({ x: 0, y: 0 }, { x: 1, y: 0 })).rejects.toThrow("fromX is {");
  await expect(ui.type(42)).rejects.toThrow("must be a string, not 42");
  await expect(drive(new Dialog(), { signal: AbortSignal.abort("stop") }).result).rejects.toBe("stop");
});

test("a lone check box takes y and n", async () => {
  expect(await ask(new Checkbox(), { keys: ["y", "y", "enter"] })).toBe(true);
  expect(await ask(new Checkbox({ value: true }), { keys: ["n", "enter"] })).toBe(false);
});

test("a multi-select without options does not hold up its form", async () => {
  const form = new Form({ fields: { tags: new MultiSelect({ options: [] }) } });
  expect(await ask(form, { keys: ["enter"] })).toEqual({ tags: [] });
});

test("plain mode names a form's unlabelled fields by their keys", async () => {
  const { text } = await converse(new Form({ fields: { dither: new Checkbox() } }), "y");
  expect(text).toMatch(/^dither\n\(y\/n\)/);
});

test.each([
  ["1-5", [1, 5]],
  ["1, 5", [1, 5]],
  ["1 to 5", [1, 5]],
  ["-5 - -1", [-5, -1]],
  ["-5 -1", [-5, -1]],
])("plain mode reads the range %s", async (line, pair) => {
  expect((await converse(new RangeSlider({ min: -9, max: 9 }), line)).value).toEqual(pair);
});

/** A table that yields at every chance while it sorts, whatever the machine's speed. */
function slowTable() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  const rows = Array.from({ length: 9000 }, (_, id) => ({ rank: (id * 7919 + 5) % 3000, id }));
  return { rows, table: new Table({ rows }) };
}

test("keys wait for a long sort, which keeps equal rows in their order", async () => {
  const { rows, table } = slowTable();
  const falling = rows.toSorted((a, b) => b.rank - a.rank);
  expect(await ask(table, { keys: ["s", "s", "down", "enter"] })).toBe(falling[1]);
});

test("the program runs during a long sort, and closing the dialog stops it", async () => {
  const { rows, table } = slowTable();
  const ui = drive(table);
  let during;
  table.afterKey = () =>
    void setImmediate(() => {
      during = ui.text();
      ui.screen.close();
    });
  await ui.press("s");
  expect(await ui.result).toBeUndefined();
  expect(during).toContain("rank …");
  expect([table.sort, table.value]).toEqual([undefined, rows[0]]);
});
