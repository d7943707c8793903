import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { type Conversation, listChoices } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { asPersonsChange, changeTogether, hasFocusWithin } from "../../core/services.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { textWidth } from "../../text/width.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import { wording } from "../json-schema/issues.ts";
import { isSameJson, type Json, sizeOf } from "../json-schema/json.ts";
import { tagsOf, variantsOf } from "../json-schema/unions.ts";
import { hasAlternatives } from "./alternatives.ts";
import type { Control } from "./control.ts";
import { isBareList, presentationOf, simpleControl } from "./controls.ts";
import { editAsJson, showDescription, ValueDialogs } from "./dialogs.ts";
import { Entry, shorten } from "./entry.ts";
import { fitsOnLine, jsonControl, startsJson } from "./json-text.ts";
import { NumberBox } from "./numbers.ts";
import { Opener } from "./opener.ts";
import { askPlainly } from "./plain.ts";
import {
  type Answer,
  type AnswerField,
  blankText,
  DASH,
  describe,
  hintedDefault,
  isBlank,
  lacksValue,
  nameOf,
  preview,
  type Question,
} from "./question.ts";

const KEYS = { "ctrl+o": "open", f1: "explain", f4: "retype" } as const;
/** The control keeps at least this many columns from the note. */
const LEAST_CONTROL = 3;

/** "typed" is JSON text that stands in for an opener or an embedded object until the focus leaves. */
type Presentation = "simple" | "embedded" | "opener" | "text" | "typed";

/** An entry with one control, which it replaces when the value calls for another. */
export class Slot extends Entry {
  readonly #start: Answer;
  /** What was given or entered, exactly. Without it, a required entry gives what its control shows. */
  #held: Answer;
  readonly #dialogs = new ValueDialogs(
    this,
    () => this.#held,
    (value) => this.#hold(value),
  );
  #control!: Control;
  #presentation!: Presentation;

  constructor(question: Question, value: Answer, group?: Entry) {
    super(question, group);
    const { shape, required, form } = question;
    this.label = question.label;
    this.#start = this.#held = value === undefined && required && shape.nullable ? null : value;
    this.#setControl();
    // Before the control: a list would take Ctrl-N for Down.
    this.onKey = (event) => this.#presentation !== "embedded" && this.takesKey(event) && this.handle(event);
    if (this.readOnlyReason !== undefined) this.disabled = true;
    if (value === undefined) return;
    // Say at once why a value is JSON text in place of its usual widget.
    const isMisfit = this.#presentation !== "simple" && !/^(?:json|object)$/.test(shape.kind);
    const isFixed = shape.readOnly && group !== undefined;
    const [issue] = isMisfit || isFixed ? form.checker.check(shape.rules, value) : [];
    if (isMisfit && issue) this.error = wording(issue);
    // A wrong value must stay within reach, or the form could never be accepted.
    if (isFixed && !issue) this.disabled = true;
  }

  override get value(): Answer {
    const isImplied = this.#presentation === "embedded" || (this.#held === undefined && this.question.required);
    return isImplied ? this.#control.read() : this.#held;
  }

  override set value(value: Answer) {
    const isSame = isSameJson(value, this.#held);
    this.#held = value;
    this.#setControl();
    if (!isSame) this.changed();
  }

  get edited(): boolean {
    return !isSameJson(this.#held, this.#start);
  }

  override get focused(): boolean {
    return this.#control.field.focused;
  }

  override measure(available: Size): Size {
    const note = this.#noteWidth(available, this.#control.needsNote);
    const { width, height } = this.measureChild(this.#control.field, { ...available, width: available.width - note });
    return { width: width + note, height };
  }

  draw(canvas: Canvas): void {
    const { field, needsNote } = this.#control;
    const { value, theme } = this;
    const { height } = canvas;
    const explainsDash = this.focused && blankText(this.question, value) === DASH;
    const note = this.#noteWidth(canvas, needsNote || explainsDash);
    let width = canvas.width - note;
    if (needsNote || explainsDash) width = Math.min(width, this.measureChild(field, { width, height }).width);
    const blank = isBlank(value);
    this.drawChild(field, canvas.area({ x: 0, y: 0, width, height }, blank ? theme.muted : undefined));
    if (blank && note > 0)
      canvas.text(width + 1, 0, explainsDash ? this.texts.schemaNotSet : this.#noteFor(value), theme.muted);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const action = this.actionFor(event, KEYS);
    if (action === "open" && this.#expansion) return this.#expand().then(() => true);
    if (action === "explain" && this.#saysMore) return showDescription(this).then(() => true);
    if (action === "retype" && this.#hasAlternatives) return this.#dialogs.chooseType().then(() => true);
    return this.#typeJson(event) || super.handle(event);
  }

  override hints(): readonly Hint[] {
    const { texts } = this;
    const label = this.#expansion === "calendar" ? texts.schemaHintCalendar : texts.schemaHintExpand;
    const saysExpand = this.#expansion && (this.#presentation === "simple" || this.#presentation === "text");
    return [
      ...(this.#hasAlternatives ? this.hintFor(KEYS, texts.schemaHintType, "retype") : []),
      ...(saysExpand ? this.hintFor(KEYS, label, "open") : []),
      ...super.hints(),
      ...(this.#saysMore ? this.hintFor(KEYS, texts.schemaHintMore, "explain") : []),
    ];
  }

  override fieldAt(key: PropertyKey): Field<unknown> | undefined {
    return this.#embedded?.fieldAt(key);
  }

  override summary(): string {
    const { value, texts } = this;
    const { secret, form, shape, place } = this.question;
    const mayHoldSecret = secret || form.checker.hasSecrets;
    if (isBlank(value)) return nameOf(value, texts);
    if (this.#presentation !== "simple" && sizeOf(value) !== undefined)
      return (place === "item" && !mayHoldSecret ? preview : describe)(value, texts);
    return secret || (mayHoldSecret && shape.kind === "json") ? texts.schemaHidden : this.#control.field.summary();
  }

  async reveal(path: readonly string[], conversation?: Conversation): Promise<void> {
    if (this.#embedded) return this.#embedded.reveal(path, conversation);
    this.dialog?.focus(this);
    if (this.disabled) return conversation?.say(this.description ?? "");
    if (path.length === 0) return conversation && this.converse(conversation);
    await this.#dialogs.openAt(path);
  }

  protected override get offersJson(): boolean {
    const { shape, roomy } = this.question;
    return !roomy && this.#presentation !== "embedded" && (this.#presentation !== "simple" || shape.kind === "choices");
  }

  protected override async prompt(conversation: Conversation, label: string): Promise<undefined> {
    const { question, texts } = this;
    const { shape, form, place } = question;
    const name = label || (question.trail.length === 0 && form.title()) || texts.schemaPlainValue;
    // A form's answers may be piped in, so there a list or a union stays one line of JSON unless more is asked for.
    const takesJson = shape.kind === "json" && !form.editsFile && place !== "item";
    if (this.#embedded && !takesJson) {
      if (label) conversation.say(label);
      return void (await this.#embedded.converse(conversation));
    }
    const takesLine = takesJson && fitsOnLine(question, this.#held);
    const [tag] = this.#embedded && takesLine ? tagsOf(shape.parts) : [];
    const kinds = tag?.values.map((value) => describe(value, texts)) ?? [];
    if (takesLine && (this.#embedded || this.#presentation === "opener")) this.#setControl("typed");
    else if (this.#embedded) this.#setControl("opener");
    const hasParts =
      shape.kind === "json" &&
      !question.roomy &&
      !shape.isFree &&
      !isBareList(question) &&
      variantsOf(shape).length > 0;
    if (tag) {
      conversation.say(texts.schemaPlainKinds(name));
      listChoices(conversation, kinds);
    } else if (hasParts && !form.editsFile) conversation.say(texts.schemaPlainParts(name));

    const { field, read, example, needsJson } = this.#control;
    if (field instanceof TextInput) field.placeholder = example ?? "";
    const opener = field instanceof Opener;
    field.label = needsJson ? texts.schemaPlainAsJson(name) : name;
    const offersOpening = shape.hasFields || (hasParts && form.editsFile);
    const opens = offersOpening && !opener ? "offered" : hasParts && "silently";
    const outcome = await askPlainly(field, conversation, { question, value: this.value, opens, kinds });
    if (outcome === "open") await (this.#hasAlternatives ? this.#dialogs.chooseType() : this.#dialogs.openParts());
    else if (typeof outcome === "string") {
      if (outcome === "answered" && !opener && isBlank(this.#held)) this.#hold(read());
    } else if (tag && outcome && "kind" in outcome) {
      await this.#chooseKind(tag.name, tag.values[outcome.kind] ?? null, conversation);
    } else this.value = outcome as Answer;
  }

  async #chooseKind(name: string, kind: Json, conversation: Conversation): Promise<void> {
    this.#setControl();
    const tag = this.fieldAt(name);
    if (tag) tag.value = kind;
    await this.#embedded?.converse(conversation, true);
  }

  /** `wanted` overrules what the value calls for. JSON text starts as the value's own, unless `text` is given. */
  #setControl(wanted?: "typed" | "opener", text?: string): void {
    const { question } = this;
    const held = this.#held;
    const previous = this.#control?.field;
    const hadFocus = hasFocusWithin(previous);
    const simple = wanted ? undefined : simpleControl(question, held);
    this.#presentation = wanted ?? (simple ? "simple" : presentationOf(question, held));
    const control = simple ?? this.#otherControl(text);
    const { field } = control;
    const { kind } = question.shape;
    const emptiable =
      simple &&
      lacksValue(question, held) &&
      (kind === "string" || (kind === "choices" && hintedDefault(question, held) === undefined));
    field.onChange = () => {
      const value = control.read();
      // Emptied again, it is what it was before: without a value.
      this.#hold(emptiable && (value === "" || sizeOf(value) === 0) ? held : value);
    };
    if (field instanceof NumberBox) field.onOutgrown = (number) => (this.value = number);
    field.onFocus = () => this.invalidate();
    field.onBlur = () => {
      this.invalidate();
      if (wanted === "typed" && this.#control === control && control.isWhole?.()) this.#setControl();
    };
    this.#control = control;
    this.description = this.#describe();
    changeTogether(this, () => {
      this.addChild(field);
      if (hadFocus) this.dialog?.focus(field);
      if (previous) this.removeChild(previous);
    });
  }

  #otherControl(typed: string | undefined): Control {
    const { question } = this;
    const { form, shape, required, depth, place } = question;
    const held = this.#held;
    if (this.#presentation === "embedded") {
      const inner = {
        label: undefined,
        depth: depth + 1,
        refine: undefined,
        place: place === "item" ? place : "embedded",
      } as const;
      const field = form.fieldFor({ ...question, ...inner }, held, this.group);
      return { field, read: () => field.value };
    }
    if (this.#presentation !== "opener") return jsonControl(question, held, typed);
    // In a form's plain mode, the answer "y" has JSON after it, as a script may.
    const open = (plainly: boolean) =>
      plainly && shape.kind === "json" && !form.editsFile && place !== "item"
        ? editAsJson(this)
        : this.#dialogs.openParts();
    const implied = required && shape.kind === "json" ? shape.empty : undefined;
    return { field: new Opener(question, held, open), read: () => (held === undefined ? implied : held) };
  }

  /** JSON can be typed or pasted over a list, a map or a union. */
  #typeJson(event: InputEvent): boolean {
    const { question } = this;
    const isReplaceable = this.#presentation === "opener" || (this.#embedded && question.place !== "item");
    const how = isReplaceable && question.shape.kind === "json" && startsJson(event, !this.#embedded);
    if (!how || (how === "edit" && !fitsOnLine(question, this.#held))) return false;
    this.#setControl("typed", how === "anew" ? "" : undefined);
    const { field } = this.#control;
    asPersonsChange(field, () => field.handle(event));
    return true;
  }

  #hold(value: Answer): void {
    const same = isSameJson(value, this.#held);
    this.#held = value;
    if (!same) this.changed();
  }

  get #embedded(): AnswerField | undefined {
    return this.#presentation === "embedded" ? (this.#control.field as AnswerField) : undefined;
  }

  get #hasAlternatives(): boolean {
    return !this.question.roomy && hasAlternatives(this.question.shape);
  }

  /** What Ctrl-O opens. */
  get #expansion(): "calendar" | "fields" | "json" | undefined {
    const { shape, secret, roomy } = this.question;
    if (roomy) return undefined;
    if (shape.hasFields) return this.#embedded ? undefined : "fields";
    if (this.#presentation !== "simple") return "json";
    return !secret && shape.kind === "string" && shape.text("format") === "date" ? "calendar" : undefined;
  }

  get #saysMore(): boolean {
    const { description } = this.question.shape;
    return description?.replace(/\s+/g, " ") !== shorten(description);
  }

  #describe(): string | undefined {
    const { texts, readOnlyReason } = this;
    const notes = this.#embedded ? [] : this.notes;
    if (readOnlyReason) notes.push(texts.schemaReadOnly(readOnlyReason));
    return notes.join("\n") || undefined;
  }

  #expand(): Promise<void> {
    if (this.#expansion === "json") return editAsJson(this);
    return this.#expansion === "fields" ? this.#dialogs.openParts() : this.#dialogs.pickDate();
  }

  /** What stands beside a control that shows some value even when there is none. */
  #noteFor(value: Answer): string {
    return hintedDefault(this.question, value) === undefined
      ? (blankText(this.question, value) ?? "")
      : this.texts.schemaDefault;
  }

  #noteWidth({ width }: Size, isWanted: boolean | undefined): number {
    const { required, shape } = this.question;
    if (!isWanted || (required && !shape.nullable)) return 0;
    const note = 1 + Math.max(textWidth(this.texts.schemaNotSet), textWidth(this.texts.schemaDefault));
    return width >= note + LEAST_CONTROL ? note : 0;
  }
}
