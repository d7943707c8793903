import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadAllCommands } from "../../src/cli/commands/index.ts";
import { ROOT } from "../support/pty.js";
import { answered, headless, refused } from "./support.js";

const COMMANDS = await loadAllCommands();

const read = (path) => readFileSync(join(ROOT, path), "utf8");

test.each([
  ['--min -12 --max 12 --value 0 --step 0.1 --keys "up up up enter"', "0.3"],
  ["--min=-5 --max=-1 --keys enter", "-5"],
  ["--step 0.1 --keys enter", "0.0"],
  ["--min -1 --value -0 --digits 2 --unit dB --keys enter", "0.00"],
  ['--max 0.000001 --step 1e-9 --keys "up enter"', "0.000000001"],
  ['--max 9007199254740991 --keys "end enter"', "9007199254740991"],
  ['--min 0 --max 0 --keys "up enter"', "0"],
  ['--fast-step 25 --keymap aria --keys "pageup enter"', "25"],
  ['--mark 3=low --mark 7 --keys "shift+up shift+up enter"', "7"],
  ["--value 1 --value 2 --title -x- --width -10 --keys enter", "2"],
])("slider %s gives %s", async (args, answer) => {
  expect(await headless(`detent slider ${args}`)).toEqual(answered(`${answer}\n`));
});

test.each([
  ["slidr", 'There is no command "slidr". Did you mean slider?'],
  ["--verison", 'There is no command "--verison". Did you mean --version?'],
  ["--title x slider", 'There is no command "--title". The command comes before its flags: see detent --help'],
  ["zzz", 'There is no command "zzz". See detent --help'],
  ["slider --mni=3", 'slider has no flag "--mni". Did you mean --min?'],
  ["slider --mx 3", 'slider has no flag "--mx". Did you mean --max?'],
  ["slider -min 3", 'slider has no flag "-min". Did you mean --min?'],
  ["slider -width 3", 'slider has no flag "-width". Did you mean --width?'],
  ["slider --fastStep 3", 'slider has no flag "--fastStep". Did you mean --fast-step?'],
  ["slider --constructor", 'slider has no flag "--constructor". See detent slider --help'],
  ["slider -15", 'slider did not expect the argument "-15". See detent slider --help'],
  ["input Name?", 'input did not expect the argument "Name?". A question goes after --title. See detent input --help'],
  ["slider --max", "--max needs a value"],
  ["slider --title --max 5", "--title needs a value"],
  ["slider --live=maybe", '--live takes no value, but was given "maybe"'],
  ["slider --", "A command to run must follow --"],
  ...["", "0x10", "1,000", "NaN", "Infinity", "1e999"].map((text) => [
    `slider --max "${text}"`,
    `--max must be a number such as 5, -5 or 0.5, not "${text}"`,
  ]),
  ["slider --min 5 --max 1", "--min (5) must not be above --max (1)"],
  ["slider --fast-step 0", "--fast-step must be above 0, not 0"],
  ["slider --scale log", '--scale "log" cannot pass through 0, but --min is 0 and --max is 100'],
  ["slider --keymap vi", '--keymap must be one of "cdk", "aria", "libcdk", not "vi"'],
  ["slider --keys up", "The keys ran out without an answer"],
  ["range --value 5", '--value must be two numbers, as in 20,80, not "5"'],
  ["form", "form needs a FILE. See detent form --help"],
  ["form missing.json", "Cannot read missing.json: no such file or directory"],
  ["view .", "Cannot read .: it is a folder"],
  ["completions csh", 'SHELL must be one of "bash", "zsh", "fish", not "csh"'],
])("detent %s is refused", async (args, cause) => {
  expect(await headless(`detent ${args}`)).toEqual(refused(cause));
});

test("a complaint is one line, with no control code of the call's", async () => {
  const { stderr } = await headless(String.raw`detent view $'a\e[2J\nb'`);
  expect(stderr).toBe("detent: Cannot read a\ufffd[2J b: no such file or directory\n");
});

test("--version is the package's", async () => {
  expect(await headless("detent --version")).toEqual(answered(`${JSON.parse(read("package.json")).version}\n`));
});

test("with no command, the help goes to standard error", async () => {
  expect(await headless("detent")).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("Commands:") });
});

test("each command has help with an example, and the manual has each of its flags", async () => {
  const { stdout } = await headless("detent --help");
  const names = stdout.match(/Commands:\n(.*?)\n\n/s)[1].match(/(?<=^ {2})\w+/gm);
  expect(names).toEqual(COMMANDS.map(({ name }) => name));
  const manual = read("docs/command.md");
  for (const name of names) {
    const help = await headless(`detent ${name} --help`);
    expect(help).toEqual(answered(expect.stringMatching(new RegExp(`Examples?:\n.*detent ${name}`))));
    expect(help.stdout).not.toMatch(/.{81}/);
    for (const flag of help.stdout.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm)) expect(manual).toContain(flag);
  }
});

test("a full disk is an error", async ({ skip }) => {
  skip(process.platform !== "linux");
  const result = await headless("detent slider --keys enter > /dev/full");
  expect(result).toEqual(refused("Cannot write to standard output: no space left on device"));
});
