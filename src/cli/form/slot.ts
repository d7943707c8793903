import { format as FORMATS } from "@cfworker/json-schema";
import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { lifetimeOf } from "../../core/services.ts";
import { Dialog } from "../../dialog/dialog.ts";
import { wording } from "../../schema/json-schema/complaints.ts";
import { withDefaults } from "../../schema/json-schema/defaults.ts";
import { describe, sizeOf, stringify } from "../../schema/json-schema/json.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { Calendar } from "../../widgets/calendar/calendar.ts";
import { Label } from "../../widgets/label.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import { widgetFor } from "./controls.ts";
import {
  type Answer,
  blankName,
  type Control,
  Entry,
  isBlank,
  nameOf,
  type Question,
  standsForObject,
} from "./entry.ts";
import { fitsOnLine, jsonControl } from "./json-text.ts";
import { NumberBox } from "./numbers.ts";
import { Opener } from "./opener.ts";
import { askPlainly } from "./plain.ts";

/** Makes the field that a dialog of its own asks for. */
export type Ask = (question: Question, value: Answer) => Entry;

const KEYS = { "ctrl+o": "open", f1: "explain" } as const;
/** " not set". */
const NOTE_WIDTH = 8;
/** The control keeps at least this many columns from the note. */
const LEAST_CONTROL = 3;

/** An entry with one control, which it replaces when the value calls for another. */
export class Slot extends Entry {
  readonly #ask: Ask;
  readonly #start: Answer;
  /** What was given or entered, exactly. Without it, a required entry gives what its control shows. */
  #held: Answer;
  #control: Control;
  /** Whether the control is JSON text, or opens a dialog. */
  #expandable = false;

  constructor(question: Question, value: Answer, ask: Ask) {
    super(question, { label: question.label });
    this.#ask = ask;
    this.#start = this.#held = value === undefined && question.required && question.shape.nullable ? null : value;
    this.#control = this.#makeControl();
    // Before the control: a list would take Ctrl-N for Down.
    this.onKey = (event) => this.takesKey(event) && this.handle(event);
    this.validate = () => this.#complaint();
    // Say at once why a value is JSON text in place of its usual widget.
    if (value !== undefined && this.#expandable && !/^(?:json|object)$/.test(question.shape.kind))
      this.error = this.#complaint(value);
    // A wrong value must stay within reach, or the form could never be accepted.
    if (question.shape.readOnly && question.group && value !== undefined) this.disabled = !this.#complaint(value);
  }

  override get value(): Answer {
    return this.#held === undefined && this.question.required ? this.#control.read() : this.#held;
  }

  override set value(value: Answer) {
    const { focused } = this;
    const previous = this.#control.field;
    this.#hold(value);
    this.#control = this.#makeControl();
    if (focused) this.dialog?.focus(this.#control.field);
    this.removeChild(previous);
  }

  get edited(): boolean {
    return !isSame(this.#held, this.#start);
  }

  override get focused(): boolean {
    return this.#control.field.focused;
  }

  override measure(available: Size): Size {
    const note = this.#noteWidth(available);
    const { width, height } = this.measureChild(this.#control.field, { ...available, width: available.width - note });
    return { width: width + note, height };
  }

  draw(canvas: Canvas): void {
    const { field, needsNote } = this.#control;
    const { value, theme } = this;
    const { height } = canvas;
    const note = this.#noteWidth(canvas);
    let width = canvas.width - note;
    if (needsNote) width = Math.min(width, this.measureChild(field, { width, height }).width);
    const blank = isBlank(value);
    this.drawChild(field, canvas.area({ x: 0, y: 0, width, height }, blank ? theme.muted : undefined));
    if (blank && note > 0) canvas.text(width + 1, 0, nameOf(value), theme.muted);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const action = this.actionFor(event, KEYS);
    if (action === "open" && this.#opens) return this.#open().then(() => true);
    if (action === "explain" && this.#saysMore) return this.#explain().then(() => true);
    return super.handle(event);
  }

  override hints(): readonly Hint[] {
    const opens = this.#opens && !(this.#control.field instanceof Opener);
    return [
      ...(opens ? this.hintFor(KEYS, this.#isDate ? "calendar" : "expand", "open") : []),
      ...super.hints(),
      ...(this.#saysMore ? this.hintFor(KEYS, "more", "explain") : []),
    ];
  }

  override summary(): string {
    const { value } = this;
    const { secret, checker, shape } = this.question;
    if (isBlank(value)) return nameOf(value);
    if (this.#expandable && sizeOf(value) !== undefined) return describe(value);
    if (secret || (checker.hasSecrets && shape.kind === "json")) return "(hidden)";
    return this.#control.field.summary();
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<undefined> {
    const { field, read, example } = this.#control;
    if (field instanceof TextInput) field.placeholder = example ?? "";
    const opener = field instanceof Opener;
    field.label = this.#expandable && !opener ? `${name || "Value"} as JSON` : name || "Value";
    const outcome = await askPlainly(field, conversation, {
      question: this.question,
      value: this.value,
      opens: this.question.shape.hasFields && !opener,
    });
    if (outcome === "open") await this.#open();
    else if (typeof outcome !== "string") this.value = outcome;
    else if (outcome === "answered" && !opener && isBlank(this.#held)) this.#hold(read());
  }

  #makeControl(): Control {
    const { question } = this;
    const held = this.#held;
    const widget = widgetFor(question, held);
    const control = widget ?? this.#fallback();
    this.#expandable = !widget;
    const { field } = control;
    const emptiable = widget && blankName(question, held) && /^(?:string|choices)$/.test(question.shape.kind);
    field.onChange = () => {
      const value = control.read();
      // Emptied again, it is what it was before: without a value.
      this.#hold(emptiable && (value === "" || sizeOf(value) === 0) ? held : value);
    };
    if (field instanceof NumberBox) field.onOutgrown = (number) => (this.value = number);
    field.onFocus = field.onBlur = () => this.invalidate();
    this.addChild(field);
    return control;
  }

  #fallback(): Control {
    const { question } = this;
    const held = this.#held;
    const { shape, roomy } = question;
    const isForm = shape.kind === "object" && shape.properties.length > 0 && standsForObject(shape, held);
    if (roomy || (!isForm && fitsOnLine(question, held))) return jsonControl(question, held);
    return { field: new Opener(held, () => this.#open()), read: () => held };
  }

  #hold(value: Answer): void {
    const same = isSame(value, this.#held);
    this.#held = value;
    if (!same) this.changed();
  }

  #complaint(value = this.value): string | undefined {
    const { shape, required, checker } = this.question;
    if (this.dialog && this.dormant) return undefined;
    if (value === undefined) return required ? "This is required" : undefined;
    const [first] = checker.check(shape.rules, value);
    return first && wording(first);
  }

  get #opens(): boolean {
    const { shape } = this.question;
    return shape.hasFields || this.#isDate || (this.#expandable && !this.question.roomy);
  }

  get #isDate(): boolean {
    const { shape, secret } = this.question;
    return !this.#expandable && !secret && shape.kind === "string" && shape.text("format") === "date";
  }

  get #saysMore(): boolean {
    return this.question.shape.description?.replace(/\s+/g, " ") !== this.description;
  }

  /** Changes in the dialog count at once, for `--live`, and are taken back if it is cancelled. */
  async #open(): Promise<void> {
    const { dialog, question } = this;
    const { shape } = question;
    const before = this.#held;
    const isFresh = shape.hasFields && (isBlank(before) || (!this.#expandable && !(before instanceof Map)));
    const start = isFresh ? withDefaults(shape, new Map()) : before;
    const field: Field<Answer> = this.#isDate
      ? new Calendar({ value: typeof before === "string" && FORMATS.date?.(before) ? before : undefined })
      : this.#ask({ ...question, label: undefined, group: undefined, required: true }, start);
    field.onChange = (value) => this.#hold(value);
    const lifetime = lifetimeOf(this);
    if (this.error && !isFresh) await lifetime.own(field.check());
    const answer = await dialog?.screen?.ask(field, { title: question.trail.join(" › ") || undefined });
    if (!lifetime.active) return;
    const untouched = isFresh && sizeOf(answer) === 0;
    const emptied = !question.required && sizeOf(before) && answer instanceof Map && answer.size === 0;
    if (answer === undefined || untouched) this.value = before;
    else this.value = emptied ? undefined : answer;
  }

  async #explain(): Promise<void> {
    const { label, shape } = this.question;
    const buttons = [{ id: "ok", label: "OK" }];
    await this.dialog?.screen?.run(new Dialog({ title: label, body: new Label(shape.description), buttons }));
  }

  #noteWidth({ width }: Size): number {
    const { required, shape } = this.question;
    const canBeBlank = !required || shape.nullable;
    return this.#control.needsNote && canBeBlank && width >= NOTE_WIDTH + LEAST_CONTROL ? NOTE_WIDTH : 0;
  }
}

function isSame(a: Answer, b: Answer): boolean {
  return a === b || (a !== undefined && b !== undefined && stringify(a) === stringify(b));
}
