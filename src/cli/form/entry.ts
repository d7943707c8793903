import { Field, type FieldOptions } from "../../core/field.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import type { Checker } from "../../schema/json-schema/checker.ts";
import type { Json } from "../../schema/json-schema/json.ts";
import type { Shape } from "../../schema/json-schema/shape.ts";
import type { InputEvent, KeyEvent } from "../../terminal/events.ts";

/** A value, or `undefined` for one that is left out. */
export type Answer = Json | undefined;

/** The two ways to give no value. */
export type Blank = null | undefined;

/** What an entry asks for. */
export interface Question {
  readonly shape: Shape;
  readonly label: string | undefined;
  readonly required: boolean;
  /** It is `writeOnly`, or inside something that is. */
  readonly secret: boolean;
  readonly checker: Checker;
  /** The group that it is a part of, in the same dialog. */
  readonly group?: Entry;
  /** It has a dialog to itself, in which JSON text can take several lines. */
  readonly roomy?: boolean;
  /** The labels that lead to it from the first dialog, its own included. */
  readonly trail: readonly string[];
}

/** The widget in an entry. */
export interface Control {
  readonly field: Field<unknown>;
  /** What it shows now. */
  read(): Answer;
  /** It always shows some value, so that a note beside it must say when there is none. */
  readonly needsNote?: boolean;
  /** A text input's placeholder in plain mode, where the prompt itself says that there is no value. */
  readonly example?: string;
}

const KEYS = { "ctrl+x": "unset", "ctrl+n": "null" } as const;
/** A longer description is cut, and F1 shows the rest. */
const LONGEST_NOTE = 150;

/** One property in a form. Unlike other fields, it can be without a value. */
export abstract class Entry extends Field<Answer> {
  override focusable = false;
  readonly question: Question;

  constructor(question: Question, options: FieldOptions<Answer>) {
    super({ description: shorten(question.shape.description), ...options });
    this.question = question;
  }

  /** Whether the person has made it differ from how it began. */
  abstract get edited(): boolean;

  /** Whether it is left out, or null. */
  get blank(): boolean {
    return isBlank(this.value);
  }

  /** Whether it is in a group that is left out, so that nothing is asked of it. */
  get dormant(): boolean {
    const { group } = this.question;
    return group !== undefined && (group.blank || group.dormant);
  }

  /** What the help line adds to the control's own keys. */
  override hints(): readonly Hint[] {
    const hint = (blank: Blank, action: "unset" | "null"): Hint[] => {
      const target = this.#clearable(blank);
      if (!target || target.value === blank) return [];
      return this.hintFor(KEYS, target === this ? action : `${action} group`, action);
    };
    return [...hint(undefined, "unset"), ...hint(null, "null")];
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const action = this.actionFor(event, KEYS);
    if (action === undefined) return false;
    const blank = action === "null" ? null : undefined;
    const target = this.#clearable(blank);
    if (target) target.value = blank;
    return true;
  }

  protected takesKey({ key }: KeyEvent): boolean {
    return this.hints().some((hint) => hint.keys.includes(key));
  }

  /** The entry that a key clears: a required one can go only with its group. */
  #clearable(blank: Blank): Entry | undefined {
    const { shape, required, group } = this.question;
    if (blank === null ? shape.nullable : !required) return this;
    return group && required ? group.#clearable(blank) : undefined;
  }
}

export function isBlank(answer: Answer): answer is Blank {
  return answer === undefined || answer === null;
}

export function nameOf(blank: Blank): string {
  return blank === null ? "null" : "not set";
}

/** What to show for the lack of a value. A required entry that has none gives what its control shows instead. */
export function blankName({ required }: Question, value: Answer): string | undefined {
  return value === null || (value === undefined && !required) ? nameOf(value) : undefined;
}

/** Whether an object's fields can show a value. */
export function standsForObject(shape: Shape, value: Answer): boolean {
  return value instanceof Map || value === undefined || (value === null && shape.nullable);
}

/** The first paragraph on one line, or as many of its sentences as make a note. */
function shorten(description: string | undefined): string | undefined {
  const text = description?.split(/\n\s*\n/, 1)[0]?.replace(/\s+/g, " ");
  if (text === undefined || text.length <= LONGEST_NOTE) return text;
  const start = text.slice(0, LONGEST_NOTE);
  return /^.*[.!?](?= )/.exec(start)?.[0] ?? `${start.replace(/ \S*$|[\ud800-\udbff]$/, "")}…`;
}
