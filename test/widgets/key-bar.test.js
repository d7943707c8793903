import { Dialog, KeyBar, Label } from "detent";
import { describe, expect, test } from "vitest";
import { application, clickOn } from "../support/application.js";
import { plainScreen } from "../support/plain.js";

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
