import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Keymap } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { Widget } from "../../core/widget.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { OptionRows, type OptionSource } from "./option-rows.ts";
import type { Option } from "./options.ts";
import { FILTER_KEYS, type FilterAction } from "./row-input.ts";
import { POINTER } from "./view.ts";

export interface DropDownOptions<T> extends OptionSource<T> {
  readonly index: number;
  /** With a `search`, the option that is chosen so far, if any. */
  readonly chosen: readonly Option<T>[];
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

  constructor({ index, chosen, height, filter, query, keymap, ...source }: DropDownOptions<T>) {
    super({ keymap });
    this.#rows = new OptionRows<T>(this, source, {
      filters: filter,
      watch: (work) => this.watchResult(work),
      waitFor: (work) => this.waitFor(work),
    });
    if (source.search) this.#rows.hold(chosen);
    else this.#rows.select(index);
    this.#height = height;
    this.#query = query;
  }

  override measure(available: Size): Size {
    const { width, height } = this.#rows.view.measure(available, POINTER, {}, this.#height);
    return { width: clamp(width, Math.min(LEAST_WIDTH, available.width), available.width), height };
  }

  draw(canvas: Canvas): void {
    const { pointed, view } = this.#rows;
    const { theme, focused } = this;
    const isChosen = (index: number): boolean => index === pointed;
    view.draw(canvas, { theme, focused, highlightWidth: canvas.width, marks: POINTER, isChosen });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const rows = this.#rows;
    const inQuery = rows.finder.query !== "" && event.type === "key" && event.key === "space";
    return rows.input.handle(event, inQuery ? undefined : this.actionFor(event, KEYS), (what) => {
      if (what !== "choose" && what !== "click" && what !== "doubleClick") return false;
      if (rows.cursor.index >= 0) this.dialog?.close("chosen");
      return true;
    });
  }

  override attached(): void {
    this.#rows.attach(this.#query);
  }

  override detached(): void {
    this.#rows.detach();
  }
}
