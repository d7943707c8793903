import { typeError } from "../../core/checks.ts";
import type { Field } from "../../core/field.ts";
import { column, type Stack } from "../../dialog/layout.ts";
import { checkFields, type Fields } from "../../kit/fields.ts";
import { quote } from "../../text/printable.ts";

export interface Page {
  readonly name: string;
  readonly field: Field<unknown>;
  readonly when: ((answers: never) => unknown) | undefined;
  /** Hidden in the field's place, because a hidden field would pass any check. */
  readonly holder: Stack;
}

/** A wizard's pages, and the way through them that its answers lead. */
export class Route {
  readonly pages: readonly Page[];

  constructor(fields: Fields, when: Readonly<Record<string, Page["when"]>>) {
    const conditions = new Map(Object.entries(when));
    this.pages = Object.entries(checkFields("pages", fields)).map(([name, field]) => ({
      name,
      field,
      when: conditions.get(name),
      holder: column({ hidden: true }, field),
    }));
    for (const [name, condition] of conditions) {
      if (!Object.hasOwn(fields, name)) throw new RangeError(`when names ${quote(name)}, which is no page`);
      if (typeof condition !== "function") throw typeError(`when.${name} must be a function`, condition);
    }
  }

  get answers(): object {
    return answersOf(this.#taken());
  }

  /** The pages that are shown. A hidden field is none of them, but keeps its answer. */
  get steps(): Page[] {
    return this.#taken().filter((page) => !page.field.hidden);
  }

  /** The step after a page, or before it. */
  neighbour(page: Page | undefined, direction: 1 | -1): Page | undefined {
    const here = page ? this.pages.indexOf(page) : -1;
    const beyond = this.steps.filter((step) => (this.pages.indexOf(step) - here) * direction > 0);
    return beyond.at(direction > 0 ? 0 : -1);
  }

  #taken(): Page[] {
    const taken = new Set(this.pages.filter((page) => !page.when));
    const inOrder = (): Page[] => this.pages.filter((page) => taken.has(page));
    for (const page of this.pages) if (page.when?.(answersOf(inOrder()) as never)) taken.add(page);
    return inOrder();
  }
}

function answersOf(pages: readonly Page[]): object {
  return Object.fromEntries(pages.map(({ name, field }) => [name, field.value]));
}
