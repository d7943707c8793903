import type { Canvas } from "../../canvas/canvas.ts";
import { clamp } from "../../canvas/geometry.ts";
import { checkNumber, rangeError, typeError } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { textsOf } from "../../core/services.ts";
import { sliderKeys } from "../../kit/numbers/keymaps.ts";
import type { Bounds } from "../../kit/numbers/typed.ts";
import type { InputEvent, KeyEvent, MouseEvent } from "../../terminal/events.ts";
import { textWidth } from "../../text/width.ts";
import { NumberEditor } from "../number/editor.ts";
import { BarField, type BarOptions, scaleModel, viewOf } from "./bar-field.ts";
import { Scale } from "./scale.ts";
import { DASH } from "./view.ts";

/** Its `value` is `[low, high]`, by default the whole range. */
export interface RangeSliderOptions extends BarOptions<[low: number, high: number]> {}

const LOW = 0;
const HIGH = 1;
type Thumb = typeof LOW | typeof HIGH;

/** "1 5", "1, 5", "1 to 5" or "1-5". A dash with a space only before it is a sign, and "1,5" is one number. */
const PAIR = /^\s*(\S*?\d)(?:\s+(?:to|[-–])\s+|,?\s+|[-–])([-+.]*\d\S*)\s*$/;

/** Two numbers in a range, the low one never above the high one. */
export class RangeSlider extends BarField<[low: number, high: number]> {
  readonly #view = viewOf(this);
  readonly #track = this.#view.track;
  readonly #editor: NumberEditor;
  #thumb: Thumb = LOW;
  /** The thumb that the focus arrives on: the high one when it comes backwards. */
  #arrival: Thumb = LOW;
  /** The cell where the mouse holds both thumbs, until the way that it moves picks one. */
  #sharedCell: number | undefined;

  constructor(options: RangeSliderOptions = {}) {
    warnOfForeignFieldOptions(new.target, RangeSlider, options);
    const scale = new Scale({ ...options, origin: undefined });
    super(options, scale, fitPair(options.value ?? [scale.range.min, scale.range.max], scale));
    this.#editor = new NumberEditor(this, {
      ...scaleModel(this, () => this.#refit()),
      number: () => this.value[this.#thumb],
      setNumber: (number) => this.#setNumber(number),
      limits: () => this.#limits,
      keys: () => sliderKeys(this.keymapName, "horizontal"),
      stepHints: () => this.#stepHints(),
      point: (event) => this.#point(event),
    });
  }

  draw(canvas: Canvas): void {
    const { theme, focused, value } = this;
    const view = this.#view;
    const { suffix, entry } = this.#editor;
    const texts = [this.#editor.textOf(value[LOW]), this.#editor.textOf(value[HIGH])] as const;
    const thumb = this.#thumb;
    const other = thumb === LOW ? HIGH : LOW;
    const spaceFollows = thumb === LOW || suffix !== "";
    const widths: [number, number] = [0, 0];
    widths[other] = view.legend.widthFor(texts[other]);
    widths[thumb] = view.slotWidth(canvas, texts[thumb], spaceFollows);
    const x = view.layOut(canvas, widths[LOW] + DASH.length + widths[HIGH] + textWidth(suffix), theme);
    this.#track.drawPair(canvas, value[LOW], value[HIGH], focused ? value[thumb] : undefined, theme);

    const starts = [x, canvas.text(x + widths[LOW], 0, DASH, theme.muted)] as const;
    canvas.text(starts[HIGH] + widths[HIGH], 0, suffix, theme.muted);
    view.drawNumber(canvas, starts[other], widths[other], texts[other], undefined);
    if (entry) view.drawEntry(canvas, starts[thumb], widths[thumb], spaceFollows, theme);
    else view.drawNumber(canvas, starts[thumb], widths[thumb], texts[thumb], focused ? theme.selected : undefined);
  }

  override handle(event: InputEvent): boolean {
    if (event.type !== "key" || (event.key !== "tab" && event.key !== "shift+tab")) return super.handle(event);
    const next = event.key === "tab" ? HIGH : LOW;
    if (this.#editor.entry) this.error = this.commit();
    if (next !== this.#thumb) {
      if (!this.#editor.entry) this.#choose(next);
      return true;
    }
    if (super.handle(event)) return true;
    // The focus moves on. If there is nothing else to take it, it comes round to the other thumb.
    if (!this.#editor.entry) this.#choose(next === HIGH ? LOW : HIGH);
    return false;
  }

  override shortcut(event: KeyEvent): MaybePromise<boolean> {
    this.#arrival = event.key === "shift+tab" ? HIGH : LOW;
    return super.shortcut(event);
  }

  override focusChanged(focused: boolean): void {
    super.focusChanged(focused);
    if (!focused) return;
    if (!this.#editor.entry) this.#choose(this.#arrival);
    this.#arrival = LOW;
  }

  override summary(): string {
    return this.value.map((number) => this.#editor.textOf(number)).join(DASH) + this.#editor.suffix;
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
    const texts = textsOf(this);
    const limits = (): Bounds => (this.#thumb === LOW ? this.#track.scale.range : this.#limits);
    for (const thumb of [LOW, HIGH] as const) {
      this.#thumb = thumb;
      const question = thumb === LOW ? texts.rangeSliderPlainLow(name) : texts.rangeSliderPlainHigh(name);
      for (;;) {
        const refusal = await this.#editor.ask(conversation, question, limits);
        if (refusal === undefined) break;
        conversation.say(refusal);
        high = undefined;
      }
    }
    return undefined;
  }

  protected override constrain(value: [number, number]): [number, number] {
    return fitPair(value, this.#track.scale);
  }

  get #limits(): Bounds {
    const [low, high] = this.value;
    return this.#thumb === LOW ? { min: this.min, max: high } : { min: low, max: this.max };
  }

  #setNumber(number: number): void {
    const [low, high] = this.value;
    this.value = this.#thumb === LOW ? [number, Math.max(number, high)] : [Math.min(low, number), number];
  }

  /** Setting the value drops what is being typed, so it is set only if it has to move. */
  #refit(): void {
    const fitted = this.constrain(this.value);
    if (fitted.some((number, thumb) => number !== this.value[thumb])) this.value = fitted;
  }

  #stepHints(): Hint[] {
    const texts = textsOf(this);
    const adjust = this.hintFor(this.#editor.model.keys(), texts.numberHintAdjust, "decrease", "increase");
    return [...adjust, { keys: ["tab"], label: texts.hintNext }];
  }

  #point(event: MouseEvent): boolean {
    const track = this.#track;
    const cell = track.follow(event);
    if (cell === undefined) return false;
    this.#editor.leaveEntry();
    if (event.action === "press") {
      const low = track.cellOf(this.value[LOW]);
      const high = track.cellOf(this.value[HIGH]);
      this.#sharedCell = low === cell && high === cell ? cell : undefined;
      this.#choose(2 * cell > low + high ? HIGH : LOW);
    } else if (this.#sharedCell !== undefined && cell !== this.#sharedCell) {
      this.#choose(cell > this.#sharedCell ? HIGH : LOW);
      this.#sharedCell = undefined;
    }
    const { min, max } = this.#limits;
    if (this.#sharedCell === undefined) this.#setNumber(clamp(track.valueAt(cell), min, max));
    return true;
  }

  /** A sign or a zero that was typed for one thumb must not begin the other's number. */
  #choose(thumb: Thumb): void {
    this.#editor.dropTyping();
    this.#thumb = thumb;
    this.invalidate();
  }
}

function fitPair(pair: readonly [number, number], scale: Scale): [number, number] {
  if (!Array.isArray(pair) || pair.length !== 2) throw typeError("value must be [low, high]", pair);
  const [low, high] = pair;
  if (checkNumber("value", low) > checkNumber("value", high)) {
    throw rangeError("value must have its low number first", pair);
  }
  return [scale.fit(low), scale.fit(high)];
}
