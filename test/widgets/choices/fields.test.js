import { ask, Checkbox, Form, RadioGroup, Select } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { StreamTerminal } from "../../support/emulator.js";
import { clickOn, FRUIT, lines, numbered, styleOf } from "./support.js";

describe("Checkbox", () => {
  test("Space, a click on the box or the label, and the hotkey toggle it", async () => {
    const seen = [];
    const ui = drive(new Checkbox({ label: "Dither", hotkey: "d", onChange: (value) => seen.push(value) }));
    await ui.press("space");
    expect(lines(ui)).toEqual(["[x] Dither"]);
    expect(styleOf(ui, "[x]").reverse).toBe(true);
    await clickOn(ui, "[x]");
    await clickOn(ui, "Dither");
    await ui.press("d", "alt+d", "enter");
    expect(seen).toEqual([true, false, true, false, true]);
    expect(await ui.result).toBe(true);
  });

  test("a disabled one ignores all that", async () => {
    const ui = drive(new Form({ fields: { on: new Checkbox({ label: "Dither", hotkey: "d", disabled: true }) } }));
    await clickOn(ui, "[ ]");
    await ui.press("d", "space", "enter");
    expect(await ui.result).toEqual({ on: false });
  });

  test("one cell shows the mark", () => {
    expect(drive(new Checkbox({ value: true }), { columns: 1, rows: 1 }).text()).toBe("x");
  });

  test("its value is a boolean", () => {
    expect(() => new Checkbox({ value: "yes" })).toThrow('value must be true or false, not "yes"');
  });
});

describe("RadioGroup", () => {
  test("it starts on the first enabled option, and arrows and clicks choose", async () => {
    const radio = new RadioGroup({ options: [{ value: "mp3", disabled: true }, "opus", "aac", "flac"] });
    const ui = drive(radio);
    expect(lines(ui)).toEqual(["( ) mp3", "(•) opus", "( ) aac", "( ) flac"]);
    await ui.press("up", "down");
    expect(radio.value).toBe("aac");
    await clickOn(ui, "flac");
    await clickOn(ui, "mp3");
    await ui.press("enter");
    expect(await ui.result).toBe("flac");
  });

  test("arrows past its ends move the focus", async () => {
    const fields = {
      before: new Checkbox(),
      codec: new RadioGroup({ options: ["opus", "aac"] }),
      after: new Checkbox(),
    };
    const ui = drive(new Form({ fields }));
    await ui.press("down", "down", "down");
    expect([fields.after.focused, fields.codec.value]).toEqual([true, "aac"]);
    await ui.press("up", "up", "up");
    expect([fields.before.focused, fields.codec.value]).toEqual([true, "opus"]);
  });

  test("it shows all its options if they fit, and else scrolls", async () => {
    const ui = drive(new RadioGroup({ options: numbered(15) }));
    expect(lines(ui)).toHaveLength(15);
    await ui.resize(40, 6);
    await ui.press("end");
    expect(lines(ui).at(-1)).toMatch(/^\(•\) row 14 +█/);
  });
});

describe("Select", () => {
  const form = (options) => {
    const fruit = new Select({ label: "Fruit", options: FRUIT, ...options });
    return { fruit, ui: drive(new Form({ fields: { fruit, ripe: new Checkbox({ label: "Ripe" }) } })) };
  };

  test("Space drops a list over the dialog's edge; Enter chooses, and then submits", async () => {
    const { fruit, ui } = form();
    const closed = ui.text();
    expect(closed).toContain("[ apple  ▾ ]");
    await ui.press("space", "down");
    expect(ui.find("orange").y).toBeGreaterThan(closed.split("\n").length);
    expect(fruit.value).toBe("apple");
    await ui.press("enter");
    expect(ui.text()).toBe(closed.replace("apple ", "Banana"));
    await ui.press("enter");
    expect(await ui.result).toEqual({ fruit: "Banana", ripe: false });
  });

  test("Esc and a click elsewhere close only the drop-down", async () => {
    const { fruit, ui } = form();
    await ui.press("space", "m", "escape");
    expect(ui.text()).not.toContain("mango");
    await clickOn(ui, "▾");
    expect(ui.text()).toContain("mango");
    await clickOn(ui, "▾");
    expect(ui.text()).not.toContain("mango");
    await ui.press("space", "down");
    await ui.click(0, 0);
    expect([fruit.value, ui.screen.current]).toEqual(["apple", fruit.dialog]);
  });

  test("a click chooses, and typing filters", async () => {
    const { fruit, ui } = form({ hotkey: "f" });
    await clickOn(ui, "apple");
    await clickOn(ui, "cherry");
    expect(fruit.value).toBe("cherry");
    await ui.type("forz\n");
    expect(ui.text()).toContain("No matches");
    await ui.press("backspace", "enter");
    expect(fruit.value).toBe("orange");
  });

  test("closed, Left and Right step; Down moves the focus, unless it is alone", async () => {
    const { ui } = form();
    await ui.press("right", "right", "left", "down", "space", "enter");
    expect(await ui.result).toEqual({ fruit: "Banana", ripe: true });
    expect(await ask(new Select({ options: FRUIT }), { keys: "down down enter" })).toBe("cherry");
  });

  test("new options, or disabling it, close the drop-down", async () => {
    const { fruit, ui } = form();
    await ui.press("space", "end");
    fruit.options = ["kiwi"];
    await ui.press("space");
    fruit.disabled = true;
    await ui.press("enter");
    expect(await ui.result).toEqual({ fruit: "kiwi", ripe: false });
  });

  test("an onChange that throws rejects the question", async () => {
    const { ui } = form({ onChange: () => JSON.parse("{") });
    await ui.press("space", "down", "enter");
    await expect(ui.result).rejects.toThrow(SyntaxError);
  });

  test("inline and typed ahead, it leaves one line", async () => {
    const terminal = new StreamTerminal();
    const result = ask(new Select({ label: "Fruit", options: FRUIT }), terminal.options);
    await terminal.send(" ");
    expect(terminal.text()).toContain("orange");
    await terminal.send("\r man\r\r");
    expect([await result, terminal.text()]).toEqual(["mango", "✓ Fruit mango"]);
  });
});
