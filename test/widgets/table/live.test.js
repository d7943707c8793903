import { Table } from "detent";
import { drive } from "detent/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { fuzz } from "../../support/fuzz.js";
import { plainScreen } from "../../support/plain.js";

const rowsOf = (...pids) => pids.map((pid) => ({ pid, nice: 0 }));
const columns = ["pid", { key: "nice", editable: true }];

describe.each([["pid"], [(row) => `#${row.pid}`]])("with the rowKey %s", (rowKey) => {
  const make = (options) => new Table({ rows: rowsOf(1, 2, 3), columns, rowKey, ...options });

  test("the current row follows its key, in any order", async () => {
    const table = make();
    const ui = drive(table);
    await ui.press("down");
    table.sort = { key: "pid", descending: true };
    table.rows = rowsOf(9, 0, 1, 2, 3);
    await ui.press("enter");
    expect(await ui.result).toBe(table.rows[3]);
  });

  test("an open edit and its error go on, and it is written into the new row", async () => {
    const table = make({ onEdit: vi.fn() });
    const ui = drive(table);
    await ui.press("down", "right", "enter", "backspace", "7", "x", "enter");
    const { error } = table;
    table.rows = rowsOf(0, 1, 2);
    expect([error, table.error]).toEqual([expect.stringContaining("7x"), error]);
    await ui.press("backspace", "enter");
    expect(table.rows.map((row) => row.nice)).toEqual([0, 0, 7]);
    expect(table.onEdit.mock.calls).toEqual([[table.rows[2], "nice", 0]]);
  });

  test("an edit whose row has gone is written nowhere", async () => {
    const table = make();
    const ui = drive(table);
    await ui.press("down", "right", "enter", "backspace", "7");
    table.rows = rowsOf(1, 3);
    await ui.press("ctrl+s");
    expect([await ui.result, table.rows]).toEqual([{ pid: 3, nice: 0 }, rowsOf(1, 3)]);
  });

  test("value and reset() find a row by its key, and reset() takes the first if that has gone", () => {
    const table = make({ value: { pid: 2 } });
    table.rows = rowsOf(3, 2, 1);
    table.value = { pid: 1 };
    table.reset();
    expect(table.value).toBe(table.rows[1]);
    table.rows = rowsOf(3, 1);
    table.reset();
    expect(table.value).toBe(table.rows[0]);
    expect(() => (table.value = { pid: 2 })).toThrow("value must be one of the rows");
  });

  test("onChangeEnd reports the person's move, and no refresh", async () => {
    const table = make({ onChangeEnd: vi.fn() });
    const ui = drive(table);
    table.rows = rowsOf(1, 2, 3);
    await ui.press("down", "down");
    table.rows = rowsOf(3, 2, 1);
    table.rows = rowsOf(2, 1);
    await ui.press("enter");
    expect(table.onChangeEnd.mock.calls).toEqual([rowsOf(3, 1)]);
  });

  test("a refresh does not undo the wheel", async () => {
    const many = () => rowsOf(...Array.from({ length: 50 }, (_, index) => 100 + index));
    const table = make({ rows: many(), height: 5 });
    const ui = drive(table);
    await ui.scroll(ui.find("101").x, ui.find("101").y, 4);
    const before = ui.text();
    table.rows = many();
    expect([ui.text(), before]).toEqual([before, expect.stringContaining("112")]);
  });

  test("plain mode means the row that it listed, through any refresh", async () => {
    const table = make();
    const { screen, answer } = plainScreen();
    const result = screen.ask(table);
    await answer();
    table.rows = rowsOf(0, 1, 2, 3);
    await answer("2");
    table.rows = rowsOf(2, 3);
    await answer("5");
    expect([await result, table.rows[0]]).toEqual(Array(2).fill({ pid: 2, nice: 5 }));
  });
});

test("a rowKey that could match no row is refused", () => {
  const make = (rowKey) => () => new Table({ rows: rowsOf(1), rowKey });
  expect(make("id")).toThrow('rowKey must be a property of the rows, not "id"');
  expect(make((row) => [row.pid])).toThrow("rowKey must give a string or a number");
  expect(make({})).toThrow("rowKey must be a property's name or a function");
});

test("an edit goes into the row in view, where rows are arrays that look the same", async () => {
  const table = new Table({ rows: [["a", 0]], rowKey: 0, columns: [{ key: 1, editable: true }] });
  const ui = drive(table);
  table.rows = [["a", 0]];
  await ui.press("enter", "backspace", "7", "enter");
  expect(table.rows).toEqual([["a", 7]]);
});

test("rows that replace others are sorted as a person's first sort would have them", async () => {
  const cell = fc.constantFrom("a", "A", "á", "b2", "b10", "c", "1 MB", "900 kB", "7", 3, "", null, ["b"]);
  const rowsIn = (cells) => cells.map((cell, id) => ({ cell, id }));
  const property = fc.asyncProperty(
    fc.array(fc.array(cell), { minLength: 1 }),
    fc.boolean(),
    async (lists, descending) => {
      const columns = ["cell", "id"];
      const live = new Table({ rows: [], columns, sort: { key: "cell", descending } });
      for (const cells of lists) live.rows = rowsIn(cells);
      const [shown, sorted] = [drive(live), drive(new Table({ rows: live.rows, columns }))];
      await sorted.press("s", ...(descending ? ["s"] : []));
      await shown.press("home");
      const ids = (ui) => ui.text().match(/\d+(?= *│?$)/gm);
      expect(ids(shown)).toEqual(ids(sorted));
      expect(ids(shown)?.length ?? 0).toBe(live.rows.length);
    },
  );
  await fc.assert(property, fuzz(40));
});
