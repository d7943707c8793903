import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { column, type Stack } from "../../dialog/layout.ts";
import { type Complaint, wording } from "../../schema/json-schema/complaints.ts";
import { withDefaults } from "../../schema/json-schema/defaults.ts";
import type { JsonObject } from "../../schema/json-schema/json.ts";
import type { Property, Shape } from "../../schema/json-schema/shape.ts";
import { type Answer, Entry, isBlank, nameOf, type Question, standsForObject } from "./entry.ts";
import { labelsFor, Nesting } from "./outline.ts";
import { Slot } from "./slot.ts";

/** How far the entries of a group are set in. */
const INDENT = 2;
/** Leaves the help line room for the keys that only forms have. */
const LEAST_WIDTH = 72;

/** The field of the first dialog. An object whose properties are all in its alternatives is a form here too. */
export function rootField(question: Question, value: Answer): Entry {
  const { shape } = question;
  const start = value === undefined && !shape.nullable ? shape.empty : value;
  if (start instanceof Map && shape.empty instanceof Map && hasEntries(shape)) {
    return new Section(question, start, Nesting.of(shape));
  }
  return new Slot(question, value, fieldFor);
}

/** The field of a dialog that an entry opens. */
function fieldFor(question: Question, value: Answer): Entry {
  const { shape } = question;
  if (value instanceof Map && shape.hasFields && hasEntries(shape))
    return new Section(question, value, Nesting.of(shape));
  return new Slot({ ...question, roomy: true }, value, fieldFor);
}

function hasEntries({ properties }: Shape): boolean {
  return properties.some(({ shape }) => shape.kind !== "never");
}

/** An object's entries in a column: the whole of a dialog, or a group in one. */
class Section extends Entry {
  readonly #nesting: Nesting;
  readonly #start: Answer;
  /** The value that the entries were made from. While that is blank and they are untouched, so is the group. */
  #base: Answer;
  /** The object that the entries' answers are laid over. */
  #content: JsonObject = new Map();
  #entries = new Map<string, Entry>();
  #column: Stack;
  /** Whether the last check found fault with a group as a whole. */
  #wrongAsWhole = false;

  constructor(question: Question, value: Answer, nesting: Nesting) {
    super(question, {});
    this.#nesting = nesting;
    this.#start = value;
    this.#column = this.#build(value);
    if (question.group) this.onChange = () => this.#retitle();
    else {
      const validate = () => {
        const issues = this.#issues();
        return issues.length > 0 ? { issues } : {};
      };
      this.validate = { "~standard": { validate } };
    }
  }

  override get value(): Answer {
    const base = this.#base;
    const { required } = this.question;
    if (isBlank(base) && !this.#hasEdits && !(required && base === undefined)) return base;
    const object = this.#object();
    const emptied = object.size === 0 && !(base instanceof Map && base.size === 0);
    return emptied && !required ? undefined : object;
  }

  override set value(value: Answer) {
    const previous = this.#column;
    this.#column = this.#build(value);
    this.dialog?.focus(this.#column);
    this.removeChild(previous);
    this.changed();
  }

  get edited(): boolean {
    return this.#base !== this.#start || this.#hasEdits;
  }

  /** Each entry asks this, so a required object, which may be large, answers without being put together. */
  override get blank(): boolean {
    return (!this.question.required || this.#base === null) && super.blank;
  }

  override attached(): void {
    this.#retitle();
  }

  override measure(available: Size): Size {
    const indent = this.#indent(available);
    const { width, height } = this.measureChild(this.#column, { ...available, width: available.width - indent });
    return { width: Math.max(width + indent, Math.min(available.width, LEAST_WIDTH)), height };
  }

  draw(canvas: Canvas): void {
    const x = this.#indent(canvas);
    this.drawChild(this.#column, canvas.area({ x, y: 0, width: canvas.width - x, height: canvas.height }));
  }

  override fieldAt(key: PropertyKey): Entry | undefined {
    return this.#entries.get(String(key));
  }

  override summary(): string {
    const { value } = this;
    if (isBlank(value)) return nameOf(value);
    const answered = [...this.#entries.values()].filter((entry) => entry.value !== undefined);
    const text = answered.map((entry) => `${entry.question.label}: ${entry.summary()}`).join(", ");
    return this.question.group ? `(${text})` : text;
  }

  /** Asks for each entry, and then again for those that the whole schema finds wrong. */
  override async converse(conversation: Conversation): Promise<void> {
    for (const text of [this.title, this.description]) if (text) conversation.say(text);
    await this.#column.converse(conversation);
    while (!this.question.group && !(await this.check())) {
      const wrong = this.#slots().filter((slot) => slot.error);
      for (const slot of wrong) conversation.say(`${this.#wrongAsWhole ? "" : `${slot.label}: `}${slot.error}`);
      for (const part of this.#wrongAsWhole || wrong.length === 0 ? [this.#column] : wrong)
        await part.converse(conversation);
      this.#wrongAsWhole = false;
    }
  }

  #build(value: Answer): Stack {
    const { shape, checker } = this.question;
    this.#base = value;
    this.#content = value instanceof Map ? value : (withDefaults(shape, new Map()) as JsonObject);
    const content = this.#content;
    const properties = shape.properties.filter(({ name, shape }) => shape.kind !== "never" || content.has(name));
    // Keys beyond the schema's pass through unseen, but for those that it refuses: they must be put right here.
    const others = new Set(content.keys());
    for (const { name } of properties) others.delete(name);
    const refusals = (others.size > 0 ? checker.check(shape.rules, content) : []).filter(({ path }) =>
      others.delete(path[0] as string),
    );
    for (const { path } of refusals)
      properties.push({ name: path[0] as string, shape: shape.extra(), required: false });

    const labels = labelsFor(properties, shape);
    this.#entries = new Map(properties.map((property, at) => [property.name, this.#entry(property, labels[at])]));
    for (const refusal of refusals) (this.fieldAt(refusal.path[0] as string) as Entry).error = wording(refusal, 1);
    const stack = column();
    for (const entry of this.#entries.values()) stack.add(entry);
    this.addChild(stack);
    return stack;
  }

  #entry({ name, shape, required }: Property, label = name): Entry {
    const { checker, secret, trail } = this.question;
    const question = { shape, label, required, checker, secret: secret || shape.secret, trail: [...trail, label] };
    const value = this.#content.get(name);
    const nesting = standsForObject(shape, value) ? this.#nesting.into(shape) : undefined;
    if (nesting) return new Section({ ...question, group: this }, value, nesting);
    return new Slot({ ...question, group: this }, value, fieldFor);
  }

  /** Keys keep the order that they came in. If that is the schema's, new ones take their places in it. */
  #object(): JsonObject {
    const names = [...this.#entries.keys()];
    const given = [...this.#content.keys()];
    const inOrder = names.filter((name) => this.#content.has(name));
    const object: JsonObject = new Map();
    for (const name of new Set(given.every((name, at) => name === inOrder[at]) ? names : [...given, ...names])) {
      const entry = this.#entries.get(name);
      const value = entry ? entry.value : this.#content.get(name);
      if (value !== undefined) object.set(name, value);
    }
    return object;
  }

  #issues(): Complaint[] {
    const { shape, checker } = this.question;
    return checker.check(shape.rules, this.#object()).map((complaint) => {
      const path: string[] = [];
      let entry: Entry = this;
      for (const key of complaint.path) {
        if (!(entry instanceof Section && entry.#entries.has(key))) break;
        entry = entry.#entries.get(key) as Entry;
        path.push(key);
      }
      let message = wording(complaint, path.length);
      if (entry instanceof Section) {
        // Below the group, it could be far from the focus and out of sight.
        this.#wrongAsWhole = true;
        message = `${entry.question.group ? entry.question.label : "The form as a whole"}: ${message}`;
        while (entry instanceof Section) {
          const [key, first]: [string, Entry] = [...entry.#entries][0] as [string, Entry];
          path.push(key);
          entry = first;
        }
      }
      return { path, message };
    });
  }

  #slots(): Entry[] {
    return [...this.#entries.values()].flatMap((entry) => (entry instanceof Section ? entry.#slots() : entry));
  }

  get #hasEdits(): boolean {
    return [...this.#entries.values()].some(
      (entry) => entry.edited && (entry.value !== undefined || !(entry instanceof Section)),
    );
  }

  #retitle(): void {
    const { label = "", group } = this.question;
    if (!group) return;
    const { value } = this;
    const note = isBlank(value) ? [{ text: ` (${nameOf(value)})`, ...this.theme.muted, bold: false }] : [];
    if (this.title?.length !== note.length + 1) this.title = [label, ...note];
  }

  #indent({ width }: Size): number {
    return this.question.group && width > 10 * INDENT ? INDENT : 0;
  }
}
