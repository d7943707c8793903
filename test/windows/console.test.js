// Keys from a Windows console. What is drawn bypasses it: see console-shim.cjs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS } from "../support/pty.js";
import { CLI, crlf, inConsole } from "./wine.js";

const detent = (args, options) => inConsole(`node.exe '${CLI}' ${args}`, options);

test("arrows move a slider, and the console is left in order", async () => {
  const shell = detent("slider --title Volume --value 40");
  await shell.sees("Volume");
  shell.send(KEYS.up);
  await shell.sees("41");
  shell.send(KEYS.enter);
  await shell.sees(/✓ Volume 41\n41/);
  expect(await shell.status).toBe(0);
  expect(shell.state).toEqual(RESTORED);
});

test.each([
  ["Esc", "§", 1],
  ["Ctrl-C", "±", 130],
])("%s ends a question", async (_, standIn, status) => {
  const shell = detent("input --title Name");
  await shell.sees("Name");
  shell.send(standIn);
  expect(await shell.status).toBe(status);
});

test("with all three streams redirected, it finds the console", async () => {
  const script = crlf("@detent choose --title Colour < items.txt > answer.txt 2> NUL\n");
  const shell = inConsole("cmd /c run.cmd", { files: { "run.cmd": script, "items.txt": "red\r\ngreen\r\n" } });
  await shell.sees("green");
  shell.send(KEYS.down + KEYS.enter);
  expect(await shell.status).toBe(0);
  expect(readFileSync(join(shell.folder, "answer.txt"), "utf8")).toBe("green\n");
});

test("the picker walks into a folder", async () => {
  const shell = detent("file top", { files: { "top/inner/a.txt": "" } });
  await shell.sees("inner");
  shell.send(`inner${KEYS.enter}`);
  await shell.sees("a.txt");
  shell.send(`a.txt${KEYS.enter}`);
  await shell.sees(/^Z:\\.*\\top\\inner\\a\.txt$/m);
});

test("a program asks twice, and ends by itself", async () => {
  const source = `import { ask, confirm, TextInput } from "detent";
    console.log("got", await ask(new TextInput({ title: "Name" })), await confirm("Sure?"));`;
  const shell = inConsole("node.exe main.mjs", { files: { "main.mjs": source } });
  await shell.sees("Name");
  shell.send(`Zoë${KEYS.enter}`);
  await shell.sees("Sure?");
  shell.send("n");
  await shell.sees("got Zoë false");
  expect(await shell.status).toBe(0);
});
