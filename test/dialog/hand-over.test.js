// What happens at the edges of a dialog's life: as it opens, lends the terminal and gives it back.
import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { ask, Checkbox, Dialog, RadioGroup, Screen, Slider, TextInput } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test, vi } from "vitest";
import { RESTORED, StreamTerminal, turns } from "../support/emulator.js";
import { gate } from "../support/probe.js";

describe("async callbacks that input does not wait for", () => {
  test("one that throws rejects, though Enter is already waiting", async () => {
    const onChange = () => Promise.reject(new Error("it broke"));
    await expect(ask(new Slider({ onChange }), { keys: "right enter" })).rejects.toThrow("it broke");
  });

  test("one that opens a dialog gets the keys typed ahead", async () => {
    const terminal = new StreamTerminal();
    const screen = new Screen(terminal.options);
    let inner;
    async function onChange() {
      await null;
      inner = await screen.ask(new Slider());
    }
    const outer = screen.ask(new Checkbox({ onChange }));
    await terminal.send(" 7\r\r");
    expect([await outer, inner]).toEqual([true, 7]);
  });
});

test("a signal may abort as its dialog closes", async () => {
  const controller = new AbortController();
  const terminal = new StreamTerminal();
  const dialog = new Dialog({ buttons: [{ id: "ok", label: "OK" }], onClose: () => controller.abort() });
  const result = new Screen(terminal.options).run(dialog, { signal: controller.signal });
  await terminal.send("\r");
  expect(await result).toBe("ok");
});

test("the first focus may be a widget that is added later", () => {
  const [first, second] = [new TextInput(), new TextInput()];
  const dialog = new Dialog({ focus: second }).add(first, second);
  drive(dialog);
  expect(dialog.focused).toBe(second);
});

test("a dialog that only draws itself gets all the room", () => {
  const ui = drive(new Dialog({ draw: (canvas) => canvas.text(0, 7, "last row") }), { columns: 40, rows: 10 });
  expect(ui.text().split("\n")[8]).toMatch("last row");
});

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

test("input that closes during a callback that never ends still cancels", async () => {
  const terminal = new StreamTerminal();
  const result = ask(new Slider({ validate: () => gate().promise }), terminal.options);
  terminal.input.end("\r");
  expect(await result).toBeUndefined();
  expect(terminal.state).toEqual(RESTORED);
});

test("two resizes before one frame leave one copy of an inline dialog", async () => {
  const terminal = new StreamTerminal();
  terminal.write("old\r\n".repeat(6));
  ask(new RadioGroup({ title: "Pick", options: ["a", "b", "c"].map((one) => one.repeat(40)) }), terminal.options);
  await turns();
  await Promise.all([terminal.resize(40, 24), terminal.resize(20, 24)]);
  await turns();
  expect(terminal.text({ history: true }).match(/old|Pick/g)).toEqual([...Array(6).fill("old"), "Pick"]);
});

test("the help line is empty under another dialog, and says when a check is slow", async () => {
  const check = gate();
  const ui = drive(new Slider({ validate: () => check.promise }));
  ui.screen.run(new Dialog({ position: "top", help: false }));
  expect(ui.text()).not.toMatch("enter accept");
  await ui.press("escape");
  expect(ui.text()).toMatch("enter accept");
  await ui.press("enter");
  await vi.waitFor(() => expect(ui.text()).toMatch("please wait… · esc"), 50_000);
  check.open("No");
  await vi.waitFor(() => expect(ui.text()).toMatch("enter accept"), 50_000);
});

test("a wrong argument is named in the error", async () => {
  await expect(ask(new Dialog(), { keys: "" })).rejects.toThrow("not a Dialog");
  expect(() => new Dialog({ body: [new Slider()] })).toThrow("not an array");
  expect(() => new Dialog({ focus: 2 })).toThrow("focus must be a widget or a button's id, not 2");
  expect(() => new Dialog({ buttons: ["OK"] })).toThrow('{ id, label }, not "OK"');
  expect(() => new Dialog({ keymap: { q: "quit" } })).toThrow(/action for q must be one of .*"cancel".*not "quit"/);
});
