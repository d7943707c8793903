import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { checkArray, rangeError } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { lifetimeOf, markStartValue, textsOf } from "../../core/services.ts";
import { SIZE_CHECKS, type SizeOptions } from "../../kit/size.ts";
import { atOnce, eachIndex, inSlices, type Work } from "../../kit/slices.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { plainText } from "../../text/spans.ts";
import { OptionRows } from "./option-rows.ts";
import { type Choices, type Option, optionValue } from "./options.ts";
import { askBySearch, menuOf } from "./plain.ts";
import { FILTER_KEYS, type FilterAction, longerQuery, typedText } from "./row-input.ts";
import { optionWith, type WithSearch } from "./search.ts";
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
  /** How typing finds options: as a part of the label, or with `"fuzzy"` as letters in order, best first. */
  match?: "substring" | "fuzzy";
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
  #ticks = new Ticks<T>();
  /** Just after Space has toggled an option in a filtered list: the next character may show that it was part of the query. */
  #spaced: { readonly index: number; readonly ticks: Ticks<T>; readonly wasTicked: boolean } | undefined;
  #isResetting = false;

  constructor(options: WithSearch<MultiSelectOptions<T>, T>);
  constructor(options: MultiSelectOptions<T>);
  constructor(options: Partial<MultiSelectOptions<T>>) {
    warnOfForeignFieldOptions(new.target, MultiSelect, options, "options", "search", "height");
    super({ ...options, value: undefined });
    this.#rows = new OptionRows<T>(this, options ?? {}, {
      filters: options?.filter ?? true,
      kept: () => this.#ticks.options(),
      replaced: () => this.#replace(this.#ticks.movedTo(this.#rows.options)),
      watch: (work) => this.watchResult(work),
      waitFor: (work) => this.waitFor(work),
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
    this.#rows.replace(options);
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

  /** Starting values that are no longer among the options are left out. */
  override reset(): void {
    this.#rows.dropQuery();
    this.#isResetting = true;
    super.reset();
  }

  override attached(): void {
    this.#rows.attach();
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
    const { input, finder } = this.#rows;
    const action = this.actionFor(event, KEYS);
    const perform = (what: string): MaybePromise<boolean> => {
      if (what === "toggleAll") return this.#toggleAll();
      if (what !== "toggle" && what !== "click" && what !== "doubleClick") return false;
      this.#toggle(event);
      return true;
    };
    const spaced = this.#spaced;
    this.#spaced = undefined;
    const typed = event.type !== "mouse" && action === undefined && typedText(event);
    if (!spaced || !typed || !finder.query) return input.handle(event, action, perform);
    const query = longerQuery(finder.query, ` ${typed}`);
    return input.after(finder.wouldFind(query), (isFound) => {
      if (!isFound) return input.handle(event, action, perform);
      if (spaced.ticks === this.#ticks) this.#tick(spaced.index, spaced.wasTicked);
      this.#rows.type(query);
      return true;
    });
  }

  override commit(): MaybePromise<string | undefined> {
    return after(this.#rows.refusal(), (refusal) => {
      // Options that are all disabled still make an answer, and an empty list must not hold up a form.
      const { finder, results } = this.#rows;
      const needsRows = finder.query || (!results && (this.alone || this.#min > 0));
      return finder.count === 0 && needsRows ? refusal : this.#countError(this.#ticks.count);
    });
  }

  override detached(): void {
    this.#spaced = undefined;
    this.#rows.detach();
  }

  override hints(): readonly Hint[] {
    const texts = textsOf(this);
    return [
      ...this.hintFor(KEYS, texts.multiSelectHintToggle, "toggle"),
      ...this.hintFor(KEYS, texts.multiSelectHintAll, "toggleAll"),
      ...this.#rows.input.hints(),
      ...(this.#rows.finder.query && !this.alone ? this.hintFor(KEYS, texts.listHintClear, "clearFilter") : []),
    ];
  }

  override summary(): string {
    const { count } = this.#ticks;
    const texts = textsOf(this);
    const labels = this.#ticks
      .indices()
      .slice(0, NAMED)
      .map((index) => plainText(this.#rows.options.label(index)))
      .join(", ");
    if (count === 0) return texts.multiSelectNone;
    return count > NAMED ? texts.multiSelectAndMore(labels, count - NAMED) : labels;
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const rows = this.#rows;
    if (rows.results) {
      const found = await askBySearch(conversation, name, rows, this.summary());
      return found && this.#settleOn(found);
    }
    const { options } = rows;
    const listed = options.snapshot();
    const menu = menuOf(conversation, name, rows, listed);
    const chosen = await (listed.count > 0 ? menu.askMany(this.summary()) : menu.askNothing());
    if (!chosen) return undefined;
    if (options !== rows.options) return textsOf(this).listOptionsChanged;
    const ticks = new Ticks<T>();
    const locked = this.#ticks.indices().filter((index) => listed.disabled(index));
    for (const index of [...locked, ...chosen]) ticks.add(index, listed);
    const error = this.#countError(ticks.count);
    if (error === undefined) this.#replace(ticks);
    return error;
  }

  #settleOn(found: readonly Option<T>[]): string | undefined {
    const error = this.#countError(found.length);
    if (error !== undefined) return error;
    this.#rows.settleOn(found);
    this.#replace(Ticks.of(found.map(optionValue), this.#rows.options).ticks);
    return undefined;
  }

  #setBounds(min = 0, max = Number.POSITIVE_INFINITY): void {
    if (!(Number.isInteger(min) && min >= 0)) throw rangeError("min must be a whole number from 0 up", min);
    if (!(Math.floor(max) === max && max >= min)) throw rangeError(`max must be a whole number from ${min} up`, max);
    this.#min = min;
    this.#max = max;
    this.error = undefined;
  }

  #countError(count: number): string | undefined {
    if (count >= this.#min && count <= this.#max) return undefined;
    const texts = textsOf(this);
    if (this.#min === this.#max) return texts.multiSelectExactly(this.#min);
    return count < this.#min ? texts.multiSelectAtLeast(this.#min) : texts.multiSelectAtMost(this.#max);
  }

  #ticksFor(values: readonly T[]): Ticks<T> {
    checkArray("value", values);
    const rows = this.#rows;
    const mayBeGone = this.#isResetting;
    this.#isResetting = false;
    const { ticks, missing } = Ticks.of<T>(values, rows.options);
    if (missing.length === 0 || (mayBeGone && !rows.results)) return ticks;
    if (!rows.results) throw rangeError("value must hold values of the options", missing[0]);
    // What a search can find is unknown, so any value is taken on trust.
    rows.hold([...ticks.options(), ...missing.map(optionWith)]);
    return Ticks.of<T>(values, rows.options).ticks;
  }

  #replace(ticks: Ticks<T>): void {
    const [before, now] = [this.value, ticks.values()];
    this.#ticks = ticks;
    this.invalidate();
    if (before.length !== now.length || before.some((value, at) => !Object.is(value, now[at]))) this.changed();
  }

  #toggle(event: InputEvent): void {
    const { pointed: index, finder } = this.#rows;
    if (index < 0) return;
    const wasTicked = this.#ticks.has(index);
    if (finder.query && event.type === "key" && event.key === "space")
      this.#spaced = { index, ticks: this.#ticks, wasTicked };
    this.#tick(index, !wasTicked);
  }

  #toggleAll(): MaybePromise<boolean> {
    const { input, finder } = this.#rows;
    const before = this.#ticks;
    const lifetime = lifetimeOf(this);
    const isCurrent = (): boolean => this.#ticks === before;
    const take = (ticks: Ticks<T>): boolean => {
      if (ticks.count === this.#ticks.count) return true;
      if (ticks.count > Math.max(this.#max, this.#ticks.count)) this.error = this.#countError(ticks.count);
      else {
        this.#ticks = ticks;
        this.changed();
      }
      return true;
    };
    const work = inSlices(this.#allToggled(), () => lifetime.active && isCurrent(), 0);
    // A program that has set the options or the value meanwhile may do so again, so the second try is not sliced.
    return input.after(work, (ticks) =>
      ticks && isCurrent() ? take(ticks) : input.after(finder.finish(), () => take(atOnce(this.#allToggled()))),
    );
  }

  /** With all that the filter shows ticked. If they are ticked already, or are too many, with them cleared. */
  *#allToggled(): Work<Ticks<T>> {
    const { finder, options } = this.#rows;
    const ticks = this.#ticks.copy();
    // A copy, since options that arrive may change the order of the rows.
    const shown = new Uint32Array(finder.count);
    for (let row = 0; row < shown.length; row++) shown[row] = finder.indexAt(row);
    const eachEnabled = (visit: (index: number) => unknown): Work<void> =>
      eachIndex(shown.length, (row) => options.disabled(shown[row] as number) || visit(shown[row] as number));
    let [ticked, unticked] = [0, 0];
    yield* eachEnabled((index) => (ticks.has(index) ? ticked++ : unticked++));
    const adds = ticked === 0 || (unticked > 0 && ticks.count + unticked <= this.#max);
    yield* eachEnabled((index) => (adds ? ticks.add(index, options) : ticks.remove(index)));
    return ticks;
  }

  #tick(index: number, ticked: boolean): void {
    if (this.#ticks.has(index) === ticked) return;
    if (ticked && this.#ticks.count >= this.#max) {
      this.error = this.#countError(this.#max + 1);
      return;
    }
    if (ticked) this.#ticks.add(index, this.#rows.options);
    else this.#ticks.remove(index);
    this.changed();
  }
}
