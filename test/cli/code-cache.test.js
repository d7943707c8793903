import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isWindows } from "../support/platform.js";
import { CLI, eventually, ROOT, Shell, scratch } from "../support/pty.js";

const ANSWERED = { status: 0, stdout: "1\n", stderr: "" };

function slider(root, env) {
  const options = { env: { ...process.env, NODE_DISABLE_COMPILE_CACHE: "", XDG_CACHE_HOME: root, ...env } };
  return spawnSync(process.execPath, [CLI, "slider", "--keys", "up enter"], { ...options, encoding: "utf8" });
}

function warmCache() {
  const root = scratch();
  expect(slider(root)).toMatchObject(ANSWERED);
  return { root, folder: join(root, "detent"), engine: join(root, "detent/engine") };
}

test.skipIf(isWindows)("the cache is private, and holds no unfinished file", () => {
  const { folder } = warmCache();
  expect(statSync(folder).mode & 0o777).toBe(0o700);
  expect(readdirSync(folder)).toContain("engine");
  for (const name of readdirSync(folder)) {
    expect(name).not.toMatch(/tmp$/);
    expect(statSync(join(folder, name)).mode & 0o777).toBe(0o600);
  }
});

test("what a short run left is replaced by a run that waits for a person, and then kept", async () => {
  const { root, engine } = warmCache();
  const { ino } = statSync(engine);
  const shell = new Shell("detent slider --title Volume", { env: { XDG_CACHE_HOME: root } });
  await eventually(() => expect(statSync(engine).ino).not.toBe(ino));
  shell.send("\r");
  expect(await shell.status).toBe(0);
  const settled = statSync(engine).mtimeMs;
  expect(slider(root)).toMatchObject(ANSWERED);
  expect(statSync(engine).mtimeMs).toBe(settled);
});

test.each([
  ["empty", () => Buffer.alloc(0)],
  ["cut short", (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ["damaged at its start", (bytes) => bytes.fill(0xff, 1000, 50_000)],
  ["damaged in its middle", (bytes) => bytes.fill(0xff, bytes.length >> 1, (bytes.length >> 1) + 10)],
  ["without its last byte", (bytes) => bytes.subarray(0, -1)],
])("an entry that is %s is made again", (_, spoil) => {
  const { root, engine } = warmCache();
  const spoiled = spoil(readFileSync(engine));
  writeFileSync(engine, spoiled);
  expect(slider(root)).toMatchObject(ANSWERED);
  expect(readFileSync(engine).equals(spoiled)).toBe(false);
});

test("an upgrade that leaves a file's length unchanged is noticed", () => {
  const { root } = warmCache();
  for (const part of ["package.json", "dist"]) cpSync(join(ROOT, part), join(root, part), { recursive: true });
  const file = join(root, "dist/chunks/numbers.cjs");
  writeFileSync(file, readFileSync(file, "utf8").replace("Ask for a number", "ASK FOR A NUMBER"));
  const options = { env: { ...process.env, XDG_CACHE_HOME: root }, encoding: "utf8" };
  const { stdout } = spawnSync(process.execPath, [join(root, "dist/cli.js"), "slider", "--help"], options);
  expect(stdout).toContain("ASK FOR A NUMBER");
});

test.skipIf(isWindows)("an entry that others can write to is replaced, and such a folder is left alone", () => {
  const { root, folder, engine } = warmCache();
  chmodSync(engine, 0o666);
  expect(slider(root)).toMatchObject(ANSWERED);
  expect(statSync(engine).mode & 0o777).toBe(0o600);

  chmodSync(folder, 0o777);
  writeFileSync(engine, "");
  expect(slider(root)).toMatchObject(ANSWERED);
  expect(statSync(engine).size).toBe(0);
});

test("the command needs no cache", () => {
  const root = scratch({ file: "" });
  expect(slider(join(root, "file"))).toMatchObject(ANSWERED);
  expect(slider(join(root, "no/such/folder"))).toMatchObject(ANSWERED);
  expect(slider(root, { NODE_DISABLE_COMPILE_CACHE: "1" })).toMatchObject(ANSWERED);
  expect(["no", "detent"].filter((name) => existsSync(join(root, name)))).toEqual([]);
});
