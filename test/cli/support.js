import { spawn } from "node:child_process";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { needsUnix } from "../support/platform.js";
import { scratch } from "../support/pty.js";

/** Runs a bash script that has no terminal, in a `scratch` folder that holds `files`. */
export function headless(script, { input = "", files, env } = {}) {
  needsUnix();
  const folder = scratch(files);
  const PATH = [join(folder, "bin"), dirname(process.execPath), process.env.PATH].join(":");
  // A session of its own has no /dev/tty, even when the tests are run from a terminal.
  const child = spawn("bash", ["--norc", "-c", script], {
    cwd: folder,
    env: { PATH, HOME: folder, LANG: "C.UTF-8", ...env },
    detached: true,
  });
  onTestFinished(
    () => void (child.exitCode === null && child.signalCode === null && process.kill(-child.pid, "SIGKILL")),
  );
  const [out, err] = [[], []];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => err.push(chunk));
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve) => {
    child.on("close", (status) => {
      resolve({ status, stdout: Buffer.concat(out).toString(), stderr: Buffer.concat(err).toString() });
    });
  });
}

export const answered = (stdout) => ({ status: 0, stdout, stderr: "" });
export const refused = (cause) => ({ status: 2, stdout: "", stderr: `detent: ${cause}\n` });

const utf16 = (text) => Buffer.from(text, "utf16le");
const crlf = (text) => text.replaceAll("\n", "\r\n");

/** Ways to save a text, which may hold é and €. */
export const SAVED_AS = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(crlf(text)),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
  "UTF-16LE with a mark": (text) => utf16(`\ufeff${crlf(text)}`),
  "UTF-16BE with a mark": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE": (text) => utf16(text),
  "UTF-16BE": (text) => utf16(crlf(text)).swap16(),
  "Windows-1252": (text) => Buffer.from(crlf(text).replaceAll("€", "\x80"), "latin1"),
};
