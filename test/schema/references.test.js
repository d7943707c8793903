import { describe, expect, test } from "vitest";
import { integer, object, show, text, when } from "./support.js";

const nothing = { type: "null" };
const dynamic = (schema, name = "cargo") => ({ $dynamicAnchor: name, ...schema });
const fixed = (schema) => ({ $anchor: "cargo", ...schema });
const listOf = (items, cargo) => ({ type: "array", items, $defs: { cargo } });
/** A list that an outer schema may say more about. */
const truck = (cargo, $dynamicRef = "#cargo") => ({ $id: "truck", ...listOf({ $dynamicRef }, cargo) });
const around = (cargo, inner) => ({ $ref: "truck", $defs: { cargo, inner } });
const truckOf = ($id, cargo) => ({ $id, $ref: "truck", $defs: { cargo: dynamic(cargo) } });
const tree = (anchor) => ({
  ...dynamic(object({ size: integer }), "node"),
  $ref: "base",
  $defs: {
    base: { $id: "base", [anchor]: "node", ...object({ left: { $ref: "branch" } }) },
    branch: { $id: "branch", ...object({ right: { $dynamicRef: "base#node" } }) },
  },
});
const leaf = (size) => ({ left: { right: { size } } });

async function accepts(schema, value) {
  const ui = show({ $id: "https://example.com/root", ...schema }, { value });
  const answer = await ui.accept();
  ui.screen.close();
  if (answer !== undefined) expect(answer).toEqual(value);
  return answer !== undefined;
}

describe("$dynamicRef", () => {
  // biome-ignore format: a table
  test.each([
    ["finds a dynamic anchor beside it", listOf({ $dynamicRef: "#cargo" }, dynamic(integer)), [1], ["a"]],
    ["finds a plain anchor", listOf({ $dynamicRef: "#cargo" }, fixed(integer)), [1], ["a"]],
    ["leaves its anchor to $ref too", listOf({ $ref: "#cargo" }, dynamic(integer)), [1], ["a"]],
    ["takes a pointer", { $dynamicRef: "#/$defs/a", $defs: { a: integer } }, 1, "a"],
    ["may point to true or false", object({ a: { $dynamicRef: "#/$defs/yes" }, b: { $dynamicRef: "#/$defs/no" } }, { $defs: { yes: true, no: false } }), { a: 1 }, { b: 1 }],
    ["prefers the outermost anchor", around(dynamic(integer), truck(dynamic(text))), [1], ["a"]],
    ["is static with a pointer", around(dynamic(integer), truck(dynamic(text), "#/$defs/cargo")), ["a"], [1]],
    ["ignores an outer plain anchor", around(fixed(integer), truck(dynamic(text))), ["a"], [1]],
    ["is static if it lands on a plain anchor", around(dynamic(integer), truck(fixed(text))), ["a"], [1]],
    ["is static if that has another dynamic name", around(dynamic(integer), truck(fixed(dynamic(text, "other")))), ["a"], [1]],
    ["looks past scopes without the anchor", { $ref: "via", $defs: { a: dynamic(integer), b: { $id: "via", $ref: "truck" }, c: truck(dynamic({})) } }, [1], ["a"]],
    ["extends a recursive schema", tree("$dynamicAnchor"), leaf(1), leaf("a")],
    ["follows the path that was taken", {
      ...when({ maxItems: 1 }, { $ref: "short" }), else: { $ref: "long" },
      $defs: { a: truckOf("short", integer), b: truckOf("long", text), c: truck(dynamic({})) },
    }, ["a", "b"], ["a"]],
    ["forgets a scope that was left", {
      ...when({ $id: "left", $defs: { a: dynamic(integer) } }, truckOf("entered", nothing)),
      $defs: { a: truck(dynamic(text)) },
    }, [null], [1]],
    ["skips a scope that a pointer only passes through", {
      $ref: "depot#/$defs/inner",
      $defs: { depot: { $id: "depot", $defs: { cargo: dynamic(integer), inner: truck(dynamic(text)) } } },
    }, ["a"], [1]],
    ["enters a scope below its root", {
      $ref: "depot#/$defs/door",
      $defs: { depot: { $id: "depot", $defs: { cargo: dynamic(integer), door: { $ref: "truck" } } }, a: truck(dynamic(text)) },
    }, [1], ["a"]],
    ["carries unevaluatedProperties down a tree", {
      ...dynamic({ $ref: "loose", unevaluatedProperties: false }),
      $defs: { a: dynamic({ $id: "loose", ...object({ size: integer, parts: { type: "array", items: { $dynamicRef: "#cargo" } } }) }) },
    }, { parts: [{ size: 1 }] }, { parts: [{ sise: 1 }] }],
  ])("%s", async (_, schema, valid, invalid) => {
    expect([await accepts(schema, valid), await accepts(schema, invalid)]).toEqual([true, false]);
  });

  test("does not extend a recursive schema that has a plain anchor", async () => {
    expect(await accepts(tree("$anchor"), leaf("a"))).toBe(true);
  });
});

describe("a schema in another file refuses nothing, and is said to be unchecked", () => {
  const other = { $ref: "other.json" };

  test.each([
    ["by $dynamicRef", { $dynamicRef: "other.json#cargo" }, 1],
    ["beside unevaluatedProperties", { ...other, unevaluatedProperties: false }, { a: 1 }],
    ["beside unevaluatedItems", { ...other, unevaluatedItems: false }, [1]],
    ["in allOf, beside properties", { allOf: [other, object({ a: integer })] }, { a: 1 }],
    ["for a group", object({ group: object({ a: integer }, other) }), { group: { a: 1 } }],
    ["for a list's items", object({ list: { type: "array", items: other } }), { list: [1] }],
    ["for a map's values", { type: "object", additionalProperties: other }, {}],
    ["in oneOf", { oneOf: [other, text] }, "a"],
    ["in not", { not: { allOf: [other] } }, 1],
    ["in if", when(other, text), 1],
  ])("%s", async (_, schema, value) => {
    const ui = show(schema, { value });
    expect(ui.text()).toContain("Not checked: its schema is in other.json");
    expect(await ui.accept()).toEqual(value);
  });

  test("what is beside it is still checked", async () => {
    expect(await accepts(object({ a: integer }, other), { a: "a" })).toBe(false);
  });
});
