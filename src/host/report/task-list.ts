import type { Canvas } from "../../canvas/canvas.ts";
import { Charset } from "../../canvas/charset.ts";
import type { Size } from "../../canvas/geometry.ts";
import { lifetimeOf } from "../../core/services.ts";
import { Widget } from "../../core/widget.ts";
import { Dialog } from "../../dialog/dialog.ts";
import { drawBar } from "../../kit/bar.ts";
import { leaveKeyboardAlone } from "../../screen/passive.ts";
import { drawNow, type ScreenCore, setupOf, stackOf } from "../../screen/screen.ts";
import { ERASE_CTRL_C } from "../../terminal/erase-rows.ts";
import type { Terminal } from "../../terminal/terminal.ts";
import type { Text } from "../../text/spans.ts";
import { truncate, widest } from "../../text/width.ts";

export interface TaskRow {
  readonly label: Text;
  fraction?: number;
  detail?: Text;
  /** Called if the list is closed while the task runs, as by Ctrl-C over SSH. */
  cancel(reason?: unknown): void;
}

const SPIN_MS = 80;
/** Work that blocks the event loop gets a frame at most this often. */
const FRAME_MS = 30;
const BAR_WIDTH = 20;
/** The columns of the spinner, and of ` 100 % `. */
const MARGIN = 2;
const READOUT = 7;

const lists = new WeakMap<Terminal, TaskList>();

/** The tasks that are running on a terminal, a row each. Its dialog is open for as long as there are any. */
export class TaskList extends Widget {
  readonly #screen: ScreenCore;
  readonly #dialog = leaveKeyboardAlone(new Dialog({ body: this, border: false, help: false }));
  readonly #rows = new Set<TaskRow>();
  readonly #frames: string;
  #frame = 0;
  #drawnAt = 0;

  /** Gives nothing while the person is answering a dialog, since opening the list would take their keys away. */
  static on(screen: ScreenCore): TaskList | undefined {
    const list = lists.get(setupOf(screen).terminal);
    if (list && list.#rows.size > 0 && list.#dialog.isOpen) return list;
    const top = stackOf(screen)?.runs.at(-1);
    return top && !top.parts.isPassive ? undefined : new TaskList(screen);
  }

  constructor(screen: ScreenCore) {
    super();
    const { terminal, capabilities } = setupOf(screen);
    this.#screen = screen;
    this.#frames = capabilities.charset === Charset.unicode ? "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏" : "|/-\\";
    lists.set(terminal, this);
    const cancelAll = (reason?: unknown): void => {
      for (const row of this.#rows) row.cancel(reason);
    };
    screen.run(this.#dialog).then(() => cancelAll(), cancelAll);
  }

  /** Draws at once, since the work may block the event loop. */
  add(row: TaskRow): void {
    this.#rows.add(row);
    this.invalidate();
    drawNow(this.#screen);
  }

  update(): void {
    this.redraw();
    if (performance.now() - this.#drawnAt < FRAME_MS) return;
    this.#drawnAt = performance.now();
    drawNow(this.#screen);
  }

  remove(row: TaskRow): void {
    this.#rows.delete(row);
    this.invalidate();
    if (this.#rows.size > 0) return;
    if (this.#isCovered) this.#dialog.closeWhenUncovered();
    else this.#dialog.close();
  }

  /** Erases the `^C` that the tty has just echoed, which would otherwise start the next line. */
  eraseEcho(): void {
    if (this.#dialog.isOpen && !this.#isCovered) setupOf(this.#screen).terminal.write(ERASE_CTRL_C);
  }

  /** It shrinks behind a question, which would otherwise be centred on it. */
  override measure(available: Size): Size {
    return this.#isCovered ? { width: 0, height: 0 } : { width: available.width, height: this.#rows.size };
  }

  draw(canvas: Canvas): void {
    if (this.#isCovered) return;
    const { theme } = this;
    const rows = [...this.#rows];
    const spare = canvas.width - MARGIN - 1;
    const hasBars = rows.some(({ fraction }) => fraction !== undefined);
    const barWidth = Math.min(BAR_WIDTH, Math.floor(spare / 3));
    const labelWidth = Math.min(widest(rows.map(({ label }) => label)), hasBars ? spare - barWidth - READOUT : spare);
    rows.forEach(({ label, fraction, detail = "" }, y) => {
      canvas.text(0, y, this.#frames.charAt(this.#frame % this.#frames.length), theme.accent);
      canvas.text(MARGIN, y, truncate(label, labelWidth), theme.title);
      let x = MARGIN + labelWidth + 1;
      if (fraction !== undefined) {
        drawBar(canvas.area({ x, y, width: barWidth, height: 1 }), fraction, theme);
        // Rounded down, so that 100 means done. The small addition keeps 0.29 from being 28.
        canvas.text(x + barWidth, y, `${Math.floor(fraction * 100 + 1e-9)} % `.padStart(READOUT));
        x += barWidth + READOUT;
      }
      canvas.text(x, y, truncate(detail, canvas.width - x - 1), theme.muted);
    });
  }

  override ongoing(): boolean {
    return true;
  }

  override attached(): void {
    const lifetime = lifetimeOf(this);
    const spin = (): void => {
      this.#frame++;
      if (!this.#isCovered) this.redraw();
      lifetime.setTimeout(spin, SPIN_MS);
    };
    lifetime.setTimeout(spin, SPIN_MS);
  }

  get #isCovered(): boolean {
    return this.#dialog.isOpen && this.#screen.current !== this.#dialog;
  }
}
