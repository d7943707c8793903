import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadAllCommands } from "../../src/cli/commands/index.ts";
import { flagName } from "../../src/cli/flags.ts";
import { ROOT } from "../support/pty.js";

const COMMANDS = await loadAllCommands();

const read = (path) => readFileSync(join(ROOT, path), "utf8");

test("the package's man page has every command and flag, with dashes that can be pasted", () => {
  const page = read(JSON.parse(read("package.json")).man[0]);
  const escaped = (text) => text.replaceAll("-", "\\-");
  for (const { name, flags } of COMMANDS) {
    expect(page).toContain(`\n.SS detent ${name} `);
    for (const flag of Object.keys(flags)) expect(page).toContain(escaped(`--${flagName(flag)}`));
  }
  expect(page).toContain(String.raw`git branch \-\-format \(aq%(refname:short)\(aq`);
});
