import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import { askUntilValid } from "../../core/plain-mode.ts";
import { changeTogether, hasFocusWithin } from "../../core/services.ts";
import { Repeater } from "../../widgets/repeater/repeater.ts";
import { sortOf } from "../json-schema/domain.ts";
import { isSameJson, type Json, type JsonObject } from "../json-schema/json.ts";
import { noteOrigins } from "../json-schema/origins.ts";
import type { Shape } from "../json-schema/shape.ts";
import { ofType } from "../json-schema/unions.ts";
import { Entry } from "./entry.ts";
import { Pair } from "./pair.ts";
import { type Answer, describe, freshValue, type Question, questionInside } from "./question.ts";
import { Slot } from "./slot.ts";

/** In a longer list, each object takes one row, and opens on demand. */
const MOST_EMBEDDED = 12;
/** No more items than this are made for the sake of `minItems`. */
const MOST_MADE = 50;
/** Leaves the help line room for its keys. */
const LEAST_WIDTH = 76;

/** A list or a map, as rows to add, edit, move and remove. */
export class Rows extends Entry {
  readonly #start: Json[] | JsonObject;
  #repeater: Field<unknown>;
  #read: () => Json = () => null;

  constructor(question: Question, value: Json[] | JsonObject) {
    super(question);
    this.#start = value;
    this.#repeater = this.#build(value);
  }

  override get value(): Answer {
    return this.#read();
  }

  override set value(value: Answer) {
    const previous = this.#repeater;
    const hadFocus = hasFocusWithin(this);
    changeTogether(this, () => {
      this.#build(value instanceof Map || Array.isArray(value) ? value : this.#start, undefined, previous);
      if (hadFocus) this.dialog?.focus(this);
    });
    this.changed();
  }

  get edited(): boolean {
    return !isSameJson(this.value, this.#start);
  }

  override measure(available: Size): Size {
    const { width, height } = this.measureChild(this.#repeater, available);
    return { width: Math.max(width, Math.min(available.width, LEAST_WIDTH)), height };
  }

  draw(canvas: Canvas): void {
    this.drawChild(this.#repeater, canvas);
  }

  override fieldAt(key: PropertyKey): Field<unknown> | undefined {
    for (let index = 0; this.#start instanceof Map; index++) {
      const pair = this.#repeater.fieldAt(index);
      if (!(pair instanceof Pair)) return undefined;
      if (pair.value[0] === key) return pair.slot;
    }
    return this.#repeater.fieldAt(key);
  }

  override summary(): string {
    return describe(this.#read(), this.texts);
  }

  async reveal([name, ...rest]: readonly string[], conversation?: Conversation): Promise<void> {
    if (name === undefined) return;
    const { value } = this;
    if (value instanceof Map && !value.has(name)) this.#build(value, name, this.#repeater);
    const entry = this.fieldAt(name);
    if (entry instanceof Entry) await entry.reveal(rest, conversation);
  }

  override async converse(conversation: Conversation): Promise<void> {
    await askUntilValid(this, conversation, () => this.#repeater.converse(conversation).then(() => undefined));
  }

  #build(value: Json[] | JsonObject, newName?: string, previous?: Field<unknown>): Field<unknown> {
    this.#repeater = value instanceof Map ? this.#mapRows(value, newName) : this.#listRows(value);
    const { remote } = this.question.shape;
    if (remote) this.description = this.texts.schemaUnchecked(remote);
    this.addChild(this.#repeater);
    if (previous) this.removeChild(previous);
    return this.#repeater;
  }

  #listRows(given: Json[]): Field<unknown> {
    const { shape } = this.question;
    const tuple = Math.max(0, ...shape.parts.map((part) => part.prefixItems?.length ?? 0));
    const isClosed = shape.item(tuple).kind === "never";
    const max = Math.floor(Math.max(0, Math.min(isClosed ? tuple : Infinity, ...shape.numbers("maxItems"))));
    const min = Math.ceil(Math.min(max, MOST_MADE, Math.max(0, ...shape.numbers("minItems"))));
    const slots = given.map((value, index) => this.#slot(index, String(index + 1), shape.item(index), value, given));
    const indexes = new Map<unknown, number>(slots.map((slot, index) => [slot, index]));
    const value = slots.length > 0 ? slots.map((slot) => slot.value) : undefined;
    const item = (index: number) =>
      slots.shift() ?? this.#slot(undefined, String(index + 1), shape.item(index), undefined, given);
    const repeater = new Repeater<Answer>({ item, value, min, max, movable: tuple === 0 });
    this.#read = () => {
      const rows = repeater.value.flatMap((item, at) =>
        item === undefined ? [] : { item, from: indexes.get(repeater.fieldAt(at)) },
      );
      const list = rows.map(({ item }) => item);
      noteOrigins(
        list,
        given,
        rows.flatMap(({ from }, at) => (from === undefined ? [] : [[at, from]])),
      );
      return list;
    };
    return repeater;
  }

  #mapRows(given: JsonObject, newName?: string): Field<unknown> {
    const { shape, form } = this.question;
    const others = [...given.values()];
    const width = Math.max(0, ...Array.from(given.keys(), (name) => name.length));
    const isTwice = (name: string): boolean => repeater.value.filter(([other]) => other === name).length > 1;
    const pairs = [...given.keys(), ...(newName === undefined ? [] : [newName])].map((name) => {
      const member = shape.member(name, (pattern) => form.checker.matches(pattern, name));
      return new Pair(name, this.#slot(name, name, member, given.get(name), others), width, isTwice);
    });
    const names = new Map<unknown, string>(pairs.map((pair) => [pair, pair.value[0]]));
    const item = () =>
      pairs.shift() ??
      new Pair(undefined, this.#slot(undefined, "+", shape.anyMember(), undefined, others), width, isTwice);
    const repeater: Repeater<Pair["value"]> = new Repeater({
      item,
      value: pairs.map((pair) => pair.value),
      movable: false,
    });
    this.#read = () => {
      const rows = repeater.value.flatMap(([name, value], at) =>
        value === undefined ? [] : { name, value, from: names.get(repeater.fieldAt(at)) },
      );
      const map = new Map(rows.map(({ name, value }) => [name, value]));
      noteOrigins(
        map,
        given,
        rows.flatMap(({ name, from }) => (from === undefined ? [] : [[name, from]])),
      );
      return map;
    };
    return repeater;
  }

  /** A new item that no schema describes is like the others, where those are all texts or all objects. */
  #slot(
    key: string | number | undefined,
    label: string,
    described: Shape,
    value: Answer,
    others: readonly Json[],
  ): Slot {
    const { form } = this.question;
    const sorts = new Set(value === undefined && described.isFree && form.editsFile ? others.map(sortOf) : []);
    const like = sorts.size === 1 && (["string", "object", "array"] as const).find((sort) => sorts.has(sort));
    const shape = like ? ofType(described, like) : described;
    const question = questionInside(this.question, key, shape, label);
    const depth = value !== undefined && others.length > MOST_EMBEDDED ? Infinity : 0;
    return new Slot(
      { ...question, label: undefined, place: "item", depth },
      value === undefined ? freshValue(form, shape) : value,
    );
  }
}
