import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import { expect, onTestFinished, vi } from "vitest";
import { Emulator, XTERM } from "./emulator.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.js");

/** A folder for one test, in which the built package can be imported as `detent` and run as `bin/detent`. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "detent-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const name of ["node_modules", "bin"]) mkdirSync(join(folder, name));
  symlinkSync(ROOT, join(folder, "node_modules/detent"));
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`;
  for (const [name, content] of Object.entries({ "bin/detent": launcher, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    if (name.startsWith("bin/")) chmodSync(join(folder, name), 0o755);
  }
  return folder;
}

/** A bash script on a real PTY, read through xterm.js. It runs in a `scratch` folder that holds `files`. */
export class Shell extends Emulator {
  constructor(script, { files, env, ...settings } = {}) {
    super(settings);
    this.folder = scratch(files);
    const PATH = [join(this.folder, "bin"), dirname(process.execPath), process.env.PATH].join(":");
    this.pty = spawn("bash", ["--norc", "-c", script], {
      cols: this.terminal.cols,
      rows: this.terminal.rows,
      cwd: this.folder,
      env: { ...XTERM, PATH, HOME: this.folder, ROOT, ...env },
    });
    let running = true;
    this.pty.onData((text) => this.write(text));
    this.terminal.onData((reply) => running && this.pty.write(reply));
    /** The script's exit status. */
    this.status = new Promise((resolve) => {
      this.pty.onExit(({ exitCode, signal }) => {
        running = false;
        resolve(signal ? 128 + signal : exitCode);
      });
    });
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
    return vi.waitFor(() => expect(this.text()).toMatch(wanted), { timeout: 30_000, interval: 10 });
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
