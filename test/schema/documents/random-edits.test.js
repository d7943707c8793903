import fc from "fast-check";
import jsYaml from "js-yaml";
import * as smolToml from "smol-toml";
import { describe, expect, test } from "vitest";
import { openDocument } from "../../../src/schema/documents/index.ts";
import { fuzz } from "../../support/fuzz.js";
import { fromPlain, plain } from "./support.js";

const JSON_TEXT = `// top
{
\t"name": "x", // beside
\t/* above */
\t"list": [1.0, 2e3, "three", [], {}],
\t"rows": [
\t\t// first
\t\t{ "a": 1, "b": [true] },
\t\t{
\t\t\t"a": 2 /* two */ , // 2
\t\t\t// "b": 3,
\t\t},
\t\tnull // last
\t],
\t"comma": [ 1
\t\t, 2 ],
\t"empty": { // nothing
\t}
}
`;

const YAML_TEXT = `# top
---
name: x   # beside
'quoted': "a b"
none:
tilde: ~ # null

# above
list:
- 1.0
# second
- 'two'
-
- - a
  - b
- k: 1 # one
  # between
  l:
    - m: |
        text
      n: []
-   wide: 1
    more: {}
flow: {a: 1, b: [x, "y"], c: , d}
long: [
  1, # one
  2
]
nested: &unused
    literal: |
      one

      two
    folded: >- # header
      three
      four

    plain: five
      six
    below:
      seven
      # inner
last: 0x1F
`;

const TOML_TEXT = `# top
name = "x"   # beside
site.host = 'h'
list = [ 1.0, "two", [3], { a = 1 } ]
site.tls.on = true
inline = { a.b = 1, c = 0xFF, a.d = [] }
long = [
  1, # one
  2,
]

# above
[server]
  text = """
one
two"""
  raw = '''a\\b'''

[deep.er.still]
x = 1_000

[[bin]]
name = "a"
[bin.extra]
k = 1

[empty]

# second
[[bin]]
name = "b"

[[bin.parts]]
n = 1

[server.limits]
max = 1
`;

const withoutComments = (text) =>
  text.replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*.*?\*\//g, "$1").replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, "$1");

/** Each with a reader that shares no code with the one under test. */
const FORMATS = {
  json: { sample: JSON_TEXT, read: (text) => JSON.parse(withoutComments(text)) },
  yaml: { sample: YAML_TEXT, read: (text) => jsYaml.load(text) },
  toml: { sample: TOML_TEXT, read: (text) => smolToml.parse(text.replaceAll("\r\n", "\n")) },
};

const PIECES = [
  ..."ab1 \n\t#:-'\"\\,[]{}&*!|>%@=.é😀\x00\x7f\x85\u2028",
  "no",
  "null",
  "1:30",
  "0x1",
  "2001-01-01",
  "'''",
  '"""',
];
const string = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(""));
const key = fc.oneof(fc.constantFrom("a", "new", "name"), string);

function editsFor(format) {
  const nulls = format === "toml" ? [] : [null];
  const scalar = fc.oneof(string, fc.integer(), fc.constantFrom(true, false, 0.5, 1e21, -1e-7, ...nulls));
  const around = (inner) =>
    fc.oneof(
      scalar,
      fc.array(inner, { maxLength: 3 }),
      fc.dictionary(key, inner, { maxKeys: 3, noNullPrototype: true }),
    );
  const kind = fc.constantFrom("set", "add", "remove", "move");
  return { scalar, edit: fc.record({ kind, where: fc.nat(), to: fc.nat(), key, value: around(around(scalar)) }) };
}

const isCollection = (value) => typeof value === "object" && value !== null;

/** Every value but the root, as its parent and its key there. */
function placesIn(parent, path = []) {
  return Object.entries(parent).flatMap(([step, item]) => [
    { parent, step, path: [...path, Array.isArray(parent) ? Number(step) : step] },
    ...(isCollection(item) ? placesIn(item, [...path, Array.isArray(parent) ? Number(step) : step]) : []),
  ]);
}

function apply(root, { kind, where, to, key, value }) {
  const places = placesIn(root);
  const { parent, step } = places[where % places.length];
  const item = structuredClone(value);
  if (kind === "set") parent[step] = item;
  else if (kind === "add") {
    const target = isCollection(parent[step]) ? parent[step] : parent;
    if (Array.isArray(target)) target.splice(to % (target.length + 1), 0, item);
    else target[key] = item;
  } else if (Array.isArray(parent)) {
    const taken = parent.splice(step, 1);
    if (kind === "move") parent.splice(to % (parent.length + 1), 0, ...taken);
  } else if (places.length > 10) delete parent[step];
}

const lineEnds = fc.constantFrom(
  (text) => text,
  (text) => text.replaceAll("\n", "\r\n"),
  (text) => text.trimEnd(),
);

describe.each(Object.entries(FORMATS))("%s", (format, { sample, read }) => {
  const { scalar, edit } = editsFor(format);
  const readPlain = (text) => JSON.parse(JSON.stringify(read(text)));

  test("after rounds of random edits, another parser reads exactly the wanted value", async () => {
    const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(lineEnds, rounds, async (save, rounds) => {
      let text = save(sample);
      for (const edits of rounds) {
        const document = await openDocument(text, format);
        const wanted = plain(document.value);
        for (const each of edits) apply(wanted, each);
        text = document.textFor(fromPlain(wanted));
        expect(readPlain(text), text).toEqual(wanted);
        expect(text).not.toMatch(save(sample).includes("\r") ? /(?<!\r)\n/ : /\r/);
      }
    });
    await fc.assert(property, fuzz(150));
  });

  test("a new value for a scalar leaves the lines around it, and every comment, as they were", async () => {
    const document = await openDocument(sample, format);
    const comments = sample.match(/(?:#|\/\/) .*|\/\*.*?\*\//g);
    const property = fc.property(fc.nat(), scalar, (where, value) => {
      const wanted = plain(document.value);
      const places = placesIn(wanted).filter(({ parent, step }) => !isCollection(parent[step]));
      const { parent, step, path } = places[where % places.length];
      const { line } = document.positionOf(path);
      const later = places.map((place) => document.positionOf(place.path).line).filter((other) => other > line);
      parent[step] = value;
      const text = document.textFor(fromPlain(wanted));
      const lines = sample.split(/(?<=\n)/);
      expect(readPlain(text)).toEqual(wanted);
      expect(text.startsWith(lines.slice(0, line - 1).join("")), text).toBe(true);
      expect(text.endsWith(lines.slice(Math.min(...later) - 1).join("")), text).toBe(true);
      for (const comment of comments) expect(text).toContain(comment);
    });
    fc.assert(property, fuzz(150));
  });
});
