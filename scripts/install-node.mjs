// Some tests need other builds of Node than the one that runs them. Those come from conda-forge.
import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "detent-dev");

/** The path of a build's program. It is installed unless it is there from an earlier run. */
function installNode(version, program, platform) {
  const prefix = join(CACHE, `node-${version}-${platform ?? "native"}`);
  const marker = join(prefix, "ready");
  if (!existsSync(marker)) {
    const source = ["--override-channels", "--channel=conda-forge", ...(platform ? [`--platform=${platform}`] : [])];
    const args = ["create", "--yes", "--quiet", `--prefix=${prefix}`, ...source, `nodejs=${version}`];
    const { error, status } = spawnSync("micromamba", args, { stdio: ["ignore", 2, 2] });
    if (error) throw new Error(`Installing Node ${version} needs micromamba on the PATH`, { cause: error });
    if (status !== 0) throw new Error(`micromamba could not install Node ${version}`);
    writeFileSync(marker, "");
  }
  return join(prefix, program);
}

export const installNode24 = () => installNode("24.16.0", "bin/node");

/** Node 24 does not start under Wine 8. */
export const installWindowsNode = () => installNode("22.22.2", "node.exe", "win-64");
