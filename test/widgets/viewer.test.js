import { column, Dialog, Screen, Viewer } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { StreamTerminal } from "../support/emulator.js";
import { askPlainly, numbered, rowsOf } from "../support/texts.js";

const page = (ui) => rowsOf(ui).slice(0, -1);
const status = (ui) => rowsOf(ui).at(-1).trim();
const styleOf = (ui, text) => ui.styleAt(ui.find(text).x, ui.find(text).y);

test("shows spans, expands tabs across them, and neutralises control codes", async () => {
  const text = ["日", { text: "a\tred\nmore", fg: "red" }, "\tx\x1b[2K\r\n"];
  const ui = drive(new Viewer({ text }));
  expect(page(ui)).toEqual(["日a     red", "more    x\ufffd[2K"]);
  expect([styleOf(ui, "more").fg, styleOf(ui, "x").fg]).toEqual(["red", undefined]);
  await ui.press("enter");
  expect(await ui.result).toBe("日a\tred\nmore\tx\x1b[2K\r\n");
});

test("scrolls a million lines by keys and wheel", async () => {
  const viewer = new Viewer({ text: numbered(1_000_000), height: 2 });
  const ui = drive(viewer);
  await ui.press("down", "pagedown");
  expect(page(ui)).toEqual(["line 4", "line 5"]);
  await ui.press("end");
  await ui.scroll(ui.find("line").x, ui.find("line").y, -1);
  expect(status(ui)).toBe("999997–999998 of 1000000");
  expect(viewer.summary()).toBe("1000000 lines");
});

test("scrolls sideways as far as the widest line, and never shows half a character", async () => {
  const ui = drive(new Viewer({ text: "a日本語日本語日本語z\nshort" }), { columns: 14, rows: 5 });
  expect(page(ui)).toEqual(["a日本語日…", "short"]);
  await ui.press("right");
  expect(page(ui)[0]).toBe(" 本語日本…");
  await ui.press("right", "right");
  expect(page(ui)[0]).toBe(" 語日本語z");
});

describe("search", () => {
  test("n and N go round the matches, which are marked", async () => {
    const ui = drive(new Viewer({ text: `a (Hit) b\n${numbered(50)}\nc (hit) d (HIT)`, height: 3 }));
    await ui.type("/(hit\n");
    expect(styleOf(ui, "(Hit").reverse).toBe(true);
    await ui.press("n");
    expect(styleOf(ui, "(hit)").reverse).toBe(true);
    expect(styleOf(ui, "(HIT")).toEqual({ bold: true, underline: true });
    await ui.press("n", "n", "N");
    expect(styleOf(ui, "(HIT").reverse).toBe(true);
  });

  test("a capital makes case matter, a miss is said, and Esc leaves only the query", async () => {
    const ui = drive(new Viewer({ text: "hit" }));
    await ui.type("/Hit\n");
    expect(status(ui)).toMatch(/^Not found: Hit/);
    await ui.press("/", "x", "escape", "enter");
    expect(await ui.result).toBe("hit");
  });

  test("reaches both ends of a line of 10 MB", async () => {
    const half = "界\tabc ".repeat(850_000);
    const ui = drive(new Viewer({ text: ["a needle", half, { text: "the needle here", fg: "red" }, half, "end"] }));
    await ui.type("/needle\nn");
    expect(styleOf(ui, " here").fg).toBe("red");
    await ui.press("$");
    expect(page(ui)[0]).toMatch(/abc end$/);
    await ui.press("N");
    expect(page(ui)[0]).toMatch(/^a needle/);
  });
});

describe("append", () => {
  test("joins partial lines, and a CR LF in two halves", () => {
    const viewer = new Viewer();
    for (const chunk of ["a", "b\r", "\nc", [{ text: "d\n", bold: true }]]) viewer.append(chunk);
    expect(viewer.value).toBe("ab\ncd\n");
    expect(page(drive(viewer))).toEqual(["ab", "cd"]);
  });

  test("follows until the person scrolls up, and again from the end", async () => {
    const viewer = new Viewer({ text: `${numbered(5)}\n`, follow: true, height: 2, maxLines: 6 });
    const ui = drive(viewer);
    viewer.append("six\n");
    expect(page(ui)).toEqual(["line 5", "six"]);
    await ui.press("up");
    viewer.append("seven\neight\n");
    expect([...page(ui), status(ui)]).toEqual(["line 4", "line 5", "4–5 of 8"]);
    await ui.press("end");
    viewer.append("nine");
    expect([...page(ui), status(ui)]).toEqual(["eight", "nine", "following · 8–9 of 9"]);
    expect(viewer.value).toMatch(/^line 4\n/);
  });

  test("keeps 100,000 lines by default", () => {
    const viewer = new Viewer();
    viewer.append(numbered(100_002));
    expect(viewer.value).toMatch(/^line 3\n/);
  });
});

test("a new text shows at once, at any size", async () => {
  const viewer = new Viewer({ text: numbered(50) });
  const ui = drive(viewer, { columns: 1, rows: 1 });
  await ui.press("end", "/", "5", "enter", "right");
  viewer.text = "new";
  expect(ui.text()).toBe("n");
  viewer.text = "";
  await ui.press("n", "N", "down", "enter");
  expect(await ui.result).toBe("");
});

test("plain mode prints the text, and lines as they are completed", async () => {
  expect((await askPlainly(new Viewer({ title: "Log", text: "a\nb" }))).said).toBe("Log\na\nb\n");
  const terminal = new StreamTerminal();
  const viewer = new Viewer();
  const done = new Screen({ ...terminal.options, mode: "plain" }).run(new Dialog({ body: column(viewer) }));
  await terminal.send();
  for (const chunk of ["on", "e\ntw", "o\n"]) viewer.append(chunk);
  await terminal.send("\r");
  await done;
  expect(terminal.text()).toContain("one\ntwo");
});

test.each([
  [{ text: 5 }, "text must be a string or a list of spans, not 5"],
  [{ maxLines: 0 }, "maxLines must be a whole number from 1 up, not 0"],
])("refuses %j", (options, message) => {
  expect(() => new Viewer(options)).toThrow(message);
});
