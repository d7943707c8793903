import { ask, Slider } from "detent";
import { expect, test } from "vitest";
import { StreamTerminal } from "../../support/emulator.js";

test("inline, a step that moves the bar and the number takes 48 bytes or fewer", async () => {
  const terminal = new StreamTerminal();
  const result = ask(new Slider(), { ...terminal.options, env: { TERM: "xterm-256color" } });
  await terminal.send("\x1b[C");
  const before = Buffer.byteLength(terminal.bytes);
  for (let step = 0; step < 80; step++) await terminal.send("\x1b[C");
  const bytesPerStep = (Buffer.byteLength(terminal.bytes) - before) / 80;
  await terminal.send("\r");
  expect(await result).toBe(81);
  expect(bytesPerStep).toBeGreaterThan(20); // Each step had a frame of its own.
  expect(bytesPerStep).toBeLessThanOrEqual(48);
});
