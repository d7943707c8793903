import { ask, Form, Screen, Slider, TextInput, Wizard } from "detent";
import { expect, test } from "vitest";
import { StreamTerminal } from "../../support/emulator.js";

test.each([
  ["Esc", "\x1b[27u", {}],
  ["Ctrl-C", "\x03", { ctrlC: "cancel" }],
])("a question that %s cancels says so", async (_, key, options) => {
  const terminal = new StreamTerminal();
  const answer = ask(new Slider({ title: "Volume" }), { ...terminal.options, ...options });
  await terminal.send(key);
  expect([await answer, terminal.text()]).toEqual([undefined, "✗ Volume cancelled"]);
});

test("a wizard leaves a line for each page that was asked", async () => {
  const terminal = new StreamTerminal();
  const pages = {
    name: new TextInput({ label: "Name", value: "Ada" }),
    skipped: new Slider(),
    login: new Form({ fields: { key: new TextInput({ password: true, value: "secret" }) } }),
  };
  const answer = ask(new Wizard({ title: "Sign up", pages, when: { skipped: () => false } }), terminal.options);
  await terminal.send("\r", "\r");
  await answer;
  expect(terminal.text()).toBe("✓ Name Ada\n✓ login key: (hidden)");
});

test("Esc during a slow check leaves the line too, cut to fit", async () => {
  const terminal = new StreamTerminal({ columns: 20 });
  const answer = ask(
    new Slider({ title: "A very long title", validate: () => new Promise(() => {}) }),
    terminal.options,
  );
  await terminal.send("\r", "\x1b[27u");
  expect([await answer, terminal.text()]).toEqual([undefined, "✗ A very… cancelled"]);
});

test("a question that the program closes leaves nothing", async () => {
  const terminal = new StreamTerminal();
  const screen = new Screen({ ...terminal.options, mode: "inline" });
  const answer = screen.ask(new Slider({ title: "Volume" }));
  await terminal.send("\x1b[15~");
  screen.close();
  expect([await answer, terminal.text()]).toEqual([undefined, ""]);
});
