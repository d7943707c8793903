import { ask, Checkbox, Field, Form, MultiSelect, Slider } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { converse } from "../support/fields.js";
import { picture } from "../support/probe.js";

const slider = (label, options) => new Slider({ label, max: 9, width: 4, ...options });

test("labels line up, groups nest, and errors show under their field with the focus on the first", async () => {
  const odd = (value) => (value % 2 ? undefined : "Must be odd");
  const inner = new Form({ title: "Inner", fields: { c: slider("C", { validate: odd }) } });
  const form = new Form({ title: "Outer", fields: { a: slider("A"), b: slider("Longer", { validate: odd }), inner } });
  const ui = drive(form, { position: "top-left", help: false });
  await ui.press("enter");
  expect(ui.text()).toBe(picture`
    ╭─ Outer ───────────────╮
    │   A      ░░░░ 0       │
    │ › Longer ░░░░ 0       │
    │          Must be odd  │
    │   Inner               │
    │     C ░░░░ 0          │
    │       Must be odd     │
    ╰───────────────────────╯
  `);
  await ui.press("up", "enter", "up", "enter");
  expect(await ui.result).toEqual({ a: 0, b: 1, inner: { c: 1 } });
});

test("a check across fields goes on the form, and runs only once they are valid", async () => {
  const seen = [];
  const validate = async ({ low, high }) => {
    seen.push([low, high]);
    return low < high ? undefined : "Low must be below high";
  };
  const ui = drive(
    new Form({ fields: { low: slider("Low", { validate: (value) => value > 0 }), high: slider("High") }, validate }),
  );
  await ui.press("enter", "up", "enter");
  expect(ui.text()).toContain("Low must be below high");
  await ui.press("tab", "5", "enter");
  expect([await ui.result, seen]).toEqual([
    { low: 1, high: 5 },
    [
      [1, 0],
      [1, 5],
    ],
  ]);
});

test("Standard Schemas work on a field, and on a form, whose issues find their fields", async () => {
  const deep = slider("Deep");
  const fields = {
    a: slider("A", { validate: z.number().min(1, "At least one") }),
    group: new Form({ fields: { deep } }),
  };
  const validate = z.object({
    group: z.object({ deep: z.number().refine(async (value) => value === 3, "Only three") }),
  });
  const ui = drive(new Form({ fields, validate }));
  await ui.press("enter");
  expect(ui.text()).toContain("At least one");
  await ui.press("up", "enter");
  expect([deep.error, deep.focused]).toEqual(["Only three", true]);
  await ui.press("3", "enter");
  expect(await ui.result).toEqual({ a: 1, group: { deep: 3 } });
});

test("hidden and disabled fields keep their values, and are not checked", async () => {
  const never = { value: 2, validate: () => "Wrong" };
  const ui = drive(
    new Form({ fields: { a: slider("A", { ...never, hidden: true }), b: slider("B", { ...never, disabled: true }) } }),
  );
  await ui.press("enter");
  expect(await ui.result).toEqual({ a: 2, b: 2 });
});

test("its value can be given in part, and a change reaches every form round the field", async () => {
  const changes = [];
  const onChange = (value) => changes.push(value);
  const inner = new Form({ fields: { b: slider("B") }, onChange });
  const form = new Form({ fields: { a: slider("A"), inner }, value: { a: 4 }, onChange });
  await drive(form).press("tab", "up");
  expect(changes).toEqual([{ b: 1 }, { a: 4, inner: { b: 1 } }]);
  expect(() => Object.assign(form, { value: { c: 1 } })).toThrow('The form has no field "c"');
  expect(() => new Form({ fields: { a: 1 } })).toThrow("fields.a must be a field");
});

test("a field of one's own gets a label, an error and onChange for nothing", async () => {
  class Stars extends Field {
    draw(canvas) {
      canvas.text(0, 0, "*".repeat(this.value));
    }
    handle({ key }) {
      if (key === "+") this.value++;
      return key === "+";
    }
  }
  const changes = [];
  const stars = new Stars({
    label: "Rating",
    value: 1,
    onChange: (value) => changes.push(value),
    validate: (value) => value > 2 || "More",
  });
  const ui = drive(new Form({ fields: { stars } }));
  await ui.press("+", "enter");
  expect(ui.text()).toMatch(/› Rating \*\* .*\n.* More /);
  await ui.press("+", "enter");
  expect([await ui.result, changes]).toEqual([{ stars: 3 }, [2, 3]]);
});

test("a multi-select without options does not hold up its form", async () => {
  const form = new Form({ fields: { tags: new MultiSelect({ options: [] }) } });
  expect(await ask(form, { keys: ["enter"] })).toEqual({ tags: [] });
});

test("plain mode names a form's unlabelled fields by their keys", async () => {
  const { text } = await converse(new Form({ fields: { dither: new Checkbox() } }), "y");
  expect(text).toMatch(/^dither\n\(y\/n\)/);
});
