import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { askUntilValid } from "../../core/plain-mode.ts";
import { changeTogether, hasFocusWithin, textsOf } from "../../core/services.ts";
import type { Texts } from "../../core/texts/index.ts";
import { plainText } from "../../text/spans.ts";
import { Checker } from "../json-schema/checker.ts";
import { isSameJson, type Json, type Path, sizeOf } from "../json-schema/json.ts";
import { SchemaError } from "../json-schema/references.ts";
import type { SchemaFile } from "../json-schema/schema.ts";
import { Shape } from "../json-schema/shape.ts";
import { variantFor } from "../json-schema/unions.ts";
import { Entry } from "./entry.ts";
import { isMap } from "./outline.ts";
import { type Answer, type AnswerField, type FormContext, freshValue, type Question } from "./question.ts";
import { Rows } from "./rows.ts";
import { Section } from "./section.ts";
import { Slot } from "./slot.ts";

/** A longer list or map is edited as JSON text. */
const MOST_ROWS = 2000;

export interface SchemaFieldOptions<T> extends Omit<FieldOptions<T>, "value"> {
  readonly start: Answer;
  /** "fill" makes defaults answers, and "hint" only shows them. "file" also puts the given values first. */
  readonly mode: "fill" | "hint" | "file";
  /** How answers become the field's value, and back. */
  readonly convert: { toValue(answer: Json): T; toAnswer(value: T): Answer };
  readonly refine?: Question["refine"];
  readonly readOnlyReason?: (path: Path) => string | undefined;
}

/** The form for a schema. */
export class SchemaField<T> extends Field<T> {
  override focusable = false;
  readonly #options: SchemaFieldOptions<T>;
  readonly #question: Question;
  #entry!: Entry;
  /** What the entries were made from, and with. */
  #shown: Answer;
  #texts!: Texts;

  constructor(file: SchemaFile, options: SchemaFieldOptions<T>) {
    const shape = new Shape([file.root]);
    if (shape.kind === "never") throw new SchemaError("no answer could ever pass this schema", []);
    super({
      ...options,
      value: undefined,
      title: options.title ?? (options.label === undefined ? shape.title : undefined),
    });
    const { mode, refine, readOnlyReason = () => undefined } = options;
    const texts = (): Texts => textsOf(this);
    const form: FormContext = {
      checker: new Checker(file, texts),
      fillsDefaults: mode === "fill",
      editsFile: mode === "file",
      texts,
      title: () => plainText(this.label ?? this.title ?? ""),
      readOnlyReason,
      fieldFor,
    };
    this.#options = options;
    const root = { label: undefined, required: true, trail: [], path: [], depth: 0, place: "dialog" } as const;
    this.#question = { ...root, form, shape, secret: shape.secret, refine };
    this.#show(this.#prepared(options.start));
  }

  /** The answers so far, exactly as they are written. */
  get answer(): Json {
    return this.#entry.value ?? null;
  }

  /** Whether the person has changed anything. */
  get edited(): boolean {
    return this.#entry.edited;
  }

  override get value(): T {
    return this.#options.convert.toValue(this.answer);
  }

  override set value(value: T) {
    this.#load(this.#options.convert.toAnswer(value));
  }

  override reset(): void {
    this.#load(this.#options.start);
    this.error = undefined;
  }

  /** The screen's language is known only now. */
  override attached(): void {
    if (textsOf(this) !== this.#texts) this.#show(this.#entry.edited ? this.#entry.value : this.#shown);
  }

  override measure(available: Size): Size {
    return this.measureChild(this.#entry, available);
  }

  draw(canvas: Canvas): void {
    this.drawChild(this.#entry, canvas);
  }

  override fieldAt(key: PropertyKey): Field<unknown> | undefined {
    return this.#entry.fieldAt(key);
  }

  override summary(): string {
    return this.#entry.summary();
  }

  override async converse(conversation: Conversation): Promise<void> {
    const heading = this.#entry instanceof Slot ? undefined : (this.title ?? this.label);
    for (const text of [heading, this.description]) if (text) conversation.say(text);
    await askUntilValid(this, conversation, () => this.#entry.converse(conversation).then(() => undefined));
  }

  #load(given: Answer): void {
    const before = this.answer;
    this.#show(this.#prepared(given));
    if (!isSameJson(before, this.answer)) this.changed();
  }

  #prepared(given: Answer): Answer {
    const { form, shape } = this.#question;
    return form.fillsDefaults || (given === undefined && !form.editsFile) ? freshValue(form, shape, given) : given;
  }

  #show(value: Answer): void {
    const previous: Entry | undefined = this.#entry;
    const hadFocus = hasFocusWithin(this);
    this.#texts = textsOf(this);
    this.#shown = value;
    this.#entry = rootField(this.#question, value);
    changeTogether(this, () => {
      this.addChild(this.#entry);
      if (hadFocus) this.dialog?.focus(this.#entry);
      if (previous) this.removeChild(previous);
    });
  }
}

/** The field of the first dialog. An object whose properties are all in its alternatives is a form here too. */
function rootField(question: Question, value: Answer): Entry {
  const { shape, form } = question;
  const empty =
    form.editsFile &&
    shape.kind === "json" &&
    !Array.isArray(shape.empty) &&
    (shape.isFree || shape.sorts.includes("object"))
      ? new Map()
      : shape.empty;
  const start = value === undefined && (!shape.nullable || form.editsFile) ? empty : value;
  if (start instanceof Map && shape.empty instanceof Map && !isMap(question, shape))
    return new Section(question, start);
  const variant = form.editsFile && variantFor(shape, start, form.checker);
  return variant ? fieldFor({ ...question, shape: variant }, start) : new Slot(question, value);
}

function fieldFor(question: Question, value: Answer, outer?: AnswerField): Entry {
  const { shape, place, roomy } = question;
  if (place !== "dialog") return new Section(question, value, outer instanceof Entry ? outer : undefined);
  if (roomy || shape.kind === "choices" || !(value instanceof Map || Array.isArray(value)))
    return new Slot(question, value);
  if (value instanceof Map && !isMap(question, shape)) return new Section(question, value);
  return (sizeOf(value) ?? 0) > MOST_ROWS ? new Slot({ ...question, roomy: true }, value) : new Rows(question, value);
}
