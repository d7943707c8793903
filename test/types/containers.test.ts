import { Checkbox, column, Form, Label, MenuBar, row, Slider, Table, Tabs } from "detent";
import { expectTypeOf, test } from "vitest";

test("tabs have the type of their ids", () => {
  const tabs = [
    { id: "a", body: new Label() },
    { id: "b", body: new Label() },
  ] as const;
  expectTypeOf(new Tabs({ tabs, onChange: (id) => expectTypeOf(id).toEqualTypeOf<"a" | "b">() }).value).toEqualTypeOf<
    "a" | "b"
  >();
  expectTypeOf(new Tabs({ tabs: [{ id: "c", body: new Label() }] }).value).toEqualTypeOf<"c">();
});

test("a layout gets the fields with their types, and the result keeps its own", () => {
  const form = new Form({
    fields: { gain: new Slider(), mute: new Checkbox() },
    layout: ({ gain, mute }) => column(gain.max > 0 && gain, row(mute, undefined)),
  });
  expectTypeOf(form.value).toEqualTypeOf<{ gain: number; mute: boolean }>();
});

test("a row's key is one of its properties, or a function of it", () => {
  const rows = [{ pid: 1 }];
  expectTypeOf(new Table({ rows, rowKey: (each) => each.pid }).value).toEqualTypeOf<{ pid: number } | undefined>();
  // @ts-expect-error: the rows have no such property
  expectTypeOf(() => new Table({ rows, rowKey: "id" })).toBeFunction();
});

test("a menu bar's values include those of its submenus", () => {
  new MenuBar({
    menus: [{ label: "A", options: ["x", { label: "B", options: ["y", { value: "z", checked: true }] }] }],
    onActivate: (value) => expectTypeOf(value).toEqualTypeOf<"x" | "y" | "z">(),
  });
});
