import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { checkNumber, oneOf } from "../../core/checks.ts";
import { withHotkey } from "../../core/hotkey.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import { type NumberAction, upright } from "../../kit/numbers/keymaps.ts";
import type { MouseEvent } from "../../terminal/events.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { drawBar, drawUprightBar } from "./bar.ts";
import { BarField, type BarOptions, checkLength } from "./bar-field.ts";
import { Scale } from "./scale.ts";

export interface SliderOptions extends BarOptions<number> {
  /** A vertical slider is a fader, with its value above and its label below. Its `width` is the bar's thickness. */
  orientation?: "horizontal" | "vertical";
  /** The rows of a vertical bar, by default 10. 0 is all the room there is, and a negative height all but that much. */
  height?: number;
}

const FADER_HEIGHT = 10;
const FADER_THICKNESS = 3;
/** Eight faders of this width fit a box on 80 columns. */
const FADER_WIDTH = 7;

/** A number in a range, chosen along a bar or typed. */
export class Slider extends BarField<number> {
  declare orientation: "horizontal" | "vertical";
  declare height: number | undefined;

  constructor(options: SliderOptions = {}) {
    const scale = new Scale(options);
    super(options, scale, scale.range.fit(checkNumber("value", options.value ?? scale.range.min)));
    observeOptions(this, Slider, options, { orientation: oneOf("horizontal", "vertical"), height: checkLength });
  }

  override measure(available: Size): Size {
    const fader = this.#fader;
    if (!fader) return super.measure(available);
    const bar = fader.width > 0 ? fader.width + this.#tickWidth : available.width + fader.width;
    const width = Math.max(FADER_WIDTH, bar, this.readoutWidth, textWidth(this.label ?? ""));
    const height = fader.height > 0 ? fader.height + (this.label === undefined ? 1 : 2) : available.height;
    return { width: Math.min(width, available.width), height: Math.min(height, available.height) };
  }

  draw(canvas: Canvas): void {
    if (this.#fader) {
      this.#drawFader(canvas, this.#fader);
      return;
    }
    const { suffix } = this;
    const text = this.textOf(this.value);
    const slot = this.slotWidth(canvas, text, suffix !== "");
    const x = this.layOutBar(canvas, slot + textWidth(suffix));
    drawBar(canvas, this.cells, this.axis.fractionOf(this.value), this.theme, this.fill);
    this.#drawReadout(canvas, x, slot, text);
  }

  override labelPlace(): "before" | "own" {
    return this.#fader ? "own" : "before";
  }

  protected override constrain(value: number): number {
    return this.axis.range.fit(checkNumber("value", value));
  }

  /** @internal */
  protected get number(): number {
    return this.value;
  }

  /** @internal */
  protected set number(number: number) {
    this.value = number;
  }

  /** @internal */
  protected override get keys(): Keymap<NumberAction> {
    return this.#fader ? upright(super.keys) : super.keys;
  }

  /** @internal */
  protected get readoutWidth(): number {
    return this.legend.widthFor(this.textOf(this.value)) + textWidth(this.suffix);
  }

  /** @internal */
  protected override stepHints(): Hint[] {
    return this.#fader ? this.hintFor(this.keys, "adjust", "increase", "decrease") : super.stepHints();
  }

  /** @internal */
  protected override cellAt(event: MouseEvent): number {
    return this.#fader ? this.cells - event.y : event.x;
  }

  /** @internal */
  protected dragTo(cell: number): void {
    this.value = this.axis.valueAtCell(cell, this.cells);
  }

  /** The size of a vertical slider's bar. */
  get #fader(): Size | undefined {
    if (this.orientation !== "vertical") return undefined;
    return { width: this.width ?? FADER_THICKNESS, height: this.height ?? FADER_HEIGHT };
  }

  get #tickWidth(): number {
    return this.hasTicks ? 1 + this.legend.labelWidth : 0;
  }

  #drawReadout(canvas: Canvas, x: number, slot: number, text: string): void {
    const { theme, suffix } = this;
    if (suffix) canvas.text(x + slot, 0, suffix, theme.muted);
    if (this.entry) this.drawEntry(canvas, x, slot, suffix !== "");
    else this.drawNumber(canvas, x, slot, text, this.focused ? theme.current : undefined);
  }

  #drawFader(canvas: Canvas, asked: Size): void {
    const { theme, label, suffix } = this;
    const centred = (width: number): number => Math.max(0, (canvas.width - width) >> 1);
    const labelled = label !== undefined && canvas.height > 2;
    const room = canvas.height - (labelled ? 2 : 1);
    const rows = Math.min(room, asked.height > 0 ? asked.height : Math.max(1, room + asked.height));
    this.cells = rows;

    const ticks = this.#tickWidth < canvas.width ? this.#tickWidth : 0;
    const width = clamp(asked.width > 0 ? asked.width : canvas.width + asked.width, 1, canvas.width - ticks);
    const x = Math.min(centred(width), canvas.width - width - ticks);
    drawUprightBar(canvas.area({ x, y: 1, width, height: rows }), this.axis.fractionOf(this.value), theme, this.fill);
    if (ticks > 0)
      for (const { at, text } of this.legend.ticks(rows, true))
        canvas.text(x + width + 1, rows - at, text, theme.muted);

    // The texts are centred on the bar, which its scale may have pushed aside.
    const over = (length: number): number => clamp(x + ((width - length + 1) >> 1), 0, canvas.width - length);
    const text = this.textOf(this.value);
    const slot = this.entry ? Math.max(textWidth(text), this.entry.width - Number(suffix !== "")) : textWidth(text);
    const start = over(slot + textWidth(suffix));
    const marked = this.focused && !this.alone;
    if (marked && !labelled && !this.entry)
      canvas.text(start, 0, truncate(text + suffix, canvas.width), theme.selected);
    else this.#drawReadout(canvas, start, slot, text);
    if (!labelled) return;
    const name = truncate(withHotkey(label, this.hotkey), canvas.width);
    canvas.text(over(textWidth(name)), rows + 1, name, marked ? theme.selected : undefined);
  }
}
