import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import ssh2 from "ssh2";
import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, Shell, scratch } from "../support/pty.js";
import { inTheEnd, startServer, Visitor } from "./ssh-support.js";

const { up, down, tab, enter } = KEYS;
const answer = (volume, name) => JSON.stringify({ volume, name, encore: false });

function newKey() {
  const path = join(scratch(), "key");
  execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", path]);
  return path;
}

describe("OpenSSH", () => {
  /** The client reads none of this machine's settings or keys. */
  function ssh({ port }, { key = "none", flags = "", before = "", checks = "no", ...settings } = {}) {
    const options = [
      "UserKnownHostsFile=/dev/null",
      `StrictHostKeyChecking=${checks}`,
      "IdentityAgent=none",
      "IdentitiesOnly=yes",
      `IdentityFile=${key}`,
      "NumberOfPasswordPrompts=1",
    ];
    const command = `ssh -F none -p ${port} ${options.map((option) => `-o ${option}`).join(" ")} ${flags} 127.0.0.1`;
    return new Shell(`${before} ${command}; echo "status $?"`, settings);
  }

  test("the printed host key and password lead to the form, and its answer comes back", async () => {
    const server = await startServer();
    const shell = ssh(server, { checks: "ask" });
    await shell.sees("continue connecting");
    expect(shell.text()).toContain(server.fingerprint);
    shell.send("yes\r");
    await shell.sees("password:");
    shell.send(`${server.password}\r`);
    await shell.sees("Sound check");
    shell.send(`${up}${up}${tab}Zoë 東京${enter}`);
    await shell.sees("status 0");
    expect(shell.text()).toContain(answer(42, "Zoë 東京"));
    expect(shell.state).toEqual(RESTORED);
  });

  test("a wrong password, a wrong key and no credentials are refused", async () => {
    const server = await startServer("--key", `${newKey()}.pub`);
    const guesser = ssh(server);
    await guesser.sees("password:");
    guesser.send(`${server.password.slice(0, -1)}\r`);
    const flags = "-o BatchMode=yes";
    for (const shell of [guesser, ssh(server, { flags, key: newKey() }), ssh(server, { flags })]) {
      await shell.sees(/Permission denied[\s\S]*status 255/);
      expect(shell.bytes).not.toContain("Sound check");
    }
  });

  test("a key leads to the form, which follows the window; Ctrl-C ends only that session", async () => {
    const key = newKey();
    const server = await startServer("--key", `${key}.pub`);
    const shell = ssh(server, { key });
    await shell.sees(/^ +╭─ Sound check/m);
    shell.resize(30, 10);
    await shell.sees(/^╭─ Sound check ─{14}╮$/m);
    shell.resize(80, 24);
    await shell.sees(/^ +╭─ Sound check/m);
    shell.send("\x03");
    await shell.sees(/Cancelled[\s\S]*status 1/);
    expect(shell.state).toEqual(RESTORED);
    await ssh(server, { key }).sees("Sound check");
  });

  test("without a pty, what is typed shows once", async () => {
    const key = newKey();
    const shell = ssh(await startServer("--key", `${key}.pub`), { key, flags: "-T" });
    await shell.sees(/Volume.*:$/);
    shell.send("75\r");
    await shell.sees(/Volume.*: 75\nName.*:$/);
  });

  test("without a pty, the form is asked as lines", async () => {
    const key = newKey();
    const server = await startServer("--key", `${key}.pub`);
    const shell = ssh(server, { key, flags: "-T", before: String.raw`printf '75\nAda\nn\n' |` });
    await shell.sees("status 0");
    expect(shell.text()).toContain(answer(75, "Ada"));
    expect(shell.bytes).not.toContain("\x1b");
  });
});

test("the right public key is refused with another key's signature", async () => {
  const [right, other] = [newKey(), newKey()];
  const { port } = await startServer("--key", `${right}.pub`);
  const key = ssh2.utils.parseKey(readFileSync(other));
  key.getPublicSSH = () => ssh2.utils.parseKey(readFileSync(`${right}.pub`)).getPublicSSH();
  const authHandler = [{ type: "publickey", username: "guest", key }];
  const client = new ssh2.Client().connect({
    host: "127.0.0.1",
    port,
    username: "guest",
    authHandler,
    readyTimeout: 0,
  });
  client.on("error", () => {}); // The server may be gone before the line is closed.
  await expect(once(client, "ready")).rejects.toThrow("authentication methods failed");
});

/** A whole visit, which must work whatever else is going on. */
async function visit(server) {
  const visitor = await Visitor.arrive(server);
  visitor.send(up);
  await visitor.sees("41 %");
  visitor.send(`${tab}Ada${enter}`);
  expect(await visitor.status).toBe(0);
  expect(visitor.text()).toBe(answer(41, "Ada"));
}

/** Runs `work` against a server that has had one visit, and checks that the server keeps nothing of it. */
async function leavesNothing(work) {
  const server = await startServer();
  const { widgets, listeners } = (await server.probe()).held;
  await visit(server);
  const before = await server.probe();
  await work(server, async () => (await server.probe()).megabytes - before.megabytes);
  await visit(server);
  await inTheEnd(async () => {
    await setTimeout(300); // A probe stops the server, which may have input left to read.
    const after = await server.probe();
    expect(after.held).toEqual({ screens: 0, widgets, resources: [], listeners });
    expect(after.megabytes - before.megabytes).toBeLessThan(3); // Compiled code takes some.
  });
  expect(server.said.stderr).toBe("");
}

test("200 sessions at once keep their own size, colours and values", () =>
  leavesNothing(async (server) => {
    const kinds = [
      { term: "xterm-256color", coloured: true, corner: "╭" },
      { term: "xterm-256color", env: { NO_COLOR: "1" }, coloured: false, corner: "╭" },
      { term: "xterm", env: { LC_ALL: "C" }, coloured: true, corner: "+" },
      { term: "vt100", coloured: false, corner: "+" },
    ];
    const plans = Array.from({ length: 200 }, (_, n) => ({
      ...kinds[n % 4],
      columns: 30 + (n % 23),
      rows: 9 + (n % 7),
    }));
    const visitors = await Promise.all(plans.map((plan) => Visitor.arrive(server, plan)));
    expect((await server.probe()).held.screens).toBe(200);
    for (const [n, visitor] of visitors.entries()) visitor.send(`${up.repeat(n % 60)}${tab}guest ${n}.`);
    for (const [n, visitor] of visitors.entries()) {
      const { columns, rows, coloured, corner } = plans[n];
      await visitor.sees(`guest ${n}.`);
      const box = visitor.lines().filter(Boolean);
      const top = visitor.lines().indexOf(box[0]);
      expect(box[0][0]).toBe(corner);
      expect(box[0]).toHaveLength(columns);
      expect(Math.abs(top - (rows - box.length) / 2)).toBeLessThan(1);
      const cells = Array.from({ length: columns }, (_, x) => visitor.cell(x, top + 1));
      expect(cells.some((cell) => !cell.isFgDefault())).toBe(coloured);
    }
    for (const visitor of visitors) visitor.send(enter);
    for (const [n, visitor] of visitors.entries()) {
      expect(await visitor.status).toBe(0);
      expect(visitor.text().replaceAll("\n", "")).toBe(answer(40 + (n % 60), `guest ${n}.`));
    }
  }));

describe("no other session is harmed, and nothing is kept, when one", () => {
  /** Has the server draw a whole screen, and waits until it has read the request. */
  async function resize({ channel, client }, columns, rows) {
    channel.setWindow(rows, columns, 0, 0);
    // Any request with a reply would do.
    await new Promise((resolve) => client.openssh_noMoreSessions(resolve));
  }

  test("never reads", () =>
    leavesNothing(async (server, growth) => {
      const stalled = await Visitor.arrive(server);
      // SSH has 6 MB of buffers on the way, which these frames would fill twice.
      const frames = 12e6 / Buffer.byteLength(stalled.bytes);
      stalled.channel.pause();
      for (let frame = 1; frame < frames; frame++) await resize(stalled, 80 + (frame % 2), 24);
      expect(await growth()).toBeLessThan(8);
      await visit(server);

      stalled.send(up.repeat(7));
      await resize(stalled, 80, 24);
      stalled.channel.resume();
      await stalled.sees("47 %");
      expect(Buffer.byteLength(stalled.bytes)).toBeLessThan(8e6);
      stalled.socket.destroy();
    }));

  test.each([
    ["keys", "", up + down],
    ["mouse moves", "", "\x1b[<32;40;11M"],
    ["a paste that never ends", "\x1b[200~", "0123456789"],
    ["an escape sequence that never ends", "\x1b]0;", "0123456789"],
  ])("floods it with %s", (_name, opening, unit) =>
    leavesNothing(async (server, growth) => {
      const { channel, socket } = await Visitor.arrive(server);
      const chunk = unit.repeat(30_000 / unit.length);
      let sent = 0;
      const pour = () => {
        sent += chunk.length;
        channel.write(chunk, () => socket.destroyed || setImmediate(pour));
      };
      channel.write(opening, pour);
      await inTheEnd(() => expect(sent).toBeGreaterThan(2.5e6)); // More than SSH lets be on the way unread.
      await visit(server);
      expect(await growth()).toBeLessThan(100);
      socket.destroy();
    }),
  );

  test("claims a giant window", () =>
    leavesNothing(async (server, growth) => {
      const giant = await Visitor.arrive(server, { claims: { cols: 2 ** 32 - 1, rows: 2 ** 32 - 1 } });
      await inTheEnd(() => expect(giant.bytes).toContain("Sound check"));
      expect(await growth()).toBeLessThan(50);
      await visit(server);
      await resize(giant, 80, 24);
      await giant.sees(/╭─ Sound check/);
      giant.socket.destroy();
    }));

  test("drops mid-dialog", () =>
    leavesNothing(async (server) => {
      const ways = [
        ({ socket }) => socket.destroy(),
        ({ socket }) => socket.resetAndDestroy(),
        ({ client }) => client.end(),
        ({ channel }) => channel.close(),
        ({ channel }) => channel.eof(),
      ];
      const stayer = await Visitor.arrive(server);
      for (const drop of ways) {
        for (const unfinished of ["", "\x1b[1;", "\x1b[200~half a paste", enter]) {
          const visitor = await Visitor.arrive(server);
          visitor.send(up + unfinished);
          await visitor.sees("41 %");
          drop(visitor);
        }
      }
      stayer.send(`${tab}Ada${enter}`);
      expect(await stayer.status).toBe(0);
    }));
});
