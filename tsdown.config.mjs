// Four builds: the library as ES modules, the library and the command as CommonJS, the launcher, and the types.
// docs/architecture.md has the reasons.
import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";
import ts from "typescript";

const ENTRIES = {
  index: "src/index.ts",
  testing: "src/testing/index.ts",
  cdk: "src/cdk/index.ts",
  kit: "src/kit/index.ts",
  schema: "src/schema/index.ts",
};

const LINE_LENGTH = 60;

const chunksOf = (files) => Object.values(files).filter(({ type }) => type === "chunk");
const library = fileURLToPath(new URL(ENTRIES.index, import.meta.url));

/**
 * Each ES module that Node loads costs start-up time. The bundler makes a file for each set of entry points that
 * share some code, so every entry point is made to import the whole library: all of it is then one file.
 */
const oneEngine = {
  name: "one-engine",
  transform: {
    filter: { id: /src[\\/](?:testing|cdk|kit|schema)[\\/]index\.ts$/ },
    handler: (code) => `${code}\nimport ${JSON.stringify(library)};\n`,
  },
  resolveId: (id) => (id === library ? { id, moduleSideEffects: true } : null),
};

/** One character that is not ASCII makes Node decode a whole file the slow way, and keep it at two bytes a character. */
const asciiOnly = {
  name: "ascii-only",
  generateBundle(_options, files) {
    const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of chunksOf(files)) file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

/**
 * `sideEffects` in package.json lets a user's bundler drop whole files, but the library is one file. This says the
 * same of each constant in it: a bundler would otherwise keep all that are made by a call or a spread.
 */
const pureConstants = {
  name: "pure-constants",
  generateBundle(_options, files) {
    for (const file of chunksOf(files)) {
      const values = this.parse(file.code).body.flatMap(({ declarations = [] }) =>
        declarations.map(({ init }) => init),
      );
      for (const value of values.filter(Boolean).reverse()) {
        const text = file.code.slice(value.start, value.end);
        const hasSpread = /^(?:Call|New|Object|Array)Expression$/.test(value.type) && text.includes("...");
        if (!hasSpread && !/^(?:Call|New)Expression$/.test(value.type)) continue;
        // With `call`, the function is not inlined before the bundler has looked for unused code.
        const pure = `/*@__PURE__*/${hasSpread ? `(()=>(${text})).call()` : text}`;
        file.code = file.code.slice(0, value.start) + pure + file.code.slice(value.end);
      }
    }
  },
};

/** Node prints the whole line that an uncaught error was thrown on, and the minifier leaves a file as one line. */
const shortLines = {
  name: "short-lines",
  generateBundle(_options, files) {
    for (const file of chunksOf(files)) {
      const cuts = [0];
      const visit = (node) => {
        const canStartLine =
          /(?<!Block|Empty)Statement$|^(?:Method|Property)Definition$|^(?:Function|Class)Declaration$/.test(node.type);
        if (canStartLine && node.start - cuts.at(-1) > LINE_LENGTH) cuts.push(node.start);
        for (const child of Object.values(node)) if (child && typeof child === "object") visit(child);
      };
      visit(this.parse(file.code));
      file.code = cuts.map((start, index) => file.code.slice(start, cuts[index + 1])).join("\n");
    }
  },
};

/** Every option may be `undefined`. Under `exactOptionalPropertyTypes`, the declarations have to say so. */
const looseOptions = {
  name: "loose-options",
  generateBundle(_options, files) {
    for (const file of Object.values(files).filter(({ fileName }) => fileName.endsWith(".d.cts"))) {
      const types = [];
      const visit = (node) => {
        if (ts.isPropertySignature(node) && node.questionToken) types.push(node.type);
        else ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(file.fileName, file.code, ts.ScriptTarget.Latest, true));
      for (const type of types.reverse()) {
        const text =
          ts.isFunctionTypeNode(type) || ts.isConditionalTypeNode(type) ? `(${type.getText()})` : type.getText();
        if (text.endsWith("| undefined")) continue;
        file.code = `${file.code.slice(0, type.getStart())}${text} | undefined${file.code.slice(type.end)}`;
      }
    }
  },
};

/** The ES modules take their types from the CommonJS declarations, so a widget of one form fits the other. */
const sharedTypes = {
  name: "shared-types",
  generateBundle() {
    for (const name of Object.keys(ENTRIES)) {
      this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source: `export * from "./${name}.cjs";\n` });
    }
  },
};

/** Ships the licence of every library whose code is in the bundle. */
const licenses = {
  name: "licenses",
  generateBundle(_options, files) {
    const modules = Object.values(files).flatMap((file) => file.moduleIds ?? []);
    const folders = modules.map((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0]);
    const notices = [...new Set(folders.filter(Boolean))].sort().map((folder) => {
      const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      const text = file ? readFileSync(`${folder}/${file}`, "utf8") : `By ${author?.name ?? author}.\n`;
      return `${name} ${version} (${license})\n\n${text}`;
    });
    const source = notices.join(`\n${"-".repeat(80)}\n\n`);
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.txt", source });
  },
};

/** Functions and classes keep their names, for the sake of stack traces. */
const keepNames = { function: true, class: true };

const common = {
  platform: "neutral",
  target: "node20.16",
  dts: false,
  hash: false,
  deps: { onlyBundle: false, neverBundle: builtinModules },
  inputOptions: { platform: "neutral", resolve: { mainFields: ["module", "main"] } },
  minify: { compress: { keepNames }, mangle: { keepNames }, codegen: { removeWhitespace: true } },
};

/** What every dialog needs. The rest is split by who uses it, so that the command loads only the widget that it shows. */
const ENGINE = /src[\\/](?:core[\\/]|dialog[\\/]|screen[\\/]|host[\\/]ask\.ts)/;

export default defineConfig([
  {
    ...common,
    entry: ENTRIES,
    plugins: [oneEngine, asciiOnly, pureConstants, shortLines],
    outputOptions: { comments: false, chunkFileNames: "engine.js" },
  },
  {
    ...common,
    entry: { ...ENTRIES, "chunks/cli": "src/cli/run.ts" },
    format: "cjs",
    plugins: [asciiOnly, shortLines, licenses],
    outputOptions: {
      chunkFileNames: "chunks/[name].cjs",
      codeSplitting: { groups: [{ name: "engine", test: ENGINE }] },
      comments: false,
      dynamicImportInCjs: false,
      strict: true,
    },
  },
  { ...common, entry: { cli: "src/cli/main.ts" }, minify: false, outputOptions: { comments: false } },
  {
    ...common,
    entry: ENTRIES,
    dts: { emitDtsOnly: true },
    minify: false,
    outExtensions: () => ({ js: ".cjs", dts: ".d.cts" }),
    plugins: [looseOptions, sharedTypes],
    outputOptions: { chunkFileNames: "chunks/[name].cjs" },
  },
]);
