import { ask, Form, RadioGroup, Screen, Slider } from "detent";
import { expect, test } from "vitest";
import { RESTORED, StreamTerminal, turns } from "../support/emulator.js";

const history = (count) => Array.from({ length: count }, (_, index) => `line ${index}`);

function terminalWith(lines, settings) {
  const terminal = new StreamTerminal(settings);
  terminal.write(lines.map((line) => `${line}\r\n`).join(""));
  return terminal;
}

const copies = (terminal, text) => terminal.text({ history: true }).split(text).length - 1;

test("an answer leaves one line, and Esc leaves none", async () => {
  const terminal = terminalWith(["$ program"]);
  const first = ask(new Slider({ title: "Volume", value: 40, unit: "%" }), terminal.options);
  await terminal.send("\x1b[A\r");
  const second = ask(new Slider(), terminal.options);
  await terminal.send("\x1b[27u");
  expect([await first, await second]).toEqual([41, undefined]);
  terminal.write("$");
  expect(terminal.text()).toBe("$ program\n✓ Volume 41 %\n$");
  expect(terminal.state).toEqual(RESTORED);
});

test("an unfinished line is kept", async () => {
  const terminal = new StreamTerminal();
  terminal.write("Working...");
  ask(new Slider(), terminal.options);
  await turns();
  expect(terminal.text()).toMatch(/^Working\.\.\.\n╭/);
});

test("40 rows of content fit the screen from its last row, and the scrollback is kept", async () => {
  const terminal = terminalWith(history(50));
  const fields = Object.fromEntries(history(40).map((_, index) => [index, new Slider({ label: `s${index}` })]));
  const answer = ask(new Form({ title: "Tall", fields }), terminal.options);
  await terminal.send(..."\t".repeat(39));
  expect(terminal.text()).toMatch(/Tall[\s\S]*› s39/);
  await terminal.send("\r");
  await answer;
  const lines = terminal.text({ history: true }).split("\n");
  expect(lines.slice(0, -1)).toEqual(history(50));
  expect(lines.at(-1)).toMatch(/^✓ Tall s0: 0, .*…$/);
});

test.each([
  ["at the top", 2, ""],
  ["at the bottom", 40, ""],
  ["with a cursor showing", 2, "5"],
  ["at the bottom with a cursor showing", 40, "5"],
])("narrowing and widening %s leaves one copy, and all earlier output", async (_, lines, typed) => {
  const terminal = terminalWith(history(lines));
  ask(new Slider({ title: "Volume" }), terminal.options);
  await terminal.send(typed);
  for (const columns of [30, 20, 12, 80]) {
    await terminal.resize(columns, 24);
    await turns(5);
    expect(terminal.lines({ history: true }).slice(0, lines + 1)).toEqual([
      ...history(lines),
      expect.stringMatching(/^╭.*╮$/),
    ]);
    expect([copies(terminal, "╭"), copies(terminal, "╯")]).toEqual([1, 1]);
  }
});

test("print writes above the dialog", async () => {
  const terminal = terminalWith(["before"], { rows: 6 });
  const screen = new Screen({ ...terminal.options, mode: "inline" });
  screen.ask(new Slider());
  for (const line of history(8)) {
    await turns();
    screen.print(line);
  }
  await turns();
  expect(terminal.lines({ history: true }).slice(0, 10)).toEqual([
    "before",
    ...history(8),
    expect.stringMatching(/^╭/),
  ]);
  expect(copies(terminal, "╭")).toBe(1);
});

test("in full-screen mode, print waits for the end", async () => {
  const terminal = new StreamTerminal();
  const screen = new Screen(terminal.options);
  screen.ask(new Slider());
  await turns();
  screen.print([{ text: "note", bold: true }]);
  await turns();
  expect(terminal.text()).not.toContain("note");
  screen.close();
  expect(terminal.text()).toBe("note");
});

test.each([3, 40])("the mouse finds the slider below %i lines", async (lines) => {
  const terminal = terminalWith(history(lines));
  const answer = ask(new Slider(), terminal.options);
  await turns();
  const row = terminal.lines().findIndex((line) => line.includes("░")) + 1;
  await terminal.send(`\x1b[<0;10;${row}M\x1b[<32;79;${row}M\x1b[<0;79;${row}m\r`);
  expect(await answer).toBe(100);
});

test("a terminal that never says where the cursor is only loses the click", async () => {
  const terminal = new StreamTerminal();
  const answer = ask(new Slider({ value: 5 }), { ...terminal.options, output: { write() {} } });
  await terminal.send("\x1b[<0;20;2M\x1b[A\r");
  expect(await answer).toBe(6);
});

test("keys typed ahead go to the next question, but the rest of a paste does not", async () => {
  const terminal = new StreamTerminal();
  terminal.input.write("12\r34\r\x1b[200~5\r6\x1b[201~");
  expect([await ask(new Slider(), terminal.options), await ask(new Slider(), terminal.options)]).toEqual([12, 34]);
  const third = ask(new Slider(), terminal.options);
  await terminal.send();
  expect(terminal.text()).toContain("5 6");
  await terminal.send("\x1b[27u");
  expect(await third).toBeUndefined();
});

test("suspend lends the terminal as it was, and takes it back", async () => {
  const terminal = new StreamTerminal();
  const screen = new Screen(terminal.options);
  screen.ask(new Slider({ title: "Volume" }));
  await turns();
  const before = terminal.text();
  expect(await screen.suspend(async () => terminal.state)).toEqual(RESTORED);
  await expect(screen.suspend(() => Promise.reject(new Error("editor")))).rejects.toThrow("editor");
  await turns();
  expect(terminal.text()).toBe(before);
});

test("two resizes before one frame leave one copy of an inline dialog", async () => {
  const terminal = new StreamTerminal();
  terminal.write("old\r\n".repeat(6));
  ask(new RadioGroup({ title: "Pick", options: ["a", "b", "c"].map((one) => one.repeat(40)) }), terminal.options);
  await turns();
  await Promise.all([terminal.resize(40, 24), terminal.resize(20, 24)]);
  await turns();
  expect(terminal.text({ history: true }).match(/old|Pick/g)).toEqual([...Array(6).fill("old"), "Pick"]);
});
