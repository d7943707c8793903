import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Listener } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { textsOf } from "../../core/services.ts";
import { isEnter } from "../../kit/rows/keys.ts";
import { SIZE_CHECKS, type SizeOptions } from "../../kit/size.ts";
import type { InputEvent, KeyEvent } from "../../terminal/events.ts";
import { rowsOf } from "./option-rows.ts";
import { FILTER_KEYS, type FilterAction } from "./row-input.ts";
import type { WithSearch } from "./search.ts";
import { chooseByHotkey, SingleChoice, type SingleChoiceOptions } from "./single-choice.ts";
import { POINTER } from "./view.ts";

export interface ListOptions<T> extends SingleChoiceOptions<T>, SizeOptions {
  /** `false` leaves typed characters to the dialog. */
  filter?: boolean;
  /** How typing finds options: as a part of the label, or with `"fuzzy"` as letters in order, best first. */
  match?: "substring" | "fuzzy";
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

  constructor(options: WithSearch<ListOptions<T>, T>);
  constructor(options: ListOptions<T>);
  constructor(options: Partial<ListOptions<T>>) {
    warnOfForeignFieldOptions(new.target, List, options, "options", "search", "height");
    super(options as ListOptions<T>, options?.filter ?? true);
    this.#rows.useHotkeys();
    observeOptions(this, List, options, SIZE_CHECKS);
    if (options.onActivate) this.onActivate = options.onActivate;
  }

  override attached(): void {
    this.#rows.attach();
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
    const current = rows.pointed;
    rows.view.draw(canvas, { theme, focused, marks: POINTER, isChosen: (index) => index === current });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (this.alone && event.type === "key" && event.key === "escape") return false;
    return this.#rows.input.handle(event, this.actionFor(event, KEYS), (what) => {
      if (what !== "activate" && what !== "doubleClick") return false;
      if (this.onActivate) return after(this.#open(), () => true);
      return !isEnter(event) && this.passEnter();
    });
  }

  override shortcut(event: KeyEvent): MaybePromise<boolean> {
    return chooseByHotkey(this, this.#rows.input.hotkeyTarget(event)) || super.shortcut(event);
  }

  override hints(): readonly Hint[] {
    const texts = textsOf(this);
    return [
      ...this.hintFor(KEYS, texts.hintMove, "up", "down"),
      ...this.#rows.input.hints(),
      ...(this.onActivate ? this.hintFor(KEYS, texts.listHintOpen, "activate") : []),
      ...(this.#rows.finder.query && !this.alone ? this.hintFor(KEYS, texts.listHintClear, "clearFilter") : []),
    ];
  }

  protected override sizeFollowsValue(): boolean {
    return false;
  }

  #open(): unknown {
    return after(this.commit(), (refusal) => {
      this.error = refusal;
      if (refusal !== undefined) return undefined;
      // The filter has done its job, and should not hide options that the callback may set.
      this.#rows.dropQuery();
      return this.onActivate?.(this.value);
    });
  }
}
