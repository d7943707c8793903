import { describe, expect, test } from "vitest";
import { openDocument } from "../../../src/schema/documents/index.ts";
import { Numeral } from "../../../src/schema/json-schema/json.ts";
import { edited } from "./support.js";

const set = (key, item) => (value) => Object.assign(value, { [key]: item });
const remove = (key) => (value) => delete value[key];
const push = (item) => (value) => value.a.push(item);
const reverse = (value) => value.a.reverse();
const shift = (value) => value.a.shift();

const CASES = {
  json: [
    ["escapes stay", '{"a": "\\u00e9\\/"}', set("a", "é/è"), '{"a": "\\u00e9\\/\\u00e8"}'],
    ["groups stay apart", '{\n "a": 1,\n\n "b": 2,\n "c": 3\n}', remove("b"), '{\n "a": 1,\n\n "c": 3\n}'],
    ["numbers keep their spelling", '{"a":1.0,"b":1E3,"c":1}', set("c", 2), '{"a":1.0,"b":1E3,"c":2}'],
    [
      "a key is added after a comment",
      '{\n\t"a": 1 // one\n}',
      set("b", [1]),
      '{\n\t"a": 1, // one\n\t"b": [\n\t\t1\n\t]\n}',
    ],
    ["a trailing comma is kept up", '{\r\n "a": 1,\r\n}\r\n', set("b", 2), '{\r\n "a": 1,\r\n "b": 2,\r\n}\r\n'],
    ["a tight file stays tight", '{"a":1}', set("b", [1, 2]), '{"a":1,"b":[1,2]}'],
    [
      "comments above a removed key stay",
      '{\n "a": 1,\n // "x": 0,\n "b": 2\n}',
      remove("b"),
      '{\n "a": 1\n // "x": 0,\n}',
    ],
    ["the first key is removed", '{ "a": 1, "b": 2 }', remove("a"), '{ "b": 2 }'],
    [
      "items move with their comments",
      '{"a": [\n // one\n 1.0,\n 2 // two\n]}',
      reverse,
      '{"a": [\n 2, // two\n // one\n 1.0\n]}',
    ],
    [
      "a renamed key keeps what it holds",
      '{"a": [1 /* c */], "z": 0}',
      (value) => {
        value.b = value.a;
        delete value.a;
      },
      '{"b": [1 /* c */], "z": 0}',
    ],
    ["a file of comments gains a value", "// note\n", set("a", 1), '// note\n{\n  "a": 1\n}\n'],
  ],
  yaml: [
    [
      "a folded block keeps its width",
      "a: >\n  one two\n  six ten\n",
      set("a", "one two six won a\n"),
      "a: >\n  one two\n  six won\n  a\n",
    ],
    ["a plain URL in flow style stays plain", "a: [http://x]", set("a", ["http://y"]), "a: [http://y]"],
    ["quotes, anchors and comments stay", "a: &x 'b'  # c\n", set("a", "it's"), "a: &x 'it''s'  # c\n"],
    ["an empty value is filled", "a:  # c\nb:", (value) => Object.assign(value, { a: 1, b: 2 }), "a: 1  # c\nb: 2"],
    ["a mode stays octal", "a: 0644\n", set("a", 755), "a: 0755\n"],
    ["a number stays hexadecimal", "a: 0xFF\n", set("a", 171), "a: 0xAB\n"],
    ["a date stays a date", "a: 2030-01-01\n", set("a", "2031-02-03"), "a: 2031-02-03\n"],
    [
      "a literal block keeps its indent",
      "a: | # c\n    x\n\nb: 1\n",
      set("a", "y\nz\n"),
      "a: | # c\n    y\n    z\n\nb: 1\n",
    ],
    ["a folded block stays folded", "a: >-\n  x\n  y\n", set("a", "p\nq"), "a: >-\n  p\n\n  q\n"],
    ["several lines become a block", "a: x\r\n", set("a", "y\nz"), "a: |-\r\n  y\r\n  z\r\n"],
    ["but not before an indented comment", "a: x\n  # c\n", set("a", "y\nz"), 'a: "y\\nz"\n  # c\n'],
    [
      "new values follow the indentation",
      "a:\n- 1\nm:\n    k: 1\n",
      set("b", { c: [{ d: 1, e: 2 }] }),
      "a:\n- 1\nm:\n    k: 1\nb:\n    c:\n    - d: 1\n      e: 2\n",
    ],
    ["flow style stays", "a: [ 'x' ]\n", push("y"), "a: [ 'x', 'y' ]\n"],
    [
      "items move with their comments",
      "a:\n  # one\n  - 1\n\n  - k: 2 # two\n",
      reverse,
      "a:\n  - k: 2 # two\n\n  # one\n  - 1\n",
    ],
    [
      "an item that is moved and changed keeps its text",
      "a:\n- k: 'x' # c\n  n: 1\n- 2\n",
      (value) => {
        value.a.reverse()[1].n = 3;
      },
      "a:\n- 2\n- k: 'x' # c\n  n: 3\n",
    ],
    ["the key beside a dash is removed", "a:\n- k: 1\n  l: 2\n", (value) => delete value.a[0].k, "a:\n- l: 2\n"],
    ["a list is emptied", "a: # c\n  - 1\nb: 2\n", shift, "a: [] # c\nb: 2\n"],
    ["a wide dash keeps its column", "a:\n-   x\n", set("a", [{ k: 1, l: 2 }]), "a:\n-   k: 1\n    l: 2\n"],
    [
      "a key is added beside a merge key",
      "x: &x {k: 1}\na:\n  <<: *x\n",
      (value) => set("l", 2)(value.a),
      "x: &x {k: 1}\na:\n  <<: *x\n  l: 2\n",
    ],
    ["a file of comments gains a value", "# note\n---\n", set("a", 1), "# note\n---\na: 1\n"],
    ["lines may end in CR", "a: 1\rb: 2\r", set("c", 3), "a: 1\rb: 2\rc: 3\r"],
  ],
  toml: [
    ["an empty array of lines gains one", "a = [\n]\n", push(1), "a = [\n  1\n]\n"],
    ["quotes and comments stay", "a = 'x'  # c\nb = 1_000\n", set("a", "C:\\y"), "a = 'C:\\y'  # c\nb = 1_000\n"],
    ["a float stays a float", "a = 0.5\n", set("a", 2), "a = 2.0\n"],
    ["a date stays a date", "a = 2030-01-01\n", set("a", "2031-02-03"), "a = 2031-02-03\n"],
    ["a list of dates gains one", "a = [2030-01-01]\n", push("2031-02-03"), "a = [2030-01-01, 2031-02-03]\n"],
    ["a string of lines stays one", 'a = """\nx\n"""\n', set("a", 'say "y"\nz\n'), 'a = """\nsay "y"\nz\n"""\n'],
    ["dotted keys gain one", "a.b = 1\nc = 2\n", (value) => set("d e", 3)(value.a), 'a.b = 1\na."d e" = 3\nc = 2\n'],
    [
      "so do those in an inline table",
      "t = { a.b = 1 }",
      (value) => set("c", 2)(value.t.a),
      "t = { a.b = 1, a.c = 2 }",
    ],
    ["a key goes before all headers", "# top\n\n# about t\n[t]\n", set("a", 1), "# top\na = 1\n\n# about t\n[t]\n"],
    ["a new table gets a header", "a = 1\n", set("t", { u: { k: 1 } }), "a = 1\n\n[t.u]\nk = 1\n"],
    ["a table is removed wherever it is", "[a]\nk = 1\n\n[b]\n\n[a.c]\nk = 2\n", remove("a"), "[b]\n"],
    ["an array of tables gains one", "[[a]]\nk = 1\n\n[b]\n", push({ k: 2 }), "[[a]]\nk = 1\n\n[[a]]\nk = 2\n\n[b]\n"],
    [
      "tables move with what is in them",
      "[[a]]\nk = 1\n[a.s]\n\n# two\n[[a]]\nk = 2\n",
      reverse,
      "# two\n[[a]]\nk = 2\n\n[[a]]\nk = 1\n[a.s]\n",
    ],
    ["the last of them is removed", "x = 1\n\n[[a]]\n", shift, "x = 1\na = []\n"],
    ["an empty file gains values", "", set("t", { k: 1 }), "[t]\nk = 1\n"],
  ],
};

describe.each(Object.entries(CASES))("%s", (format, cases) => {
  test.each(cases)("%s", async (_, text, change, expected) => {
    expect(await edited(format, text, () => {})).toBe(text);
    expect(await edited(format, text, change)).toBe(expected);
  });
});

test.each([
  "no",
  "On",
  "y",
  "null",
  "~",
  "",
  "1:30",
  "010",
  "1_000",
  "1e3",
  ".inf",
  "2030-01-01",
  "a: b",
  "a #b",
  "- a",
])("YAML quotes %j, which some reader would take for something else", async (word) => {
  expect(await edited("yaml", "a: x\n", set("a", word))).toBe(`a: "${word}"\n`);
});

test.each([
  ["json", '{"a": 9007199254740993}'],
  ["yaml", "a: 9007199254740993"],
  ["toml", "a = 9007199254740993"],
])("%s tells long numbers apart that JavaScript rounds to one", async (format, text) => {
  const document = await openDocument(text, format);
  expect(document.value.get("a")).toEqual(new Numeral("9007199254740993"));
  expect(document.textFor(new Map([["a", new Numeral("9007199254740992")]]))).toBe(text.replace("993", "992"));
});

test.each([
  ["toml", "a = 1", set("b", [null]), "TOML has no null", ["b", 0]],
  ["toml", "a = 1", set("a", 1e19), "64 bits", ["a"]],
  ["toml", "a = 2030-01-01", set("a", "2030-02-30"), "expected a date or a time", ["a"]],
  ["json", "{}", set("a", Number.NaN), "NaN cannot be written", ["a"]],
  ["json", '{"a": 1, "a": 2}', remove("a"), "read-only: its key is in the file twice", ["a"]],
  ["yaml", "a: &x [1]\nb: *x", push(2), "read-only: the alias *x would change with it", ["a"]],
  ["yaml", "a: &x 1\nb: *x", set("b", 2), "read-only: it is an alias of &x", ["b"]],
  ["yaml", "<<: {a: 1}", set("a", 2), "read-only: it comes from a merge key", ["a"]],
  ["yaml", "a:\n- &x 1\n- 2\nb: *x", shift, "without changing other values", undefined],
])("%s %j refuses what it cannot hold", async (format, text, change, cause, path) => {
  await expect(edited(format, text, change)).rejects.toMatchObject({ message: expect.stringContaining(cause), path });
});
