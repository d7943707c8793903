// Plain mode, when the program changes what is being asked, or nothing can be asked.
import { column, Dialog, Form, List, Slider, TextInput, Wizard } from "detent";
import { expect, test, vi } from "vitest";
import { plainScreen } from "../support/plain.js";

test("a field in a wizard that the form round it refuses is asked again", async () => {
  const { screen, answer } = plainScreen();
  const steps = new Wizard({ pages: { a: new TextInput({ label: "A" }), b: new TextInput({ label: "B" }) } });
  const check = ({ steps }) => (steps.a === "bad" ? { issues: [{ message: "No", path: ["steps", "a"] }] } : {});
  const result = screen.ask(new Form({ fields: { steps }, validate: { "~standard": { validate: check } } }));
  await answer("bad", "two", "one");
  expect(await result).toEqual({ steps: { a: "one", b: "two" } });
});

test("a refused form with nothing to ask fails, and says why", async () => {
  const form = new Form({ fields: { size: new Slider({ disabled: true }) }, validate: () => "Too small" });
  await expect(plainScreen().screen.ask(form)).rejects.toThrow(/nothing to ask.*Too small/);
});

test("the question of a field that is hidden meanwhile is withdrawn", async () => {
  const { screen, answer } = plainScreen();
  const fields = { a: new TextInput({ label: "A" }), b: new TextInput({ label: "B" }) };
  const result = screen.ask(new Form({ fields }));
  await answer();
  fields.a.hidden = true;
  await answer("text");
  expect(await result).toEqual({ a: "", b: "text" });
});

test("a field that an answer reveals is asked, wherever it is", async () => {
  const { screen, answer } = plainScreen();
  const early = new TextInput({ label: "Early", hidden: true });
  const late = new TextInput({ label: "Late", onChange: () => Object.assign(early, { hidden: false }) });
  const result = screen.run(new Dialog({ body: column(early, late), buttons: [{ id: "ok" }] }));
  await answer("x", "y");
  expect([await result, late.value, early.value]).toEqual(["ok", "x", "y"]);
});

test("a number never means an option that was not listed", async () => {
  const { screen, answer, terminal } = plainScreen();
  const list = new List({ options: ["keep", "copy"] });
  screen.ask(list);
  await answer();
  list.options = ["keep", "delete"];
  await answer("2");
  expect([list.value, list.dialog.isOpen]).toEqual(["keep", true]);
  expect(terminal.text()).toContain("2. delete");
});

test("an async check that has passed is not repeated at the end", async () => {
  const { screen, answer } = plainScreen();
  const validate = vi.fn(async () => {});
  const result = screen.ask(new TextInput({ validate }));
  await answer("123456");
  expect([await result, validate.mock.calls.length]).toEqual(["123456", 1]);
});
