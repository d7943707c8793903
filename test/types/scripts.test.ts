import { interview, List, Slider, task } from "detent";
import { drive } from "detent/testing";
import { expectTypeOf, test } from "vitest";

test("an interview, a task and a driven program keep their types", async () => {
  const answers = await interview(
    async (ask) => ({
      kind: await ask("kind", new List({ options: ["react", "vue"] })),
      workers: await ask("workers", new Slider()),
      git: await ask.confirm("git", "Use git?"),
      token: await ask.once("token", async () => "abc" as string),
    }),
    { keys: "enter enter enter" },
  );
  expectTypeOf(answers).toEqualTypeOf<
    { kind: "react" | "vue"; workers: number; git: boolean; token: string } | undefined
  >();
  expectTypeOf(await drive(() => task("Count", async () => [1])).result).toEqualTypeOf<number[]>();
});

test("a helper that borrows the parameters of drive still takes a widget", () => {
  expectTypeOf<Slider>().toExtend<Parameters<typeof drive>[0]>();
});
