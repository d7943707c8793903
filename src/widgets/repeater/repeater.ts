import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { checkArray, checkBoolean, rangeError, typeError } from "../../core/checks.ts";
import { type Conversation, listChoices } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { askUntilValid, takeTurn } from "../../core/plain-mode.ts";
import {
  asPersonsChange,
  changeTogether,
  hasFocusWithin,
  isActive,
  markStartValue,
  textsOf,
} from "../../core/services.ts";
import { column } from "../../dialog/layout.ts";
import { AddButton } from "../../kit/add-button.ts";
import { focusPath } from "../../kit/ancestors.ts";
import { introduce, nameOf } from "../../kit/fields.ts";
import type { InputEvent, KeyEvent } from "../../terminal/events.ts";
import { readCommand } from "./plain.ts";
import { Row, type RowAction, type RowOwner } from "./row.ts";

export interface RepeaterOptions<T> extends Omit<FieldOptions<NoInfer<T>[]>, "value"> {
  /** Makes a new field for the item at an index. Its own starting value is that of an added item. */
  item: (index: number) => Field<T>;
  /** By default, as many new items as `min` asks for. */
  value?: readonly NoInfer<T>[];
  /** The fewest items that it accepts. */
  min?: number;
  /** The most items that it accepts. */
  max?: number;
  /** `false` for items whose order means nothing, or is fixed. */
  movable?: boolean;
}

// biome-ignore format: a table
const KEYS: Keymap<RowAction | "add"> = {
  "alt+a": "add", insert: "add", "ctrl+x": "remove",
  "alt+up": "moveUp", "alt+down": "moveDown", "ctrl+up": "moveUp", "ctrl+down": "moveDown",
};
/** Leaves the help line room for these keys. */
const LEAST_WIDTH = 64;

/** A list of values that the person can add to, edit, move and remove. Each has a field of its own. */
export class Repeater<T> extends Field<T[]> {
  override focusable = false;
  readonly min: number;
  readonly max: number;
  readonly #item: (index: number) => Field<T>;
  readonly #movable: boolean;
  readonly #list = column();
  readonly #addButton = new AddButton(
    () => textsOf(this).repeaterAdd,
    (typed) => this.#addTyped(typed),
  );
  readonly #column = column(this.#list, this.#addButton);
  readonly #owner: RowOwner = {
    count: () => this.#rows.length,
    actions: () => (this.#movable ? ["moveUp", "moveDown", "remove"] : ["remove"]),
    allows: (action, index) => this.#allows(action, index),
    perform: (action, index) => this.#perform(action, index),
  };
  #rows: Row<T>[] = [];
  /** Fields that were made for the sake of `min`. Plain mode asks for them unprompted. */
  #unasked = new Set<Field<T>>();

  constructor(options: RepeaterOptions<T>) {
    warnOfForeignFieldOptions(new.target, Repeater, options);
    const { item, value, min = 0, max = Number.POSITIVE_INFINITY, movable = true } = options ?? {};
    if (typeof item !== "function") throw typeError("item must be a function that makes a field", item);
    if (!(Number.isInteger(min) && min >= 0)) throw rangeError("min must be a whole number from 0 up", min);
    if (!(max >= min && Math.floor(max) === max)) throw rangeError(`max must be a whole number from ${min} up`, max);
    if (value !== undefined) checkArray("value", value);
    const fields = value ? fieldsFor(item, value) : Array.from({ length: min }, (_, index) => makeField(item, index));
    super({ ...options, value: fields.map((field) => field.value) });
    this.min = min;
    this.max = max;
    this.#item = item;
    this.#movable = checkBoolean("movable", movable);
    this.addChild(this.#column);
    this.#replace(fields);
    if (!value) this.#unasked = new Set(fields);
  }

  override get value(): T[] {
    return this.#rows.map((row) => row.field.value);
  }

  override set value(value: readonly T[]) {
    checkArray("value", value);
    const before = this.value;
    this.#replace(fieldsFor(this.#item, value));
    const now = this.value;
    if (now.length !== before.length || now.some((item, at) => !Object.is(item, before[at]))) this.changed();
  }

  override measure(available: Size): Size {
    const { width, height } = this.measureChild(this.#column, available);
    return { width: Math.max(width, this.alone ? Math.min(available.width, LEAST_WIDTH) : 0), height };
  }

  draw(canvas: Canvas): void {
    this.drawChild(this.#column, canvas);
  }

  override handle(event: InputEvent): boolean {
    const action = this.actionFor(event, KEYS);
    // A key that an inner repeater cannot act on must not remove or move the item that holds it.
    if (action === undefined || !this.#isInnermost) return false;
    const index = this.#focusedIndex;
    if (action === "add") this.#add();
    else if (index >= 0) this.#perform(action, index);
    return true;
  }

  /** Takes its Alt keys before an item's field can: a `Select` would open at Alt-Down. */
  override shortcut(event: KeyEvent): MaybePromise<boolean> {
    return (event.key.startsWith("alt+") && asPersonsChange(this, () => this.handle(event))) || super.shortcut(event);
  }

  override hints(): readonly Hint[] {
    const texts = textsOf(this);
    const index = this.#focusedIndex;
    if (index < 0 || !this.#isInnermost) return [];
    return [
      ...(this.#addButton.hidden ? [] : this.hintFor(KEYS, texts.repeaterHintAdd, "add")),
      ...(this.#allows("remove", index) ? this.hintFor(KEYS, texts.repeaterHintRemove, "remove") : []),
      ...(this.#movable && this.#rows.length > 1 ? this.hintFor(KEYS, texts.hintMove, "moveUp", "moveDown") : []),
    ];
  }

  override commit(): string | undefined {
    const { length } = this.#rows;
    if (length < this.min) return textsOf(this).repeaterTooFew(this.min);
    return length > this.max ? textsOf(this).repeaterTooMany(this.max) : undefined;
  }

  override fieldAt(key: PropertyKey): Field<T> | undefined {
    return this.#rows[Number(String(key))]?.field;
  }

  override summary(): string {
    const items = this.#rows.map(({ field }) => field.summary());
    if (items.length === 0) return textsOf(this).repeaterItems(0);
    return items.map((item) => (item.includes(", ") ? `(${item})` : item)).join(", ");
  }

  /** Takes commands until an empty line, and then asks again for the items that are refused. */
  override async converse(conversation: Conversation): Promise<void> {
    introduce(this, conversation);
    await askUntilValid(this, conversation, async (refused) => {
      const wanted = [...this.#unasked, ...refused];
      this.#unasked.clear();
      for (const { field } of [...this.#rows]) if (wanted.includes(field)) await this.#askItem(field, conversation);
      let isDone = false;
      while (!isDone) isDone = await this.#takeCommand(conversation);
      return undefined;
    });
  }

  /** Resolves to whether the person is done. */
  async #takeCommand(conversation: Conversation): Promise<boolean> {
    const texts = textsOf(this);
    const summaries = this.#rows.map(({ field }) => field.summary());
    if (summaries.length > 0) {
      listChoices(conversation, summaries);
      conversation.say([texts.repeaterPlainCommands, ...(this.#movable ? [texts.repeaterPlainMove] : [])].join(", "));
    }
    const line = await conversation.ask(texts.repeaterPlainPrompt(nameOf(this)));
    const command = readCommand(line, this.#rows.length);
    if (command?.action === "done") return true;
    if (!command || (command.action === "move" && !this.#movable)) conversation.say(texts.notAccepted);
    else if (command.action === "move") this.#move(command.index, command.to);
    else if (command.action === "remove") this.#perform("remove", command.index);
    else {
      const field = command.action === "add" ? this.#add() : this.fieldAt(command.index);
      if (field) await this.#askItem(field, conversation);
    }
    if (this.error) conversation.say(this.error);
    this.error = undefined;
    return false;
  }

  async #askItem(field: Field<T>, conversation: Conversation): Promise<void> {
    if (!isActive(field)) return;
    conversation.say(textsOf(this).repeaterPlainItem(this.#rows.findIndex((row) => row.field === field) + 1));
    await takeTurn(field, () => field.converse(conversation));
  }

  get #focusedIndex(): number {
    const path = focusPath(this);
    return this.#rows.findIndex((row) => path.includes(row));
  }

  get #isInnermost(): boolean {
    return focusPath(this).find((widget) => widget instanceof Repeater) === this;
  }

  #allows(action: RowAction, index: number): boolean {
    const { length } = this.#rows;
    if (action === "remove") return length > this.min;
    return this.#movable && (action === "moveUp" ? index > 0 : index < length - 1);
  }

  #perform(action: RowAction, index: number): void {
    if (!this.#allows(action, index)) {
      if (action === "remove") this.error = textsOf(this).repeaterTooFew(this.min);
    } else if (action === "remove") this.#remove(index);
    else this.#move(index, index + (action === "moveUp" ? -1 : 1));
  }

  #add(): Field<T> | undefined {
    if (this.#rows.length >= this.max) {
      this.error = textsOf(this).repeaterTooMany(this.max);
      return undefined;
    }
    const field = makeField(this.#item, this.#rows.length);
    this.#edit(() => {
      this.#append(field);
      this.dialog?.focus(field);
    });
    return field;
  }

  #addTyped(typed: InputEvent | undefined): unknown {
    const field = this.#add();
    const target = hasFocusWithin(field) ? this.dialog?.focused : undefined;
    return typed && target && asPersonsChange(target, () => target.handle(typed));
  }

  #remove(index: number): void {
    this.#edit(() => {
      const [row] = this.#rows.splice(index, 1);
      this.#list.remove(row as Row<T>);
      this.#renumber();
      this.dialog?.focus(this.#rows[index] ?? this.#rows.at(-1) ?? this.#addButton);
    });
  }

  /** The fields move, with their errors and whatever else they hold. */
  #move(from: number, to: number): void {
    if (from === to) return;
    const step = Math.sign(to - from);
    const focused = this.dialog?.focused;
    this.#edit(() => {
      for (let at = from; at !== to; at += step) this.#rows[at]?.swapFields(this.#rows[at + step] as Row<T>);
      if (focused) this.dialog?.focus(focused);
    });
  }

  #edit(change: () => void): void {
    asPersonsChange(this, () => {
      changeTogether(this, () => {
        change();
        this.#renumber();
      });
      this.changed();
    });
  }

  #replace(fields: readonly Field<T>[]): void {
    const index = this.#focusedIndex;
    changeTogether(this, () => {
      for (const row of this.#rows) this.#list.remove(row);
      this.#rows = [];
      for (const field of fields) this.#append(field);
      this.#renumber();
      if (index >= 0) this.dialog?.focus(this.#rows[index] ?? this.#rows.at(-1) ?? this.#addButton);
    });
  }

  #append(field: Field<T>): void {
    const row = new Row(field, this.#rows.length, this.#owner);
    this.#rows.push(row);
    this.#list.add(row);
  }

  #renumber(): void {
    for (const [index, row] of this.#rows.entries()) row.index = index;
    this.#addButton.hidden = this.#rows.length >= this.max;
  }
}

const made = /* @__PURE__ */ new WeakSet<Field<unknown>>();

function makeField<T>(item: (index: number) => Field<T>, index: number): Field<T> {
  const field = item(index);
  if (!(field instanceof Field)) throw typeError("item must return a field, such as a TextInput", field);
  if (made.has(field)) throw new Error("item must return a new field each time");
  made.add(field);
  return field;
}

function fieldsFor<T>(item: (index: number) => Field<T>, values: readonly T[]): Field<T>[] {
  return Array.from(values, (value, index) => {
    const field = makeField(item, index);
    if (field.value !== value) field.value = value;
    markStartValue(field);
    return field;
  });
}
