import { ask, Form, TextArea, TextInput } from "detent";
import { drive } from "detent/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { askPlainly, inside, numbered, rowsOf } from "../support/texts.js";

test("Enter makes a line, and the help line names the key that accepts", async () => {
  const ui = drive(new TextArea({ placeholder: "Say more" }), { columns: 40, rows: 12 });
  expect(rowsOf(ui)[0]).toBe("Say more");
  expect(ui.text()).toContain("ctrl+s accept");
  await ui.type("a\n\nb");
  await ui.press("ctrl+s");
  expect(await ui.result).toBe("a\n\nb");
});

test("wraps between words and never inside a character, and expands tabs", () => {
  const ui = drive(new TextArea({ value: "one two three\n日本語日本語\na\tb", width: 11, height: 5 }));
  expect(rowsOf(ui)).toEqual(["one two", "three", "日本語日", "本語", "a       b"]);
});

test.each([
  ["abcd\nx\nabcd", "left up up !", "abc!d\nx\nabcd"],
  ["one two three", "up !", "one t!wo three"],
  ["ab\ncd", "home backspace", "abcd"],
  ["ab\ncd", "ctrl+home ctrl+k ctrl+k ctrl+end ctrl+y", "cdab\n"],
  ["a\r\nb", "enter c alt+u", "a\nb"],
  ["a", "enter c alt+u alt+e", "a\nc"],
])("%j, then %s, gives %j", async (value, keys, expected) => {
  expect(await ask(new TextArea({ value, width: 11 }), { keys: `${keys} ctrl+s` })).toBe(expected);
});

test("Up and Down at the edges move the focus", async () => {
  const fields = { a: new TextInput(), text: new TextArea({ value: "1\n2" }), b: new TextInput() };
  const ui = drive(new Form({ fields }));
  const focused = [];
  for (const key of ["down", "up", "up", "down", "down", "down"]) {
    await ui.press(key);
    focused.push(Object.keys(fields).find((name) => fields[name].focused));
  }
  expect(focused).toEqual(["text", "text", "a", "text", "text", "b"]);
});

test.each([20, 5000])(
  "with %i lines, the wheel, the bar and pages scroll, and a key returns to the cursor",
  async (count) => {
    const area = new TextArea({ value: numbered(count), height: 4, width: 20 });
    const ui = drive(area);
    const { x, y } = ui.find("line");
    await ui.scroll(x, y, -1);
    expect(rowsOf(ui)[0]).toBe(`line ${count - 6}`);
    await ui.drag(x + 19, y + 2, x + 19, y);
    expect(rowsOf(ui)[0]).toBe("line 1");
    await ui.press("!");
    expect(rowsOf(ui)[3]).toBe(`line ${count}!`);
    await ui.press("ctrl+home", "pagedown");
    await ui.click(x + 2, y + 1);
    await ui.type("?");
    expect(rowsOf(ui)).toEqual(["line 5", "li?ne 6", "line 7", "line 8"]);
  },
);

test.each(["word ", "x", "界", "\n", "a b\n"])("edits after a 10 MB paste of %j, and undoes it", async (unit) => {
  const area = new TextArea();
  const ui = drive(area);
  const pasted = unit.repeat(10_000_000 / unit.length);
  await ui.paste(pasted);
  await ui.press("up", "up", "!");
  expect(ui.find("!").y).toBe(ui.cursor.y);
  expect(area.value.replace("!", "") === pasted).toBe(true);
  await ui.press("alt+u", "alt+u");
  expect(area.value).toBe("");
});

test("going down a very long line shows all of it, once", async () => {
  const value = Array.from({ length: 2500 }, (_, index) => index).join(" ");
  const ui = drive(new TextArea({ value, height: 1, width: 70 }));
  await ui.press("ctrl+home");
  const seen = [];
  while (!seen.at(-1)?.endsWith("2499")) {
    seen.push(rowsOf(ui)[0]);
    await ui.press("down");
  }
  expect(seen.join(" ")).toBe(value);
});

test("whatever the text and width, a click where the cursor shows leaves it there", async () => {
  const text = fc.array(fc.constantFrom("a", "word", " ", " ", "\n", "界", "🐢", "e\u0301", "\t"), { maxLength: 30 });
  const keys = fc.array(fc.constantFrom("left", "left", "up", "down", "home", "backspace", "pageup"), {
    maxLength: 12,
  });
  const property = fc.asyncProperty(text, keys, fc.integer({ min: 10, max: 20 }), async (parts, pressed, width) => {
    const values = [];
    for (const clicks of [false, true]) {
      const area = new TextArea({ value: parts.join(""), width, height: 3 });
      const ui = drive(area);
      await ui.press(...pressed);
      if (clicks) await ui.click(ui.cursor.x, ui.cursor.y);
      await ui.type("!");
      expect(inside(ui).join("")).toContain("!");
      values.push(area.value);
    }
    expect(values[1]).toBe(values[0]);
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});

test("works at 1x1, and the summary is one line", async () => {
  const area = new TextArea({ value: "first" });
  const ui = drive(area, { columns: 1, rows: 1 });
  await ui.press("enter", "界", "up", "down", "ctrl+s");
  expect(await ui.result).toBe("first\n界");
  expect(area.summary()).toBe("first (2 lines)");
});

test("plain mode reads lines up to a dot", async () => {
  const { value, said } = await askPlainly(new TextArea({ label: "Notes" }), "a", "", "..", ".");
  expect(value).toBe("a\n\n.");
  expect(said).toMatch(/^Notes: end with a line that is only a dot\nLine 1: a\n/);
  expect((await askPlainly(new TextArea({ value: "kept" }), ".")).value).toBe("kept");
});

test("in a text area, Ctrl-Z undoes where there is no shell, and Alt-Enter accepts", async () => {
  const ui = drive(new TextArea({ value: "kept" }));
  await ui.paste(" and dropped");
  await ui.press("ctrl+z", "alt+enter");
  expect(await ui.result).toBe("kept");
});
