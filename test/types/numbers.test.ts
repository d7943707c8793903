import { Form, NumberInput, RangeSlider, Slider, Table, type Theme, Tree } from "detent";
import { expectTypeOf, test } from "vitest";

test("a form infers the numbers", () => {
  const form = new Form({ fields: { a: new Slider(), b: new NumberInput(), c: new RangeSlider() } });
  expectTypeOf(form.value).toEqualTypeOf<{ a: number; b: number; c: [number, number] }>();
});

test("only a slider has an origin", () => {
  new Slider({ origin: 0, snap: true, look: "line", onChangeEnd: (value, previous) => value - previous });
  // @ts-expect-error: a range fills between its thumbs
  new RangeSlider({ origin: 0 });
});

test("a complete theme needs no optional role", () => {
  expectTypeOf<Omit<Theme, "solidTrack" | "hint">>().toExtend<Theme>();
});

test("a table is typed by its rows", () => {
  const rows = [{ name: "a", size: 1 }];
  const table = new Table({
    rows,
    columns: ["name", { key: "size", format: (size, row) => size.toFixed(1) + row.name }],
  });
  expectTypeOf(table.value).toEqualTypeOf<{ name: string; size: number } | undefined>();
  // @ts-expect-error: the rows have no such key
  new Table({ rows, columns: [{ key: "sise" }] });
  const arrays = new Table({
    rows: [["a", "b"]],
    columns: [{ key: 1, format: (cell) => cell.trim() }],
    sort: { key: 0 },
  });
  expectTypeOf(arrays.value).toEqualTypeOf<string[] | undefined>();
});

test("a tree widens its values, since more of them may be loaded", () => {
  const fixed = new Tree({ options: [{ value: "a", children: ["b", { value: "c" }] }, "d"] });
  expectTypeOf(fixed.value).toEqualTypeOf<string | undefined>();
  const list = async (path: string): Promise<string[]> => [`${path}x`];
  const loaded = new Tree({ options: [{ value: "/", children: list }] });
  expectTypeOf(loaded.value).toEqualTypeOf<string | undefined>();
  const inline = new Tree({ options: [{ value: "/", children: async () => ["usr", "etc"] }] });
  expectTypeOf(inline.value).toEqualTypeOf<string | undefined>();
});
