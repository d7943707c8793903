import { Dialog, Screen } from "detent";
import { describe, expect, test, vi } from "vitest";
import { StreamTerminal, turns } from "../support/emulator.js";
import { gate, listen, Probe } from "../support/probe.js";

const bytesOf = (text) => Buffer.from(text.replaceAll("␛", "\x1b"));
// In two steps, as the timeout itself is, so that a stall of the machine cannot change which ends first.
const longerThanEscTimeout = () => new Promise((resolve) => setTimeout(setTimeout, 100, resolve, 20));

// biome-ignore format: a table
const KEYS = [
  ["␛[A", "up"], ["␛OA", "up"], ["␛OH", "home"], ["␛OF", "end"], ["␛[7~", "home"], ["␛[8~", "end"],
  ["␛[1~", "home"], ["␛[4~", "end"], ["␛[[A", "f1"], ["␛[[E", "f5"], ["␛OP", "f1"], ["␛[24~", "f12"],
  ["␛[1;5D", "ctrl+left"], ["␛[1;8C", "ctrl+alt+shift+right"], ["␛[1;2R", "shift+f3"], ["␛O5A", "ctrl+up"],
  ["␛[a", "shift+up"], ["␛Od", "ctrl+left"], ["␛[3^", "ctrl+delete"], ["␛[7$", "shift+home"], ["␛[Z", "shift+tab"],
  ["␛x", "alt+x"], ["␛X", "alt+X"], ["␛é", "alt+é"], ["␛␛[A", "alt+up"], ["␛␛OB", "alt+down"], ["␛[1;3A", "alt+up"],
  ["␛\x7f", "alt+backspace"], ["␛\r", "alt+enter"], ["␛[120;3u", "alt+x"], ["␛[27;3;120~", "alt+x"],
  ["␛[27u", "escape"], ["␛[57358u"], ["␛[1;129H", "home"], ["␛[99;69u", "ctrl+c"], ["␛[97;2u", "A"],
  ["␛[97;1:1u␛[97;1:3u", "a"], ["␛[1;1:3A"], ["␛[49:33;2u", "!"], ["␛[97;65u", "A"], ["␛[57441;2u"], ["␛[57400u", "1"],
  ["␛[27;5;13~", "ctrl+enter"], ["␛[27;2;9~", "shift+tab"], ["␛[97;9u"], ["␛[1089::99;5u", "ctrl+c"], ["␛[0;;229u", "å"],
  ["␛OI", "tab"], ["\x8fA", "up"],
  ["\x7f", "backspace"], ["\x08", "backspace"], ["␛[3~", "delete"], [" ", "space"], ["\0", "ctrl+space"], ["\x01", "ctrl+a"],
  ["\r", "enter"], ["\n", "enter"], ["\r\n", "enter"], ["\r\0", "enter"], ["␛OM", "enter"], ["␛[13u", "enter"],
  ["␛[57414u", "enter"], ["\r\r", "enter", "enter"], ["␛Oq", "1"], ["é東🐢", "é", "東", "🐢"],
  ["␛[12;40R"], ["␛[?62;22c"], ["␛[>0;276;0c"], ["␛[?2026;2$y"], ["␛[4;2$y"], ["␛[?1u"], ["␛[I"], ["␛[O"], ["␛[0n"],
  ["␛]11;rgb:0000/0000/0000\x07"], ["␛]10;?␛\\"], ["␛P>|xterm(379)␛\\"], ["␛P1$r0m␛\\"], ["␛_Gi=1;OK␛\\"], ["␛[999z"],
  ["␛[<0;5;5M", "mouse"], ["␛[M !!", "mouse"], ["␛[200~a\rb␛[201~", "paste"], ["␛␛[<0;5;5M", "escape", "mouse"],
];

describe.each(KEYS)("%j", (sequence, ...expected) => {
  test(`is ${expected.join(", ") || "nothing"}, however it is split`, async () => {
    const bytes = bytesOf(sequence);
    const { terminal, events, keys, screen } = await listen();
    for (let split = 0; split < bytes.length; split++) {
      // Both parts in one turn: no timer can come between them.
      terminal.input.emit("data", bytes.subarray(0, split));
      terminal.input.emit("data", bytes.subarray(split));
      await terminal.send(".");
      expect(keys()).toEqual([...expected, "."]);
      events.length = 0;
    }
    screen.close();
  });
});

test("a printable key carries its text, and a modified one does not", async () => {
  const { terminal, events } = await listen();
  await terminal.send("U \x1bu");
  expect(events).toEqual([
    { type: "key", key: "U", text: "U" },
    { type: "key", key: "space", text: " " },
    { type: "key", key: "alt+u" },
  ]);
});

test("a lone ESC is the Esc key, and two are two", async () => {
  const { terminal, keys } = await listen();
  await terminal.send("\x1b");
  await vi.waitFor(() => expect(keys()).toEqual(["escape"]));
  await terminal.send("\x1b\x1b");
  await vi.waitFor(() => expect(keys()).toEqual(["escape", "escape", "escape"]));
});

test("a sequence that stalls after its introducer types nothing and cancels nothing", async () => {
  const { terminal, keys } = await listen();
  await terminal.send("\x1b[");
  await longerThanEscTimeout();
  await terminal.send("<65;8;9M", "\x1b]");
  await longerThanEscTimeout();
  await terminal.send("11;rgb:0/0/0\x07", "a");
  expect(keys()).toEqual(["mouse", "alt+]", "a"]);
});

test("Alt with a key that could start a sequence leaves the next key alone", async () => {
  const { terminal, keys } = await listen();
  for (const prefix of ["\x1bO", "\x1bP", "\x1b]"]) {
    await terminal.send(prefix);
    await longerThanEscTimeout();
    await terminal.send("h");
  }
  expect(keys()).toEqual(["alt+O", "h", "alt+P", "h", "alt+]", "h"]);
});

test("a string of an unknown kind is skipped if it ends, and is keys if it does not", async () => {
  const { terminal, keys } = await listen();
  await terminal.send("\x1b_hello\x1b\\", "\x1b^note\x1b\\", "\x1bP|abc\x1b\\", "\x1b]Pfoo\x07", "\x9d11;?\x9c");
  await terminal.send("\x1b_ab\r", "\x1b^c");
  await longerThanEscTimeout();
  expect(keys()).toEqual(["alt+_", "a", "b", "enter", "alt+^", "c"]);
});

test("invalid UTF-8 is never typed", async () => {
  const { terminal, keys } = await listen();
  await terminal.send(Buffer.from([0xff, 0x61, 0xe6, 0x9d, 0x62, 0xc0, 0x80, 0xed, 0xa0, 0x80, 0x63]));
  expect(keys()).toEqual(["a", "b", "c"]);
});

test("a paste is one event, with tidy line breaks and no control codes", async () => {
  const { terminal, events } = await listen();
  await terminal.send("\x1b[200~a\r\nb\rc\t\x1b[31md\x03\x1b[201~");
  expect(events).toEqual([{ type: "paste", text: "a\nb\nc\td" }]);
});

test("the mouse reaches column 260, and a drag follows past the window and ends", async () => {
  const { terminal, events } = await listen({ columns: 300 });
  await terminal.send("\x1b[<0;260;5M\x1b[<32;400;-3M\x1b[<0;400;30m\x1b[<32;1;1M\x1b[<68;2;2M");
  expect(events.map(({ action, x, y, delta, shift }) => [action, x, y, delta, shift])).toEqual([
    ["press", 259, 4, 0, false],
    ["drag", 399, -4, 0, false],
    ["release", 399, 29, 0, false],
    ["wheel", 1, 1, -1, true],
  ]);
});

describe("limits", () => {
  test.each(["\x1b[1;", "\x1b]52;", "\x1bP1", "\x1bO1"])(
    "an endless sequence that starts %j is skipped, and the dialog says so",
    async (start) => {
      const { terminal, keys } = await listen();
      await terminal.send(start, "1".repeat(3_000_000), "\ra");
      expect(keys()).toEqual(["enter", "a"]);
      expect(terminal.text()).toMatch("An escape sequence");
    },
  );

  test("a paste is cut at 16 Mi characters, and the dialog says so", async () => {
    const { terminal, events } = await listen();
    await terminal.send(`\x1b[200~${"x".repeat(2 ** 24 + 5)}\x1b[201~`);
    expect(events[0].text.length).toBe(2 ** 24);
    expect(terminal.text()).toContain("The paste was cut");
  });

  test("100,000 keys can wait for a busy dialog; past that it says that some were dropped", async () => {
    const terminal = new StreamTerminal();
    const busy = gate();
    const probe = new Probe("probe", { takes: "all" }).bind("!", () => busy.promise);
    new Screen(terminal.options).run(new Dialog({ body: probe, width: 70 }));
    await terminal.send("!", "a".repeat(150_000));
    busy.open();
    await turns();
    expect(probe.events.length).toBe(100_000);
    expect(terminal.text()).toContain("Input was dropped");
  });

  test("no key of a long burst is lost", async () => {
    const { terminal, events } = await listen();
    await terminal.send("\x1b[A".repeat(250_000));
    expect(events.length).toBe(250_000);
  });

  test("a flood is read a share at a time, so that other terminals get their turn", async () => {
    const [flooded, other] = [await listen(), await listen()];
    for (let chunk = 0; chunk < 20; chunk++) flooded.terminal.input.write("a".repeat(10_000));
    await other.terminal.send("b");
    expect(other.events.length).toBe(1);
    expect(flooded.events.length).toBeLessThan(200_000);
    await vi.waitFor(() => expect(flooded.events.length).toBe(200_000), 30_000);
  });

  test.each([
    [0, 0, 80, 24],
    [undefined, Number.NaN, 80, 24],
    [2 ** 31, 1e9, 1000, 500],
  ])("a terminal that claims %s by %s is taken as %s by %s", (columns, rows, width, height) => {
    const screen = new Screen({ input: { on() {} }, output: { columns, rows, write() {} } });
    expect(screen.size).toEqual({ width, height });
  });
});
