import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { KEYS, ROOT, Shell } from "../support/pty.js";
import { headless } from "./support.js";

/** The scripts under a heading of the manual, as they stand there. */
function recipes(heading) {
  const section = readFileSync(join(ROOT, "docs/command.md"), "utf8").split(`### ${heading}\n`)[1].split("\n### ")[0];
  return [...section.matchAll(/```sh\n(.*?)```/gs)].map(([, script]) => script);
}

const contents = (shell, name) => readFileSync(join(shell.folder, name), "utf8");

test.each([0, 1])("brightness knob %i follows the slider, and Esc puts it back", async (index) => {
  const brightnessctl = `#!/bin/bash
if [ "$1" = --machine-readable ]; then echo panel,backlight,500,50%,1000; else echo "\${@: -1}" > brightness; fi\n`;
  const shell = new Shell(recipes("A brightness knob")[index], { files: { "bin/brightnessctl": brightnessctl } });
  await shell.sees(/Brightness.* 50 /s);
  shell.send(KEYS.right + KEYS.right);
  await vi.waitFor(() => expect(contents(shell, "brightness")).toBe("60%\n"), { timeout: 30_000 });
  shell.send(KEYS.escape);
  await shell.status;
  expect(contents(shell, "brightness")).toBe("50%\n");
});

const installer = {
  script: `cp bin/install .\n${recipes("An installer's questions")[0]}`,
  files: { "bin/install": '#!/bin/sh\nprintf "[%s]" "$@"\n' },
  call: "[--name][My site][--database][postgres][--workers][5][search][backups]",
};

test("the installer asks its questions in turn", async () => {
  const shell = new Shell(installer.script, { files: installer.files });
  for (const [question, keys] of [
    ["─ Site name", "My site\r"],
    ["─ Database", "post\r"],
    ["─ Extras", ` ${KEYS.down}${KEYS.down} \r`],
    ["─ Workers", `${KEYS.up}\r`],
    ["Install My site with postgres?", "y"],
  ]) {
    await shell.sees(question);
    shell.send(keys);
  }
  expect(await shell.status).toBe(0);
  await shell.sees(installer.call);
});

test("the installer stops at Esc", async () => {
  const shell = new Shell(installer.script, { files: installer.files });
  await shell.sees("Site name");
  shell.send(KEYS.escape);
  expect(await shell.status).toBe(1);
});

test("the installer takes its answers from a pipe", async () => {
  const result = await headless(installer.script, { files: installer.files, input: "My site\npostgres\n1 3\n5\ny\n" });
  expect(result).toMatchObject({ status: 0, stdout: installer.call });
});

test.each([
  ["Enter", KEYS.enter, { host: "example.org", workers: 3, cache: { size: 5 } }],
  ["Esc", KEYS.escape, { host: "example.org", workers: 2, cache: { size: 5 } }],
])("editing a config, ended with %s", async (_, key, config) => {
  const files = { "server.json": '{ "host": "example.org", "workers": 2, "cache": { "size": 5 } }' };
  const shell = new Shell(recipes("Editing a JSON config")[0], { files });
  await shell.sees("example.org");
  shell.send(KEYS.tab + KEYS.right);
  await shell.sees(/Workers.* 3 /);
  shell.send(key);
  await shell.status;
  expect(JSON.parse(contents(shell, "server.json"))).toEqual(config);
});
