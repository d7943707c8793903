// Runs the property tests for longer, with a new seed. FUZZ_SEED repeats a run, and FUZZ_FACTOR sets its length.
import { spawnSync } from "node:child_process";

const { FUZZ_SEED = String(Date.now() % 2 ** 31), FUZZ_FACTOR = "30" } = process.env;
console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_FACTOR=${FUZZ_FACTOR}`);
const args = ["node_modules/vitest/vitest.mjs", "run", "--project", "unit", "test/fuzz"];
const { status } = spawnSync(process.execPath, args, {
  stdio: "inherit",
  env: { ...process.env, FUZZ_SEED, FUZZ_FACTOR },
});
process.exitCode = status ?? 1;
