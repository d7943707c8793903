// The same random programs run on Debian's libcdk5 and on detent/cdk. Every result and every cell must agree.
import * as cdk from "detent/cdk";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesFor } from "../cdk/support.js";
import { StreamTerminal, turns } from "../support/emulator.js";
import { fuzz } from "../support/fuzz.js";
import { runInC, statement } from "./libcdk/in-c.js";
import { PROGRAMS, SIZE } from "./libcdk/programs.js";

const SHAPES = new Map([..."lkmjtuqxa`gf~,s"].map((code, index) => [code, "┌┐└┘├┤─│▒◆±°·←⎽"[index]]));
const PAIR_COLORS = [7, 1, 2, 3, 4, 5, 6, 0];
const ATTRIBUTES = {
  isBold: cdk.A_BOLD,
  isDim: cdk.A_DIM,
  isBlink: cdk.A_BLINK,
  isUnderline: cdk.A_UNDERLINE,
  isInverse: cdk.A_REVERSE | cdk.A_STANDOUT,
};

/** A cell as a person sees it: a plain blank has only its background. */
function describeCell(char, fg, bg, has) {
  const names = Object.keys(ATTRIBUTES).filter(has);
  const blank = char === " " && !has("isUnderline") && !has("isInverse");
  return blank ? `${char}${bg}` : `${char}${bg} ${fg} ${names}`;
}

function fromChtype(cell) {
  const char = String.fromCharCode(cell & cdk.A_CHARTEXT);
  const pair = ((cell & cdk.A_COLOR) >> 8) - 1;
  const [fg, bg] = pair < 0 ? [-1, -1] : [PAIR_COLORS[pair >> 3], PAIR_COLORS[pair & 7]];
  return describeCell(cell & cdk.A_ALTCHARSET ? SHAPES.get(char) : char, fg, bg, (name) => cell & ATTRIBUTES[name]);
}

function fromEmulator(cell) {
  return describeCell(cell.getChars() || " ", cell.getFgColor(), cell.getBgColor(), (name) => cell[name]());
}

function expectSameCells(terminal, chtypes, program) {
  const wanted = chtypes.map(fromChtype);
  const shown = wanted.map((_, at) => fromEmulator(terminal.cell(at % SIZE.columns, Math.floor(at / SIZE.columns))));
  const picture = (cells) => cells.map((cell, at) => (at % SIZE.columns ? "" : "\n") + cell[0]).join("");
  expect(picture(shown), program).toBe(picture(wanted));
  const at = wanted.findIndex((cell, index) => cell !== shown[index]);
  expect(shown[at], `${program}\ncell ${at}`).toBe(wanted[at]);
}

async function runAndCompare(steps, reports) {
  const terminal = new StreamTerminal(SIZE);
  let count = 0;
  const scope = {
    ...cdk,
    screen: cdk.initCDKScreen({ ...terminal.options, keymap: "libcdk" }),
    allBut: (_type, _object, data, key) => key !== data,
    tally: (_type, _object, data) => {
      count++;
      return data;
    },
    tallied: () => count,
    same: (value) => value,
    lastOf: (start, length) => start + length - 1,
    passOn: (_type, _object, buttons, key) => {
      cdk.injectCDKButtonbox(buttons, key);
      return true;
    },
    chtypeAt: (markup, index) => {
      const [length, align] = [{}, {}];
      const chtypes = cdk.char2Chtype(markup, length, align);
      return index < length.value ? chtypes[index] : length.value + align.value;
    },
  };
  const lookUp = (path) => path.split("->").reduce((owner, name) => owner[name], scope);
  let program = "";
  for (const step of steps) {
    program += `\n${statement(step)}`;
    const args = step.args.map((arg) => (arg?.name ? lookUp(arg.name) : (arg?.key ?? arg?.data ?? arg)));
    if (step.typed) terminal.input.write(step.typed.map(bytesFor).join(""));
    const result = await scope[step.call](...args);
    if (step.keep) scope[step.keep.name] = result;
    if (step.result) expect(result, program).toBe(reports.shift());
    if (!step.look) continue;
    await turns(1);
    expectSameCells(terminal, reports.shift(), program);
  }
  expect(reports).toEqual([]);
  cdk.destroyCDKScreen(scope.screen);
}

test.each(Object.keys(PROGRAMS))("%s: as the C library does", async (family) => {
  const programs = fc.sample(PROGRAMS[family], fuzz(40));
  const reports = runInC(programs);
  for (const [index, steps] of programs.entries()) await runAndCompare(steps, reports[index]);
});
