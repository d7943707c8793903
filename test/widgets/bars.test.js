import { Button, column, Dialog, KeyBar, Label, MenuBar, TextInput } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { plainScreen } from "../support/plain.js";

const clickOn = (ui, text) => ui.click(ui.find(text).x, ui.find(text).y);

function application(bar, size = { columns: 40, rows: 12 }) {
  const input = new TextInput();
  const body = column(bar, new Button({ label: "First" }), input);
  const dialog = new Dialog({ body, focus: input, fullscreen: true });
  return { input, dialog, ui: drive(dialog, size) };
}

describe("KeyBar", () => {
  const LABELS = ["Help", "Menu", "View", "Edit", "Copy", "RenMov", "Mkdir", "Delete", "PullDn", "Quit"];
  const full = (log = []) =>
    Object.fromEntries(LABELS.map((label, index) => [`f${index + 1}`, { label, onPress: () => log.push(label) }]));
  const line = (keys, columns) => application(new KeyBar({ keys }), { columns }).ui.text().split("\n")[0];

  test("it fits its width, and drops unused keys before it cuts labels", () => {
    expect(line(full(), 80)).toBe("1Help    2Menu   3View   4Edit   5Copy   6RenMov 7Mkdir  8Delete 9PullDn 10Quit");
    expect(line(full(), 40)).toBe("1Hel2Men3Vie4Edi5Cop6Ren7Mkd8Del9Pul10Qu");
    expect(line({ f1: { label: "Help" }, f10: { label: "Quit" } }, 14)).toBe("1Help   10Quit");
    expect(line({}, 10)).toBe("");
  });

  test("keys and clicks act while another widget has the focus", async () => {
    const log = [];
    const { ui, input } = application(new KeyBar({ keys: full(log) }));
    await ui.press("f5", "f10");
    await clickOn(ui, "Vie");
    await ui.drag(0, 0, 20, 0);
    expect(log).toEqual(["Copy", "Quit", "View"]);
    expect(input.focused).toBe(true);
  });

  test("a disabled entry looks different and does nothing", async () => {
    const log = [];
    const bar = new KeyBar({ keys: full(log) });
    const { ui } = application(bar);
    bar.keys = { ...bar.keys, f1: { ...bar.keys.f1, disabled: true } };
    await ui.press("f1");
    await clickOn(ui, "Hel");
    expect(log).toEqual([]);
    expect([ui.styleAt(1, 0).reverse, ui.styleAt(5, 0).reverse]).toEqual([undefined, true]);
  });

  test("an action may run a dialog, and one that fails rejects run", async () => {
    const keys = {
      f1: { label: "Help", onPress: () => ui.screen.run(new Dialog({ body: new Label("No help") })) },
      f2: { label: "Fail", onPress: () => Promise.reject(new Error("broken")) },
    };
    const { ui, input } = application(new KeyBar({ keys }));
    await ui.press("f1");
    expect(ui.text()).toContain("No help");
    await ui.press("escape", "a", "f2");
    expect(input.value).toBe("a");
    await expect(ui.result).rejects.toThrow("broken");
  });

  test("bad keys are named", () => {
    expect(() => new KeyBar({ keys: { f11: { label: "x" } } })).toThrow(/"f11"/);
    expect(() => new KeyBar({ keys: { f1: "Help" } })).toThrow(/keys\.f1 .* "Help"/);
  });

  test("plain mode takes a number, a key or a label", async () => {
    const { screen, terminal, answer } = plainScreen();
    const log = [];
    const { f3, f5 } = full(log);
    const result = screen.run(new Dialog({ body: new KeyBar({ keys: { f3, f5 } }) }));
    await answer("5", "1", "F3", "copy", "");
    await result;
    expect(log).toEqual(["Copy", "View", "Copy"]);
    expect(terminal.text()).toMatch(/^3\. View\n5\. Copy\n.*Enter one of these numbers/s);
  });
});

describe("MenuBar", () => {
  function menuBar(onOpen) {
    const log = [];
    const bar = new MenuBar({
      menus: [
        {
          label: "File",
          hotkey: "f",
          options: [
            { value: "open", label: "Open", shortcut: "ctrl+o", onPress: onOpen },
            { value: "revert", label: "Revert", hotkey: "r", shortcut: "f4", disabled: true },
            { separator: true },
            { value: "quit", label: "Quit", hotkey: "q" },
          ],
        },
        { label: "View", hotkey: "v", disabled: true, options: ["Zoom"] },
        { label: "Edit", hotkey: "e", options: ["Cut", "Copy"] },
      ],
      onActivate: (value) => log.push(value),
    });
    return { bar, log };
  }
  const start = (onOpen, size) => {
    const made = menuBar(onOpen);
    return { ...made, ...application(made.bar, size) };
  };

  test("a menu drops down under its title", async () => {
    const { ui } = start();
    await ui.press("f9");
    expect(ui.text().split("\n")).toEqual([
      " File  View  Edit",
      "╭─────────────────╮",
      "│ Open     ctrl+o │",
      "│ Revert       f4 │",
      "│─────────────────│",
      "│ Quit            │",
      "╰─────────────────╯",
    ]);
    expect([ui.styleAt(1, 0).reverse, ui.styleAt(13, 0).reverse]).toEqual([undefined, true]);
  });

  test.each([
    ["f9 enter", ["open"]],
    ["f9 down enter", ["quit"]],
    ["f9 up space", ["quit"]],
    ["f9 r q", ["quit"]],
    ["f9 right enter", ["Cut"]],
    ["f9 left down enter", ["Copy"]],
    ["alt+e right enter", ["open"]],
    ["alt+f alt+e enter", ["Cut"]],
    ["ctrl+o f4 alt+v", ["open"]],
    ["alt+e ctrl+o", ["open"]],
    ["f9 escape", []],
    ["f9 f9", []],
  ])("%s chooses %j, and the keys go back to where they were", async (keys, chosen) => {
    const { ui, log, input } = start();
    await ui.press(...keys.split(" "), "f");
    expect(log).toEqual(chosen);
    expect(input.value).toBe("f");
  });

  test("the mouse opens, switches, closes and chooses", async () => {
    const { ui, log, input } = start();
    await clickOn(ui, "File");
    await clickOn(ui, "Revert");
    await clickOn(ui, "Edit");
    expect(ui.text()).not.toContain("Quit");
    await clickOn(ui, "Copy");
    await clickOn(ui, "File");
    await clickOn(ui, "File");
    expect(ui.text()).not.toContain("Quit");
    expect(log).toEqual(["Copy"]);
    expect(input.focused).toBe(true);
  });

  test("an option's dialog opens once the menu has gone", async () => {
    const { ui, log, input } = start(() => ui.screen.run(new Dialog({ body: new Label("Which file?") })));
    await ui.press("f9", "enter");
    expect(ui.text()).toContain("Which file?");
    expect(ui.text()).not.toContain("Quit");
    await ui.press("escape", "x");
    expect([log, input.value]).toEqual([["open"], "x"]);
  });

  test("an option that throws rejects run", async () => {
    const { ui } = start(() => Promise.reject(new Error("broken")));
    await ui.press("f9", "enter");
    await expect(ui.result).rejects.toThrow("broken");
  });

  test("open() drops a menu down, and removing the bar takes it away", async () => {
    const { ui, bar, dialog } = start();
    const closed = bar.open(2);
    expect(ui.text()).toContain("Copy");
    dialog.remove(bar);
    await closed;
    expect(ui.screen.current).toBe(dialog);
  });

  test.each([
    [1, 1],
    [8, 3],
    [12, 5],
  ])("it works at %ix%i", async (columns, rows) => {
    const { ui, log } = start(undefined, { columns, rows });
    await ui.press("f9", "end", "enter");
    expect(log).toEqual(["quit"]);
  });

  test.each([[[]], [[{ label: "Empty", options: [] }]]])("nothing to choose from: %j", async (menus) => {
    const { ui, dialog } = application(new MenuBar({ menus }));
    await ui.press("f9", "down", "right", "f9");
    expect(ui.screen.current).toBe(dialog);
  });

  test("bad menus are named", () => {
    expect(() => new MenuBar({ menus: [{ label: "File" }] })).toThrow(/menus\[0\]/);
    expect(() => new MenuBar({ menus: [{ label: "File", options: [null] }] })).toThrow(/options\[0\] .* null/);
    expect(() => new MenuBar({ menus: [{ label: "F", options: [{ label: "x", shortcut: "^O" }] }] })).toThrow(/"\^O"/);
  });

  test("plain mode numbers the menus and then the options", async () => {
    const { screen, terminal, answer } = plainScreen();
    const { bar, log } = menuBar();
    const result = screen.run(new Dialog({ body: bar }));
    await answer("edit", "", "1", "9", "2", "");
    await result;
    expect(log).toEqual(["quit"]);
    expect(terminal.text()).toMatch(/^1\. File\n2\. Edit\n.*1\. Open\n2\. Quit\n.*Enter a number from 1 to 2/s);
  });
});
