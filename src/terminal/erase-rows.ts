// Taking lines of the terminal's ordinary flow off the screen again.
import { printable } from "../text/printable.ts";
import { step } from "./cursor.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colour codes
const COLOR_CODES = /\x1b\[[\d;:]*m/g;

/** Erases the rows above the cursor, which must be at the start of a line, and leaves it on the first of them. */
export function eraseRowsAbove(rows: number): string {
  // From the second column, since tmux copies the screen to its history when it is erased from the corner.
  return `${step(-rows, "A", "B")}\r\x1b[K\x1b[C\x1b[J\r`;
}

/** Whether output is nothing but whole lines of coloured text, so that its effect on the screen is known. */
export function isWholeLines(output: string): boolean {
  const text = output.replace(COLOR_CODES, "").replaceAll("\r\n", "\n");
  return text.endsWith("\n") && printable(text) === text;
}

/** Erases the `^C` that a tty has just echoed. At the start of a row, the cursor stays where it is. */
export const ERASE_CTRL_C = "\x1b[2D\x1b[K";
