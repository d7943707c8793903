import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Listener } from "../../core/field.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { isEnter } from "../../kit/rows/keys.ts";
import { SIZE_CHECKS, type SizeOptions } from "../../kit/size.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { FILTER_KEYS, type FilterAction } from "./option-rows.ts";
import { rowsOf, SingleChoice, type SingleChoiceOptions } from "./single-choice.ts";
import { POINTER } from "./view.ts";

export interface ListOptions<T> extends SingleChoiceOptions<T>, SizeOptions {
  /** `false` leaves typed characters to the dialog. */
  filter?: boolean;
  /** Called for Enter and a double click, which then leave the dialog open. Input waits for it. */
  onActivate?: Listener<NoInfer<T>>;
}

const KEYS: Keymap<FilterAction | "activate"> = { ...FILTER_KEYS, enter: "activate" };

/** Options in rows that scroll, filtered by typing. Its value is the current row's. */
export class List<const T> extends SingleChoice<T> {
  declare width: number | undefined;
  declare height: number | undefined;
  declare onActivate: Listener<T> | undefined;
  readonly #rows = rowsOf<T>(this);

  constructor(options: ListOptions<T>) {
    super(options, options?.filter ?? true);
    observeOptions(this, List, options, SIZE_CHECKS);
    if (options.onActivate) this.onActivate = options.onActivate;
  }

  override measure(available: Size): Size {
    return this.#rows.view.measure(available, POINTER, this);
  }

  override expands(): boolean {
    return this.height === undefined;
  }

  draw(canvas: Canvas): void {
    const { theme, focused } = this;
    const rows = this.#rows;
    const current = rows.filter.rowAt(rows.cursor.index);
    rows.view.draw(canvas, { theme, focused, marks: POINTER, isChosen: (index) => index === current });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (this.alone && event.type === "key" && event.key === "escape") return false;
    return this.#rows.handle(event, this.actionFor(event, KEYS), (what) => {
      if (what !== "activate" && what !== "doubleClick") return false;
      if (this.onActivate) return after(this.#open(), () => true);
      return !isEnter(event) && this.passEnter();
    });
  }

  override hints(): readonly Hint[] {
    return [
      ...this.hintFor(KEYS, "move", "up", "down"),
      ...this.#rows.hints(),
      ...(this.onActivate ? this.hintFor(KEYS, "open", "activate") : []),
      ...(this.#rows.filter.query && !this.alone ? this.hintFor(KEYS, "clear", "clearFilter") : []),
    ];
  }

  /** @internal */
  protected override sizeFollowsValue(): boolean {
    return false;
  }

  #open(): unknown {
    return after(this.commit(), (refusal) => {
      this.error = refusal;
      if (refusal !== undefined) return undefined;
      // The filter has done its job, and should not hide options that the callback may set.
      this.#rows.dropFilter();
      return this.onActivate?.(this.value);
    });
  }
}
