import fc from "fast-check";
import { expect, test } from "vitest";
import { turns } from "../support/emulator.js";
import { fuzz } from "../support/fuzz.js";
import { listen } from "../support/probe.js";

const FRAGMENTS = [
  "\x1b",
  "\x1b[",
  "\x1bO",
  "\x1b]",
  "\x1bP",
  "\x1b\\",
  "\x1b[<",
  "\x1b[200~",
  "\x1b[201~",
  "\x1b[A",
  "\r",
  "\n",
  "🐢",
  "é",
  "\x9b",
  ...";:0125~uMmA[$y\x07",
];
const piece = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...FRAGMENTS).map((text) => Buffer.from(text)) },
  fc.uint8Array({ maxLength: 4 }),
);

async function decode(chunks) {
  const { terminal, events, screen } = await listen({ columns: 20, rows: 4 });
  for (const chunk of chunks) terminal.input.emit("data", chunk);
  terminal.input.emit("data", "\x1b[201~\x01");
  await turns(1);
  screen.close();
  return events.map(({ clicks, ...event }) => event);
}

test("any bytes give the same events however they are split, and none holds a control code", async () => {
  const property = fc.asyncProperty(
    fc.array(piece, { maxLength: 30, size: "max" }),
    fc.array(fc.nat(100)),
    async (pieces, cuts) => {
      const bytes = Buffer.concat(pieces);
      const bounds = [0, ...cuts.toSorted((a, b) => a - b), bytes.length + 100];
      const whole = await decode([bytes]);
      expect(await decode(bounds.slice(1).map((end, index) => bytes.subarray(bounds[index], end)))).toEqual(whole);
      for (const { key = "", text = "" } of whole) expect((key + text).replace(/[\n\t]/g, "")).not.toMatch(/\p{Cc}/u);
    },
  );
  await fc.assert(property, fuzz(300));
});
