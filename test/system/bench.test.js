import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../support/pty.js";

const node = (...args) => spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });

test("a part of the benchmark prints its table alone", () => {
  const { stdout, status } = node("bench/run.mjs", "--cases", "form", "--runs", "1");
  expect(stdout).toMatch(/^\| form +\| +300 (?:\| +[\d.]+ ){3}\|$/m);
  expect(stdout).not.toContain("The race");
  expect(status).toBe(0);
});

test("the benchmark names an option that it does not know", () => {
  const { stderr, status } = node("bench/run.mjs", "--peers", "curses");
  expect(stderr).toContain('--peers has no "curses"');
  expect(status).toBe(2);
});
