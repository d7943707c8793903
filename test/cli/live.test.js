import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, Shell } from "../support/pty.js";
import { answered, headless } from "./support.js";

const logOf = (shell) => readFileSync(join(shell.folder, "log"), "utf8");
const logs = (shell, text) => vi.waitFor(() => expect(logOf(shell)).toBe(text), { timeout: 30_000 });

describe("--live", () => {
  test.each([
    ["up up down enter", 0, "41 42 41"],
    ["enter", 0, "40"],
    ["end up up enter", 0, "100"],
    ["7 5 enter", 0, "75"],
    ["up up escape", 1, "41 42 40"],
    ["escape", 1, "40"],
    ["up ctrl+c", 130, "41 40"],
  ])("with the keys %s", async (keys, status, lines) => {
    const result = await headless(`detent slider --value 40 --live --keys "${keys}"`);
    expect(result).toEqual({ status, stdout: `${lines.replaceAll(" ", "\n")}\n`, stderr: "" });
  });

  test("a range prints both ends, and a form JSON Lines", async () => {
    const files = { "s.json": '{"properties":{"n":{"type":"integer","minimum":0,"maximum":9,"default":1}}}' };
    const script = 'detent range --live --keys "up escape"; detent form s.json --live --keys "up up enter"';
    expect(await headless(script, { files })).toEqual(answered('1 100\n0 100\n{"n":2}\n{"n":3}\n'));
  });

  test("on the terminal, lines go above a whole picture", async () => {
    const shell = new Shell("detent slider --title Level --live");
    await shell.sees("Level");
    for (const value of [1, 2, 3]) {
      shell.send(KEYS.up);
      await shell.sees(new RegExp(`${value} │`));
    }
    await shell.sees(/^1\n2\n3\n╭─ Level ─+╮\n│.* 3 │\n│.*│\n╰.*╯$/);
    shell.send(KEYS.enter);
    expect(await shell.status).toBe(0);
    await shell.sees(/^1\n2\n3\n✓ Level 3$/);
  });

  test("a closed pipe ends it quietly", async () => {
    const shell = new Shell("set -o pipefail; detent slider --live 2>err | { read -r v; exec <&-; echo $v >log; }");
    await shell.sees("adjust");
    shell.send(KEYS.up);
    await logs(shell, "1\n");
    shell.send(KEYS.up);
    expect(await shell.status).toBe(0);
    expect(readFileSync(join(shell.folder, "err"), "utf8")).toBe("");
    expect(shell.state).toEqual(RESTORED);
  });
});

describe("a command after --", () => {
  const files = {
    "bin/note": '#!/bin/sh\nprintf "[%s]" "$@" >> log; echo >> log; echo noise; echo noise >&2\n',
    "bin/gated": '#!/bin/sh\necho "start $1" >> log; until [ -e go ]; do sleep 0.02; done; echo "end $1" >> log\n',
    "bin/picky": '#!/bin/sh\n[ "$1" != 1 ] || { printf "first\\nno \\033[2Jones\\n" >&2; exit 3; }\n',
    "bin/hang": '#!/bin/sh\necho "$1" >> log; exec sleep 60\n',
  };

  test.each([
    [`slider --keys "up enter" -- note {}% '$HOME; {} {}' --help`, "1\n[1%][$HOME; 1 1][--help]\n"],
    ['slider --keys "up enter" -- note -v', "1\n[-v][1]\n"],
    ["slider --keys enter -- note 'a{2}'", "0\n[a{2}][0]\n"],
    ["slider --keys enter -- note {}", "0\n[0]\n"],
    ['slider --value 5 --keys "up escape" -- note {}', "[6]\n[5]\n"],
    ['slider --value 5 --keys "up ctrl+c" -- note {}', "[6]\n[5]\n"],
    ["slider --keys escape -- note {}", ""],
    ['range --keys "up enter" -- note {2} {1} {}', "1 100\n[100][1][1 100]\n"],
  ])("%s", async (args, output) => {
    expect(await headless(`touch log; detent ${args}; cat log`, { files })).toEqual(answered(output));
  });

  test("runs one at a time, skips stale values and keeps the last", async () => {
    const shell = new Shell("detent slider -- gated {}", { files });
    await shell.sees("adjust");
    shell.send(KEYS.up);
    await logs(shell, "start 1\n");
    shell.send(KEYS.up.repeat(8));
    await shell.sees("9 │");
    shell.send(KEYS.enter);
    await shell.sees("✓ 9");
    writeFileSync(join(shell.folder, "go"), "");
    expect(await shell.status).toBe(0);
    expect(logOf(shell)).toBe("start 1\nend 1\nstart 9\nend 9\n");
  });

  test("shows a failure in the dialog, until a run goes well", async () => {
    const shell = new Shell("detent slider -- picky {}", { files });
    await shell.sees("adjust");
    shell.send(KEYS.up);
    await shell.sees(/│ picky failed \(status 3\): no ones +│/);
    shell.send(KEYS.up + KEYS.enter);
    expect(await shell.status).toBe(0);
    await shell.sees(/^✓ 2\n2$/);
  });

  test("tells of a last run that failed", async () => {
    const result = await headless('detent slider --keys "up enter" -- picky {}', { files });
    expect(result).toEqual({ status: 0, stdout: "1\n", stderr: "detent: picky failed (status 3): no ones\n" });
  });

  test("that does not exist is an error", async () => {
    const shell = new Shell("detent slider -- no-such-thing {}");
    await shell.sees("adjust");
    shell.send(KEYS.up);
    await shell.sees("│ Cannot run no-such-thing: no such command");
    shell.send(KEYS.enter);
    expect(await shell.status).toBe(2);
    await shell.sees(/^detent: Cannot run no-such-thing: no such command$/m);
  });

  test("that hangs leaves the dialog working, and Ctrl-C ends both", async () => {
    const shell = new Shell("detent slider -- hang {}", { files });
    await shell.sees("adjust");
    shell.send(KEYS.up);
    await shell.sees("hang is still running");
    shell.send(KEYS.up);
    await shell.sees("2 │");
    shell.send("\x03");
    expect(await shell.status).toBe(130);
    expect(logOf(shell)).toBe("1\n0\n");
    expect(shell.state).toEqual(RESTORED);
  });

  test("that is the first to hear of a Ctrl-C still gives status 130", async () => {
    const shell = new Shell("exec detent slider -- sh -c 'kill -INT $$' {}");
    await shell.sees("adjust");
    shell.send(KEYS.enter);
    expect(await shell.status).toBe(130);
  });

  test("that hangs after the answer is waited for, with a word on how to stop it", async () => {
    const shell = new Shell("exec detent slider -- hang {}", { files });
    await shell.sees("adjust");
    shell.send(KEYS.enter);
    await shell.sees("Waiting for hang to finish. Ctrl-C stops it");
    shell.send("\x03");
    expect(await shell.status).toBe(130);
  });
});
