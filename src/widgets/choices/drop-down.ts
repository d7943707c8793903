import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Keymap } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { Widget } from "../../core/widget.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { FILTER_KEYS, type FilterAction, OptionRows } from "./option-rows.ts";
import type { Choices } from "./options.ts";
import { POINTER } from "./view.ts";

export interface DropDownOptions<T> {
  readonly options: Choices<T>;
  readonly index: number;
  readonly height: number | undefined;
  readonly filter: boolean;
  /** What was typed to open it. */
  readonly query: string;
  readonly keymap: Keymap | undefined;
}

const KEYS: Keymap<FilterAction | "choose"> = {
  ...FILTER_KEYS,
  escape: null,
  enter: "choose",
  space: "choose",
  tab: "choose",
};

/** Room for a few typed letters, and for saying that nothing matches them. */
const LEAST_WIDTH = 13;

/** The list that a Select opens. Choosing closes its dialog with an id. */
export class DropDown<T> extends Widget {
  override focusable = true;
  readonly #rows: OptionRows<T>;
  readonly #height: number | undefined;
  readonly #query: string;

  constructor({ options, index, height, filter, query, keymap }: DropDownOptions<T>) {
    super({ keymap });
    this.#rows = new OptionRows<T>(this, options, { filters: filter, watch: (work) => this.watchResult(work) });
    this.#rows.select(index);
    this.#height = height;
    this.#query = query;
  }

  get index(): number {
    return this.#rows.index;
  }

  override measure(available: Size): Size {
    const { width, height } = this.#rows.view.measure(available, POINTER, {}, this.#height);
    return { width: clamp(width, Math.min(LEAST_WIDTH, available.width), available.width), height };
  }

  draw(canvas: Canvas): void {
    const { filter, cursor, view } = this.#rows;
    const { theme, focused } = this;
    const isChosen = (index: number): boolean => index === filter.rowAt(cursor.index);
    view.draw(canvas, { theme, focused, highlightWidth: canvas.width, marks: POINTER, isChosen });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const rows = this.#rows;
    const inQuery = rows.filter.query !== "" && event.type === "key" && event.key === "space";
    return rows.handle(event, inQuery ? undefined : this.actionFor(event, KEYS), (what) => {
      if (what !== "choose" && what !== "click" && what !== "doubleClick") return false;
      if (rows.cursor.index >= 0) this.dialog?.close("chosen");
      return true;
    });
  }

  override attached(): void {
    if (this.#query) this.handle({ type: "paste", text: this.#query });
  }

  override detached(): void {
    this.#rows.dropFilter();
  }
}
