// Sets up the contestants, and has stopwatch.py time them.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { buildOf, install, temporaryFolder } from "./checkout.mjs";
import { ROOT } from "./facts.mjs";
import { median, percentile } from "./figures.mjs";

const FOLDER = join(ROOT, "bench/peers");
const inFolder = (name) => join(FOLDER, name);

const TOOLKIT_SCENES = ["slider", "burst", "list", "mixer"];
export const SCENES = ["question", ...TOOLKIT_SCENES];

/** A `yardstick` is no JavaScript toolkit. An `ascii` one cannot draw wide characters, so its list has none. */
export const PEERS = {
  floor: { command: ["node", inFolder("floor.cjs")], yardstick: true, scenes: SCENES },
  libcdk: { command: [inFolder("cdk")], yardstick: true, ascii: true },
  clack: { command: ["node", inFolder("clack.mjs")], scenes: ["question"] },
  inquirer: { command: ["node", inFolder("inquirer.mjs")], scenes: ["question"] },
  blessed: { command: ["node", inFolder("blessed.cjs")] },
  "terminal-kit": { command: ["node", inFolder("terminal-kit.cjs")] },
  ink: { command: ["node", inFolder("ink.mjs")] },
  "pi-tui": { command: ["node", inFolder("pi-tui.mjs")] },
  opentui: { command: ["bun", inFolder("opentui.mjs")] },
  rezi: { command: ["node", inFolder("rezi.mjs")] },
};

const SLIDER_ARGUMENTS = "slider --title Volume --max 100000 --value 50000".split(" ");

/** The command and the library of one build. */
function contestantsOf(built, suffix, traits) {
  const { command, library } = install(built);
  // Two versions of the command would keep replacing each other's code cache.
  const own = { ...traits, env: { XDG_CACHE_HOME: temporaryFolder() } };
  return [
    { ...own, name: `detent slider${suffix}`, scenes: ["slider"], argv: ["node", command, ...SLIDER_ARGUMENTS] },
    { ...own, name: `detent${suffix}`, scenes: SCENES, command: ["node", library] },
  ];
}

/** All that a contestant gets. The pinned Node and Bun come first. */
export const env = {
  PATH: `${inFolder("node_modules/.bin")}:${process.env.PATH}`,
  HOME: homedir(),
  XDG_CACHE_HOME: temporaryFolder(),
  TERM: "xterm-256color",
  COLORTERM: "truecolor",
  LANG: "C.UTF-8",
  NODE_ENV: "production",
};

/** Gives the figures of each contestant in each scene, and notes on how they were taken. */
export function race({ scenes, peers, runs, show, against }) {
  if (process.platform !== "linux" || spawnSync("python3", ["--version"]).status !== 0) {
    throw new Error("The race needs Linux and python3. Without them, use --only growth");
  }
  installPeers();
  const version = (runtime) => execFileSync(runtime, ["--version"], { env, encoding: "utf8" }).replace(/^v|\n/g, "");
  const notes = [`Contestants run under Node ${version("node")}, and opentui under Bun ${version("bun")}.`];
  const skipsCdk = peers.includes("libcdk") && !buildCdk();
  if (skipsCdk) notes.push("libcdk is left out: building it needs a C compiler and `libcdk5-dev`.");

  const present = peers.filter((name) => !(skipsCdk && name === "libcdk")).map((name) => ({ name, ...PEERS[name] }));
  const earlier = against ? contestantsOf(buildOf(against), ", earlier", { yardstick: true }) : [];
  const field = [...contestantsOf(ROOT, "", { ours: true }), ...earlier, ...present];
  const entries = scenes.flatMap((scene) =>
    field
      .filter((entry) => (entry.scenes ?? TOOLKIT_SCENES).includes(scene))
      .map((entry) => ({ ...entry, scene, command: entry.argv ?? [...entry.command, scene] })),
  );
  const timed = execFileSync("python3", [join(ROOT, "bench/harness/stopwatch.py")], {
    input: JSON.stringify({ entries, env, runs, show }),
    stdio: ["pipe", "pipe", "inherit"],
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  return { results: JSON.parse(timed).map((entry) => summarise(entry, runs)), notes };
}

function summarise({ samples: { failures, ...samples }, ...entry }, runs) {
  return {
    ...entry,
    ...Object.fromEntries(Object.entries(samples).map(([metric, values]) => [metric, median(values)])),
    slowKey: samples.key && percentile(samples.key, 0.99),
    failure: failures && `${failures.length} of ${runs}: ${failures[0]}`,
  };
}

export function installPeers() {
  const manifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const isInstalled = ([name, version]) => {
    const folder = inFolder(`node_modules/${name}`);
    return existsSync(folder) && manifest(folder).version === version;
  };
  if (Object.entries(manifest(FOLDER).dependencies).every(isInstalled)) return;
  console.error("race: installing the peers");
  execFileSync("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error"], { cwd: FOLDER, stdio: [0, 2, 2] });
}

function buildCdk() {
  const args = ["-O2", "-I/usr/include/cdk", "-o", "cdk", "cdk.c", "-lcdk", "-lncurses"];
  return spawnSync("cc", args, { cwd: FOLDER }).status === 0;
}
