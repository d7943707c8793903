import { expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, Shell } from "../support/pty.js";

const SCAFFOLD = 'node --import "$ROOT/node_modules/tsx/dist/loader.mjs" "$ROOT/examples/scaffold.ts"';

test("the scaffolder takes a flag, goes back, searches, and leaves a clean transcript", async () => {
  const shell = new Shell(`${SCAFFOLD} --name shop`);
  for (const [seen, keys] of [
    ["╭─ Framework", KEYS.enter],
    ["╭─ Variant", "\x1bp"],
    ["╭─ Framework", KEYS.down + KEYS.enter],
    ["╭─ Variant", KEYS.enter],
    ["lodash", "zu"],
    [/^(?!.*lodash).*zustand/s, KEYS.enter],
    ["╭─ Use git", KEYS.enter],
  ]) {
    await shell.sees(seen);
    shell.send(keys);
  }
  expect([await shell.status, shell.state]).toEqual([0, RESTORED]);
  expect(shell.text().match(/^[✓←].*/gm)).toEqual([
    "✓ Project name shop",
    "✓ Framework vue",
    "✓ Variant TypeScript",
    "✓ Add a package zustand",
    "✓ Use git? yes",
    "✓ Copy the TypeScript template done",
    "✓ Install done",
  ]);
});

test("in CI, it asks nothing, and refuses a wrong flag", async () => {
  const shell = new Shell(`${SCAFFOLD} && ${SCAFFOLD} --framework elm 2>&1 | grep ^Error`, { env: { CI: "1" } });
  await shell.status;
  expect(shell.text({ history: true })).toMatch(/cd my-app.*framework \(Framework\): "elm" is not one of the options/s);
});
