import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../dialog/conversation.ts";
import { Field, type FieldOptions } from "../../dialog/field.ts";
import { type Hint, type Keymap, type KeymapName, readKeymap } from "../../dialog/keymap.ts";
import { type InputEvent, isClick, type MouseEvent } from "../../terminal/events.ts";
import { quote } from "../../text/printable.ts";
import { textWidth, widest } from "../../text/width.ts";
import { NumberEntry } from "../number/entry.ts";
import { NUMBER_KEYMAPS, type NumberAction } from "../number/keymaps.ts";
import { checkNumber } from "../number/range.ts";
import { readTyped } from "../number/typed.ts";
import { drawBar, layOutTicks, type Tick } from "./bar.ts";
import { type Mark, Scale, type ScaleOptions } from "./scale.ts";

export interface SliderOptions extends ScaleOptions, Omit<FieldOptions<number>, "keymap"> {
  /** Shown after the value. */
  unit?: string;
  /** Shows a value in your own way. */
  format?: (value: number) => string;
  /** The bar's cells. 0 is all the room there is, and a negative width is all but that much. */
  width?: number;
  /** A character to fill the bar with, in place of blocks. */
  fill?: string;
  /** One of the three sets of keys, or changes to the screen's. */
  keymap?: KeymapName | Keymap<NumberAction>;
}

const USUAL_WIDTH = 40;

/** A number in a range, chosen along a bar or typed. */
export class Slider extends Field<number> {
  declare unit: string;
  declare format: SliderOptions["format"];
  #scale: Scale;
  readonly #width: number | undefined;
  readonly #fill: string | undefined;
  readonly #keymapName: KeymapName | undefined;
  readonly #entry: NumberEntry;
  #barWidth = 0;
  #dragging = false;
  /** What depends on the scale and the look but not on the value, so that a key need not work it out again. */
  #kept: { for: unknown[]; readoutWidth: number; ticks?: Tick[]; ticksFor?: number } | undefined;
  #hints: { for: Keymap; list: Hint[] } | undefined;

  static {
    Slider.observe("unit", "format");
  }

  constructor(options: SliderOptions = {}) {
    const scale = new Scale(options);
    const { name, changes } = readKeymap(options.keymap);
    super({
      ...options,
      keymap: changes,
      value: scale.range.fit(checkNumber("value", options.value ?? scale.range.min)),
    });
    const { width, fill } = options;
    if (width !== undefined && !Number.isInteger(width))
      throw new RangeError(`width must be a whole number, not ${quote(width)}`);
    if (fill !== undefined && textWidth(fill) === 0)
      throw new RangeError(`fill must be a character, not ${quote(fill)}`);
    this.#scale = scale;
    this.#width = width;
    this.#fill = fill;
    this.#keymapName = name;
    this.unit = options.unit ?? "";
    this.format = options.format;
    const slider = this;
    this.#entry = new NumberEntry(() => ({
      range: this.#scale.range,
      unit: this.unit,
      get value() {
        return slider.value;
      },
      set value(value) {
        slider.value = value;
      },
    }));
  }

  get min(): number {
    return this.#scale.range.min;
  }

  set min(min: number) {
    this.#rescale({ min });
  }

  get max(): number {
    return this.#scale.range.max;
  }

  set max(max: number) {
    this.#rescale({ max });
  }

  get step(): number {
    return this.#scale.range.step;
  }

  set step(step: number) {
    this.#rescale({ step });
  }

  get fastStep(): number {
    return this.#scale.range.fastStep;
  }

  set fastStep(fastStep: number) {
    this.#rescale({ fastStep });
  }

  get digits(): number {
    return this.#scale.range.digits;
  }

  set digits(digits: number) {
    this.#rescale({ digits });
  }

  get marks(): readonly Mark[] {
    return this.#scale.options.marks ?? [];
  }

  set marks(marks: readonly Mark[]) {
    this.#rescale({ marks });
  }

  /** Changes both bounds at once, where one at a time would cross them. */
  setRange(min: number, max: number): void {
    this.#rescale({ min, max });
  }

  override measure(available: Size): Size {
    const asked = this.#width ?? USUAL_WIDTH;
    const width = asked > 0 ? asked + 1 + this.#readoutWidth() : available.width + asked;
    return { width: clamp(width, 1, available.width), height: this.#hasTicks && available.height > 1 ? 2 : 1 };
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const unit = this.#unitText;
    const asked = this.#width ?? 0;
    const readoutWidth = Math.max(this.#readoutWidth(), this.#entry.width + textWidth(unit));
    // A negative width was taken off in `measure`. Here it matters only if the canvas was stretched.
    const whole = asked < 0 && !this.alone ? canvas.width + asked : canvas.width;
    const barWidth = clamp(whole - 1 - readoutWidth, 0, asked > 0 ? asked : whole);
    this.#barWidth = barWidth;
    drawBar(canvas, barWidth, this.#scale.fractionOf(this.value), theme, this.#fill);

    const start = barWidth > 0 ? barWidth + 1 : 0;
    const end = Math.min(canvas.width, start + readoutWidth);
    if (this.#entry.active) {
      const width = Math.min(end - start, readoutWidth - textWidth(unit));
      this.#entry.draw(canvas.area({ x: start, y: 0, width, height: 1 }), theme.input);
      canvas.text(start + width, 0, unit, theme.muted);
    } else {
      const number = this.#numberText(this.value);
      const x = canvas.text(
        Math.max(start, end - textWidth(number + unit)),
        0,
        number,
        this.focused ? theme.current : undefined,
      );
      if (unit) canvas.text(x, 0, unit, theme.muted);
    }
    if (canvas.height > 1 && this.#hasTicks)
      for (const { x, text } of this.#ticks(barWidth)) canvas.text(x, 1, text, theme.muted);
  }

  override handle(event: InputEvent): boolean {
    const action = this.actionFor(event, this.#keys);
    if (this.#entry.handle(event, action)) return this.#entryChanged();
    if (event.type === "mouse") return this.#mouse(event);
    if (event.type !== "key") return false;
    if (event.key === "escape" && this.#entry.active && !this.alone) {
      // A slip in one field should not cost the whole form.
      this.#entry.drop();
      return this.#entryChanged();
    }
    if (action === "acceptAlone") {
      if (this.alone) this.dialog?.submit();
      return this.alone;
    }
    if (action === undefined) return false;
    this.#leaveEntry();
    const before = this.value;
    this.value = this.#valueAfter(action);
    if (event.key === "-") this.#entry.minusPressed(before);
    return true;
  }

  override commit(): string | undefined {
    if (this.#entry.active) this.invalidate();
    return this.#entry.commit();
  }

  override focusChanged(focused: boolean): void {
    if (focused || !this.#entry.active) return;
    if (this.dialog?.isOpen) this.error = this.commit();
    else this.#entry.drop();
  }

  override hints(): readonly Hint[] {
    if (this.#entry.inPlace) return [{ keys: ["left", "right"], label: "move" }];
    const keys = this.#keys;
    if (this.#hints?.for !== keys) {
      this.#hints = {
        for: keys,
        list: [...this.hintFor(keys, "adjust", "decrease", "increase"), { keys: ["0-9"], label: "type" }],
      };
    }
    return this.#hints.list;
  }

  override summary(): string {
    return this.#numberText(this.value) + this.#unitText;
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const { range } = this.#scale;
    const bounds = `${range.text(range.min)} to ${range.text(range.max)}${this.unit && ` ${this.unit}`}`;
    const answer = await conversation.ask(`${name || "Value"} (${bounds}) [${range.text(this.value)}]`);
    const result = answer.trim() === "" ? this.value : readTyped(answer, range, this.unit);
    if (typeof result === "string") return result;
    this.value = result;
    return undefined;
  }

  protected override constrain(value: number): number {
    return this.#scale.range.fit(checkNumber("value", value));
  }

  get #keys(): Keymap<NumberAction> {
    return NUMBER_KEYMAPS[this.#keymapName ?? this.keymapName];
  }

  get #hasTicks(): boolean {
    return this.alone || this.#scale.marks.length > 0;
  }

  get #unitText(): string {
    return this.unit && ` ${this.unit}`;
  }

  #numberText(value: number): string {
    return this.format ? String(this.format(value)) : this.#scale.range.text(value);
  }

  #rescale(changes: ScaleOptions): void {
    this.#scale = new Scale({ ...this.#scale.options, ...changes });
    this.invalidate();
    this.value = this.constrain(this.value);
  }

  #valueAfter(action: NumberAction): number {
    const { range } = this.#scale;
    if (action === "increase" || action === "decrease")
      return range.move(this.value, action === "increase" ? range.step : -range.step);
    if (action === "increaseFast" || action === "decreaseFast")
      return this.#scale.leap(this.value, action === "increaseFast" ? 1 : -1);
    return action === "min" || action === "max" ? range[action] : this.value;
  }

  #mouse(event: MouseEvent): boolean {
    if (event.action === "wheel") {
      this.#leaveEntry();
      const direction = event.delta < 0 ? "increase" : "decrease";
      this.value = this.#valueAfter(event.shift ? `${direction}Fast` : direction);
      return true;
    }
    if (event.action === "press") this.#dragging = isClick(event) && event.x < this.#barWidth;
    if (!this.#dragging) return false;
    this.#leaveEntry();
    this.#dragging = event.action !== "release";
    this.value = this.#scale.valueAtCell(event.x, this.#barWidth);
    return true;
  }

  /** Steps go on from a typed number if it is a good one. */
  #leaveEntry(): void {
    if (!this.#entry.active) return;
    this.#entry.commit();
    this.#entry.drop();
    this.#entryChanged();
  }

  #entryChanged(): true {
    this.error = undefined;
    this.invalidate();
    return true;
  }

  /** Wide enough for the ends and some values between, and it only grows, so the bar keeps still. */
  #readoutWidth(): number {
    const scale = this.#scale;
    const { format, unit } = this;
    let kept = this.#kept;
    if (!kept || kept.for[0] !== scale || kept.for[1] !== format || kept.for[2] !== unit) {
      const samples = format ? [0, 0.1, 0.33, 0.5, 0.77, 0.99, 1] : [0, 1];
      const readoutWidth = widest(
        samples.map((fraction) => this.#numberText(scale.valueAt(fraction)) + this.#unitText),
      );
      kept = this.#kept = { for: [scale, format, unit], readoutWidth };
    }
    kept.readoutWidth = Math.max(kept.readoutWidth, textWidth(this.summary()));
    return kept.readoutWidth;
  }

  #ticks(barWidth: number): readonly Tick[] {
    const kept = this.#kept;
    if (kept && kept.ticksFor !== barWidth) {
      kept.ticks = layOutTicks(this.#scale, barWidth, (value) => this.#numberText(value));
      kept.ticksFor = barWidth;
    }
    return kept?.ticks ?? [];
  }
}
