// The command inside real tmux and GNU screen, which are in turn read through xterm.js.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { eventually, KEYS, Shell } from "../support/pty.js";

const BASH = "bash --rcfile rc -i";
const MULTIPLEXERS = {
  tmux: `tmux -u -S socket -f tmux.conf new-session '${BASH}'`,
  screen: `mkdir -m 700 sockets; SCREENDIR=$PWD/sockets screen -U -c screenrc ${BASH}`,
};
const files = {
  rc: `PS1='ready> '; echo $$ > shell.pid; before=$(stty -g); unset HISTFILE
    report() { echo "status $? [$v]"; [ "$before" = "$(stty -g)" ] && echo "stty same"; }`,
  "tmux.conf": "set -g status off\nset -sg escape-time 0\n",
  screenrc: "startup_message off\naltscreen on\nmaptimeout 5\n",
  "bin/noted": '#!/bin/sh\necho $$ > detent.pid\nexec detent "$@"\n',
};

// A multiplexer draws in its own time, and hides the cursor while it does.
const isRestored = (shell) => eventually(() => expect(shell.state).toMatchObject({ cursor: true, mouse: "none" }));

describe.each(Object.entries(MULTIPLEXERS))("in %s", (name, command) => {
  async function start(line) {
    const shell = new Shell(command, { files, env: { SHELL: "/bin/sh" } });
    const pidOf = (file) => Number(readFileSync(join(shell.folder, file), "utf8"));
    await shell.sees("ready>");
    const inner = pidOf("shell.pid");
    // The multiplexer ends with its only shell.
    onTestFinished(() => process.kill(inner, "SIGKILL"));
    shell.send(`${line}\r`);
    await shell.sees(/─ Gain ─[\s\S]*╯/);
    return Object.assign(shell, { signal: (signal) => process.kill(pidOf("detent.pid"), signal) });
  }
  const SLIDER = "slider --title Gain --min -12 --max 12 --value 0 --step 0.1";

  describe.each(["", "--fullscreen"])("detent slider %s", (mode) => {
    test("takes keys, and leaves the terminal as it was", async () => {
      const shell = await start(`v=$(detent ${SLIDER} ${mode}); report`);
      shell.send("\x1b[F");
      await shell.sees("█  12.0");
      shell.send(`0${KEYS.up.repeat(3)}\r`);
      await shell.sees("status 0 [0.3]\nstty same\nready>");
      await eventually(() => expect(shell.text()).not.toContain("╭"));
      await isRestored(shell);
    });

    test("is cancelled by one Esc", async () => {
      const shell = await start(`v=$(detent ${SLIDER} ${mode}); report`);
      shell.send(KEYS.escape);
      await shell.sees("status 1 []\nstty same");
    });

    test.runIf(name === "tmux")("takes the mouse", async () => {
      const shell = await start(`v=$(detent ${SLIDER} ${mode}); report`);
      const y = shell.lines().findIndex((line) => line.includes("░"));
      const at = `${shell.lines()[y].indexOf("░") + 1};${y + 1}`;
      shell.send(`\x1b[<0;${at}M\x1b[<32;80;${y + 1}M\x1b[<0;80;${y + 1}m`);
      await shell.sees("█  12.0");
      shell.send("\x1b");
      await shell.sees("status 1 []\nstty same");
    });

    test("is one whole picture after a resize", async () => {
      const shell = await start(`seq 30; echo earlier; echo output; detent ${SLIDER} ${mode}`);
      for (const [columns, width] of [
        [30, 30],
        [70, 52],
      ]) {
        shell.resize(columns, 24);
        await shell.sees(new RegExp(`╭─ Gain ─{${width - 9}}╮\n *│.*│\n *│.*│\n *╰.*╯$`));
        await eventually(() => expect(shell.text().match(/[╭╮╰╯]/g)).toEqual([..."╭╮╰╯"]));
      }
      shell.send("\r");
      await shell.sees(mode ? "earlier\noutput\n0.0" : "earlier\noutput\n✓ Gain 0.0\n0.0");
      if (name !== "tmux") return;
      const history = execFileSync("tmux", ["-S", "socket", "capture-pane", "-pS-"], {
        cwd: shell.folder,
        encoding: "utf8",
      });
      expect(history).not.toMatch(/[╭╮╰╯]/);
    });

    test("stops on Ctrl-Z, and goes on after fg", async () => {
      const shell = await start(`detent ${SLIDER} ${mode}`);
      shell.send(`${KEYS.up}\x1a`);
      await shell.sees(/Stopped[\s\S]*ready>$/);
      await eventually(() => expect(shell.text()).not.toContain("╭"));
      shell.send("fg; report\r");
      await shell.sees(/░ +0\.1 │/);
      shell.send(`${KEYS.up}\r`);
      await shell.sees("0.2\nstatus 0 []\nstty same");
    });

    test.each([
      ["SIGINT", 130],
      ["SIGTERM", 143],
      ["SIGHUP", 129],
    ])("ends cleanly on %s", async (signal, status) => {
      const shell = await start(`sh -c 'noted ${SLIDER} ${mode}; exit $?'; report`);
      shell.signal(signal);
      await shell.sees(`status ${status} []\nstty same`);
      await isRestored(shell);
    });
  });
});
