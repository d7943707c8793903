import { type ScreenCore, setupOf } from "../../screen/screen.ts";
import { styledLines } from "../../terminal/display.ts";
import { eraseRowsAbove, isWholeLines } from "../../terminal/erase-rows.ts";
import { fromAnsi } from "../../terminal/from-ansi.ts";
import type { Terminal } from "../../terminal/terminal.ts";
import { plainText, type Text } from "../../text/spans.ts";
import { textWidth } from "../../text/width.ts";
import { linesOf } from "../report/reporter.ts";
import { currentStandIn } from "../stand-in.ts";
import { mayChildHaveWritten, watchForeignOutput } from "./foreign-output.ts";

interface Row {
  readonly text: Text;
  /** The answer or the call of `log` that it shows. Lines that nothing would write again have none. */
  readonly owner: object | undefined;
}

/**
 * The rows above the cursor of an inline screen, as far up as they are known for sure. Only these are ever erased,
 * and those without an owner are written again. Output whose effect is unknown makes it forget them all.
 */
export class Transcript {
  readonly #screen: ScreenCore;
  readonly #terminal: Terminal;
  readonly #stop: () => void;
  #rows: Row[] = [];
  #owner: object | undefined;
  /** What the screen is about to write for a text that is counted already. */
  #counted = "";
  #pausedAt = performance.now();

  constructor(screen: ScreenCore) {
    const { terminal, capabilities } = setupOf(screen);
    const outer = terminal.onPrint;
    this.#screen = screen;
    this.#terminal = terminal;
    const onPrint = (text: Text | undefined): void => {
      outer?.(text);
      this.#counted = text === undefined ? "" : styledLines(text, capabilities);
      this.#note(text);
    };
    terminal.onPrint = onPrint;
    const unwatch = watchForeignOutput(terminal, (text) => this.#noteWrite(text));
    this.#stop = () => {
      unwatch();
      if (terminal.onPrint === onPrint) terminal.onPrint = outer;
    };
  }

  close(): void {
    this.#stop();
  }

  printAs(owner: object, print: () => void): void {
    this.#owner = owner;
    print();
    this.#owner = undefined;
  }

  beforeQuestion(): void {
    if (mayChildHaveWritten(this.#terminal, performance.now() - this.#pausedAt)) this.#rows = [];
  }

  /** Forgets the rows that a dialog of this height has pushed off the screen. */
  afterQuestion(height: number): void {
    this.#pausedAt = performance.now();
    this.#keepLast(this.#terminal.size.height - height);
  }

  /** Takes off the lines of an answer, and of those after it. False if they are out of reach. */
  takeBack(owner: object): boolean {
    const terminal = this.#terminal;
    const first = this.#rows.findIndex((row) => row.owner === owner);
    const later = this.#rows.slice(first);
    if (first < 0 || terminal.isOpen || later.some(({ text }) => mayWrap(text, terminal.size.width))) return false;
    const earlier = this.#rows.slice(0, first);
    terminal.write(eraseRowsAbove(later.length));
    const standIn = currentStandIn();
    if (standIn?.terminal === terminal) standIn.eraseRows(later.length);
    this.#rows = earlier;
    for (const row of later) if (!row.owner) this.#screen.print(row.text);
    return true;
  }

  #noteWrite(text: string | undefined): void {
    const isCounted = text !== undefined && this.#counted.endsWith(text);
    this.#counted = "";
    // While a dialog is open, these are its frames, and the screen itself tells of any other output.
    if (isCounted || (this.#terminal.isOpen && text !== undefined)) return;
    this.#note(text !== undefined && isWholeLines(text) ? fromAnsi(text) : undefined);
  }

  #note(text: Text | undefined): void {
    if (text === undefined) this.#rows = [];
    else this.#rows = this.#rows.concat(linesOf(text).map((line) => ({ text: line, owner: this.#owner })));
    this.#keepLast(this.#terminal.size.height - 1);
  }

  /** An answer that would lose its first row is forgotten whole. */
  #keepLast(count: number): void {
    const gone = this.#rows.splice(0, Math.max(0, this.#rows.length - Math.max(0, count))).at(-1);
    while (gone?.owner && this.#rows[0]?.owner === gone.owner) this.#rows.shift();
  }
}

function mayWrap(text: Text, columns: number): boolean {
  return textWidth(plainText(text).replaceAll("\t", " ".repeat(8))) > columns;
}
