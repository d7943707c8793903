import { ask, Checkbox, Dialog, Form, List, MultiSelect } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { StreamTerminal } from "../../support/emulator.js";
import { clickOn, counted, FRUIT, lines, numbered, styleOf } from "./support.js";

describe("moving", () => {
  test("the value is the current row's, which is marked and highlighted", async () => {
    const ui = drive(new List({ options: FRUIT }));
    await ui.press("down", "down", "up");
    expect(lines(ui)).toEqual(["apple", "▸ Banana", "cherry", "mango", "orange"]);
    expect(styleOf(ui, "Banana").reverse).toBe(true);
    expect(styleOf(ui, "apple")).toEqual({});
    await ui.press("enter");
    expect(await ui.result).toBe("Banana");
  });

  test("pages, Home and End; it stops at the ends", async () => {
    const list = new List({ options: numbered(100) });
    const ui = drive(list);
    const visited = [];
    for (const key of ["up", "pagedown", "pagedown", "pageup", "end", "down", "pagedown", "home"]) {
      await ui.press(key);
      visited.push(list.index);
      expect(ui.text()).toContain(`▸ row ${list.index} `);
    }
    expect(visited).toEqual([0, 10, 20, 10, 99, 99, 99, 0]);
    expect(lines(ui)).toHaveLength(10);
  });

  test("disabled rows are skipped by keys and the mouse, and those at an end can be seen", async () => {
    const off = (value) => ({ value, disabled: true });
    const list = new List({ options: [off("a"), "b", off("c"), "d", "e", off("f")], height: 2 });
    const ui = drive(list);
    expect(list.value).toBe("b");
    await clickOn(ui, " a ");
    await ui.press("down");
    expect(list.value).toBe("d");
    await ui.press("end", "down");
    expect(lines(ui).map((line) => line.replace(/ +[░█]$/, ""))).toEqual(["▸ e", "f"]);
    expect(styleOf(ui, "f ").dim).toBe(true);
  });

  test("keys can be changed, and then do not filter", async () => {
    const list = new List({ options: FRUIT, keymap: { j: "down", "ctrl+o": "activate" } });
    const ui = drive(list);
    await ui.press("j", "j", "ctrl+o");
    expect(await ui.result).toBe("cherry");
  });

  test("a click chooses and a double click accepts", async () => {
    const list = new List({ options: FRUIT });
    const ui = drive(list);
    await clickOn(ui, "mango");
    expect([list.value, list.dialog.isOpen]).toEqual(["mango", true]);
    await clickOn(ui, "mango");
    expect(await ui.result).toBe("mango");
  });

  test("the wheel and the bar scroll without choosing, and a key returns to the current row", async () => {
    const list = new List({ options: numbered(100) });
    const ui = drive(list);
    const { x, y } = ui.find("█");
    await ui.scroll(x - 5, y, 2);
    expect(lines(ui)[0]).toMatch(/^row 6 /);
    await ui.drag(x, y + 1, x, y + 40);
    expect(lines(ui)[9]).toMatch(/^row 99 /);
    expect(list.index).toBe(0);
    await ui.press("up");
    expect(ui.text()).toContain("▸ row 0");
  });

  test("a drag moves the current row and accepts nothing", async () => {
    const list = new List({ options: FRUIT });
    const ui = drive(list);
    const { x, y } = ui.find("apple");
    await ui.drag(x, y, x, y + 2);
    expect([list.value, list.dialog.isOpen]).toEqual(["cherry", true]);
  });

  test("the current row stays in view at any size", async () => {
    const ui = drive(new List({ options: numbered(100), value: "row 50" }));
    for (const rows of [24, 5, 1, 24]) {
      await ui.resize(20, rows);
      expect(ui.text()).toContain("▸ row 50");
    }
    await ui.resize(1, 1);
    await ui.press("down", "enter");
    expect(await ui.result).toBe("row 51");
  });
});

describe("options", () => {
  test("labels and hints are shown, and the value is returned", async () => {
    const user = { id: 7 };
    const ui = drive(
      new List({ options: [1, { value: user, label: [{ text: "Ada", italic: true }], hint: "admin" }] }),
    );
    expect(lines(ui)).toEqual(["▸ 1", "Ada  admin"]);
    await ui.press("down", "enter");
    expect(await ui.result).toBe(user);
  });

  test("long and hostile labels are cut at whole characters, and send no control code", async () => {
    const terminal = new StreamTerminal({ columns: 20, rows: 8 });
    const options = ["東京".repeat(20), "a\x1b[2K\x07b\nc", "x".repeat(40)];
    const result = ask(new List({ options }), terminal.options);
    await terminal.send("\x1b[B", "\x1b[B");
    expect(terminal.lines().slice(1, 4)).toEqual([
      "│   東京東京東京…  │",
      "│   a�[2K�b c      │",
      "│ ▸ xxxxxxxxxxxxx… │",
    ]);
    await terminal.send("\r");
    await result;
    expect(terminal.text()).toBe("✓ xxxxxxxxxxxxxxxx…");
  });

  test("duplicates are rows of their own", async () => {
    const seen = [];
    const list = new List({ options: ["a", "a", "b"], onChange: () => seen.push(list.index) });
    await drive(list).press("down");
    list.value = "a";
    expect([list.index, seen]).toEqual([1, [1]]);
  });

  test("new options keep the value if they have it, and the filter", async () => {
    const seen = [];
    const options = [...FRUIT];
    const list = new List({ options, value: "mango", onChange: (value) => seen.push(value) });
    const ui = drive(list);
    options.unshift("tangerine");
    list.options = options;
    expect([list.index, seen]).toEqual([4, []]);
    await ui.type("ang");
    list.options = ["kiwi", "mango", "tangerine"];
    expect(lines(ui).slice(1, 3)).toEqual(["mango", "▸ tangerine"]);
    list.value = "kiwi";
    expect(lines(ui)).toEqual(["▸ kiwi", "mango", "tangerine"]);
    list.options = ["fig"];
    expect(seen).toEqual(["tangerine", "kiwi", "fig"]);
  });

  test.each([[[]], [[{ value: "a", disabled: true }]]])(
    "with nothing to choose in %j, Enter is refused",
    async (options) => {
      const list = new List({ options });
      const ui = drive(list);
      await ui.press("down", "end", "pageup", "enter");
      expect(ui.text()).toContain("There is nothing to choose from");
      list.value = undefined;
      expect(list.index).toBe(-1);
      list.options = ["late"];
      await ui.press("enter");
      expect(await ui.result).toBe("late");
    },
  );

  test("bad options are named and quoted", () => {
    expect(() => new List({ options: "ab" })).toThrow('options must be an array, not "ab"');
    expect(() => new List({ options: [{ label: "a" }] })).toThrow(/options\[0\] must be .* not {"label":"a"}/);
    expect(() => new List({ options: FRUIT, value: "kiwi" })).toThrow(/value must .* not "kiwi"/);
    expect(() => new List({ options: FRUIT, height: 0 })).toThrow(/height must .* not 0/);
    expect(() => Object.assign(new List({ options: FRUIT }), { index: 5 })).toThrow(/index must .* not 5/);
  });
});

describe("in an application", () => {
  test("it fills the screen, unless it has a height", () => {
    const rows = (height) => {
      const ui = drive(new Dialog({ fullscreen: true, body: new List({ options: numbered(100), height }) }));
      return ui.text().split("\n").length;
    };
    expect([rows(undefined), rows(4)]).toEqual([24, 4]);
  });

  test("onActivate takes Enter and a double click, and input waits for it", async () => {
    const opened = [];
    const onActivate = async (value) => {
      await Promise.resolve();
      opened.push(value);
      list.options = ["inner", "other"];
    };
    const list = new List({ options: FRUIT, onActivate });
    const ui = drive(new Dialog({ body: list, buttons: [{ id: "ok" }] }));
    await ui.type("zz\n");
    expect(ui.text()).toContain('Nothing matches "zz"');
    await ui.press("ctrl+u");
    await ui.type("che\n");
    await clickOn(ui, "other");
    await clickOn(ui, "other");
    expect([opened, list.dialog.isOpen]).toEqual([["cherry", "other"], true]);
  });
});

describe("filtering", () => {
  test("typing narrows in any case, highlights the match, and Backspace widens", async () => {
    const list = new List({ options: FRUIT });
    const ui = drive(list);
    await ui.type("ANG");
    expect(lines(ui).slice(0, 4)).toEqual(["/ ANG  2/5", "▸ mango", "orange", ""]);
    const { x, y } = ui.find("orange");
    expect([1, 2, 4, 5].map((at) => ui.styleAt(x + at, y).underline)).toEqual([undefined, true, true, undefined]);
    await ui.press("down", "backspace");
    expect(lines(ui).slice(1, 4)).toEqual(["Banana", "mango", "▸ orange"]);
    expect(list.index).toBe(4);
  });

  test.each([
    ["a.c", "a.c"],
    ["(", "f(x)"],
    ["b c", "ab cd"],
    ["ÉC", "école"],
    ["京\n", "東京"],
  ])("a paste of %j finds %j", async (text, value) => {
    const ui = drive(new List({ options: ["abc", "a.c", "f(x)", "ab cd", "école", "東京"] }));
    await ui.paste(text);
    await ui.press("enter");
    expect(await ui.result).toBe(value);
  });

  test("a highlight does not split a character", async () => {
    const ui = drive(new List({ options: ["İİcafe\u0301s"] }));
    await ui.type("fe");
    expect(lines(ui)[1]).toBe("▸ İİcafe\u0301s");
  });

  test("with no match Enter is refused, even after a huge paste", async () => {
    const ui = drive(new List({ options: FRUIT }));
    await ui.paste("z".repeat(100_000));
    await ui.press("enter");
    expect(ui.text()).toContain("Nothing matches");
    await ui.press("ctrl+w");
    expect(ui.text()).not.toContain("matches");
    await ui.press("enter");
    expect(await ui.result).toBe("apple");
  });

  test("Esc cancels a question, but in a form it clears the filter first", async () => {
    const alone = drive(new List({ options: FRUIT }));
    await alone.press("m", "escape");
    expect(await alone.result).toBeUndefined();
    const form = drive(new Form({ fields: { fruit: new List({ options: FRUIT }) } }));
    await form.press("m", "escape", "down", "enter");
    expect(await form.result).toEqual({ fruit: "orange" });
  });

  test("without a filter, letters are hotkeys", async () => {
    const fields = { fruit: new List({ options: FRUIT, filter: false }), more: new Checkbox({ hotkey: "m" }) };
    const ui = drive(new Form({ fields }));
    await ui.press("m", "enter");
    expect(await ui.result).toEqual({ fruit: "apple", more: true });
  });
});

describe("many rows", () => {
  const many = numbered(50_000);

  test("opening and moving read as few of a million rows as of a thousand", async () => {
    const reads = async (count) => {
      const tally = counted(new Array(count).fill("row"));
      await drive(new List({ options: tally.options })).press("down", "pagedown", "end", "up", "home");
      return tally.reads;
    };
    expect(await reads(1_000_000)).toBe(await reads(1000));
  });

  test("a key is shown before the search is done, which stops when the dialog closes", async () => {
    const terminal = new StreamTerminal();
    const tally = counted(many);
    const result = ask(new List({ options: tally.options }), terminal.options);
    await terminal.send("9");
    expect(terminal.text()).toMatch(/\/ 9 +…\/50000/);
    terminal.input.write("\x1b[27u");
    await result;
    const { reads } = tally;
    await terminal.send("");
    expect(reads).toBeLessThan(many.length);
    expect(tally.reads).toBe(reads);
  });

  test("a key that cuts a search short goes on from what it had found", async () => {
    const terminal = new StreamTerminal();
    const tally = counted(["zz", ...many, "zzz"]);
    const result = ask(new MultiSelect({ options: tally.options }), terminal.options);
    await terminal.send("z");
    while (tally.reads < 20_000) await new Promise(setImmediate);
    terminal.input.write("z\x01\r");
    expect(await result).toEqual(["zz", "zzz"]);
    expect(tally.reads).toBeLessThan(many.length + 2000);
  });

  test("a longer query looks only at what matched before, and Backspace at nothing", async () => {
    const tally = counted(many);
    const ui = drive(new List({ options: tally.options }));
    await ui.paste("row 499");
    tally.reads = 0;
    await ui.press("9", "backspace");
    expect(lines(ui)[0]).toBe("/ row 499  111/50000");
    expect(tally.reads).toBeLessThan(500);
  });

  test("keys typed ahead wait for the right matches", async () => {
    const terminal = new StreamTerminal();
    const result = ask(new List({ options: many }), terminal.options);
    await terminal.send("w 49995\x7f\x1b[B\x1b[B\r");
    expect(await result).toBe("row 49991");
  });

  test("a bad option that a search meets rejects the question", async () => {
    const ui = drive(new List({ options: many.with(20_000, null) }));
    await ui.type("x");
    await expect(ui.result).rejects.toThrow("options[20000]");
  });
});

test("with nothing to choose, index takes back the -1 that it gives", () => {
  expect(Object.assign(new List({ options: [] }), { index: -1 }).index).toBe(-1);
});
