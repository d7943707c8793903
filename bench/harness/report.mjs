import { figure, table } from "./figures.mjs";

const METRICS = {
  first: "first frame ms",
  key: "key ms",
  slowKey: "key p99 ms",
  burst: "burst ms",
  bytes: "bytes/key",
  cpu: "CPU ms",
  memory: "RSS MiB",
  idle: "idle CPU ms/s",
  idleBytes: "idle bytes/s",
};

/** The best of the JavaScript toolkits, in each measure by itself. */
const BEST = "best peer";
const EARLIER = "detent, earlier";
const SIZE_LIMIT_MB = 1.7;
/** A sleeping Node process is still charged a little now and then, for its collector. */
const IDLE_NOISE_MS = 0.5;

/** Scene, metric, whom it is held against, the greatest ratio allowed, and the contestant if it is not the library. */
const TARGETS = [
  ["slider", "first", "floor", 1.4, "detent slider"],
  ...["question", "slider"].map((scene) => [scene, "first", EARLIER, 0.9]),
  ["question", "first", BEST, 1],
  ["list", "first", BEST, 0.85],
  ["slider", "key", "floor", 1.75],
  ["mixer", "key", "floor", 1.75],
  ["list", "key", "floor", 2],
  ...["slider", "mixer", "list"].map((scene) => [scene, "key", EARLIER, 1]),
  ...["slider", "mixer", "list"].map((scene) => [scene, "key", BEST, 1]),
  ["burst", "burst", BEST, 0.5],
  ...["slider", "mixer", "list"].map((scene) => [scene, "bytes", "libcdk", 1.5]),
  ...["cpu", "memory"].flatMap((metric) => ["slider", "burst", "list", "mixer"].map((each) => [each, metric, BEST, 1])),
];

export function raceReport(results, notes, megabytes) {
  const figures = results.map((result) => ({
    scene: result.scene,
    contestant: result.name,
    ...Object.fromEntries(Object.entries(METRICS).map(([metric, heading]) => [heading, result[metric]])),
    failed: result.failure,
  }));
  const size = row("package", "installed MB", megabytes, `≤ ${SIZE_LIMIT_MB}`, megabytes <= SIZE_LIMIT_MB);
  const targets = [...TARGETS.flatMap((target) => ratioRow(results, target)), ...idleRows(results), size];
  return ["## The race", notes.join(" "), table(figures), "## Targets", table(targets)].join("\n\n");
}

function row(scene, measure, value, target, met, against, ratio) {
  return { scene, measure, detent: value, against, ratio, target, met: met ? "yes" : "NO" };
}

/** No row if the scene or the rival was left out. */
function ratioRow(results, [scene, metric, against, limit, name = "detent"]) {
  const field = results.filter((result) => result.scene === scene);
  const own = field.find((result) => result.name === name);
  const [rival] = field
    .filter((result) => (against === BEST ? !result.ours && !result.yardstick : result.name === against))
    .filter((result) => result[metric] !== undefined)
    .sort((a, b) => a[metric] - b[metric]);
  if (!own || !rival) return [];
  const ratio = own[metric] === undefined ? undefined : own[metric] / rival[metric];
  const measure = name === "detent" ? METRICS[metric] : `${METRICS[metric]}, \`${name}\``;
  const met = ratio <= limit && !own.failure;
  return row(
    scene,
    measure,
    own[metric],
    `≤ ${limit} × ${against}`,
    met,
    `${rival.name} ${figure(rival[metric])}`,
    ratio,
  );
}

function idleRows(results) {
  const own = results.find(({ scene, name }) => scene === "slider" && name === "detent");
  if (!own) return [];
  return [
    row("slider", METRICS.idle, own.idle, `≤ ${IDLE_NOISE_MS}`, own.idle <= IDLE_NOISE_MS),
    row("slider", METRICS.idleBytes, own.idleBytes, "none", own.idleBytes === 0),
  ];
}
