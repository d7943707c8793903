import { Button, Calendar, Checkbox, column, Dialog, interview, Label, List, Tabs, TextInput } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { plainScreen } from "../support/plain.js";
import { picture } from "../support/probe.js";

const [NEXT, PREVIOUS] = ["ctrl+pagedown", "ctrl+pageup"];

function make(options, fieldOptions = {}) {
  const fields = Object.fromEntries(
    ["a", "b", "c", "d"].map((name) => [name, new TextInput({ label: name.toUpperCase(), ...fieldOptions[name] })]),
  );
  const tabs = new Tabs({
    tabs: [
      { id: "one", label: "One", hotkey: "o", body: column(fields.a, fields.b) },
      { id: "two", label: "Two", hotkey: "t", body: column(fields.c, fields.d) },
      { id: "about", body: new Label("Version 1") },
    ],
    ...options,
  });
  return { ...fields, tabs, dialog: new Dialog({ body: tabs, buttons: [{ id: "ok" }] }) };
}

test("it shows one page, keeps its size, and gives the id in view", async () => {
  const ui = drive(make({ value: "about" }).tabs, { help: false, width: 26, position: "top-left" });
  expect(ui.text()).toBe(picture`
    ╭────────────────────────╮
    │  One  Two  about       │
    │ ──────────━━━━━━━───── │
    │ Version 1              │
    │                        │
    ╰────────────────────────╯
  `);
  await ui.press(NEXT, NEXT, "enter");
  expect(await ui.result).toBe("two");
});

test("the focus starts on the page, and each tab remembers where it was", async () => {
  const { a, b, c, d, dialog } = make();
  const ui = drive(dialog);
  await ui.press("1", "tab", NEXT, "2", "tab", NEXT, NEXT, "3", "alt+t", "4");
  await ui.click(ui.find("One").x, ui.find("One").y);
  await ui.press("5");
  expect([a, b, c, d].map((field) => field.value)).toEqual(["1", "35", "2", "4"]);
});

test("a click reaches a widget on the page", async () => {
  const { b, dialog } = make();
  const ui = drive(dialog);
  await ui.click(ui.find("B ").x + 3, ui.find("B ").y);
  expect(b.focused).toBe(true);
});

test("the arrows turn the pages from the titles, and the keys work from a button", async () => {
  const { tabs, dialog, a } = make();
  const ui = drive(dialog);
  await ui.press("shift+tab", "right", "right");
  expect(tabs.value).toBe("about");
  await ui.press("left", "left");
  dialog.focus(dialog.button("ok"));
  await ui.press(PREVIOUS, "o");
  expect([tabs.value, a.focused]).toEqual(["one", true]);
});

test("the program turns a page without taking the focus from elsewhere", () => {
  const { tabs, dialog, c } = make();
  drive(dialog);
  tabs.value = "two";
  expect(c.focused).toBe(true);
  dialog.focus(dialog.button("ok"));
  tabs.value = "one";
  expect(dialog.focused).toBe(dialog.button("ok"));
});

test.each([
  ["sync", (text) => (text ? undefined : "Needed")],
  ["async", async (text) => (text ? undefined : "Needed")],
])("a wrong field on another page turns to it (%s)", async (_, validate) => {
  const { tabs, dialog, d } = make({}, { d: { validate } });
  const ui = drive(dialog);
  await ui.press("enter");
  expect([tabs.value, d.focused]).toEqual(["two", true]);
  expect(ui.text()).toContain("Needed");
  await ui.press("x", "enter");
  expect(await ui.result).toBe("ok");
});

test("a disabled tab is skipped, and not validated", async () => {
  const body = new TextInput({ validate: () => "Never" });
  const tabs = ["a", "b", "c"].map((id) => ({ id, hotkey: id, body: id === "a" ? body : new Label(id) }));
  const ui = drive(new Tabs({ tabs: tabs.map((tab) => ({ ...tab, disabled: tab.id === "a" })) }));
  await ui.press(PREVIOUS, "alt+a", "enter");
  expect(await ui.result).toBe("c");
});

test("a hotkey that a tab shares goes to each in turn", async () => {
  const box = new Checkbox({ label: "Trace", hotkey: "t" });
  const { tabs } = make();
  const ui = drive(new Dialog({ body: column(tabs, box) }));
  await ui.press("alt+t");
  expect([tabs.value, box.value]).toEqual(["two", false]);
  await ui.press("alt+t");
  expect(box.value).toBe(true);
});

test("a calendar leaves the keys to the tabs round it", async () => {
  const body = new Calendar({ value: "2024-02-29" });
  const { tabs } = make();
  tabs.tabs = [...tabs.tabs, { id: "date", body }];
  await drive(tabs).press(PREVIOUS, PREVIOUS);
  expect([tabs.value, body.value]).toEqual(["about", "2024-02-29"]);
});

test("the tabs can be replaced while they are open", async () => {
  const { tabs, dialog, b } = make();
  const ui = drive(dialog);
  await ui.press("tab");
  tabs.tabs = [{ id: "new", body: new TextInput({ label: "Fresh" }) }, ...tabs.tabs];
  expect([tabs.value, b.focused]).toEqual(["one", true]);
  tabs.tabs = tabs.tabs.slice(0, 1);
  expect([tabs.value, dialog.focused.label]).toEqual(["new", "Fresh"]);
  tabs.reset();
  expect(tabs.value).toBe("new");
});

test("titles that do not fit scroll, and a click on an arrow goes on", async () => {
  const tabs = new Tabs({
    tabs: ["first", "second", "third"].map((id) => ({ id, body: new List({ options: ["x"] }) })),
  });
  const ui = drive(new Dialog({ fullscreen: true, body: tabs }), { columns: 15, rows: 3 });
  await ui.click(14, 1);
  expect(ui.text()).toMatch(/^ second {2}third\n◂─+━+\n/);
  await ui.click(0, 1);
  expect(tabs.value).toBe("first");
});

test("plain mode asks for every page, and offers the buttons of all", async () => {
  const { tabs, a, d, dialog } = make({}, { d: { validate: (text) => (text ? undefined : "Needed") } });
  tabs.tabs = [...tabs.tabs, { id: "more", body: new Button({ id: "wipe" }) }];
  const { screen, answer, terminal } = plainScreen();
  const result = screen.run(dialog);
  await answer("1", "", "", "", "4", "wipe");
  expect([await result, a.value, d.value, tabs.value]).toEqual(["wipe", "1", "4", "one"]);
  expect(terminal.text()).toMatch(/One\nA.*\nB.*\nTwo\nC.*\nD.*\nNeeded\nD.*\nabout\nVersion 1/);
  expect(drive(dialog).text()).not.toContain("wipe");
});

test.each(["2", "two", " TWO "])("plain mode then asks which tab is the value, and takes %j", async (choice) => {
  const ends = [];
  const { tabs } = make({ label: "Login", onChangeEnd: (id) => ends.push(id) });
  tabs.tabs = [{ id: "off", disabled: true, body: new Label() }, ...tabs.tabs];
  const { screen, answer, terminal } = plainScreen();
  const result = screen.ask(tabs);
  await answer("", "", "", "", "off", choice);
  expect(terminal.text()).toMatch(/Login\n1. One\n2. Two\n3. about\nChoose a tab, 1 to 3 \[1\]:.*\nEnter a number/);
  expect([await result, ends]).toEqual(["two", ["two"]]);
});

test.each([{ label: "Login" }, { onChange() {} }, { validate() {} }])(
  "in a dialog, plain mode asks for the tab given %o",
  async (options) => {
    const { tabs, dialog } = make(options);
    const { screen, answer } = plainScreen();
    const result = screen.run(dialog);
    await answer("", "", "", "", "3");
    expect([await result, tabs.value]).toEqual(["ok", "about"]);
  },
);

test("plain mode asks again for a tab that has gone since it was listed", async () => {
  const { tabs } = make();
  const { screen, answer, terminal } = plainScreen();
  const result = screen.ask(tabs);
  await answer("", "", "", "");
  tabs.tabs = [tabs.tabs[0], tabs.tabs[2]];
  await answer("2");
  expect([tabs.value, terminal.text()]).toEqual(["one", expect.stringContaining("Choose a tab, 1 to 2")]);
  await answer("2");
  expect(await result).toBe("about");
});

test("a callback that turns the page again, or removes the tabs, has the last word", async () => {
  const seen = [];
  const { tabs, dialog, a } = make({ onChange: (id) => seen.push(id) });
  const ui = drive(dialog);
  a.onBlur = () => (tabs.value = "about");
  await ui.press(NEXT);
  expect([seen, ui.text()]).toEqual([["about"], expect.stringContaining("Version 1")]);
  tabs.onChange = () => dialog.remove(tabs);
  await ui.press(PREVIOUS, "enter");
  expect(await ui.result).toBe("ok");
});

test("plain mode withdraws the question of a tab that is taken away", async () => {
  const { tabs, dialog, a, c } = make();
  const { screen, answer } = plainScreen();
  const result = screen.run(dialog);
  await answer();
  tabs.tabs = tabs.tabs.slice(1);
  await answer("x", "");
  expect([await result, a.value, c.value]).toEqual(["ok", "", "x"]);
});

test("the innermost tabs take the keys, and a wrong field turns both", async () => {
  const inner = make({}, { c: { validate: () => "Never" } });
  const tabs = new Tabs({
    tabs: [
      { id: "in", body: inner.tabs },
      { id: "out", hotkey: "u", body: new TextInput() },
    ],
  });
  const ui = drive(tabs);
  expect(inner.a.focused).toBe(true);
  await ui.press(PREVIOUS, "alt+u");
  expect([tabs.value, inner.tabs.value]).toEqual(["out", "about"]);
  await ui.press("enter");
  expect([tabs.value, inner.tabs.value, inner.c.focused]).toEqual(["in", "two", true]);
});

test("a given answer names a tab, and goes into no field", async () => {
  const { tabs, a } = make();
  const answer = (tab) =>
    interview((ask) => ask("tab", tabs), { ...plainScreen().terminal.options, given: { tab }, interactive: false });
  expect([await answer("two"), a.value]).toEqual(["two", ""]);
  await expect(answer("six")).rejects.toThrow('"six" is not one of the options');
});

test("bad options are named", () => {
  const tab = (id) => ({ id, body: new Label() });
  expect(() => new Tabs({})).toThrow("tabs must be an array");
  expect(() => new Tabs({ tabs: [] })).toThrow("at least one");
  expect(() => new Tabs({ tabs: [tab("a"), tab("a")] })).toThrow('tabs[1].id must be unique, not "a"');
  expect(() => new Tabs({ tabs: [{ id: "a" }] })).toThrow("tabs[0].body must be a widget");
  expect(() => new Tabs({ tabs: [tab("a")], value: "b" })).toThrow('value must be one of "a", not "b"');
});
