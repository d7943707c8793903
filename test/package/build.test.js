import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Rolldown } from "tsdown";
import { describe, expect, test } from "vitest";
import { CLI, ROOT, scratch } from "../support/pty.js";

const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const ENTRY_POINTS = Object.keys(exports)
  .filter((path) => path !== "./package.json")
  .map((path) => `detent${path.slice(1)}`);

const canRequireEsm = process.features.require_module === true;
const WITHOUT_REQUIRE_ESM = canRequireEsm ? ["--no-experimental-require-module"] : [];

function node(name, source, flags = []) {
  const cwd = scratch({ [name]: source });
  return spawnSync(process.execPath, [...flags, name], { cwd, encoding: "utf8" });
}

describe("require", () => {
  test.each(ENTRY_POINTS)("gives all the names of %s without require(esm)", (entry) => {
    const source = `
      const names = (module) => Object.keys(module).sort();
      const required = names(require("${entry}"));
      import("${entry}").then((imported) => console.log(JSON.stringify([required, names(imported)])));`;
    const [required, imported] = JSON.parse(node("main.cjs", source, WITHOUT_REQUIRE_ESM).stdout);
    expect(required).toEqual(imported);
    expect(required).not.toEqual([]);
  });

  test("gives entry points that share one engine", () => {
    const source = `
      const { ask, Field } = require("detent");
      const { schemaForm } = require("detent/schema");
      const { drive } = require("detent/testing");
      const form = schemaForm({ properties: { size: { type: "integer", minimum: 0, maximum: 9, default: 3 } } });
      const ui = drive(() => ask(form));
      ui.press("up", "enter").then(async () => console.log(form instanceof Field, await ui.result));`;
    expect(node("main.cjs", source, WITHOUT_REQUIRE_ESM)).toMatchObject({ stdout: "true { size: 4 }\n", stderr: "" });
  });

  test.runIf(canRequireEsm)("and import give the same classes where Node can require an ES module", () => {
    const source = `import("detent").then(({ Slider }) => console.log(Slider === require("detent").Slider));`;
    expect(node("main.cjs", source).stdout).toBe("true\n");
  });
});

test.each([
  ["main.mjs", 'import { Slider } from "detent";'],
  ["main.cjs", 'const { Slider } = require("detent");'],
])("an uncaught error in %s is short, and its stack has names", (name, load) => {
  const { stderr } = node(name, `${load} new Slider({ min: 2, max: 1 });`, WITHOUT_REQUIRE_ESM);
  expect(stderr).toMatch(/RangeError: .*min[\s\S]*at new Slider /);
  expect(stderr).not.toMatch(/.{300}/);
});

describe("a user's bundle", () => {
  async function bundle(names) {
    const folder = scratch({ "main.js": `import { ${names} } from "detent"; console.log(${names});` });
    const build = await Rolldown.rolldown({ input: join(folder, "main.js"), platform: "node" });
    return (await build.generate({ minify: true })).output[0].code;
  }

  test("of textWidth has no engine", async () => {
    expect((await bundle("textWidth")).length).toBeLessThan(20_000);
  });

  test("of a slider has no other widget", async () => {
    const code = await bundle("ask, Slider");
    for (const method of ["toggleAll", "previousTab", "toggleHidden"]) expect(code).not.toContain(method);
    expect(code.length).toBeLessThan(180_000);
  });
});

test("the command loads only the widget that it shows", () => {
  const preload = `process.on("exit", () => console.log(JSON.stringify(Object.keys(require.cache))));`;
  const cwd = scratch({ "list.cjs": preload });
  const args = ["--require", "./list.cjs", CLI, "slider", "--keys", "up enter"];
  const env = { ...process.env, NODE_DISABLE_COMPILE_CACHE: "1" };
  const [answer, files] = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" }).stdout.split("\n");
  const code = JSON.parse(files).map((file) => readFileSync(file, "utf8"));
  const isLoaded = (name) => code.some((text) => new RegExp(`class ${name}\\b|\\b${name}=class`).test(text));
  expect(answer).toBe("1");
  expect(["Slider", "List", "Table", "TextArea", "Calendar", "FilePicker"].filter(isLoaded)).toEqual(["Slider"]);
  expect(code.join()).not.toContain("multipleOf");
});
