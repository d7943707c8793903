// What terminals and job control do to a running command.
import { expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, Shell } from "../support/pty.js";
import { headless } from "./support.js";

const MOUSE_ON = /\[\?(?:\d+;)*100[0-3][;\d]*h/;

test.each([
  ["", "xterm-256color", true],
  ["--no-mouse", "xterm-256color", false],
  ["", "vt100", false],
])("with flags %j and TERM=%s, it asks for the mouse: %s", async (flags, TERM, asks) => {
  const shell = new Shell(`detent slider ${flags}`, { env: { TERM } });
  await shell.sees("adjust");
  shell.send(KEYS.enter);
  await shell.status;
  expect(MOUSE_ON.test(shell.bytes)).toBe(asks);
});

test("a drag past the end of a wide terminal's bar gives the highest value", async () => {
  const shell = new Shell("detent slider --width 0 --fullscreen", { columns: 300, rows: 4 });
  await shell.sees("adjust");
  shell.send("\x1b[<0;260;2M\x1b[<32;300;4M\x1b[<0;300;4m\r");
  await shell.sees(/^100$/m);
});

test("a paste with a line break answers neither its question nor the next", async () => {
  const shell = new Shell('a=$(detent input --title One); b=$(detent input --title Two); echo "[$a][$b]"');
  await shell.sees("One");
  shell.send("\x1b[200~a\rb\x1b[201~");
  await shell.sees(/│ a ?b /);
  shell.send(KEYS.enter);
  await shell.sees("─ Two");
  shell.send(KEYS.enter);
  await shell.sees(/\[a ?b\]\[\]/);
});

test("a terminal that reports no size is 80 columns wide", async () => {
  const shell = new Shell("stty rows 0 cols 0; detent slider --width 0", { columns: 100 });
  await shell.sees(/^╭─{77,78}╮$/m);
});

test("a long list fits the screen, and keeps what was above it", async () => {
  const shell = new Shell("echo before; seq 101 140 | detent choose --height 40", { rows: 12 });
  await shell.sees(/^╭.*101.*╯$/s);
  shell.send(`\x1b[F${KEYS.enter}`);
  await shell.sees(/^✓ 140\n140$/m);
  expect(shell.terminal.buffer.active.getLine(0).translateToString(true)).toBe("before");
});

test("Ctrl-Z gives the shell its terminal, and fg the same picture", async () => {
  const shell = new Shell("PS1='ready> ' exec bash --norc -i");
  await shell.sees("ready>");
  shell.send('seq 3 | detent choose | sed "s/^/got /"\r');
  await shell.sees("accept");
  shell.send(`${KEYS.down}\x1a`);
  await shell.sees(/Stopped.*ready>/s);
  expect(shell.state).toMatchObject({ ...RESTORED, paste: expect.anything() });
  shell.send("fg\r");
  await shell.sees(/fg\n.*▸ 2/s);
  shell.send(KEYS.enter);
  await shell.sees("got 2");
});

test("with ACCESSIBLE set, a slider states its range and nothing is redrawn", async () => {
  const shell = new Shell("detent slider --title Gain --min -3 --max 3", { env: { ACCESSIBLE: "1" } });
  await shell.sees("Gain (-3 to 3) [-3]:");
  shell.send("2\n");
  await shell.sees(/^2$/m);
  expect(shell.bytes).not.toContain("\x1b");
});

test.each([
  ["--step 0.001 --max 2", "1.001", "1.001"],
  ["--min -1 --max 1", "-0.5", "-0.5"],
  ["--step 0.1", "1,5", "1.5"],
  ["--max 5000", "1,000", undefined],
  ["--min 100 --max 200", "10", undefined],
])("slider %s, with %s typed or piped, prints %s", async (flags, typed, printed) => {
  const script = `detent slider ${flags} --keys "${[...typed].join(" ")} enter"; echo ${typed} | detent slider ${flags}`;
  const expected = printed ? { status: 0, stdout: `${printed}\n`.repeat(2) } : { status: 2, stdout: "" };
  expect(await headless(script)).toMatchObject(expected);
});
