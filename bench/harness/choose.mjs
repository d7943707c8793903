// `detent choose` beside fzf: each reads a million lines, and prints the one whose name it is given.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, temporaryFolder } from "./checkout.mjs";
import { env, installPeers } from "./contest.mjs";
import { ROOT } from "./facts.mjs";
import { median, table } from "./figures.mjs";

const LINES = 1_000_000;
const WANTED = 876_543;

/** Each kind of data has a line for a number, and the part of that line to type. */
const DATA = {
  numbers: { line: (n) => `${n}`, name: (n) => `${n}` },
  paths: { line: (n) => `packages/part${n % 977}/src/folder${n % 31}/file${n}.ts`, name: (n) => `file${n}` },
};

/** Node cannot tell a child's peak memory. This prints that and the time, after the child's own output. */
const MEASURE = `
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[2:], stdin=open(sys.argv[1]), check=True)
print((time.perf_counter() - start) * 1000, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)`;

export function choose({ runs }) {
  installPeers();
  const fzf = spawnSync("fzf", ["--version"], { env, encoding: "utf8" }).stdout?.split(" ")[0].trim();
  const { command } = install(ROOT);
  const rows = Object.entries(DATA).flatMap(([data, { line, name }]) => {
    console.error(`choose: ${data}`);
    const file = join(temporaryFolder(), "lines");
    writeFileSync(file, Array.from({ length: LINES }, (_, n) => `${line(n)}\n`).join(""));
    const contestants = Object.entries({
      "detent choose": ["node", command, "choose", "--keys", [...name(WANTED), "enter"].join(" ")],
      ...(fzf && { "fzf -e -f": ["fzf", "-e", "-f", name(WANTED)] }),
    });
    const round = () => contestants.map(([, argv]) => measure(argv, file, line(WANTED)));
    const [_warmUp, ...rounds] = Array.from({ length: runs + 1 }, round);
    return contestants.map(([contestant], index) => ({
      data,
      contestant,
      ms: median(rounds.map((results) => results[index].time)),
      "RSS MiB": median(rounds.map((results) => results[index].memory)),
    }));
  });
  const note = fzf ? `fzf is version ${fzf}.` : "fzf is left out: it is not on the PATH.";
  return ["## A million lines", note, table(rows)].join("\n\n");
}

function measure(argv, file, wanted) {
  const { stdout, stderr } = spawnSync("python3", ["-c", MEASURE, file, ...argv], { env, encoding: "utf8" });
  const [answer, figures] = stdout.split("\n");
  if (answer !== wanted) throw new Error(`${argv.join(" ")} printed "${answer}", not "${wanted}"\n${stderr}`);
  const [time, memory] = figures.split(" ").map(Number);
  return { time, memory };
}
