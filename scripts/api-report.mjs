// Compares the built package's public API with api-report.txt. With --write, it records the API instead.
// The report has every declaration that an export can reach, the exports themselves, and the command's help.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const REPORT = "api-report.txt";
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(exports).filter(([, target]) => target.types);
const options = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, types: [] };
const program = ts.createProgram(
  entries.map(([, target]) => target.types),
  options,
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const faults = ts
  .getPreEmitDiagnostics(program)
  .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
if (faults.length > 0) throw new Error(`The built declarations do not compile:\n${faults.join("\n")}`);

const sections = [];
for (const [name, target] of entries) {
  const values = await import(`../${target.default}`);
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(target.types)));
  const lines = symbols.map(({ name }) => `${name in values ? "value" : "type "} ${name}`).sort();
  sections.push(`# Exports of detent${name.slice(1)}\n\n${lines.join("\n")}`);
}

const declarations = program
  .getSourceFiles()
  .filter((file) => !program.isSourceFileDefaultLibrary(file))
  .flatMap((file) =>
    file.statements
      .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/^declare |^ *#private;\n/gm, "")),
  );
sections.push(`# Declarations\n\n${declarations.sort().join("\n")}`);

const help = (...args) => execFileSync(process.execPath, ["dist/cli.js", ...args, "--help"], { encoding: "utf8" });
const commands = [...(/^Commands:?\n((?: .*\n)+)/m.exec(help())?.[1] ?? "").matchAll(/^ +(\w+)/gm)].map(
  (match) => match[1],
);
const flags = (command) =>
  [...help(command).matchAll(/^ +((?:-\w, )?--[\w-]+(?: [A-Z]+)?)/gm)].map((match) => match[1]);
sections.push(`# The command\n\n${commands.map((command) => `${command}: ${flags(command).join("  ")}`).join("\n")}`);

const report = `${sections.join("\n\n")}\n`;
if (process.argv.includes("--write")) writeFileSync(REPORT, report);
else if (report !== readFileSync(REPORT, "utf8").replaceAll("\r\n", "\n")) {
  console.error(
    `The public API differs from ${REPORT}. Run "npm run api -- --write" and read the diff: it may only add.`,
  );
  process.exitCode = 1;
} else console.log(`The public API matches ${REPORT}.`);
