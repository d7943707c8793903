// Installs and builds whatever is missing or out of date. With --force, it always builds.
// All that it prints goes to stderr, so that `npm start` can be captured like the command itself.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function run(command, ...args) {
  const { status } = spawnSync(command, args, {
    stdio: ["ignore", 2, 2],
    shell: command === "npm" && process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

if (Object.keys(devDependencies).some((name) => !existsSync(`node_modules/${name}/package.json`))) {
  // The flags undo what an outer `npm install -g` or `npm pack --dry-run` passes down.
  run("npm", "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--global=false", "--dry-run=false");
}

const sources = readdirSync("src", { recursive: true }).map((name) => `src/${name}`);
const inputs = [...sources, "package.json", "tsconfig.json", "tsdown.config.mjs", "scripts/man-page.ts"];
// The man page is written last, so a build that failed halfway is done again.
if (process.argv.includes("--force") || inputs.some((path) => modified(path) > modified("dist/detent.1"))) {
  const { build } = await import("tsdown");
  await build({ logLevel: "error" });
  run(process.execPath, "--import", "tsx", "scripts/man-page.ts", "dist/detent.1");
}
