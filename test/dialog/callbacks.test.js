import { ask, Button, Checkbox, column, confirm, Dialog, Label, message, Screen, Slider } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test } from "vitest";
import { RESTORED, StreamTerminal } from "../support/emulator.js";
import { gate, Probe } from "../support/probe.js";

const later = (value) => new Promise((resolve) => setTimeout(resolve, 2, value));

describe.each([
  ["sync", (value) => value],
  ["async", later],
])("with %s callbacks", (_, wrap) => {
  test("a key is offered in order, until something takes it", async () => {
    const log = [];
    const note = (what, takes) => (event) => {
      log.push(what);
      return wrap(event?.key === takes);
    };
    const probe = new Probe("probe", { onKey: note("widget onKey", "2"), afterKey: note("widget afterKey") });
    probe.handle = note("handle", "3");
    const button = new Button({ label: "Hot", hotkey: "h", onPress: note("hotkey") });
    const callbacks = {
      onKey: note("onKey", "1"),
      onUnhandledKey: note("unhandled", "tab"),
      afterKey: note("afterKey"),
    };
    const dialog = new Dialog({ body: column(probe, button), ...callbacks });
    const ui = drive(dialog);
    const way = async (key) => {
      dialog.focus(probe);
      await ui.press(key);
      return log.splice(0).join(", ");
    };
    const widget = "widget onKey, handle, widget afterKey";
    expect(await way("1")).toBe("onKey, afterKey");
    expect(await way("alt+h")).toBe("onKey, hotkey, afterKey");
    expect(await way("2")).toBe("onKey, widget onKey, afterKey");
    expect(await way("3")).toBe(`onKey, ${widget}, afterKey`);
    expect(await way("H")).toBe(`onKey, ${widget}, hotkey, afterKey`);
    expect(dialog.focused).toBe(button);
    expect(await way("tab")).toBe(`onKey, ${widget}, unhandled, afterKey`);
    expect(dialog.focused).toBe(probe);
  });

  test("bind replaces a key's job until unbind, and can hand it back", async () => {
    const slider = new Slider().bind("up", () => wrap()).bind("right", () => wrap(false));
    const ui = drive(slider);
    await ui.press("up", "right");
    slider.unbind("up");
    await ui.press("up", "enter");
    expect(await ui.result).toBe(2);
    expect(() => slider.bind("ctrl+uup", () => {})).toThrow('Unknown key "ctrl+uup"');
  });

  test("onPress can keep the dialog open", async () => {
    let presses = 0;
    const ui = drive(new Dialog({ buttons: [{ id: "go", onPress: () => wrap(++presses > 1) }] }));
    await ui.press("enter", "enter");
    expect([await ui.result, presses]).toEqual(["go", 2]);
  });

  test("validate refuses and shows why, but not a cancel button", async () => {
    const buttons = [{ id: "ok" }, { id: "quit", cancel: true }];
    const ui = drive(new Dialog({ body: new Slider(), buttons, validate: (id) => wrap(`No ${id} today`) }));
    await ui.press("enter");
    expect(ui.text()).toContain("No ok today");
    await ui.press("up");
    expect(ui.text()).not.toContain("No ok");
    await ui.press("shift+tab", "enter");
    expect(await ui.result).toBe("quit");
  });

  test.each([
    "onOpen",
    "onFocus",
    "onKey",
    "onUnhandledKey",
    "afterKey",
    "onChange",
    "onResize",
    "validate",
    "onClose",
  ])("if %s throws, run rejects with the terminal restored", async (name) => {
    const fail = () => {
      throw new Error(name);
    };
    const terminal = new StreamTerminal();
    const dialog = new Dialog({
      body: new Slider(),
      buttons: [{ id: "ok" }],
      [name]: wrap === later ? async () => fail() : fail,
    });
    const outcome = new Screen(terminal.options).run(dialog).catch((error) => [error.message, terminal.state]);
    await terminal.resize(60, 20);
    await terminal.send("\x1b[A", "\r");
    expect(await outcome).toEqual([name, RESTORED]);
  });
});

test("the callbacks come in order, with their arguments", async () => {
  const log = [];
  const slider = new Slider();
  const note = (name) => (first) => void log.push([name, first]);
  const names = ["onOpen", "onFocus", "onChange", "onResize", "validate", "onClose"];
  const dialog = new Dialog({
    body: slider,
    buttons: [{ id: "ok" }],
    ...Object.fromEntries(names.map((name) => [name, note(name)])),
  });
  const ui = drive(dialog);
  await ui.press("up");
  await ui.resize(50, 10);
  await ui.press("enter");
  expect(log).toEqual([
    ["onFocus", slider],
    ["onOpen", dialog],
    ["onChange", slider],
    ["onResize", { width: 50, height: 10 }],
    ["validate", "ok"],
    ["onClose", "ok"],
  ]);
});

test("Esc cancels while a validation hangs, and its late verdict is ignored", async () => {
  const verdict = gate();
  const dialog = new Dialog({ buttons: [{ id: "ok" }], validate: () => verdict.promise });
  const ui = drive(dialog);
  await ui.press("enter", "escape");
  expect(await ui.result).toBeUndefined();
  ui.screen.run(dialog);
  verdict.open();
  await ui.press();
  expect(dialog.isOpen).toBe(true);
});

test("a slow onOpen or onChange does not hold up the keys", async () => {
  const terminal = new StreamTerminal();
  const never = () => gate().promise;
  const result = new Screen(terminal.options).run(
    new Dialog({ body: new Slider({ onChange: never }), buttons: [{ id: "ok" }], onOpen: never }),
  );
  await terminal.send("\x1b[A\x1b[A\r");
  expect(await result).toBe("ok");
});

test("dialogs nest to any depth, keys typed ahead reach the right one, and the focus returns", async () => {
  const terminal = new StreamTerminal();
  const screen = new Screen(terminal.options);
  const values = [];
  const level = async (depth) => {
    const slider = new Slider().bind("o", async () => {
      await later();
      await level(depth + 1);
      await later();
    });
    await screen.run(new Dialog({ body: column(new Probe(), slider), focus: slider, buttons: [{ id: "ok" }] }));
    values[depth] = slider.value;
  };
  terminal.input.write(`${"uo".repeat(30)}9\r${"u\r".repeat(30)}`);
  await level(0);
  expect(values).toEqual([...Array(30).fill(2), 9]);
});

test("closing a dialog cancels those above it, and close() all of them", async () => {
  const [middle, top] = [new Dialog(), new Dialog()];
  const ui = drive(new Dialog());
  const results = [ui.screen.run(middle), ui.screen.run(top)];
  await expect(ui.screen.run(top)).rejects.toThrow("already running");
  middle.close("done");
  expect(await Promise.all(results)).toEqual(["done", undefined]);
  const again = ui.screen.run(top);
  ui.screen.close();
  expect([await again, await ui.result, ui.screen.current]).toEqual([undefined, undefined, undefined]);
});

test("hotkeys are underlined; a label's goes to the next widget; a disabled one does nothing", async () => {
  const [first, second] = [new Probe("first", { takes: ["s"] }), new Probe("second")];
  const buttons = [
    { id: "save", label: "Save", hotkey: "s" },
    { id: "off", hotkey: "o", disabled: true },
  ];
  const dialog = new Dialog({ body: column(first, new Label("Name", { hotkey: "a" }), second), buttons });
  const ui = drive(dialog);
  const { x, y } = ui.find("Name");
  expect([ui.styleAt(x, y).underline, ui.styleAt(x + 1, y).underline]).toEqual([undefined, true]);
  await ui.press("s", "o", "alt+o", "a");
  expect(dialog.focused).toBe(second);
  await ui.press("s");
  expect(await ui.result).toBe("save");
});

test("Enter presses the default button, but not a disabled one", async () => {
  const dialog = new Dialog({ body: new Probe(), buttons: [{ id: "a" }, { id: "b", default: true, disabled: true }] });
  const ui = drive(dialog);
  await ui.press("enter");
  dialog.button("b").disabled = false;
  await ui.press("enter");
  expect(await ui.result).toBe("b");
});

test("a button is clicked on release, unless the pointer slid off; so is the help line", async () => {
  const ui = drive(new Dialog({ buttons: [{ id: "one" }, { id: "two" }] }));
  await ui.drag(ui.find("one").x, ui.find("one").y, 0, 0);
  await ui.click(ui.find("two").x, ui.find("two").y);
  const question = drive(new Slider({ value: 7 }));
  await question.click(question.find("accept").x, question.find("accept").y);
  expect([await ui.result, await question.result]).toEqual(["two", 7]);
});

test("keymaps are data, and the help line follows them", async () => {
  const ui = drive(new Slider(), { keymap: { h: "decrease", l: "increase", q: "cancel", right: null } });
  expect(ui.text()).toContain("h/l adjust · 0-9 type · enter accept · q");
  await ui.press("l", "l", "right", "enter");
  expect(await ui.result).toBe(2);
});

describe("ask", () => {
  test("plays keys with no terminal, and says if they give no answer", async () => {
    expect(await ask(new Slider(), { keys: ["up", "up", "enter"] })).toBe(2);
    expect(await ask(new Slider({ validate: later.bind(null, undefined) }), { keys: "4 2 enter" })).toBe(42);
    await expect(ask(new Slider(), { keys: "9 9 9 enter" })).rejects.toThrow(/keys ran out.*0 to 100/);
    await expect(ask(new Slider(), { keys: "upp" })).rejects.toThrow('Unknown key "upp"');
  });

  test("an aborted signal rejects, with the terminal restored", async () => {
    const terminal = new StreamTerminal();
    const controller = new AbortController();
    const options = { ...terminal.options, signal: controller.signal };
    const answer = ask(new Slider(), options);
    await terminal.send();
    controller.abort(new Error("too late"));
    await expect(answer).rejects.toThrow("too late");
    await expect(ask(new Slider(), options)).rejects.toThrow("too late");
    expect([terminal.state, terminal.text()]).toEqual([RESTORED, ""]);
  });

  test("a field can be asked again, and Ctrl-C on a caller's streams only cancels", async () => {
    const terminal = new StreamTerminal();
    const slider = new Slider();
    terminal.input.write("u\ru\r\x03");
    const answers = [];
    for (const _ of [1, 2, 3]) answers.push(await ask(slider, terminal.options));
    expect(answers).toEqual([1, 2, undefined]);
  });

  test("confirm and message are one call", async () => {
    const answers = ["enter", "n", "tab enter", "escape"].map((keys) => confirm("Sure?", { keys }));
    expect(await Promise.all(answers)).toEqual([true, false, false, undefined]);
    expect(await confirm("Sure?", { value: false, keys: "enter" })).toBe(false);
    const terminal = new StreamTerminal();
    const shown = message("All done", terminal.options);
    await terminal.send();
    expect(terminal.text()).toMatch(/All done[\s\S]*\[ OK \]/);
    await terminal.send("\r");
    await shown;
  });
});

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

test("input that closes during a callback that never ends still cancels", async () => {
  const terminal = new StreamTerminal();
  const result = ask(new Slider({ validate: () => gate().promise }), terminal.options);
  terminal.input.end("\r");
  expect(await result).toBeUndefined();
  expect(terminal.state).toEqual(RESTORED);
});
