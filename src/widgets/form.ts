import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import type { Conversation } from "../core/conversation.ts";
import { Field, type FieldOptions } from "../core/field.ts";
import { turnToPageOf } from "../core/pager.ts";
import { askUntilValid, takeTurn, takeTurns } from "../core/plain-mode.ts";
import { isActive, markStartValue } from "../core/services.ts";
import { column, type Stack } from "../dialog/layout.ts";
import { assignValues, checkFields, type Fields, introduce, nameOf, type ValuesOf } from "../kit/fields.ts";

export interface FormOptions<F extends Fields> extends Omit<FieldOptions<NoInfer<ValuesOf<F>>>, "value"> {
  fields: F;
  /** Values for some or all of the fields. */
  value?: Partial<NoInfer<ValuesOf<F>>>;
  /** Blank rows between the fields. */
  gap?: number;
}

/** Fields in a column. Its value is an object of theirs, so forms nest. */
export class Form<F extends Fields> extends Field<ValuesOf<F>> {
  override focusable = false;
  readonly fields: F;
  readonly #column: Stack;

  constructor(options: FormOptions<F>) {
    // A group's name is a heading, however it is given.
    super({ ...options, value: undefined, label: undefined, title: options?.title ?? options?.label });
    this.fields = checkFields("fields", options?.fields);
    if (options.value) this.#assign(options.value);
    this.#column = column({ gap: options.gap }, ...Object.values(this.fields));
    this.addChild(this.#column);
    if (options.value) markStartValue(this);
  }

  override get value(): ValuesOf<F> {
    return Object.fromEntries(Object.entries(this.fields).map(([name, field]) => [name, field.value])) as ValuesOf<F>;
  }

  override set value(value: ValuesOf<F>) {
    this.#assign(value);
  }

  override measure(available: Size): Size {
    return this.measureChild(this.#column, available);
  }

  draw(canvas: Canvas): void {
    this.drawChild(this.#column, canvas);
  }

  override fieldAt(key: PropertyKey): Field<unknown> | undefined {
    return Object.hasOwn(this.fields, key) ? this.fields[key as string] : undefined;
  }

  override summary(): string {
    const shown = Object.entries(this.fields).filter(([, field]) => !field.hidden);
    const parts = shown.map(([name, field]) => {
      const label = nameOf(field, name);
      return field instanceof Form ? `${label}: (${field.summary()})` : `${label}: ${field.summary()}`;
    });
    return parts.join(", ");
  }

  /** Asks for each field, and then again for those that a check across fields finds wrong. */
  override async converse(conversation: Conversation): Promise<void> {
    introduce(this, conversation);
    await askUntilValid(this, conversation, async (refused) => {
      if (refused.length === 0 || refused.includes(this)) return void (await this.#askAll(conversation));
      for (const field of refused) {
        turnToPageOf(field);
        if (isActive(field)) await takeTurn(field, () => field.converse(conversation));
      }
    });
  }

  #askAll(conversation: Conversation): Promise<void> {
    const names = new Map(Object.entries(this.fields).map(([name, field]) => [field, name]));
    return takeTurns(
      () => Object.values(this.fields).filter((field) => field.dialog === this.dialog),
      (field) => {
        // With nothing to see, a field without a label could not be told from the next.
        if (field.focusable && !nameOf(field)) conversation.say(names.get(field) ?? "");
        return field.converse(conversation);
      },
    );
  }

  #assign(values: object): void {
    assignValues(this.fields, values, "The form has no field");
  }
}
