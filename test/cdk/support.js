import * as cdk from "detent/cdk";
import { onTestFinished } from "vitest";
import { StreamTerminal } from "../support/emulator.js";

/** For looking functions up by name. */
export const api = { ...cdk };

const SEQUENCES = new Map([
  [cdk.KEY_UP, "\x1b[A"],
  [cdk.KEY_DOWN, "\x1b[B"],
  [cdk.KEY_RIGHT, "\x1b[C"],
  [cdk.KEY_LEFT, "\x1b[D"],
  [cdk.KEY_HOME, "\x1b[H"],
  [cdk.KEY_END, "\x1b[F"],
  [cdk.KEY_PPAGE, "\x1b[5~"],
  [cdk.KEY_NPAGE, "\x1b[6~"],
  [cdk.KEY_DC, "\x1b[3~"],
  [cdk.KEY_BTAB, "\x1b[Z"],
  [cdk.KEY_F10, "\x1b[21~"],
  [cdk.KEY_ESC, "\x1b[27u"],
  [cdk.KEY_ENTER, "\r"],
  [cdk.KEY_BACKSPACE, "\x7f"],
]);

/** What a terminal sends for a chtype. */
export const bytesFor = (key) => (typeof key === "string" ? key : (SEQUENCES.get(key) ?? String.fromCharCode(key)));

/** A CDK screen on an emulated terminal, with short ways to make widgets and press keys. */
export class Bench extends StreamTerminal {
  constructor({ keymap, columns = 40, rows = 12, ...settings } = {}) {
    super({ columns, rows, ...settings });
    this.screen = cdk.initCDKScreen({ ...this.options, keymap });
    onTestFinished(() => this.input.destroy());
  }

  slider({ kind = "Slider", x = 0, y = 0, title = null, label = null, filler = "#", width = 11, ...more } = {}) {
    const { value = 50, low = 0, high = 100, step = 1, fast = 10, digits = 1, box = true, shadow = false } = more;
    const numbers = [value, low, high, step, fast, ...(kind === "FSlider" ? [digits] : [])];
    return api[`newCDK${kind}`](this.screen, x, y, title, label, filler, width, ...numbers, box, shadow);
  }

  buttonbox({
    x = 0,
    y = 0,
    height = 1,
    width = 23,
    title = null,
    rows = 1,
    buttons = ["OK", "No", "Help"],
    ...more
  } = {}) {
    const { cols = Math.ceil(buttons.length / rows), highlight = cdk.A_REVERSE, box = true, shadow = false } = more;
    const grid = [rows, cols, buttons, buttons.length];
    return cdk.newCDKButtonbox(this.screen, x, y, height, width, title, ...grid, highlight, box, shadow);
  }

  /** Draws a label without a box, at the top left. */
  label(...lines) {
    const label = cdk.newCDKLabel(this.screen, 0, 0, lines, lines.length, false, false);
    cdk.drawCDKLabel(label, false);
    return label;
  }

  press(...keys) {
    return this.send(keys.map(bytesFor).join(""));
  }

  get cursor() {
    const { cursorX, cursorY } = this.terminal.buffer.active;
    return [cursorX, cursorY];
  }
}

export const picture = (...rows) => rows.join("\n");
