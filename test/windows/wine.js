// Runs the Windows build of Node under Wine.
import { spawn } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { installWindowsNode } from "../../scripts/install-node.mjs";
import { ROOT, Shell, scratch } from "../support/pty.js";
import { WINE_ENV } from "./install.js";

export const windowsPath = (path) => `Z:${path.replaceAll("/", "\\")}`;
export const CLI = windowsPath(join(ROOT, "dist/cli.js"));
const SHIM = windowsPath(join(ROOT, "test/windows/console-shim.cjs"));

const ENV = { ...WINE_ENV, DETENT: CLI, WINEPATH: windowsPath(join(installWindowsNode(), "..")) };
export const crlf = (text) => text.replaceAll("\n", "\r\n");
const LAUNCHER = { "detent.cmd": crlf(`@node.exe "%DETENT%" %*\n`) };

/** Runs a Windows program with no console, in a `scratch` folder that holds `files`. */
export async function windows(args, { input = "", files } = {}) {
  const folder = scratch({ ...LAUNCHER, ...files, ".stdin": input });
  // Files, since node.exe cannot use a Unix pipe.
  const stdio = [".stdin", ".stdout", ".stderr"].map((name, fd) => openSync(join(folder, name), fd ? "w" : "r"));
  const env = { PATH: process.env.PATH, HOME: folder, ...ENV };
  const child = spawn("wine", args, { cwd: folder, env, stdio, detached: true });
  onTestFinished(() => void child.kill("SIGKILL"));
  const status = await new Promise((resolve, reject) => child.on("exit", resolve).on("error", reject));
  stdio.forEach((fd) => void closeSync(fd));
  const read = (name) => readFileSync(join(folder, name), "utf8");
  return { status, stdout: read(".stdout"), stderr: read(".stderr"), folder, read };
}

export const node = (args, options) => windows(["node.exe", ...args], options);
export const detent = (args, options) => node([CLI, ...args], options);

/** Runs a batch file, in which `detent` is the command. Its pipes and redirections are those of Windows. */
export const batch = (script, { files, ...options } = {}) =>
  windows(["cmd", "/c", "run.cmd"], { ...options, files: { ...files, "run.cmd": crlf(`@echo off\n${script}\n`) } });

/** Runs a Windows program in a console, whose drawing is read through xterm.js. */
export function inConsole(command, { files } = {}) {
  const env = { ...ENV, NODE_OPTIONS: `--require ${SHIM.replaceAll("\\", "/")}` };
  // Wine makes the Unix tty raw only at its first read, so a quick key would be echoed.
  return new Shell(`stty raw -echo; UNIX_TTY=$(tty) wine ${command}`, { env, files: { ...LAUNCHER, ...files } });
}
