import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { ask, Slider } from "detent";
import { describe, expect, test } from "vitest";
import { StreamTerminal } from "../support/emulator.js";

describe("the streams are given back as they were found", () => {
  test("with no listener left on them", async () => {
    const [input, output] = [new PassThrough(), new PassThrough().resume()];
    const counts = () => [input, output].map((one) => one.eventNames().map((name) => one.listenerCount(name)));
    const before = counts();
    input.write("\r");
    await ask(new Slider(), { input, output, env: {} });
    await ask(new Slider(), { keys: "enter", output });
    expect(counts()).toEqual(before);
  });

  test.each(["before", "after"])("for a reader that started %s the question", async (when) => {
    const terminal = new StreamTerminal();
    let heard = "";
    const listen = () =>
      terminal.input.on("data", (chunk) => {
        heard = String(chunk);
      });
    if (when === "before") listen();
    await Promise.all([ask(new Slider(), terminal.options), terminal.send("\r")]);
    if (when === "after") listen();
    await terminal.send("mine");
    expect(heard).toBe("mine");
  });
});

test("an input that cannot be paused loses no key sent right after an answer", async () => {
  const options = { input: new EventEmitter(), output: { write() {} }, env: {} };
  const first = ask(new Slider(), options);
  for (const chunk of ["1\r", "2\r"]) options.input.emit("data", chunk);
  expect([await first, await ask(new Slider(), options)]).toEqual([1, 2]);
  expect(options.input.listenerCount("data")).toBe(0);
});
