import { Dialog, Table } from "detent";
import { describe, expect, test } from "vitest";
import { converse, inside, play } from "../../support/fields.js";

const files = () => [
  { name: "file10", size: 9, done: true },
  { name: "Éclair", size: 100, done: false },
  { name: "file2", size: 9, done: false },
  { name: "apple", size: null, done: true },
];
const names = (ui) =>
  inside(ui)
    .slice(2)
    .map((line) => line.split(" ")[0]);
const EDITABLE = ["name", "size", "done"].map((key) => ({ key, editable: true }));

test("it needs only its rows, and gives the chosen one", async () => {
  const rows = files();
  const ui = await play(new Table({ rows }), "down");
  expect(inside(ui).filter((_, at) => at !== 1)).toEqual([
    "name      size  done",
    "file10       9  true",
    "Éclair     100  false",
    "file2        9  false",
    "apple           true",
  ]);
  await ui.press("enter");
  expect(await ui.result).toBe(rows[1]);
});

test("columns take a title, width, alignment and format, and never cut a character in half", async () => {
  const columns = [
    { key: 0, title: "City", width: 6 },
    { key: 1, title: "N", align: "start", format: (cell, row) => `${cell}/${row.length}` },
  ];
  expect(
    inside(
      await play(
        new Table({
          rows: [
            ["東京都庁前", 5],
            ["a\x1b[2K", 6],
          ],
          columns,
        }),
      ),
    ).slice(2),
  ).toEqual(["東京…   5/2", "a�[2K   6/2"]);
});

describe("sorting", () => {
  test("a key sorts by the current column: up, down, then not at all", async () => {
    const rows = files();
    const ui = await play(new Table({ rows }), "s");
    expect(names(ui)).toEqual(["apple", "Éclair", "file2", "file10"]);
    expect(ui.text()).toContain("name ▲");
    await ui.press("s");
    expect(names(ui)).toEqual(["file10", "file2", "Éclair", "apple"]);
    await ui.press("s");
    expect(names(ui)).toEqual(rows.map((row) => row.name));
    expect(rows).toEqual(files());
  });

  test("a click on a title sorts stably, with empty cells last, and keeps the chosen row", async () => {
    const table = new Table({ rows: files() });
    const ui = await play(table, "down down");
    const { x, y } = ui.find("size");
    await ui.click(x, y);
    expect(names(ui)).toEqual(["file10", "file2", "Éclair", "apple"]);
    await ui.click(x, y);
    expect(names(ui)).toEqual(["Éclair", "file10", "file2", "apple"]);
    expect([table.value.name, table.sort]).toEqual(["file2", { key: "size", descending: true }]);
  });

  test("text that reads as a number sorts as one", async () => {
    const ui = await play(new Table({ rows: [["10"], ["n/a"], ["-2"], ["9.5"], ["-10"]], sort: { key: 0 } }));
    expect(
      inside(ui)
        .slice(2)
        .map((line) => line.trim()),
    ).toEqual(["-10", "-2", "9.5", "10", "n/a"]);
  });
});

describe("editing", () => {
  test("each cell keeps its type, and onEdit hears of each change", async () => {
    const rows = files();
    const edits = [];
    const table = new Table({
      rows,
      columns: EDITABLE,
      onEdit: (row, key, previous) => edits.push([key, previous, row[key]]),
    });
    const ui = await play(table, "enter s enter right enter . 5 enter right enter left end f2 7 ctrl+s");
    expect(await ui.result).toBe(rows[3]);
    expect(edits).toEqual([
      ["name", "file10", "file10s"],
      ["size", 9, 9.5],
      ["done", true, false],
      ["size", null, 7],
    ]);
  });

  test("a refused edit stays open, and Esc discards it", async () => {
    const rows = files();
    const columns = [{ key: "size", editable: true, validate: (size) => (size > 50 ? "Too big" : undefined) }];
    const ui = await play(new Table({ rows, columns }), "enter x down");
    expect(ui.text()).toContain("is not a number");
    await ui.press("backspace", "9", "enter");
    expect(ui.text()).toContain("Too big");
    await ui.press("escape", "ctrl+s");
    expect(await ui.result).toEqual(files()[0]);
  });

  test("a double click edits, and a click elsewhere keeps the edit", async () => {
    const rows = files();
    const ui = await play(new Table({ rows, columns: EDITABLE }));
    const { x, y } = ui.find("100");
    await ui.click(x, y);
    await ui.click(x, y);
    await ui.paste("0\n");
    await ui.click(x, y + 1);
    expect(rows[1].size).toBe(1000);
  });

  test("a frozen row is a message", async () => {
    const ui = await play(new Table({ rows: [Object.freeze({ name: "a" })], columns: [EDITABLE[0]] }), "enter b enter");
    expect(ui.text()).toContain("cannot be changed");
  });
});

test("a wide table scrolls sideways, by key and by its arrows", async () => {
  const rows = [Array.from({ length: 9 }, (_, at) => `cell-${at}-text`)];
  const ui = await play(new Table({ rows }), "", { columns: 40 });
  expect(ui.text()).not.toContain("◂");
  await ui.click(ui.find("▸").x, ui.find("▸").y);
  expect(ui.text()).toContain("cell-2-text");
  await ui.press(...Array(9).fill("right"));
  expect(inside(ui)[2]).toBe("cell-7-text  cell-8-text");
  expect(inside(ui)[1]).toMatch(/^◂─+$/);
});

test("a key reads no more of a million rows than of a thousand", async () => {
  const reads = [];
  for (const length of [1000, 1_000_000]) {
    let count = 0;
    const list = Array.from({ length }, (_, id) => ({ id }));
    const ui = await play(new Table({ rows: new Proxy(list, { get: (_, key) => ++count && list[key] }) }));
    count = 0;
    await ui.press("down", "pagedown", "end", "up");
    expect(ui.text()).toContain(String(length - 1));
    reads.push(count);
  }
  expect(reads[1]).toBe(reads[0]);
});

test("rows and the value can be set, and bad options are named", async () => {
  const rows = files();
  const table = new Table({ rows, value: rows[2] });
  const ui = await play(table);
  table.rows = rows.slice(1);
  expect(table.value).toBe(rows[2]);
  table.rows = [];
  await ui.press("down", "s", "enter");
  expect(ui.text()).toContain("nothing to choose from");
  expect(() => new Table({ rows, value: {} })).toThrow(/value/);
  expect(() => new Table({ rows: [1] })).toThrow(/rows\[0\].*1/);
  expect(() => new Table({ rows, columns: [{ key: "name", width: 0 }] })).toThrow(/columns\[0\]\.width.*0/);
  expect(() => new Table({ rows, sort: { key: "x" } })).toThrow(/sort.*"x"/);
});

test("an empty table does not keep a dialog open, and any size works", async () => {
  const dialog = new Dialog({ body: new Table({ rows: [] }), buttons: [{ id: "ok", label: "OK" }] });
  expect(await (await play(dialog, "enter")).result).toBe("ok");
  const ui = await play(new Table({ rows: files(), columns: EDITABLE }), "down enter x enter ctrl+s", {
    columns: 1,
    rows: 1,
  });
  expect((await ui.result).name).toBe("Éclairx");
});

test.each([
  [new Date(0), "1970-01-01T00:00:00.000Z"],
  [[1, { a: 2 }], '1, {"a":2}'],
  [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
  [{ toString: 5 }, '{"toString":5}'],
  [new URL("https://example.com/"), "https://example.com/"],
  [10n, "10"],
  ["two\nlines", "two lines"],
])("the cell %o shows and sorts", async (cell, text) => {
  expect(inside(await play(new Table({ rows: [{ cell }] }), "s"))[2].trim()).toBe(text);
});

test("a column widens for what is typed into it", async () => {
  const table = new Table({ rows: [{ n: 1, m: 0 }], columns: [{ key: "n", editable: true }, "m"] });
  expect(inside(await play(table, "enter 2 3 4 5 6 7 8"))[2]).toMatch(/^12345678 +0$/);
});

test("a column is found for every key, also one that the first row lacks", async () => {
  expect(inside(await play(new Table({ rows: [{ a: 1 }, { b: 2 }] })))[0]).toMatch(/a +b/);
});

test("onActivate takes Enter and a double click, except on a cell that can be edited", async () => {
  const [rows, seen] = [files(), []];
  const table = new Table({ rows, columns: ["name", EDITABLE[2]], onActivate: (row) => seen.push(row.name) });
  const ui = await play(table, "enter");
  const { x, y } = ui.find("apple");
  await ui.click(x, y);
  await ui.click(x, y);
  await ui.press("right", "enter", "up", "space");
  expect([seen, rows[3].done, rows[2].done, table.dialog.isOpen]).toEqual([["file10", "apple"], false, true, true]);
});

test("plain mode lists a page at a time, and asks for editable cells", async () => {
  const rows = Array.from({ length: 50 }, (_, id) => ({ id, n: 1 }));
  const { value, text } = await converse(
    new Table({ rows, columns: ["id", { key: "n", editable: true }] }),
    "+",
    "22",
    "x",
    "5",
  );
  expect(value).toEqual({ id: 21, n: 5 });
  expect(text).toContain("Choose 1 to 50 [1]: 22\nn [1]: x");
});

test("strings are the titles of a table of arrays", async () => {
  const rows = [
    ["Ann", 40],
    ["Bo", 9],
  ];
  const ui = await play(new Table({ columns: ["Name", "Age"], rows }), "right s");
  expect(inside(ui).join("\n")).toMatch(/Name +Age ▲\n.*\nBo +9\nAnn +40/);
});
