import * as cdk from "detent/cdk";
import { describe, expect, test } from "vitest";
import { Bench } from "./support.js";

describe("the command line", () => {
  function parse(...words) {
    const params = {};
    cdk.CDKparseParams(words.length + 1, ["program", ...words], params, `vl:T:${cdk.CDK_CLI_PARAMS}`);
    return params;
  }

  test.each([
    [[], "l", 42],
    [["-l", "-5"], "l", -5],
    [["-vl0x10"], "l", 16],
    [["-l", "1", "file", "-l", "010"], "l", 8],
    [["-l", "word"], "l", 0],
    [["--", "-l", "1"], "l", 42],
    [["-T", "-v"], "v", 42],
    [["-v"], "v".charCodeAt(0), 1],
    [["-SN"], "N", 0],
    [["-SN"], "S", 1],
    [["-X", "RIGHT"], "X", cdk.RIGHT],
    [["-Y3"], "Y", 3],
    [["-W", "FULL"], "W", cdk.FULL],
  ])("%j gives the option %s the number %i", (words, option, number) => {
    expect(cdk.CDKparamNumber2(parse(...words), option, 42)).toBe(number);
  });

  test("texts, defaults and members", () => {
    const params = parse("-T", "", "-H7");
    expect([cdk.CDKparamString2(params, "T", "no"), cdk.CDKparamString(params, "l")]).toEqual(["", null]);
    expect([cdk.CDKparamValue(params, "N", cdk.TRUE), cdk.CDKparamNumber(params, "l")]).toEqual([1, 0]);
    expect(params).toMatchObject({ Box: true, Shadow: false, hValue: 7, wValue: 0 });
    expect(() => cdk.CDKparamString(params, "-T")).toThrow('option must be one character or its code, not "-T"');
  });
});

describe("strings", () => {
  test("char2Chtype gives chtypes, their count and the alignment", () => {
    const [length, align] = [{}, {}];
    expect(cdk.char2Chtype("<R></B>a<!B><#HL>", length, align)).toEqual([97 | cdk.A_BOLD, cdk.ACS_HLINE]);
    expect([length.value, align.value]).toEqual([2, cdk.RIGHT]);
    expect([cdk.char2Chtype("</5>", length), length.value, cdk.char2Chtype("")]).toEqual([
      [cdk.COLOR_PAIR(5)],
      0,
      null,
    ]);
  });

  test("a character of any script keeps its attributes as a filler", () => {
    const bench = new Bench();
    cdk.drawCDKSlider(bench.slider({ filler: cdk.char2Chtype("</U>★")[0], box: false }), false);
    expect([bench.text().slice(0, 3), Boolean(bench.cell(0, 0).isUnderline())]).toEqual(["★★★", true]);
  });

  test.each([
    ["</B/5>a<!5></6>b<!B><!6>c", "abc"],
    ["\\</B>é<#UL></R>日😀", "</B>é┌日😀"],
  ])("%s comes back from its chtypes", (markup, text) => {
    const chtypes = cdk.char2Chtype(markup);
    expect(cdk.char2Chtype(cdk.chtype2String(chtypes))).toEqual(chtypes);
    expect([cdk.chtype2Char(chtypes), cdk.chlen([...chtypes, 0, 65])]).toEqual([text, [...text].length]);
  });

  test("splitting, counting and stripping", () => {
    expect([cdk.CDKsplitString("a\n\nb", "\n"), cdk.CDKsplitString("", 10)]).toEqual([["a", "", "b"], null]);
    expect([["a", ""], ["a", null, "b"], null].map(cdk.CDKcountStrings)).toEqual([2, 1, 0]);
    const stripped = [cdk.vFRONT, cdk.vBACK, cdk.vBOTH].map((ends) => cdk.stripWhiteSpace(ends, "\t a b "));
    expect(stripped).toEqual(["a b ", "\t a b", "a b"]);
  });
});

describe("windows", () => {
  test("the screen's colour lies around widgets, and where one was erased", () => {
    const bench = new Bench();
    cdk.wbkgd(bench.screen.window, cdk.COLOR_PAIR(5));
    cdk.wrefresh(bench.screen.window);
    bench.label("ab");
    cdk.eraseCDKLabel(bench.label("c"));
    expect([0, 1, 2].map((x) => bench.cell(x, 0).getBgColor())).toEqual([4, -1, 4]);
  });

  test("newwin reaches the edge, and alignxy places a box in it", () => {
    const { screen } = new Bench();
    const window = cdk.newwin(0, 10, 2, 5);
    const [x, y] = [{ value: cdk.CENTER }, { value: cdk.BOTTOM }];
    cdk.alignxy(window, x, y, 4, 3);
    expect([cdk.getmaxy(window), cdk.getmaxx(screen.window), x.value, y.value]).toEqual([10, 40, 8, 9]);
    expect(cdk.newwin(1, 1, -1, 0)).toBe(null);
    expect(() => cdk.initCDKScreen(window)).toThrow("window must be a whole terminal's");
    expect(() => cdk.getbegx(screen)).toThrow("window must be a WINDOW");
  });
});
