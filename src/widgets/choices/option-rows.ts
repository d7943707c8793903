import { Field } from "../../core/field.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { lifetimeOf } from "../../core/services.ts";
import type { Widget } from "../../core/widget.ts";
import { TextEditor } from "../../kit/editing/editor.ts";
import { RowCursor, type RowGesture } from "../../kit/rows/cursor.ts";
import { isRowAction, ROW_KEYS, type RowAction } from "../../kit/rows/keys.ts";
import { NOTHING_TO_CHOOSE } from "../../kit/rows/plain.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { quote } from "../../text/printable.ts";
import { Filter } from "./filter.ts";
import { type Choices, OptionReader } from "./options.ts";
import { OptionView } from "./view.ts";

export type FilterAction = RowAction | "deleteBack" | "deleteWordBack" | "deleteToStart" | "clearFilter";

/** The keys of a list that can be filtered. */
export const FILTER_KEYS: Keymap<FilterAction> = {
  ...ROW_KEYS,
  backspace: "deleteBack",
  "shift+backspace": "deleteBack",
  "ctrl+w": "deleteWordBack",
  "alt+backspace": "deleteWordBack",
  "ctrl+u": "deleteToStart",
  escape: "clearFilter",
};

const FILTER_HINT: Hint = { keys: ["a-z"], label: "filter" };
/** A paste of a whole file would make a pattern too large to compile. */
const LONGEST_QUERY = 500;
/** Keys that get out at once, even while a search is under way. */
const URGENT = /^(?:escape|ctrl\+[cz])$/;

export interface OptionRowsHost {
  /** Whether typing filters the rows. */
  readonly filters: boolean;
  /** Called when another option has become the current one. */
  moved?(): void;
  watch(work: Promise<void>): void;
}

/** Options as rows, with a current one and a filter: what every widget that lists options is made of. */
export class OptionRows<T> {
  readonly filter: Filter;
  readonly cursor: RowCursor;
  readonly view: OptionView = new OptionView(this);
  readonly #owner: Widget;
  readonly #host: OptionRowsHost;
  #options: OptionReader<T>;
  #index = -1;
  /** The option for the cursor to go to as matches come in: -1 for the first, and none once the mouse has chosen. */
  #wanted: number | undefined;
  /** The option last picked other than by typing. Deleting returns to it, however far the search had got. */
  #picked = -1;

  constructor(owner: Widget, options: Choices<T>, host: OptionRowsHost) {
    this.#owner = owner;
    this.#host = host;
    this.#options = new OptionReader(options);
    this.filter = new Filter({
      count: () => this.#options.count,
      label: (index) => this.#options.label(index),
      progressed: () => this.#followFilter(),
      watch: host.watch,
    });
    this.cursor = new RowCursor({
      count: () => this.filter.count,
      disabled: (position) => this.#options.disabled(this.filter.rowAt(position)),
      moved: (position) => {
        this.#picked = this.filter.rowAt(position);
        this.#followCursor();
      },
    });
    this.cursor.moveTo(0);
    this.#index = this.cursor.index;
  }

  get options(): OptionReader<T> {
    return this.#options;
  }

  /** The current option, or -1 if none is enabled. While nothing matches, it is the last one that was current. */
  get index(): number {
    return this.#index;
  }

  /** Makes an option the current one, and drops a filter that hides it. The host is not told. */
  select(index: number): void {
    if (this.filter.searching || this.filter.positionOf(index) < 0) this.filter.reset();
    this.cursor.moveTo(this.filter.positionOf(index));
    this.#index = this.#picked = this.filter.rowAt(this.cursor.index);
    this.#owner.invalidate();
  }

  /** Takes other options, with the current one at or near `index`, and filters them as before. */
  replace(options: OptionReader<T>, index: number): void {
    const { query } = this.filter;
    this.filter.reset();
    this.#options = options;
    this.select(index);
    if (query) this.#search(query, this.#index);
  }

  /** Shows every option again, and stops any search. */
  dropFilter(): void {
    if (!this.filter.query) return;
    this.filter.reset();
    this.#clearError();
    this.select(this.#index);
  }

  /** Why no option can be taken now, once the filter has finished. */
  refusal(): MaybePromise<string | undefined> {
    return after(this.filter.pending, () => {
      if (this.cursor.index >= 0) return undefined;
      const { query, count } = this.filter;
      return query && count === 0 ? `Nothing matches ${quote(query)}` : NOTHING_TO_CHOOSE;
    });
  }

  hints(): Hint[] {
    return this.#host.filters && !this.filter.query ? [FILTER_HINT] : [];
  }

  /** Filters, moves and scrolls. Clicks and the widget's own actions go to `perform`, once the matches are known. */
  handle<Action extends string>(
    event: InputEvent,
    action: Action | undefined,
    perform: (action: Action | RowGesture) => MaybePromise<boolean>,
  ): MaybePromise<boolean> {
    if (event.type === "mouse") {
      const gesture = this.cursor.handleMouse(event, event.y - this.view.firstRow);
      if (!gesture) return false;
      this.#wanted = undefined;
      this.#owner.invalidate();
      return gesture === "taken" || after(perform(gesture), () => true);
    }
    if (this.#host.filters && this.#edit(event, action)) return true;
    const clears = action === "clearFilter" && this.filter.query !== "";
    if (event.type === "paste" || (URGENT.test(event.key) && !clears)) return action !== undefined && perform(action);
    const lifetime = lifetimeOf(this.#owner);
    return after(this.filter.pending, () => {
      if (!lifetime.active) return true;
      if (clears) this.dropFilter();
      else if (isRowAction(action)) this.cursor.perform(action);
      else return action !== undefined && perform(action);
      this.#owner.redraw();
      return true;
    });
  }

  #edit(event: Exclude<InputEvent, { type: "mouse" }>, action: string | undefined): boolean {
    const { query } = this.filter;
    if (action === undefined) {
      const typed = event.type === "paste" ? event.text.replace(/^\n+|\n+$/g, "").replace(/\n/g, " ") : event.text;
      if (typed === undefined || (query === "" && typed.trim() === "")) return false;
      this.#search((query + typed).slice(0, LONGEST_QUERY), -1);
    } else if (query === "") return false;
    else if (action === "deleteBack" || action === "deleteWordBack" || action === "deleteToStart") {
      const editor = new TextEditor(query);
      editor.perform(action);
      this.#search(editor.text, this.#picked);
    } else return false;
    return true;
  }

  #search(query: string, wanted: number): void {
    this.#clearError();
    this.#wanted = wanted;
    this.cursor.viewport.top = 0;
    this.filter.search(query);
  }

  #clearError(): void {
    if (this.#owner instanceof Field) this.#owner.error = undefined;
  }

  #followFilter(): void {
    this.#owner.invalidate();
    if (this.#wanted !== undefined) this.cursor.moveTo(this.filter.positionOf(this.#wanted));
    if (!this.filter.searching) this.#followCursor();
  }

  #followCursor(): void {
    const index = this.filter.rowAt(this.cursor.index);
    if (index < 0 || index === this.#index) return;
    this.#index = index;
    this.#host.moved?.();
  }
}
