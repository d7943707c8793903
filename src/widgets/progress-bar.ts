import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { checkCells, checkNumber } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { Field, type FieldOptions } from "../core/field.ts";
import { warnOfForeignFieldOptions } from "../core/foreign-options.ts";
import { observeOptions } from "../core/properties.ts";
import { drawBar } from "../kit/bar.ts";
import { plainText } from "../text/spans.ts";

export interface ProgressBarOptions extends FieldOptions<number> {
  /** The value when all is done. By default 100. */
  max?: number;
  /** The bar's cells. By default it fills its row. */
  width?: number;
}

const USUAL_WIDTH = 40;
/** A space and `100 %`. */
const READOUT = 6;
/** Plain mode writes a line for each of these steps. */
const PERCENT_PER_LINE = 10;

const upTo = (max: number, value: number): number => Math.max(0, Math.min(max, value));

/** How much of some work is done. The program sets its `value`; it takes no input. */
export class ProgressBar extends Field<number> {
  override focusable = false;
  declare width: number | undefined;
  #max: number;
  #conversation: Conversation | undefined;
  #reportedStep: number | undefined;

  constructor(options: ProgressBarOptions = {}) {
    warnOfForeignFieldOptions(new.target, ProgressBar, options);
    const max = checkCells("max", options.max) ?? 100;
    super({ ...options, value: upTo(max, checkNumber("value", options.value ?? 0)) });
    this.#max = max;
    observeOptions(this, ProgressBar, options, { width: checkCells });
  }

  get max(): number {
    return this.#max;
  }

  set max(max: number) {
    this.#max = checkCells("max", max) ?? 100;
    this.value = this.constrain(this.value);
    this.invalidate();
    this.#report();
  }

  override measure(available: Size): Size {
    return { width: Math.min(available.width, (this.width || USUAL_WIDTH) + READOUT), height: 1 };
  }

  draw(canvas: Canvas): void {
    const width = Math.floor(upTo(this.width || canvas.width, canvas.width - READOUT));
    const readout = this.summary();
    if (width === 0 && canvas.width < readout.length) {
      drawBar(canvas, this.#fraction, this.theme);
      return;
    }
    drawBar(canvas.area({ x: 0, y: 0, width, height: 1 }), this.#fraction, this.theme);
    const end = Math.min(canvas.width, width + READOUT);
    canvas.text(end - readout.length, 0, [String(this.#percent), { text: " %", ...this.theme.muted }]);
  }

  override ongoing(): boolean {
    return true;
  }

  override summary(): string {
    return `${this.#percent} %`;
  }

  override async converse(conversation: Conversation): Promise<void> {
    if (conversation === this.#conversation) return;
    this.#conversation = conversation;
    if (this.title !== undefined && this.label !== undefined) conversation.say(this.title);
    if (this.description !== undefined) conversation.say(this.description);
    this.#report();
  }

  override detached(): void {
    this.#conversation = this.#reportedStep = undefined;
  }

  protected override constrain(value: number): number {
    return upTo(this.#max, checkNumber("value", value));
  }

  protected override changed(): void {
    // First, because `onChange` may close the dialog.
    this.#report();
    super.changed();
  }

  /** Where there is nothing to do, all is done. */
  get #fraction(): number {
    return this.#max === 0 ? 1 : this.value / this.#max;
  }

  /** Rounded down, so that 100 means done. The small addition keeps 0.29 from being 28. */
  get #percent(): number {
    return this.#fraction === 1 ? 100 : Math.min(99, Math.floor(this.#fraction * 100 + 1e-9));
  }

  #report(): void {
    if (!this.#conversation || this.hidden) return;
    const step = Math.floor(this.#percent / PERCENT_PER_LINE);
    if (step === this.#reportedStep) return;
    this.#reportedStep = step;
    const name = plainText(this.label ?? this.title ?? "").replace(/[:\s]+$/, "");
    this.#conversation.say(name ? `${name}: ${this.summary()}` : this.summary());
  }
}
