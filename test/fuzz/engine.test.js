// Random programs against a naive model: callbacks that change anything at any moment, and finish in any order.
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { turns } from "../support/emulator.js";
import { fuzz } from "../support/fuzz.js";
import { World } from "./model/world.js";

const ESCAPE = "\x1b[27u";
const KEYS = [
  "\r",
  "\r",
  "\r",
  "\r",
  "\t",
  "\t",
  "\x1b[Z",
  "\x1b[C",
  " ",
  "3",
  "b",
  "\x7f",
  "\x1bp",
  "\x13",
  "\x1b[6;5~",
];
const LINES = ["\r", "\r", "\r", "1\r", "2\r", "3\r", "a\r", "b\r", "<\r"];
const STEPS = 50;

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] }));
afterEach(() => void vi.useRealTimers());

/** Lets one pending callback finish. If it checked a page that the program has since turned, nothing may come of it. */
async function finishOne(world) {
  const [{ resume, page }] = world.pending.splice(world.random.below(world.pending.length), 1);
  const isStale =
    page?.dialog?.isOpen && world.parts.get(page).applies?.() === false && !page.bounds && world.pending.length === 0;
  const state = () =>
    [world.openRuns.length, ...[...world.parts.keys()].map((each) => [each.focused, !each.bounds])].join();
  const [before, keysBefore] = [state(), world.keysSeen];
  const escapesWaiting = world.escapes > 0;
  if (isStale) world.startStep(0);
  world.isHurried = isStale;
  world.trace.push("finish a callback");
  resume();
  await turns(4);
  world.isHurried = false;
  if (isStale && !escapesWaiting && world.keysSeen === keysBefore)
    world.hold(state() === before, "the check of a page that is gone does not move its wizard");
}

async function step(world) {
  const { random } = world;
  world.startStep(random.below(4));
  if (world.openRuns.length === 0) world.change("open");
  else if (world.pending.some(({ page }) => page) && random.chance(0.3)) world.change("reroute");
  else if (world.pending.length > 0 && random.chance(0.6)) return finishOne(world);
  else if (random.chance(0.25)) world.change();
  else if (random.chance(0.02)) world.send(ESCAPE);
  else world.send(random.pick(world.mode === "plain" ? LINES : KEYS));
  await turns(4);
}

/** Lets every callback finish, and presses Esc until the screen is empty. */
async function windDown(world) {
  world.isHurried = true;
  for (let round = 0; round < 200 && world.runs.some((run) => !run.outcome); round++) {
    world.startStep(0);
    for (const { resume } of world.pending.splice(0)) resume();
    await turns(2);
    if (world.openRuns.length > 0) world.send(ESCAPE);
  }
  await turns();
  world.checkAtRest();
  world.hold(
    world.runs.every((run) => run.outcome),
    "nothing hangs",
  );
  world.hold(vi.getTimerCount() === 0, "no timer is left");
}

test.each([
  { mode: "fullscreen", cases: 200 },
  { mode: "inline", cases: 50 },
  { mode: "plain", cases: 150 },
  { mode: "fullscreen", cases: 150, onlyWizards: true },
])("no callback tricks the engine: %j", async (setting) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.integer())), async (seed) => {
    vi.clearAllTimers();
    const world = new World(seed, setting);
    for (let count = 0; count < STEPS && world.faults.length === 0; count++) {
      await step(world);
      world.checkAtRest();
    }
    if (world.faults.length === 0) await windDown(world);
    for (const { outcome } of world.runs) outcomes.add(outcome);
    if (world.faults.length > 0) throw new Error(`${world.trace.join("; ")}. Broken: ${world.faults[0]}`);
  });
  await fc.assert(property, fuzz(setting.cases));
  expect([...outcomes]).toEqual(expect.arrayContaining(["answered", "cancelled"]));
});
