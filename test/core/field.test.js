// What every field does as it is reused, set and reset.
import { ask, Checkbox, column, Dialog, Form, MultiSelect, Select, Slider, TextInput, Wizard } from "detent";
import { drive } from "detent/testing";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => void vi.useRealTimers());

test("a form's field that is asked alone goes back to its place, and is validated there", async () => {
  const email = new TextInput({ label: "Email", validate: (text) => text.includes("@") || "No address" });
  const form = new Form({ fields: { email, name: new TextInput({ label: "Name" }) } });
  await ask(email, { keys: "escape" });
  const ui = drive(form);
  await ui.press("enter");
  expect(ui.text().match(/Email|No address|Name/g)).toEqual(["Email", "No address", "Name"]);
});

test("a widget cannot be in two open dialogs", async () => {
  const form = new Form({ fields: { name: new TextInput() } });
  drive(form);
  await expect(ask(form.fields.name, { keys: "enter" })).rejects.toThrow("already in an open dialog");
});

describe("unfinished typing is dropped", () => {
  const start = async () => {
    const form = new Form({ fields: { level: new Slider({ value: 5 }), name: new TextInput() } });
    const ui = drive(form);
    await ui.press("9", "9", "9", "tab");
    return { form, ui };
  };

  test.each([5, 7])("when the value is set to %d", async (level) => {
    const { form, ui } = await start();
    form.value = { level, name: "" };
    await ui.press("enter");
    expect(await ui.result).toEqual({ level, name: "" });
  });

  test("when the form is asked again", async () => {
    const { form, ui } = await start();
    await ui.press("escape");
    expect(await ask(form, { keys: "enter" })).toEqual({ level: 5, name: "" });
  });

  test("by reset", async () => {
    const { form, ui } = await start();
    await ui.press("enter");
    form.reset();
    await ui.press();
    expect([form.fields.level.error, ui.text().includes("999")]).toEqual([undefined, false]);
  });
});

test("a form's values load in the order of its fields", () => {
  const cities = { fr: ["Paris"], it: ["Rome", "Milan"] };
  const city = new Select({ options: cities.fr });
  const country = new Select({
    options: ["fr", "it"],
    onChange: (code) => Object.assign(city, { options: cities[code] }),
  });
  const value = { city: "Milan", country: "it" };
  expect(new Form({ fields: { country, city }, value }).value).toEqual(value);
});

describe("reset", () => {
  test("a form and its fields go back to the values that it was made with", () => {
    const fields = { size: new Slider({ value: 1 }), tags: new MultiSelect({ options: ["a", "b"], value: ["a"] }) };
    const form = new Form({ fields, value: { size: 2 } });
    form.value = { size: 9, tags: ["b"] };
    form.reset();
    expect(form.value).toEqual({ size: 2, tags: ["a"] });
  });

  test("so do the pages that a wizard skips", () => {
    const pages = { more: new Checkbox(), note: new TextInput({ value: "start" }) };
    const wizard = new Wizard({ pages, when: { note: ({ more }) => more } });
    pages.note.value = "changed";
    wizard.reset();
    expect(pages.note.value).toBe("start");
  });
});

describe("onChangeEnd", () => {
  const start = (options) => {
    const onChangeEnd = vi.fn();
    const [name, other] = [new TextInput({ onChangeEnd }), new TextInput()];
    return {
      name,
      other,
      calls: onChangeEnd.mock.calls,
      ui: drive(new Dialog({ body: column(name, other), ...options })),
    };
  };

  test("comes once, when keys pause", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const { ui, calls } = start();
    await ui.type("abc");
    expect(calls).toEqual([]);
    vi.advanceTimersByTime(500);
    await ui.press("tab");
    expect(calls).toEqual([["abc", ""]]);
  });

  test("not for the program's change, nor for one that is taken back", async () => {
    const { ui, name, other, calls } = start();
    other.onChange = (text) => Object.assign(name, { value: text });
    await ui.press("a", "backspace", "tab", "b", "tab", "tab");
    expect([name.value, calls]).toEqual(["b", []]);
  });

  test("comes before a command such as undo", async () => {
    const seen = [];
    const { ui, calls } = start({ onKey: ({ key }) => key === "ctrl+z" && seen.push(...calls) >= 0 });
    await ui.press("a", "ctrl+z");
    expect(seen).toEqual([["a", ""]]);
  });

  test("comes before a container acts on a key that the field has no use for", async () => {
    const order = [];
    const slider = new Slider({ onChangeEnd: () => order.push("end") });
    await drive(column(slider).bind("z", () => order.push("undo"))).press("up", "z");
    expect(order).toEqual(["end", "undo"]);
  });

  test("a form hears of its fields' changes, before it is answered", async () => {
    const onChangeEnd = vi.fn();
    await ask(new Form({ fields: { a: new Checkbox(), b: new Slider() }, onChangeEnd }), {
      keys: "space tab 4 2 enter",
    });
    expect(onChangeEnd.mock.calls).toEqual([
      [
        { a: true, b: 0 },
        { a: false, b: 0 },
      ],
      [
        { a: true, b: 42 },
        { a: true, b: 0 },
      ],
    ]);
  });
});
