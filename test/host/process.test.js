import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, Shell, scratch } from "../support/pty.js";

const IMPORTS = 'import { ask, confirm, Dialog, Screen, Slider } from "detent";\n';

/** Runs a program from a script that then reports its status, and whether the tty's settings are as before. */
function run(program, { command = "node main.mjs", ...settings } = {}) {
  const script = `before=$(stty -g); ${command}; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo "stty same"`;
  return new Shell(script, { files: { "main.mjs": IMPORTS + program }, ...settings });
}

function runWithoutTerminal(program, input) {
  const cwd = scratch({ "main.mjs": IMPORTS + program });
  const stdio = [input === undefined ? "ignore" : "pipe"];
  return spawnSync(process.execPath, ["main.mjs"], { cwd, input, stdio, detached: true, encoding: "utf8" });
}

describe.each(["inline", "fullscreen"])("%s: the terminal is put right after", (mode) => {
  test.each([
    ["a callback that throws", 'throw new Error("it broke")', "x", /Error: it broke[\s\S]*status 1/],
    ["an unhandled rejection", 'Promise.reject(new Error("it broke"))', "x", /Error: it broke[\s\S]*status 1/],
    [
      "an uncaught exception",
      'setTimeout(() => { throw new Error("it broke") })',
      "x",
      /Error: it broke[\s\S]*status 1/,
    ],
    ["process.exit", "process.exit(7)", "x", /status 7/],
    ["SIGINT", 'process.kill(process.pid, "SIGINT")', "x", /status 130/],
    ["SIGTERM", 'process.kill(process.pid, "SIGTERM")', "x", /status 143/],
    ["SIGHUP", 'process.kill(process.pid, "SIGHUP")', "x", /status 129/],
    ["Ctrl-C", "", "\x03", /status 130/],
    ["Ctrl-C while a callback hangs", "return new Promise(() => {})", "x\x03", /status 130/],
  ])("%s", async (_, code, keys, outcome) => {
    const shell = run(`await ask(new Slider({ title: "Volume" }).bind("x", () => { ${code} }), { mode: "${mode}" });`, {
      rows: 50,
    });
    await shell.sees("Volume");
    shell.send(keys);
    await shell.sees("stty same");
    expect(shell.text()).toMatch(outcome);
    expect(shell.text()).not.toContain("╭");
    expect(shell.state).toEqual(RESTORED);
  });
});

test("a program with its own SIGINT handler gets Ctrl-C there", async () => {
  const shell = run('process.on("SIGINT", () => console.log("handled")); console.log(await ask(new Slider()));');
  await shell.sees("╭");
  shell.send("\x03");
  await shell.sees("handled\nundefined\nstatus 0\nstty same");
});

test("a hundred questions in a row leave nothing behind, and the process ends by itself", async () => {
  const shell = run(`
    const state = () => JSON.stringify([process.eventNames().map((name) => process.listenerCount(name)),
      process.stdin.listenerCount("data"), process.stdout.eventNames().map((name) => process.stdout.listenerCount(name))]);
    let sum = await ask(new Slider());
    const first = state();
    for (let count = 1; count < 100; count++) sum += await ask(new Slider());
    console.log("sum", sum, first === state(), Object.hasOwn(process.stdout, "write"));`);
  await shell.sees("╭");
  shell.send("7\r".repeat(100));
  await shell.sees("sum 700 true false\nstatus 0\nstty same");
});

test.each(["", "2>/dev/null"])(
  "with stdout redirected and data on stdin %s, the tty is used, and resizes",
  async (redirect) => {
    const program =
      "const value = await ask(new Slider({ width: 0 })); for await (const data of process.stdin) console.log(value, String(data));";
    const shell = run(program, { command: `x=$(printf data | node main.mjs ${redirect}); echo "[$x]"` });
    await shell.sees(/╭─{78}╮/);
    shell.resize(100, 24);
    await shell.sees(/╭─{98}╮/);
    shell.send(`${KEYS.up}\r`);
    await shell.sees("[1 data]\nstatus 0\nstty same");
  },
);

test.each(["inline", "fullscreen"])(
  "%s: no line of console.log is lost, and none lands in the picture",
  async (mode) => {
    const shell = run(`
    const onKey = ({ key }) => void setTimeout(() => {
      process.stdout.write("typed ");
      console.log(key);
      console.error(Buffer.from("also").toString(), key);
    });
    await ask(new Slider({ onKey }).bind("x", () => process.stdout.write("no line end")), { mode: "${mode}" });`);
    await shell.sees("╭");
    shell.send("12");
    await shell.sees(
      mode === "inline" ? /^typed 1\nalso 1\ntyped 2\nalso 2\n╭.*╮\n│.* 12 +│/ : /^\s+╭.*╮\n *│.* 12 +│/,
    );
    shell.send("x\x03");
    await shell.sees("stty same");
    expect(shell.text()).toMatch(/^typed 1\nalso 1\ntyped 2\nalso 2\nno line end/);
  },
);

test("Ctrl-Z and SIGTSTP give a sane shell, and fg the same picture", async () => {
  const program =
    'console.log(await ask(new Slider({ title: "Volume" }).bind("s", () => void process.kill(process.pid, "SIGTSTP"))));';
  const shell = new Shell("PS1='ready> ' exec bash --norc --noediting -i", {
    files: { "main.mjs": IMPORTS + program },
  });
  shell.send("node main.mjs\r");
  await shell.sees("Volume");
  shell.send(KEYS.up);
  await shell.sees(/ 1 │/);
  const dialog = () => /╭[\s\S]*╯/.exec(shell.text())?.[0];
  const before = dialog();
  for (const [index, key] of ["\x1a", "s"].entries()) {
    shell.send(key);
    await shell.sees(/Stopped.*\nready>$/);
    expect([shell.state, dialog()]).toEqual([RESTORED, undefined]);
    shell.send(`stty -a | grep -o ' icanon' | sed s/$/${index}/; fg\r`);
    await shell.sees(`icanon${index}`);
    await vi.waitFor(() => expect(dialog()).toBe(before), 10_000);
  }
  shell.send("\r");
  await shell.sees(/\n1\nready>$/);
});

test("a job that was stopped with Ctrl-Z can be killed", async () => {
  const shell = new Shell("PS1='ready> ' exec bash --norc --noediting -i");
  shell.send("detent slider --title Volume\r");
  await shell.sees("╭─ Volume");
  shell.send("\x1a");
  await shell.sees(/Stopped.*\nready>$/);
  shell.send("kill %1; while kill -0 %1 2>/dev/null; do sleep 0.05; done; echo gone$?\r");
  await shell.sees("gone0");
  expect(shell.state).toEqual(RESTORED);
});

test("a question asked from a callback stacks on the screen that is showing", async () => {
  const shell = run(`
    const onPress = () => confirm("Really?");
    console.log(await new Screen().run(new Dialog({ title: "Outer", height: 12, buttons: [{ id: "go", onPress }] })));`);
  await shell.sees("Outer");
  shell.send("\r");
  await shell.sees(/Outer[\s\S]*Really\?/);
  shell.send("n\ry");
  await shell.sees("go\nstatus 0");
});

test("when the terminal goes away without a signal, the promise settles and the process ends", async () => {
  const program = `
    import { writeFileSync } from "node:fs";
    process.on("SIGHUP", () => {});
    const value = await ask(new Slider());
    process.on("exit", () => writeFileSync("result", String(value)));`;
  const shell = run(program, { command: "exec node main.mjs" });
  await shell.sees("╭");
  shell.pty.destroy();
  await vi.waitFor(() => expect(readFileSync(join(shell.folder, "result"), "utf8")).toBe("undefined"), 20_000);
});

test("with no terminal, questions go to stderr and answers come from stdin", () => {
  const { stdout, stderr } = runWithoutTerminal(
    'console.log(await ask(new Slider({ title: "A" })), await ask(new Slider()));',
    "\ufeff500\r\n5\r\n6",
  );
  expect(stdout).toBe("5 6\n");
  expect(stderr).toBe("A (0 to 100) [0]: \nOut of range: enter 0 to 100\nA (0 to 100) [0]: \nValue (0 to 100) [0]: \n");
});

test("with no terminal and no input, the error names the cause", () => {
  const { status, stderr } = runWithoutTerminal("await ask(new Slider());");
  expect([status, stderr]).toEqual([1, expect.stringContaining("no terminal to ask on, and standard input ended")]);
});

test.each([{ TERM: "dumb" }, { ACCESSIBLE: "1" }])("with %j, output is only appended", async (env) => {
  const shell = run('console.log("%s", String(await ask(new Slider({ title: "Volume", unit: "%" }))));', { env });
  await shell.sees("Volume (0 to 100 %) [0]:");
  shell.send("42\r");
  await shell.sees("Volume (0 to 100 %) [0]: 42\n42\nstatus 0\nstty same");
  expect(shell.bytes).not.toContain("\x1b");
});

test("importing the package has no effect on the process", () => {
  const cwd = scratch({
    "main.mjs": `
      const state = () => JSON.stringify([Reflect.ownKeys(globalThis).map(String), Reflect.ownKeys(process).map(String),
        process.eventNames(), process.getActiveResourcesInfo().filter((kind) => !/Req/.test(kind))]);
      const before = state();
      for (const entry of ["detent", "detent/testing", "detent/cdk"]) await import(entry);
      process.exitCode = before === state() ? 0 : 1;`,
  });
  expect(spawnSync(process.execPath, ["main.mjs"], { cwd, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "",
  });
});
