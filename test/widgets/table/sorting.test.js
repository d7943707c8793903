import { ask, Table } from "detent";
import { drive } from "detent/testing";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.restoreAllMocks());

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
