import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { eventually, Shell } from "./pty.js";

const IMPORTS = `
  import { execSync, spawn, spawnSync } from "node:child_process";
  import { ask, confirm, Dialog, ProgressBar, Screen, Slider, Spinner, TextInput } from "detent";
`;

/** Shell code that waits until the test calls `open(shell, name)`. */
export const gate = (name = "go") => `until [ -e ${name} ]; do sleep 0.02; done`;
export const open = (shell, name = "go") => writeFileSync(join(shell.folder, name), "");

/** An expression by which a program in a scratch folder imports one of the project's packages. */
export const installed = (name) =>
  `(await import(${JSON.stringify(pathToFileURL(createRequire(import.meta.url).resolve(name)))})).default`;

/** Runs a script that then reports its status, and whether the tty's settings are as before. */
export function runScript(command, settings) {
  const report = `echo "status $?"; [ "$before" = "$(stty -g)" ] && echo "stty same"`;
  return new Shell(`trap : INT; before=$(stty -g); tty > tty; ${command}; ${report}`, settings);
}

export function runProgram(program, { command = "node main.mjs", ...settings } = {}) {
  return runScript(command, { files: { "main.mjs": IMPORTS + program }, ...settings });
}

/** A shell with job control, at its prompt. */
export async function interactiveShell(program = "", files = {}) {
  const shell = new Shell("PS1='ready> ' exec bash --norc --noediting -i", {
    files: { "main.mjs": IMPORTS + program, ...files },
    rows: 40,
  });
  await shell.sees("ready>");
  return shell;
}

/** Waits for a file that the script writes, and gives its text. */
export async function written(shell, name) {
  const path = join(shell.folder, name);
  await eventually(() => expect(existsSync(path) && readFileSync(path, "utf8")).toMatch(/\n$/));
  return readFileSync(path, "utf8").trim();
}

/** Its status is ignored: stty fails if the modes change again before it has checked them. */
export const stty = (tty, settings) =>
  spawnSync("sh", ["-c", `stty ${settings} < ${tty}`], { encoding: "utf8" }).stdout;
export const untilRaw = (tty) => eventually(() => expect(stty(tty, "-a")).toContain("-icanon"));

/** Resets a tty, as another program might, and waits until it is raw again. */
export function resetUntilRaw(tty) {
  stty(tty, "sane");
  return untilRaw(tty);
}
