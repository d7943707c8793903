import { column, Dialog, Spinner } from "detent";
import { drive } from "detent/testing";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { turns } from "../support/emulator.js";
import { plainScreen } from "../support/plain.js";

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => vi.useRealTimers());

function start() {
  const spinner = new Spinner({ label: "Loading", frames: ["a", "b"], interval: 50 });
  const body = column(spinner);
  const dialog = new Dialog({ body, fullscreen: true });
  const ui = drive(dialog);
  ui.text();
  return { spinner, body, dialog, ui };
}

test("it goes round its frames", () => {
  const { ui } = start();
  for (const frame of "aba") {
    expect(ui.text().trim()).toBe(`${frame} Loading`);
    vi.advanceTimersByTime(50);
  }
});

test("it moves on an ASCII terminal too", () => {
  const ui = drive(new Dialog({ body: new Spinner(), fullscreen: true }), { env: { LC_ALL: "C" } });
  const seen = new Set();
  for (let frame = 0; frame < 12; frame++) {
    seen.add(ui.text());
    vi.advanceTimersByTime(80);
  }
  expect([...seen].sort()).toEqual([" *", "*", "**"]);
});

test.each([
  ["hidden", ({ spinner }) => Object.assign(spinner, { hidden: true })],
  ["removed", ({ dialog, spinner }) => dialog.remove(spinner)],
  ["closed", ({ dialog }) => dialog.close()],
])("it has no timer once it is %s", (_, stop) => {
  const parts = start();
  expect(vi.getTimerCount()).toBe(1);
  stop(parts);
  parts.ui.text();
  expect(vi.getTimerCount()).toBe(0);
});

test.each(["hidden", "disabled"])("it rests while what is round it is %s", (state) => {
  const { ui, body, spinner } = start();
  (state === "hidden" ? body : spinner)[state] = true;
  vi.advanceTimersByTime(50);
  ui.text();
  expect(vi.getTimerCount()).toBe(0);
  (state === "hidden" ? body : spinner)[state] = false;
  ui.text();
  expect(vi.getTimerCount()).toBe(1);
});

test("plain mode says each label once, and has no timer", async () => {
  const { screen, terminal } = plainScreen();
  const spinner = new Spinner({ label: "Resolving" });
  const dialog = new Dialog({ body: spinner });
  screen.run(dialog);
  await turns();
  spinner.label = "Fetching";
  spinner.label = "Fetching";
  expect([dialog.isOpen, vi.getTimerCount()]).toEqual([true, 0]);
  dialog.close();
  expect(terminal.text()).toBe("Resolving\nFetching");
});

test("bad options are named", () => {
  expect(() => new Spinner({ frames: [] })).toThrow(/frames .* \[\]/);
  expect(() => new Spinner({ interval: 0 })).toThrow(/interval .* 0/);
});
