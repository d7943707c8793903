// What a dialog shows, and what it leaves to dialogs of their own.
import type { Property, Shape } from "../../schema/json-schema/shape.ts";

/** An object with more properties than this opens on demand. */
const LARGEST_GROUP = 15;
const DEEPEST_GROUP = 3;
/** Groups are folded away, the deepest first, until a dialog has no more entries than this. */
const MOST_ENTRIES = 60;

/** How much further the groups of a dialog may go. */
export class Nesting {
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

  /** The nesting inside a property that is shown as a group; `undefined` if it is not one. */
  into(shape: Shape): Nesting | undefined {
    if (this.#levels === 0 || shape.kind !== "object" || this.#around.includes(shape.identity)) return undefined;
    const size = shape.properties.filter((property) => property.shape.kind !== "never").length;
    if (size === 0 || size > LARGEST_GROUP) return undefined;
    return new Nesting(this.#levels - 1, [...this.#around, shape.identity]);
  }

  #count({ properties }: Shape): number {
    let count = 0;
    for (const { shape } of properties) {
      if (count > MOST_ENTRIES) break;
      const inner = this.into(shape);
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
