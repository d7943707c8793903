import type { Capabilities } from "./capabilities.ts";
import { step } from "./cursor.ts";
import type { Display, Frame } from "./display.ts";
import { Encoder } from "./encoder.ts";
import type { Terminal } from "./terminal.ts";

const SAVE_CURSOR = "\x1b7";
const RESTORE_CURSOR = "\x1b8";
/** Moves down, scrolling if it must. Unlike a line feed, it keeps the column whatever the tty's settings are. */
const INDEX = "\x1bD";

/**
 * An inline frame on a tty that others write to meanwhile: a child's output, a password prompt, the echo of keys.
 * The cursor stays theirs, and each frame is drawn whole in the rows below it, so nothing of theirs is ever erased.
 * No mode stays changed between frames.
 */
export class PassiveDisplay implements Pick<Display, "show" | "close" | "reset" | "displaced" | "print" | "locate"> {
  readonly #terminal: Terminal;
  readonly #capabilities: Capabilities;
  readonly #wake: () => void;
  #isShowing = false;

  constructor(terminal: Terminal, capabilities: Capabilities, wake: () => void) {
    this.#terminal = terminal;
    this.#capabilities = capabilities;
    this.#wake = wake;
  }

  show({ grid, height }: Frame): void {
    if (this.#terminal.isInBackground) return;
    const rows = Math.min(height, grid.height - 1);
    const encoder = new Encoder(grid.width, grid.height, this.#capabilities, false);
    grid.forgetTouches();
    for (let y = 0; y < rows; y++) grid.touch(y, 0, grid.width);
    const frame = `\x1b[?7l${encoder.encode(grid)}${encoder.pen.change(0, 0)}\x1b[?7h`;
    const out = replaceBelowCursor(rows, frame);
    this.#isShowing = true;
    this.#terminal.write(this.#capabilities.emulator ? `\x1b[?2026h${out}\x1b[?2026l` : out);
  }

  close(): void {
    // At Ctrl-C the tty throws away output that waits, which may be the end of a frame with its resets.
    this.#erase(`${this.#capabilities.emulator ? "\x1b[?2026l" : ""}\x1b[m\x1b[?7h`);
  }

  reset(): void {}

  displaced(): void {
    this.#isShowing = false;
  }

  print(text: string, write: (text: string) => void): void {
    this.#erase();
    write(text);
    this.#wake();
  }

  locate(): undefined {
    return undefined;
  }

  #erase(resets = ""): void {
    if (this.#isShowing && !this.#terminal.isInBackground) this.#terminal.write(resets + replaceBelowCursor(1, ""));
    this.#isShowing = false;
  }
}

/** The cursor's own row is erased too, from the cursor on: after someone's line break, it holds a stale row of ours. */
function replaceBelowCursor(rows: number, content: string): string {
  const makeRoom = INDEX.repeat(rows) + step(-rows, "A", "B");
  return rows === 0 ? "" : `${makeRoom}\x1b[K${SAVE_CURSOR}\x1b[m\r\x1b[B\x1b[J${content}${RESTORE_CURSOR}`;
}
