import { chmodSync, cpSync, mkdirSync, mkdtempSync, readSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import { expect, onTestFailed, onTestFinished, vi } from "vitest";
import { Emulator, XTERM } from "./emulator.js";
import { isWindows, needsUnix } from "./platform.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.js");

/** Waits until a check passes. It gives up only just before a test would, so that a slow machine does no harm. */
export const eventually = (check, timeout = 50_000) => vi.waitFor(check, { timeout, interval: 10 });

/** A folder for one test, in which the built package can be imported as `detent` and run as `bin/detent`. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "detent-"));
  // A command that has given its answer may still be writing its cache there.
  onTestFinished(() => eventually(() => rmSync(folder, { recursive: true, force: true })));
  for (const name of ["node_modules", "bin"]) mkdirSync(join(folder, name));
  const installed = join(folder, "node_modules/detent");
  if (!isWindows) symlinkSync(ROOT, installed);
  else
    for (const part of ["package.json", "dist"]) cpSync(join(ROOT, part), join(installed, part), { recursive: true });
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`;
  for (const [name, content] of Object.entries({ "bin/detent": launcher, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    if (name.startsWith("bin/")) chmodSync(join(folder, name), 0o755);
  }
  return folder;
}

/** Node takes a PTY's hang-up for the end of its output, even with some unread. So the rest is read before it closes. */
function readAll(pty, onText) {
  const decoder = new StringDecoder();
  const onBytes = (bytes) => onText(decoder.write(bytes));
  pty.onData(onBytes);
  const socket = pty._socket;
  const close = socket._destroy.bind(socket);
  socket._destroy = (...args) => {
    const buffer = Buffer.alloc(4096);
    const read = () => buffer.subarray(0, readSync(pty.fd, buffer));
    try {
      for (let bytes = read(); bytes.length > 0; bytes = read()) onBytes(bytes);
    } catch (error) {
      if (error.code !== "EIO" && error.code !== "EAGAIN") throw error;
    }
    close(...args);
  };
}

/** A bash script on a real PTY, read through xterm.js. It runs in a `scratch` folder that holds `files`. */
export class Shell extends Emulator {
  constructor(script, { files, env, ...settings } = {}) {
    super(settings);
    needsUnix();
    this.folder = scratch(files);
    const PATH = [join(this.folder, "bin"), dirname(process.execPath), process.env.PATH].join(":");
    this.pty = spawn("bash", ["--norc", "-c", script], {
      cols: this.terminal.cols,
      rows: this.terminal.rows,
      cwd: this.folder,
      encoding: null,
      env: { ...XTERM, PATH, HOME: this.folder, ROOT, ...env },
    });
    let running = true;
    readAll(this.pty, (text) => this.write(text));
    this.terminal.onData((reply) => running && this.pty.write(reply));
    /** The script's exit status. */
    this.status = new Promise((resolve) => {
      this.pty.onExit(({ exitCode, signal }) => {
        running = false;
        resolve(signal ? 128 + signal : exitCode);
      });
    });
    onTestFailed(() => console.log(`The screen showed:\n${this.text()}`));
    onTestFinished(() => running && this.pty.kill("SIGKILL"));
  }

  send(bytes) {
    this.pty.write(bytes);
  }

  resize(columns, rows) {
    this.terminal.resize(columns, rows);
    this.pty.resize(columns, rows);
  }

  /** Waits until the screen shows a text or matches a pattern. */
  sees(wanted) {
    return eventually(() => expect(this.text()).toMatch(wanted));
  }
}

export const KEYS = {
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  enter: "\r",
  escape: "\x1b",
  tab: "\t",
};
