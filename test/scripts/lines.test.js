import { ask, Form, Slider, TextInput, Wizard } from "detent";
import { expect, test } from "vitest";
import { StreamTerminal } from "../support/emulator.js";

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
