// Showing work in progress: beside a program that needs the keyboard, and over work that blocks the event loop.
import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS } from "../support/pty.js";
import { gate, open, runProgram, runScript } from "../support/pty-programs.js";

describe("detent progress", () => {
  test.each([0, 40])("lets the command before it ask for a password, below %i lines", async (lines) => {
    const writer = `echo 10; ${gate()}; printf 'Password: ' >&2; stty -echo; echo 20; read word; stty echo; echo >&2; echo "got \${#word}" >&2; echo 100`;
    const shell = runScript(`seq ${lines}; echo earlier; { ${writer}; } | detent progress --title Backup`);
    await shell.sees("10 %");
    open(shell);
    await shell.sees(/earlier\nPassword:\n╭.*\n.*20 %/);
    shell.send("hunter2\r");
    await shell.sees(/earlier\nPassword:\ngot 7.*\n✓ Backup 100 %\nstatus 0\nstty same$/);
    expect(shell.bytes).not.toMatch(/hunter|\[\?1000h|\[6n/);
  });

  test("does not bring back the modes of a password prompt that was open as it started", async () => {
    const writer = `stty -echo; touch asking; echo 10; read word; stty echo; echo 100`;
    const shell = runScript(`{ ${writer}; } | { ${gate("asking")}; detent progress; }`);
    await shell.sees("10 %");
    shell.send("hunter2\r");
    await shell.sees("status 0");
    await shell.status;
    expect(shell.text()).toContain("stty same");
  });

  test("restores the modes that a frame cut short by Ctrl-C leaves set", async () => {
    const halfFrame = String.raw`printf '\033[?7l\033[31mcut' >&2`;
    const shell = runScript(`{ echo 10; ${gate()}; ${halfFrame}; exec sleep 60; } | detent progress`);
    await shell.sees("10 %");
    open(shell);
    await shell.sees("cut");
    shell.send("\x03");
    await shell.sees("stty same");
    expect(shell.state).toEqual(RESTORED);
  });

  test("leaves what is typed for the next reader", async () => {
    const shell = runScript(`{ echo 10; ${gate()}; } | detent progress; read line; echo "[$line]"`);
    await shell.sees("10 %");
    shell.send("next\r");
    open(shell);
    await shell.sees("[next]");
  });

  test("ends at Ctrl-C under a flood, and leaves no frame", async () => {
    const shell = runScript("yes 42 | detent progress");
    await shell.sees("42 %");
    shell.send("\x03");
    await shell.sees(/status 130\nstty same$/);
    expect(shell.text()).not.toContain("│");
    expect(shell.state).toEqual(RESTORED);
  });
});

describe("over synchronous work", () => {
  const SCREEN = 'const screen = new Screen({ mode: "inline" });';
  const spin = (after) => `${SCREEN}
    const dialog = new Dialog({ body: new Spinner({ label: "Building" }) });
    const shown = screen.run(dialog);
    execSync("${gate()}");
    ${after}`;

  test.each([
    ["the dialog is closed", 'dialog.close("done"); await shown; console.log("went on");'],
    ["the program exits", "process.exit(0);"],
  ])("a spinner shows first, and Ctrl-C is not lost when %s", async (_, after) => {
    const shell = runProgram(spin(after));
    await shell.sees("Building");
    shell.send("\x03");
    open(shell);
    await shell.sees(/^status 130\nstty same$/);
    expect(shell.state).toEqual(RESTORED);
  });

  test("a signal is not lost either", async () => {
    const shell = runProgram(spin('process.kill(process.pid); dialog.close(); await shown; console.log("went on");'));
    open(shell);
    await shell.sees("status 143\nstty same");
    expect(shell.text()).not.toContain("went on");
  });

  test("other keys are left for the next reader", async () => {
    const read = `import { createInterface } from "node:readline/promises";
      dialog.close(); await shown;
      const rl = createInterface(process.stdin, process.stdout);
      console.log("[%s]", await rl.question("Name? ")); rl.close();`;
    const shell = runProgram(spin(read));
    await shell.sees("Building");
    shell.send("Ada\r");
    open(shell);
    await shell.sees("[Ada]\nstatus 0\nstty same");
  });

  test("a bar and its label move, and Ctrl-C stops the steps", async () => {
    const shell = runProgram(`${SCREEN}
      const bar = new ProgressBar({ max: 4 });
      screen.run(new Dialog({ body: bar }));
      for (const step of [1, 2, 3]) {
        execSync("sleep 0.1");
        bar.value = step;
        bar.label = "Step " + step;
        execSync("${gate("go$STEP")}", { env: { ...process.env, STEP: step } });
      }`);
    await shell.sees(/Step 1.* 25 %/);
    open(shell, "go1");
    await shell.sees(/Step 2.* 50 %/);
    shell.send("\x03");
    open(shell, "go2");
    await shell.sees(/^status 130\nstty same$/);
  });

  test("a program's own spinner keeps its Esc", async () => {
    const shell = runProgram(
      `${SCREEN} console.log(await screen.run(new Dialog({ body: new Spinner({ label: "Building" }) })));`,
    );
    await shell.sees("Building");
    shell.send(KEYS.escape);
    await shell.sees(/^undefined\nstatus 0/);
  });
});
