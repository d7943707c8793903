// What Midnight Commander's chapter on its dialog manager says, statement by statement.
import { Button, column, Dialog, Label, Screen, Slider, Widget } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { RESTORED, StreamTerminal } from "../support/emulator.js";
import { Probe } from "../support/probe.js";

const probes = (...names) => names.map((name) => new Probe(name));

async function focusAfterEach(dialog, keys) {
  const ui = drive(dialog);
  const seen = [dialog.focused.name];
  for (const key of keys) {
    await ui.press(key);
    seen.push(dialog.focused.name);
  }
  return seen.join("");
}

describe("dialogs", () => {
  test("everything on the screen is a dialog: even a bare question runs in one", async () => {
    const slider = new Slider();
    const ui = drive(slider);
    expect(ui.screen.current).toBeInstanceOf(Dialog);
    expect(slider.dialog).toBe(ui.screen.current);
  });

  test("a dialog holds widgets, and can draw what is no widget beneath them", async () => {
    let word = "painted";
    const label = new Label("widget");
    const dialog = new Dialog({ fullscreen: true, body: label, draw: (canvas) => canvas.text(0, 1, word) });
    const ui = drive(dialog);
    expect(ui.text()).toBe("widget\npainted");
    word = "again";
    dialog.invalidate();
    expect(ui.text()).toBe("widget\nagain");
  });

  test("dialogs are linked by parent; the current one is the top, and the base has no parent", async () => {
    const [base, middle, top] = [new Dialog({ fullscreen: true }), new Dialog(), new Dialog()];
    const { screen } = drive(base);
    screen.run(middle);
    screen.run(top);
    expect([screen.current, top.parent, middle.parent, base.parent]).toEqual([top, middle, base, undefined]);
    top.close();
    expect(screen.current).toBe(middle);
    expect(top.parent).toBeUndefined();
  });

  test("only the current dialog gets input", async () => {
    const [below, above] = probes("below", "above");
    const ui = drive(new Dialog({ body: below, position: "top-left" }));
    ui.screen.run(new Dialog({ body: above }));
    await ui.press("x");
    await ui.click(3, 1);
    expect([below.events.length, above.events.length]).toEqual([0, 1]);
  });

  test("a refresh draws the parents first", async () => {
    const order = [];
    const painter = (name) => new Dialog({ draw: () => order.push(name) });
    const ui = drive(painter("base"));
    ui.screen.run(painter("middle"));
    ui.screen.run(painter("top"));
    await ui.press();
    order.length = 0;
    ui.screen.refresh();
    await ui.press();
    expect(order).toEqual(["base", "middle", "top"]);
  });

  test("a change beneath never draws over the dialog above", async () => {
    const label = new Label("", { grow: 1 });
    const ui = drive(new Dialog({ fullscreen: true, body: label }), { columns: 20, rows: 5 });
    ui.screen.run(new Dialog({ body: new Label("above"), help: false }));
    await ui.press();
    label.text = "x".repeat(100);
    expect(ui.text().split("\n")[2]).toBe("xxxxx│ above  │xxxxx");
  });

  test("it is created, filled with add, and run to the id of a button", async () => {
    const dialog = new Dialog({ buttons: [{ id: "one" }, { id: "two" }] }).add(new Label("first"), new Label("second"));
    const ui = drive(dialog);
    expect(ui.text()).toMatch(/first.*\n.*second[\s\S]*\[ one \] {2}\[ two \]/);
    await ui.press("tab", "enter");
    expect(await ui.result).toBe("two");
  });

  test("closing releases the widgets and the terminal, and the dialog can run again", async () => {
    const life = [];
    const probe = Object.assign(new Probe(), { attached: () => life.push("on"), detached: () => life.push("off") });
    const dialog = new Dialog({ body: probe, buttons: [{ id: "ok" }] });
    const terminal = new StreamTerminal();
    const screen = new Screen(terminal.options);
    for (const _ of [1, 2]) {
      const result = screen.run(dialog);
      await terminal.send("\r");
      expect([await result, probe.focused, screen.current, terminal.state]).toEqual(["ok", false, undefined, RESTORED]);
    }
    expect(life).toEqual(["on", "off", "on", "off"]);
  });

  test("a callback can intercept events, and a dialog works without any", async () => {
    const intercepted = drive(new Dialog({ buttons: [{ id: "ok" }], onKey: ({ key }) => key === "escape" }));
    await intercepted.press("escape", "enter");
    const bare = drive(new Dialog({ buttons: [{ id: "ok" }] }));
    await bare.press("escape");
    expect([await intercepted.result, await bare.result]).toEqual(["ok", undefined]);
  });
});

describe("the ring of widgets", () => {
  test("Tab goes to the next in the order added, round and round", async () => {
    const [a, b, c] = probes("a", "b", "c");
    expect(await focusAfterEach(new Dialog({ body: column(a, b) }).add(c), Array(4).fill("tab"))).toBe("abcab");
  });

  test("Shift-Tab goes to the previous", async () => {
    expect(await focusAfterEach(new Dialog().add(...probes("a", "b", "c")), Array(4).fill("shift+tab"))).toBe("acbac");
  });

  test("reverseTabOrder turns both round", async () => {
    const dialog = new Dialog({ reverseTabOrder: true }).add(...probes("a", "b", "c"));
    expect(await focusAfterEach(dialog, ["tab", "tab", "shift+tab"])).toBe("acbc");
  });

  test("the first focus can be chosen, by option or by call", async () => {
    const [a, b, c, d] = probes("a", "b", "c", "d");
    expect(await focusAfterEach(new Dialog({ body: column(a, b), focus: b }), [])).toBe("b");
    const dialog = new Dialog().add(c, d);
    dialog.focus(d);
    expect(await focusAfterEach(dialog, [])).toBe("d");
    expect(() => dialog.focus(a)).toThrow("not in this dialog");
  });

  test("it skips what is disabled, hidden or unfocusable", async () => {
    const skipped = [new Probe("x", { disabled: true }), column({ hidden: true }, new Probe("y")), new Label("z")];
    expect(
      await focusAfterEach(new Dialog().add(new Probe("a"), ...skipped, new Probe("b")), ["tab", "down", "up"]),
    ).toBe("abab");
  });

  test("the focus moves on when its widget is removed, disabled or hidden, and comes back to a new one", async () => {
    const [a, b, c, d] = probes("a", "b", "c", "d");
    const dialog = new Dialog({ body: column(a, b, c), focus: b });
    const ui = drive(dialog);
    dialog.remove(b);
    expect([dialog.focused, b.dialog]).toEqual([c, undefined]);
    c.disabled = true;
    expect(dialog.focused).toBe(a);
    a.hidden = true;
    await ui.press("tab", "x");
    expect(dialog.focused).toBeUndefined();
    dialog.add(d);
    expect(ui.text()).toMatch(/ c.*\n.*>d/);
    await ui.press("escape");
    expect(await ui.result).toBeUndefined();
  });

  test("a dialog with nothing to focus closes on Enter", async () => {
    const dialog = new Dialog({ body: new Label("Done") });
    await drive(dialog).press("tab", "enter");
    expect(dialog.isOpen).toBe(false);
  });
});

describe("widgets", () => {
  test("the dialog sends a widget its events: focus, key, mouse, paste, cursor, blur and removal", async () => {
    const log = [];
    class Own extends Widget {
      focusable = true;
      draw(canvas) {
        canvas.cursor(3, 0);
      }
      handle(event) {
        log.push(event.key ?? event.text ?? `${event.action} ${event.x},${event.y}`);
        return true;
      }
      focusChanged(focused) {
        log.push(focused ? "focus" : "blur");
      }
      detached() {
        log.push("removed");
      }
    }
    const own = new Own();
    const dialog = new Dialog({ body: own, position: "top-left" });
    const ui = drive(dialog);
    await ui.press("k");
    await ui.click(4, 1);
    await ui.paste("text");
    expect(ui.cursor).toEqual({ x: 5, y: 1 });
    dialog.remove(own);
    expect(log).toEqual(["focus", "k", "press 2,0", "release 2,0", "text", "blur", "removed"]);
    expect(ui.cursor).toBeUndefined();
  });

  test("some widgets have user callbacks, which are not the widget's own event handler", async () => {
    const log = [];
    const note = (what) => () => void log.push(what);
    const button = new Button({ label: "Go", onPress: note("press"), onFocus: note("focus"), onBlur: note("blur") });
    await drive(new Dialog().add(button, new Slider({ onChange: note("change") }))).press("space", "tab", "up");
    expect(log).toEqual(["focus", "press", "blur", "change"]);
  });

  test("a widget of one's own needs only draw, and is clipped to its rectangle", () => {
    class Spill extends Widget {
      draw(canvas) {
        canvas.fill({ x: -5, y: -5, width: 99, height: 99 }, "#");
      }
    }
    const ui = drive(new Dialog({ body: new Spill(), help: false }), { columns: 10, rows: 3 });
    expect(ui.text()).toBe("╭────────╮\n│ ###### │\n╰────────╯");
  });

  test("a widget cannot be in two open dialogs, nor inside itself", () => {
    const probe = new Probe();
    const stack = column(probe);
    drive(new Dialog({ body: stack }));
    expect(() => new Dialog({ body: probe })).toThrow("already in an open dialog");
    expect(() => stack.add(stack)).toThrow("inside itself");
    expect(() => column("text")).toThrow('Expected a widget, not "text"');
  });
});
