// A run owns the work that it starts, and its signal.
import { ask, Button, Dialog, Label, Screen, Slider, TextInput } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { StreamTerminal } from "../support/emulator.js";
import { gate } from "../support/probe.js";

describe("work that outlives its run", () => {
  test("a pending press does not answer the next run", async () => {
    const press = gate();
    const dialog = new Dialog({ buttons: [{ id: "delete", onPress: () => press.promise }] });
    const ui = drive(dialog);
    await ui.press("enter");
    dialog.close();
    ui.screen.run(dialog);
    press.open();
    await ui.press();
    expect(dialog.isOpen).toBe(true);
  });

  test("nor does the press of a button that has been removed", async () => {
    const press = gate();
    const button = new Button({ id: "delete", onPress: () => press.promise });
    const dialog = new Dialog({ body: button, buttons: [{ id: "keep" }] });
    const ui = drive(dialog);
    await ui.press("enter");
    dialog.remove(button);
    press.open();
    await ui.press();
    expect(dialog.isOpen).toBe(true);
  });

  test("a slow refusal does not show when the field is asked again", async () => {
    const check = gate();
    const field = new TextInput({ value: "old", validate: () => check.promise });
    const ui = drive(field);
    await ui.press("enter", "escape");
    field.value = "new";
    ui.screen.ask(field);
    check.open("That is taken");
    await ui.press();
    expect([field.error, field.dialog.isOpen]).toEqual([undefined, true]);
  });

  test("a refusal is gone when the dialog reopens", async () => {
    const dialog = new Dialog({ buttons: [{ id: "ok" }], validate: () => "Not now" });
    const ui = drive(dialog);
    await ui.press("enter");
    expect(ui.text()).toContain("Not now");
    await ui.press("escape");
    ui.screen.run(dialog);
    await ui.press();
    expect(ui.text()).not.toContain("Not now");
  });
});

describe("dialog.signal", () => {
  test("each run has its own, and one that is taken early is the first run's", async () => {
    const dialog = new Dialog({ buttons: [{ id: "ok" }] });
    const early = dialog.signal;
    const ui = drive(dialog);
    const first = dialog.signal;
    expect([early.aborted, first.aborted]).toEqual([false, false]);
    await ui.press("enter");
    expect([early.aborted, first.aborted, dialog.signal.aborted]).toEqual([true, true, true]);
    ui.screen.run(dialog);
    expect(dialog.signal.aborted).toBe(false);
  });

  test("it aborts when a dialog beneath closes", () => {
    const [base, above] = [new Dialog(), new Dialog()];
    drive(base).screen.run(above);
    const { signal } = above;
    base.close();
    expect(signal.aborted).toBe(true);
  });
});

describe("a dialog with others above it", () => {
  const start = () => {
    const work = new Dialog({ body: new Label("Copying"), buttons: [{ id: "abort" }] });
    return { work, ui: drive(work) };
  };

  test("close cancels them", async () => {
    const { work, ui } = start();
    const question = ui.screen.ask(new Slider());
    work.close("done");
    expect([await question, await ui.result]).toEqual([undefined, "done"]);
  });

  test("closeWhenUncovered waits for their answers, and for a question that follows at once", async () => {
    const { work, ui } = start();
    const questions = (async () => [await ui.screen.ask(new Slider()), await ui.screen.ask(new Slider())])();
    work.closeWhenUncovered("done");
    await ui.press("1", "enter", "2");
    expect(work.isOpen).toBe(true);
    await ui.press("enter");
    expect([await questions, await ui.result]).toEqual([[1, 2], "done"]);
  });

  test("with none above, closeWhenUncovered closes it before the next key", async () => {
    const { work, ui } = start();
    work.closeWhenUncovered("done");
    await ui.press("enter");
    expect(await ui.result).toBe("done");
  });

  test("a shadow keeps the background that it falls on", async () => {
    const ui = drive(new Dialog({ fullscreen: true, theme: "danger" }), { theme: "midnight" });
    ui.screen.run(new Dialog({ shadow: true }));
    await ui.press();
    expect(ui.styleAt(ui.find("▀").x, ui.find("▀").y).bg).toBe("red");
  });

  test.each([
    ["midnight", "brightCyan"],
    ["default", 32],
  ])("a shadow on a reversed cell keeps the colour that shows there, in the theme %s", async (theme, bg) => {
    const ui = drive(new Dialog({ position: { x: 0, y: 3 }, buttons: [{ id: "Abort" }] }), { theme });
    const { x, y } = ui.find("Abort");
    ui.screen.run(new Dialog({ shadow: true, position: { x: 0, y: 0 }, width: 30, height: y }));
    await ui.press();
    expect([ui.text().split("\n")[y][x], ui.styleAt(x, y).bg]).toEqual(["▀", bg]);
  });

  test("each can have its own theme", async () => {
    const ui = drive(new Dialog({ fullscreen: true, body: new Label("Files") }), { theme: "midnight" });
    ui.screen.run(new Dialog({ theme: "danger", body: new Label("Failed") }));
    ui.screen.run(new Dialog({ theme: { title: { fg: "green" } }, title: "Note", position: "bottom" }));
    await ui.press();
    const style = (text) => ui.styleAt(ui.find(text).x, ui.find(text).y);
    expect([style("Files").bg, style("Failed").bg]).toEqual(["blue", "red"]);
    expect(style("Note")).toMatchObject({ fg: "green", bg: "blue" });
    expect(() => new Dialog({ theme: "dangerous" })).toThrow("theme must be one of");
  });
});

describe("a call that stacks on another screen's dialog", () => {
  test("keeps its keymap", async () => {
    const terminal = new StreamTerminal();
    new Screen(terminal.options).run(new Dialog());
    const answer = ask(new Slider({ value: 50 }), { ...terminal.options, keymap: "aria" });
    await terminal.send("\x1b[5~", "\r");
    expect(await answer).toBe(60);
  });

  test("is closed by its own screen, which leaves the rest", async () => {
    const terminal = new StreamTerminal();
    const base = new Dialog();
    new Screen(terminal.options).run(base);
    const second = new Screen(terminal.options);
    const answer = second.ask(new Slider());
    second.close();
    expect([await answer, base.isOpen]).toEqual([undefined, true]);
  });
});

test('with ctrlC: "cancel", Ctrl-C ends only the top dialog', async () => {
  const base = new Dialog();
  const ui = drive(base, { ctrlC: "cancel" });
  const answer = ui.screen.ask(new Slider());
  await ui.press("ctrl+c");
  expect([await answer, base.isOpen]).toEqual([undefined, true]);
});

test("a signal may abort as its dialog closes", async () => {
  const controller = new AbortController();
  const terminal = new StreamTerminal();
  const dialog = new Dialog({ buttons: [{ id: "ok", label: "OK" }], onClose: () => controller.abort() });
  const result = new Screen(terminal.options).run(dialog, { signal: controller.signal });
  await terminal.send("\r");
  expect(await result).toBe("ok");
});
