import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import unicode11 from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

export const XTERM = { TERM: "xterm-256color", LANG: "C.UTF-8" };

/** xterm.js, and ways to read it. */
export class Emulator {
  /** Each write that it was sent. */
  writes = [];

  /** With `oldWidths`, it takes emoji for one cell wide, as many terminals do. */
  constructor({ columns = 80, rows = 24, oldWidths = false } = {}) {
    this.terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, logLevel: "off" });
    if (!oldWidths) {
      this.terminal.loadAddon(new unicode11.Unicode11Addon());
      this.terminal.unicode.activeVersion = "11";
    }
  }

  write(text) {
    this.writes.push(text);
    this.terminal._core.writeSync(text); // The public write() waits for a timer.
  }

  get bytes() {
    return this.writes.join("");
  }

  /** The visible rows; with `history`, those that scrolled away too. */
  lines({ history = false } = {}) {
    const buffer = this.terminal.buffer.active;
    const first = history ? 0 : buffer.baseY;
    const count = buffer.baseY + this.terminal.rows - first;
    return Array.from({ length: count }, (_, y) =>
      (buffer.getLine(first + y)?.translateToString(true, 0, this.terminal.cols) ?? "").trimEnd(),
    );
  }

  text(options) {
    return this.lines(options).join("\n").trimEnd();
  }

  cell(x, y) {
    const buffer = this.terminal.buffer.active;
    return buffer.getLine(buffer.baseY + y).getCell(x);
  }

  /** What a program may have changed, and must put back. */
  get state() {
    const { modes, buffer, _core } = this.terminal;
    const pen = _core._inputHandler._curAttrData;
    return {
      screen: buffer.active.type,
      cursor: !_core.coreService.isCursorHidden,
      mouse: modes.mouseTrackingMode,
      paste: modes.bracketedPasteMode,
      wrap: modes.wraparoundMode,
      plainPen: pen.fg === 0 && pen.bg === 0,
    };
  }
}

export const RESTORED = { screen: "normal", cursor: true, mouse: "none", paste: false, wrap: true, plainPen: true };

export async function turns(count = 3) {
  for (let turn = 0; turn < count; turn++) await new Promise(setImmediate);
}

/** An emulator behind a pair of streams. Pass `options` to `ask` or `new Screen`. */
export class StreamTerminal extends Emulator {
  constructor({ env = XTERM, ...settings } = {}) {
    super(settings);
    this.input = new PassThrough();
    this.output = Object.assign(new EventEmitter(), {
      columns: this.terminal.cols,
      rows: this.terminal.rows,
      write: (text) => this.write(text),
    });
    this.options = { input: this.input, output: this.output, env };
    this.terminal.onData((reply) => queueMicrotask(() => this.input.writable && this.input.write(reply)));
  }

  /** Sends each chunk in a read of its own. */
  async send(...chunks) {
    await turns();
    for (const chunk of chunks) {
      this.input.write(chunk);
      await turns();
    }
  }

  async resize(columns, rows) {
    this.terminal.resize(columns, rows);
    Object.assign(this.output, { columns, rows }).emit("resize");
    await turns();
  }
}
