import { Table } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";

test.each([
  ["0.125 s", "0.25 s", "0.5 s", "1 s", "1.05 s", "1.5 s", "10 s"],
  ["-10.5 °C", "-10 °C", "−2 °C", "-0.5 °C", "0 °C", "+3 °C", "21 °C"],
  ["-12%", "-1.5%", "+0.25%", "+0.5%", "7%"],
  ["-$1,200.50", "$-3", "$0.99", "$20", "$1,200", "$1,000,000"],
  ["12 B", "900 kB", "1.5 MB", "1.5 MiB", "20 MB", "1 GB"],
  ["4.0K", "120K", "1.1M", "2G"],
  ["80 µs", "900ms", "2 s", "45s", "5m", "10 min", "2h", "3 days"],
  ["5 mm", "3 cm", "500 m", "1.2 km"],
  ["1.2.9", "1.2.10", "1.9.0", "1.10.0", "v1.9", "v1.10"],
  ["2024-01-09", "2024-01-10", "2024-02-01"],
  ["9.0.0.1", "10.0.0.2", "10.0.0.10"],
  ["1 Intro.mp3", "2 apples", "2 pears", "3 Coda.mp3", "12A", "12B", "a-2", "a-10"],
])("a table sorts %s before %s, and so on", async (...sorted) => {
  const table = new Table({ rows: sorted.toReversed().map((cell) => [cell]), sort: { key: 0 } });
  const ui = drive(table);
  const seen = [];
  await ui.press("home");
  for (const _ of sorted) {
    seen.push(table.value[0]);
    await ui.press("down");
  }
  expect(seen).toEqual(sorted);
});
