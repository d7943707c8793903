import { plainText, type Text } from "../text/spans.ts";
import type { Conversation } from "./conversation.ts";
import { FieldFrame } from "./field-frame.ts";
import type { HostRun } from "./host.ts";
import { after, type MaybePromise } from "./maybe-async.ts";
import { revealField } from "./pager.ts";
import { askUntilValid } from "./plain-mode.ts";
import { observeOptions, unchecked } from "./properties.ts";
import { nodeOf } from "./tree-node.ts";
import { Validation } from "./validation.ts";
import type { Validator } from "./validator.ts";
import { Widget, type WidgetOptions } from "./widget.ts";

// Declared as a method, whose parameter TypeScript compares both ways: a Field<number> is then a Field<unknown>.
export type Listener<T> = { method(value: T): unknown }["method"];

type ChangeListener<T> = { method(value: T, previous: T): unknown }["method"];

export interface FieldOptions<T> extends WidgetOptions {
  value?: T;
  /** Shown to the left. */
  label?: Text;
  /** Shown above, or in the border when the field is asked alone. It may have several lines. */
  title?: Text;
  /** A note shown below. */
  description?: Text;
  /** Called after each change of the value, by the person or by the program. */
  onChange?: Listener<T>;
  /** Called once as the person finishes a change: a drag is released, keys pause, or the focus leaves. */
  onChangeEnd?: ChangeListener<T>;
  /** Checks the value before the dialog accepts it. */
  validate?: Validator<T>;
}

/** A widget with a value. Its title, label, description and error are drawn for it, round its own canvas. */
export abstract class Field<T> extends Widget {
  override focusable = true;
  declare description: Text | undefined;
  declare onChange: Listener<T> | undefined;
  declare onChangeEnd: ChangeListener<T> | undefined;
  declare validate: Validator<T> | undefined;
  readonly #node = nodeOf(this);
  #value: T;
  #error: string | undefined;
  #label: Text | undefined;
  #title: Text | undefined;

  constructor(options: FieldOptions<T> = {}) {
    super(options);
    this.#value = options.value as T;
    this.#label = options.label;
    this.#title = options.title;
    observeOptions(this, Field, options, { description: unchecked });
    if (options.onChange) this.onChange = options.onChange;
    if (options.onChangeEnd) this.onChangeEnd = options.onChangeEnd;
    if (options.validate) this.validate = options.validate;
    this.#node.field = this;
    this.#node.startValue = options.value;
    this.#node.frame = new FieldFrame(this);
  }

  get value(): T {
    return this.#value;
  }

  set value(value: T) {
    const next = this.constrain(value);
    this.#node.dropTyping?.();
    if (Object.is(next, this.#value) || (Array.isArray(next) && isSameList(next, this.#value))) return;
    this.#value = next;
    this.changed();
  }

  /** Why the value was refused. A change of the value clears it. */
  get error(): string | undefined {
    return this.#error;
  }

  set error(error: string | undefined) {
    this.#error = error;
    this.#node.refusedIn = undefined;
    this.invalidate();
  }

  get label(): Text | undefined {
    return this.#label;
  }

  set label(label: Text | undefined) {
    this.#label = label;
    this.#node.host?.run?.relayout(); // Its neighbours line up with it.
  }

  get title(): Text | undefined {
    return this.#title;
  }

  set title(title: Text | undefined) {
    this.#title = title;
    this.#node.host?.run?.relayout(); // The dialog may be showing it.
  }

  /** Goes back to the starting value, and drops unfinished typing and errors. */
  reset(): void {
    const node = this.#node;
    const parts = node.startValue === undefined ? node.innerFields() : [];
    if (parts.length === 0) this.value = node.startValue as T;
    for (const part of parts) part.reset();
    for (const each of node.flatten()) {
      each.dropTyping?.();
      if (each.field?.error !== undefined) each.field.error = undefined;
    }
  }

  /** The value as a person reads it, for the line that an answered question leaves. */
  summary(): string {
    return String(this.value ?? "");
  }

  /** Validates the field and those inside it, shows their errors, and focuses the first wrong one. */
  check(): MaybePromise<boolean> {
    const outcome = new Validation(this).run(([wrong]) => {
      if (wrong) revealField(wrong);
      return !wrong;
    });
    return after(outcome, (isValid) => isValid ?? false);
  }

  /** Turns unfinished input into the value, before it is validated. Returns a message if it cannot. */
  commit(): MaybePromise<string | undefined> {
    return undefined;
  }

  /** The field inside this one that a key of the value stands for. A schema's issues are shown there. */
  fieldAt(_key: PropertyKey): Field<unknown> | undefined {
    return undefined;
  }

  /**
   * Where the label goes: before the control; after it, as a check box's does, unless it lines up with others;
   * or `"own"`, for a field that draws the label itself, as a fader does, and must then show its focus too.
   */
  labelPlace(): "before" | "after" | "own" {
    return "before";
  }

  /** Asks until the answer is valid. */
  override async converse(conversation: Conversation): Promise<void> {
    if (this.title !== undefined && this.label !== undefined) conversation.say(this.title);
    if (this.description !== undefined) conversation.say(this.description);
    const name = plainText(this.label ?? this.title ?? "");
    await askUntilValid(this, conversation, () => this.#node.operate(() => this.prompt(conversation, name)));
    this.#node.host?.run?.gestures.end();
  }

  /** Asks once in plain mode, and sets the value. Returns a message if the answer makes no sense. */
  protected async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    await conversation.ask(this.#node.settings.texts.plainReadOnly(name, this.summary()));
    return undefined;
  }

  /** Whether it is the whole of a question, rather than one of a dialog's widgets. */
  protected get alone(): boolean {
    return this.#node.host?.question === this;
  }

  /** Sees each value that is set, and gives the one to keep. It may throw. */
  protected constrain(value: T): T {
    return value;
  }

  /** Whether another value can give it another size. If not, a change of value spares the measuring. */
  protected sizeFollowsValue(): boolean {
    return true;
  }

  /** Whether a field inside this one is a part of its value, so that a change of it is a change of this one. */
  protected valueIncludes(_part: Field<unknown>): boolean {
    return true;
  }

  /** Called when the value of a field inside this one has changed. */
  protected partChanged(): void {}

  /** Tells everyone that the value changed. Setting `value` does so by itself. */
  protected changed(): void {
    const node = this.#node;
    const run = node.host?.run;
    // Listed first, since a callback may move the field.
    const fields = node.fieldsOutwards;
    node.revision++;
    if (this.sizeFollowsValue()) this.invalidate();
    else this.redraw();
    for (let at = 0; at < fields.length; at++) (fields[at] as Field<unknown>).#clearError();
    run?.gestures.valueChanged(this);
    if (this.onChange) this.#callOnChange(run);
    if (fields.length > 1) this.#tellOuterFields(fields.slice(1), run);
    run?.valueChanged(this);
  }

  #clearError(): void {
    if (this.#error !== undefined) this.error = undefined;
  }

  #tellOuterFields(fields: readonly Field<unknown>[], run: HostRun | undefined): void {
    let part: Field<unknown> = this;
    for (const field of fields) {
      if (!field.valueIncludes(part)) continue;
      part = field;
      field.partChanged();
      field.#callOnChange(run);
    }
  }

  #callOnChange(run: HostRun | undefined): void {
    const result = this.onChange?.(this.value);
    run?.watch(result);
  }
}

function isSameList(a: readonly unknown[], b: unknown): boolean {
  return Array.isArray(b) && a.length === b.length && a.every((item, at) => item === b[at]);
}
