import { Validator } from "@cfworker/json-schema";
import { schemaForm } from "detent/schema";
import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../cli/form-support.js";
import { show } from "../schema/support.js";
import { fuzz } from "../support/fuzz.js";

const name = fc.constantFrom("a", "b", "1", "a/b", "名", "");
const number = fc.constantFrom(-1e20, -3, 0, 0.25, 1, 2.5, 10, 1e20);
const scalar = fc.oneof(number, fc.constantFrom(null, true, false, "", "a", "x\ny"));
const some = (keywords, requiredKeys = []) => fc.record(keywords, { requiredKeys });

const tagged = (tag, inner) =>
  inner.map((x) => ({ type: "object", properties: { a: { const: tag }, [`${tag}1`]: x }, required: ["a"] }));

const { schema, root, value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, scalar, fc.array(tie("value"), { maxLength: 2 }), fc.dictionary(name, tie("value"))),
  root: some(
    {
      type: fc.constantFrom("object", ["object", "null"]),
      properties: fc.dictionary(name, fc.oneof(tie("schema"), tie("schema"), fc.constant({ $ref: "#" }))),
      required: fc.uniqueArray(name, { maxLength: 2 }),
      additionalProperties: fc.boolean(),
    },
    ["properties"],
  ),
  schema: fc.oneof(
    { maxDepth: 3 },
    some({ type: fc.constantFrom("boolean", "string", ["string", "null"]), minLength: fc.nat(1), default: scalar }),
    some(
      {
        type: fc.constantFrom("number", "integer", ["integer", "null"]),
        minimum: number,
        exclusiveMaximum: number,
        multipleOf: fc.constantFrom(0.1, 0.3, 2),
      },
      ["type"],
    ),
    fc.record({ enum: fc.array(scalar, { minLength: 1, maxLength: 6 }) }),
    fc.record({ type: fc.constant("array"), items: tie("schema") }),
    fc.dictionary(fc.constantFrom("anyOf", "oneOf", "allOf"), fc.array(tie("schema"), { minLength: 1, maxLength: 2 })),
    fc.boolean(),
    fc.record({ type: fc.constant("object"), additionalProperties: tie("schema") }),
    fc.record({ oneOf: fc.tuple(tagged("a", tie("schema")), tagged("b", tie("schema"))) }),
    tie("root"),
  ),
}));

const KEYS =
  "tab tab space right up end 1 a backspace ctrl+x ctrl+n ctrl+o enter escape f2 f3 f4 [ alt+a alt+up down".split(" ");
const keys = fc.array(fc.constantFrom(...KEYS), { maxLength: 20, size: "max" });
const size = fc.record({ columns: fc.integer({ min: 1, max: 90 }), rows: fc.integer({ min: 1, max: 30 }) });
const copy = (json) => JSON.parse(JSON.stringify(json));

test("whatever is pressed, accepted answers pass the schema as it was written", async () => {
  const property = fc.asyncProperty(
    root,
    fc.option(fc.dictionary(name, value)),
    keys,
    size,
    async (written, given, pressed, screen) => {
      const ui = show(written, { value: given ?? undefined }, screen);
      await ui.press(...pressed, "ctrl+s");
      ui.screen.close();
      const answers = await ui.result;
      if (answers === undefined) return;
      expect(new Validator(copy(written), "2020-12").validate(answers).errors).toEqual([]);
    },
  );
  await fc.assert(property, fuzz(150));
});

test("untouched, a form keeps every value that it was given", () => {
  const property = fc.property(schema, value, (x, given) => {
    expect(schemaForm({ properties: { x } }, { value: { x: given } }).value).toMatchObject(copy({ x: given }));
  });
  fc.assert(property, fuzz(200));
});

test("any JSON is printed as JSON.stringify would", async () => {
  const property = fc.asyncProperty(fc.json(), fc.constantFrom(0, 2), async (text, indent) => {
    expect((await load({}, text)).json(indent)).toBe(JSON.stringify(JSON.parse(text), null, indent));
  });
  await fc.assert(property, fuzz(50));
});
