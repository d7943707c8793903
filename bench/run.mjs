// `npm run bench`. The figures go to stdout as Markdown, and progress to stderr.
import { parseArgs } from "node:util";
import { CASES } from "./growth/cases.mjs";
import { growth } from "./growth/report.mjs";
import { choose } from "./harness/choose.mjs";
import { PEERS, race, SCENES } from "./harness/contest.mjs";
import { installedSize, machine } from "./harness/facts.mjs";
import { raceReport } from "./harness/report.mjs";

const CHOICES = {
  only: ["race", "choose", "growth"],
  scenes: SCENES,
  peers: Object.keys(PEERS),
  cases: Object.keys(CASES),
};

const USAGE = `Usage: npm run bench -- [options]

  --only PART      ${CHOICES.only.join(", ")}
  --scenes A,B     the race, with only these of ${CHOICES.scenes.join(", ")}
  --peers A,B      the race, with only these of ${CHOICES.peers.join(", ")}
  --cases A,B      growth, with only these of ${CHOICES.cases.join(", ")}
  --against COMMIT race an earlier version too: a commit, or a folder in which one is built
  --runs N         how many runs to take the median of (default 3)
  --show           print each contestant's last screen`;

function readOptions() {
  const [text, flag] = [{ type: "string" }, { type: "boolean", default: false }];
  const options = {
    only: text,
    scenes: text,
    peers: text,
    cases: text,
    runs: text,
    against: text,
    show: flag,
    help: flag,
  };
  const { values } = parseArgs({ options });
  const runs = Number(values.runs ?? 3);
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs must be 1 or more, not "${values.runs}"`);
  if (values.cases === undefined && (values.scenes ?? values.peers) !== undefined) values.only ??= "race";
  if (values.cases !== undefined && (values.scenes ?? values.peers) === undefined) values.only ??= "growth";
  const lists = Object.entries(CHOICES).map(([name, known]) => {
    const chosen = values[name]?.split(",").filter(Boolean) ?? known;
    const unknown = chosen.find((item) => !known.includes(item));
    if (unknown) throw new Error(`--${name} has no "${unknown}"`);
    return [name, known.filter((item) => chosen.includes(item))];
  });
  return { ...values, ...Object.fromEntries(lists), runs };
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
}

if (options.help) console.log(USAGE);
else {
  console.log(`${machine()} Each figure is the median of ${options.runs} run${options.runs > 1 ? "s" : ""}.`);
  if (options.only.includes("race")) {
    const { results, notes } = race(options);
    console.log(`\n${raceReport(results, notes, installedSize())}`);
    if (results.some(({ ours, failure }) => ours && failure)) process.exitCode = 1;
  }
  if (options.only.includes("choose")) console.log(`\n${choose(options)}`);
  if (options.only.includes("growth")) console.log(`\n${growth(options)}`);
}
