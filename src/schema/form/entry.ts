import type { Conversation } from "../../core/conversation.ts";
import { Field } from "../../core/field.ts";
import type { Hint } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import type { Texts } from "../../core/texts/index.ts";
import type { SchemaIssue } from "../../core/validator.ts";
import { focusPath } from "../../kit/ancestors.ts";
import type { InputEvent, KeyEvent } from "../../terminal/events.ts";
import { Repeater } from "../../widgets/repeater/repeater.ts";
import { type Issue, wording } from "../json-schema/issues.ts";
import { sizeOf } from "../json-schema/json.ts";
import { editAsJson } from "./dialogs.ts";
import { type Answer, type AnswerField, type Blank, isBlank, type Question } from "./question.ts";

const KEYS = { "ctrl+x": "unset", "ctrl+n": "null", f2: "json" } as const;
/** A longer description is cut, and F1 shows the rest. */
const LONGEST_NOTE = 150;

/** The field for one value in a form. Unlike other fields, it can be without a value. */
export abstract class Entry extends Field<Answer> implements AnswerField {
  override focusable = false;
  readonly question: Question;
  /** The group that it is a part of, in the same dialog. */
  readonly group: Entry | undefined;
  /** The issues of values inside it that have no fields yet, by the error that stands for each. */
  readonly #innerIssues = new Map<string, Issue>();

  constructor(question: Question, group?: Entry) {
    super();
    this.question = question;
    this.group = group;
    const validate = () =>
      after(this.#allIssues(), (found) => (found.length > 0 ? { issues: found.map((each) => this.place(each)) } : {}));
    this.validate = { "~standard": { validate } };
  }

  /** Whether the person has made it differ from how it began. */
  abstract get edited(): boolean;

  abstract reveal(path: readonly string[], conversation?: Conversation): Promise<void>;

  /** Whether it is left out, or null. */
  get blank(): boolean {
    return isBlank(this.value);
  }

  /** Whether it is in a group that is left out, so that nothing is asked of it. */
  get dormant(): boolean {
    const { group } = this;
    return group !== undefined && (group.blank || group.dormant);
  }

  get innerIssue(): Issue | undefined {
    return this.#innerIssues.get(this.error ?? "");
  }

  /** What the help line adds to the control's own keys. */
  override hints(): readonly Hint[] {
    const { texts } = this;
    const hint = (blank: Blank, action: "unset" | "null", own: string, ofGroup: string): Hint[] => {
      const target = this.#clearable(blank);
      if (!target || target.value === blank) return [];
      return this.hintFor(KEYS, target === this ? own : ofGroup, action);
    };
    return [
      ...hint(undefined, "unset", texts.schemaHintUnset, texts.schemaHintUnsetGroup),
      ...hint(null, "null", texts.schemaHintNull, texts.schemaHintNullGroup),
      // Named by the outermost entry only, it is the first hint to give way.
      ...(this.offersJson && this.question.place === "dialog" ? this.hintFor(KEYS, texts.schemaHintJson, "json") : []),
    ];
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const action = this.actionFor(event, KEYS);
    if (action === "json") return this.offersJson && editAsJson(this).then(() => true);
    if (action === undefined) return false;
    const blank = action === "null" ? null : undefined;
    const target = this.#clearable(blank);
    // With nothing left to unset, a list round it takes the key, and removes the item.
    if (!target || (target.value === blank && focusPath(this).some((widget) => widget instanceof Repeater)))
      return false;
    target.value = blank;
    return true;
  }

  protected get texts(): Texts {
    return this.question.form.texts();
  }

  /** Whether it stands for a list or an object, which F2 shows as JSON text. */
  protected get offersJson(): boolean {
    return true;
  }

  protected get readOnlyReason(): string | undefined {
    const { form, path } = this.question;
    return path && form.readOnlyReason(path);
  }

  /** What is said under it: its description, and what the form cannot check. */
  protected get notes(): string[] {
    const { shape, place } = this.question;
    // An item's list has said both already.
    if (place === "item") return [];
    const { remote } = shape;
    return [shorten(shape.description) || [], remote ? this.texts.schemaUnchecked(remote) : []].flat();
  }

  /** What is wrong with its value. */
  protected issues(): Issue[] {
    const { shape, required, form } = this.question;
    const { value } = this;
    if (this.dormant) return [];
    if (value !== undefined) return form.checker.check(shape.rules, value);
    return required ? [{ path: [], message: this.texts.schemaRequired }] : [];
  }

  /** An issue as the innermost entry along its path shows it. */
  protected place(issue: Issue): SchemaIssue {
    const { entry, depth } = this.innermost(issue.path);
    const message = wording(issue, depth);
    if (depth < issue.path.length) entry.#innerIssues.set(message, { ...issue, path: issue.path.slice(depth) });
    return { path: issue.path.slice(0, depth), message };
  }

  protected innermost(path: readonly string[]): { entry: Entry; depth: number } {
    let entry: Entry = this;
    for (const [depth, key] of path.entries()) {
      const inner = entry.fieldAt(key);
      if (!(inner instanceof Entry) || inner.disabled) return { entry, depth };
      entry = inner;
    }
    return { entry, depth: path.length };
  }

  protected takesKey({ key }: KeyEvent): boolean {
    return this.hints().some((hint) => hint.keys.includes(key));
  }

  #allIssues(): MaybePromise<readonly Issue[]> {
    const { refine } = this.question;
    const issues = this.issues();
    return issues.length === 0 && refine ? refine(this.value ?? null) : issues;
  }

  /** The entry that a key clears: a required one can go only with its group, and a file's group once it is empty. */
  #clearable(blank: Blank): Entry | undefined {
    const { shape, required, form } = this.question;
    const { group } = this;
    const isEmptied =
      form.editsFile && this.value === undefined && !group?.question.required && sizeOf(group?.value) === 0;
    if (blank === undefined && isEmptied) return group;
    if (blank === null ? shape.nullable : !required) return this;
    return group && required ? group.#clearable(blank) : undefined;
  }
}

/** The first paragraph on one line, or as many of its sentences as make a note. */
export function shorten(description: string | undefined): string | undefined {
  const text = description?.split(/\n\s*\n/, 1)[0]?.replace(/\s+/g, " ");
  if (text === undefined || text.length <= LONGEST_NOTE) return text;
  const start = text.slice(0, LONGEST_NOTE);
  return /^.*[.!?](?= )/.exec(start)?.[0] ?? `${start.replace(/ \S*$|[\ud800-\udbff]$/, "")}…`;
}
