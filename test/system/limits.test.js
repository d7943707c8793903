import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratch } from "../support/pty.js";

const TERMINAL = `
  import { EventEmitter } from "node:events";
  Date.now = () => 0; // A pause of the machine must not count as one of the terminal.
  const input = new EventEmitter();
  let shown = "";
  const output = Object.assign(new EventEmitter(), { write: (text) => void (shown = (shown + text).slice(-100_000)) });
  async function send(text, times = 1) {
    for (let count = 0; count < times; count++) {
      input.emit("data", Buffer.from(text));
      await new Promise(setImmediate);
    }
  }
`;

/** Runs a program in a 128 MB heap, and gives what it printed. */
function runCapped(program) {
  const cwd = scratch({ "main.mjs": program });
  return execFileSync(process.execPath, ["--max-old-space-size=128", "main.mjs"], { cwd, encoding: "utf8" }).trim();
}

// Each asks for far more than the heap could hold. The slider must then still take an answer.
test.each([
  {
    name: "a paste of 400 MB",
    flood: String.raw`await send("\x1b[200~"); await send(MEGABYTE, 400); await send("\x1b[201~"); await send("\x15");`,
    shows: "was cut",
  },
  {
    name: "an unfinished string sequence of 400 MB",
    flood: String.raw`await send("\x1b]52;"); await send(MEGABYTE, 400); await send("\x07");`,
    shows: "skipped",
  },
  {
    name: "an unfinished key sequence of 400 MB",
    flood: String.raw`await send("\x1b["); await send("1".repeat(MEGABYTE.length), 400); await send("A");`,
    shows: "skipped",
  },
  {
    name: "20 million keys typed ahead",
    flood: `let finish; slider.bind("!", () => new Promise((resolve) => { finish = resolve; }));
      await send("!"); await send(MEGABYTE, 20); finish(); await send("", 100);`,
    shows: "was dropped",
  },
  {
    name: "a window of 2³¹ cells each way",
    flood: `shown = ""; Object.assign(output, { columns: 2 ** 31, rows: 2 ** 31 }).emit("resize"); await send("");`,
    shows: "╭",
  },
])("$name is dealt with in a 128 MB heap", ({ flood, shows = "" }) => {
  const printed = runCapped(String.raw`
    import { ask, Slider } from "detent";
    ${TERMINAL}
    const MEGABYTE = "x".repeat(2 ** 20);
    const slider = new Slider();
    const answer = ask(slider, { input, output, env: {}, mode: "fullscreen" });
    await send("");
    ${flood}
    await send("7\r");
    console.log(JSON.stringify({ answer: await answer, shown }));`);
  expect(JSON.parse(printed)).toEqual({ answer: 7, shown: expect.stringContaining(shows) });
});

test.each(["<#HL(999999999)>", "<I=999999999><#HL>"])(
  "the CDK markup %s, 10,000 times over, is cut in a 128 MB heap",
  (markup) => {
    const printed = runCapped(`
      import { endCDK, initCDKScreen, popupLabel } from "detent/cdk";
      ${TERMINAL}
      const screen = initCDKScreen({ input, output, env: {} });
      const closed = popupLabel(screen, ["${markup}".repeat(10_000), "The next line"], 2);
      await send("", 3);
      await send(" ");
      await closed;
      endCDK();
      console.log(shown);`);
    expect(printed).toContain("The next line");
  },
);
