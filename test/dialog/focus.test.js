// Callbacks that change the tree or the focus, and hotkeys.
import { Button, Checkbox, column, Dialog, Label, TextInput } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { Probe } from "../support/probe.js";

test("a widget that removes itself as it is removed takes no sibling along", async () => {
  const editor = new Probe("editor", { onBlur: () => body.remove(editor) });
  const body = column(editor, new Probe("middle"), new Probe("last"));
  const ui = drive(body);
  body.remove(editor);
  await ui.press();
  expect(ui.text().match(/editor|middle|last/g)).toEqual(["middle", "last"]);
});

test.each(["hidden", "disabled"])("the focus passes a widget that a blur callback makes %s", async (flag) => {
  const heard = [];
  const [second, third] = ["second", "third"].map((name) => new Probe(name, { onFocus: () => heard.push(name) }));
  const first = new Probe("first", { onBlur: () => Object.assign(second, { [flag]: true }) });
  await drive(column(first, second, third)).press("tab");
  expect([heard, third.focused]).toEqual([["third"], true]);
});

test("callbacks that keep taking the focus from each other fail the run, and do not hang it", async () => {
  const a = new Probe("a", { onFocus: () => a.dialog.focus(b) });
  const b = new Probe("b", { onFocus: () => b.dialog.focus(a) });
  await expect(drive(column(a, b)).result).rejects.toThrow("keep changing");
});

test("Enter presses the default button that is in view", async () => {
  const hidden = column({ hidden: true }, new Button({ id: "hidden", default: true }));
  const ui = drive(column(new TextInput(), hidden, new Button({ id: "shown", default: true })));
  await ui.press("enter");
  expect(await ui.result).toBe("shown");
});

describe("widgets that share a hotkey take it in turn", () => {
  const focusAfterEach = async (widgets, count) => {
    const dialog = new Dialog({ body: column(...widgets) });
    const ui = drive(dialog);
    const places = [];
    for (let press = 0; press < count; press++) {
      await ui.press("alt+n");
      places.push(widgets.indexOf(dialog.focused));
    }
    return places;
  };

  test("fields", async () => {
    const fields = ["Name", "Note", "Number"].map((label) => new TextInput({ label, hotkey: "n" }));
    expect(await focusAfterEach(fields, 4)).toEqual([1, 2, 0, 1]);
  });

  test("check boxes, which each turn ticks", async () => {
    const boxes = ["New", "Next"].map((label) => new Checkbox({ label, hotkey: "n" }));
    expect(await focusAfterEach(boxes, 3)).toEqual([0, 1, 0]);
    expect(boxes.map((box) => box.value)).toEqual([false, true]);
  });

  test("labels", async () => {
    const widgets = ["Name", "Note"].flatMap((text) => [new Label(text, { hotkey: "n" }), new TextInput()]);
    expect(await focusAfterEach(widgets, 3)).toEqual([3, 1, 3]);
  });
});

test("the first focus may be a widget that is added later", () => {
  const [first, second] = [new TextInput(), new TextInput()];
  const dialog = new Dialog({ focus: second }).add(first, second);
  drive(dialog);
  expect(dialog.focused).toBe(second);
});
