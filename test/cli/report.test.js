// The commands spin and log.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { Shell } from "../support/pty.js";
import { headless, refused } from "./support.js";

const files = {
  // After the first signal it waits a little, to hear of a second.
  "counts.cjs": `const heard = [];
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {
      if (heard.push(signal) === 1) setTimeout(() => { console.log("heard", heard.join()); process.exit(7); }, 500);
    });
    setInterval(() => {}, 1000);
    console.log("ready");`,
  "not-runnable": "",
};
const pidIn = (shell) => Number(readFileSync(join(shell.folder, "pid"), "utf8"));

describe("spin", () => {
  test("passes input, output and status through, byte for byte", async () => {
    const script = `detent spin --title Work -- sh -c 'cat; echo oops >&2; exit 3' > out; echo $?; od -An -tx1 out`;
    const { stdout, stderr } = await headless(script, { input: Buffer.from([0xff, 0, 0x1b, 13]) });
    expect(stdout).toMatch(/^3\n\s*ff\s+00\s+1b\s+0d\s*$/);
    expect(stderr).toMatch(/^oops\n(?:.*\n)?✗ Work.*status 3\n$/m);
  });

  test("gives the command its arguments as they are", async () => {
    const { stdout } = await headless("detent spin -- printf '[%s]' '{}' --help '$HOME' '' --");
    expect(stdout).toBe("[{}][--help][$HOME][][--]");
  });

  test.each([
    ["missing", 127, "Cannot run missing: no such command"],
    ["./not-runnable", 126, "Cannot run ./not-runnable: permission denied"],
    ["sh -c 'kill -KILL $$'", 137, "SIGKILL"],
  ])("-- %s ends with %i", async (command, status, reason) => {
    const result = await headless(`detent spin -- ${command}`, { files });
    expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(reason) });
  });

  test("shows output above the spinner as it comes, and lets the command read the terminal", async () => {
    const shell = new Shell(`detent spin --title Building -- sh -c 'echo a; read -r name; printf "got $name"'`);
    await shell.sees(/^a\n.*Building$/s);
    shell.send("Ada\n");
    expect(await shell.status).toBe(0);
    await shell.sees(/^a\nAda\ngot Ada\n✓ Building done$/);
    expect(shell.state).toEqual(RESTORED);
  });

  test("loses no line of a flood", async () => {
    const shell = new Shell("detent spin --title T -- seq -f %0190g 900", { columns: 200, rows: 1000 });
    await shell.sees("✓ T done");
    const numbers = Array.from({ length: 900 }, (_, at) => String(at + 1).padStart(190, "0"));
    expect(shell.text()).toBe([...numbers, "✓ T done"].join("\n"));
  });

  test("keeps the spinner out of a captured answer", async () => {
    await new Shell('a=$(detent spin --title T -- echo hi); echo "[$a]"').sees(/^✓ T done\n\[hi\]$/);
  });

  test("does not wait for what the command left running", async () => {
    const shell = new Shell("detent spin -- sh -c 'until [ -e go ]; do sleep 0.1; done &'; echo ended");
    await shell.sees("ended");
    writeFileSync(join(shell.folder, "go"), "");
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("passes on a %s, and waits for the command", async (signal) => {
    const shell = new Shell("echo $$ > pid; exec detent spin -- node counts.cjs", { files });
    await shell.sees("ready");
    process.kill(pidIn(shell), signal);
    expect(await shell.status).toBe(7);
    await shell.sees(new RegExp(`heard ${signal}$`, "m"));
    expect(shell.state).toEqual(RESTORED);
  });

  test("lets Ctrl-C reach the command only once", async () => {
    const shell = new Shell("exec detent spin -- node counts.cjs", { files });
    await shell.sees("ready");
    shell.send("\x03");
    expect(await shell.status).toBe(7);
    await shell.sees(/heard SIGINT$/m);
  });

  test("lets Ctrl-C stop the script, as the command alone would", async () => {
    const shell = new Shell("detent spin --title T -- sh -c 'echo ready; exec sleep 100'; echo next");
    await shell.sees("ready");
    shell.send("\x03");
    expect(await shell.status).toBe(130);
    expect(shell.bytes).not.toContain("next");
  });
});

describe("log", () => {
  test.each([
    ["heading Set up", "Set up\n"],
    ["info 100%s -5", "● 100%s -5\n"],
    ["success Done", "✓ Done\n"],
    ["warn -- --force is on", "▲ --force is on\n"],
    ["warn '--force is on' '- a-b'", "▲ --force is on - a-b\n"],
    ["note --title '- a b' c", "- a b\n  c\n"],
    ["error No", "✗ No\n"],
    ["note --title Next $'a\\nb'", "Next\n  a\n  b\n"],
  ])("%s writes plain text to a standard error that is no terminal", async (args, stderr) => {
    expect(await headless(`detent log ${args}`)).toEqual({ status: 0, stdout: "", stderr });
  });

  test("draws on a terminal, and leaves what was typed ahead", async () => {
    const shell = new Shell('detent log note --title Next make > out; read -r line; echo "[$line]"; cat out');
    shell.send("ahead\n");
    await shell.sees(/╭─ Next ─*╮\n│ make +│\n.*\[ahead\]$/s);
  });
});

test.each([
  ["spin", "The command to run must follow --, as in: detent spin --title Building -- make"],
  ["spin Building -- make", "The command to run must follow --, as in: detent spin --title Building -- make"],
  ["log", "log needs a LEVEL. See detent log --help"],
  ["log info", "log needs a TEXT after its level. See detent log --help"],
  ["log loud x", 'LEVEL must be one of "heading", "info", "success", "warn", "error", "note", not "loud"'],
  ["log info x --title T", "--title is only for a note"],
])("detent %s is refused", async (args, cause) => {
  expect(await headless(`detent ${args}`)).toEqual(refused(cause));
});
