import { execFile } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, ROOT, Shell, scratch } from "../support/pty.js";

/** npm asks the registry only for packages that it has not cached. */
const NPM = {
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};

const execute = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env: { ...process.env, ...NPM } });
const run = async (...args) => (await execute(...args)).stdout;

/** A repository with this checkout's files, committed or not, and nothing installed or built. */
async function freshClone() {
  const folder = join(scratch(), "clone");
  const filter = (path) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(ROOT, folder, { recursive: true, filter });
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await run(folder, "git", "init");
  await run(folder, "git", "add", ".");
  await run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-qm", "Copy");
  return folder;
}

async function expectMainJob(command) {
  const script = `before=$(stty -g); v=$(${command} slider --min -12 --max 12 --value 0 --step 0.1)
    [ "$before" = "$(stty -g)" ] && echo "got [$v]"`;
  const shell = new Shell(script, { env: NPM });
  await shell.sees("-12.0");
  shell.send(`${KEYS.up.repeat(3)}\r`);
  await shell.sees("got [0.3]");
  expect(shell.state).toEqual(RESTORED);
}

test.each([
  ["npm pack", async (clone) => join(clone, (await run(clone, "npm", "pack", "--silent")).trim())],
  ["a git URL", async (clone) => `git+file://${clone}`],
])("installed from %s, the command and the library work", async (name, source) => {
  const project = join(scratch({ "project/package.json": "{}" }), "project");
  const { stderr } = await execute(project, "npm", "install", await source(await freshClone()));
  if (name === "npm pack") expect(stderr).not.toMatch(/warn/i);
  await expectMainJob(join(project, "node_modules/.bin/detent"));
  const program =
    'import { ask, Slider } from "detent"; console.log(await ask(new Slider(), { keys: "up enter" }) + "")';
  expect(await run(project, process.execPath, "--input-type=module", "-e", program)).toBe("1\n");
  expect(Number.parseInt(await run(project, "du", "-sb", "node_modules"), 10)).toBeLessThan(1_700_000);
});

test("a global install of the tarball links the man page, and packing leaves the clone as it was", async () => {
  const clone = await freshClone();
  const tarball = (await run(clone, "npm", "pack", "--silent")).trim();
  expect(await run(clone, "git", "status", "--porcelain")).toBe("");
  const prefix = join(scratch(), "global");
  const { stderr } = await execute(
    clone,
    "npm",
    "install",
    "--loglevel=warn",
    "-g",
    "--prefix",
    prefix,
    `./${tarball}`,
  );
  expect.soft(stderr).toBe("");
  expect(readFileSync(join(prefix, "share/man/man1/detent.1"), "utf8")).toContain(".TH DETENT 1");
});

test("on a fresh clone, npm start installs, builds and passes its arguments on", async () => {
  const clone = await freshClone();
  const args = ["slider", "--max", "10", "--keys", "end enter"];
  expect(await run(clone, "npm", "start", "--silent", "--", ...args)).toBe("10\n");
  await expectMainJob(`cd ${clone} && npm start --silent --`);
});
