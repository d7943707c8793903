import * as cdk from "detent/cdk";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Bench } from "../cdk/support.js";
import { fuzz } from "../support/fuzz.js";

// biome-ignore format: a table
const PIECES = [
  "<", ">", "/", "!", "#", "(", ")", "\\", "=", "<C>", "<R>", "<I=", "<B=", "</B>", "<!B>", "</5>", "</999>", "<#HL",
  "<#DI(", "3", "999999999", "9".repeat(400), "\t", "\n", "\r", "\0", "\x07", "\x1b[2J", "\x1b]0;x\x07", "\x9b", "\u202e",
  "漢", "🐢", "e\u0301", "\u0301", "\ud83d", "__proto__",
];
const markup = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: "binary", maxLength: 3 })), { maxLength: 20 })
  .map((pieces) => pieces.join(""));

/** All that a frame may hold besides text: moves, erasures, colours and modes. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being checked
const OWN_CODES = /\x1b\[[\d;?]*[A-HJ-MSTXbdhlmr]|[\r\n\b]/g;

test("any markup stays inside its box, and lets no control code through", () => {
  const bench = new Bench({ columns: 30, rows: 8 });
  const sentinel = cdk.newCDKLabel(bench.screen, 0, 7, ["untouched"], 1, false, false);
  cdk.drawCDKLabel(sentinel, false);
  fc.assert(
    fc.property(markup, markup, (first, second) => {
      bench.writes.length = 0;
      const label = cdk.newCDKLabel(bench.screen, 0, 0, [first, second], 2, true, false);
      cdk.setCDKLabelBackgroundColor(label, first);
      cdk.drawCDKLabel(label, true);
      const rows = bench.lines();
      const right = rows[0].indexOf("┐");
      expect([1, 2, 3].map((y) => bench.cell(right, y).getChars())).toEqual(["│", "│", "┘"]);
      expect(rows.slice(4)).toEqual(["", "", "", "untouched"]);
      cdk.destroyCDKLabel(label);
      expect(bench.bytes.replace(OWN_CODES, "")).not.toMatch(/[\p{Cc}\u202a-\u202e]/u);
    }),
    fuzz(300),
  );
});

test("a slider with any title and label either has no room or shows its value", () => {
  const bench = new Bench({ columns: 30, rows: 8 });
  fc.assert(
    fc.property(markup, markup, (title, label) => {
      const slider = bench.slider({ title, label, value: 73 });
      if (slider === null) return;
      bench.writes.length = 0;
      cdk.drawCDKSlider(slider, true);
      expect(bench.text()).toMatch(/73 *│\n└─+┘$/);
      cdk.destroyCDKSlider(slider);
      expect(bench.bytes.replace(OWN_CODES, "")).not.toMatch(/[\p{Cc}\u202a-\u202e]/u);
    }),
    fuzz(300),
  );
});
