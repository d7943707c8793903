import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { eventually, KEYS, Shell } from "../support/pty.js";

const FUNCTION_KEYS = { f5: "\x1b[15~", f7: "\x1b[18~", f10: "\x1b[21~" };

describe.each([
  { columns: 80, rows: 24 },
  { columns: 40, rows: 12 },
])("at $columns×$rows", (size) => {
  const run = (name, files) =>
    new Shell(`node --import "$ROOT/node_modules/tsx/dist/loader.mjs" "$ROOT/examples/${name}.ts" > answer`, {
      ...size,
      files,
    });
  async function answerOf(shell) {
    expect(await shell.status).toBe(0);
    await eventually(() => expect(shell.state).toEqual(RESTORED));
    return readFileSync(join(shell.folder, "answer"), "utf8");
  }

  test("the mixer follows its faders, and prints the levels", async () => {
    const shell = run("mixer");
    await shell.sees("Kick");
    shell.send(KEYS.up.repeat(8) + KEYS.tab + KEYS.down + KEYS.enter);
    expect(await answerOf(shell)).toBe("Kick 1, Snare -6.5, Bass -4.5, Keys -12, Vocal 0, Master 80\n");
  });

  test("the settings form refuses an empty name, and prints its nested answers", async () => {
    const shell = run("settings");
    await shell.sees("Encoder");
    shell.send(KEYS.enter);
    await shell.sees("Enter a name");
    shell.send(`Talk${KEYS.tab}${KEYS.right.repeat(3)}\x1bd${KEYS.enter}`);
    expect(JSON.parse(await answerOf(shell))).toEqual({
      name: "Talk",
      gain: 0.3,
      codec: "opus",
      dither: true,
      stream: { rate: 48_000, bitrate: 128 },
    });
  });

  test("the star rating works as a field", async () => {
    const shell = run("own-widget");
    await shell.sees("★ ★ ★ ☆ ☆");
    shell.send(KEYS.right.repeat(4) + KEYS.tab + KEYS.left + KEYS.enter);
    expect(JSON.parse(await answerOf(shell))).toEqual({ food: 5, service: 2 });
  });

  test("the file browser makes a folder, copies a file into it, and reports a second copy", async () => {
    const shell = run("file-browser", { "notes.txt": "Buy plums" });
    await shell.sees("notes.txt");
    shell.send(`${FUNCTION_KEYS.f7}kept${KEYS.enter}${KEYS.tab}kept${KEYS.enter}${KEYS.tab}notes${FUNCTION_KEYS.f5}`);
    await shell.sees("Copy notes.txt");
    shell.send(KEYS.enter);
    await eventually(() => expect(existsSync(join(shell.folder, "kept/notes.txt"))).toBe(true));
    shell.send(FUNCTION_KEYS.f5 + KEYS.enter);
    await shell.sees("EEXIST");
    shell.send(KEYS.enter + KEYS.enter);
    await shell.sees("Buy plums");
    shell.send(KEYS.enter + FUNCTION_KEYS.f10);
    expect(await answerOf(shell)).toBe("");
  });
});
