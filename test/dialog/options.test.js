import { ask, Dialog, Slider } from "detent";
import { expect, test } from "vitest";

test("a wrong argument is named in the error", async () => {
  await expect(ask(new Dialog(), { keys: "" })).rejects.toThrow("not a Dialog");
  expect(() => new Dialog({ body: [new Slider()] })).toThrow("not an array");
  expect(() => new Dialog({ focus: 2 })).toThrow("focus must be a widget or a button's id, not 2");
  expect(() => new Dialog({ buttons: ["OK"] })).toThrow('{ id, label }, not "OK"');
  expect(() => new Dialog({ keymap: { q: "quit" } })).toThrow(/action for q must be one of .*"cancel".*not "quit"/);
});
