import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratch } from "../support/pty.js";

const PRELUDE = `
  import { EventEmitter } from "node:events";
  import { ask, Slider } from "detent";
  const input = new EventEmitter();
  let shown = "";
  const output = { columns: 80, rows: 24, write: (text) => void (shown = (shown + text).slice(-100_000)) };
  async function send(text, times = 1) {
    for (let count = 0; count < times; count++) {
      input.emit("data", Buffer.from(text));
      await new Promise(setImmediate);
    }
  }
  const start = (slider = new Slider()) => ask(slider, { input, output, env: {}, mode: "fullscreen" });
  const MEGABYTE = 2 ** 20;
`;

// Each sends far more than the heap could hold, and then a 7 and Enter, or Ctrl-C.
test.each([
  [
    "a paste of 400 MB",
    'await send("\\x1b[200~"); await send("x".repeat(MEGABYTE), 400); await send("\\x1b[201~"); await send("\\x157\\r");',
    "7",
    "was cut",
  ],
  [
    "an unfinished sequence of 400 MB",
    'await send("\\x1b]52;"); await send("x".repeat(MEGABYTE), 400); await send("\\x077\\r");',
    "7",
    "",
  ],
  [
    "20 million keys typed ahead",
    'slider.bind("!", () => new Promise(() => {})); await send("!"); await send("x".repeat(MEGABYTE), 20); await send("\\x03");',
    "undefined",
    "",
  ],
  [
    "a window of 2³¹ cells each way",
    'Object.assign(output, { columns: 2 ** 31, rows: 2 ** 31 }); await send("\\x12"); await send("7\\r");',
    "7",
    "╭",
  ],
])("%s is dealt with in a 128 MB heap", (_, flood, answer, notice) => {
  const program = `${PRELUDE} const slider = new Slider(); const answer = start(slider); ${flood}
    console.log(String(await answer), shown.includes(${JSON.stringify(notice)}));`;
  const cwd = scratch({ "main.mjs": program });
  const { stdout, stderr } = spawnSync(process.execPath, ["--max-old-space-size=128", "main.mjs"], {
    cwd,
    encoding: "utf8",
  });
  expect([stdout, stderr]).toEqual([`${answer} true\n`, ""]);
});
