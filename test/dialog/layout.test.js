import { column, Dialog, Group, KeyBar, Label, Rule, row, Slider, Widget } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { Probe, picture } from "../support/probe.js";

class Block extends Widget {
  constructor(char, options) {
    super(options);
    this.char = char;
  }
  measure() {
    return { width: 2, height: 1 };
  }
  draw(canvas) {
    canvas.fill({ x: 0, y: 0, width: canvas.width, height: canvas.height }, this.char);
  }
}

const whole = (body, columns, rows) => drive(new Dialog({ fullscreen: true, body }), { columns, rows }).text();
const small = (options) => new Dialog({ title: "T", body: new Label("12345678"), help: false, ...options });

describe("rows and columns", () => {
  test("fixed, natural and growing sizes, with gaps", () => {
    const blocks = () => [
      new Block("a", { size: 3 }),
      new Block("b"),
      new Block("c", { grow: 1 }),
      new Block("d", { grow: 2 }),
    ];
    expect(whole(row(...blocks()), 17, 1)).toBe("aaa bb ccc dddddd");
    expect(whole(column({ gap: 1, grow: 1 }, ...blocks()), 1, 13).replaceAll("\n", "|")).toBe("a|a|a||b||c|c||d|d|d|d");
  });

  test.each([
    [{ align: "center" }, "  aa"],
    [{ align: "end", justify: "end" }, "\n\n    aa"],
    [{ align: "start", justify: "center" }, "\naa"],
    [{}, "aaaaaa"],
  ])("alignment %j", (options, expected) => {
    expect(whole(column({ grow: 1, ...options }, new Block("a")), 6, 3)).toBe(expected);
  });

  test("a child's grow makes its containers grow, along its own axis only", () => {
    const tall = (wrap) => whole(column(wrap(new Block("a", { grow: 1 })), new Block("b")), 1, 3);
    expect(tall((block) => block)).toBe("a\na\nb");
    expect(tall((block) => row(column(column(block))))).toBe("a\na\nb");
    expect(tall((block) => row(block))).toBe("a\nb");
    expect(tall((block) => column({ grow: 0 }, block))).toBe("a\nb");
    expect(whole(row(column(row(new Block("a", { grow: 1 }))), new Block("b")), 8, 1)).toBe("aaaaa bb");
  });

  test("growing columns are even where they can be, and clip nothing while there is room", () => {
    const pane = (text) => column({ grow: 1 }, new Label(text, { wrap: false }));
    const panes = (columns) => whole(row(pane("a long line"), pane("b")), columns, 1);
    expect([panes(13), panes(16), panes(27)]).toEqual(["a long line b", "a long line b", "a long line   b"]);
  });

  test("a key bar goes to the bottom, beneath a growing label", () => {
    const bar = new KeyBar({ keys: { f1: { label: "Help" } } });
    expect(whole(column(new Label("Ready", { grow: 1 }), bar), 10, 4)).toBe("Ready\n\n\n1Help");
  });

  test("false, null and undefined are skipped", () => {
    const stack = column(false, new Label("a"), undefined, row({ gap: 2 }, null, new Label("b"))).add(false);
    expect(whole(stack, 5, 5)).toBe("a\nb");
    expect(() => column(new Label(), "text")).toThrow("Expected a widget");
  });

  test("a group box, rules and wrapped labels", () => {
    const body = column(
      new Label("one two three"),
      new Rule({ title: "Or" }),
      row(new Label("a"), new Rule({ orientation: "vertical" }), new Label("b")),
    );
    expect(whole(new Group({ title: "Box", body }), 14, 8)).toBe(picture`
      ╭─ Box ──────╮
      │ one two    │
      │ three      │
      │ ─ Or ───── │
      │ a │ b      │
      ╰────────────╯
    `);
  });

  test("a label wraps spans and wide characters whole", () => {
    expect(whole(new Label(["ab ", { text: "東京都庁", bold: true }, "\r\n\nc"]), 5, 9)).toBe("ab\n東京\n都庁\n\nc");
    expect(whole(new Label("abcdefgh", { wrap: false }), 5, 2)).toBe("abcd…");
    expect(whole(new Label("ab", { align: "end" }), 5, 2)).toBe("   ab");
  });

  test("a widget that changes size is laid out again", () => {
    const label = new Label("a");
    const ui = drive(new Dialog({ fullscreen: true, body: row(label, new Label("b")) }));
    expect(ui.text()).toBe("a b");
    label.text = "aaa\naa";
    expect(ui.text()).toBe("aaa b\naa");
  });

  test("bad options are named", () => {
    expect(() => row({ gap: -1 })).toThrow("gap must be a number from 0 up, not -1");
    expect(() => column({ align: "left" })).toThrow(/align must be one of .* not "left"/);
    expect(() => new Dialog({ position: "middle" })).toThrow(/position .* not "middle"/);
    expect(() => new Dialog({ border: "dotted" })).toThrow(/border .* not "dotted"/);
  });
});

describe("placement", () => {
  test.each([
    [undefined, 14, 3],
    ["top", 14, 0],
    ["left", 0, 3],
    ["bottom-right", 28, 7],
    [{ x: 5, y: 2 }, 5, 2],
    [{ x: 500, y: -2 }, 28, 0],
  ])("position %j", (position, x, y) => {
    expect(drive(small({ position }), { columns: 40, rows: 10 }).find("╭")).toEqual({ x, y });
  });

  test("box styles, a shadow and a title of several lines", () => {
    expect(
      drive(small({ title: "One\nTwo", border: "double", shadow: true, position: "top-left" })).text(),
    ).toBe(picture`
      ╔═ One ════╗▄
      ║ Two      ║█
      ║ 12345678 ║█
      ╚══════════╝█
       ▀▀▀▀▀▀▀▀▀▀▀▀
    `);
    expect(drive(small({ border: false, position: "top-left" })).text()).toBe("T\n12345678");
  });

  test("position() takes CDK's keys, also when a callback awaits it", async () => {
    let finished = false;
    const onKey = async ({ key }, dialog) => {
      if (key === "m") finished = (await dialog.position()) === undefined;
    };
    const dialog = small({ onKey });
    const ui = drive(dialog, { columns: 40, rows: 10 });
    await ui.press("m");
    // biome-ignore format: a table
    const moves = [["left", 13, 3], ["3", 14, 4], ["t", 14, 0], ["7", 13, 0], ["r", 28, 0], ["b", 28, 7], ["c", 14, 7], ["l", 0, 7], ["C", 0, 3], ["9", 1, 2], ["5", 14, 3], ["up", 14, 2], ["escape", 14, 3], ["down", 14, 4], ["enter", 14, 4], ["down", 14, 4]];
    for (const [key, x, y] of moves) {
      await ui.press(key);
      expect(ui.find("╭"), key).toEqual({ x, y });
    }
    expect([finished, dialog.isOpen]).toEqual([true, true]);
  });

  test("the mouse drags the title, and the dialog stays on the screen", async () => {
    const ui = drive(small(), { columns: 40, rows: 10 });
    await ui.drag(17, 3, 7, 1);
    expect(ui.find("╭")).toEqual({ x: 4, y: 1 });
    await ui.drag(4, 1, 99, 99);
    expect(ui.find("╭")).toEqual({ x: 28, y: 7 });
  });

  test("two stacked dialogs come back from a small screen with the same picture, values and focus", async () => {
    const sliders = (count) =>
      column(...Array.from({ length: count }, (_, index) => new Slider({ label: `s${index}` })));
    const ui = drive(new Dialog({ title: "Under", shadow: true, body: sliders(20) }), { columns: 120, rows: 40 });
    ui.screen.run(new Dialog({ title: "Over", shadow: true, body: sliders(9), buttons: [{ id: "ok" }] }));
    await ui.press(...Array(8).fill("tab"), "up");
    const before = ui.text();
    await ui.resize(30, 8);
    expect(ui.text()).toMatch(/› s8 .* 1 /);
    await ui.resize(120, 40);
    expect(ui.text()).toBe(before);
  });
});

describe("what does not fit", () => {
  const tall = () => column(...Array.from({ length: 20 }, (_, index) => new Probe(`row${index}`)));

  test("scrolls, with a bar, and follows the focus", async () => {
    const ui = drive(new Dialog({ body: tall(), help: false }), { columns: 12, rows: 6 });
    await ui.press("shift+tab");
    expect(ui.text()).toBe(picture`
      ╭──────────╮
      │  row16 ░ │
      │  row17 ░ │
      │  row18 ░ │
      │ >row19 █ │
      ╰──────────╯
    `);
    await ui.scroll(3, 2, -2);
    expect(ui.text()).toContain("row10");
    await ui.click(9, 1);
    expect(ui.text()).toContain("row0");
    await ui.press("x");
    expect(ui.text()).toContain(">row19");
  });

  test("long text above buttons is read with the arrows and page keys", async () => {
    const text = Array.from({ length: 30 }, (_, index) => `line ${index}`).join("\n");
    const ui = drive(new Dialog({ body: new Label(text), buttons: [{ id: "ok" }] }), { rows: 8 });
    await ui.press("down", "pagedown");
    expect(ui.text()).toMatch(/╮\n.*line 5 [\s\S]*\[ ok \]/);
  });

  test.each([
    [40, 10],
    [8, 3],
    [3, 2],
    [1, 1],
  ])("a 72×24 dialog at %i×%i still takes Enter and Esc", async (columns, rows) => {
    const results = [];
    for (const key of ["enter", "escape"]) {
      const buttons = ["first", "second", "third"].map((id) => ({ id }));
      const ui = drive(new Dialog({ title: "Big", width: 72, height: 24, shadow: true, body: tall(), buttons }), {
        columns,
        rows,
      });
      await ui.press("shift+tab", key);
      results.push(await ui.result);
    }
    expect(results).toEqual(["third", undefined]);
  });
});

test("a dialog that only draws itself gets all the room", () => {
  const ui = drive(new Dialog({ draw: (canvas) => canvas.text(0, 7, "last row") }), { columns: 40, rows: 10 });
  expect(ui.text().split("\n")[8]).toMatch("last row");
});
