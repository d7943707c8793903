import { setTimeout as delay } from "node:timers/promises";
import { confirm, message } from "detent";
import { describe, expect, test } from "vitest";
import { StreamTerminal } from "../support/emulator.js";
import { gate, interactiveShell, open, runProgram, runScript } from "../support/pty-programs.js";

const FRONT_ENDS = {
  "two commands": (work = ":") => runScript(`detent confirm First; ${work}; detent confirm "Delete all?"`),
  "the library": (work = ":") =>
    runProgram(`
      await confirm("First");
      execSync(${JSON.stringify(work)}, { stdio: "inherit" });
      process.exitCode = (await confirm("Delete all?")) ? 0 : 1;`),
};

describe.each(Object.entries(FRONT_ENDS))("in %s", (_, start) => {
  async function refuseSecond(shell) {
    await shell.sees(/│ Delete all\?/);
    shell.send("n");
    await shell.sees("status 1\nstty same");
  }

  test.each([0, 150])("an Enter %i ms after y belongs to that answer", async (pause) => {
    const shell = start();
    await shell.sees("First");
    shell.send("y");
    await delay(pause);
    shell.send("\r");
    await refuseSecond(shell);
  });

  test("Enter and Space that were typed before a confirm was drawn are ignored", async () => {
    const shell = start(`echo Working; ${gate()}`);
    await shell.sees("First");
    shell.send("\r");
    await shell.sees("Working");
    shell.send("\rls -l\r");
    await shell.sees("ls -l");
    open(shell);
    await refuseSecond(shell);
  });

  test("an Enter at a confirm that is showing answers it", async () => {
    const shell = start();
    await shell.sees("First");
    shell.send("y");
    await shell.sees(/│ Delete all\?/);
    shell.send("\r");
    await shell.sees("status 0\nstty same");
  });
});

test("the Enter after y reaches neither the next question nor the shell, and other keys typed ahead do", async () => {
  const program = `console.log(await confirm("A"), await ask(new Slider()), await confirm("B"), await ask(new Slider()), await confirm("C"));`;
  const shell = runProgram(program, { command: 'node main.mjs; read line; echo "[$line]"' });
  await shell.sees("│ A");
  shell.send("y\r5\rn6\ry\r");
  await shell.sees("true 5 false 6 true");
  shell.send("mine\r");
  await shell.sees("[mine]");
});

test("an Enter that follows fg does not answer a confirm that is not yet back", async () => {
  const shell = await interactiveShell();
  shell.send("detent confirm Sure\r");
  await shell.sees("│ Sure");
  shell.send("\x1a");
  await shell.sees(/Stopped.*\nready>$/);
  shell.send("fg\r\r");
  await shell.sees(/Stopped[\s\S]*[│✓] Sure/);
  shell.send("n");
  await shell.sees("✓ Sure No");
});

test("nor does an Enter that was typed while the terminal was lent", async () => {
  const shell = runProgram(`
    const screen = new Screen({ mode: "inline" });
    const answer = confirm("Sure", { screen });
    await new Promise((resolve) => setImmediate(resolve));
    await screen.suspend(() => execSync("echo Working; ${gate()}", { stdio: "inherit" }));
    console.log(await answer);`);
  await shell.sees("Working");
  shell.send("x\r");
  await shell.sees(/^x$/m);
  open(shell);
  await shell.sees(/│ Sure|true/);
  shell.send("n");
  await shell.sees("false\nstatus 0");
});

test("Ctrl-Z just after y stops the job", async () => {
  const shell = await interactiveShell();
  shell.send("detent confirm Sure\r");
  await shell.sees("│ Sure");
  shell.send("y\x1a");
  await shell.sees(/Sure Yes[\s\S]*ready>$/);
  expect(shell.text()).toContain("Stopped");
  shell.send("fg; echo status $?\r");
  await shell.sees("status 0");
});

test("the command leaves its line and nothing else", async () => {
  const shell = runScript("echo before; detent confirm Sure");
  await shell.sees("Sure");
  shell.send("y");
  await shell.sees(/^before\n✓ Sure Yes\nstatus 0\nstty same$/);
});

test("plain mode and a caller's streams keep their type-ahead", async () => {
  const shell = runProgram('console.log(await confirm("A"), await confirm("B"));', { env: { ACCESSIBLE: "1" } });
  shell.send("n\r\r");
  await shell.sees("false true");
  const terminal = new StreamTerminal();
  terminal.input.write("n\r");
  expect([await confirm("A", terminal.options), await confirm("B", terminal.options)]).toEqual([false, true]);
});

test("the buttons and their keys come from the texts", async () => {
  const texts = { yes: "Ja", no: "Nein", ok: "Gut" };
  expect(await confirm("Sicher?", { texts, value: false, keys: "j" })).toBe(true);
  const terminal = new StreamTerminal();
  message("Fertig", { ...terminal.options, texts });
  await terminal.send();
  expect(terminal.text()).toContain("[ Gut ]");
});

test("a second Enter at a dialog that covers a confirm does not answer the confirm", async () => {
  const shell = runProgram(`
    const answer = confirm("Delete all?");
    await new Promise((drawn) => setImmediate(drawn));
    await ask(new Slider({ title: "Volume" }));
    process.exitCode = (await answer) ? 0 : 1;`);
  await shell.sees("Volume");
  shell.send("\r\r");
  await shell.sees(/^(?![\s\S]*Volume)[\s\S]*Delete all\?/);
  shell.send("n");
  await shell.sees("status 1\nstty same");
});
