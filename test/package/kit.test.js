import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../support/pty.js";

const WIDGETS = join(ROOT, "src/widgets");

test("Tabs, Checkbox and ProgressBar compile against the built package's entry points alone", () => {
  const tabs = readdirSync(join(WIDGETS, "tabs")).map((name) => `tabs/${name}`);
  const files = [...tabs, "checkbox.ts", "progress-bar.ts"].map((path) => [
    path.replace("tabs/", ""),
    readFileSync(join(WIDGETS, path), "utf8").replace(/from "\.\.\/[^"]+"/g, 'from "./public.ts"'),
  ]);
  const folder = scratch({
    ...Object.fromEntries(files),
    "public.ts": 'export * from "detent";\nexport * from "detent/kit";',
  });
  const program = ts.createProgram(
    files.map(([name]) => join(folder, name)),
    {
      strict: true,
      noEmit: true,
      noImplicitOverride: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.Preserve,
      types: [],
    },
  );
  const host = { getCurrentDirectory: () => folder, getCanonicalFileName: String, getNewLine: () => "\n" };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
  expect(program.getSourceFiles().filter(({ fileName }) => fileName.includes("/src/"))).toEqual([]);
});
