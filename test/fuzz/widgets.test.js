import * as detent from "detent";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz } from "../support/fuzz.js";
import { cellsOf, show, WIDGETS } from "../support/widgets.js";

const { Checkbox, Dialog, Field, Form, Widget } = detent;

const FENCE = "¤";

/** Fills the screen with a fence, round a rectangle for one widget. */
class Paddock extends Widget {
  constructor(widget) {
    super({ grow: 1 });
    this.addChild(widget);
  }

  draw(canvas) {
    const { width, height } = canvas;
    const inner = { x: 1, y: 1, width: Math.max(0, width - 2), height: Math.max(0, height - 2) };
    canvas.fill({ x: 0, y: 0, width, height }, FENCE);
    canvas.fill(inner);
    this.measureChild(this.children[0], inner);
    this.drawChild(this.children[0], canvas.area(inner));
  }
}

function gapsInFence(terminal) {
  const { cols, rows } = terminal.terminal;
  const gaps = [];
  for (let y = 0; y < rows; y++) {
    const step = y === 0 || y === rows - 1 ? 1 : Math.max(1, cols - 1);
    for (let x = 0; x < cols; x += step) if (terminal.cell(x, y).getChars() !== FENCE) gaps.push({ x, y });
  }
  return gaps;
}

// biome-ignore format: a table
const KEYS = [
  ..."ABCDABCDHF".split("").map((letter) => `\x1b[${letter}`), "\x1b[1;2C", "\x1b[1;5D", "\x1b[1;3B",
  "\x1b[3~", "\x1b[5~", "\x1b[6~", "\x1b[Z", "\x1bOP", "\x1bOQ", "\x1b[20~", "\x1b[27u",
  "\x1bu", "\x1be", "\x1bn", "\x1bp", "\x1b.", ..."\r\r\t\t  \x7f\x7f\x01\x0b\x13\x14\x15\x17\x19",
  ..."0129-,=[]abnsté漢🐢\u0301",
];
const TEXTS = ["a", "ab", "Banana split", "12", "漢字かな", "e\u0301te\u0301", "🐢 slow", "a\tb", "long ".repeat(30)];
const PASTES = ["", "1.5", "-3", "2024-12-31", "a\rb", "漢🐢", "12-Ab", "x".repeat(300)];

const size = fc.record({
  columns: fc.oneof(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 13, max: 70 })),
  rows: fc.integer({ min: 1, max: 16 }),
});
/** Buttons, drags and the wheel, with and without Shift, as the terminal numbers them. */
const MOUSE = ["0M", "0M 0m", "0M 0m", "0M 0m 0M 0m", "32M", "32M 0m", "2M 2m", "64M", "65M", "68M", "69M"];
const event = fc.oneof(
  { weight: 12, arbitrary: fc.record({ key: fc.constantFrom(...KEYS) }) },
  { weight: 5, arbitrary: fc.record({ mouse: fc.constantFrom(...MOUSE), x: fc.nat(75), y: fc.nat(17) }) },
  { weight: 1, arbitrary: fc.record({ paste: fc.constantFrom(...PASTES) }) },
  { weight: 1, arbitrary: size },
);
const scene = fc.record({
  place: fc.constantFrom("fenced", "fenced", "alone", "form"),
  texts: fc.array(fc.constantFrom(...TEXTS), { maxLength: 14, size: "max" }),
  start: size,
  events: fc.array(event, { maxLength: 40, size: "max" }),
});

function play(stage, { key, paste, mouse, x, y, columns, rows }) {
  if (columns) return stage.resize(columns, rows);
  if (!mouse) return stage.send(key ?? `\x1b[200~${paste}\x1b[201~`);
  // Mostly on the screen, and now and then just past it.
  const place = `${1 + (x % (stage.terminal.output.columns + 1))};${1 + (y % (stage.terminal.output.rows + 1))}`;
  return stage.send(...mouse.split(" ").map((code) => `\x1b[<${code.slice(0, -1)};${place}${code.at(-1)}`));
}

function subjectFor(widget, place) {
  if (place === "alone") return widget;
  if (place === "form" && widget instanceof Field)
    return new Form({ fields: { before: new Checkbox({ label: "Before" }), widget, after: new Checkbox() } });
  // It stays open whatever is pressed, so that long runs of events reach the widget.
  return new Dialog({
    fullscreen: true,
    body: new Paddock(widget),
    keymap: { escape: null, enter: null, "ctrl+s": null },
  });
}

test("the table of widgets has every one that is exported", () => {
  const exported = Object.values(detent).filter((Class) => Class.prototype instanceof Widget && Class !== Field);
  expect(new Set(WIDGETS.map(({ Class }) => Class))).toEqual(new Set(exported));
});

test.each(WIDGETS)(
  "$name: random input throws nothing, stays in its rectangle and keeps a valid value",
  async (kind) => {
    const property = fc.asyncProperty(scene, async ({ place, texts, start, events }) => {
      const widget = kind.make(texts);
      const subject = subjectFor(widget, place);
      const stage = await show(subject, start);
      const { terminal, screen } = stage;
      try {
        for (const each of events) {
          if (stage.outcome) break;
          await play(stage, each);
          if (stage.outcome?.error) throw stage.outcome.error;
          expect(widget.value).toSatisfy((value) => kind.valid(value, texts));
          if (stage.outcome?.value !== undefined) expect(widget.value).toSatisfy(kind.answer);
          if (stage.outcome) break;
          // A drop-down is a dialog of its own, and may lie over the fence.
          if (screen.current === subject) expect(gapsInFence(terminal)).toEqual([]);
          // A widget that changed without saying so would look different when drawn afresh.
          const shown = cellsOf(terminal).join("\n");
          screen.refresh();
          await stage.settle();
          expect(shown).toBe(cellsOf(terminal).join("\n"));
        }
      } finally {
        screen.close();
      }
    });
    await fc.assert(property, fuzz(10));
  },
);
