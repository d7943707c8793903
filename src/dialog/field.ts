import { plainText, type Text } from "../text/spans.ts";
import type { Conversation } from "./conversation.ts";
import { FieldFrame } from "./field-frame.ts";
import { after, type MaybePromise } from "./maybe-async.ts";
import { findWrong, type Validator } from "./validation.ts";
import { Widget, type WidgetOptions } from "./widget.ts";

// Declared as a method, whose parameter TypeScript compares both ways: a Field<number> is then a Field<unknown>.
export type Listener<T> = { method(value: T): unknown }["method"];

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
  /** Checks the value before the dialog accepts it. */
  validate?: Validator<T>;
}

/** A widget with a value. Its title, label, description and error are drawn for it, round its own canvas. */
export abstract class Field<T> extends Widget {
  override focusable = true;
  declare description: Text | undefined;
  declare onChange: Listener<T> | undefined;
  declare validate: Validator<T> | undefined;
  #value: T;
  #error: string | undefined;
  #label: Text | undefined;
  #title: Text | undefined;

  static {
    Field.observe("description");
  }

  constructor(options: FieldOptions<T> = {}) {
    super(options);
    this.#value = options.value as T;
    this.#label = options.label;
    this.#title = options.title;
    this.description = options.description;
    if (options.onChange) this.onChange = options.onChange;
    if (options.validate) this.validate = options.validate;
    this.treeNode.frame = new FieldFrame(this);
  }

  get value(): T {
    return this.#value;
  }

  set value(value: T) {
    const next = this.constrain(value);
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
    this.invalidate();
  }

  get label(): Text | undefined {
    return this.#label;
  }

  set label(label: Text | undefined) {
    this.#label = label;
    this.treeNode.stage?.relayout(); // Its neighbours line up with it.
  }

  get title(): Text | undefined {
    return this.#title;
  }

  set title(title: Text | undefined) {
    this.#title = title;
    this.treeNode.stage?.relayout(); // The dialog may be showing it.
  }

  /** The value as a person reads it, for the line that an answered question leaves. */
  summary(): string {
    return String(this.value ?? "");
  }

  /** Validates the field and those inside it, shows their errors, and focuses the first wrong one. */
  check(): MaybePromise<boolean> {
    return after(findWrong(this.treeNode), (wrong) => {
      if (wrong) this.dialog?.focus(wrong);
      return !wrong;
    });
  }

  /** Turns unfinished input into the value, before it is validated. Returns a message if it cannot. */
  commit(): MaybePromise<string | undefined> {
    return undefined;
  }

  /** The field inside this one that a key of the value stands for. A schema's complaints are shown there. */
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
    for (;;) {
      const complaint = (await this.prompt(conversation, name)) ?? (await findWrong(this.treeNode))?.error;
      if (complaint === undefined) return;
      conversation.say(complaint);
    }
  }

  /** Asks once in plain mode, and sets the value. Returns a message if the answer makes no sense. */
  protected async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    await conversation.ask(`${name} is ${this.summary()}, and cannot be changed here. Press Enter`.trimStart());
    return undefined;
  }

  /** Whether it is the whole of a question, rather than one of a dialog's widgets. */
  protected get alone(): boolean {
    return this.treeNode.stage?.subject === this;
  }

  /** Sees each value that is set, and gives the one to keep. It may throw. */
  protected constrain(value: T): T {
    return value;
  }

  /** Whether another value can give it another size. If not, a change of value spares the measuring. */
  protected sizeFollowsValue(): boolean {
    return true;
  }

  /** Called when the value of a field inside this one has changed. */
  protected partChanged(): void {}

  /** Tells everyone that the value changed. Setting `value` does so by itself. */
  protected changed(): void {
    const { stage } = this.treeNode;
    if (this.sizeFollowsValue()) this.invalidate();
    else this.redraw();
    for (let node: typeof this.treeNode | undefined = this.treeNode; node; node = node.parent) {
      const field = node.frame?.field;
      if (!field) continue;
      if (field.#error !== undefined) field.error = undefined;
      if (field !== this) field.partChanged();
      if (field.onChange) this.watchResult(field.onChange(field.value));
    }
    stage?.changed(this);
  }
}

function isSameList(a: readonly unknown[], b: unknown): boolean {
  return Array.isArray(b) && a.length === b.length && a.every((item, at) => item === b[at]);
}
