import { Dialog, Screen, textWidth } from "detent";
import { drive } from "detent/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { StreamTerminal, turns, XTERM } from "../support/emulator.js";
import { fuzz } from "../support/fuzz.js";

const color = fc.constantFrom(undefined, undefined, "red", "brightBlue", 200, "#12ab9f");
const flag = fc.constantFrom(undefined, undefined, true);
const style = fc.record({
  fg: color,
  bg: color,
  bold: flag,
  dim: flag,
  italic: flag,
  underline: flag,
  reverse: flag,
  strikethrough: flag,
});
const text = fc.array(
  fc.constantFrom("a", "xyz", " ", " ".repeat(12), "─", "東", "京都", "🐢", "e\u0301", "\x1b", "\t"),
  { maxLength: 10 },
);
const piece = fc.record({
  x: fc.integer({ min: -3, max: 30 }),
  text: text.map((parts) => parts.join("")),
  style: fc.option(style, { freq: 2, nil: undefined }),
});
const line = fc.array(piece, { maxLength: 3 });
const change = fc.oneof(
  fc.record({ row: fc.nat(19), line }),
  fc.record({ scroll: fc.integer({ min: -4, max: 4 }), from: fc.nat(3) }),
  fc.record({ columns: fc.integer({ min: 1, max: 40 }), rows: fc.integer({ min: 1, max: 16 }) }),
  fc.record({ cursor: fc.option(fc.tuple(fc.nat(30), fc.nat(12))) }),
);

const NAMES = { red: 1, brightBlue: 12 };
const colorCode = (value) =>
  NAMES[value] ?? (typeof value === "string" ? Number.parseInt(value.slice(1), 16) : (value ?? -1));

/** What a person could see of a cell's style: on a plain blank, only the background. */
function seen({ fg, bg, bold, dim, italic, underline, reverse, strikethrough }, blank) {
  if (blank && !underline && !reverse && !strikethrough) return String(colorCode(bg));
  return [colorCode(bg), colorCode(fg), ...[bold, dim, italic, underline, reverse, strikethrough].map(Boolean)].join();
}

function styleOfCell(cell) {
  const [fg, bg] = [cell.getFgColor(), cell.getBgColor()];
  const [bold, dim, italic, underline] = [cell.isBold(), cell.isDim(), cell.isItalic(), cell.isUnderline()];
  return { fg, bg, bold, dim, italic, underline, reverse: cell.isInverse(), strikethrough: cell.isStrikethrough() };
}

test.each(["fullscreen", "inline"])(
  "after any series of frames, xterm.js shows exactly the canvas (%s)",
  async (mode) => {
    const lines = fc.array(line, { minLength: 20, maxLength: 20 });
    const property = fc.asyncProperty(
      lines,
      fc.array(change, { maxLength: 12, size: "max" }),
      async (first, changes) => {
        const content = [...first];
        let cursor = null;
        const draw = (canvas) => {
          for (const [y, pieces] of content.entries())
            for (const { x, text, style } of pieces) canvas.text(x, y, text, style);
          if (cursor) canvas.cursor(...cursor);
        };
        const terminal = new StreamTerminal({ columns: 32, rows: 14, env: { ...XTERM, COLORTERM: "truecolor" } });
        const dialog = new Dialog({ fullscreen: true, draw });
        new Screen({ ...terminal.options, mode }).run(dialog);
        for (const next of [{}, ...changes]) {
          if (next.line) content[next.row] = next.line;
          if (next.scroll)
            content.push(...content.splice(next.from, (next.scroll + 20 - next.from) % (20 - next.from)));
          if ("cursor" in next) cursor = next.cursor;
          // xterm.js is never narrower than two columns. Resizing inline has tests of its own.
          if (next.columns && mode === "fullscreen") await terminal.resize(Math.max(2, next.columns), next.rows);
          dialog.invalidate();
          await turns(2);

          const { cols: columns, rows, buffer } = terminal.terminal;
          const fresh = drive(new Dialog({ fullscreen: true, draw }), { columns, rows });
          expect(terminal.text()).toBe(fresh.text());
          const [shown, wanted] = [[], []];
          for (let y = 0; y < rows; y++) {
            for (let x = 0; x < columns; x++) {
              const cell = terminal.cell(x, y);
              if (cell.getWidth() === 0) continue;
              const blank = cell.getChars().trim() === "";
              shown.push(`${x},${y} ${seen(styleOfCell(cell), blank)}`);
              wanted.push(`${x},${y} ${seen(fresh.styleAt(x, y), blank)}`);
            }
          }
          expect(shown.join("\n")).toBe(wanted.join("\n"));
          expect(terminal.state.cursor ? { x: buffer.active.cursorX, y: buffer.active.cursorY } : undefined).toEqual(
            fresh.cursor,
          );
          expect(Math.max(...fresh.text().split("\n").map(textWidth))).toBeLessThanOrEqual(columns);
        }
        dialog.close();
      },
    );
    await fc.assert(property, fuzz(80));
  },
);
