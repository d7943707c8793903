import { clamp } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { onDropTyping, textsOf } from "../../core/services.ts";
import { type EntryMode, NumberEntry } from "../../kit/numbers/entry.ts";
import type { NumberAction } from "../../kit/numbers/keymaps.ts";
import type { Numbers, RangeOptions, Steps } from "../../kit/numbers/range.ts";
import { type Bounds, boundTexts, readTyped } from "../../kit/numbers/typed.ts";
import type { InputEvent, KeyEvent, MouseEvent } from "../../terminal/events.ts";

/** What a control tells its editor. */
export interface NumberModel {
  range(): Numbers;
  steps(): Steps;
  /** The range that `rescale` would make. It may throw. */
  rangeWith(changes: RangeOptions): Numbers;
  /** Makes the range again, with some of its options changed. */
  rescale(changes: RangeOptions): void;
  /** The number that the keys act on. */
  number(): number;
  setNumber(number: number): void;
  /** How far that number may go, if not through the whole range. */
  limits?(): Bounds;
  /** Whether there is no number to show yet. */
  isBlank?(): boolean;
  /** The step that a typed number must keep to, if there is one. */
  requiredStep?(): number | undefined;
  keys(): Keymap<NumberAction>;
  stepHints(): Hint[];
  /** Takes the mouse's presses and drags. */
  point(event: MouseEvent): boolean;
}

type EditedField = Field<unknown> & {
  readonly unit: string;
  readonly format: ((value: number) => string) | undefined;
};

/** Any script's digits and dashes: one that cannot be read must be refused, not skipped. */
const STARTS_NUMBER = /^[\p{N}\p{Pd}.,+\u2212]$/u;

const editors = new WeakMap<object, NumberEditor>();

/** How the base classes of the number widgets reach the editor, with no member that a subclass could clash with. */
export function editorOf(field: object): NumberEditor {
  return editors.get(field) as NumberEditor;
}

/** The unfinished text in a number widget, if something is being typed. */
export function typedText(field: Field<unknown>): string | undefined {
  return editors.get(field)?.entry?.text;
}

/** How keys, typing, the wheel and plain mode change one number. Every number widget has one. */
export class NumberEditor {
  readonly model: NumberModel;
  /** The number that is being typed, until it becomes the value. */
  entry: NumberEntry | undefined;
  readonly #field: EditedField;
  /** A sign or a digit that has just acted as a key. If more follows, it was the start of a number after all. */
  #prefix: string | undefined;
  #beforePrefix = 0;
  /** Why the entry was last refused. */
  #refusal: string | undefined;

  constructor(field: EditedField, model: NumberModel) {
    this.#field = field;
    this.model = model;
    editors.set(field, this);
    onDropTyping(field, () => this.dropTyping());
  }

  get limits(): Bounds {
    return this.model.limits?.() ?? this.model.range();
  }

  /** The unit, with the space before it. */
  get suffix(): string {
    const { unit } = this.#field;
    return unit && ` ${unit}`;
  }

  /** The text that an edit starts from. */
  get editableText(): string {
    const { model } = this;
    return model.isBlank?.() ? "" : model.range().text(model.number());
  }

  textOf(number: number): string {
    const field = this.#field;
    return field.format ? String(field.format(number)) : this.model.range().text(number);
  }

  /** `action` is what the keymap makes of the event, and `alone` whether the field is a whole question. */
  handle(event: InputEvent, action: NumberAction | undefined, alone: boolean): boolean {
    const prefix = this.#prefix;
    this.#prefix = undefined;
    if (event.type === "key") {
      if (prefix !== undefined && continuesNumber(prefix, event.text, action)) {
        this.model.setNumber(this.#beforePrefix);
        this.startEntry(prefix, "typing");
      }
      return this.#press(event, action, alone, prefix);
    }
    if (event.type === "paste") {
      const entry = this.entry && this.entry.mode !== "typing" ? this.entry : this.startEntry("", "typing");
      entry.insert(event.text.trim().replace(/\s/g, " "));
      return this.#edited();
    }
    if (event.action !== "wheel") return this.model.point(event);
    const direction = event.delta < 0 ? "increase" : "decrease";
    this.leaveEntry();
    this.#perform(event.shift ? `${direction}Fast` : direction);
    return true;
  }

  /** Makes what was typed the value, or gives the reason that it is refused. What is typed next starts afresh. */
  commit(): string | undefined {
    this.#prefix = undefined;
    if (!this.entry) return undefined;
    const refusal = this.#accept(this.entry.text, this.limits);
    if (refusal === undefined) this.dropTyping();
    this.#refusal = refusal;
    return refusal;
  }

  /** Keeps the refusal on show true, as the range or the unit changes under it. */
  reviewRefusal(): void {
    if (!this.entry || this.#refusal === undefined || this.#field.error !== this.#refusal) return;
    const result = this.#read(this.entry.text, this.limits);
    if (result === this.#refusal) return;
    this.#refusal = typeof result === "string" ? result : undefined;
    this.#field.error = this.#refusal;
  }

  /** Asks for the number in plain mode. An empty answer keeps it. */
  async ask(conversation: Conversation, name: string, limits = (): Bounds => this.limits): Promise<string | undefined> {
    const texts = textsOf(this.#field);
    const range = this.model.range();
    const step = this.model.requiredStep?.();
    const bounds = (texts.numberPlainBounds(...boundTexts(range, limits())) + this.suffix).trim();
    const note = step === undefined ? bounds : texts.sliderPlainSteps(bounds, range.text(step));
    const usual = this.editableText;
    const answer = await conversation.ask(`${name}${note && ` (${note})`}${usual && ` [${usual}]`}`);
    return this.#accept(answer.trim() || usual, limits());
  }

  startEntry(text: string, mode: EntryMode): NumberEntry {
    this.#edited();
    this.entry = new NumberEntry(text, mode);
    return this.entry;
  }

  /** Steps and the mouse go on from a typed number if it is a good one. */
  leaveEntry(): void {
    if (this.entry && this.commit() !== undefined) this.dropTyping();
  }

  dropTyping(): void {
    this.#prefix = undefined;
    if (!this.entry) return;
    this.entry = undefined;
    this.#edited();
  }

  #press(event: KeyEvent, action: NumberAction | undefined, alone: boolean, prefix: string | undefined): boolean {
    const { key } = event;
    if (this.entry?.press(event, action)) return this.#edited();
    // A slip in one field should not cost the whole form.
    if (this.entry && key === "escape" && !alone) {
      this.dropTyping();
      return true;
    }
    switch (action) {
      case undefined:
        if (!STARTS_NUMBER.test(key)) return false;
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
        if (alone) this.#field.dialog?.submit();
        return alone;
      case "reset":
        this.#field.reset();
        return true;
      default:
        this.leaveEntry();
        if (event.text !== undefined && STARTS_NUMBER.test(key)) this.#performAsPrefix(action, key, prefix);
        else this.#perform(action);
        return true;
    }
  }

  /** Acts on a sign or a digit, and remembers it in case more of a number follows. */
  #performAsPrefix(action: NumberAction, key: string, earlier: string | undefined): void {
    if (key !== "0" || earlier !== "0") this.#beforePrefix = this.model.number();
    this.#perform(action);
    if (this.#field.focused) this.#prefix = key;
  }

  #perform(action: NumberAction): void {
    const { model, limits } = this;
    const fast = action === "increaseFast" || action === "decreaseFast";
    let target = 0;
    if (action === "increase" || action === "increaseFast") target = model.steps().next(model.number(), 1, fast);
    else if (action === "decrease" || fast) target = model.steps().next(model.number(), -1, fast);
    else if (action === "min" || action === "max") target = limits[action];
    if (Number.isFinite(target)) model.setNumber(clamp(target, limits.min, limits.max));
  }

  #read(text: string, limits: Bounds): number | string {
    const [range, steps, texts] = [this.model.range(), this.model.steps(), textsOf(this.#field)];
    const number = readTyped(text, range, texts, this.#field.unit, limits);
    if (typeof number === "string" || steps.fit(number) === number) return number;
    return texts.sliderBetweenSteps(
      range.text(steps.next(number, -1, false)),
      range.text(steps.next(number, 1, false)),
    );
  }

  #accept(text: string, limits: Bounds): string | undefined {
    const result = this.#read(text, limits);
    if (typeof result === "string") return result;
    this.model.setNumber(result);
    return undefined;
  }

  #edited(): true {
    this.#refusal = this.#field.error = undefined;
    return true;
  }
}

/** Whether a key's text makes a number of the sign or digit before it. `action` is the key's other meaning. */
function continuesNumber(prefix: string, text: string | undefined, action: NumberAction | undefined): boolean {
  if (text === undefined) return false;
  if (prefix === "0") return text !== "0";
  // A keymap of the user's may give other digits a job, and those keys can be pressed one after another.
  return /\d/.test(prefix) ? action === undefined || action === "zero" : /^[\p{N}\p{Sc}., ]$/u.test(text);
}
