import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { checkNumber, checkOptionalString } from "../../core/checks.ts";
import type { FieldOptions } from "../../core/field.ts";
import type { Keymap } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import { INPUT_KEYS, type NumberAction } from "../../kit/numbers/keymaps.ts";
import { OpenRange } from "../../kit/numbers/open-range.ts";
import type { Numbers, RangeOptions } from "../../kit/numbers/range.ts";
import { isClick, type MouseEvent } from "../../terminal/events.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { NumberField, type ReadoutOptions } from "./number-field.ts";

export interface NumberInputOptions extends ReadoutOptions, FieldOptions<number> {
  /** By default there is no least value. */
  min?: number;
  /** By default there is no greatest value. */
  max?: number;
  /** What Up and Down add, by default 1. It sets `digits`, so a whole step allows only whole numbers. */
  step?: number;
  /** By default about a tenth of the range, or ten steps if it is open. */
  fastStep?: number;
  /** Decimals shown and returned. Without this or `step`, a value has as many as were typed. */
  digits?: number;
  /** Shown while the box is empty. With this and no `value` it starts empty, and must be filled in. */
  placeholder?: string;
  keymap?: Keymap<NumberAction>;
}

/** The box's least width. It grows with its text. */
const USUAL_WIDTH = 12;

/** A number that is typed, or stepped with Up and Down. */
export class NumberInput extends NumberField<number> {
  declare placeholder: string;
  #options: RangeOptions;
  #range: OpenRange;
  #blank: boolean;
  #boxWidth = 0;

  constructor(options: NumberInputOptions = {}) {
    const range = new OpenRange(options);
    super({ ...options, value: range.fit(checkNumber("value", options.value ?? 0)) });
    this.#options = { ...options };
    this.#range = range;
    observeOptions(this, NumberInput, options, { placeholder: checkOptionalString });
    this.#blank = options.value === undefined && Boolean(options.placeholder);
  }

  override measure(available: Size): Size {
    return { width: Math.min(available.width, this.#wantedWidth + textWidth(this.suffix)), height: 1 };
  }

  draw(canvas: Canvas): void {
    const { theme, entry, suffix } = this;
    const text = entry?.text ?? this.#text;
    // The number matters more than its unit.
    const room = Math.max(canvas.width - textWidth(suffix), Math.min(canvas.width, textWidth(text) + 1));
    const width = clamp(this.#wantedWidth, 1, room);
    const box = canvas.area({ x: 0, y: 0, width, height: 1 }, theme.input);
    this.#boxWidth = width;
    box.clear();
    if (entry) entry.draw(box, theme.input);
    else
      box.cursor(
        Math.min(width - 1, box.text(0, 0, truncate(text, width), this.focused ? theme.current : undefined)),
        0,
      );
    if (text === "") box.text(0, 0, truncate(this.placeholder, width), theme.muted);
    canvas.text(width, 0, suffix, theme.muted);
  }

  override commit(): string | undefined {
    if (this.#blank && !this.entry) this.startEntry("", "typing");
    return super.commit();
  }

  override summary(): string {
    return this.#blank ? "" : super.summary();
  }

  protected override constrain(value: number): number {
    const fitted = this.#range.fit(checkNumber("value", value));
    const fillsIn = this.#blank && fitted === this.value;
    this.#blank = false;
    // The setter sees no change here, but the person does.
    if (fillsIn) this.changed();
    return fitted;
  }

  /** @internal */
  protected get range(): Numbers {
    return this.#range;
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
  protected get keys(): Keymap<NumberAction> {
    return INPUT_KEYS;
  }

  /** @internal */
  protected override get editableText(): string {
    return this.#blank ? "" : super.editableText;
  }

  /** @internal */
  protected rescale(changes: RangeOptions): void {
    const options = { ...this.#options, ...changes };
    this.#range = new OpenRange(options);
    this.#options = options;
    this.invalidate();
    const blank = this.#blank;
    const fitted = this.#range.fit(this.value);
    if (fitted !== this.value) this.value = fitted;
    this.#blank = blank;
  }

  /** @internal */
  protected point(event: MouseEvent): boolean {
    if (!isClick(event) || event.x >= this.#boxWidth) return false;
    // A click that only gives the focus leaves the number ready to be typed over; a second one edits it.
    if (this.entry || event.clicks > 1) (this.entry ?? this.startEntry(this.editableText, "inPlace")).pointAt(event.x);
    this.invalidate();
    return true;
  }

  get #text(): string {
    return this.#blank ? "" : this.textOf(this.value);
  }

  get #wantedWidth(): number {
    return Math.max(USUAL_WIDTH, textWidth(this.placeholder), this.entry?.width ?? textWidth(this.#text) + 1);
  }
}
