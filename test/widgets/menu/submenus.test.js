import { column, Dialog, Label, MenuBar } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { plainScreen } from "../../support/plain.js";
import { picture } from "../../support/probe.js";

function make() {
  const state = { hidden: false, chosen: [] };
  const sort = ["Name", { label: "Time", options: [{ value: "Changed", shortcut: "ctrl+t" }] }];
  const options = [
    { label: "Hidden", checked: () => state.hidden, onPress: () => (state.hidden = !state.hidden) },
    { label: "Sort", hotkey: "s", options: sort },
    { value: "Brief", checked: true },
    { label: "Off", disabled: true, options: [{ value: "Never", shortcut: "ctrl+e" }] },
  ];
  const bar = new MenuBar({
    menus: [
      { label: "View", options },
      { label: "Help", options: ["About"] },
    ],
    onActivate: (value) => state.chosen.push(value),
  });
  return { state, bar, dialog: new Dialog({ fullscreen: true, body: column(bar, new Label("")) }) };
}

test("a submenu opens beside its option, and ticks have a column", async () => {
  const ui = drive(make().dialog);
  await ui.press("f9", "s");
  expect(ui.text()).toBe(picture`
    ${" View  Help"}
    ╭──────────────╮
    │   Hidden     ╭──────────╮
    │   Sort     ▸ │ Name     │
    │ ✓ Brief      │ Time   ▸ │
    │   Off      ▸ ╰──────────╯
    ╰──────────────╯
  `);
});

test.each([
  ["f9 down right enter", ["Name"]],
  ["f9 down enter down right enter", ["Changed"]],
  ["f9 s down right left left down enter", ["Brief"]],
  ["f9 s escape down enter", ["Brief"]],
  ["f9 s right enter", ["About"]],
  ["f9 s f9 enter", []],
  ["ctrl+t ctrl+e f9 s ctrl+t", ["Changed", "Changed"]],
])("%s chooses %j, and closes every menu", async (keys, expected) => {
  const { state, dialog } = make();
  const ui = drive(dialog);
  await ui.press(...keys.split(" "));
  expect([state.chosen, ui.screen.current]).toEqual([expected, dialog]);
});

test("the mouse opens a submenu, chooses in it or in its parent, and closes all from outside", async () => {
  const { state, dialog } = make();
  const ui = drive(dialog);
  for (const text of "View Sort Name View Sort Brief View Sort".split(" "))
    await ui.click(ui.find(text).x, ui.find(text).y);
  await ui.click(60, 20);
  expect([state.chosen, ui.screen.current]).toEqual([["Name", "Brief"], dialog]);
});

test("an open submenu goes with its bar, and stays on a small screen", async () => {
  const { dialog, bar } = make();
  const ui = drive(dialog, { columns: 18, rows: 6 });
  await ui.press("f9", "s", "down", "right");
  expect(ui.text()).toContain("Changed");
  dialog.remove(bar);
  expect(ui.screen.current).toBe(dialog);
});

test("a tick shows the program's state", async () => {
  const ui = drive(make().dialog);
  await ui.press("f9", "enter", "f9");
  expect(ui.text()).toContain("✓ Hidden");
});

test("plain mode says the ticks, and goes into a submenu and back", async () => {
  const { state, dialog } = make();
  const { screen, answer, terminal } = plainScreen();
  screen.run(dialog);
  await answer("view", "sort", "", "sort", "time", "1");
  expect(terminal.text()).toContain("1. Hidden (off)\n2. Sort (submenu)\n3. Brief (on)\n");
  expect([state.chosen, screen.current]).toEqual([["Changed"], dialog]);
  screen.close();
});

test("a bad option in a submenu is named", () => {
  const make = (option) => () => new MenuBar({ menus: [{ label: "A", options: [{ label: "B", options: [option] }] }] });
  expect(make({})).toThrow("menus[0].options[0].options[0] must be a string");
  expect(make({ label: "C", checked: "yes" })).toThrow("checked must be true, false or a function");
});
