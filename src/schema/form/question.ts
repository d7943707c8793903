import type { Conversation } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import type { Texts } from "../../core/texts/index.ts";
import type { Checker } from "../json-schema/checker.ts";
import { withDefaults, withRequiredDefaults } from "../json-schema/defaults.ts";
import type { Issue } from "../json-schema/issues.ts";
import { type Json, type Path, stringify } from "../json-schema/json.ts";
import type { Shape } from "../json-schema/shape.ts";

/** A value, or `undefined` for one that is left out. */
export type Answer = Json | undefined;

/** Short for "not set". */
export const DASH = "–";

/** The two ways to give no value. */
export type Blank = null | undefined;

/** A field for an answer, as other such fields know it. */
export interface AnswerField extends Field<Answer> {
  readonly question: Question;
  /** What its error is about, if that is a value inside it which has no field yet. */
  readonly innerIssue: Issue | undefined;
  /** `skipsTags` if the kind of a tagged union is chosen already. */
  converse(conversation: Conversation, skipsTags?: boolean): Promise<void>;
  /** Shows the field for a value inside this one, and gives it the focus. In plain mode, asks for it. */
  reveal(path: readonly string[], conversation?: Conversation): Promise<void>;
}

/** What all the entries of a form share. */
export interface FormContext {
  readonly checker: Checker;
  /** Whether defaults are answers. If not, they are shown as hints. */
  readonly fillsDefaults: boolean;
  /** It edits a file: what the file has comes first, and nothing is added unasked. */
  readonly editsFile: boolean;
  texts(): Texts;
  /** The form's own title. */
  title(): string;
  readOnlyReason(path: Path): string | undefined;
  /** The field for the whole of a value: an object's entries, or a list's rows. */
  fieldFor(question: Question, value: Answer, group?: AnswerField): AnswerField;
}

/** What an entry asks for. */
export interface Question {
  readonly form: FormContext;
  readonly shape: Shape;
  readonly label: string | undefined;
  readonly required: boolean;
  /** It is `writeOnly`, or inside something that is. */
  readonly secret: boolean;
  /** The labels that lead to it from the first dialog, its own included. */
  readonly trail: readonly string[];
  /** Where its value was at the start. A new item of a list has no such place. */
  readonly path: Path | undefined;
  /** How many embedded objects it is in, within its dialog. */
  readonly depth: number;
  /**
   * How it stands in its dialog, unless it is one of an object's properties: as the whole of it, as an item of a list,
   * or as the object that is embedded in another entry.
   */
  readonly place?: "dialog" | "item" | "embedded" | undefined;
  /** It has a dialog to itself, in which JSON text can take several lines. */
  readonly roomy?: boolean;
  /** So many values round it are left out that a dash says so. */
  readonly terse?: boolean;
  /** One more check, for a value that passes the schema. */
  readonly refine?: ((value: Json) => MaybePromise<readonly Issue[]>) | undefined;
}

/** The question for a value inside another. It has no key if it is new. */
export function questionInside(
  outer: Question,
  key: string | number | undefined,
  shape: Shape,
  label: string,
): Question {
  const { form, secret, trail, path, depth } = outer;
  return {
    form,
    shape,
    label,
    required: true,
    secret: secret || shape.secret,
    trail: [...trail, label],
    path: path && key !== undefined ? [...path, key] : undefined,
    depth,
  };
}

/** What a value starts as when the person adds it. */
export function freshValue({ fillsDefaults, checker }: FormContext, shape: Shape, start?: Json): Answer {
  return (fillsDefaults ? withDefaults : withRequiredDefaults)(shape, start, checker);
}

export function isBlank(answer: Answer): answer is Blank {
  return answer === undefined || answer === null;
}

export function nameOf(blank: Blank, texts: Texts): string {
  return blank === null ? "null" : texts.schemaNotSet;
}

/** Whether there is no value to give. A required entry that has none gives what its control shows instead. */
export function lacksValue({ required }: Question, value: Answer): value is Blank {
  return value === null || (value === undefined && !required);
}

/** The default that stands in for a value which is left out, where defaults are hints. */
export function hintedDefault({ form, shape, required, secret }: Question, value: Answer): Answer {
  return value === undefined && !required && !secret && !form.fillsDefaults ? shape.default : undefined;
}

/** What a control shows for the lack of a value. */
export function blankText(question: Question, value: Answer): string | undefined {
  if (!lacksValue(question, value)) return undefined;
  const texts = question.form.texts();
  const hint = hintedDefault(question, value);
  if (hint !== undefined) return texts.schemaDefaultIs(hint === "" ? '""' : preview(hint, texts));
  return value === undefined && question.terse ? DASH : nameOf(value, texts);
}

/** Whether an object's fields can show a value. */
export function standsForObject(shape: Shape, value: Answer): boolean {
  return value instanceof Map || value === undefined || (value === null && shape.nullable);
}

/** A value in a few words. What is inside a list or an object stays out, since it may be a secret. */
export function describe(value: Json, texts: Texts): string {
  if (value instanceof Map) return texts.schemaValues(value.size);
  if (Array.isArray(value)) return texts.repeaterItems(value.length);
  return typeof value === "string" ? value : stringify(value);
}

const MOST_PREVIEWED = 8;
const LONGEST_PREVIEW = 200;

/** The start of a value on one line, with what is directly inside it. */
export function preview(value: Json, texts: Texts): string {
  const parts = previewParts(value, MOST_PREVIEWED, (inner) => describe(inner, texts));
  return (parts.join(", ") || describe(value, texts))
    .slice(0, LONGEST_PREVIEW)
    .replace(/\s+/g, " ")
    .replace(/\p{Cs}$/u, "");
}

/** The first items of a list, or the first keys of an object with their values. */
export function previewParts(value: Answer, count: number, show: (inner: Json) => string): string[] {
  if (Array.isArray(value)) return value.slice(0, count).map(show);
  return value instanceof Map ? [...value].slice(0, count).map(([key, inner]) => `${key}: ${show(inner)}`) : [];
}
