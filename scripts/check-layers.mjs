// Each folder of src/ may import only from those before it, types included, and no files import one another in a circle.
// Only some folders may know of Node or of escape codes, and widgets may not reach into the engine.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

const LAYERS = "text canvas terminal core kit dialog screen widgets schema host index.ts".split(" ");
const FRONT_ENDS = ["cdk", "cli", "testing"];
/** The public type of `widget.dialog`. */
const EXCEPTION = "core/widget.ts > dialog/dialog.ts";
/** A user's widget could not use these. */
const ENGINE_INTERNALS =
  /^(?:core\/(?:tree-node|host|turns|snapshot|field-frame)\.|dialog\/(?!dialog\.|button\.|layout\.)|screen\/)/;
/** In these, a widget and its dialog name each other's types. Their code has no cycle. */
const TYPE_CYCLES_ALLOWED = ["core", "dialog"];

const rank = (folder) => (FRONT_ENDS.includes(folder) ? LAYERS.length : LAYERS.indexOf(folder));
const slashed = (path) => path.replaceAll(sep, "/");
const imports = new Map();
const faults = [];

for (const name of readdirSync("src", { recursive: true })
  .map(slashed)
  .filter((entry) => entry.endsWith(".ts"))) {
  const [folder] = name.split("/");
  imports.set(name, []);
  const code = readFileSync(join("src", name), "utf8").replace(/\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/g, "");
  const fault = (message) => faults.push(`src/${name}: ${message}`);
  if (rank(folder) < 0) fault("is in no known folder");
  for (const [, typeOnly, path] of code.matchAll(
    /(?:(?:import|export) (type )?[^;"]*from |import\(|import )"(\.[^"]+)"/g,
  )) {
    const file = slashed(relative("src", join("src", dirname(name), path)));
    const [target] = file.split("/");
    if (`${name} > ${file}` === EXCEPTION && typeOnly) continue;
    if (target !== folder && rank(target) >= rank(folder)) fault(`may not import from ${target}`);
    if (["widgets", "schema"].includes(folder) && ENGINE_INTERNALS.test(file)) fault(`may not import ${file}`);
    if (!(typeOnly && TYPE_CYCLES_ALLOWED.includes(folder))) imports.get(name).push(file);
  }
  if (rank(folder) < rank("schema") && /"node:|\bprocess\.|\bBuffer\b/.test(code)) fault("may not know of Node");
  if (folder !== "terminal" && /\\x1b|\\u001b/.test(code)) fault("may not hold escape sequences");
}

const visited = new Set();
function findCycles(name, path) {
  if (path.includes(name)) faults.push(`A cycle of imports: ${[...path.slice(path.indexOf(name)), name].join(" > ")}`);
  if (visited.has(name)) return;
  visited.add(name);
  for (const file of imports.get(name) ?? []) findCycles(file, [...path, name]);
}
for (const name of imports.keys()) findCycles(name, []);

console.log(faults.join("\n") || "The folders import in order.");
process.exitCode = faults.length > 0 ? 1 : 0;
