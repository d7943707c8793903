import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { askUntilValid, takeTurn, takeTurns } from "../../core/plain-mode.ts";
import { changeTogether, hasFocusWithin } from "../../core/services.ts";
import type { SchemaIssue } from "../../core/validator.ts";
import { column } from "../../dialog/layout.ts";
import { AddButton } from "../../kit/add-button.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { Label } from "../../widgets/label.ts";
import { type Issue, wording } from "../json-schema/issues.ts";
import type { JsonObject } from "../json-schema/json.ts";
import type { Property } from "../json-schema/shape.ts";
import { askAbove } from "./dialogs.ts";
import { Entry } from "./entry.ts";
import { Finder, findPlainly } from "./finder.ts";
import { Members } from "./members.ts";
import { labelsFor, type Outline, outlineOf } from "./outline.ts";
import { type Answer, freshValue, isBlank, nameOf, type Question, questionInside } from "./question.ts";
import { type Searchable, searchableIn } from "./settings.ts";
import { Slot } from "./slot.ts";

/** In a form, Ctrl-F belongs to the text inputs and sliders. */
const FORM_KEYS = { f3: "find" } as const;
const FILE_KEYS = { "ctrl+f": "find", "/": "find", ...FORM_KEYS } as const;
const NO_KEYS = {};
/** How far the entries of a group are set in. */
const INDENT = 2;
/** Leaves the help line room for the keys that only forms have. */
const LEAST_WIDTH = 72;
/** With more entries left out than this, only the focused one says "not set", and the others show a dash. */
const MOST_NOT_SET = 3;
/** One answer can decide another, but no sane schema goes on for longer than this. */
const MOST_ROUNDS = 8;

/** An object's entries in a column: the whole of a dialog, a group in one, or embedded in an entry. */
export class Section extends Entry {
  readonly #outline: Outline;
  readonly #start: Answer;
  readonly #note = new Label();
  readonly #list = column();
  readonly #column = column(this.#note, this.#list);
  /** The value that the entries were made from. While that is blank and they are untouched, so is the group. */
  #base: Answer;
  /** The object that the entries' answers are laid over. */
  #content: JsonObject = new Map();
  #members!: Members;
  #entries = new Map<string, Entry>();
  readonly #madeFor = new WeakMap<Entry, Property>();
  /** Whether the last check found fault with a group as a whole. */
  #wrongAsWhole = false;

  constructor(question: Question, value: Answer, group?: Entry, outline = outlineOf(question, value)) {
    super(question, group);
    const { form, place } = question;
    this.#outline = outline;
    this.#start = value;
    this.#note.text = this.notes.join("\n");
    this.#note.hidden = this.#note.text === "";
    this.addChild(this.#column);
    this.#load(value);
    if (place !== "dialog" || !form.editsFile) return;
    const find = (typed?: InputEvent) => this.#find(typed?.type === "mouse" ? "" : typed?.text?.replace(/^\/$/, ""));
    this.#column.add(new AddButton(() => this.texts.schemaFind, find));
    this.onKey = (event) => event.key === "ctrl+f" && this.handle(event);
  }

  override get value(): Answer {
    const base = this.#base;
    const { required, form } = this.question;
    if (isBlank(base) && !this.#hasEdits && !(required && base === undefined)) return base;
    const object = this.#object();
    // The same object, so that a list can tell that an item is untouched.
    if (base instanceof Map && base.size === object.size && [...base].every(([key, item]) => object.get(key) === item))
      return base;
    if (object.size === 0 && base === null) return null;
    // A file's table stays when its last setting goes: its header and its comments were not edited.
    const stays = required || (form.editsFile && base instanceof Map);
    return object.size === 0 && !stays ? undefined : object;
  }

  override set value(value: Answer) {
    this.#load(value);
    this.#retitle();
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
    this.#note.style = this.theme.muted;
    this.#retitle();
  }

  override measure(available: Size): Size {
    const indent = this.#indent(available);
    const { width, height } = this.measureChild(this.#column, { ...available, width: available.width - indent });
    const least = this.question.place === "dialog" ? Math.min(available.width, LEAST_WIDTH) : 0;
    return { width: Math.max(width + indent, least), height };
  }

  draw(canvas: Canvas): void {
    const x = this.#indent(canvas);
    this.drawChild(this.#column, canvas.area({ x, y: 0, width: canvas.width - x, height: canvas.height }));
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    return this.actionFor(event, this.#keys) ? this.#find().then(() => true) : super.handle(event);
  }

  override hints(): readonly Hint[] {
    return [...this.hintFor(this.#keys, this.texts.schemaHintFind, "find"), ...super.hints()];
  }

  override fieldAt(key: PropertyKey): Entry | undefined {
    return this.#entries.get(String(key));
  }

  override summary(): string {
    const { value } = this;
    if (isBlank(value)) return nameOf(value, this.texts);
    const answered = [...this.#entries.values()].filter((entry) => entry.value !== undefined);
    const text = answered.map((entry) => `${entry.question.label}: ${entry.summary()}`).join(", ");
    return this.#isGroup ? `(${text})` : text;
  }

  async reveal([name, ...rest]: readonly string[], conversation?: Conversation): Promise<void> {
    if (name === undefined) return conversation ? this.converse(conversation) : this.dialog?.focus(this);
    this.#members.reveal(name);
    this.#arrange(rest.length > 0 ? name : undefined);
    await this.fieldAt(name)?.reveal(rest, conversation);
  }

  /** Asks for each entry, and then again for those that the whole schema finds wrong. */
  override async converse(conversation: Conversation, skipsTags = false): Promise<void> {
    for (const text of [this.title, this.#note.text]) if (text) conversation.say(text);
    if (this.#isGroup) return this.#askAll(conversation, false);
    await askUntilValid(this, conversation, async (refused) => {
      const asksAll = refused.length === 0 || this.#wrongAsWhole || refused.includes(this);
      this.#wrongAsWhole = false;
      if (asksAll) await this.#askAll(conversation, skipsTags && refused.length === 0);
      else for (const field of refused) await takeTurn(field, () => field.converse(conversation));
      return undefined;
    });
  }

  protected override get offersJson(): boolean {
    return this.readOnlyReason === undefined;
  }

  protected override partChanged(): void {
    this.#follow();
    this.#retitle();
  }

  /** A group leaves the check to the section round it. */
  protected override issues(): Issue[] {
    return this.#isGroup ? [] : super.issues();
  }

  /** An error below a whole group could be far from the focus and out of sight, so its first entry shows it. */
  protected override place(issue: Issue): SchemaIssue {
    const { entry: blamed, depth } = this.innermost(issue.path);
    if (!(blamed instanceof Section)) return super.place(issue);
    this.#wrongAsWhole = true;
    const path = issue.path.slice(0, depth);
    for (let entry: Entry | undefined = blamed; entry instanceof Section; ) {
      const first: [string, Entry] | undefined = [...entry.#entries].find(([, each]) => !each.disabled);
      if (first) path.push(first[0]);
      entry = first?.[1];
    }
    const name = blamed.#isGroup ? blamed.question.label : (blamed.question.trail.at(-1) ?? this.texts.schemaWholeForm);
    return { path, message: `${name}: ${wording(issue, depth)}` };
  }

  async #askAll(conversation: Conversation, skipsTags: boolean): Promise<void> {
    const { form, place } = this.question;
    const entries = () =>
      [...this.#entries].flatMap(([name, entry]) => (skipsTags && this.#members.isTag(name) ? [] : entry));
    await takeTurns(entries, (entry) => entry.converse(conversation));
    while (
      form.editsFile &&
      place === "dialog" &&
      !(this.#outline.listsAll && this.question.shape.properties.length > 0)
    ) {
      const path = await findPlainly(() => this.#searchable(), this.texts, conversation);
      if (!path) return;
      await this.reveal(path, conversation);
    }
  }

  async #find(query = ""): Promise<void> {
    const finder = new Finder(this.#searchable(), this.texts, query);
    finder.title = this.texts.schemaFind;
    const path = await askAbove(this, finder);
    if (path) await this.reveal(path);
  }

  #searchable(): Searchable {
    return searchableIn(this.#members.shape, this.value, this.question.form.checker);
  }

  #load(value: Answer): void {
    const { shape, form, required } = this.question;
    const isOptional = value === null || (value === undefined && !required);
    this.#base = value;
    this.#content = value instanceof Map ? value : (freshValue(form, shape, new Map()) as JsonObject);
    this.#members = new Members(this.question, this.#content, this.#outline.listsAll, isOptional);
    this.#show(this.#entriesFor(new Map()));
    this.#follow();
  }

  #follow(): void {
    for (let round = 0; round < MOST_ROUNDS && this.#members.follow(() => this.#object()); round++) this.#arrange();
  }

  /** `wanted` is a property to show as a group if it can be one. */
  #arrange(wanted?: string): void {
    const before = this.#entries;
    const entries = this.#entriesFor(before, wanted);
    for (const [name, entry] of before) if (!entries.has(name)) this.#members.setAside(name, entry);
    this.#show(entries);
  }

  #entriesFor(old: ReadonlyMap<string, Entry>, wanted?: string): Map<string, Entry> {
    const properties = this.#members.list();
    const labels = labelsFor(properties, this.question.shape);
    const unset = properties.filter(({ name, required }) => !required && !this.#content.has(name));
    const terse =
      unset.length > MOST_NOT_SET || (this.#isGroup && (isBlank(this.#base) || this.question.terse === true));
    return new Map(
      properties.map((property, at) => {
        const { name, shape, required } = property;
        const entry = old.get(name);
        const made = entry && this.#madeFor.get(entry);
        const stays = made && ((made.shape.isLike(shape) && made.required === required) || hasFocusWithin(entry));
        if (entry && !stays) this.#members.setAside(name, entry);
        return [name, stays ? entry : this.#entry(property, labels[at] ?? name, terse, name === wanted)];
      }),
    );
  }

  #entry(property: Property, label: string, terse: boolean, wanted: boolean): Entry {
    const { name, shape, required } = property;
    const question = { ...questionInside(this.question, name, shape, label), required, terse };
    const value = this.#members.startOf(property);
    const group = this.#outline.group(question, value, wanted);
    const entry = group
      ? new Section({ ...question, shape: group.shape }, value, this, group.outline)
      : new Slot(question, value, this);
    this.#madeFor.set(entry, property);
    return entry;
  }

  /** Entries before the first difference stay where they are. */
  #show(entries: Map<string, Entry>): void {
    const [before, now] = [[...this.#entries.values()], [...entries.values()]];
    const differsAt = now.findIndex((entry, at) => entry !== before[at]);
    const from = differsAt < 0 ? now.length : differsAt;
    const focused = hasFocusWithin(this.#list) ? this.dialog?.focused : undefined;
    const keepsFocus = now.some(hasFocusWithin);
    this.#entries = entries;
    changeTogether(this, () => {
      for (const entry of before.slice(from)) this.#list.remove(entry);
      for (const entry of now.slice(from)) this.#list.add(entry);
      if (focused) this.dialog?.focus(keepsFocus ? focused : this);
    });
  }

  /** Keys keep the order that they came in. If that is the schema's, new ones take their places in it. */
  #object(): JsonObject {
    const names = [...this.#entries.keys()];
    const given = [...this.#content.keys()];
    const inOrder = names.filter((name) => this.#content.has(name));
    const object: JsonObject = new Map();
    for (const name of new Set(given.every((name, at) => name === inOrder[at]) ? names : [...given, ...names])) {
      const entry = this.#entries.get(name);
      const value = entry ? entry.value : this.#members.isLeftBehind(name) ? undefined : this.#content.get(name);
      if (value !== undefined) object.set(name, value);
    }
    return object;
  }

  get #keys(): Readonly<Record<string, "find">> {
    const { form, place } = this.question;
    if (place !== "dialog") return NO_KEYS;
    return form.editsFile ? FILE_KEYS : FORM_KEYS;
  }

  get #isGroup(): boolean {
    return this.question.place === undefined;
  }

  get #hasEdits(): boolean {
    const counts = (entry: Entry): boolean =>
      entry.edited && (entry.value !== undefined || !(entry instanceof Section));
    return this.#members.hasSetAside || [...this.#entries.values()].some(counts);
  }

  #retitle(): void {
    if (!this.#isGroup) return;
    const { value } = this;
    const note = isBlank(value) ? [{ text: ` (${nameOf(value, this.texts)})`, ...this.theme.muted, bold: false }] : [];
    if (this.title?.length !== note.length + 1) this.title = [this.question.label ?? "", ...note];
  }

  #indent({ width }: Size): number {
    return this.#isGroup && width > 10 * INDENT ? INDENT : 0;
  }
}
