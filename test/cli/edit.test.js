import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { drive } from "detent/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { loadEditor } from "../../src/cli/form/index.ts";
import { allRequired, integer, object, text } from "../schema/support.js";
import { headless } from "./support.js";

/** An editor on a screen. `accept` presses Ctrl-S, and gives the file's new text, or `undefined` if it is refused. */
async function open(name, content, schema) {
  const folder = mkdtempSync(join(tmpdir(), "detent-edit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, schemaPath] = [join(folder, name), schema && join(folder, "schema.json")];
  writeFileSync(path, content);
  if (schema) writeFileSync(schemaPath, JSON.stringify(schema));
  const { field, file } = await loadEditor({ path, schemaPath, title: name });
  const ui = drive(field, { rows: 40 });
  const accept = async () => {
    await ui.press("ctrl+s");
    return ui.screen.current ? undefined : file.bytesFor(await ui.result).toString();
  };
  return Object.assign(ui, { accept });
}

const flags = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`p${at}`, { type: "boolean", default: true }]));
const large = object({
  ...flags,
  build: object({ ...flags, target: { ...text, description: "Which language version to emit" }, out: text }),
  log: object({ level: { enum: ["info", "warn"] } }),
  env: { type: "object", additionalProperties: text },
});

describe("without a schema, fields follow the values", () => {
  test.each([
    ["a.json", '{ /* c */ "on": true, "n": 1.0, "s": "8" }', '{ /* c */ "on": false, "n": 1.0, "s": "80" }'],
    ["a.yaml", "on: true # c\nn: 0x10\ns: '8'\n", "on: false # c\nn: 0x10\ns: '80'\n"],
    ["a.toml", "on = true # c\n[t]\nn = 1_000\ns = '8'\n", "on = false # c\n[t]\nn = 1_000\ns = '80'\n"],
  ])("%s", async (name, before, after) => {
    const ui = await open(name, before);
    await ui.press("space", "tab", "tab", "0");
    expect(await ui.accept()).toBe(after);
  });

  test("a list's items move with their comments, and a new one is like the others", async () => {
    const ui = await open("a.yaml", "l:\n  - a # first\n  - b\n");
    await ui.press("space", "alt+down", "alt+a", "1", "enter");
    expect(await ui.accept()).toMatch(/^l:\n {2}- b\n {2}- a # first\n {2}- ["']1["']\n$/);
  });

  test("a setting is added by name, and removed with Ctrl-X", async () => {
    const ui = await open("a.yaml", "old: 1\ng:\n  a: 1\n");
    await ui.press("ctrl+x", "ctrl+f");
    await ui.type("g.port\n80");
    expect(await ui.accept()).toBe("g:\n  a: 1\n  port: 80\n");
  });

  test("an alias is read-only, and says why", async () => {
    const ui = await open("a.yaml", "a: &x 1\nb: *x\nc: 2\n");
    expect(ui.text()).toMatch(/Read-only: .*alias/);
    await ui.press("up");
    expect(await ui.accept()).toBe("a: &x 1\nb: *x\nc: 3\n");
  });
});

describe("a large schema", () => {
  const file = '{"build": {"out": "x"}, "p7": false}';

  test("shows only the file's settings, and adds none", async () => {
    const ui = await open("a.json", file, large);
    expect(ui.text()).toMatch(/build.*\n.*out.*\n.*p7.*\n.*Find or add/);
    expect(await ui.accept()).toBe(file);
  });

  test.each([
    ["language version\nes5", { build: { out: "x", target: "es5" } }],
    ["level\n", {}],
    ["build.p12\n ", { build: { out: "x", p12: false } }],
    ["out\ny", { build: { out: "xy" } }],
    ["env\n A\tb\n", { env: { A: "b" } }],
  ])("finds a setting: %j", async (typed, changes) => {
    const ui = await open("a.json", file, large);
    await ui.press("ctrl+f");
    await ui.type(typed);
    expect(JSON.parse(await ui.accept())).toEqual({ ...JSON.parse(file), ...changes });
  });
});

test("what a file lacks and must have is asked for, not made up", async () => {
  const ui = await open("a.json", "{}", allRequired({ on: { type: "boolean" }, n: { ...integer, default: 1 } }));
  expect(await ui.accept()).toBeUndefined();
  expect(ui.text()).toMatch(/on .*\n.*This is required.*\n.*default: 1/);
});

test("a required default is not written into an empty file unasked", async () => {
  const ui = await open("a.yaml", "# none\n", allRequired({ size: { ...integer, default: 1 } }));
  expect(await ui.accept()).toBeUndefined();
  await ui.type("2");
  expect(await ui.accept()).toBe("# none\nsize: 2\n");
});

test("a file may name a schema that allows no other keys", async () => {
  const file = '{"$schema": "schema.json", "a": 1}';
  const ui = await open("a.json", file, object({ a: integer }, { additionalProperties: false }));
  expect(await ui.accept()).toBe(file);
});

test("what the format cannot hold is refused at its field", async () => {
  const ui = await open("a.toml", "a = 1\n", object({ a: { type: ["integer", "null"] } }));
  await ui.press("ctrl+n");
  expect(await ui.accept()).toBeUndefined();
  expect(ui.text()).toMatch(/a .*\n.*TOML/);
});

describe("the command", () => {
  const schema = JSON.stringify(object({ n: { ...integer, maximum: 2 }, name: { ...text, default: "x" } }));
  const files = { "s.json": schema, "a.yaml": "# yaml-language-server: $schema=s.json\nn: 1\n" };
  const run = (script, more) => headless(script, { files, ...more });

  test.each([
    ["up enter", 0, "n: 2"],
    ["up escape", 1, "n: 1"],
    ["9 enter", 2, "n: 1"],
  ])("uses the schema that the file names: %s", async (keys, status, line) => {
    const { stdout } = await run(`detent edit a.yaml --keys "${keys}"; echo $?; tail -n +2 a.yaml`);
    expect(stdout).toBe(`${status}\n${line}\n`);
  });

  test("--stdout leaves the file alone", async () => {
    const { stdout } = await run('detent edit a.yaml --stdout --keys "up enter" | tail -1; tail -1 a.yaml');
    expect(stdout).toBe("n: 2\nn: 1\n");
  });

  test("creates a missing file, without defaults", async () => {
    const { stdout } = await run('detent edit new.toml --schema s.json --keys "2 enter"; cat new.toml');
    expect(stdout).toBe("n = 2\n");
  });

  test("fetches nothing, and says so", async () => {
    const result = await run("detent edit b.json --keys ctrl+s", {
      files: { "b.json": '{"$schema": "https://example.com/s"}' },
    });
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("is not fetched") });
  });

  test("asks in plain lines, and searches there too", async () => {
    const more = {
      files: { "s.json": JSON.stringify(large), "a.toml": "p1 = true\n" },
      input: "n\nlanguage\n1\nes5\n\n",
    };
    const { stdout } = await run("detent edit a.toml --schema s.json; cat a.toml", more);
    expect(stdout).toMatch(/^p1 = false\n.*target = "es5"/s);
  });

  test("form reads YAML, and --no-defaults adds nothing", async () => {
    const { stdout } = await run("detent form s.json --values a.yaml --no-defaults --keys enter");
    expect(JSON.parse(stdout)).toEqual({ n: 1 });
  });
});

describe("nothing but the edit changes", () => {
  const withMap = object({ m: { type: "object", additionalProperties: { type: ["integer", "object"] } } });

  test.each([
    ["a.json", '{"m": {\n  // above\n  "a": 1, // beside\n  "b": 2\n}}'],
    ["a.yaml", "m:\n  # above\n  a: 0x1 # beside\n  b: 2\n"],
    ["a.toml", "[m]\n# above\na = 0x1 # beside\nb = 2\n"],
    ["a.toml", "m = { a = 0x1, b = 2 }\n"],
    ["a.toml", "m.a.x = 1 # beside\nm.b = 2\nm.a.y = 1\n"],
    ["a.toml", "[m.a] # beside\nx = 1\n\n[m.b]\n\n[[m.a.y]]\n"],
  ])("a renamed key keeps its place and its comments (%#)", async (name, before) => {
    const ui = await open(name, before, withMap);
    await ui.press("space", "x", "enter", "space", "y", "enter");
    expect(await ui.accept()).toBe(before.replace(/\ba\b/g, "axy"));
  });

  test.each([
    ["that is edited", "l:\n  - a # one\n  - b # two\n", ["ctrl+x", "x"], "l:\n  - bx # two\n"],
    ["that equals the removed one", "l:\n  - a # one\n  - a # two\n", ["ctrl+x"], "l:\n  - a # two\n"],
    [
      "that is edited and moved",
      "l:\n  - a # one\n  - b # two\n",
      ["x", "tab", "y", "alt+up"],
      "l:\n  - by # two\n  - ax # one\n",
    ],
  ])("an item %s keeps its own comment", async (_, before, keys, after) => {
    const ui = await open("a.yaml", before);
    await ui.press("space", ...keys, "enter");
    expect(await ui.accept()).toBe(after);
  });

  test.each([
    ["a.toml", "[t]\n# why\nk = 1\n", "[t]\n# why\n"],
    ["a.json", '{"t": {"k": 1}}', '{"t": {}}'],
  ])("removing its last setting leaves a table in %s", async (name, before, after) => {
    const ui = await open(name, before);
    await ui.press("ctrl+x");
    expect(await ui.accept()).toBe(after);
  });

  test("an emptied table goes at a second Ctrl-X, and one with settings does not", async () => {
    const ui = await open("a.yaml", "t:\n  k: 1\nu:\n  k: 1\n  l: 2\n");
    await ui.press("ctrl+x", "ctrl+x", "ctrl+x", "ctrl+x");
    expect(await ui.accept()).toBe("u:\n  l: 2\n");
  });

  test("typing replaces a null", async () => {
    const ui = await open("a.yaml", "a:\nb: ~\n");
    expect(ui.text()).toMatch(/a null/);
    await ui.press("h", "i", "tab", "x", "backspace");
    expect(await ui.accept()).toBe("a: hi\nb: ~\n");
  });
});
