import { execFileSync } from "node:child_process";
import { availableParallelism, cpus, loadavg, totalmem, type } from "node:os";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function machine() {
  const date = new Date().toISOString().slice(0, 10);
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured on ${date}: ${type()} ${process.arch}, ${hardware}, load ${loadavg()[0].toFixed(1)} at the start.`;
}

/** The megabytes that `npm install detent` unpacks. The package has no dependencies to add. */
export function installedSize() {
  const args = ["pack", "--dry-run", "--json", "--ignore-scripts"];
  const [{ unpackedSize }] = Object.values(JSON.parse(execFileSync("npm", args, { cwd: ROOT })));
  return unpackedSize / 1e6;
}
