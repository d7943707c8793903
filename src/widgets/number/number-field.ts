import { clamp } from "../../canvas/geometry.ts";
import { checkFunction, checkOptionalString } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { FieldOptions } from "../../core/field.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import { onDropTyping } from "../../core/services.ts";
import { type EntryMode, NumberEntry } from "../../kit/numbers/entry.ts";
import type { NumberAction } from "../../kit/numbers/keymaps.ts";
import { type Bounds, describeBounds, readTyped } from "../../kit/numbers/typed.ts";
import type { InputEvent, KeyEvent, MouseEvent } from "../../terminal/events.ts";
import { RangedField } from "./ranged-field.ts";

export interface ReadoutOptions {
  /** Shown after the value. */
  unit?: string;
  /** Shows a value in your own way. Typing still takes plain numbers. */
  format?: (value: number) => string;
}

const EDITING_HINTS: readonly Hint[] = [{ keys: ["left", "right"], label: "move" }];

/** What every control for numbers shares: how keys, typing and plain mode change one number. */
export abstract class NumberField<T> extends RangedField<T> {
  declare unit: string;
  declare format: ReadoutOptions["format"];
  /** @internal The number that is being typed, until it becomes the value. */
  protected entry: NumberEntry | undefined;
  /** A `-` or `0` that has just acted as a key. If digits follow, it was the start of a number after all. */
  #lead: string | undefined;
  #beforeLead = 0;
  #hints: { readonly keys: Keymap; readonly keymap: unknown; readonly list: readonly Hint[] } | undefined;

  constructor(options: FieldOptions<T> & ReadoutOptions) {
    super(options);
    observeOptions(this, NumberField, options, { unit: checkOptionalString, format: checkFunction });
    onDropTyping(this, () => this.entry && this.#dropEntry());
  }

  /** @internal The number that the keys act on. */
  protected abstract get number(): number;
  /** @internal */
  protected abstract set number(number: number);
  /** @internal */
  protected abstract get keys(): Keymap<NumberAction>;
  /** @internal Takes the mouse's presses and drags. */
  protected abstract point(event: MouseEvent): boolean;

  override handle(event: InputEvent): boolean {
    const lead = this.#lead;
    this.#lead = undefined;
    if (event.type === "key") return this.#press(event, lead);
    if (event.type === "paste") {
      const entry = this.entry && this.entry.mode !== "typing" ? this.entry : this.startEntry("", "typing");
      entry.insert(event.text.trim().replace(/\s/g, " "));
      return this.#edited();
    }
    if (event.action !== "wheel") return this.point(event);
    const direction = event.delta < 0 ? "increase" : "decrease";
    this.#perform(event.shift ? `${direction}Fast` : direction);
    return true;
  }

  override commit(): string | undefined {
    this.#lead = undefined;
    if (!this.entry) return undefined;
    const complaint = this.#accept(this.entry.text, this.limits);
    if (complaint === undefined) this.#dropEntry();
    return complaint;
  }

  override focusChanged(focused: boolean): void {
    this.#lead = undefined;
    if (focused || !this.entry) return;
    if (this.dialog?.isOpen) this.error = this.commit();
    else this.#dropEntry();
  }

  override hints(): readonly Hint[] {
    if (this.entry && this.entry.mode !== "typing") return EDITING_HINTS;
    const { keys, keymap } = this;
    if (this.#hints?.keys !== keys || this.#hints.keymap !== keymap)
      this.#hints = { keys, keymap, list: [...this.stepHints(), { keys: ["0-9"], label: "type" }] };
    return this.#hints.list;
  }

  override summary(): string {
    return this.textOf(this.number) + this.suffix;
  }

  protected override prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    return this.askNumber(conversation, name || "Value", this.editableText);
  }

  /** @internal Asks for the number in plain mode. An empty answer stands for `usual`. */
  protected async askNumber(
    conversation: Conversation,
    name: string,
    usual: string,
    limits = this.limits,
  ): Promise<string | undefined> {
    const note = (describeBounds(this.range, limits) + this.suffix).trim();
    const answer = await conversation.ask(`${name}${note && ` (${note})`}${usual && ` [${usual}]`}`);
    return this.#accept(answer.trim() || usual, limits);
  }

  /** A value that the program sets replaces what was being typed. */
  protected override changed(): void {
    this.entry = undefined;
    super.changed();
  }

  /** @internal How far the number may go. */
  protected get limits(): Bounds {
    return this.range;
  }

  /** @internal The unit, with the space before it. */
  protected get suffix(): string {
    return this.unit && ` ${this.unit}`;
  }

  /** @internal The text that an edit starts from. */
  protected get editableText(): string {
    return this.range.text(this.number);
  }

  /** @internal */
  protected textOf(number: number): string {
    return this.format ? String(this.format(number)) : this.range.text(number);
  }

  /** @internal */
  protected stepHints(): Hint[] {
    return this.hintFor(this.keys, "adjust", "increase", "decrease");
  }

  /** @internal Where a fast step leads. */
  protected leap(direction: 1 | -1): number {
    return this.range.move(this.number, direction * this.range.fastStep);
  }

  /** @internal */
  protected startEntry(text: string, mode: EntryMode): NumberEntry {
    this.#edited();
    this.entry = new NumberEntry(text, mode);
    return this.entry;
  }

  /** @internal Steps and the mouse go on from a typed number if it is a good one. */
  protected leaveEntry(): void {
    if (this.entry && this.commit() !== undefined) this.#dropEntry();
  }

  #press(event: KeyEvent, lead: string | undefined): boolean {
    const { key } = event;
    const action = this.actionFor(event, this.keys);
    if (this.entry) {
      if (this.entry.press(event, action)) return this.#edited();
      // A slip in one field should not cost the whole form.
      if (key === "escape" && !this.alone) return this.#dropEntry();
    } else if (lead !== undefined && (lead === "0" ? /^[1-9.,eE]$/ : /^[\d.,]$/).test(key)) {
      this.number = this.#beforeLead;
      this.startEntry(lead + key, "typing");
      return true;
    }
    switch (action) {
      case undefined:
        if (!/^[\d.,+\u2212-]$/.test(key)) return false;
        this.startEntry(key, "typing");
        return true;
      case "edit":
      case "erase":
      case "overwrite":
        this.startEntry(this.editableText, action === "overwrite" ? action : "inPlace").press(
          { type: "key", key },
          action,
        );
        return true;
      case "acceptAlone":
        if (this.alone) this.dialog?.submit();
        return this.alone;
      default:
        this.leaveEntry();
        if (key !== "0" || lead !== "0") this.#beforeLead = this.number;
        this.#perform(action);
        if (key === "-" || key === "0") this.#lead = key;
        return true;
    }
  }

  #perform(action: NumberAction): void {
    this.leaveEntry();
    const { range, limits, number } = this;
    let target = 0;
    if (action === "increase") target = range.move(number, range.step);
    else if (action === "decrease") target = range.move(number, -range.step);
    else if (action === "increaseFast") target = this.leap(1);
    else if (action === "decreaseFast") target = this.leap(-1);
    else if (action === "min" || action === "max") target = limits[action];
    if (Number.isFinite(target)) this.number = clamp(target, limits.min, limits.max);
  }

  #accept(text: string, limits: Bounds): string | undefined {
    const result = readTyped(text, this.range, this.unit, limits);
    if (typeof result === "string") return result;
    this.number = result;
    return undefined;
  }

  #dropEntry(): true {
    this.entry = undefined;
    return this.#edited();
  }

  #edited(): true {
    this.error = undefined;
    this.invalidate();
    return true;
  }
}
