import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS } from "../support/pty.js";
import { gate, interactiveShell, open, runProgram, runScript, written } from "../support/pty-programs.js";

const NOTED = { "bin/noted": '#!/bin/sh\necho $$ > pid\nexec "$@"\n' };
const UNTIL_STOPPED = "until jobs | grep -q Stopped; do sleep 0.05; done";
const KILL = "kill %1; while kill -0 %1 2>/dev/null; do sleep 0.05; done; echo gone$?\r";

test("timeout ends a question that a script left in the background", async () => {
  const shell = runScript("timeout 2 detent confirm Sure");
  await shell.sees("status 124\nstty same");
  expect(shell.state).toEqual(RESTORED);
});

describe.each([
  ["the command", "detent slider --title Volume"],
  ["a program with its own SIGTERM handler", "node main.mjs"],
])("%s", (_, command) => {
  // Not `process.exit`: Node resets the tty as it exits, which stops any program that has used raw mode.
  const program = `process.on("SIGTERM", () => process.kill(process.pid, "SIGKILL")); console.log(await ask(new Slider({ title: "Volume" })));`;
  const stopBy = (stop) => async (shell) => {
    shell.send(`noted ${command}\r`);
    await shell.sees("╭─ Volume");
    await stop(shell);
    await shell.sees(/Stopped[\s\S]*ready>/);
  };
  const ctrlZ = stopBy((shell) => shell.send("\x1a"));
  const sigstop = stopBy(async (shell) => process.kill(Number(await written(shell, "pid")), "SIGSTOP"));
  const thenBg = (stop) => async (shell) => {
    await stop(shell);
    shell.send(`bg; ${UNTIL_STOPPED}; echo again$?\r`);
    await shell.sees("again0");
  };
  const inBackground = async (shell) => {
    shell.send(`${command} & ${UNTIL_STOPPED}; echo stopped$?\r`);
    await shell.sees("stopped0");
  };

  describe.each([
    ["Ctrl-Z", ctrlZ],
    ["Ctrl-Z and bg", thenBg(ctrlZ)],
    ["SIGSTOP", sigstop],
    ["SIGSTOP and bg", thenBg(sigstop)],
    ["a start in the background", inBackground],
  ])("after %s", (_, stop) => {
    test("goes on at fg, below the shell's lines", async () => {
      const shell = await interactiveShell(program, NOTED);
      await stop(shell);
      shell.send("echo kept$?; fg\r");
      await shell.sees(/kept\d+\n.*\n╭─ Volume[\s\S]*╯$/);
      shell.send(`${KEYS.up}\r`);
      await shell.sees(/kept\d+\n.*\n✓ Volume 1\n1\nready>$/);
      expect(shell.state).toEqual(RESTORED);
    });

    test("can be killed", async () => {
      const shell = await interactiveShell(program, NOTED);
      await stop(shell);
      shell.send(KILL);
      await shell.sees("gone0");
      // Nothing can put the terminal right between SIGSTOP and SIGKILL.
      if (stop !== sigstop || command.startsWith("detent")) expect(shell.state).toEqual(RESTORED);
    });
  });
});

test("Ctrl-Z in a program that was lent the terminal stops the whole job", async () => {
  const shell = await interactiveShell(`
    const screen = new Screen();
    const page = () => screen.suspend(() => void spawnSync("sh", ["-c", "echo Paging; read line"], { stdio: "inherit" }));
    console.log(await screen.ask(new Slider({ title: "Volume", value: 7 }).bind("p", page)));`);
  for (const [wanted, keys] of [
    ["ready>", "node main.mjs\r"],
    ["Volume", "p"],
    ["Paging", "\x1a"],
    [/Stopped.*\nready>$/, "fg\r"],
    [/fg\nnode main.mjs$/, "\r"],
    ["Volume", "\r"],
  ]) {
    await shell.sees(wanted);
    shell.send(keys);
  }
  await shell.sees(/\n7\nready>$/);
  expect(shell.state).toEqual(RESTORED);
});

test("an inline dialog comes back once after a stop in the program that had the terminal", async () => {
  const shell = await interactiveShell(`
    const screen = new Screen({ mode: "inline" });
    const page = () => screen.suspend(() => void spawnSync("sh", ["-c", "echo Paging; read line"], { stdio: "inherit" }));
    await screen.ask(new Slider({ title: "Volume" }).bind("p", page));`);
  for (const [wanted, keys] of [
    ["ready>", "node main.mjs\r"],
    ["Volume", "p"],
    ["Paging", "\x1a"],
    [/Stopped.*\nready>$/, "fg\r"],
    [/fg\nnode main.mjs$/, "\r"],
    ["Volume", KEYS.up],
    [" 1 │", "\r"],
  ]) {
    await shell.sees(wanted);
    shell.send(keys);
  }
  await shell.sees(/✓ Volume 1\nready>$/);
  expect(shell.text()).not.toContain("╭");
});

test("a listener round suspend keeps a pager's Ctrl-C from ending the program", async () => {
  const shell = runProgram(`
    const screen = new Screen({ mode: "inline" });
    const ignore = () => {};
    async function page() {
      process.on("SIGINT", ignore);
      await screen.suspend(() => spawnSync("sh", ["-c", "trap 'exit 0' INT; echo Paging; ${gate()}"], { stdio: "inherit" }));
      process.off("SIGINT", ignore);
      console.log("Back");
    }
    await screen.ask(new Slider({ title: "Volume" }).bind("p", page));`);
  await shell.sees("Volume");
  shell.send("p");
  await shell.sees("Paging");
  shell.send("\x03");
  await shell.sees("Back");
  shell.send("\r");
  await shell.sees("status 0\nstty same");
});

test("a task over synchronous work stops at Ctrl-Z, goes on at fg, and ends at Ctrl-C", async () => {
  const shell = await interactiveShell(`
    import { task } from "detent";
    await task("Build", () => execSync("trap 'echo Again' CONT; echo Child; ${gate()}", { stdio: "inherit" }));
    console.log("went on");`);
  shell.send("node main.mjs\r");
  await shell.sees("Child");
  shell.send("\x1a");
  await shell.sees(/Stopped.*\nready>/);
  shell.send("fg\r");
  await shell.sees("Again");
  shell.send("\x03");
  await shell.sees(/cancelled\s+ready>$/);
  shell.send("echo status $?\r");
  await shell.sees("status 130");
  expect(shell.text()).not.toContain("went on");
});

test("progress clears its frame at Ctrl-Z, and finishes in the background without drawing", async () => {
  const shell = await interactiveShell();
  shell.send(`{ echo 50; ${gate()}; echo 100; } | detent progress --title Backup\r`);
  await shell.sees("50 %");
  shell.send("\x1a");
  await shell.sees(/Stopped[^╭│╰]*ready>$/);
  const before = shell.bytes.length;
  shell.send("bg; wait; echo over$?\r");
  await shell.sees(/&$/);
  open(shell);
  await shell.sees("✓ Backup 100 %");
  expect(shell.bytes.slice(before)).not.toContain("╭");
});

test("Ctrl-Z stops at a plain password, which is still hidden after fg", async () => {
  const shell = await interactiveShell();
  shell.send("detent input --plain --password --title Secret | wc -c\r");
  await shell.sees(/^Secret:/m);
  shell.send("\x1a");
  await shell.sees(/Stopped[\s\S]*ready>/);
  shell.send("fg\r");
  await shell.sees(/Stopped[\s\S]*^Secret:/m);
  shell.send("hunter2\r");
  await shell.sees(/^ *8\nready>/m);
  expect(shell.bytes).not.toContain("hunter");
});
