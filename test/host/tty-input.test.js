// Sharing the keyboard with the process's other readers, and with other programs.
import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { eventually, KEYS } from "../support/pty.js";
import {
  gate,
  installed,
  open,
  resetUntilRaw,
  runProgram,
  runScript,
  stty,
  untilRaw,
  written,
} from "../support/pty-programs.js";

const READLINE = `
  import { createInterface } from "node:readline/promises";
  const rl = createInterface({ input: process.stdin, output: process.stdout });`;
const PASSWORD = 'new TextInput({ title: "Secret", password: true })';

async function answer(shell, ...steps) {
  for (const [prompt, keys] of steps) {
    await shell.sees(prompt);
    shell.send(keys);
  }
  await shell.sees("status 0\nstty same");
}

describe.each(["inline", "fullscreen", "plain"])("%s", (mode) => {
  test.each(["", "rl.pause();"])("readline hears nothing of a password, and works afterwards %s", async (pause) => {
    const shell = runProgram(`${READLINE}
      await rl.question("First? "); ${pause}
      const secret = await ask(${PASSWORD}, { mode: "${mode}" });
      await rl.question("Last? ");
      console.log(secret.length, rl.history.join());
      rl.close();`);
    await answer(shell, ["First?", "one\r"], ["Secret", "hunter2\r"], ["Last?", "two\r"]);
    expect(shell.text()).toContain("Last? two\n7 two,one");
    expect(shell.bytes).not.toContain("hunter");
  });
});

test("a plain question shows what is typed once, though readline had the tty raw", async () => {
  const shell = runProgram(`${READLINE} await ask(new TextInput({ title: "Name" }), { mode: "plain" }); rl.close();`);
  await answer(shell, ["Name:", "Ada\r"]);
  expect(shell.text()).toMatch(/^Name: Ada\nstatus/);
});

test.each([
  ["closes", READLINE, "rl.close()"],
  [
    "opens",
    'import { createInterface } from "node:readline"; let rl;',
    "rl = createInterface(process.stdin, process.stdout)",
  ],
])("a dialog keeps the keyboard when readline %s meanwhile", async (_, before, during) => {
  const shell = runProgram(`${before}
    const field = ${PASSWORD}.bind("tab", () => { ${during}; console.log("done"); });
    console.log((await ask(field)).length);
    rl.close();`);
  await answer(shell, ["Secret", "\t"], ["done", "hunter2\r"]);
  expect(shell.text()).toMatch(/^7$/m);
  expect(shell.bytes).not.toContain("hunter");
});

test("a loop over stdin gets the lines before and after a dialog, and none of its keys", async () => {
  const shell = runProgram(`
    const lines = process.stdin[Symbol.asyncIterator]();
    console.log("First?");
    const first = await lines.next();
    const pending = lines.next();
    const value = await ask(new Slider({ title: "Volume" }));
    console.log("Last?");
    console.log(JSON.stringify([String(first.value), value, String((await pending).value)]));
    await lines.return();`);
  await answer(shell, ["First?", "a\r"], ["Volume", "42\r"], ["Last?", "b\r"]);
  expect(shell.text()).toContain(String.raw`["a\n",42,"b\n"]`);
});

test("before, after and around inquirer and ora", async () => {
  const shell = runProgram(`
    const { input } = ${installed("@inquirer/prompts")};
    const ora = ${installed("ora")};
    const answers = [await input({ message: "First?" }), await ask(new Slider({ title: "Volume" }))];
    const spinner = ora("Working").start();
    answers.push(await ask(new Slider({ title: "Gain" }).bind("s", () => void spinner.succeed("Worked"))));
    const screen = new Screen({ mode: "inline" });
    const lend = async () => void answers.push(await screen.suspend(() => input({ message: "Inside?" })));
    answers.push(await screen.ask(new Slider({ title: "Pan" }).bind("i", lend)));
    answers.push(await input({ message: "Last?" }));
    console.log(answers.join());`);
  await answer(
    shell,
    ["First?", "a\r"],
    ["─ Volume", "1\r"],
    ["─ Gain", "s"],
    ["Worked", "2\r"],
    ["─ Pan", "i"],
    ["Inside?", "b\r"],
    [/Inside\? b[\s\S]*─ Pan/, "3\r"],
    ["Last?", "c\r"],
  );
  expect(shell.text()).toMatch(
    /First\? a\n.*Volume 1\n.*Working\n.*Worked\n.*Gain 2\n.*Inside\? b\n.*Pan 3\n.*Last\? c\na,1,2,b,3,c/,
  );
});

test.each([
  ["before the first question", "process.stdin.destroy();"],
  [
    "between two questions",
    "await ask(new Slider({ value: 7 }), { signal: AbortSignal.timeout(1) }).catch(() => {}); process.stdin.destroy();",
  ],
])("the tty is opened anew if stdin was closed %s", async (_, before) => {
  const shell = runProgram(`${before} console.log(await ask(new Slider({ title: "Volume" })));`);
  await answer(shell, ["Volume", "42\r"]);
  expect(shell.text()).toContain("\n42\n");
});

test("a worker thread says why it cannot ask", async () => {
  const shell = runProgram(`
    import { isMainThread, Worker } from "node:worker_threads";
    if (isMainThread) new Worker(new URL(import.meta.url));
    else await confirm("Sure?").catch((error) => console.log(error.message));`);
  await answer(shell);
  expect(shell.text()).toContain("A worker thread cannot use the terminal");
});

test("an Enter typed ahead during work reaches the next question", async () => {
  const shell = runProgram(`
    const first = await ask(new Slider({ title: "Volume", value: 1 }));
    execSync("echo Working; ${gate()}", { stdio: "inherit" });
    console.log(first, await ask(new Slider({ value: 2 })));`);
  await shell.sees("Volume");
  shell.send("\r");
  await shell.sees("Working");
  shell.send("\r");
  open(shell);
  await shell.sees("1 2\nstatus 0");
});

describe("keys that a dialog read ahead", () => {
  const around = (between) =>
    runProgram(`${READLINE}
      const answers = [await ask(new TextInput({ title: "Name" })), ${between}, await ask(new TextInput({ title: "Town" }))];
      console.log(answers.join());
      rl.close();`);

  test("do not answer a later question once another reader has been answered", async () => {
    const shell = around('await rl.question("Token? ")');
    await answer(shell, ["Name", "Ada\rhunter2\r"], ["Token?", "again\r"], ["Town", "Bath\r"]);
    expect(shell.text()).toContain("Ada,again,Bath");
    expect(shell.bytes).not.toContain("hunter");
  });

  test("reach the next question past a reader that got nothing", async () => {
    const shell = around("await new Promise((resolve) => setTimeout(resolve, 20, 0))");
    await answer(shell, ["Name", "Ada\rBath\r"]);
    expect(shell.text()).toContain("Ada,0,Bath");
  });

  test("end the program if one is Ctrl-C, though no question follows", async () => {
    const shell = runProgram('await ask(new Slider({ title: "Volume" })); console.log("went on");');
    await shell.sees("Volume");
    shell.send("\r\x03");
    await shell.sees(/status \d+\nstty same/);
    expect(shell.text()).toContain("status 130");
    expect(shell.text()).not.toContain("went on");
  });

  test("keep a Ctrl-C that only cancels for the next question", async () => {
    const shell = runProgram(`
      const volume = () => ask(new Slider({ title: "Volume" }), { ctrlC: "cancel" });
      console.log(await volume(), await volume());`);
    await answer(shell, ["Volume", "7\r\x03"]);
    expect(shell.text()).toContain("7 undefined");
  });

  test.each(["stdout", "stderr"])("stay in order when stdin and %s are passed by hand", async (output) => {
    const shell = runProgram(`
      const byHand = { input: process.stdin, output: process.${output} };
      console.log([await ask(new Slider({ title: "Volume" })), await ask(new Slider(), byHand), await ask(new Slider())].join());`);
    await answer(shell, ["Volume", "1\r2\r3\r"]);
    expect(shell.text()).toContain("1,2,3");
  });
});

describe("raw mode is taken again", () => {
  test("after Node, earlier in the pipe, has restored the tty", async () => {
    const writer = `node -e 'console.log("built"); require("child_process").execSync("${gate()}")'`;
    const shell = runScript(`{ ${writer}; echo over; } | { ${gate("started")}; detent view; }`);
    open(shell, "started");
    await shell.sees("│ built");
    open(shell);
    await shell.sees("│ over");
    await untilRaw(await written(shell, "tty"));
    await answer(shell, ["over", "q"]);
  });

  test("after any other program has reset it", async () => {
    const shell = runScript("detent slider --title Volume");
    await shell.sees("Volume");
    const tty = await written(shell, "tty");
    await resetUntilRaw(tty);
    await answer(shell, ["Volume", "\r"]);
  });

  test("again and again, beside a job in the background", async () => {
    const shell = runScript(`${gate()} & detent slider --title Volume; touch go`);
    await shell.sees("Volume");
    for (let round = 0; round < 15; round++) await resetUntilRaw(await written(shell, "tty"));
    await answer(shell, ["Volume", "\r"]);
  });

  test("as soon as a line comes in place of a key", async () => {
    const shell = runScript("detent input --multiline --title Notes");
    await shell.sees("Notes");
    const tty = await written(shell, "tty");
    for (let round = 0; round < 15; round++) {
      stty(tty, "sane");
      shell.send("\r");
      await untilRaw(tty);
    }
    await answer(shell, ["Notes", "\x13"]);
  });

  test("without showing the keys that the tty echoed meanwhile", async () => {
    const shell = runScript("echo earlier; true | detent input --title Name");
    await shell.sees("Name");
    const tty = await written(shell, "tty");
    // The keys come while the program cannot run, so that they surely meet the tty in line mode.
    const pid = Number(execFileSync("pgrep", ["-P", shell.pty.pid, "-f", "input"]));
    process.kill(pid, "SIGSTOP");
    stty(tty, "sane");
    shell.send(KEYS.left);
    await shell.sees("^[[D");
    process.kill(pid, "SIGCONT");
    await eventually(() => expect(shell.text()).toMatch(/^earlier\n╭[^^]*╯$/));
    await answer(shell, ["Name", "\r"]);
  });

  test("after each child that resets it, and no descriptor is left open", async () => {
    const shell = runProgram(`
      import { readdirSync } from "node:fs";
      const count = () => readdirSync("/dev/fd").length;
      let first;
      const onChange = () => {
        execSync("stty sane", { stdio: "inherit" });
        first ??= count();
      };
      const slider = new Slider({ title: "Volume", onChange });
      console.log(await ask(slider), count() <= first + 1);`);
    await shell.sees("Volume");
    const tty = await written(shell, "tty");
    for (const value of [1, 2, 3, 4]) {
      shell.send(KEYS.up);
      await shell.sees(` ${value} │`);
      await untilRaw(tty);
    }
    await answer(shell, ["Volume", "\r"]);
    expect(shell.text()).toContain("4 true");
  });
});

test("other libraries' patches of the process stay, and their exit hooks run", async () => {
  const shell = runProgram(`
    await ask(new Slider({ title: "Volume" }));
    const { emit, reallyExit } = process;
    const patches = { emit(...args) { return emit.apply(this, args); }, reallyExit: (code) => reallyExit(code) };
    Object.assign(process, patches);
    await ask(new Slider({ title: "Gain" }));
    await new Promise((resolve) => setTimeout(resolve, 20));
    console.log(process.emit === patches.emit, process.reallyExit === patches.reallyExit);`);
  await answer(shell, ["─ Volume", "\r"], ["─ Gain", "\r"]);
  expect(shell.text()).toContain("true true");
});

test("a hook on the tty's class still sees and changes what is typed", async () => {
  const shell = runProgram(`
    import { ReadStream } from "node:tty";
    const { emit } = ReadStream.prototype;
    ReadStream.prototype.emit = function (event, data) {
      return emit.call(this, event, event === "data" ? String(data).replace("x", "7") : data);
    };
    console.log(await ask(new Slider({ title: "Volume" })));`);
  await answer(shell, ["Volume", "x\r"]);
  expect(shell.text()).toContain("\n7\n");
});

test.each([
  ["Ctrl-U", "a wrong one\x15right", "right"],
  ["Ctrl-W", "a wrong  \x17right", "a right"],
])("%s erases in a plain password, as the tty does in other answers", async (_, keys, secret) => {
  const shell = runProgram(`console.log([await ask(${PASSWORD}, { mode: "plain" })]);`, { env: { NO_COLOR: "1" } });
  await answer(shell, ["Secret", `${keys}\r`]);
  expect(shell.text()).toContain(`[ '${secret}' ]`);
});

test.each(["new Slider({ title: 'Secret' })", PASSWORD])("in plain mode, ctrlC: cancel cancels %s", async (field) => {
  const shell = runProgram(`
    console.log(await ask(${field}, { mode: "plain", ctrlC: "cancel" }));
    await ask(new Slider({ title: "Gain" }), { mode: "plain" });`);
  await shell.sees("Secret");
  shell.send("\x03");
  await shell.sees(/undefined\nGain/);
  shell.send("\x03");
  await shell.sees("status 130\nstty same");
});
