import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { checkArray, rangeError } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { markStartValue } from "../../core/services.ts";
import { OPTIONS_CHANGED, PlainMenu } from "../../kit/rows/plain.ts";
import { SIZE_CHECKS, type SizeOptions } from "../../kit/size.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { plainText } from "../../text/spans.ts";
import { FILTER_KEYS, type FilterAction, OptionRows } from "./option-rows.ts";
import { type Choices, OptionReader } from "./options.ts";
import { Ticks } from "./ticks.ts";
import type { Marks } from "./view.ts";

export interface MultiSelectOptions<T> extends Omit<FieldOptions<NoInfer<T>[]>, "value">, SizeOptions {
  /** Strings, numbers, or `{ value, label, hint, disabled }`. */
  options: Choices<T>;
  /** The values that start ticked. A disabled option among them stays so. */
  value?: readonly NoInfer<T>[];
  /** The fewest that must be chosen. */
  min?: number;
  /** The most that can be chosen. */
  max?: number;
  /** `false` leaves typed characters to the dialog. */
  filter?: boolean;
}

const KEYS: Keymap<FilterAction | "toggle" | "toggleAll"> = { ...FILTER_KEYS, space: "toggle", "ctrl+a": "toggleAll" };
const MARKS: Marks = { on: "[x] ", off: "[ ] " };
/** Labels that a summary names before it only counts. */
const NAMED = 10;

/** Options to tick, filtered by typing. Its value is an array of the ticked ones' values, in the options' order. */
export class MultiSelect<const T> extends Field<T[]> {
  declare width: number | undefined;
  declare height: number | undefined;
  readonly #rows: OptionRows<T>;
  #min = 0;
  #max = 0;
  #ticks: Ticks<T>;

  constructor(options: MultiSelectOptions<T>) {
    super({ ...options, value: undefined });
    this.#rows = new OptionRows<T>(this, options?.options, {
      filters: options?.filter ?? true,
      watch: (work) => this.watchResult(work),
    });
    this.#setBounds(options.min, options.max);
    observeOptions(this, MultiSelect, options, SIZE_CHECKS);
    this.#ticks = this.#ticksFor(options.value ?? []);
    markStartValue(this);
  }

  override get value(): T[] {
    return this.#ticks.values();
  }

  override set value(value: readonly T[]) {
    this.#replace(this.#ticksFor(value));
  }

  /** Setting them keeps the ticks of the values that are still there. */
  get options(): Choices<T> {
    return this.#rows.options.source;
  }

  set options(options: Choices<T>) {
    const rows = this.#rows;
    const reader = new OptionReader<T>(options);
    const { ticks } = Ticks.of(this.value, reader);
    this.error = undefined;
    rows.replace(reader, rows.index < 0 ? 0 : reader.indexOf(rows.options.value(rows.index), rows.index));
    this.#replace(ticks);
  }

  get min(): number {
    return this.#min;
  }

  set min(min: number) {
    this.#setBounds(min, this.#max);
  }

  get max(): number {
    return this.#max;
  }

  set max(max: number) {
    this.#setBounds(this.#min, max);
  }

  override measure(available: Size): Size {
    return this.#rows.view.measure(available, MARKS, this);
  }

  override expands(): boolean {
    return this.height === undefined;
  }

  draw(canvas: Canvas): void {
    const { theme, focused } = this;
    const isChosen = (index: number): boolean => this.#ticks.has(index);
    this.#rows.view.draw(canvas, { theme, focused, onlyFocused: true, marks: MARKS, isChosen });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (this.alone && event.type === "key" && event.key === "escape") return false;
    return this.#rows.handle(event, this.actionFor(event, KEYS), (what) => {
      if (what === "toggleAll") this.#toggleAll();
      else if (what === "toggle" || what === "click" || what === "doubleClick") this.#toggle();
      else return false;
      return true;
    });
  }

  override commit(): MaybePromise<string | undefined> {
    return after(this.#rows.refusal(), (refusal) => {
      // Options that are all disabled still make an answer, and an empty list must not hold up a form.
      const { query, count } = this.#rows.filter;
      return count === 0 && (query || this.alone || this.#min > 0) ? refusal : this.#complaint(this.#ticks.count);
    });
  }

  override detached(): void {
    this.#rows.dropFilter();
  }

  override hints(): readonly Hint[] {
    return [
      ...this.hintFor(KEYS, "toggle", "toggle"),
      ...this.hintFor(KEYS, "all", "toggleAll"),
      ...this.#rows.hints(),
      ...(this.#rows.filter.query && !this.alone ? this.hintFor(KEYS, "clear", "clearFilter") : []),
    ];
  }

  override summary(): string {
    const { count } = this.#ticks;
    const labels = this.#ticks
      .indices()
      .slice(0, NAMED)
      .map((index) => plainText(this.#rows.options.label(index)));
    return count === 0 ? "none" : labels.join(", ") + (count > NAMED ? ` and ${count - NAMED} more` : "");
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const { options } = this.#rows;
    const menu = new PlainMenu(conversation, options, name);
    const chosen = await (options.count > 0 ? menu.askMany(this.summary()) : menu.askNothing());
    if (!chosen) return undefined;
    if (options !== this.#rows.options) return OPTIONS_CHANGED;
    const ticks = new Ticks<T>();
    const locked = this.#ticks.indices().filter((index) => options.disabled(index));
    for (const index of [...locked, ...chosen]) ticks.add(index, options.value(index));
    const complaint = this.#complaint(ticks.count);
    if (complaint === undefined) this.#replace(ticks);
    return complaint;
  }

  #setBounds(min = 0, max = Number.POSITIVE_INFINITY): void {
    if (!(Number.isInteger(min) && min >= 0)) throw rangeError("min must be a whole number from 0 up", min);
    if (!(Math.floor(max) === max && max >= min)) throw rangeError(`max must be a whole number from ${min} up`, max);
    this.#min = min;
    this.#max = max;
    this.error = undefined;
  }

  #complaint(count: number): string | undefined {
    if (count >= this.#min && count <= this.#max) return undefined;
    if (this.#min === this.#max) return `Choose exactly ${this.#min}`;
    return count < this.#min ? `Choose at least ${this.#min}` : `Choose at most ${this.#max}`;
  }

  #ticksFor(values: readonly T[]): Ticks<T> {
    checkArray("value", values);
    const { ticks, missing } = Ticks.of<T>(values, this.#rows.options);
    if (missing.length > 0) throw rangeError("value must hold values of the options", missing[0]);
    return ticks;
  }

  #replace(ticks: Ticks<T>): void {
    const [before, now] = [this.value, ticks.values()];
    this.#ticks = ticks;
    this.invalidate();
    if (before.length !== now.length || before.some((value, at) => !Object.is(value, now[at]))) this.changed();
  }

  #toggle(): void {
    const { filter, cursor } = this.#rows;
    const index = filter.rowAt(cursor.index);
    if (index >= 0) this.#tick([index], !this.#ticks.has(index));
  }

  /** Ticks all that the filter shows. If they are ticked already, or are too many, it clears them. */
  #toggleAll(): void {
    const { filter, options } = this.#rows;
    const [ticked, unticked]: [number[], number[]] = [[], []];
    for (let position = 0; position < filter.count; position++) {
      const index = filter.rowAt(position);
      if (!options.disabled(index)) (this.#ticks.has(index) ? ticked : unticked).push(index);
    }
    const fits = unticked.length > 0 && this.#ticks.count + unticked.length <= this.#max;
    if (fits || ticked.length === 0) this.#tick(unticked, true);
    else this.#tick(ticked, false);
  }

  #tick(indices: readonly number[], ticked: boolean): void {
    if (indices.length === 0) return;
    if (ticked && this.#ticks.count + indices.length > this.#max) {
      this.error = this.#complaint(this.#max + 1);
      return;
    }
    for (const index of indices) {
      if (ticked) this.#ticks.add(index, this.#rows.options.value(index));
      else this.#ticks.remove(index);
    }
    this.changed();
  }
}
