// Work on many options leaves turns of the event loop for the keys.
import { ask, List, MultiSelect } from "detent";
import { drive } from "detent/testing";
import { expect, test, vi } from "vitest";
import { counted, numbered } from "./support.js";

const COUNT = 60_000;

/** Options that count the reads of their labels and values. */
function watched() {
  const tally = { reads: 0 };
  tally.options = numbered(COUNT).map((label) => ({
    get label() {
      tally.reads++;
      return label;
    },
    get value() {
      tally.reads++;
      return label;
    },
  }));
  return tally;
}

/** The most reads in one turn, until `work` is done. */
async function mostReads(tally, work) {
  let [most, isDone] = [0, false];
  const done = work().finally(() => (isDone = true));
  while (!isDone) {
    await new Promise(setImmediate);
    most = Math.max(most, tally.reads);
    tally.reads = 0;
  }
  await done;
  return most;
}

test("Ctrl-A ticks in slices", async () => {
  const tally = counted(numbered(COUNT));
  const field = new MultiSelect({ options: tally.options });
  expect(await mostReads(tally, () => ask(field, { keys: "ctrl+a space enter" }))).toBeLessThan(COUNT / 4);
  expect(field.value).toEqual(numbered(COUNT).slice(1));
});

test("Ctrl-A ticks the options that are set while it works", async () => {
  const tally = counted(numbered(COUNT));
  const field = new MultiSelect({ options: tally.options });
  const result = ask(field, { keys: "ctrl+a enter" });
  while (tally.reads < COUNT / 4) await new Promise(setImmediate);
  field.options = ["fig", "kiwi"];
  expect(await result).toEqual(["fig", "kiwi"]);
});

test("the results of a search are taken in slices", async () => {
  const tally = watched();
  const field = new List({ search: () => tally.options, value: "other" });
  expect(await mostReads(tally, () => ask(field, { keys: "r o w space 7 enter" }))).toBeLessThan(COUNT / 4);
  expect(field.value).toBe("row 7");
});

test("a value that is set while results are being taken is kept", async () => {
  const tally = watched();
  const field = new MultiSelect({ search: () => tally.options });
  const ui = drive(field);
  while (tally.reads < COUNT / 4) await new Promise(setImmediate);
  field.value = ["other"];
  await vi.waitFor(() => ui.find("row 1"), { timeout: 20_000 });
  expect(field.value).toEqual(["other"]);
});

test("so is one of the earlier results", async () => {
  const tally = watched();
  const field = new MultiSelect({ search: (query) => (query ? tally.options : ["fig"]) });
  const ui = drive(field);
  await ui.press();
  const typed = ui.type("r");
  // By then the results have been checked, and are being put together with the ticks.
  while (tally.reads < COUNT * 1.2 && !ui.text().includes("row 1")) await new Promise(setImmediate);
  field.value = ["fig"];
  await typed;
  await ui.press("enter");
  expect(await ui.result).toEqual(["fig"]);
});

test("the cursor's option is looked for near its old place first", () => {
  const field = new List({ options: numbered(COUNT), value: "row 50000" });
  const tally = counted(["new", ...numbered(COUNT)]);
  field.options = tally.options;
  expect(field.index).toBe(50_001);
  expect(tally.reads).toBeLessThan(COUNT / 10);
});
