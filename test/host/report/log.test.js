import { ask, log, Slider } from "detent";
import { expect, test } from "vitest";
import { StreamTerminal, turns, XTERM } from "../../support/emulator.js";
import { Shell } from "../../support/pty.js";

test("each level has its mark, and further lines start beside it", () => {
  const terminal = new StreamTerminal();
  log.heading("create-thing", terminal.options);
  log.info("one\ntwo\n", terminal.options);
  log.success("Saved", terminal.options);
  log.warn("Old", terminal.options);
  log.error(new Error("Broken"), terminal.options);
  log.note("cd app\nnpm run dev", { ...terminal.options, title: "Next" });
  expect(terminal.text().split("\n")).toEqual([
    ...["", " create-thing", "", "● one", "  two", "✓ Saved", "▲ Old", "✗ Broken", ""],
    ...["╭─ Next ──────╮", "│ cd app      │", "│ npm run dev │", "╰─────────────╯"],
  ]);
});

test("a note that is too wide loses nothing", () => {
  const terminal = new StreamTerminal({ columns: 12 });
  log.note("0123456789abcdef", terminal.options);
  expect(terminal.text()).toBe("\n╭─\n│ 0123456789\nabcdef\n╰─");
});

test("colour codes are kept, and other control codes never reach the terminal", () => {
  const terminal = new StreamTerminal();
  log.info("first", terminal.options);
  log.info("\x1b[1mbold\x1b[m\x1b[1A\x1b[2K \x07", terminal.options);
  expect(terminal.text()).toBe("● first\n● bold \ufffd");
  expect(terminal.cell(2, 1).isBold()).toBeTruthy();
});

test("a line goes above an open question", async () => {
  const terminal = new StreamTerminal();
  const answer = ask(new Slider({ title: "Volume" }), terminal.options);
  await turns();
  log.info("meanwhile", terminal.options);
  await terminal.send("\r");
  await answer;
  expect(terminal.text()).toBe("● meanwhile\n✓ Volume 0");
});

test.each([{ CI: "true" }, { TERM: "dumb" }, { ACCESSIBLE: "1" }])("with %o, there are no escape codes", (env) => {
  const terminal = new StreamTerminal({ env: { ...XTERM, ...env } });
  log.error([{ text: "Broken", bold: true }], terminal.options);
  log.note("cd app", { ...terminal.options, title: "Next" });
  expect(terminal.bytes).toMatch(/^[✗x] Broken\r\nNext\r\n {2}cd app\r\n$/);
});

test("redirected, the lines go to standard error and not to the terminal", async () => {
  const files = { "a.mjs": `import { log } from "detent"; log.heading("Title"); log.warn("100%s");` };
  const shell = new Shell("node a.mjs 2>err; echo start; cat err", { files });
  await shell.status;
  expect(shell.bytes).toBe("start\r\nTitle\r\n▲ 100%s\r\n");
});

test("what is no text is refused", () => {
  expect(() => log.info({ message: "x" })).toThrow("The text to log must be a string");
});
