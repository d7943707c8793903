// Replays a contestant's output in a terminal emulator, answers its
// queries, and tells stopwatch.py after which chunk the wanted state was on screen.
import { writeSync } from "node:fs";
import { createInterface } from "node:readline";
import unicode11 from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";
import data from "../peers/rows.cjs";

let term, reply, ascii, selected;

function reset(cols, rows) {
  term?.dispose();
  term = new xterm.Terminal({
    cols,
    rows,
    scrollback: 0,
    allowProposedApi: true,
    logLevel: "off",
    windowOptions: { getWinSizeChars: true, getWinSizePixels: true, getCellSizePixels: true },
  });
  term.loadAddon(new unicode11.Unicode11Addon());
  term.unicode.activeVersion = "11";
  const answer = (text) => {
    reply += text;
    return true;
  };
  term.onData(answer);
  for (const [code, colour] of [
    [10, "ffff/ffff/ffff"],
    [11, "0000/0000/0000"],
  ]) {
    term.parser.registerOscHandler(code, (arg) => arg === "?" && answer(`\x1b]${code};rgb:${colour}\x1b\\`));
  }
  const sizes = { 14: `\x1b[4;${rows * 16};${cols * 8}t`, 16: "\x1b[6;16;8t" };
  term.parser.registerCsiHandler({ final: "t" }, ([code]) => code in sizes && answer(sizes[code]));
  selected = 0;
}

const line = (y) => term.buffer.active.getLine(term.buffer.active.baseY + y);
const screen = () => Array.from({ length: term.rows }, (_, y) => line(y).translateToString(true));
const hasNumber = (text, n) => new RegExp(`(?<!\\d)${n}(?!\\d)`).test(text);

// Is the text `marks[focus]` styled unlike all the other marks? A mark is [line number, text].
function standsOut(lines, marks, focus) {
  const styles = marks.map(([y, text]) => {
    const cell = line(y).getCell(lines[y].indexOf(text));
    return [cell.getFgColor(), cell.getBgColor(), cell.isInverse(), cell.isBold(), cell.isUnderline()].join();
  });
  return styles.every((style, i) => i === focus || style !== styles[focus]);
}

// Each check returns what is wrong with the screen, or nothing.
const checks = {
  question(lines, typed) {
    const text = lines.join("\n");
    if (!text.includes("Name")) return "no title";
    if (!text.includes(typed)) return `does not show ${typed}`;
  },
  slider(lines, value) {
    const text = lines.join("\n");
    if (!text.includes("Volume")) return "no title";
    if (!hasNumber(text, value)) return `shows ${text.match(/\d{5,}/)?.[0] ?? "no value"}, not ${value}`;
  },
  list(lines, least, most) {
    const n = Number(lines.join("\n").match(/selected (\d+)/)?.[1]);
    if (!(n >= selected + least && n <= selected + most)) return `shows selected ${n} after ${selected}`;
    const marks = lines.flatMap((text, y) => text.match(/row \d{6}/)?.map((mark) => [y, mark]) ?? []);
    if (marks.length < 35) return `only ${marks.length} rows`;
    const top = Number(marks[0][1].slice(4));
    for (const [i, [y]] of marks.entries()) {
      const text = ascii ? data.row(top + i).replace(/[^ -~]/gu, "?") : data.row(top + i);
      if (!lines[y].includes(text)) return `row ${top + i} is wrong`;
    }
    if (!marks[n - top] || !standsOut(lines, marks, n - top)) return `row ${n} is not highlighted`;
    selected = n;
  },
  mixer(lines, values, focus) {
    const total = values.reduce((a, b) => a + b);
    if (!hasNumber(lines.join("\n"), `total ${total}`)) return `no total ${total}`;
    const marks = [];
    for (const [i, value] of values.entries()) {
      const label = `ch${String(i + 1).padStart(2, "0")}`;
      const y = lines.findIndex((text) => text.includes(label));
      if (y < 0 || !hasNumber(lines[y].replace(label, ""), value)) return `${label} does not show ${value}`;
      marks.push([y, label]);
    }
    if (!standsOut(lines, marks, focus)) return `${marks[focus][1]} is not highlighted`;
  },
};

function fault([kind, ...args]) {
  if (term.modes.synchronizedOutputMode) return "synchronized update left open";
  const lines = screen();
  const text = lines.join("");
  const boxed = [/[┌╭╔┏]/, /[┐╮╗┓]/, /[└╰╚┗]/, /[┘╯╝┛]/].every((corner) => corner.test(text));
  return boxed || kind === "question" ? checks[kind](lines, ...args) : "no box";
}

function handle(request) {
  if (request.reset) {
    reset(...request.reset);
    ascii = request.ascii;
    return {};
  }
  if (request.explain) return { why: fault(request.explain) ?? "too slow", screen: screen().join("\n").trimEnd() };
  let hit = -1;
  reply = "";
  for (const [i, chunk] of request.chunks.entries()) {
    term._core.writeSync(Buffer.from(chunk, "base64")); // the public write() waits for a timer
    if (request.want && hit < 0 && !fault(request.want)) hit = i;
  }
  return { hit, reply, appKeys: term.modes.applicationCursorKeysMode };
}

for await (const text of createInterface({ input: process.stdin })) {
  writeSync(1, `${JSON.stringify(handle(JSON.parse(text)))}\n`);
}
