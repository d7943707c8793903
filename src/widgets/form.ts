import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import type { Conversation } from "../dialog/conversation.ts";
import { Field, type FieldOptions } from "../dialog/field.ts";
import { column, type Stack } from "../dialog/layout.ts";
import { quote } from "../text/printable.ts";
import { plainText } from "../text/spans.ts";

export type Fields = Readonly<Record<string, Field<unknown>>>;

/** The object that a form with these fields gives. */
export type ValuesOf<F extends Fields> = { -readonly [Name in keyof F]: F[Name]["value"] } & {};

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
    super({ ...options, value: undefined, label: undefined, title: options.title ?? options.label });
    if (typeof options.fields !== "object")
      throw new TypeError(`fields must be an object of fields, not ${quote(options.fields)}`);
    for (const [name, field] of Object.entries(options.fields)) {
      if (!(field instanceof Field))
        throw new TypeError(`fields.${name} must be a field, such as a Slider, not ${quote(field)}`);
    }
    this.fields = options.fields;
    if (options.value) this.#assign(options.value);
    this.#column = column({ gap: options.gap }).add(...Object.values(this.fields));
    this.addChild(this.#column);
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
      const label = plainText(field.label ?? field.title ?? name).replace(/[:\s]+$/, "");
      return field instanceof Form ? `${label}: (${field.summary()})` : `${label}: ${field.summary()}`;
    });
    return parts.join(", ");
  }

  /** Asks for each field, and then again for those that a check across fields finds wrong. */
  override async converse(conversation: Conversation): Promise<void> {
    for (const text of [this.title, this.description]) if (text) conversation.say(text);
    await this.#column.converse(conversation);
    while (!(await this.check())) {
      const wrong = this.#wrongFields();
      for (const field of wrong) conversation.say(field.error ?? "");
      for (const part of wrong.includes(this) ? [this.#column] : wrong) await part.converse(conversation);
    }
  }

  #wrongFields(): Field<unknown>[] {
    const inner = Object.values(this.fields).flatMap((field) =>
      field instanceof Form ? field.#wrongFields() : field.error ? [field] : [],
    );
    return this.error ? [this, ...inner] : inner;
  }

  #assign(values: object): void {
    for (const [name, value] of Object.entries(values)) {
      const field = this.fieldAt(name);
      if (!field) throw new RangeError(`The form has no field ${quote(name)}`);
      if (value !== undefined) field.value = value;
    }
  }
}
