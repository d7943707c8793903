import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("src", import.meta.url));
const alias = [
  { find: /^detent$/, replacement: `${source}/index.ts` },
  { find: /^detent\/(\w+)$/, replacement: `${source}/$1/index.ts` },
];

export default defineConfig({
  resolve: { alias },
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
        test: { name: "unit", include: ["test/**/*.test.{js,ts}"], exclude: ["test/system/**", "test/windows/**"] },
      },
      { extends: true, test: { name: "system", include: ["test/system/**/*.test.js"], testTimeout: 600_000 } },
      {
        extends: true,
        test: { name: "windows", include: ["test/windows/*.test.js"], globalSetup: "test/windows/install.js" },
      },
    ],
  },
});
