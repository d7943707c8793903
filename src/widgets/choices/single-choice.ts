import { rangeError } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { OPTIONS_CHANGED, PlainMenu } from "../../kit/rows/plain.ts";
import { plainText } from "../../text/spans.ts";
import { OptionRows } from "./option-rows.ts";
import { type Choices, OptionReader } from "./options.ts";

export interface SingleChoiceOptions<T> extends FieldOptions<NoInfer<T>> {
  /** Strings, numbers, or `{ value, label, hint, disabled }`. The first enabled one is the default value. */
  options: Choices<T>;
}

// Not a protected member, whose name could clash with one in a subclass.
const rowsByField = new WeakMap<object, unknown>();

export function rowsOf<T>(field: SingleChoice<T>): OptionRows<T> {
  return rowsByField.get(field) as OptionRows<T>;
}

/** A field whose value is that of one of its options. */
export abstract class SingleChoice<T> extends Field<T> {
  readonly #rows: OptionRows<T>;
  /** Kept apart from the options, which the program may change in place before it sets them again. */
  #value: T;
  #index: number;

  constructor(options: SingleChoiceOptions<T>, filters = false) {
    super(options);
    this.#rows = new OptionRows<T>(this, options?.options, {
      filters,
      moved: () => this.#follow(),
      watch: (work) => this.watchResult(work),
    });
    rowsByField.set(this, this.#rows);
    if (options.value !== undefined) this.#rows.select(this.#indexOf(options.value));
    this.#index = this.#rows.index;
    this.#value = this.#rows.options.value(this.#index);
  }

  /** With no enabled option it is `undefined`, and the field is never accepted. */
  override get value(): T {
    return this.#value;
  }

  override set value(value: T) {
    if (this.#index >= 0 || value !== undefined) this.index = this.#indexOf(value);
  }

  /** Where the value is in `options`, whatever the filter; -1 if no option is enabled. */
  get index(): number {
    return this.#index;
  }

  set index(index: number) {
    const { options } = this.#rows;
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
    const reader = new OptionReader<T>(options);
    this.error = undefined;
    this.#rows.replace(reader, this.#index < 0 ? 0 : reader.indexOf(this.#value, this.#index));
    this.#follow();
  }

  override commit(): MaybePromise<string | undefined> {
    return this.#rows.refusal();
  }

  override detached(): void {
    this.#rows.dropFilter();
  }

  override summary(): string {
    return plainText(this.#rows.options.label(this.#index));
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const { options } = this.#rows;
    // A copy, since the program may change the array in place before the answer comes.
    const listed = new OptionReader<T>([...options.source]);
    const chosen = await new PlainMenu(conversation, listed, name).askOne(this.#index);
    if (chosen < 0) return options === this.#rows.options ? undefined : OPTIONS_CHANGED;
    const index = this.#rows.options.indexOf(listed.value(chosen), chosen);
    if (index < 0) return OPTIONS_CHANGED;
    this.index = index;
    return undefined;
  }

  #indexOf(value: T): number {
    const index = this.#rows.options.indexOf(value, this.#rows.index);
    if (index < 0) throw rangeError("value must be that of an enabled option", value);
    return index;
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
