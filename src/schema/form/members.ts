import { type Decisions, decide, hasConditions, propertiesUnder } from "../json-schema/conditions.ts";
import type { JsonObject } from "../json-schema/json.ts";
import type { Property, Shape } from "../json-schema/shape.ts";
import type { Entry } from "./entry.ts";
import { type Answer, freshValue, type Question } from "./question.ts";

/** Which properties of an object have entries, and what those start at. Both follow the answers. */
export class Members {
  readonly #question: Question;
  /** The object as it was given. */
  readonly #content: JsonObject;
  readonly #listsAll: boolean;
  /** Whether the object starts out as left out, or null. */
  readonly #isOptional: boolean;
  /** Those that the search has led to. */
  readonly #revealed = new Set<string>();
  /** What the person entered in entries that have gone since. */
  readonly #setAside = new Map<string, Answer>();
  readonly #first: Decisions;
  #decisions: Decisions;

  constructor(question: Question, content: JsonObject, listsAll: boolean, isOptional: boolean) {
    const { shape, form } = question;
    this.#question = question;
    this.#content = content;
    this.#listsAll = listsAll;
    this.#isOptional = isOptional;
    this.#first = this.#decisions = decide(shape, content, form.checker);
    // Keys beyond the schema's pass through a form unseen, but for those that it refuses: they must be put right.
    const others = new Set(form.editsFile ? [] : content.keys());
    for (const { name } of shape.properties) others.delete(name);
    for (const { path } of others.size > 0 ? form.checker.check(shape.rules, content) : []) {
      if (others.has(path[0] as string)) this.#revealed.add(path[0] as string);
    }
  }

  /** The shape, with only the branches that apply. */
  get shape(): Shape {
    const { applied, excluded } = this.#decisions;
    return this.#question.shape.assuming(applied, excluded);
  }

  get hasSetAside(): boolean {
    return this.#setAside.size > 0;
  }

  isTag(name: string): boolean {
    return this.#decisions.tags.some((tag) => tag.name === name);
  }

  /** Takes in the present answers. Returns whether other branches apply now. */
  follow(object: () => JsonObject): boolean {
    const { shape, form } = this.#question;
    if (!hasConditions(shape)) return false;
    const before = this.#decisions;
    this.#decisions = decide(shape, object(), form.checker);
    return this.#decisions.key !== before.key;
  }

  reveal(name: string): void {
    this.#revealed.add(name);
  }

  /** Remembers the answer of an entry that goes, for when it comes back. */
  setAside(name: string, entry: Entry): void {
    if (entry.edited) this.#setAside.set(name, entry.value);
  }

  /** Whether a given key belongs to a kind of object that the person has changed away from. */
  isLeftBehind(name: string): boolean {
    const has = ({ properties }: Shape): boolean => properties.some((property) => property.name === name);
    return this.#hasNewKind && has(this.#question.shape) && !has(this.shape);
  }

  list(): Property[] {
    const { shape, form } = this.#question;
    const content = this.#content;
    const { properties, needed } = propertiesUnder(shape, this.#decisions);
    const known = new Map(properties.map((property) => [property.name, property]));
    const general = new Map(shape.properties.map((property) => [property.name, property.shape]));
    const isOffered = ({ name, shape }: Property): boolean =>
      content.has(name) || (shape.kind !== "never" && (this.#listsAll || needed.has(name)));
    const given = [...content.keys()].filter(
      (name) => (form.editsFile || general.has(name)) && !this.isLeftBehind(name),
    );
    const offered = properties.filter(isOffered).map(({ name }) => name);
    const revealed = [...this.#revealed].filter((name) => !this.isLeftBehind(name));
    const names = form.editsFile ? [...given, ...offered, ...revealed] : [...offered, ...given, ...revealed];
    const narrowed = names.some((name) => !known.has(name)) ? this.shape : shape;
    return Array.from(new Set(names), (name) => {
      const property = known.get(name);
      if (property) return { ...property, required: property.required && this.#mustAnswer(name) };
      const inner = general.get(name) ?? narrowed.member(name, (pattern) => form.checker.matches(pattern, name));
      return { name, shape: inner, required: false };
    });
  }

  /** What a property's new entry starts at. */
  startOf({ name, shape, required }: Property): Answer {
    const { form } = this.#question;
    const given = this.#content.get(name);
    const isNewKind = this.#hasNewKind && !this.isTag(name);
    if (this.#decisions.key === this.#first.key && !this.#setAside.has(name)) return given;
    const earlier = this.#setAside.has(name) ? [this.#setAside.get(name), given] : [given];
    // An answer that is wrong for the new branch stays, to be put right, unless it was a choice or another kind's.
    const mayDrop = isNewKind || shape.kind === "choice" || (shape.kind === "never" && given === undefined);
    for (const value of earlier) {
      if (value === undefined) break;
      if (!mayDrop || form.checker.check([...shape.rules, ...shape.assumed], value).length === 0) return value;
    }
    const isFilled = form.fillsDefaults ? required || shape.default !== undefined : this.#isRequired(name);
    return isNewKind && isFilled && !this.#setAside.has(name) ? freshValue(form, shape) : undefined;
  }

  get #hasNewKind(): boolean {
    const [before, now] = [this.#first.kinds, this.#decisions.kinds];
    return before.length !== now.length || before.some((kind, at) => kind !== now[at]);
  }

  #isRequired(name: string): boolean {
    return this.shape.properties.some((property) => property.name === name && property.required);
  }

  /** Whether a required entry gives what it shows. Where that would add to a file unasked, it is left to the person. */
  #mustAnswer(name: string): boolean {
    const content = this.#content;
    if (this.isTag(name) && (this.#isOptional || (content.size > 0 && !content.has(name)))) return false;
    return content.has(name) || !this.#question.form.editsFile;
  }
}
