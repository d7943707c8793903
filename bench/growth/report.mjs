import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, table } from "../harness/figures.mjs";
import { CASES } from "./cases.mjs";

const SCRIPT = fileURLToPath(new URL("measure.mjs", import.meta.url));

/** Measures the cases, and gives a table for each kind. */
export function growth({ cases, runs }) {
  const tables = new Map();
  for (const name of cases) {
    console.error(`growth: ${name}`);
    const { heading, sizes } = CASES[name];
    const rows = sizes.map((size) => ({
      case: name,
      [heading]: size.toLocaleString("en"),
      ...medians(name, size, runs),
    }));
    tables.set(heading, [...(tables.get(heading) ?? []), ...rows]);
  }
  const method = `Under Node ${process.versions.node}, at 120×40, on streams in memory: no terminal's time is counted.`;
  return ["## Growth", method, ...[...tables.values()].map(table)].join("\n\n");
}

function medians(name, size, runs) {
  const run = () => JSON.parse(execFileSync(process.execPath, ["--expose-gc", SCRIPT, name, String(size)]));
  const samples = Array.from({ length: runs }, run);
  return Object.fromEntries(Object.keys(samples[0]).map((key) => [key, median(samples.map((each) => each[key]))]));
}
