import { columnAt } from "../../kit/editing/columns.ts";
import type { Style, Text } from "../../text/spans.ts";
import { Line } from "./line.ts";

/** A line this long is kept as a `Line`, to remember its columns. The rest are bare strings, which take less room. */
const LONG_LINE = 1024;
/** Appending never grows a line beyond this: a stream with no line breaks is bounded too. */
const LONGEST_LINE = 16 * 1024 * 1024;
/** The oldest lines are dropped beyond this, as they are beyond the limit on lines. */
const MOST_CHARACTERS = 256 * 1024 * 1024;
/** The lines that are measured for `width`, and how much of each. The others count their characters. */
const MEASURED = { lines: 200, characters: 400 };

const textOf = (line: string | Line | undefined = ""): string => (typeof line === "string" ? line : line.text);

/** The latest lines of a text that grows at its end. */
export class Lines {
  /** The most lines to keep. */
  limit: number;
  /** How many lines have been dropped from the start. */
  dropped = 0;
  /** About the width of the widest line. */
  width = 0;
  /** The last one is open: it has had no line break yet, and counts only if there is something in it. */
  #lines: (string | Line)[] = [""];
  /** The dropped lines that are still at the start of the array. */
  #first = 0;
  #characters = 0;
  #afterReturn = false;

  constructor(limit: number) {
    this.limit = limit;
  }

  get count(): number {
    return this.#lines.length - this.#first - (textOf(this.#lines.at(-1)) === "" ? 1 : 0);
  }

  textAt(index: number): string {
    return textOf(this.#lines[this.#first + index]);
  }

  at(index: number): Line {
    const line = this.#lines[this.#first + index] ?? "";
    return typeof line === "string" ? new Line(line) : line;
  }

  toString(): string {
    return this.#lines.slice(this.#first).map(textOf).join("\n");
  }

  append(text: Text): void {
    if (textOf(this.#lines.at(-1)).length >= LONGEST_LINE) this.#lines.push("");
    for (const piece of typeof text === "string" ? [text] : text) {
      if (typeof piece === "string") this.#add(piece, undefined);
      else {
        const { text: plain, ...style } = piece;
        this.#add(plain, Object.keys(style).length > 0 ? style : undefined);
      }
    }
    this.#trim();
  }

  #add(text: string, style: Style | undefined): void {
    if (text === "") return;
    // A CR LF may come in two halves.
    const rest = this.#afterReturn && text[0] === "\n" ? text.slice(1) : text;
    this.#afterReturn = text.endsWith("\r");
    rest.split(rest.includes("\r") ? /\r\n?|\n/ : "\n").forEach((part, index) => {
      if (index > 0) this.#lines.push("");
      if (part !== "") this.#extend(part, style);
    });
  }

  #extend(text: string, style: Style | undefined): void {
    const last = this.#lines.length - 1;
    let line = this.#lines[last] ?? "";
    if (typeof line === "string" && !style && line.length + text.length < LONG_LINE) line += text;
    else {
      if (typeof line === "string") line = new Line(line);
      line.append(text, style);
    }
    this.#lines[last] = line;
    this.#characters += text.length;
    const whole = textOf(line);
    const measured = last + this.dropped < MEASURED.lines && whole.length < MEASURED.characters;
    this.width = Math.max(this.width, measured ? columnAt(whole, whole.length) : whole.length);
  }

  #trim(): void {
    while (this.count > this.limit || (this.#characters > MOST_CHARACTERS && this.count > 1)) {
      this.#characters -= this.textAt(0).length;
      this.#lines[this.#first++] = "";
      this.dropped++;
    }
    if (this.#first * 2 < this.#lines.length) return;
    this.#lines = this.#lines.slice(this.#first);
    this.#first = 0;
  }
}
