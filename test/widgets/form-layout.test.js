import { ask, Checkbox, column, Dialog, Form, Label, row, Tabs, TextInput } from "detent";
import { drive } from "detent/testing";
import { expect, test, vi } from "vitest";
import { plainScreen } from "../support/plain.js";

const fields = (options) => ({
  name: new TextInput({ label: "Name", value: "a" }),
  host: new TextInput({ label: "Host", ...options }),
  deep: new Checkbox({ label: "Deep" }),
});
const needed = { validate: (text) => (text ? undefined : "Needed") };

function tabbed(options, tabsOptions) {
  let tabs;
  const layout = ({ name, host, deep }) => {
    const pages = [
      { id: "main", body: column(deep, name) },
      { id: "net", body: host },
    ];
    tabs = new Tabs({ tabs: pages, ...tabsOptions });
    return tabs;
  };
  return { form: new Form({ fields: fields(needed), layout, ...options }), tabs };
}

test("a layout sets the places and the focus order, and the result keeps its shape", async () => {
  const layout = ({ name, host, deep }) => column(new Label("Copy"), row(deep, name), host);
  const ui = drive(new Form({ fields: fields(), layout }));
  expect(ui.find("Deep").y).toBe(ui.find("Name").y);
  await ui.press("space", "tab", "b", "tab", "c", "enter");
  expect(JSON.stringify(await ui.result)).toBe('{"name":"ab","host":"c","deep":true}');
});

test("a layout that leaves a field out, or gives no widget, is refused", () => {
  const make = (layout) => () => new Form({ fields: fields(), layout });
  expect(make(({ name, deep }) => row(name, deep))).toThrow('layout leaves out the field "host"');
  expect(make(() => {})).toThrow("layout must return a widget, not undefined");
  expect(make(column())).toThrow("layout must be a function");
});

test("a form's own check turns to the tab of the field that it blames", async () => {
  const issues = [{ message: "Taken", path: ["host"] }];
  const validate = { "~standard": { version: 1, validate: ({ host }) => (host === "h" ? { issues } : { value: {} }) } };
  const { form, tabs } = tabbed({ validate, value: { host: "h" } });
  const ui = drive(form);
  await ui.press("enter");
  expect([tabs.value, form.fields.host.error]).toEqual(["net", "Taken"]);
});

test("a form and the tabs in its layout each report their own changes", async () => {
  const spies = () => ({ onChange: vi.fn(), onChangeEnd: vi.fn() });
  const { form, tabs } = tabbed(spies(), spies());
  const ui = drive(form);
  await ui.press("ctrl+pagedown", "h", "enter");
  const [before, after] = ["", "h"].map((host) => ({ name: "a", host, deep: false }));
  expect([form.onChange.mock.calls, form.onChangeEnd.mock.calls]).toEqual([[[after]], [[after, before]]]);
  expect([tabs.onChange.mock.calls, tabs.onChangeEnd.mock.calls]).toEqual([[["net"]], [["net", "main"]]]);
});

test("a form resets its fields on every tab, and tabs reset only which is in view", async () => {
  const { form, tabs } = tabbed({ value: { name: "start" } });
  const ui = drive(form);
  await ui.press("space", "tab", "x", "enter");
  tabs.reset();
  expect([tabs.value, form.value.name]).toEqual(["main", "startx"]);
  await ui.press("enter");
  form.reset();
  expect([tabs.value, form.value]).toEqual(["net", { name: "start", host: "", deep: false }]);
  expect(ui.text()).not.toContain("Needed");
});

test("plain mode follows the layout", async () => {
  const { screen, answer } = plainScreen();
  const result = screen.ask(tabbed().form);
  await answer("y", "b", "", "h");
  expect(await result).toEqual({ name: "b", host: "h", deep: true });
});

test.each([
  [undefined, "alone", /\[ \] Deep/],
  [undefined, "beside", /Deep \[ \]/],
  ["after", "beside", /\[ \] Deep/],
  ["before", "alone", /Deep \[ \]/],
])("with labelSide %s, a check box %s", (labelSide, place, expected) => {
  const body = column(place === "beside" && fields().name, new Checkbox({ label: "Deep", labelSide }));
  expect(drive(new Dialog({ body })).text()).toMatch(expected);
});

test("a check box resets, and reports a toggle by its hotkey", async () => {
  const box = new Checkbox({ label: "Deep", hotkey: "d", onChangeEnd: vi.fn() });
  const ui = drive(new Form({ fields: { name: fields().name, box } }));
  await ui.press("alt+d", "tab");
  box.reset();
  await ui.press("enter");
  expect([box.value, box.onChangeEnd.mock.calls]).toEqual([false, [[true, false]]]);
});

test("a check box takes the screen's words for yes and no", async () => {
  const { terminal, answer } = plainScreen();
  const texts = { checkboxYes: "nai", checkboxNo: "ochi" };
  const result = ask(new Checkbox({ label: "Deep" }), { ...terminal.options, mode: "plain", texts });
  await answer("n");
  expect([await result, terminal.text()]).toEqual([true, expect.stringContaining("Deep (n/o) [o]")]);
});
