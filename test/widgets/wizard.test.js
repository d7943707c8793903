import { ask, Chart, Dialog, Form, List, Slider, TextInput, Wizard } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { clickOn } from "../support/application.js";
import { StreamTerminal } from "../support/emulator.js";
import { plainScreen } from "../support/plain.js";

const required = (text) => (text ? undefined : "Required");
function signUp({ validate = required, ...options } = {}) {
  return new Wizard({
    pages: {
      guests: new Slider({ label: "Guests", max: 5 }),
      names: new TextInput({ label: "Names", validate: required }),
      account: new Form({
        fields: {
          user: new TextInput({ label: "User" }),
          password: new TextInput({ label: "Password", password: true, validate }),
        },
      }),
    },
    when: { names: ({ guests }) => guests > 0 },
    ...options,
  });
}

test("Enter goes on and at the end accepts, and a skipped page is left out", async () => {
  const ui = drive(signUp(), { width: 70 });
  expect(ui.text()).toMatch(/Step 1 of 2.*enter next/s);
  await ui.press("enter");
  expect(ui.text()).toMatch(/Step 2 of 2.*Finish.*alt\+p back/s);
  expect(ui.text()).not.toContain("Guests");
  await ui.type("me\tpw\n");
  expect(await ui.result).toStrictEqual({ guests: 0, account: { user: "me", password: "pw" } });
});

test("the count of steps follows the answer, and a typed one decides the next page", async () => {
  const ui = drive(signUp());
  await ui.press("right");
  expect(ui.text()).toContain("Step 1 of 3");
  await ui.press("left", "2", "enter");
  expect(ui.text()).toMatch(/Step 2 of 3.*Names/s);
});

test("Back keeps the answers, checks nothing, and drops a page that no longer applies", async () => {
  const wizard = signUp({ value: { guests: 1 } });
  const ui = drive(wizard);
  await clickOn(ui, "Next");
  await ui.type("Ann\nme");
  await clickOn(ui, "Back");
  expect(ui.text()).toContain("Ann");
  await ui.press("alt+p", "left", "alt+n");
  await ui.type("\tpw");
  await clickOn(ui, "Finish");
  expect(await ui.result).toStrictEqual({ guests: 0, account: { user: "me", password: "pw" } });
});

test("a double click in a list goes one page on, and accepts on the last", async () => {
  const ui = drive(
    new Wizard({ pages: { a: new List({ options: ["one"] }), b: new List({ options: ["-", "two"] }) } }),
  );
  for (const option of ["one", "one", "two", "two"]) await clickOn(ui, option);
  expect(await ui.result).toEqual({ a: "one", b: "two" });
});

test("a wrong page is not left", async () => {
  const ui = drive(signUp({ value: { guests: 1 } }));
  await ui.press("enter", "enter", "alt+n");
  await clickOn(ui, "Next");
  expect(ui.text()).toMatch(/Step 2 of 3.*Required/s);
});

test.each([
  ["Ctrl-S", (wizard) => wizard, (ui) => ui.press("ctrl+s")],
  ["a button", (body) => new Dialog({ body, buttons: [{ id: "OK" }] }), (ui) => clickOn(ui, "OK")],
  ["a form's Enter", (wizard) => new Form({ fields: { first: new Slider(), wizard } }), (ui) => ui.press("enter")],
])("%s turns to the wrong field of a page that was never shown", async (_, wrap, accept) => {
  for (const validate of [required, async (text) => required(text)]) {
    const wizard = signUp({ validate });
    const ui = drive(wrap(wizard));
    await accept(ui);
    expect(ui.text()).toMatch(/Step 2 of 2.*Required/s);
    expect(wizard.pages.account.fields.password.focused).toBe(true);
    await ui.type("x\n");
    expect(wizard.dialog.isOpen).toBe(false);
  }
});

test("a page that was passed is checked again at the end", async () => {
  const wizard = signUp({ value: { guests: 1, names: "Ann", account: { password: "pw" } } });
  const ui = drive(wizard);
  await ui.press("enter", "enter");
  wizard.pages.names.value = "";
  await ui.press("enter");
  expect(ui.text()).toMatch(/Step 2 of 3.*Required/s);
});

test("keys typed ahead wait for an async check, and Esc does not", async () => {
  const pages = (validate) => ({ first: new TextInput({ validate }), second: new TextInput() });
  const keys = "a enter b enter";
  expect(await ask(new Wizard({ pages: pages(async () => {}) }), { keys })).toEqual({ first: "a", second: "b" });
  const terminal = new StreamTerminal();
  const result = ask(new Wizard({ pages: pages(() => new Promise(() => {})) }), terminal.options);
  await terminal.send("\r", "\x1b[27u");
  expect(await result).toBeUndefined();
});

test("Enter passes a page with nothing to focus, and finishes before a skipped last page", async () => {
  const pages = { a: new Slider(), chart: new Chart(), b: new Slider(), c: new Slider() };
  const wizard = new Wizard({ pages, when: { c: () => false } });
  expect(await ask(wizard, { keys: "enter enter right enter" })).toStrictEqual({ a: 0, chart: [], b: 1 });
  expect(await ask(wizard, { keys: "right enter enter enter" })).toMatchObject({ a: 1, b: 1 });
  expect(await ask(new Wizard({ pages: {} }), { keys: "enter" })).toEqual({});
});

test("the summary has the answers, but no password", () => {
  const summary = signUp({ value: { account: { user: "me", password: "hunter2" } } }).summary();
  expect(summary).toMatch(/^Guests: 0, User: me, Password/);
  expect(summary).not.toContain("hunter2");
});

test("bad options are named", () => {
  expect(() => new Wizard({ pages: { a: 1 } })).toThrow(/pages\.a .* 1/);
  expect(() => signUp({ when: { nmes: () => true } })).toThrow(/when .* "nmes"/);
  expect(() => signUp({ value: { nmes: "" } })).toThrow(/no page "nmes"/);
});

test("plain mode asks page by page, and can go back", async () => {
  const { screen, terminal, answer } = plainScreen();
  const result = screen.ask(signUp());
  await answer("0", "<", "1", "", "Ann", "me", "hunter2");
  expect(await result).toEqual({ guests: 1, names: "Ann", account: { user: "me", password: "hunter2" } });
  expect(terminal.text()).toMatch(/^Step 1 of 2\n.*Step 2 of 3 \(enter < to go back\)\n.*Required/s);
  expect(terminal.text()).not.toMatch(/hunter2|Finish/);
});

test.each([{}, { mode: "plain" }, { interactive: false }])(
  "with every page skipped, it is answered at once: %o",
  async (options) => {
    let checks = 0;
    const wizard = new Wizard({
      pages: { age: new Slider() },
      when: { age: () => false },
      validate: () => void checks++,
    });
    expect(await ask(wizard, { ...new StreamTerminal().options, ...options })).toEqual({});
    expect(checks).toBeGreaterThan(0);
  },
);

test("its words can be translated", async () => {
  const texts = { wizardBack: "Zurück", wizardNext: "Weiter", wizardStep: (step, count) => `${step} von ${count}` };
  expect(drive(signUp(), { texts }).text()).toMatch(/1 von 2.*Zurück.*Weiter/s);
});
