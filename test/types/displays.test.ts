import { ask, Calendar, Form, MenuBar, Slider, Wizard } from "detent";
import { expectTypeOf, test } from "vitest";

test("a wizard's result is inferred, with the pages that can be skipped optional", () => {
  const wizard = new Wizard({
    pages: { stay: new Form({ fields: { from: new Calendar(), nights: new Slider() } }), discount: new Slider() },
    when: { discount: ({ stay }) => expectTypeOf(stay).toEqualTypeOf<{ from: string; nights: number }>() },
    validate: (answers) => void expectTypeOf(answers.discount).toEqualTypeOf<number | undefined>(),
  });
  type Answers = { stay: { from: string; nights: number }; discount?: number };
  expectTypeOf(() => ask(wizard)).returns.resolves.toEqualTypeOf<Answers | undefined>();
  expectTypeOf(new Form({ fields: { wizard } }).value).toEqualTypeOf<{ wizard: Answers }>();
});

test("without conditions, every answer is there", () => {
  const asked = () => ask(new Wizard({ pages: { day: new Calendar() } }));
  expectTypeOf(asked).returns.resolves.toEqualTypeOf<{ day: string } | undefined>();
  // @ts-expect-error: there is no such page
  void (() => new Wizard({ pages: { day: new Calendar() }, when: { night: () => true } }));
});

test("onActivate gets the values of the menus", () => {
  new MenuBar({
    menus: [
      { label: "File", options: [{ value: "open" }, { separator: true }, { label: "Quit", onPress() {} }] },
      { label: "Edit", options: ["cut", { value: "copy" }] },
    ],
    onActivate: (value) => expectTypeOf(value).toEqualTypeOf<"open" | "cut" | "copy">(),
  });
});
