// Terminals that do less than their TERM says, and programs that a dialog lends the terminal to.
import { describe, expect, onTestFinished, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { eventually, KEYS, Shell } from "../support/pty.js";
import { runProgram, runScript, written } from "../support/pty-programs.js";

const BASH = "bash --rcfile rc -i";
const HOSTS = {
  mosh: `set -- $(MOSH_SERVER_NETWORK_TMOUT=60 mosh-server new -i 127.0.0.1 -c 256 -- ${BASH} 2>/dev/null | tr -d '\\r' | grep CONNECT)
    MOSH_KEY=$4 MOSH_PREDICTION_DISPLAY=never mosh-client 127.0.0.1 $3`,
  // As after ssh or sudo.
  screen: `mkdir -m 700 sockets; SCREENDIR=$PWD/sockets screen -U -c screenrc env -u STY ${BASH}`,
  tmux: `tmux -u -S socket -f /dev/null new-session '${BASH}'`,
};
const files = { rc: "PS1='ready> '; echo $$ > shell.pid; unset HISTFILE", screenrc: "startup_message off\n" };

async function start(host, line) {
  const shell = new Shell(HOSTS[host], { files, env: { SHELL: "/bin/sh" } });
  const inner = Number(await written(shell, "shell.pid"));
  onTestFinished(async () => {
    process.kill(inner, "SIGKILL");
    await shell.status;
  });
  await shell.sees("ready>");
  shell.send(`${line}\r`);
  await shell.sees(/╭[\s\S]*╯/);
  return shell;
}

describe.each(["mosh", "screen"])("in %s", (host) => {
  test("one Esc cancels a full screen, and the prompt returns in the first column", async () => {
    const shell = await start(host, "detent slider --fullscreen; echo status $?");
    shell.send(KEYS.escape);
    await shell.sees(/^status 1\nready>$/m);
    await eventually(() => expect(shell.text()).not.toContain("│"));
  });

  test("narrowing erases no earlier line", async () => {
    const shell = await start(host, "seq 30; detent slider");
    shell.resize(30, 24);
    await shell.sees(/^27\n28\n29\n30\n╭─{28}╮\n[^╭]*╯$/m);
    shell.send("7\r");
    await shell.sees(/^27\n28\n29\n30\n✓ 7\n7\nready>/m);
  });
});

test("tmux shows every letter of a syllable that is wider than two cells", async () => {
  const shell = await start("tmux", "clear; detent choose क्रिकेट स्त्री");
  await shell.sees(/│.* क्रिकेट +│\n│.* स्त्री +│/);
});

test.each([
  ["spawnSync", 'spawnSync("less", ["main.mjs"], { stdio: "inherit" })'],
  ["spawn", 'new Promise((done) => spawn("less", ["main.mjs"], { stdio: "inherit" }).on("exit", done))'],
])("less, started by %s, has the keyboard until it ends", async (_, page) => {
  const shell = runProgram(`
    const screen = new Screen({ mode: "inline" });
    console.log("earlier");
    console.log(await screen.ask(new Slider().bind("p", async () => void (await screen.suspend(() => ${page})))));`);
  await shell.sees("╭");
  shell.send("4p");
  await shell.sees("(END)");
  shell.send("q");
  await shell.sees(/^earlier\n╭/);
  shell.send("2\r");
  await shell.sees(/^earlier\n✓ 42\n42\nstatus 0\nstty same$/);
  expect(shell.state).toEqual(RESTORED);
});

test.each([
  ["nohup", "nohup detent slider 2>/dev/null; cat nohup.out"],
  ["script", "script -qec 'detent slider' /dev/null"],
  ["timeout --foreground", "timeout --foreground 600 detent slider"],
])("under %s, a question is asked", async (_, command) => {
  const shell = runScript(command);
  await shell.sees("╭");
  shell.send("42\r");
  await shell.sees(/✓ 42\n42\nstatus 0\nstty same$/);
});
