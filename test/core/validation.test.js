// A result counts only for the value that was checked.
import { ask, column, Dialog, Form, Slider, TextInput, Wizard } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test, vi } from "vitest";
import { gate } from "../support/probe.js";

describe("while an async check is pending", () => {
  test("a value that the program sets is checked too", async () => {
    const check = gate();
    const validate = (value) => check.promise.then(() => (value === "bad" ? "No" : undefined));
    const field = new TextInput({ value: "good", validate });
    const ui = drive(field);
    await ui.press("enter");
    field.value = "bad";
    check.open();
    await ui.press();
    expect([field.error, field.dialog.isOpen]).toEqual(["No", true]);
  });

  test("so is a value that it sets in a field that has passed already", async () => {
    const check = gate();
    const quick = new Slider({ validate: (value) => value !== 13 });
    const ui = drive(new Form({ fields: { quick, slow: new TextInput({ validate: () => check.promise }) } }));
    await ui.press("enter");
    quick.value = 13;
    check.open();
    await ui.press();
    expect(quick.error).toBe("This is not accepted");
  });

  test("a field that is removed gets neither the focus nor the keys", async () => {
    const check = gate();
    const [kept, gone] = [
      new TextInput({ validate: (text) => text !== "" }),
      new TextInput({ validate: () => check.promise }),
    ];
    const dialog = new Dialog({ body: column(gone, kept), buttons: [{ id: "ok" }] });
    const ui = drive(dialog);
    await ui.press("enter");
    dialog.remove(gone);
    check.open("No");
    await ui.type("a");
    expect([dialog.focused, kept.value, gone.value]).toEqual([kept, "a", ""]);
  });

  test("a value that never rests is refused, and nothing hangs", async () => {
    const field = new Slider({ validate: async () => void field.value++ });
    const ui = drive(field);
    await ui.press("enter");
    expect(ui.text()).toContain("changed while it was checked");
  });

  test("a wizard whose page is taken away stays where the program put it", async () => {
    const check = gate();
    const pages = {
      kind: new TextInput({ value: "a" }),
      b: new TextInput({ validate: () => check.promise }),
      c: new TextInput(),
    };
    const applies = ({ kind }) => kind === "a";
    const ui = drive(new Wizard({ pages, when: { b: applies, c: applies } }));
    await ui.press("enter", "enter");
    pages.kind.value = "other";
    check.open();
    await ui.press();
    expect(pages.kind.focused).toBe(true);
  });
});

describe("a wizard's async check that has passed", () => {
  const start = () => {
    const validate = vi.fn(async () => {});
    const pages = { user: new TextInput(), code: new TextInput({ validate }), name: new TextInput() };
    return { validate, pages, ui: drive(new Wizard({ pages })) };
  };

  test("is not repeated", async () => {
    const { validate, ui } = start();
    await ui.type("u\n1\nn\n");
    expect(await ui.result).toEqual({ user: "u", code: "1", name: "n" });
    expect(validate).toHaveBeenCalledTimes(1);
  });

  test.each(["user", "code"])("is repeated once %s has changed", async (name) => {
    const { validate, pages, ui } = start();
    await ui.type("u\n1\n");
    pages[name].value = "other";
    await ui.press("enter");
    expect(validate).toHaveBeenCalledTimes(2);
  });
});

test("a Standard Schema that gives an empty list of issues refuses", async () => {
  const validate = { "~standard": { validate: () => ({ issues: [] }) } };
  await expect(ask(new TextInput({ validate }), { keys: "enter" })).rejects.toThrow("not accepted");
});
