import type { Rect, Size } from "../canvas/geometry.ts";
import { readLines } from "./arguments.ts";
import { KEY_ERROR, vLABEL } from "./constants.ts";
import { drawLines, type Line, widestLine } from "./markup.ts";
import { CdkObject, type ObjectArguments } from "./object.ts";

export class CdkLabel extends CdkObject<typeof vLABEL> {
  message: readonly string[] = [];
  #lines: readonly Line[] = [];
  /** It grows for a message that does not fit, and never shrinks. */
  #size: Size = { width: 0, height: 0 };
  /** Whether plain mode has printed the message. */
  #said = false;

  constructor(settings: ObjectArguments) {
    super(vLABEL, settings);
  }

  setMessage(message: readonly string[], count: number): void {
    this.message = readLines("message", message, "messageLines", count);
    this.#lines = this.message.map((markup) => this.parse(markup));
    const { width, height } = this.#size;
    this.#size = { width: Math.max(width, widestLine(this.#lines)), height: Math.max(height, count) };
    this.#said = false;
  }

  /** Waits for a key, or for any if it is 0. */
  wait(wanted: number): Promise<number> {
    if (!this.isShown) this.draw();
    return this.curses.interact(async () => {
      for (;;) {
        const key = await this.readKey();
        if (wanted === 0 || key === KEY_ERROR || this.screen.isPlain) return key;
        if (key === wanted || key === this.translate(wanted)) return wanted;
      }
    });
  }

  protected measure(): Size {
    return this.#size;
  }

  protected paintContent(rect: Rect): void {
    const { curses } = this;
    const lines = this.#lines;
    this.put(rect, (canvas) => drawLines(canvas, lines));
    curses.caret = undefined;
    if (this.screen.isPlain && !this.#said) curses.engine.print(lines.map((line) => line.text).join("\n"));
    this.#said = true;
  }
}
