import { ask, confirm, Dialog, Form, Label, Screen, Slider } from "detent";
import { drive } from "detent/testing";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("a dialog's result is exactly its buttons' ids", () => {
  const dialog = new Dialog({
    body: new Label("Save?"),
    buttons: [{ id: "save", label: "Save", default: true }, { id: "discard" }],
    onClose: (id) => expectTypeOf(id).toEqualTypeOf<"save" | "discard" | undefined>(),
  });
  expectTypeOf(() => new Screen().run(dialog)).returns.resolves.toEqualTypeOf<"save" | "discard" | undefined>();
  expectTypeOf(() => drive(dialog).result).returns.resolves.toEqualTypeOf<"save" | "discard" | undefined>();
  // @ts-expect-error: there is no such button
  dialog.close("other");
});

test("a form's result is inferred from its fields, through groups", () => {
  const form = new Form({
    fields: { gain: new Slider({ validate: z.number() }), band: new Form({ fields: { low: new Slider() } }) },
    validate: (value) => void expectTypeOf(value).toEqualTypeOf<{ gain: number; band: { low: number } }>(),
  });
  expectTypeOf(() => ask(form)).returns.resolves.toEqualTypeOf<{ gain: number; band: { low: number } } | undefined>();
  expectTypeOf(form.fields.gain).toEqualTypeOf<Slider>();
  expectTypeOf(confirm).returns.resolves.toEqualTypeOf<boolean | undefined>();
});

test("Node's own streams fit a screen", () => {
  expectTypeOf(
    () => new Screen({ input: process.stdin, output: process.stdout, env: process.env }),
  ).returns.toEqualTypeOf<Screen>();
});
