import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { checkNumber, oneOf } from "../../core/checks.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import { textsOf } from "../../core/services.ts";
import { sliderKeys } from "../../kit/numbers/keymaps.ts";
import type { MouseEvent } from "../../terminal/events.ts";
import { textWidth } from "../../text/width.ts";
import { NumberEditor } from "../number/editor.ts";
import { BarField, type BarOptions, checkLength, rescale, scaleModel, viewOf } from "./bar-field.ts";
import { drawFader, measureFader } from "./fader.ts";
import { Scale } from "./scale.ts";

export interface SliderOptions extends BarOptions<number> {
  /** The bar fills from this value, to either side. By default it fills from `min`. */
  origin?: number;
  /** A vertical slider is a fader, with its value above and its label below. Its `width` is the bar's thickness. */
  orientation?: "horizontal" | "vertical";
  /** The rows of a vertical bar, by default 10. 0 is all the room there is, and a negative height all but that much. */
  height?: number;
}

/** A number in a range, chosen along a bar or typed. */
export class Slider extends BarField<number> {
  declare orientation: "horizontal" | "vertical";
  declare height: number | undefined;
  readonly #view = viewOf(this);
  readonly #track = this.#view.track;
  readonly #editor: NumberEditor;

  constructor(options: SliderOptions = {}) {
    warnOfForeignFieldOptions(new.target, Slider, options);
    const scale = new Scale(options);
    super(options, scale, scale.fit(checkNumber("value", options.value ?? scale.range.min)));
    this.#editor = new NumberEditor(this, {
      ...scaleModel(this, () => this.#refit()),
      number: () => this.value,
      setNumber: (number) => {
        this.value = number;
      },
      keys: () => sliderKeys(this.keymapName, this.orientation),
      stepHints: () => this.#stepHints(),
      point: (event) => this.#point(event),
    });
    observeOptions(this, Slider, options, { orientation: oneOf("horizontal", "vertical"), height: checkLength });
  }

  get origin(): number | undefined {
    return this.#track.scale.options.origin;
  }

  set origin(origin: number | undefined) {
    rescale(this, { origin });
  }

  override measure(available: Size): Size {
    return this.#isFader ? measureFader(this, this.#view, available) : super.measure(available);
  }

  draw(canvas: Canvas): void {
    const { theme, value } = this;
    const view = this.#view;
    if (this.#isFader) {
      drawFader(canvas, this, view, theme, this.focused && !this.alone);
      return;
    }
    const { suffix } = this.#editor;
    const text = this.#editor.textOf(value);
    const slot = view.slotWidth(canvas, text, suffix !== "");
    const x = view.layOut(canvas, slot + textWidth(suffix), theme);
    this.#track.drawValue(canvas, value, theme);
    view.drawReadout(canvas, x, slot, text, theme);
  }

  override labelPlace(): "before" | "own" {
    return this.#isFader ? "own" : "before";
  }

  protected override constrain(value: number): number {
    return this.#track.scale.fit(checkNumber("value", value));
  }

  get #isFader(): boolean {
    return this.orientation === "vertical";
  }

  /** Setting the value drops what is being typed, so it is set only if it has to move. */
  #refit(): void {
    const fitted = this.constrain(this.value);
    if (fitted !== this.value) this.value = fitted;
  }

  #stepHints(): Hint[] {
    const actions = this.#isFader ? (["increase", "decrease"] as const) : (["decrease", "increase"] as const);
    return this.hintFor(this.#editor.model.keys(), textsOf(this).numberHintAdjust, ...actions);
  }

  #point(event: MouseEvent): boolean {
    const cell = this.#track.follow(event);
    if (cell === undefined) return false;
    this.#editor.leaveEntry();
    this.value = this.#track.valueAt(cell);
    return true;
  }
}
