import type { Canvas } from "../../canvas/canvas.ts";
import { clamp } from "../../canvas/geometry.ts";
import { checkNumber, rangeError, typeError } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import type { Numbers } from "../../kit/numbers/range.ts";
import type { Bounds } from "../../kit/numbers/typed.ts";
import type { InputEvent, KeyEvent } from "../../terminal/events.ts";
import { textWidth } from "../../text/width.ts";
import { BarField, type BarOptions } from "./bar-field.ts";
import { Scale } from "./scale.ts";

/** Its `value` is `[low, high]`, by default the whole range. */
export interface RangeSliderOptions extends BarOptions<[low: number, high: number]> {}

const LOW = 0;
const HIGH = 1;
type Thumb = typeof LOW | typeof HIGH;

const DASH = " – ";
/** "1 5", "1, 5", "1 to 5" or "1-5". A dash with a space only before it is a sign, and "1,5" is one number. */
const PAIR = /^\s*(\S*?\d)(?:\s+(?:to|[-–])\s+|,?\s+|[-–])([-+.]*\d\S*)\s*$/;

/** Two numbers in a range, the low one never above the high one. */
export class RangeSlider extends BarField<[low: number, high: number]> {
  #thumb: Thumb = LOW;
  /** The thumb that the focus arrives on: the high one when it comes backwards. */
  #arrival: Thumb = LOW;
  /** The cell where the mouse holds both thumbs, until the way that it moves picks one. */
  #sharedCell: number | undefined;

  constructor(options: RangeSliderOptions = {}) {
    const scale = new Scale(options);
    const { range } = scale;
    super(options, scale, fitPair(options.value ?? [range.min, range.max], range));
  }

  draw(canvas: Canvas): void {
    const { theme, suffix, focused } = this;
    const [low, high] = this.value;
    const texts = [this.textOf(low), this.textOf(high)] as const;
    const thumb = this.#thumb;
    const other = thumb === LOW ? HIGH : LOW;
    const spaceFollows = thumb === LOW || suffix !== "";
    const widths: [number, number] = [0, 0];
    widths[other] = this.legend.widthFor(texts[other]);
    widths[thumb] = this.slotWidth(canvas, texts[thumb], spaceFollows);
    const x = this.layOutBar(canvas, widths[LOW] + DASH.length + widths[HIGH] + textWidth(suffix));
    this.#drawBar(canvas.area({ x: 0, y: 0, width: this.cells, height: 1 }));

    const starts = [x, canvas.text(x + widths[LOW], 0, DASH, theme.muted)] as const;
    canvas.text(starts[HIGH] + widths[HIGH], 0, suffix, theme.muted);
    this.drawNumber(canvas, starts[other], widths[other], texts[other], undefined);
    if (this.entry) this.drawEntry(canvas, starts[thumb], widths[thumb], spaceFollows);
    else this.drawNumber(canvas, starts[thumb], widths[thumb], texts[thumb], focused ? theme.selected : undefined);
  }

  override handle(event: InputEvent): boolean {
    if (event.type !== "key" || (event.key !== "tab" && event.key !== "shift+tab")) return super.handle(event);
    const next = event.key === "tab" ? HIGH : LOW;
    if (this.entry) this.error = this.commit();
    if (next !== this.#thumb) {
      if (!this.entry) this.#choose(next);
      return true;
    }
    if (super.handle(event)) return true;
    // The focus moves on. If there is nothing else to take it, it comes round to the other thumb.
    if (!this.entry) this.#choose(next === HIGH ? LOW : HIGH);
    return false;
  }

  override shortcut(event: KeyEvent): MaybePromise<boolean> {
    this.#arrival = event.key === "shift+tab" ? HIGH : LOW;
    return super.shortcut(event);
  }

  override focusChanged(focused: boolean): void {
    super.focusChanged(focused);
    if (!focused) return;
    if (!this.entry) this.#choose(this.#arrival);
    this.#arrival = LOW;
  }

  override summary(): string {
    return this.value.map((number) => this.textOf(number)).join(DASH) + this.suffix;
  }

  /** The high number comes second, so the low one may push it up. */
  protected override async prompt(outer: Conversation, name: string): Promise<string | undefined> {
    // Both numbers on the first line answer both questions.
    let high: string | undefined;
    const ask: Conversation["ask"] = async (prompt) => {
      const line = (this.#thumb === HIGH && high) || (await outer.ask(prompt));
      const pair = this.#thumb === LOW ? PAIR.exec(line) : null;
      high = pair?.[2];
      return pair?.[1] ?? line;
    };
    const conversation = { ...outer, ask };
    for (const thumb of [LOW, HIGH] as const) {
      this.#thumb = thumb;
      const question = name ? `${name}, ${thumb === LOW ? "low" : "high"}` : thumb === LOW ? "Low" : "High";
      const limits = thumb === LOW ? this.range : this.limits;
      for (;;) {
        const complaint = await this.askNumber(conversation, question, this.editableText, limits);
        if (complaint === undefined) break;
        conversation.say(complaint);
      }
    }
    return undefined;
  }

  protected override constrain(value: [number, number]): [number, number] {
    return fitPair(value, this.range);
  }

  /** @internal */
  protected get number(): number {
    return this.value[this.#thumb];
  }

  /** @internal */
  protected set number(number: number) {
    const [low, high] = this.value;
    this.value = this.#thumb === LOW ? [number, Math.max(number, high)] : [Math.min(low, number), number];
  }

  /** @internal */
  protected override get limits(): Bounds {
    const [low, high] = this.value;
    return this.#thumb === LOW ? { min: this.min, max: high } : { min: low, max: this.max };
  }

  /** @internal */
  protected get readoutWidth(): number {
    const { legend, value } = this;
    legend.widthFor(this.textOf(value[LOW]));
    return 2 * legend.widthFor(this.textOf(value[HIGH])) + DASH.length + textWidth(this.suffix);
  }

  /** @internal */
  protected override stepHints(): Hint[] {
    return [...super.stepHints(), { keys: ["tab"], label: "next" }];
  }

  /** @internal */
  protected dragTo(cell: number, grabs: boolean): void {
    if (grabs) {
      const low = this.#cellOf(LOW);
      const high = this.#cellOf(HIGH);
      this.#sharedCell = low === cell && high === cell ? cell : undefined;
      this.#choose(2 * cell > low + high ? HIGH : LOW);
    } else if (this.#sharedCell !== undefined && cell !== this.#sharedCell) {
      this.#choose(cell > this.#sharedCell ? HIGH : LOW);
      this.#sharedCell = undefined;
    }
    if (this.#sharedCell !== undefined) return;
    const { min, max } = this.limits;
    this.number = clamp(this.axis.valueAtCell(cell, this.cells), min, max);
  }

  #choose(thumb: Thumb): void {
    this.#thumb = thumb;
    this.invalidate();
  }

  #cellOf(thumb: Thumb): number {
    return this.axis.cellOf(this.value[thumb], this.cells);
  }

  #drawBar(canvas: Canvas): void {
    const { theme } = this;
    const low = this.#cellOf(LOW);
    const high = this.#cellOf(HIGH);
    const knob = { ...theme.accent, reverse: true };
    canvas.fill({ x: 0, y: 0, width: canvas.width, height: 1 }, "░", theme.track);
    canvas.fill({ x: low, y: 0, width: high - low, height: 1 }, this.fill ?? "█", theme.accent);
    canvas.text(low, 0, "○", knob);
    canvas.text(high, 0, "○", knob);
    if (this.focused) canvas.text(this.#thumb === LOW ? low : high, 0, "●", knob);
  }
}

function fitPair(pair: readonly [number, number], range: Numbers): [number, number] {
  if (!Array.isArray(pair) || pair.length !== 2) throw typeError("value must be [low, high]", pair);
  const [low, high] = pair;
  if (checkNumber("value", low) > checkNumber("value", high)) {
    throw rangeError("value must have its low number first", pair);
  }
  return [range.fit(low), range.fit(high)];
}
