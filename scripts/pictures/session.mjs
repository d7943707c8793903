// The README's animation: bash on a real PTY, running the built package. Only the typist's pace is made up.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import { Emulator, XTERM } from "../../test/support/emulator.js";
import { BYTES } from "./keys.mjs";
import { Animation } from "./svg.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const [COLUMNS, ROWS] = [72, 17];
const [POLL_MS, GIVE_UP_MS] = [80, 60_000];

async function play(session) {
  await session.run("tsx examples/mixer.ts", /Loudest/);
  session.animation.markStart();
  await session.press("tab down down down down down down tab up up up up up up", { hold: 110 });
  await session.press("tab tab tab tab pagedown pagedown pagedown", { hold: 180 });
  session.animation.capture(900);
  session.animation.markStill();
  await session.press("enter", { until: /\$$/ });
  await session.clear(300);

  await session.run("node create.mjs", /Project name/);
  await session.type("shop");
  await session.press("enter", { until: /svelte/ });
  await session.press("down down", { hold: 300 });
  await session.press("enter", { until: /Workers/ });
  await session.press("right right right right right right", { hold: 130 });
  session.animation.capture(500);
  await session.watch("enter", /Next steps.*\$$/s);
  await session.clear();

  await session.run("detent edit server.yaml", /TLS/);
  await session.press("tab");
  await session.press("right right right right", { hold: 130 });
  await session.press("tab tab space");
  await session.press("enter", { until: /\$$/ });
  await session.run("cat server.yaml", /tls: true\n\$$/);
  await session.clear();
}

class Session {
  #screen = new Emulator({ columns: COLUMNS, rows: ROWS });
  animation = new Animation(this.#screen);
  #pty;

  constructor(home) {
    const PATH = [join(home, "bin"), join(ROOT, "node_modules/.bin"), dirname(process.execPath), process.env.PATH];
    const env = { ...XTERM, COLORFGBG: "15;0", HOME: home, PATH: PATH.join(":"), PS1: "\\[\\e[36m\\]$\\[\\e[m\\] " };
    this.#pty = spawn("bash", ["--norc"], { cols: COLUMNS, rows: ROWS, cwd: home, env });
    this.#pty.onData((text) => this.#screen.write(text));
    this.#screen.terminal.onData((reply) => this.#pty.write(reply));
  }

  /** Waits until the screen matches, and the output has paused. */
  async sees(pattern, onPoll = () => {}) {
    for (let waited = 0; waited < GIVE_UP_MS; waited += POLL_MS) {
      const writes = this.#screen.writes.length;
      await sleep(POLL_MS);
      onPoll();
      if (writes === this.#screen.writes.length && pattern.test(this.#screen.text())) return;
    }
    throw new Error(`The screen never matched ${pattern}:\n${this.#screen.text()}`);
  }

  /** Sends a key, and waits for the first output after it. */
  async #send(key) {
    const answered = new Promise((resolve) => {
      const listener = this.#pty.onData(() => resolve(listener.dispose()));
    });
    this.#pty.write(BYTES[key] ?? key);
    await Promise.race([answered, sleep(GIVE_UP_MS, undefined, { ref: false })]);
  }

  async press(keys, { until = /^/, hold = 600 } = {}) {
    for (const key of keys.split(" ")) {
      await this.#send(key);
      await this.sees(until);
      this.animation.capture(hold);
    }
  }

  async type(text) {
    for (const char of text) await this.press(char === " " ? "space" : char, { hold: 45 });
    this.animation.capture(350);
  }

  async run(command, until) {
    await this.type(command);
    await this.press("enter", { until, hold: 900 });
  }

  /** Presses a key, and records what follows at its own pace. */
  async watch(key, until) {
    await this.#send(key);
    await this.sees(until, () => this.animation.capture(POLL_MS));
  }

  async clear(after = 1600) {
    this.animation.capture(after);
    await this.press("\f", { until: /^\$$/, hold: 300 });
  }

  async close() {
    const exited = new Promise((resolve) => this.#pty.onExit(resolve));
    this.#pty.kill();
    await exited;
  }
}

function makeHome() {
  const home = mkdtempSync(join(tmpdir(), "detent-"));
  cpSync(join(ROOT, "scripts/pictures/home"), home, { recursive: true });
  cpSync(join(ROOT, "examples"), join(home, "examples"), { recursive: true });
  writeFileSync(join(home, "package.json"), '{ "type": "module" }');
  for (const folder of ["bin", "node_modules"]) mkdirSync(join(home, folder));
  symlinkSync(ROOT, join(home, "node_modules/detent"));
  writeFileSync(join(home, "bin/detent"), `#!/bin/sh\nexec node "${ROOT}/dist/cli.js" "$@"\n`, { mode: 0o755 });
  return home;
}

export async function recordSession() {
  const home = makeHome();
  const session = new Session(home);
  try {
    await session.sees(/^\$$/);
    await play(session);
    return session.animation.toSvg();
  } finally {
    await session.close();
    rmSync(home, { recursive: true, force: true });
  }
}
