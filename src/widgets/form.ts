import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { checkFunction, typeError } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { Field, type FieldOptions } from "../core/field.ts";
import { warnOfForeignFieldOptions } from "../core/foreign-options.ts";
import { turnToPageOf } from "../core/pager.ts";
import { askUntilValid, takeTurn, takeTurns } from "../core/plain-mode.ts";
import { isActive, markStartValue } from "../core/services.ts";
import { Widget } from "../core/widget.ts";
import { column, type Stack } from "../dialog/layout.ts";
import { isWithin } from "../kit/containers.ts";
import { assignValues, checkFields, type Fields, introduce, nameOf, type ValuesOf } from "../kit/fields.ts";
import { quote } from "../text/printable.ts";

export interface FormOptions<F extends Fields> extends Omit<FieldOptions<NoInfer<ValuesOf<F>>>, "value"> {
  fields: F;
  /** Values for some or all of the fields. */
  value?: Partial<NoInfer<ValuesOf<F>>>;
  /** Blank rows between the fields. */
  gap?: number;
  /** Arranges the fields, in place of one column. The widget that it returns must hold them all. */
  layout?: (fields: NoInfer<F>) => Widget;
}

/** Fields in a column, or in a layout of your own. Its value is an object of theirs, so forms nest. */
export class Form<F extends Fields> extends Field<ValuesOf<F>> {
  override focusable = false;
  readonly fields: F;
  readonly #column: Stack;
  readonly #hasLayout: boolean;

  constructor(options: FormOptions<F>) {
    warnOfForeignFieldOptions(new.target, Form, options);
    // A group's name is a heading, however it is given.
    super({ ...options, value: undefined, label: undefined, title: options?.title ?? options?.label });
    this.fields = checkFields("fields", options?.fields);
    if (options.value) this.#assign(options.value);
    const { gap, layout } = options;
    checkFunction("layout", layout);
    this.#hasLayout = layout !== undefined;
    this.#column = column({ gap }, ...(layout ? [layOut(this.fields, layout)] : Object.values(this.fields)));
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

  /** Other fields in the layout, such as tabs, stay as they are. */
  override reset(): void {
    for (const field of Object.values(this.fields)) field.reset();
    this.error = undefined;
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

  protected override valueIncludes(part: Field<unknown>): boolean {
    return !this.#hasLayout || Object.values(this.fields).includes(part);
  }

  #askAll(conversation: Conversation): Promise<void> {
    if (this.#hasLayout) return this.#column.converse(conversation);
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

/** A field that is left out could be neither answered nor validated, yet its value would be in the result. */
function layOut<F extends Fields>(fields: F, layout: (fields: F) => Widget): Widget {
  const body = layout(fields);
  if (!(body instanceof Widget)) throw typeError("layout must return a widget", body);
  const missing = Object.entries(fields).find(([, field]) => !isWithin(field, body));
  if (!missing) return body;
  throw new RangeError(
    `layout leaves out the field ${quote(missing[0])}. To keep a field out of sight, make it hidden`,
  );
}
