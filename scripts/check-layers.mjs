// Each folder of src/ may import only from those before it, and only some may know of Node or escape codes.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

const LAYERS = ["text", "canvas", "terminal", "dialog", "widgets", "host", "index.ts"];
const FRONT_DOORS = ["cdk", "cli", "testing"];

const rank = (folder) => (FRONT_DOORS.includes(folder) ? LAYERS.length : LAYERS.indexOf(folder));
const faults = [];

for (const name of readdirSync("src", { recursive: true }).filter((entry) => entry.endsWith(".ts"))) {
  const [folder] = name.split(sep);
  const code = readFileSync(join("src", name), "utf8").replace(/\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/g, "");
  const fault = (message) => faults.push(`src/${name}: ${message}`);
  if (rank(folder) < 0) fault("is in no known folder");
  for (const [, path] of code.matchAll(/(?:from |import\(|import )"(\.[^"]+)"/g)) {
    const [target] = relative("src", join("src", dirname(name), path)).split(sep);
    if (target !== folder && rank(target) >= rank(folder)) fault(`may not import from ${target}`);
  }
  if (rank(folder) < rank("host") && /"node:|\bprocess\.|\bBuffer\b/.test(code)) fault("may not know of Node");
  if (folder !== "terminal" && /\\x1b|\\u001b/.test(code)) fault("may not hold escape sequences");
}

console.log(faults.join("\n") || "The folders import in order.");
process.exitCode = faults.length > 0 ? 1 : 0;
