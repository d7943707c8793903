import { ask, Checkbox, Form, Select } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { StreamTerminal } from "../../support/emulator.js";
import { clickOn, FRUIT } from "./support.js";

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

test("new options leave the drop-down open while its filter is being typed", async () => {
  const { fruit, ui } = form();
  await ui.type(" ma");
  fruit.options = ["nectarine", ...FRUIT, "mandarin"];
  await ui.type("nd\n\n");
  expect(fruit.value).toBe("mandarin");
  expect(await ui.result).toEqual({ fruit: "mandarin", ripe: false });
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

test("typing at a lone select opens and filters it", async () => {
  const select = new Select({ options: ["apple", "cake", "cherry"] });
  expect(await ask(select, { keys: ["c", "h", "enter", "enter"] })).toBe("cherry");
});
