import type { Canvas } from "../../canvas/canvas.ts";
import { contains, type Rect, type Size } from "../../canvas/geometry.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { asPersonsChange, lifetimeOf, onDropTyping, textsOf } from "../../core/services.ts";
import { Dialog } from "../../dialog/dialog.ts";
import { SIZE_CHECKS } from "../../kit/size.ts";
import { type InputEvent, isClick } from "../../terminal/events.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { DropDown } from "./drop-down.ts";
import { type OptionRows, rowsOf } from "./option-rows.ts";
import type { Choices, Option } from "./options.ts";
import type { Search, WithSearch } from "./search.ts";
import { SingleChoice, type SingleChoiceOptions } from "./single-choice.ts";

export interface SelectOptions<T> extends SingleChoiceOptions<T> {
  /** The columns that it takes when closed. By default, enough for its first hundred options. */
  width?: number;
  /** The most rows that its drop-down has. By default ten. */
  height?: number;
  /** `false` turns off typing to filter the drop-down. */
  filter?: boolean;
  /** How typing finds options: as a part of the label, or with `"fuzzy"` as letters in order, best first. */
  match?: "substring" | "fuzzy";
}

type SelectAction = "open" | "up" | "down" | "first" | "last";

const KEYS: Keymap<SelectAction> = {
  space: "open",
  "alt+down": "open",
  left: "up",
  right: "down",
  home: "first",
  end: "last",
};
/** With no other field to go to, Up and Down are free. */
const KEYS_ALONE: Keymap<SelectAction> = { ...KEYS, up: "up", down: "down" };
const [OPENING, CLOSING] = ["[ ", " ▾ ]"];
/** The least room for what a search finds. */
const SEARCH_WIDTH = 20;
const BRACKETS = OPENING.length + CLOSING.length;

/** One line that shows the chosen option, and drops down a list of them all. */
export class Select<const T> extends SingleChoice<T> {
  declare width: number | undefined;
  declare height: number | undefined;
  readonly #rows = rowsOf<T>(this);
  readonly #filters: boolean;
  readonly #search: Search<T> | undefined;
  #popup: Dialog | undefined;
  /** The rows of the drop-down, for as long as they stand for this field's options. */
  #dropped: OptionRows<T> | undefined;

  constructor(options: WithSearch<SelectOptions<T>, T>);
  constructor(options: SelectOptions<T>);
  constructor(options: Partial<SelectOptions<T>> & { search?: Search<T> }) {
    warnOfForeignFieldOptions(new.target, Select, options, "options", "search", "height");
    super(options as SelectOptions<T>, false);
    this.#search = options.search;
    onDropTyping(this, () => this.#popup?.close());
    observeOptions(this, Select, options, SIZE_CHECKS);
    this.#filters = options.filter ?? true;
  }

  override get options(): Choices<T> {
    return super.options;
  }

  override set options(options: Choices<T>) {
    // Closing in the middle of a word would send its other letters elsewhere.
    if (this.#dropped?.finder.query) this.#dropped.replace(options);
    else {
      this.#dropped = undefined;
      this.#popup?.close();
    }
    super.options = options;
  }

  override measure(available: Size): Size {
    return { width: Math.min(this.#width, available.width), height: 1 };
  }

  draw(canvas: Canvas): void {
    const width = Math.min(this.#width, canvas.width);
    const label = this.#rows.options.label(this.index);
    const box = canvas.area({ x: 0, y: 0, width, height: 1 }, this.focused ? this.theme.selected : undefined);
    box.clear();
    if (width <= BRACKETS && this.index >= 0) {
      box.text(0, 0, truncate(label, width));
      return;
    }
    box.text(box.text(0, 0, OPENING), 0, truncate(label, width - BRACKETS));
    box.text(width - CLOSING.length, 0, CLOSING);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (event.type === "mouse") {
      const over = contains({ x: 0, y: 0, width: this.#width, height: 1 }, event.x, event.y);
      return over && (event.action === "release" ? after(this.activate(), () => true) : isClick(event));
    }
    const action = this.actionFor(event, this.#keys);
    if (action === "open") return after(this.activate(), () => true);
    // Among other widgets, a letter may be a hotkey.
    if (action === undefined && this.alone && this.#filters && event.text?.trim())
      return this.#dropDown(event.text).then(() => true);
    if (action === undefined) return false;
    this.invalidate();
    this.#rows.cursor.perform(action);
    return true;
  }

  /** Opens the drop-down. Resolves when it has closed. */
  override activate(): Promise<void> {
    return this.#dropDown("");
  }

  override focusChanged(focused: boolean): void {
    if (!focused) this.#popup?.close();
  }

  override hints(): readonly Hint[] {
    const texts = textsOf(this);
    const change = this.#search ? [] : this.hintFor(this.#keys, texts.selectHintChange, "up", "down");
    return [...this.hintFor(this.#keys, texts.listHintOpen, "open"), ...change];
  }

  override commit(): MaybePromise<string | undefined> {
    return this.#search && this.index < 0 ? textsOf(this).selectNothingChosen : super.commit();
  }

  async #dropDown(query: string): Promise<void> {
    const screen = this.dialog?.isOpen ? this.dialog.screen : undefined;
    if (!screen || this.#popup) return;
    const { index, height } = this;
    const rows = this.#rows;
    const list = new DropDown<T>({
      options: this.#search ? undefined : rows.options,
      search: this.#search,
      match: rows.match,
      index,
      chosen: rows.kept,
      height,
      filter: this.#filters,
      query,
      keymap: this.keymap as Keymap,
    });
    this.#dropped = rowsOf<T>(list);
    this.#popup = new Dialog({ body: list, anchor: () => this.#anchor, padding: 0 });
    try {
      await lifetimeOf(this).after(screen.run(this.#popup), (id) => {
        const dropped = this.#dropped;
        if (id !== undefined && dropped) asPersonsChange(this, () => this.#take(dropped));
      });
    } finally {
      this.#popup = this.#dropped = undefined;
    }
  }

  #take({ options, index }: OptionRows<T>): void {
    if (this.#search) this.#rows.hold([options.at(index) as Option<T>]);
    this.index = this.#search ? 0 : index;
  }

  get #keys(): Keymap<SelectAction> {
    return this.alone ? KEYS_ALONE : KEYS;
  }

  get #width(): number {
    const { options } = this.#rows;
    return (
      this.width ??
      Math.max(options.widths.label, textWidth(options.label(this.index)), this.#search ? SEARCH_WIDTH : 0) + BRACKETS
    );
  }

  get #anchor(): Rect | undefined {
    const { bounds } = this;
    return bounds && { ...bounds, width: Math.min(this.#width, bounds.width), height: 1 };
  }
}
