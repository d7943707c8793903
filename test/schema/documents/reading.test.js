import { expect, test } from "vitest";
import { formatOf, openDocument } from "../../../src/schema/documents/index.ts";
import { stringify } from "../../../src/schema/json-schema/json.ts";

test.each([
  ["a.YML", "{}", "yaml"],
  ["a.jsonc", "a: 1", "json"],
  ["a.toml.example", "", "toml"],
  [".prettierrc", '// c: d\n{ "a": 1 }', "json"],
  [".prettierrc", "# c\nsemi: false", "yaml"],
  ["Pipfile", "[[source]]\n", "toml"],
  ["-", 'a.b = "c: d"', "toml"],
  ["-", '["a: b"]', "json"],
  ["-", '"a: b"', "json"],
  ["-", '"a": b', "yaml"],
  ["-", "[true]", "json"],
  ["new", "", "json"],
])("%s with %j is %s", (name, text, format) => {
  expect(formatOf(name, text)).toBe(format);
});

test.each([
  [
    "yaml",
    "2: 1.50\n1: [+1, .5, -.5, 0o17, no, ~, 2030-01-01]\n__proto__: -.inf",
    '{"2":1.50,"1":[1,0.5,-0.5,15,"no",null,"2030-01-01"],"__proto__":-1e999}',
  ],
  ["yaml", "%YAML 1.1\n---\n[no, 010, 1:30, 2030-01-01]", '[false,8,90,"2030-01-01"]'],
  ["yaml", "- &a {k: 1, l: 1}\n- {<<: [*a], l: 2}\n---\n", '[{"k":1,"l":1},{"l":2,"k":1}]'],
  ["yaml", "%YAML 1.1\n---\n- &a {k: 1}\n- {<<: *a}\n", '[{"k":1},{"k":1}]'],
  [
    "toml",
    "2 = +1_0.50\n1 = 07:32:00\n[[__proto__]]\na.b = 0b11",
    '{"2":10.50,"1":"07:32:00","__proto__":[{"a":{"b":3}}]}',
  ],
])("%s %j keeps its order and its digits", async (format, text, json) => {
  expect(stringify((await openDocument(text, format)).value)).toBe(json);
});

test.each([
  ["json", '{ "$schema": "./s.json" }'],
  ["yaml", "# yaml-language-server: $schema=./s.json\r\na: 1"],
  ["yaml", "$schema: ./s.json"],
  ["toml", "#:schema ./s.json\r\n"],
])("%s %j names its schema", async (format, text) => {
  expect((await openDocument(text, format)).schemaPath).toBe("./s.json");
});

test("what cannot be edited safely is listed with the reason", async () => {
  const document = await openDocument(
    "a: &x {k: 1}\nb: {<<: *x, l: 2}\nc: [!Ref r, *x]\nd: 1\nd: 2\ne: &unused 1\n",
    "yaml",
  );
  expect(document.readOnly).toEqual([
    { path: ["a"], reason: "the alias *x would change with it" },
    { path: ["b", "k"], reason: "it comes from a merge key (<<)" },
    { path: ["c", 0], reason: "it has the tag !Ref" },
    { path: ["c", 1], reason: "it is an alias of &x" },
    { path: ["d"], reason: "its key is in the file twice" },
  ]);
  expect(document.readOnlyReason(["a", "k"])).toContain("*x");
  expect(document.readOnlyReason(["b", "l"])).toBeUndefined();
});

test.each([
  ["json", '{\n "a": 1\n "b": 2}', "expected a comma", 3, 2],
  ["yaml", "a: 1\n\tb: 2", "tab", 2, 1],
  ["yaml", "a: 1\n---\nb: 2", "a second YAML document", 2, 1],
  ["yaml", "a: *x", "has no anchor", 1, 4],
  ["yaml", "a: &x [*x]", "inside its own anchor", 1, 8],
  ["yaml", "a:\u00a01\nb: 2", "special space", 1, 1],
  ["toml", "a = 1\rb = 2", "not in CR alone", 1, 6],
  ["toml", "a = 1\na = 2", "multiple times", 2, 1],
])("%s %j is refused with the place", async (format, text, cause, line, column) => {
  await expect(openDocument(text, format)).rejects.toMatchObject({
    message: expect.stringContaining(cause),
    line,
    column,
  });
});

const doubling = Array.from({ length: 40 }, (_, at) => `- &a${at + 1} [*a${at}, *a${at}]`).join("\n");

test.each(
  [
    ["json", "nesting", "[".repeat(20_000), "256 levels"],
    ["yaml", "nesting", `${"- ".repeat(20_000)}x`, "256 levels"],
    ["toml", "nesting", `a = ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "256 levels"],
    ["toml", "dotted keys", `${"a.".repeat(300)}a = 1`, "256 levels"],
    ["yaml", "aliases", `- &a0 x\n${doubling}`, "the limit is 100000"],
    ["json", "size", " ".repeat(2 ** 24 + 1), "16 MB"],
  ].map(([format, what, text, cause]) => ({ format, what, text, cause })),
)("$format has a limit for $what", async ({ format, text, cause }) => {
  await expect(openDocument(text, format)).rejects.toThrow(cause);
});
