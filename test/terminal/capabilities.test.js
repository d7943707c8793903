// Where the evidence is weak, the terminal is taken to do less.
import { ask, fromAnsi, Screen, Slider, TextInput, textWidth } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { StreamTerminal, turns, XTERM } from "../support/emulator.js";

async function bytesWith(env) {
  const terminal = new StreamTerminal({ env });
  ask(new Slider({ title: [{ text: "Volume", fg: "#d08770" }] }), terminal.options);
  await turns();
  return terminal.bytes;
}

test.each([
  { TERM: "screen.xterm-256color" },
  { TERM: "screen-256color", WT_SESSION: "1" },
  { TERM: "screen.xterm-kitty" },
  { TERM: "xterm-256color", STY: "1.pts-0", COLORTERM: "truecolor" },
])("with %j, GNU screen gets neither the mouse nor true colour", async (env) => {
  expect(await bytesWith(env)).not.toMatch(/1000h|38;2;/);
});

test.each([{ TERM: "screen-256color", TMUX: "socket" }, { TERM: "tmux-256color" }])(
  "with %j, tmux gets the mouse",
  async (env) => expect(await bytesWith(env)).toContain("1000h"),
);

test("a terminal of unknown type gets plain mode", async () => {
  expect(await bytesWith({ TERM: "unknown" })).toBe("Volume (0 to 100) [0]: ");
});

test.each([
  ["xterm", "\x1b[>41;379;0c"],
  ["mosh", "\x1b[>1;10;0c"],
  ["one that does not say what it is", ""],
])("narrowing erases no earlier line in %s, which does not rewrap", async (_, reply) => {
  const terminal = new StreamTerminal();
  terminal.terminal.options.windowsPty = { backend: "winpty", buildNumber: 1 };
  terminal.terminal.parser.registerCsiHandler({ prefix: ">", final: "c" }, () => {
    queueMicrotask(() => terminal.input.write(reply));
    return true;
  });
  terminal.write("1\r\n2\r\n3\r\n4\r\n");
  ask(new Slider({ title: "Volume" }), terminal.options);
  await turns();
  for (const columns of [30, 20]) {
    await terminal.resize(columns, 24);
    await turns(5);
    expect(terminal.text()).toMatch(/^1\n2\n3\n4\n╭[^╭]*╯$/);
  }
});

test("a line that is printed before the terminal has said what it is stays", async () => {
  const terminal = new StreamTerminal({ env: XTERM });
  const screen = new Screen({ ...terminal.options, mode: "inline" });
  screen.ask(new Slider());
  await turns();
  terminal.input.cork();
  await terminal.resize(30, 24);
  screen.print("printed");
  terminal.input.uncork();
  await turns(5);
  expect(terminal.text()).toMatch(/printed\n╭/);
});

test.each([
  ["xterm's sgr0", "\x1b[31ma\x1b(B\x1b[m b"],
  ["tmux's sgr0", "\x1b[31ma\x1b[m\x0f b"],
  ["a saved cursor and keypad modes", "\x1b7\x1b=\x1b[31ma\x1b8\x1b>\x1b[0m b"],
  ["strings", "\x1b[31ma\x1bP+q544e\x1b\\\x1b_Ga=q\x1b\\\x1b[m b"],
  ["a private sequence that ends as a colour does", "\x1b[31ma\x1b[m\x1b[>4;1m b"],
])("fromAnsi leaves out %s", (_, text) => {
  expect(fromAnsi(text)).toEqual([{ text: "a", fg: "red" }, { text: " b" }]);
});

test("an Indic syllable has a cell for each of its letters, and is edited as one", async () => {
  expect(["क्रिकेट", "स्त्री", "한".normalize("NFD")].map(textWidth)).toEqual([5, 4, 2]);
  const ui = drive(new TextInput({ value: "क्रिकेट स्त्री" }));
  expect(ui.text()).toContain("क्रिकेट स्त्री");
  await ui.press("backspace", "enter");
  expect(await ui.result).toBe("क्रिकेट ");
});
