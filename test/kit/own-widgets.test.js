import { column, Dialog, Label, List, TextInput, Widget } from "detent";
import { alignLabels, checkNumber, markAsButton, observeOptions, sizingOf } from "detent/kit";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { plainScreen } from "../support/plain.js";

class Lines extends Widget {
  constructor(...children) {
    super();
    for (const child of children) this.addChild(child);
  }
  draw(canvas) {
    alignLabels(this.children);
    this.children.forEach((child, y) => void this.drawChild(child, canvas.area({ ...canvas, x: 0, y, height: 1 })));
  }
}

class Link extends Widget {
  focusable = true;
  label = "Send";
  default = true;
  constructor() {
    super();
    markAsButton(this);
  }
  draw(canvas) {
    canvas.text(0, 0, this.label);
  }
  activate() {
    this.dialog.submit("sent");
  }
}

test("a container of one's own reads size and grow, also from within", () => {
  const label = (options) => new Label("", options);
  const widgets = [label(), label({ size: 3.5, grow: 1 }), label({ grow: 2 }), new List({ options: [] })];
  expect([...widgets, new Lines(label({ grow: 5 }))].map((widget) => sizingOf(widget, "vertical"))).toEqual([
    { size: undefined, grow: 0 },
    { size: 3, grow: 0 },
    { size: undefined, grow: 2 },
    { size: undefined, grow: 1 },
    { size: undefined, grow: 1 },
  ]);
});

test("a container of one's own lines up labels", () => {
  const fields = ["A", "Longer"].map((label) => new TextInput({ label, value: "x" }));
  const body = column({ grow: 1 }, new Lines(...fields, new Label("", { grow: 1 })));
  expect(drive(new Dialog({ fullscreen: true, body })).text()).toBe("› A      x\n  Longer x");
});

test("a button of one's own is the default, drawn and in plain mode", async () => {
  const dialog = new Dialog({ body: column(new TextInput(), new Link()), buttons: [{ id: "other" }] });
  const ui = drive(dialog);
  await ui.press("enter");
  expect(await ui.result).toBe("sent");
  const { screen, answer, terminal } = plainScreen();
  const result = screen.run(dialog);
  await answer("", "");
  expect([await result, terminal.text()]).toEqual(["sent", expect.stringContaining("1. Send\n2. other")]);
});

test("a property of one's own is checked, and redraws", () => {
  class Count extends Widget {
    constructor(options) {
      super(options);
      observeOptions(this, Count, options, { count: checkNumber });
    }
    draw(canvas) {
      canvas.text(0, 0, String(this.count));
    }
  }
  const body = new Count({ count: 1 });
  const ui = drive(new Dialog({ fullscreen: true, body }));
  expect(ui.text()).toBe("1");
  body.count = 2;
  expect(() => (body.count = "3")).toThrow('count must be a finite number, not "3"');
  expect(ui.text()).toBe("2");
});
