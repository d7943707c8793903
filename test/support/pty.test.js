import { expect, test } from "vitest";
import { Shell } from "./pty.js";

test("a script's last output is read, even if it ends while the test is busy", async () => {
  const shell = new Shell("printf '─%.0s' {1..3000}; echo; echo last");
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  expect(await shell.status).toBe(0);
  expect(shell.bytes).toBe(`${"─".repeat(3000)}\r\nlast\r\n`);
});
