// Installs a version of detent beside a copy of its contestant, so that each version is loaded as a user's is.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./facts.mjs";

/** A folder that lasts as long as this process. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "detent-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The scripts to run for the library and for the command, from a folder in which the package is built. */
export function install(built) {
  const project = temporaryFolder();
  const installed = join(project, "node_modules/detent");
  for (const part of ["package.json", "dist"]) cpSync(join(built, part), join(installed, part), { recursive: true });
  for (const file of ["race.mjs", "peers/rows.cjs"]) cpSync(join(ROOT, "bench", file), join(project, file));
  const { bin } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  return { library: join(project, "race.mjs"), command: join(installed, bin.detent) };
}

/** A folder in which a commit is built. A folder that has a build already is taken as it is. */
export function buildOf(commit) {
  if (existsSync(join(commit, "dist"))) return commit;
  if (spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new Error(`--against needs a commit, or a folder with a build in dist, not "${commit}"`);
  }
  console.error(`race: building ${commit}`);
  const folder = join(temporaryFolder(), "detent");
  mkdirSync(folder);
  const archive = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: Number.POSITIVE_INFINITY });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  execFileSync("npm", ["run", "--silent", "build"], { cwd: folder, stdio: [0, 2, 2] });
  return folder;
}
