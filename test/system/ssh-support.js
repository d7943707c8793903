import { fork } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import ssh2 from "ssh2";
import { expect, onTestFinished } from "vitest";
import { Emulator } from "../support/emulator.js";
import { eventually, ROOT } from "../support/pty.js";

/** For what comes only after the server has worked through a crowd or a flood. */
export const inTheEnd = (check) => eventually(check, 300_000);

/** The example's server, on a free port, for one test. */
export async function startServer(...args) {
  const execArgv = ["--no-warnings", "--import", "tsx", "--import", "./test/system/ssh-probe.js"];
  const child = fork("examples/ssh/server.ts", ["--port", "0", ...args], { cwd: ROOT, execArgv, silent: true });
  onTestFinished(() => void child.kill());
  const said = { stdout: "", stderr: "" };
  for (const name of Object.keys(said)) {
    child[name].on("data", (text) => {
      said[name] += text;
    });
  }
  await eventually(() => expect(said.stdout + said.stderr).toMatch(/Password: .*\n/));
  const [, port, fingerprint, password] = /-p (\d+).*\nHost key: (.*)\nPassword: (.*)/.exec(said.stdout);
  async function probe() {
    child.send("probe");
    return (await once(child, "message"))[0];
  }
  return { port: Number(port), fingerprint, password, said, probe };
}

/** A client in this process, with xterm.js for its terminal. */
export class Visitor extends Emulator {
  static async arrive({ port, password }, { term = "xterm-256color", env, claims, ...size } = {}) {
    const visitor = new Visitor(size);
    const { cols, rows } = visitor.terminal;
    visitor.socket = connect({ host: "127.0.0.1", port, noDelay: true });
    onTestFinished(() => void visitor.socket.destroy());
    visitor.client = new ssh2.Client().connect({ sock: visitor.socket, username: "guest", password, readyTimeout: 0 });
    for (const end of [visitor.socket, visitor.client]) end.on("error", () => {}); // Some tests cut the line.
    await once(visitor.client, "ready");
    visitor.channel = await new Promise((resolve, reject) => {
      const done = (error, channel) => (error ? reject(error) : resolve(channel));
      visitor.client.shell({ term, cols, rows, ...claims }, { env }, done);
    });
    visitor.channel.on("data", (bytes) => visitor.write(bytes));
    visitor.status = new Promise((resolve) => visitor.channel.on("close", resolve));
    visitor.status.then(() => visitor.client.end());
    if (!claims) await visitor.sees("Encore");
    return visitor;
  }

  send(text) {
    this.channel.write(text);
  }

  sees(wanted) {
    return inTheEnd(() => expect(this.text()).toMatch(wanted));
  }
}
