import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, Shell, scratch } from "../support/pty.js";

const START = `import * as cdk from "detent/cdk";
  const screen = cdk.initCDKScreen(null);
  const slider = cdk.newCDKSlider(screen, cdk.CENTER, 0, "Volume", null, "#", 10, 50, 0, 100, 1, 10, true, false);
`;
const ASK = "console.log('got', await cdk.activateCDKSlider(slider, null));";
const DRAW = "cdk.drawCDKSlider(slider, true);";

function run(program, command = "node main.mjs") {
  const script = `before=$(stty -g); ${command}; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo "stty same"`;
  return new Shell(script, { files: { "main.mjs": START + program }, rows: 50 });
}

async function expectEnd(shell, outcome) {
  await shell.sees("stty same");
  expect(shell.text()).toMatch(outcome);
  expect(shell.text()).not.toContain("┌");
  expect(shell.state).toEqual(RESTORED);
}

test.each([
  ["with endCDK", "cdk.endCDK();", undefined],
  ["without endCDK", "", undefined],
  ["with its input from a pipe", "", "echo | node main.mjs"],
])("a program that draws and ends %s exits by itself", async (_, ending, command) => {
  const shell = run(`${DRAW} console.log("done"); ${ending}`, command);
  await expectEnd(shell, "done\nstatus 0");
  expect(shell.bytes).toContain("Volume");
});

test("a program waits for a key, follows a resize, and then exits without endCDK", async () => {
  const shell = run(ASK);
  await shell.sees(/^ {32}┌/);
  shell.resize(40, 50);
  await shell.sees(/^ {12}┌/);
  shell.send(KEYS.up + KEYS.enter);
  await expectEnd(shell, "got 51\nstatus 0");
});

test.each([
  [
    "a native question over the picture",
    'import { ask, Slider } from "detent"; console.log(await ask(new Slider({ title: "Next", value: 7 })));',
  ],
  [
    "readline after endCDK",
    'cdk.endCDK(); import { createInterface } from "node:readline/promises"; const lines = createInterface(process.stdin, process.stdout); await lines.question("Next"); lines.close(); console.log(7);',
  ],
])("%s keeps the process alive", async (_, code) => {
  const shell = run(DRAW + code);
  await shell.sees("Next");
  shell.send(KEYS.enter);
  await expectEnd(shell, "7\nstatus 0");
});

const bound = (code) => `cdk.bindCDKObject(cdk.vSLIDER, slider, "x", () => { ${code} }, null); ${ASK}`;

test.each([
  ["Ctrl-C", ASK, "\x03", /status 130/],
  ["Ctrl-C while nothing waits for a key", `${DRAW} setTimeout(() => {}, 600_000);`, "x\x03", /status 130/],
  [
    "Ctrl-C in a slow callback",
    bound("return new Promise((done) => setTimeout(done, 600_000))"),
    "x\x03",
    /status 130/,
  ],
  ["a callback that throws", bound('throw new Error("it broke")'), "x", /Error: it broke[\s\S]*status 1/],
  ["process.exit", bound("process.exit(7)"), "x", /status 7/],
  ["SIGTERM", bound('process.kill(process.pid, "SIGTERM")'), "x", /status 143/],
])("the terminal is put right after %s", async (_, program, keys, outcome) => {
  const shell = run(program);
  await shell.sees("Volume");
  shell.send(keys);
  await expectEnd(shell, outcome);
});

test("Ctrl-Z gives a sane shell, and fg the same picture", async () => {
  const shell = run(ASK, "set -m; node main.mjs; echo stopped; read; fg");
  await shell.sees("Volume");
  const before = shell.text();
  shell.send("\x1a");
  await shell.sees("stopped");
  expect(shell.state).toEqual(RESTORED);
  shell.send(KEYS.enter);
  await shell.sees(before);
  shell.send(KEYS.enter);
  await expectEnd(shell, "got 50\nstatus 0");
});

test.each([
  ["together", ["u\x1a"]],
  ["apart", ["u", "\x1a"]],
])("Ctrl-Z does not wait behind a key that no call has read, typed %s", async (_, chunks) => {
  const program = `${DRAW} const alive = setInterval(() => {}, 1000);
    await new Promise((resolve) => process.once("SIGCONT", resolve));
    clearInterval(alive); ${ASK}`;
  const shell = run(program, "set -m; node main.mjs; echo stopped; read; fg");
  await shell.sees("Volume");
  for (const chunk of chunks) {
    shell.send(chunk);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  await shell.sees("stopped");
  shell.send(KEYS.enter);
  await shell.sees("51");
  shell.send(KEYS.enter);
  await expectEnd(shell, "got 51\nstatus 0");
});

test("a program that starts with initscr colours the screen, and ExitProgram gives the terminal back", async () => {
  const shell = run(`const other = cdk.initCDKScreen(cdk.initscr());
    cdk.wbkgd(other.window, cdk.COLOR_PAIR(5));
    await cdk.popupLabel(other, ["Volume"], 1);
    cdk.ExitProgram(cdk.CLI_ERROR);`);
  await shell.sees("Volume");
  expect(shell.cell(0, 0).getBgColor()).toBe(4);
  shell.send("x");
  await expectEnd(shell, "status 255");
});

test("the example of a slider over a button box gives the value and the button", async () => {
  const shell = run(
    "",
    'node --import "$ROOT/node_modules/tsx/dist/loader.mjs" "$ROOT/examples/cdk-buttonbox.ts" -t 18',
  );
  await shell.sees("Kitchen");
  shell.send(KEYS.up + KEYS.tab + KEYS.enter);
  await expectEnd(shell, "Study: 19 °C\nstatus 0");
});

test.each([
  [["-w4", "-q"], 'main.mjs: unknown option "-q"', "-w (4)"],
  [["--help"], 'main.mjs: unknown option "--help"', "-w (not set)"],
  [["-v", "-w"], "main.mjs: -w needs a value", "-v (set)"],
])("CDKparseParams refuses %j with the usage", (words, problem, listed) => {
  const cwd = scratch({
    "main.mjs": `${START} const argv = process.argv.slice(1); cdk.CDKparseParams(argv.length, argv, {}, "w:v");`,
  });
  const { status, stderr } = spawnSync(process.execPath, ["main.mjs", ...words], { cwd, encoding: "utf8" });
  expect([status, ...stderr.split("\n", 2)]).toEqual([1, problem, "Usage: main.mjs [options]"]);
  expect(stderr).toContain(listed);
});

test("with no terminal and no input, the cause is named", () => {
  const cwd = scratch({ "main.mjs": START + ASK });
  const options = { cwd, stdio: ["ignore"], detached: true, encoding: "utf8" };
  const { status, stderr } = spawnSync(process.execPath, ["main.mjs"], options);
  expect([status, stderr]).toEqual([1, expect.stringContaining("There is no terminal")]);
});
