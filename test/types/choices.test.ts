import { ask, Checkbox, type Choice, type Field, Form, List, MultiSelect, RadioGroup, Select } from "detent";
import { expectTypeOf, test } from "vitest";

test("a value's type is inferred from the options", () => {
  expectTypeOf(new RadioGroup({ options: ["opus", "aac"] })).toExtend<Field<"opus" | "aac">>();
  expectTypeOf(new List({ options: ["a", { value: "b", label: "B" }] }).value).toEqualTypeOf<"a" | "b">();
  expectTypeOf(new Select({ options: [{ value: 1 }, { value: 2, disabled: true }] }).value).toEqualTypeOf<1 | 2>();
  expectTypeOf(new Select({ options: ["a", { value: null }] }).value).toEqualTypeOf<"a" | null>();
  expectTypeOf(new Select<"auto" | 720>({ options: ["auto", 720] }).value).toEqualTypeOf<"auto" | 720>();
  expectTypeOf(new MultiSelect({ options: ["a", "b"], value: ["a"] }).value).toEqualTypeOf<("a" | "b")[]>();
  expectTypeOf(new List({ options: "a b".split(" ") }).value).toEqualTypeOf<string>();
  expectTypeOf(new List({ options: [new Date()].map((value) => ({ value })) }).value).toEqualTypeOf<Date>();
  expectTypeOf(<T>(options: Choice<T>[]): T => new List({ options }).value).toBeFunction();
});

test("callbacks get that type, and nothing widens it", () => {
  new List({
    options: ["a", "b"],
    onChange: (value) => expectTypeOf(value).toEqualTypeOf<"a" | "b">(),
    onActivate: (value) => expectTypeOf(value).toEqualTypeOf<"a" | "b">(),
  });
  new MultiSelect({ options: ["a", "b"], onChange: (value) => expectTypeOf(value).toEqualTypeOf<("a" | "b")[]>() });
  // @ts-expect-error: not an option
  expectTypeOf(() => new RadioGroup({ options: ["a", "b"], value: "c" })).toBeFunction();
  // @ts-expect-error: not an option
  expectTypeOf(() => new MultiSelect({ options: ["a", "b"], value: ["c"] })).toBeFunction();
  // @ts-expect-error: an object needs a value
  expectTypeOf(() => new List({ options: [{ label: "a" }] })).toBeFunction();
});

test("ask and Form keep it", () => {
  const one = () => ask(new Select({ options: ["a", "b"] }));
  expectTypeOf(one).returns.resolves.toEqualTypeOf<"a" | "b" | undefined>();
  const several = () => ask(new MultiSelect({ options: ["a", "b"] }));
  expectTypeOf(several).returns.resolves.toEqualTypeOf<("a" | "b")[] | undefined>();
  const form = new Form({
    fields: {
      codec: new RadioGroup({ options: ["opus", "aac"], value: "aac" }),
      rate: new Select({ options: [44100, 48000] }),
      file: new List({ options: [{ value: "a" }, "b"] }),
      effects: new MultiSelect({ options: ["delay", "reverb"] }),
      dither: new Checkbox(),
    },
  });
  expectTypeOf(form.value).toEqualTypeOf<{
    codec: "opus" | "aac";
    rate: 44100 | 48000;
    file: "a" | "b";
    effects: ("delay" | "reverb")[];
    dither: boolean;
  }>();
});

test("with a search, the type is inferred from its results", () => {
  const names = async (query: string, _signal?: AbortSignal): Promise<string[]> => [query];
  const users = async (label: string) => [{ value: { id: 1 }, label }];
  expectTypeOf(new List({ search: (query, { signal }) => names(query, signal) }).value).toEqualTypeOf<string>();
  expectTypeOf(new Select({ search: users }).value).toEqualTypeOf<{ id: number }>();
  expectTypeOf(new MultiSelect({ search: async (query) => [query.length] }).value).toEqualTypeOf<number[]>();
  new List({
    search: (query) => names(query),
    match: "fuzzy",
    onChange: (value) => expectTypeOf(value).toEqualTypeOf<string>(),
  });
  // @ts-expect-error: it needs options or a search
  expectTypeOf(() => new List({ title: "Empty" })).toBeFunction();
  // @ts-expect-error: not both
  expectTypeOf(() => new List({ options: ["a"], search: () => ["a"] })).toBeFunction();
});
