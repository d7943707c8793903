// What a dialog shows, and what it leaves to dialogs of their own.
import type { Json } from "../json-schema/json.ts";
import type { Property, Shape } from "../json-schema/shape.ts";
import { variantFor } from "../json-schema/unions.ts";
import { type Answer, type Question, standsForObject } from "./question.ts";

/** An object with more properties than this opens on demand. */
const LARGEST_GROUP = 15;
const DEEPEST_GROUP = 3;
/** Groups are folded away, the deepest first, until a dialog has no more entries than this. */
const MOST_ENTRIES = 60;

/** A file's groups are folded away in the same way, but later: its own settings are what the person came for. */
const DEEPEST_FILE_GROUP = 5;
const MOST_FILE_ENTRIES = 200;
/** A schema with no more settings than this shows them all, also when it edits a file. */
const MOST_IN_SMALL_SCHEMA = 24;

export interface Outline {
  /** Whether settings without a value are listed too. If not, the search finds them. */
  readonly listsAll: boolean;
  /** The shape and the outline of a property that is shown as a group. `wanted` if the search leads into it. */
  group(question: Question, value: Answer, wanted: boolean): { shape: Shape; outline: Outline } | undefined;
}

export function outlineOf({ form, shape }: Question, value: Answer): Outline {
  if (!form.editsFile) return Nesting.of(shape);
  let levels = DEEPEST_FILE_GROUP;
  while (levels > 0 && countValues(value, levels) > MOST_FILE_ENTRIES) levels--;
  return new FileOutline(levels, isSmall(shape));
}

/** Whether all its settings, those of the objects in it included, are few. A recursive schema's never are. */
export function isSmall(shape: Shape): boolean {
  const properties = [...shape.properties];
  for (const { shape: inner } of properties) {
    if (properties.length > MOST_IN_SMALL_SCHEMA) return false;
    if (inner.kind === "object") properties.push(...inner.properties);
  }
  return true;
}

/** Whether an object is shown as rows of names and values, rather than as fields. */
export function isMap({ form }: Question, shape: Shape): boolean {
  const hasFields = shape.properties.some((property) => property.shape.kind !== "never");
  return !hasFields && (!form.editsFile || shape.describesOtherKeys);
}

/** Groups follow the values that a file has. */
class FileOutline implements Outline {
  readonly listsAll: boolean;
  readonly #levels: number;

  constructor(levels: number, listsAll: boolean) {
    this.#levels = levels;
    this.listsAll = listsAll;
  }

  group(question: Question, value: Answer, wanted: boolean): ReturnType<Outline["group"]> {
    const { shape: general, form } = question;
    const isFilled = value instanceof Map && value.size > 0;
    const isOffered = general.kind === "object" && standsForObject(general, value) && (wanted || this.listsAll);
    const shape = isOffered ? general : isFilled && this.#levels > 0 && variantFor(general, value, form.checker);
    if (!shape || isMap(question, shape)) return undefined;
    return { shape, outline: new FileOutline(this.#levels - 1, this.listsAll && isSmall(shape)) };
  }
}

function countValues(value: Json | undefined, levels: number): number {
  let count = 0;
  if (levels >= 0 && value instanceof Map)
    for (const inner of value.values()) count += 1 + countValues(inner, levels - 1);
  return count;
}

/** Groups follow the schema. This is how much further they may go. */
class Nesting implements Outline {
  readonly listsAll = true;
  readonly #levels: number;
  /** The identities of the objects round this one. */
  readonly #around: readonly string[];

  static of(shape: Shape): Nesting {
    for (let levels = DEEPEST_GROUP; ; levels--) {
      const nesting = new Nesting(levels, [shape.identity]);
      if (levels === 0 || nesting.#count(shape) <= MOST_ENTRIES) return nesting;
    }
  }

  private constructor(levels: number, around: readonly string[]) {
    this.#levels = levels;
    this.#around = around;
  }

  group({ shape }: Question, value: Answer): ReturnType<Outline["group"]> {
    const outline = standsForObject(shape, value) ? this.#into(shape) : undefined;
    return outline && { shape, outline };
  }

  /** The nesting inside a property that is shown as a group; `undefined` if it is not one. */
  #into(shape: Shape): Nesting | undefined {
    if (this.#levels === 0 || shape.kind !== "object" || this.#around.includes(shape.identity)) return undefined;
    const size = shape.properties.filter((property) => property.shape.kind !== "never").length;
    if (size === 0 || size > LARGEST_GROUP) return undefined;
    return new Nesting(this.#levels - 1, [...this.#around, shape.identity]);
  }

  #count({ properties }: Shape): number {
    let count = 0;
    for (const { shape } of properties) {
      if (count > MOST_ENTRIES) break;
      const inner = this.#into(shape);
      count += inner ? 1 + inner.#count(shape) : 1;
    }
    return count;
  }
}

/** Each property's title, or its name. A definition's title is no use if others, or the object round it, have it too. */
export function labelsFor(properties: readonly Property[], around: Shape): string[] {
  const uses = new Map([[around.title, 1]]);
  for (const { shape } of properties) uses.set(shape.title, (uses.get(shape.title) ?? 0) + 1);
  return properties.map(({ name, shape }) => {
    const title = shape.ownsTitle || uses.get(shape.title) === 1 ? shape.title : undefined;
    return title?.replace(/\s+/g, " ") ?? (name || '""');
  });
}
