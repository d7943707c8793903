import { ask, column, Dialog, Form, fromAnsi, Label, Screen, Slider, textWidth } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { RESTORED, StreamTerminal, turns, XTERM } from "../support/emulator.js";
import { Probe } from "../support/probe.js";

async function show(options, settings) {
  const terminal = new StreamTerminal(settings);
  const screen = new Screen(terminal.options);
  const dialog = new Dialog(options);
  const result = screen.run(dialog);
  await turns();
  return { terminal, screen, dialog, result };
}

describe("frames", () => {
  test("the first frame is one write, a burst of keys another, and idling writes nothing", async () => {
    const { terminal } = await show({ body: new Slider({ max: 1000 }) });
    expect(terminal.writes.length).toBe(1);
    await terminal.send("\x1b[A".repeat(500));
    await turns(10);
    expect(terminal.writes.length).toBe(2);
    expect(terminal.text()).toContain(" 500 ");
  });

  test("many changes by the program make one frame, even across awaits", async () => {
    const slider = new Slider();
    const { terminal } = await show({ body: slider });
    for (let value = 1; value <= 50; value++) slider.value = await value;
    await turns();
    expect(terminal.writes.length).toBe(2);
  });

  test("only the changed digit is sent", async () => {
    const { terminal } = await show({ body: new Slider({ max: 100_000, value: 50_000 }) });
    await terminal.send("\x1b[A", "\x1b[A");
    expect(terminal.writes.at(-1)).toBe("\b2");
  });

  test("only the changed widget is drawn again", async () => {
    const [slider, neighbour] = [new Slider(), new Probe()];
    const { terminal } = await show({ body: column(slider, neighbour) });
    await terminal.send("\x1b[A", "\x1b[A");
    expect([slider.value, neighbour.draws]).toEqual([2, 1]);
  });

  test("rows that only moved are scrolled, not sent again", async () => {
    const rows = (first) => Array.from({ length: 24 }, (_, y) => `${(first + y) ** 9} `.repeat(3)).join("\n");
    const label = new Label(rows(10));
    const { terminal } = await show({ fullscreen: true, body: label });
    label.text = rows(11);
    await turns();
    expect(terminal.text()).toBe(rows(11).replace(/ $/gm, ""));
    expect(terminal.writes.at(-1).length).toBeLessThan(100);
  });

  test("a row beside a mark that stays is scrolled with the rest", async () => {
    const row = (number, y) => `${y === 0 ? "#" : " "}${`${number ** 9} `.repeat(3)}.`;
    const rows = (first) => Array.from({ length: 24 }, (_, y) => row(first + y, y)).join("\n");
    const label = new Label(rows(10));
    const { terminal } = await show({ fullscreen: true, body: label });
    label.text = rows(11);
    await turns();
    expect(terminal.text()).toBe(rows(11));
    expect(terminal.writes.at(-1)).not.toContain(String(11 ** 9).slice(-4));
  });

  test("only a big frame is synchronized", async () => {
    const label = new Label("small");
    const { terminal } = await show({ fullscreen: true, body: label });
    label.text = "big ".repeat(400);
    await turns();
    expect(terminal.writes.map((text) => text.includes("\x1b[?2026h") && text.endsWith("\x1b[?2026l"))).toEqual([
      false,
      true,
    ]);
  });

  test("while output is slow, stale frames are skipped; then the latest is sent", async () => {
    const { terminal } = await show({ body: new Slider() });
    const { write } = terminal.output;
    terminal.output.write = (text) => write(text) ?? false;
    await terminal.send(...Array(40).fill("\x1b[A"));
    expect(terminal.writes.length).toBe(2);
    terminal.output.emit("drain");
    await turns();
    expect(terminal.writes.length).toBe(3);
    expect(terminal.text()).toContain(" 40 ");
  });

  test.each([
    ["the output fails", (terminal) => terminal.output.emit("error", new Error("EPIPE"))],
    ["the input ends", (terminal) => terminal.input.end()],
    ["the input fails", (terminal) => terminal.input.destroy(new Error("ECONNRESET"))],
  ])("when %s, the dialog is cancelled quietly, and so is the next", async (_, breakIt) => {
    const { terminal, screen, result } = await show({ body: new Slider() });
    breakIt(terminal);
    expect(await result).toBeUndefined();
    expect(await screen.ask(new Slider())).toBeUndefined();
  });

  test("refresh mends a garbled screen", async () => {
    const { terminal } = await show({ title: "Whole", body: new Slider() });
    const before = terminal.text();
    terminal.write("\x1b[11;1Hrubbish rubbish rubbish rubbish");
    await terminal.send("\x12");
    expect(terminal.text()).toBe(before);
  });

  test("the terminal is taken by the first dialog and given back by the last, with its listeners", async () => {
    const { terminal, result } = await show({ body: new Slider() });
    expect(terminal.state).toMatchObject({ screen: "alternate", cursor: false, mouse: "drag", paste: true });
    await terminal.send("\x1b[27u");
    await result;
    expect(terminal.state).toEqual(RESTORED);
    expect([terminal.input.listenerCount("data"), terminal.output.listenerCount("resize")]).toEqual([0, 0]);
  });
});

describe("text", () => {
  const TRICKY = ["a\u26a0\ufe0fb", "a🐢b", "a\u2764\u200d🔥b", "a👨‍👩‍👧‍👦", "東京", "e\u0301\u0323", "🇯🇵🇫🇷"];

  test.each([false, true])("the right border stays in one column (old widths: %s)", async (oldWidths) => {
    const label = new Label("x".repeat(6));
    const { terminal } = await show({ body: label, width: 10, help: false, position: "top-left" }, { oldWidths });
    for (const text of TRICKY) {
      label.text = text;
      await turns();
      expect([terminal.cell(9, 1).getChars(), terminal.lines()[1].includes("x")], text).toEqual(["│", false]);
    }
  });

  test("widths", () => {
    expect(TRICKY.map(textWidth)).toEqual([4, 4, 4, 3, 4, 1, 4]);
  });

  test("clipping and overlapping never leave half a character", () => {
    const draw = (canvas) => {
      canvas.text(-1, 0, "東京都庁");
      canvas.text(0, 1, "東京都");
      canvas.text(1, 1, "ab");
    };
    expect(drive(new Dialog({ fullscreen: true, draw }), { columns: 6, rows: 2 }).text()).toBe(" 京都\n ab 都");
  });

  test("no control code in a text reaches the terminal, and the rest shows as written", async () => {
    const text = "\x1b[1A\x1b[2K \x1b]0;x\x07 \x9b a\tb \u202ec [/ R&D </B>";
    const { terminal, screen, result } = await show({ title: text, body: new Label(text) });
    expect(terminal.text().split("�[1A�[2K �]0;x� � a b c [/ R&D </B>").length).toBe(3);
    screen.print(text);
    screen.close();
    await result;
    for (const code of ["\x1b[1A", "\x1b]0", "\x07", "\x9b", "\u202e"]) expect(terminal.bytes).not.toContain(code);
  });

  test("fromAnsi reads chalk's colours", () => {
    expect(fromAnsi("a\x1b[1;31mb\x1b[22;48;5;200mc\x1b[0m\x1b[38;2;1;2;255m\x1b[2Kd\x1b[39;104me")).toEqual([
      { text: "a" },
      { text: "b", bold: true, fg: "red" },
      { text: "c", fg: "red", bg: 200 },
      { text: "d", fg: "#0102ff" },
      { text: "e", bg: "brightBlue" },
    ]);
  });

  test("a colour that is none is an error that quotes it", async () => {
    const { result } = drive(new Dialog({ body: new Label([{ text: "x", fg: "mauve" }]) }));
    await expect(result).rejects.toThrow(/colour.*"mauve"/);
  });
});

describe("capabilities", () => {
  test.each([
    [{ COLORTERM: "truecolor" }, "38;2;208;135;112"],
    [{}, "38;5;173"],
    [{ TERM: "xterm" }, "[31m"],
    [{ NO_COLOR: "1", FORCE_COLOR: "3" }, "38;2;208;135;112"],
    [{ TERM: "vt100", FORCE_COLOR: "1" }, "31m"],
  ])("with %j, a colour is sent as %s", async (env, code) => {
    const body = new Label([{ text: "x", fg: "#d08770" }]);
    const { terminal } = await show({ body, fullscreen: true }, { env: { ...XTERM, ...env } });
    expect(terminal.bytes).toContain(code);
  });

  test.each([{ NO_COLOR: "1" }, { NODE_DISABLE_COLORS: "1" }, { FORCE_COLOR: "0" }])(
    "with %j, the focus and the bar show without colour",
    async (env) => {
      const buttons = [{ id: "one" }, { id: "two" }];
      const { terminal } = await show({ body: new Slider({ value: 50 }), buttons }, { env: { ...XTERM, ...env } });
      const reversed = (word) => {
        const y = terminal.lines().findIndex((line) => line.includes(word));
        return Boolean(terminal.cell(terminal.lines()[y].indexOf(word), y).isInverse());
      };
      await terminal.send("\t");
      expect([reversed("one"), reversed("two")]).toEqual([true, false]);
      await terminal.send("\t");
      expect([reversed("one"), reversed("two")]).toEqual([false, true]);
      expect(terminal.text()).toMatch(/█+[▉-▏]?░+/);
      expect(terminal.bytes).not.toMatch(/[[;](?:[349][0-8]|10[0-7])[\d;]*m/);
    },
  );

  test.each([{ LC_ALL: "C" }, { TERM: "vt100" }, { TERM: "linux" }, { LANG: "de_DE.ISO-8859-1" }])(
    "with %j, all is ASCII",
    async (env) => {
      const terminal = new StreamTerminal({ env: { ...XTERM, ...env } });
      const answer = ask(new Slider({ title: "東 Volume", value: 41 }), { ...terminal.options, shadow: true });
      await terminal.send();
      expect(terminal.text()).toMatch(/^\+- \?\? Volume -+\+.?\n\| #+\.+ +41 \|/);
      await terminal.send("\r");
      await answer;
      expect(terminal.bytes).toMatch(/^\p{ASCII}*$/u);
    },
  );

  test("a VT100 gets only its own sequences", async () => {
    const { terminal, screen } = await show({ body: new Slider({ value: 100 }) }, { env: { TERM: "vt100" } });
    await terminal.send("g");
    screen.close();
    const sequences = terminal.bytes
      .split("\x1b")
      .slice(1)
      .map((rest) => /^.[\d;?]*./.exec(rest)[0]);
    expect(sequences.filter((sequence) => !/^\[(?:[\d;]*[A-DHJK]|[01457;]*m|\?7[hl])$/.test(sequence))).toEqual([]);
  });

  test("no locale means UTF-8", async () => {
    expect((await show({}, { env: {} })).terminal.text()).toContain("╭");
  });

  test("the default theme has contrast on both black and white", async () => {
    const terminal = new StreamTerminal();
    const fields = { a: new Slider({ label: "A", value: 50, unit: "%", validate: () => "Wrong" }) };
    ask(new Form({ title: "Title", fields }), terminal.options);
    await terminal.send("\r");
    const indexes = new Set([...terminal.bytes.matchAll(/38;5;(\d+)/g)].map((match) => Number(match[1])));
    expect(indexes.size).toBeGreaterThan(2);
    for (const index of indexes) {
      const levels = [36, 6, 1].map((place) => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / place) % 6]);
      const [r, g, b] = (index >= 232 ? Array(3).fill(index * 10 - 2312) : levels).map(
        (v) => ((v / 255 + 0.055) / 1.055) ** 2.4,
      );
      const luminance = 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      expect(Math.min(1.05 / luminance, luminance / 0.05), `colour ${index}`).toBeGreaterThan(3.5);
    }
  });

  test("a theme can be named, or change some roles", () => {
    const styleOfTitle = (theme) => {
      const ui = drive(new Dialog({ title: "Title" }), { theme });
      return ui.styleAt(ui.find("Title").x, ui.find("Title").y);
    };
    expect(styleOfTitle("midnight")).toEqual({ fg: "brightYellow", bg: "blue", bold: true });
    expect(styleOfTitle({ title: { fg: "#ff8800" } })).toEqual({ fg: "#ff8800" });
    expect(() => styleOfTitle("dusk")).toThrow(/theme must be one of .* not "dusk"/);
  });
});
