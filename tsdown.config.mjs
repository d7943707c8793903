import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";
import ts from "typescript";

const library = fileURLToPath(new URL("src/index.ts", import.meta.url));

/**
 * Each module that Node loads costs start-up time. The bundler makes a file for each set of entry points that
 * share some code, so every front door is made to import the whole library: all of it is then one file.
 */
const oneEngine = {
  name: "one-engine",
  transform: {
    filter: { id: /src[\\/](?:(?:testing|cdk|kit|schema)[\\/]index|cli[\\/](?:run|form[\\/]index))\.ts$/ },
    handler: (code) => `${code}\nimport ${JSON.stringify(library)};\n`,
  },
  resolveId: (id) => (id === library ? { id, moduleSideEffects: true } : null),
};

/** The command is an entry point apart from its launcher, so that what it shares with its forms is not split off. */
const launcher = {
  name: "launcher",
  resolveId: (id, importer) =>
    id === "./run.ts" && /cli[\\/]main\.ts$/.test(importer) ? { id: "./cli-run.js", external: true } : null,
};

/** A bundled CommonJS library asks for Node's modules with `require`, which an ES module does not have. */
const requiredBuiltins = {
  name: "required-builtins",
  resolveId: (id, _importer, { kind }) => (kind === "require-call" && isBuiltin(id) ? `\0builtin:${id}` : null),
  load: (id) => (id.startsWith("\0builtin:") ? `module.exports = process.getBuiltinModule("${id.slice(9)}");` : null),
};

/** Drops indentation, and escapes what is not ASCII: one such character makes Node decode a whole file the slow way. */
const quickToRead = {
  name: "quick-to-read",
  generateBundle(_options, files) {
    const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (!file.fileName.endsWith(".js")) continue;
      file.code = file.code.replace(/^\t+/gm, "").replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};

/** Every option may be `undefined`. Under `exactOptionalPropertyTypes`, the declarations have to say so. */
const looseOptions = {
  name: "loose-options",
  generateBundle(_options, files) {
    for (const file of Object.values(files).filter(({ fileName }) => fileName.endsWith(".d.ts"))) {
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

export default defineConfig({
  entry: {
    index: "src/index.ts",
    testing: "src/testing/index.ts",
    cdk: "src/cdk/index.ts",
    kit: "src/kit/index.ts",
    schema: "src/schema/index.ts",
    cli: "src/cli/main.ts",
    "cli-run": "src/cli/run.ts",
  },
  platform: "neutral",
  target: "node20.16",
  dts: true,
  hash: false,
  plugins: [oneEngine, launcher, requiredBuiltins, quickToRead, looseOptions, licenses],
  deps: { onlyBundle: false },
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
  // Less text is parsed sooner. Functions and classes keep their names, for the sake of stack traces.
  minify: {
    compress: { keepNames: { function: true, class: true } },
    mangle: { keepNames: { function: true, class: true } },
    // Node prints the whole line that an uncaught error was thrown on.
    codegen: { removeWhitespace: false },
  },
  outputOptions: {
    comments: { jsdoc: false },
    chunkFileNames: ({ name, isDynamicEntry, moduleIds }) => {
      if (name.endsWith(".d")) return "types-[name].js";
      const isEngine = moduleIds.some((id) => /src[\\/]dialog[\\/]run\.ts$/.test(id));
      return isEngine ? "engine.js" : `cli-${isDynamicEntry ? "" : "shared-"}[name].js`;
    },
  },
});
