import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { checkNumber, checkOptionalString } from "../../core/checks.ts";
import type { FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Keymap } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import { textsOf } from "../../core/services.ts";
import { INPUT_KEYS, type NumberAction } from "../../kit/numbers/keymaps.ts";
import { OpenRange } from "../../kit/numbers/open-range.ts";
import type { RangeOptions } from "../../kit/numbers/range.ts";
import { isClick, type MouseEvent } from "../../terminal/events.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { NumberEditor } from "./editor.ts";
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
  readonly #editor: NumberEditor;
  #options: RangeOptions;
  #range: OpenRange;
  #blank: boolean;
  /** The value that stands in for none, if it started empty. */
  readonly #blankValue: number | undefined;
  #boxWidth = 0;

  constructor(options: NumberInputOptions = {}) {
    warnOfForeignFieldOptions(new.target, NumberInput, options);
    const range = new OpenRange(options);
    super({ ...options, value: range.fit(checkNumber("value", options.value ?? 0)) });
    this.#options = { ...options };
    this.#range = range;
    this.#blank = options.value === undefined && Boolean(options.placeholder);
    this.#blankValue = this.#blank ? this.value : undefined;
    this.#editor = new NumberEditor(this, {
      range: () => this.#range,
      steps: () => this.#range,
      rangeWith: (changes) => new OpenRange(this.#optionsWith(changes)),
      rescale: (changes) => this.#rescale(changes),
      number: () => this.value,
      setNumber: (number) => {
        this.value = number;
      },
      isBlank: () => this.#blank,
      keys: () => INPUT_KEYS,
      stepHints: () => this.hintFor(INPUT_KEYS, textsOf(this).numberHintAdjust, "increase", "decrease"),
      point: (event) => this.#point(event),
    });
    observeOptions(this, NumberInput, options, { placeholder: checkOptionalString });
  }

  override measure(available: Size): Size {
    return { width: Math.min(available.width, this.#wantedWidth + textWidth(this.#editor.suffix)), height: 1 };
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const { entry, suffix } = this.#editor;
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
    if (this.#blank && !this.#editor.entry) this.#editor.startEntry("", "typing");
    return super.commit();
  }

  override reset(): void {
    if (this.#blank) {
      this.#editor.dropTyping();
      this.error = undefined;
      return;
    }
    super.reset();
    this.#blank = this.#blankValue !== undefined && this.value === this.#range.fit(this.#blankValue);
    this.invalidate();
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

  /** An infinite bound is none, as the getters have it. */
  #optionsWith(changes: RangeOptions): RangeOptions {
    const options = { ...this.#options, ...changes };
    if (options.min === Number.NEGATIVE_INFINITY) options.min = undefined;
    if (options.max === Number.POSITIVE_INFINITY) options.max = undefined;
    return options;
  }

  #rescale(changes: RangeOptions): void {
    const options = this.#optionsWith(changes);
    this.#range = new OpenRange(options);
    this.#options = options;
    this.invalidate();
    const blank = this.#blank;
    const fitted = this.#range.fit(this.value);
    if (fitted !== this.value) this.value = fitted;
    this.#blank = blank;
  }

  #point(event: MouseEvent): boolean {
    if (!isClick(event) || event.x >= this.#boxWidth) return false;
    const editor = this.#editor;
    // A click that only gives the focus leaves the number ready to be typed over; a second one edits it.
    if (editor.entry || event.clicks > 1)
      (editor.entry ?? editor.startEntry(editor.editableText, "inPlace")).pointAt(event.x);
    this.invalidate();
    return true;
  }

  get #text(): string {
    return this.#blank ? "" : this.#editor.textOf(this.value);
  }

  get #wantedWidth(): number {
    return Math.max(USUAL_WIDTH, textWidth(this.placeholder), this.#editor.entry?.width ?? textWidth(this.#text) + 1);
  }
}
