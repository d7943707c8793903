// CDK's display markup: `<C>`, `</B/5>`, `<!B>`, `<#HL(10)>` and the like.
import type { Canvas } from "../canvas/canvas.ts";
import { SIZE_LIMIT } from "../terminal/terminal.ts";
import { textWidth } from "../text/width.ts";
import { type Run, readChtype, toStyle } from "./chtype.ts";
import * as C from "./constants.ts";

/** No terminal is wider, so a line is cut here, however much a repeat or an indent asks for. */
const LINE_LIMIT = SIZE_LIMIT.width;
const TAB_STOP = 8;

const OPENING = /^<(?:([LCR])>|I=(\d*)>|B=([^>]*)>)/;
const PIECE = /<(?<commands>[/!#][^>]*)>?|\\<|\t|[^<\\\t]+|[<\\]/g;
const COMMAND = /(?<sign>[/!])(?<attribute>\d+|[A-Z])|#(?<shape>[A-Z][A-Z\d])(?:\((?<count>\d*)\))?/g;

// biome-ignore format: a table
const ATTRIBUTES: Readonly<Record<string, number>> = {
  B: C.A_BOLD, D: C.A_DIM, K: C.A_BLINK, R: C.A_REVERSE, S: C.A_STANDOUT, U: C.A_UNDERLINE,
};

// biome-ignore format: a table
const SHAPES: Readonly<Record<string, number>> = {
  UL: C.ACS_ULCORNER, UR: C.ACS_URCORNER, LL: C.ACS_LLCORNER, LR: C.ACS_LRCORNER,
  LT: C.ACS_LTEE, RT: C.ACS_RTEE, TT: C.ACS_TTEE, BT: C.ACS_BTEE,
  HL: C.ACS_HLINE, VL: C.ACS_VLINE, PL: C.ACS_PLUS, S1: C.ACS_S1, S9: C.ACS_S9,
  PM: C.ACS_PLMINUS, DG: C.ACS_DEGREE, CB: C.ACS_CKBOARD, DI: C.ACS_DIAMOND, BU: C.ACS_BULLET,
  LA: C.ACS_LARROW, RA: C.ACS_RARROW, TA: C.ACS_UARROW, UA: C.ACS_UARROW, BA: C.ACS_DARROW, DA: C.ACS_DARROW,
};

/** One line of markup, parsed. What makes no sense inside a marker is skipped, as in C. */
export class Line {
  width = 0;
  readonly runs: Run[] = [];
  readonly align: typeof C.LEFT | typeof C.CENTER | typeof C.RIGHT;
  #attributes: number = C.A_NORMAL;
  #cut = false;
  readonly #hasColor: boolean;

  constructor(markup: string, hasColor: boolean) {
    this.#hasColor = hasColor;
    const [opening = "", align, indent, bullet] = OPENING.exec(markup) ?? [];
    this.align = align === "C" ? C.CENTER : align === "R" ? C.RIGHT : C.LEFT;
    if (indent) this.#repeat(" ", Number(indent));
    if (bullet !== undefined) {
      this.#repeat(" ", 3);
      this.#add(bullet, C.A_BOLD);
      this.#repeat(" ", 1);
    }
    for (const { 0: piece, groups } of markup.slice(opening.length).matchAll(PIECE)) {
      if (this.#cut) break;
      if (groups?.commands) this.#obey(groups.commands);
      else if (piece === "\t") this.#repeat(" ", TAB_STOP - (this.width % TAB_STOP), C.A_NORMAL);
      else this.#add(piece === "\\<" ? "<" : piece, this.#attributes);
    }
  }

  get text(): string {
    return this.runs.map((run) => run.text).join("");
  }

  /** The attributes that it starts with. */
  get attributes(): number {
    return this.runs[0]?.attributes ?? this.#attributes;
  }

  /** Draws it on a row of the canvas, justified, with `added` on top of its own attributes. */
  draw(canvas: Canvas, y: number, added: number = C.A_NORMAL): void {
    let x = justify(canvas.width - this.width, this.align);
    for (const { text, attributes } of this.runs) x = canvas.text(x, y, text, toStyle(attributes | added));
    if (this.#cut) canvas.text(canvas.width - 1, y, "…");
  }

  #obey(commands: string): void {
    for (const { groups } of commands.matchAll(COMMAND)) {
      const { sign, attribute = "", shape = "", count = 1 } = groups ?? {};
      const bits = ATTRIBUTES[attribute] ?? this.#pair(Number(attribute));
      const code = SHAPES[shape];
      if (code) this.#repeat(readChtype("shape", code).text, Number(count));
      else this.#attributes = sign === "/" ? this.#attributes | bits : this.#attributes & ~bits;
    }
  }

  /** Bold stands in for the colours that a terminal lacks. */
  #pair(number: number): number {
    const bits = (number << 8) & C.A_COLOR;
    return bits && !this.#hasColor ? C.A_BOLD : bits;
  }

  #repeat(char: string, count: number, attributes = this.#attributes): void {
    const width = Math.min(count, LINE_LIMIT + 1);
    this.#add(char.repeat(width), attributes, width);
  }

  #add(text: string, attributes: number, width = textWidth(text)): void {
    if (this.#cut || text === "") return;
    this.runs.push({ text, attributes });
    this.#cut = this.width + width > LINE_LIMIT;
    this.width = Math.min(this.width + width, LINE_LIMIT);
  }
}

/** How much of the spare room goes before a text. An `align` that is no keyword is that amount itself. */
export function justify(spare: number, align: number): number {
  if (spare <= 0 || align === C.LEFT) return 0;
  return align === C.RIGHT ? spare : align === C.CENTER ? spare >> 1 : align;
}

/** The markup that parses to some runs. */
export function toMarkup(runs: readonly Run[]): string {
  const markers = (sign: string, bits: number): string => {
    const names = Object.entries(ATTRIBUTES).flatMap(([name, bit]) => (bits & bit ? [name] : []));
    if (bits & C.A_COLOR) names.push(String((bits & C.A_COLOR) >> 8));
    return names.map((name) => `<${sign}${name}>`).join("");
  };
  const pieces = runs.map(({ text, attributes }, index) => {
    const before = runs[index - 1]?.attributes ?? C.A_NORMAL;
    const flipped = before ^ attributes;
    // A colour pair is a number, so it changes as a whole.
    const changed = flipped & C.A_COLOR ? flipped | C.A_COLOR : flipped;
    return markers("!", before & changed) + markers("/", attributes & changed) + text.replace("<", "\\<");
  });
  return pieces.join("");
}

export function widestLine(lines: readonly Line[]): number {
  return lines.reduce((widest, line) => Math.max(widest, line.width), 0);
}

/** Draws as many lines as the canvas has rows. */
export function drawLines(canvas: Canvas, lines: readonly Line[]): void {
  for (let y = 0; y < canvas.height; y++) lines[y]?.draw(canvas, y);
}
