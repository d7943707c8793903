import { rangeError } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { asPersonsChange, isActive, lifetimeOf, markStartValue, textsOf } from "../../core/services.ts";
import { atOnce } from "../../kit/slices.ts";
import { plainText } from "../../text/spans.ts";
import { locate } from "./locate.ts";
import { OptionRows } from "./option-rows.ts";
import type { Choices, Option } from "./options.ts";
import { askBySearch, menuOf } from "./plain.ts";
import { optionWith } from "./search.ts";

export interface SingleChoiceOptions<T> extends FieldOptions<NoInfer<T>> {
  /** Strings, numbers, or `{ value, label, hint, disabled }`. The first enabled one is the default value. */
  options: Choices<T>;
}

/** A field whose value is that of one of its options. */
export abstract class SingleChoice<T> extends Field<T> {
  readonly #rows: OptionRows<T>;
  /** Kept apart from the options, which the program may change in place before it sets them again. */
  #value: T;
  #index: number;
  #isResetting = false;

  constructor(options: SingleChoiceOptions<T>, filters = false) {
    super(options);
    this.#rows = new OptionRows<T>(this, options ?? {}, {
      filters,
      moved: () => this.#follow(),
      watch: (work) => this.watchResult(work),
      waitFor: (work) => this.waitFor(work),
    });
    if (options.value !== undefined) this.#select(options.value);
    this.#index = this.#rows.index;
    this.#value = this.#rows.options.value(this.#index);
    markStartValue(this);
  }

  /** With no enabled option it is `undefined`, and the field is never accepted. */
  override get value(): T {
    return this.#value;
  }

  override set value(value: T) {
    if (this.#index < 0 && value === undefined) return;
    this.#select(value);
    this.#follow();
  }

  /** Where the value is in `options`, whatever the filter; -1 if no option is enabled. */
  get index(): number {
    return this.#index;
  }

  set index(index: number) {
    const { options } = this.#rows;
    if (index === -1 && this.#index === -1) return;
    if (!(Number.isInteger(index) && index >= 0 && index < options.count) || options.disabled(index))
      throw rangeError("index must be that of an enabled option", index);
    this.#rows.select(index);
    this.#follow();
  }

  /** Setting them keeps the value if it is still among them, and else goes to the first. */
  get options(): Choices<T> {
    return this.#rows.options.source;
  }

  set options(options: Choices<T>) {
    this.#rows.replace(options);
  }

  /** If the starting value is no longer among the options, it goes to the first. */
  override reset(): void {
    this.#rows.dropQuery();
    this.#isResetting = true;
    super.reset();
    this.#isResetting = false;
  }

  override commit(): MaybePromise<string | undefined> {
    return this.#rows.refusal();
  }

  override detached(): void {
    this.#rows.detach();
  }

  override summary(): string {
    return plainText(this.#rows.options.label(this.#index));
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<undefined> {
    const rows = this.#rows;
    if (rows.results) {
      const chosen = await askBySearch(conversation, name, rows);
      if (chosen) rows.settleOn(chosen);
      this.#follow();
      return undefined;
    }
    for (;;) {
      const { options } = rows;
      // An answer means the option that was listed, whatever the program has done to them since.
      const listed = options.snapshot();
      const chosen = await menuOf(conversation, name, rows, listed).askOne(this.#index);
      if (chosen < 0 && options === rows.options) return undefined;
      const [index = -1] = chosen < 0 ? [] : atOnce(locate([listed.at(chosen) as Option<T>], rows.options, [chosen]));
      if (index >= 0 && !rows.options.disabled(index)) {
        this.index = index;
        return undefined;
      }
      conversation.say(textsOf(this).listOptionsChanged);
    }
  }

  #select(value: T): void {
    const rows = this.#rows;
    const mayBeGone = this.#isResetting;
    this.#isResetting = false;
    const index = rows.options.indexOf(value, rows.index);
    // What a search can find is unknown, so any value is taken on trust.
    if (index < 0 && rows.results) rows.hold(value === undefined ? [] : [optionWith(value)]);
    else if (index >= 0 || mayBeGone) rows.select(index);
    else throw rangeError("value must be that of an enabled option", value);
  }

  #follow(): void {
    const { index, options } = this.#rows;
    const value = options.value(index);
    // A step between two options of one value counts too: whoever shows `index` needs to hear of it.
    const stepped = index !== this.#index && Object.is(options.value(this.#index), value);
    const differs = stepped || !Object.is(value, this.#value);
    this.#index = index;
    this.#value = value;
    if (differs) this.changed();
  }
}

/** What an option's hotkey does: its field takes the focus, and it is chosen. False if `index` is -1. */
export function chooseByHotkey<T>(field: SingleChoice<T>, index: number): boolean {
  if (index < 0) return false;
  const lifetime = lifetimeOf(field);
  const { options } = field;
  field.dialog?.focus(field);
  // A blur callback may have closed the dialog, or changed this field.
  if (lifetime.active && isActive(field) && field.options === options)
    asPersonsChange(field, () => (field.index = index));
  return true;
}
