import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, ROOT, Shell, scratch } from "../support/pty.js";

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** A repository with this checkout's files, committed or not, and nothing installed or built. */
function freshClone() {
  const folder = join(scratch(), "clone");
  for (const name of run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(folder, name));
  }
  run(folder, "git", "init");
  run(folder, "git", "add", ".");
  run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy");
  return folder;
}

async function expectMainJob(command) {
  const shell = new Shell(`before=$(stty -g); v=$(${command} slider --min -12 --max 12 --value 0 --step 0.1)
    [ "$before" = "$(stty -g)" ] && echo "got [$v]"`);
  await shell.sees("-12.0");
  shell.send(`${KEYS.up.repeat(3)}\r`);
  await shell.sees("got [0.3]");
  expect(shell.state).toEqual(RESTORED);
}

test.each([
  ["npm pack", (clone) => join(clone, run(clone, "npm", "pack", "--silent").trim())],
  ["a git URL", (clone) => `git+file://${clone}`],
])("installed from %s, the command and the library work", async (_, source) => {
  const project = join(scratch({ "project/package.json": "{}" }), "project");
  run(project, "npm", "install", source(freshClone()));
  await expectMainJob(join(project, "node_modules/.bin/detent"));
  const program =
    'import { ask, Slider } from "detent"; console.log(await ask(new Slider(), { keys: "up enter" }) + "")';
  expect(run(project, process.execPath, "--input-type=module", "-e", program)).toBe("1\n");
  expect(Number.parseInt(run(project, "du", "-sb", "node_modules"), 10)).toBeLessThan(1_500_000);
});

test("on a fresh clone, npm start installs, builds and passes its arguments on", async () => {
  const clone = freshClone();
  expect(run(clone, "npm", "start", "--silent", "--", "slider", "--max", "10", "--keys", "end enter")).toBe("10\n");
  await expectMainJob(`cd ${clone} && npm start --silent --`);
});
