import * as cdk from "detent/cdk";
import { expect, test } from "vitest";
import { XTERM } from "../support/emulator.js";
import { Bench, picture } from "./support.js";

test.each([
  ["<C>ab", "    ab"],
  ["<R>ab", "        ab"],
  ["<L><R>ab", "<R>ab"],
  ["<I=3>ab", "   ab"],
  ["<B=*>ab", "   * ab"],
  ["<#UL><#HL(3)><#UR>", "┌───┐"],
  ["<#TA><#UA><#BA><#DA>", "↑↑↓↓"],
  ["a<#HL(0)><#XX></Z>b", "ab"],
  ["a < b > c", "a < b > c"],
  ["\\</B>R&D", "</B>R&D"],
  ["a\tb", "a       b"],
  ["<R>漢字", "      漢字"],
  ["\x1b[1A\x9b", "\ufffd[1A\ufffd"],
])("%j shows as %j", (markup, shown) => {
  const bench = new Bench();
  bench.label(markup, "0123456789");
  expect(bench.lines()[0]).toBe(shown);
});

test("attributes and colours last until they are turned off", () => {
  const bench = new Bench();
  bench.label("</B/31>a<!31>b<!B/U>c");
  const look = (cell) => [cell.isBold() > 0, cell.isUnderline() > 0, cell.getFgColor(), cell.getBgColor()];
  expect([0, 1, 2].map((x) => look(bench.cell(x, 0)))).toEqual([
    [true, false, 3, 6],
    [true, false, -1, -1],
    [false, true, -1, -1],
  ]);
});

test.each(["<#HL(999999999)>", `<#HL(${"9".repeat(400)})>`, "<#HL(999)>".repeat(100_000)])(
  "a line of more than 1000 cells is cut, and shows it (%#)",
  (markup) => {
    const bench = new Bench({ columns: 10 });
    bench.label(markup, "<I=999999999>x", "<#HL(1000)>");
    expect(bench.text()).toBe(picture("─────────…", "         …", "──────────"));
  },
);

test("wide text is never cut in half, and the border stays in its column", () => {
  const bench = new Bench({ columns: 9 });
  cdk.drawCDKLabel(cdk.newCDKLabel(bench.screen, 0, 0, ["漢字漢字", "🐢e\u0301"], 2, true, false), true);
  expect(bench.text()).toBe(picture("┌───────┐", "│漢字漢 │", "│🐢e\u0301    │", "└───────┘"));
});

test("lines are ASCII in the C locale, and a reversed bar shows without colour", () => {
  const bench = new Bench({ env: { ...XTERM, LC_ALL: "C", NO_COLOR: "1" } });
  cdk.drawCDKSlider(bench.slider({ title: "<#DI>", filler: cdk.A_REVERSE | cdk.COLOR_PAIR(29) }), true);
  expect(bench.text()).toBe(picture("+--------------+", "|*             |", "|          50  |", "+--------------+"));
  expect([bench.cell(1, 2).isInverse() > 0, bench.cell(1, 2).getFgColor()]).toEqual([true, -1]);
});

test("without colours, a pair is bold, and a bar of nothing but colour is reversed", () => {
  const bench = new Bench({ env: { ...XTERM, NO_COLOR: "1" } });
  const filler = cdk.SPACE | cdk.COLOR_PAIR(5);
  cdk.drawCDKSlider(bench.slider({ label: "</5>a<!5>b", filler, box: false }), false);
  expect([0, 1].map((x) => Boolean(bench.cell(x, 0).isBold()))).toEqual([true, false]);
  expect([2, 10].map((x) => Boolean(bench.cell(x, 0).isInverse()))).toEqual([true, false]);
});

test("a background that a callback sets colours the whole widget at once", () => {
  const bench = new Bench();
  const slider = bench.slider({ title: "Heat" });
  cdk.setCDKSliderPostProcess(slider, () => cdk.setCDKSliderBackgroundColor(slider, "</2>"), null);
  cdk.drawCDKSlider(slider, true);
  cdk.injectCDKSlider(slider, cdk.KEY_UP);
  expect([0, 1, 2].map((at) => bench.cell(at, at).getBgColor())).toEqual([1, 1, 1]);
});

test("a label gives back its message, and the number of its lines", () => {
  const count = {};
  expect(cdk.getCDKLabelMessage(new Bench().label("<C>a", "b"), count)).toEqual(["<C>a", "b"]);
  expect(count.value).toBe(2);
});
