import { ask, Button, column, Dialog, Form, TextInput } from "detent";
import { drive } from "detent/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { StreamTerminal } from "../support/emulator.js";
import { askPlainly, inside } from "../support/texts.js";

const FAMILY = "👨‍👩‍👧";

function inForm(options) {
  const first = new TextInput({ label: "First", ...options });
  const second = new TextInput({ label: "Second" });
  return { first, second, ui: drive(new Form({ fields: { first, second } })) };
}

describe("editing", () => {
  test.each([
    ["one two", "ctrl+w", "one "],
    ["a b/c", "ctrl+w", "a "],
    ["a b/c", "alt+backspace", "a b/"],
    ["one two", "home alt+d", " two"],
    ["one two", "alt+b ctrl+k ctrl+a ctrl+y", "twoone "],
    ["one two", "ctrl+w ctrl+w ctrl+y", "one two"],
    ["one two", "ctrl+left ctrl+u", "two"],
    ["ab", "ctrl+t", "ba"],
    ["ab", "left left left delete", "b"],
    [`a${FAMILY}e\u0301🇫🇷`, "backspace backspace left x", `ax${FAMILY}`],
    ["", "a b space c d alt+u", "ab"],
    ["", "a b space c d ctrl+_ ctrl+_ alt+e", "ab"],
    ["abc", "backspace backspace alt+u x", "abcx"],
  ])("%j, then %s, gives %j", async (value, keys, expected) => {
    expect(await ask(new TextInput({ value }), { keys: `${keys} enter` })).toBe(expected);
  });

  test("any edits can be undone, and leave whole characters", async () => {
    const keys = "a 界 🐢 space left right home ctrl+w backspace delete ctrl+k ctrl+y ctrl+t alt+f alt+u alt+e".split(
      " ",
    );
    const property = fc.asyncProperty(fc.array(fc.constantFrom(...keys), { maxLength: 25 }), async (pressed) => {
      const input = new TextInput({ value: `x ${FAMILY}`, width: 6 });
      const ui = drive(input);
      await ui.press(...pressed);
      expect(input.value.replaceAll(FAMILY, "")).toMatch(/^[xa界🐢 ]*$/u);
      expect(ui.cursor).toBeDefined();
      await ui.press(...pressed.map(() => "alt+u"));
      expect(input.value).toBe(`x ${FAMILY}`);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("scrolls to the cursor, and marks the hidden side", async () => {
    const ui = drive(new TextInput({ value: "abcdefghijkl", width: 8 }));
    expect(inside(ui)).toEqual(["…ghijkl"]);
    await ui.press("home");
    expect(inside(ui)).toEqual(["abcdefg…"]);
  });

  test("a click places the cursor, in the field that was clicked", async () => {
    const { first, second, ui } = inForm({ value: "日本語" });
    second.value = "xyz";
    await ui.click(ui.find("本").x + 1, ui.find("本").y);
    await ui.type("!");
    await ui.click(ui.find("yz").x, ui.find("yz").y);
    await ui.type("a");
    expect([first.value, second.value]).toEqual(["日!本語", "xayz"]);
  });

  test("a paste never submits, and is one step of undo", async () => {
    const { first, second, ui } = inForm();
    await ui.paste("a\rb\r\n");
    expect([first.value, second.value]).toEqual(["a b", ""]);
    await ui.press("alt+u");
    expect(first.value).toBe("");
  });

  test("edits in the middle of a huge paste", async () => {
    const input = new TextInput();
    const ui = drive(input);
    await ui.paste("x".repeat(10_000_000));
    await ui.press("left", "a", "b", "home", "c");
    expect(inside(ui)[0]).toMatch(/^cx+…$/);
    expect([input.value.length, input.value.slice(-4)]).toEqual([10_000_003, "xabx"]);
  });

  test("printable keys type, whatever keymaps and hotkeys say", async () => {
    const input = new TextInput();
    const body = column(input, new Button({ id: "quit", label: "Quit", hotkey: "q" }));
    const ui = drive(new Dialog({ body }), { keymap: { h: "left", j: "next", x: "cancel" } });
    await ui.type("hjxq");
    expect(input.value).toBe("hjxq");
  });

  test("a late half of a mouse report is not typed", async () => {
    const terminal = new StreamTerminal();
    const result = ask(new TextInput(), terminal.options);
    await terminal.send("a\x1b[", "<65;68;29M", "\x1b[I", "b\r");
    expect(await result).toBe("ab");
  });

  test("onChange can rewrite the value", async () => {
    const input = new TextInput({ value: "AC", onChange: (text) => (input.value = text.toUpperCase()) });
    expect(await ask(input, { keys: "left b b enter" })).toBe("ABBC");
  });

  test("shows the placeholder only while empty, and works at 1x1", async () => {
    const ui = drive(new TextInput({ placeholder: "Your name" }));
    expect(inside(ui)).toEqual(["Your name"]);
    await ui.resize(1, 1);
    await ui.press("界", "left", "a", "enter");
    expect(await ui.result).toBe("a界");
  });
});

describe("history", () => {
  test("Up and Down go through it and back to the draft, and then Down moves on", async () => {
    const { first, second, ui } = inForm({ history: ["old", "new"] });
    const seen = [];
    for (const key of ["d", "up", "up", "up", "down", "down"]) {
      await ui.press(key);
      seen.push(first.value);
    }
    expect(seen).toEqual(["d", "new", "old", "old", "new", "d"]);
    await ui.press("down");
    expect(second.focused).toBe(true);
  });

  test("without one, Up moves the focus", async () => {
    const { second, ui } = inForm();
    await ui.press("up");
    expect(second.focused).toBe(true);
  });
});

describe("completion", () => {
  const complete = ["apple", "apricot", "java", "javascript"];

  test("Tab types what is shared, lists the rest and goes through them; Esc goes back", async () => {
    const { ui } = inForm({ complete });
    await ui.press("a", "tab");
    expect(inside(ui).slice(0, 2)).toEqual(["› First  ap", "         apple  apricot"]);
    await ui.press("tab", "tab");
    expect(inside(ui)[0]).toBe("› First  apricot");
    await ui.press("escape");
    expect(inside(ui)).toEqual(["› First  ap", "  Second"]);
  });

  test.each(["", "zz", "java"])("with %j there is nothing to complete, and Tab moves on", async (value) => {
    const { first, second, ui } = inForm({ complete, value });
    await ui.press("tab");
    expect([first.value, second.focused]).toEqual([value, true]);
  });

  test("keys typed ahead wait for an async function", async () => {
    const input = new TextInput({ complete: async (text) => [`${text}pple`] });
    expect(await ask(input, { keys: "a tab s enter" })).toBe("apples");
  });

  test("a function that fails rejects, and one that hangs leaves Esc working", async () => {
    const failing = new TextInput({ complete: () => Promise.reject(new Error("offline")) });
    await expect(ask(failing, { keys: "a tab" })).rejects.toThrow("offline");
    const ui = drive(new TextInput({ complete: () => new Promise(() => {}) }));
    await ui.press("tab", "escape");
    expect(await ui.result).toBeUndefined();
  });
});

describe("mask", () => {
  test.each([
    ["####-##-##", "20240131", "2024-01-31"],
    ["####-##-##", "2024-x01-319", "2024-01-31"],
    ["AA-XX*", "ab1cd", "AB-1Cd"],
    ["+1 (###) ###", "+1 (123) 456", "+1 (123) 456"],
    ["+1 (###) ###", "123456", "+1 (123) 456"],
    ["20##", "24", "2024"],
    ["\\##%", "5", "#5%"],
  ])("%s takes %s, typed or pasted, as %s", async (mask, text, expected) => {
    for (const how of ["type", "paste"]) {
      const ui = drive(new TextInput({ mask }));
      await ui[how](text);
      await ui.press("enter");
      expect(await ui.result).toBe(expected);
    }
  });

  test("deleting shifts nothing, and a gap is refused", async () => {
    const ui = drive(new TextInput({ mask: "####-##-##", value: "20240131" }));
    await ui.press("left", "left", "backspace", "enter");
    expect(inside(ui)).toEqual(["2024-0_-31", "Fill in all of ####-##-##"]);
    await ui.press("3", "enter");
    expect(await ui.result).toBe("2024-03-31");
  });

  test("a short group is not run into the next", async () => {
    const ui = drive(new TextInput({ mask: "##/##" }));
    await ui.type("1/5");
    expect(inside(ui)).toEqual(["1_/5_"]);
    await ui.press("ctrl+u", "enter");
    expect(await ui.result).toBe("");
  });

  test("plain mode asks until it fits", async () => {
    const { value, said } = await askPlainly(new TextInput({ label: "Time", mask: "##:##" }), "noon", "12", "1230");
    expect(value).toBe("12:30");
    expect(said).toMatch(/Time \(##:##\): noon\nEnter it as ##:##\nTime \(##:##\): 12\nEnter it as/);
  });
});

describe("password", () => {
  test("shows dots, recalls nothing, and leaves neither text nor length", async () => {
    const terminal = new StreamTerminal();
    const result = ask(new TextInput({ title: "Key", password: true, history: ["QQ"] }), terminal.options);
    await terminal.send(`\x1b[AZZ${FAMILY}`);
    expect(terminal.text()).toMatch(/│ ••• /);
    await terminal.send("\r");
    expect(await result).toBe(`ZZ${FAMILY}`);
    expect(terminal.text()).toBe("✓ Key (hidden)");
    expect(terminal.bytes).not.toMatch(/ZZ|QQ/);
  });

  test("is hidden in a mask, and in plain mode's prompt and echo", async () => {
    expect(inside(drive(new TextInput({ password: true, mask: "##-##", value: "123" })))).toEqual(["••-•_"]);
    const asked = await askPlainly(new TextInput({ password: true, value: "old" }), "new");
    expect(asked).toEqual({ value: "new", said: "Password [unchanged]: \n" });
  });
});

test("in plain mode an empty answer keeps the value", async () => {
  expect(await askPlainly(new TextInput({ label: "Name", value: "Ada" }), "")).toEqual({
    value: "Ada",
    said: "Name [Ada]: \n",
  });
});

test.each([
  [{ value: 5 }, "value must be a string, not 5"],
  [{ width: 0 }, "width must be a whole number from 1 up, not 0"],
  [{ history: "ls" }, 'history must be a list of strings, not "ls"'],
  [{ mask: "--" }, 'mask must have one of # a A * X in it, not "--"'],
  [{ mask: "##", value: "ab" }, 'value must fit the mask, not "ab"'],
])("refuses %j", (options, message) => {
  expect(() => new TextInput(options)).toThrow(message);
});
