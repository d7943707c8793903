import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../support/pty.js";

const inDocs = readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => join("docs", name));
const pages = [...readdirSync(ROOT), ...inDocs]
  .filter((name) => name.endsWith(".md"))
  .map((name) => ({ name, text: readFileSync(join(ROOT, name), "utf8") }));

test("every TypeScript block in the docs compiles against the built package", () => {
  const blocks = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code], index) => [`${name}.${index + 1}.mts`, code]),
  );
  expect(blocks.length).toBeGreaterThan(0);
  const folder = scratch(Object.fromEntries(blocks));
  const program = ts.createProgram(
    blocks.map(([name]) => join(folder, name)),
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.Preserve,
      typeRoots: [join(ROOT, "node_modules/@types")],
      types: ["node"],
      paths: { "*": [join(ROOT, "node_modules/@types/*"), join(ROOT, "node_modules/*")] },
    },
  );
  const host = { getCurrentDirectory: () => folder, getCanonicalFileName: String, getNewLine: () => "\n" };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});

test("every link and picture in the docs leads somewhere", () => {
  const broken = pages.flatMap(({ name, text }) =>
    [...text.replace(/```[\s\S]*?```|`.*?`/g, "").matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(name), target)))
      .map(([, target]) => `${name}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test("every link to a section names one of its page's headings", () => {
  const prose = (text) => text.replace(/```[\s\S]*?```/g, "");
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const sections = pages.flatMap(({ name, text }) =>
    [...prose(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) => `${name}#${slug(heading)}`),
  );
  const broken = pages.flatMap(({ name, text }) =>
    [...prose(text).matchAll(/\]\((?!https?:)([^)#]*)(#[^)]+)/g)]
      .filter(([, page, section]) => !sections.includes((page ? join(dirname(name), page) : name) + section))
      .map(([, page, section]) => `${name}: ${page}${section}`),
  );
  expect(broken).toEqual([]);
});
