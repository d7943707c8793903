import { ask, Checkbox, Form, List, RadioGroup, TextInput } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { clickOn, lines, plain, styleOf } from "./support.js";

const options = [
  { value: "skip", label: "Skip", hotkey: "s" },
  { value: "retry", label: "Retry", hotkey: "t" },
  { value: "abort", label: "Abort", hotkey: "1" },
  { value: "never", label: "Never", hotkey: "n", disabled: true },
];

describe.each([RadioGroup, List])("$name", (Kind) => {
  test("a hotkey is underlined, or added, and a click on it chooses", async () => {
    const field = new Kind({ options });
    const ui = drive(field);
    expect([styleOf(ui, "try").underline, styleOf(ui, "etry").underline]).toEqual([true, undefined]);
    await clickOn(ui, "(1)");
    expect(field.value).toBe("abort");
  });

  test.each([
    ["t", "retry"],
    ["alt+t", "retry"],
    ["1", "abort"],
    ["t alt+1", "abort"],
    ["alt+n", "skip"],
  ])("%s chooses %s", async (keys, value) => {
    expect(await ask(new Kind({ options }), { keys: `${keys} enter` })).toBe(value);
  });

  test("from another field it takes the focus, unless that field uses the key", async () => {
    const ended = [];
    const action = new Kind({ options, onChangeEnd: (...change) => ended.push(change) });
    const ui = drive(new Form({ fields: { name: new TextInput(), action, all: new Checkbox() } }));
    await ui.press("t", "alt+1");
    expect([action.value, action.focused]).toEqual(["abort", true]);
    await ui.press("tab", "t", "enter");
    expect(await ui.result).toEqual({ name: "t", action: "retry", all: false });
    expect(ended).toEqual([
      ["abort", "skip"],
      ["retry", "abort"],
    ]);
  });

  test("options that share one take it in turn", async () => {
    const shared = ["a", "b", "c"].map((value) => ({ value, hotkey: value === "b" ? undefined : "x" }));
    expect(await ask(new Kind({ options: shared }), { keys: "x enter" })).toBe("c");
    expect(await ask(new Kind({ options: shared }), { keys: "x x enter" })).toBe("a");
  });

  test("plain mode says it, and takes it", async () => {
    const { value, text } = await plain(new Kind({ options }), "T");
    expect([value, text.split("\n")[1]]).toEqual(["retry", "2. Retry (t)"]);
  });

  test("it is one character", () => {
    expect(() => new Kind({ options: [{ value: 1, hotkey: "ab" }] })).toThrow('hotkey must be one character, not "ab"');
  });
});

test("in a List, a letter that is a hotkey still starts the filter", async () => {
  const ui = drive(new List({ options: ["tea", ...options] }));
  await ui.type("te");
  expect(lines(ui).slice(1, 3)).toEqual(["▸ tea", ""]);
});
