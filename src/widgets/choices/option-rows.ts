import { checkChoice, checkFunction } from "../../core/checks.ts";
import { Field } from "../../core/field.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { asPersonsChange, textsOf } from "../../core/services.ts";
import type { Widget } from "../../core/widget.ts";
import { RowCursor } from "../../kit/rows/cursor.ts";
import type { Match } from "../../kit/rows/matcher.ts";
import { atOnce } from "../../kit/slices.ts";
import { quote } from "../../text/printable.ts";
import { Filter } from "./filter.ts";
import type { Finder } from "./finder.ts";
import { locate } from "./locate.ts";
import { type Choices, type Option, OptionReader } from "./options.ts";
import { RowInput } from "./row-input.ts";
import { type Search, SearchResults } from "./search.ts";
import { OptionView } from "./view.ts";

/** Where a widget's options come from, and how typing finds them. */
export interface OptionSource<T> {
  /** The command gives a reader of its own, which holds a million lines in little memory. */
  readonly options?: Choices<T> | OptionReader<T>;
  readonly search?: Search<T>;
  readonly match?: Match;
}

export interface OptionRowsHost<T> {
  /** Whether typing makes a query. */
  readonly filters: boolean;
  /** Called when another option has become the current one. */
  moved?(): void;
  /** The options that stay while a search gives others. By default, the one that the program chose. */
  kept?(): readonly Option<T>[];
  /** Called when there are other options, before `moved` is. */
  replaced?(): void;
  watch(work: PromiseLike<unknown>): void;
  waitFor(work: PromiseLike<unknown>): void;
}

// Not a protected member, whose name could clash with one in a subclass.
const rowsByWidget = new WeakMap<Widget, unknown>();

export function rowsOf<T>(widget: Widget): OptionRows<T> {
  return rowsByWidget.get(widget) as OptionRows<T>;
}

/** Options as rows, with a current one and a query: what every widget that lists options is made of. */
export class OptionRows<T> {
  readonly owner: Widget;
  readonly match: Match;
  readonly finder: Finder;
  /** The finder, if the options come from the program's `search`. */
  readonly results: SearchResults<T> | undefined;
  readonly cursor: RowCursor;
  readonly view: OptionView = new OptionView(this);
  readonly input: RowInput;
  #hasHotkeys = false;
  readonly #host: OptionRowsHost<T>;
  #options: OptionReader<T>;
  #index = -1;
  /** Kept apart from the options, which the program may change in place before it sets them again. */
  #current: Option<T> | undefined;
  /** The option for the cursor to go to as matches come in. Without it, or if it is none of them, the best. */
  #wanted = -1;
  /** The option last picked other than by typing. Deleting returns to it, however far the filter had got. */
  #picked = -1;
  /** Whether the rows that are still to come answer the person's typing, and not something that the program did. */
  #isTyped = false;
  #pinned: Option<T> | undefined;
  #isSearching = false;

  constructor(owner: Widget, { options, search, match = "substring" }: OptionSource<T>, host: OptionRowsHost<T>) {
    checkChoice("match", match, ["substring", "fuzzy"]);
    checkFunction("search", search);
    if (search && options) throw new TypeError("search takes the place of options: give only one of them");
    rowsByWidget.set(owner, this);
    this.owner = owner;
    this.match = match;
    this.#host = host;
    this.#options =
      options instanceof OptionReader ? options : new OptionReader<T>(search ? [] : (options as Choices<T>));
    const { watch } = host;
    const received = (found: OptionReader<T>): void => this.#received(found);
    this.results = search && new SearchResults(owner, search, { kept: () => this.kept, received, watch }, match);
    this.finder =
      this.results ?? new Filter({ options: () => this.#options, progressed: () => this.#follow(), watch }, match);
    this.cursor = new RowCursor({
      count: () => this.finder.count,
      disabled: (row) => this.#options.disabled(this.finder.indexAt(row)),
      moved: (row) => {
        this.#wanted = this.#picked = this.finder.indexAt(row);
        this.#followCursor();
      },
    });
    this.input = new RowInput(this, host.filters, host.waitFor);
    this.cursor.moveTo(0);
    this.#setIndex(this.cursor.index);
  }

  get options(): OptionReader<T> {
    return this.#options;
  }

  /** The current option, or -1 if none is enabled. While a filter matches nothing, it is the last one that was current. */
  get index(): number {
    return this.#index;
  }

  /** The option under the cursor, or -1. */
  get pointed(): number {
    return this.finder.indexAt(this.cursor.index);
  }

  get kept(): readonly Option<T>[] {
    return this.#host.kept?.() ?? (this.#pinned === undefined ? [] : [this.#pinned]);
  }

  /** Has the options' hotkeys show, and work. */
  useHotkeys(): void {
    this.#hasHotkeys = true;
    this.#options.readHotkeys();
  }

  /** Makes an option the current one, and drops a query that hides it. The host is not told. */
  select(index: number): void {
    const { finder, results } = this;
    const dropsQuery = finder.isBusy || finder.rowOf(index) < 0;
    if (dropsQuery) {
      finder.reset();
      results?.showAll(this.#options);
    }
    this.cursor.moveTo(finder.rowOf(index));
    this.#setIndex(this.pointed);
    this.#wanted = this.#picked = this.#index;
    this.#pinned = this.#current;
    this.#isTyped = false;
    this.owner.invalidate();
    if (dropsQuery && this.#isSearching) this.#searchAll();
  }

  /** Takes other options from the program. The cursor stays with its option, and the query stays too. */
  replace(source: Choices<T>): void {
    if (this.results) throw new TypeError("options cannot be set on a widget that has a search");
    const options = new OptionReader<T>(source);
    if (this.#hasHotkeys) options.readHotkeys();
    const { query } = this.finder;
    const index = this.#locateCurrent(options);
    this.#clearError();
    this.finder.reset();
    this.#options = options;
    this.select(index);
    const kept = index < 0 ? -1 : this.#index;
    this.#host.replaced?.();
    if (query) this.#find(query, kept);
    this.#host.moved?.();
  }

  /** With a `search`, has just these options until it gives others. */
  hold(options: readonly Option<T>[]): void {
    this.finder.reset();
    this.#options = new OptionReader<T>(options);
    this.results?.showAll(this.#options);
    this.select(0);
    if (this.#isSearching && !this.finder.isBusy) this.#searchAll();
  }

  /** The same, for an answer in plain mode: the search is not started again. */
  settleOn(options: readonly Option<T>[]): void {
    this.#isSearching = false;
    this.hold(options);
  }

  /** Shows the options that a reader has gained at its end. */
  appended(): void {
    this.#isTyped = false;
    if (this.cursor.index < 0) this.#clearError();
    if (this.finder instanceof Filter && this.finder.query) this.finder.resume();
    else this.owner.invalidate();
  }

  /** Starts on a query. The program's `search`, if there is one, runs for as long as the widget is in its dialog. */
  attach(query = ""): void {
    this.#isSearching = this.results !== undefined;
    this.#pinned = this.#current;
    if (query) this.type(query);
    else if (this.#isSearching) this.#searchAll();
  }

  detach(): void {
    this.#isSearching = false;
    this.dropQuery();
    this.finder.reset();
  }

  /** Takes what the person has typed. The cursor goes to `wanted`, if that is among the matches. */
  type(query: string, wanted: number | "picked" = -1): void {
    this.#isTyped = true;
    this.#find(query, wanted === "picked" ? this.#picked : wanted);
  }

  /** Shows every option again. */
  dropQuery(): void {
    if (!this.finder.query) return;
    this.finder.reset();
    this.results?.showAll(this.#options);
    this.#clearError();
    this.select(this.#index);
    if (this.#isSearching && !this.finder.isBusy) this.#searchAll();
  }

  /** Keeps the cursor on its option, even if a better match is still to come. */
  holdCursor(): void {
    if (this.pointed >= 0) this.#wanted = this.pointed;
  }

  /** Why no option can be taken now, once the rows have caught up with the query. */
  refusal(): MaybePromise<string | undefined> {
    return after(this.finder.finish(), () => {
      if (this.cursor.index >= 0) return undefined;
      const { query, count, failure } = this.finder;
      const texts = textsOf(this.owner);
      return failure ?? (query && count === 0 ? texts.listNothingMatches(quote(query)) : texts.listNothingToChoose);
    });
  }

  #find(query: string, wanted: number): void {
    this.#clearError();
    this.#wanted = wanted;
    this.cursor.viewport.top = 0;
    this.finder.find(query);
  }

  #searchAll(): void {
    this.#isTyped = false;
    this.finder.find("");
    this.finder.finish();
  }

  #received(options: OptionReader<T>): void {
    this.#options = options;
    if (this.#hasHotkeys) options.readHotkeys();
    // The pinned option is the first, and with no query it is where the cursor starts.
    this.#wanted = this.finder.query === "" && !this.#host.kept && this.#pinned !== undefined ? 0 : -1;
    this.#picked = -1;
    this.cursor.viewport.top = 0;
    this.#moveCursor();
    this.#setIndex(this.pointed);
    this.#host.replaced?.();
    this.#tellHost();
  }

  #locateCurrent(options: OptionReader<T>): number {
    const [index = -1] = this.#current === undefined ? [] : atOnce(locate([this.#current], options, [this.#index]));
    return index >= 0 && options.disabled(index) ? options.indexOf(options.value(index)) : index;
  }

  #clearError(): void {
    if (this.owner instanceof Field) this.owner.error = undefined;
  }

  #moveCursor(): void {
    const { finder } = this;
    const row = finder.rowOf(this.#wanted);
    this.cursor.moveTo(row >= 0 ? row : finder.rowOf(finder.best));
    this.owner.invalidate();
  }

  #follow(): void {
    this.#moveCursor();
    if (!this.finder.isBusy) this.#followCursor();
  }

  #followCursor(): void {
    const index = this.pointed;
    if (index < 0 || index === this.#index) return;
    this.#setIndex(index);
    this.#tellHost();
  }

  #setIndex(index: number): void {
    this.#index = index;
    this.#current = this.#options.at(index);
  }

  /** Rows may come long after the key that asked for them, and `onChangeEnd` must still hear of the change. */
  #tellHost(): void {
    if (this.#isTyped) asPersonsChange(this.owner, () => this.#host.moved?.());
    else this.#host.moved?.();
  }
}
