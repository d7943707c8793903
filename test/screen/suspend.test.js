import { Screen, Slider } from "detent";
import { describe, expect, test } from "vitest";
import { RESTORED, StreamTerminal, turns } from "../support/emulator.js";
import { gate } from "../support/probe.js";

describe("suspend", () => {
  test("a question that the borrower asks shows, and the terminal is lent again afterwards", async () => {
    const terminal = new StreamTerminal();
    const screen = new Screen(terminal.options);
    const outer = screen.ask(new Slider({ title: "Outer" }));
    const rest = gate();
    await turns();
    const borrowed = screen.suspend(async () => [await screen.ask(new Slider({ title: "Inner" })), await rest.promise]);
    await terminal.send("4");
    expect(terminal.text()).toMatch("Inner");
    await terminal.send("\r");
    expect(terminal.state).toEqual(RESTORED);
    rest.open("done");
    await terminal.send("5\r");
    expect([await borrowed, await outer]).toEqual([[4, "done"], 5]);
  });

  test("in plain mode, it stops the reading", async () => {
    const terminal = new StreamTerminal();
    const screen = new Screen({ ...terminal.options, mode: "plain" });
    screen.ask(new Slider());
    await turns();
    expect(await screen.suspend(() => terminal.input.isPaused())).toBe(true);
  });
});
