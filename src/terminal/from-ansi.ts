// biome-ignore-all lint/suspicious/noControlCharactersInRegex: it finds escape sequences
import { COLOR_NAMES, type Color, type Span, type Style } from "../text/spans.ts";

/** A control sequence, a string such as a link, any other escape sequence, or a shift of character set. */
const SEQUENCE =
  /\x1b\[([0-?]*[ -/]*)([@-~])|\x1b[\]PX^_k][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[ -/]*[0-Z\\^-~]|[\x0e\x0f]/g;

const SETS: Readonly<Record<number, keyof Style>> = {
  1: "bold",
  2: "dim",
  3: "italic",
  4: "underline",
  5: "blink",
  7: "reverse",
  9: "strikethrough",
};

// biome-ignore format: a table
const CLEARS: Readonly<Record<number, readonly (keyof Style)[]>> = {
  22: ["bold", "dim"], 23: ["italic"], 24: ["underline"], 25: ["blink"], 27: ["reverse"], 29: ["strikethrough"],
  39: ["fg"], 49: ["bg"],
};

/** Spans from text with colour codes, such as chalk makes. Other escape sequences are left out. */
export function fromAnsi(text: string): Span[] {
  const spans: Span[] = [];
  const style = new Map<keyof Style, Color | boolean>();
  const add = (piece: string): void => {
    if (piece) spans.push({ text: piece, ...Object.fromEntries(style) });
  };
  let start = 0;
  for (const match of text.matchAll(SEQUENCE)) {
    add(text.slice(start, match.index));
    start = match.index + match[0].length;
    if (match[2] === "m" && !/[^\d:;]/.test(match[1] ?? "")) applyCodes(style, match[1] ?? "");
  }
  add(text.slice(start));
  return spans;
}

function applyCodes(style: Map<keyof Style, Color | boolean>, parameters: string): void {
  const fields = parameters.split(";").values();
  for (const field of fields) {
    const [code = 0, ...parts] = field.split(":").map(Number);
    const ground = Math.floor(code / 10);
    if (code === 0) style.clear();
    else if (code === 38 || code === 48 || code === 58) {
      // The colour follows after colons, with an optional colour space, or in the next fields.
      if (parts.length > 4) parts.splice(1, 1);
      const inline = parts.values();
      const color = extendedColor(() => Number((parts.length > 0 ? inline : fields).next().value) & 255);
      if (code !== 58) style.set(code === 38 ? "fg" : "bg", color);
    } else if (SETS[code]) style.set(SETS[code], parts[0] !== 0);
    else if (CLEARS[code]) for (const name of CLEARS[code]) style.delete(name);
    else if ([3, 4, 9, 10].includes(ground) && code % 10 < 8) {
      style.set(ground % 3 === 0 ? "fg" : "bg", COLOR_NAMES[(code % 10) + (ground > 4 ? 8 : 0)] ?? "default");
    }
  }
}

function extendedColor(next: () => number): Color {
  if (next() === 5) return next();
  return `#${[next(), next(), next()].map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}
