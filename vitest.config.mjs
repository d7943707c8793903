import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

/** Makes "detent" and its other entry points mean these files. */
const resolveTo = (main, others) => ({
  alias: [
    { find: /^detent$/, replacement: `${root}${main}` },
    { find: /^detent\/(\w+)$/, replacement: `${root}${others}` },
  ],
});
const sources = resolveTo("src/index.ts", "src/$1/index.ts");

/** Tests that use only the public API run again on the built files, which Node loads as it does for a user. */
const built = (name, extension, folders) => ({
  extends: true,
  resolve: resolveTo(`dist/index.${extension}`, `dist/$1.${extension}`),
  test: {
    name,
    include: [`test/{${folders}}/**/*.test.js`],
    // It loads the library anew for each test, which Node's own loader cannot do.
    exclude: ["test/core/foreign-options.test.js"],
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default defineConfig({
  test: {
    // Files are slow on Windows, to read and to remove.
    testTimeout: (process.platform === "win32" ? 240_000 : 60_000) * Number(process.env.FUZZ_FACTOR ?? 1),
    hookTimeout: 60_000,
    // One load of the sources for each worker, not for each file.
    isolate: false,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        resolve: sources,
        test: { name: "unit", include: ["test/**/*.test.{js,ts}"], exclude: ["test/system/**", "test/windows/**"] },
      },
      {
        extends: true,
        resolve: sources,
        test: { name: "system", include: ["test/system/**/*.test.js"], testTimeout: 600_000 },
      },
      {
        extends: true,
        resolve: sources,
        test: { name: "windows", include: ["test/windows/*.test.js"], globalSetup: "test/windows/install.js" },
      },
      built("built-esm", "js", "core,dialog,screen,widgets,cdk"),
      built("built-cjs", "cjs", "dialog,kit,host/interview,host/report,testing,cdk"),
    ],
  },
});
