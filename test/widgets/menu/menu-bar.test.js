import { Dialog, Label, MenuBar } from "detent";
import { describe, expect, test } from "vitest";
import { application, clickOn } from "../../support/application.js";
import { plainScreen } from "../../support/plain.js";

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
