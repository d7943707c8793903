import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { installNode24 } from "../../scripts/install-node.mjs";
import { RESTORED } from "../support/emulator.js";
import { CLI, KEYS, ROOT, Shell } from "../support/pty.js";
import { interactiveShell, resetUntilRaw, written } from "../support/pty-programs.js";

const FOLDER = join(ROOT, "test/system/runtimes");
const bin = (name) => `"${join(FOLDER, "node_modules/.bin", name)}"`;

const RUNTIMES = {
  "Node 24": `"${installNode24()}"`,
  Bun: `${bin("bun")} --no-install`,
  Deno: `${bin("deno")} run --allow-all`,
};

const SLIDER = `run "${CLI}" slider --title Volume --min 0 --max 100 --value 40`;

const FILES = {
  "package.json": JSON.stringify({ dependencies: { detent: "*" } }),
  "ask.mjs": `
    import { ask, Slider } from "detent";
    const volume = await ask(new Slider({ title: "Volume", value: 40 }));
    const gain = await ask(new Slider({ title: "Gain", min: -1, max: 1, step: 0.1, value: 0 }));
    console.log(volume, gain);`,
  "readline.mjs": `
    import { createInterface } from "node:readline/promises";
    import { ask, confirm, Slider } from "detent";
    const rl = createInterface({ input: process.stdin, output: process.stderr });
    console.log(await ask(new Slider({ title: "Volume" })), await confirm("Sure?"), await rl.question("Name? "));
    rl.close();`,
  "overtaken.mjs": `
    import { createInterface } from "node:readline/promises";
    import { ask, Slider } from "detent";
    const volume = await ask(new Slider({ title: "Volume" }));
    const rl = createInterface({ input: process.stdin, output: process.stderr });
    console.log(volume, await rl.question("Name? "), await ask(new Slider({ title: "Gain" })));
    rl.close();`,
  "throw.mjs": `
    import { Screen, Slider } from "detent";
    await new Screen().ask(new Slider({ title: "Volume", onChange() { throw new Error("Out of tune"); } }));`,
};

beforeAll(() => promisify(execFile)("npm", ["install", "--no-audit", "--no-fund"], { cwd: FOLDER }), 600_000);

describe.each(Object.entries(RUNTIMES))("%s", (_name, runtime) => {
  /** Runs a command as `x=$(command)`, and waits for its slider. */
  async function capture(command) {
    const script = `
      before=$(stty -g)
      x=$(${command})
      echo "status $? answer [$x]"
      [ "$(stty -g)" = "$before" ] && echo "stty kept"`;
    const files = { ...FILES, "bin/run": `#!/bin/sh\necho $$ > pid\nexec ${runtime} "$@"\n` };
    const shell = new Shell(script, { files, env: { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" } });
    await shell.sees(/╭─ Volume[\s\S]*╯/);
    return shell;
  }

  async function expectEnd(shell, status, answer) {
    await shell.sees(`status ${status} answer [${answer}]\nstty kept`);
    expect(shell.state).toEqual(RESTORED);
    expect(shell.text()).not.toContain("╭");
  }

  describe.each([
    ["on the terminal", SLIDER],
    ["with piped stdin", `echo data | ${SLIDER}`],
    ["with no standard stream on the terminal", `${SLIDER} </dev/null 2>/dev/null`],
  ])("detent slider %s", (_how, command) => {
    test("gives the answer alone", async () => {
      const shell = await capture(command);
      shell.send(KEYS.right + KEYS.right);
      await shell.sees(/ 42 /);
      shell.send(KEYS.enter);
      await expectEnd(shell, 0, "42");
    });

    test("ends with 130 on Ctrl-C", async () => {
      const shell = await capture(command);
      shell.send("\x03");
      await expectEnd(shell, 130, "");
    });

    test("follows a resize, and Esc cancels", async () => {
      const shell = await capture(command);
      shell.resize(36, 24);
      await shell.sees(/^╭─ Volume ─+╮$/m);
      shell.send(KEYS.escape);
      await expectEnd(shell, 1, "");
    });
  });

  test("goes on after each Ctrl-Z and fg", async () => {
    const shell = await interactiveShell("", {
      "bin/run": `#!/bin/sh\nDENO_NO_UPDATE_CHECK=1 DO_NOT_TRACK=1 exec ${runtime} "$@"\n`,
    });
    shell.send(`${SLIDER}\r`);
    for (let value = 40; value < 50; value++) {
      await shell.sees(new RegExp(` ${value} │\n.*\n.*╯$`));
      shell.send(`${KEYS.up}\x1a`);
      await shell.sees(/Stopped[^╭]*\nready>$/);
      shell.send("fg\r");
    }
    await shell.sees(/ 50 │/);
    shell.send(KEYS.enter);
    await shell.sees(/\n50\nready>$/);
  });

  test("readline hears no key of a dialog, and an Enter typed ahead confirms nothing", async () => {
    const shell = await capture("run readline.mjs");
    shell.send("7\r\r");
    await shell.sees("Sure?");
    shell.send("n");
    await shell.sees("Name?");
    shell.send("Ada\r");
    await expectEnd(shell, 0, "7 false Ada");
  });

  test("keys that were read ahead are dropped once readline has been answered", async () => {
    const shell = await capture("run overtaken.mjs");
    shell.send("7\r8\r");
    await shell.sees("Name?");
    shell.send("Ada\r");
    await shell.sees("─ Gain");
    shell.send("9\r");
    await expectEnd(shell, 0, "7 Ada 9");
  });

  test("takes raw mode again after a reset, and leaves no descriptor open", async () => {
    const shell = await capture(`tty > tty; true | ${SLIDER}`);
    const descriptors = async () => readdirSync(`/proc/${await written(shell, "pid")}/fd`).length;
    const before = await descriptors();
    for (let round = 0; round < 10; round++) await resetUntilRaw(await written(shell, "tty"));
    expect(await descriptors()).toBeLessThan(before + 5);
    shell.send(KEYS.up + KEYS.enter);
    await expectEnd(shell, 0, "41");
  });

  test("SIGTERM restores the terminal", async () => {
    const shell = await capture(SLIDER);
    process.kill(Number(readFileSync(join(shell.folder, "pid"), "utf8")), "SIGTERM");
    await expectEnd(shell, 143, "");
  });

  test("ask keeps what is typed ahead, and the process ends by itself", async () => {
    const shell = await capture("run ask.mjs");
    shell.send(KEYS.up + KEYS.enter + KEYS.up.repeat(3));
    await shell.sees(/Gain.*\n.* 0\.3 /);
    shell.send(KEYS.enter);
    await expectEnd(shell, 0, "41 0.3");
  });

  test("an error is readable on the main screen", async () => {
    const shell = await capture("run throw.mjs");
    shell.send(KEYS.up);
    await expectEnd(shell, 1, "");
    expect(shell.text({ history: true })).toMatch(/error: Out of tune/i);
  });
});
