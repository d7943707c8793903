import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { rangeError } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions, type Listener } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { lifetimeOf, markStartValue, textsOf } from "../../core/services.ts";
import { RowCursor } from "../../kit/rows/cursor.ts";
import { isEnter, isRowAction, ROW_KEYS, type RowAction } from "../../kit/rows/keys.ts";
import { PlainMenu } from "../../kit/rows/plain.ts";
import { SIZE_CHECKS, type SizeOptions, USUAL_ROWS } from "../../kit/size.ts";
import { BAR_WIDTH } from "../../kit/viewport.ts";
import type { InputEvent, MouseEvent } from "../../terminal/events.ts";
import { plainText } from "../../text/spans.ts";
import { textWidth } from "../../text/width.ts";
import { Branch, type Place, type TreeChoices } from "./branch.ts";
import { Loader } from "./loader.ts";
import { askForPlace } from "./plain.ts";
import { drawTreeRow, isOnSign, treeRowWidth } from "./row.ts";

export interface TreeOptions<T> extends FieldOptions<NoInfer<T> | undefined>, SizeOptions {
  /** The top options. Each may have `children`. */
  options: TreeChoices<T>;
  /** Called for Enter, and a double click on a leaf, which then leave the dialog open. Input waits for it. */
  onActivate?: Listener<NoInfer<T>>;
  keymap?: Keymap<TreeAction>;
}

type TreeAction = RowAction | "open" | "close" | "toggle" | "activate";

const KEYS: Keymap<TreeAction> = { ...ROW_KEYS, right: "open", left: "close", space: "toggle", enter: "activate" };

/** Options within options, which open and close. Its value is the current option's. */
export class Tree<T = string> extends Field<T | undefined> {
  declare width: number | undefined;
  declare height: number | undefined;
  declare onActivate: Listener<T> | undefined;
  #root = new Branch<T>();
  readonly #cursor: RowCursor;
  readonly #loader: Loader<T>;
  /** The most that it has needed. It does not shrink, so nothing jumps as branches close. */
  #needed = { width: 0, height: 1 };
  #isResetting = false;

  constructor(options: TreeOptions<T>) {
    warnOfForeignFieldOptions(new.target, Tree, options, "options", "height");
    // Nobody is told of the first value.
    super({ ...options, value: undefined, onChange: undefined });
    this.#cursor = new RowCursor({
      count: () => this.#root.rows,
      disabled: (row) => isDisabled(this.#root.placeAt(row)),
      moved: () => this.#follow(),
    });
    this.#loader = new Loader({
      isShown: () => this.dialog?.isOpen ?? false,
      reshape: (branch, change) => {
        this.#reshape(branch, change);
        this.#follow();
      },
      watch: (work) => this.watchResult(work),
      waitFor: (work) => this.waitFor(work),
      lifetime: () => lifetimeOf(this),
    });
    this.options = options?.options;
    observeOptions(this, Tree, options, SIZE_CHECKS);
    if (options.value !== undefined) this.value = options.value;
    markStartValue(this);
    if (options.onChange) this.onChange = options.onChange;
    if (options.onActivate) this.onActivate = options.onActivate;
  }

  get options(): TreeChoices<T> {
    return this.#root.options.source as TreeChoices<T>;
  }

  /** What was loaded is forgotten. The value stays if it is among the new options. */
  set options(options: TreeChoices<T>) {
    const root = new Branch<T>();
    const waiting: Branch<T>[] = [];
    root.fill(options, waiting);
    this.#root = root;
    this.#loader.waiting = waiting;
    const { value } = this;
    this.#cursor.moveTo(this.#reveal((value !== undefined && root.pathTo(value)) || [0]));
    this.invalidate();
    this.#follow();
    this.#loader.loadWaiting();
  }

  /** If the starting value is no longer among the options, it goes to the first. */
  override reset(): void {
    this.#isResetting = true;
    try {
      super.reset();
    } finally {
      this.#isResetting = false;
    }
  }

  override attached(): void {
    this.#loader.loadWaiting();
  }

  override expands(): boolean {
    return this.height === undefined;
  }

  override measure(available: Size): Size {
    const root = this.#root;
    const needed = this.#needed;
    needed.height = clamp(root.rows, needed.height, USUAL_ROWS);
    const height = Math.max(1, this.height ?? needed.height);
    const { top } = this.#cursor.viewport;
    for (let row = top; row < Math.min(root.rows, top + height); row++) {
      needed.width = Math.max(needed.width, treeRowWidth(root.placeAt(row), textsOf(this)));
    }
    const width = this.width ?? Math.max(needed.width, textWidth(textsOf(this).listNoOptions)) + BAR_WIDTH;
    return { width: Math.min(width, available.width), height: clamp(height, 1, available.height) };
  }

  draw(canvas: Canvas): void {
    const { theme, focused } = this;
    const cursor = this.#cursor;
    if (this.#root.rows === 0) canvas.text(0, 0, textsOf(this).listNoOptions, theme.muted);
    cursor.draw(canvas, { theme, focused }, (line, row) =>
      drawTreeRow(line, this.#root.placeAt(row), textsOf(this), focused && row === cursor.index ? undefined : theme),
    );
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    // Even a key that moves nothing brings the current row back into view.
    this.invalidate();
    if (event.type === "mouse") return this.#point(event);
    const action = this.actionFor(event, KEYS);
    return action === "activate" ? this.#activate(event) : this.#perform(action);
  }

  override commit(): string | undefined {
    return this.alone && !this.#current ? textsOf(this).listNothingToChoose : undefined;
  }

  override hints(): readonly Hint[] {
    const place = this.#current;
    const texts = textsOf(this);
    if (!place) return [];
    if (place.branch.innerAt(place.index)?.state === "failed") return this.hintFor(KEYS, texts.listHintRetry, "open");
    const open = this.onActivate ? this.hintFor(KEYS, texts.listHintOpen, "activate") : [];
    return [
      ...this.hintFor(KEYS, texts.hintMove, "up", "down"),
      ...this.hintFor(KEYS, texts.treeHintFold, "close", "open"),
      ...open,
    ];
  }

  override summary(): string {
    const place = this.#current;
    return place ? plainText(place.branch.options.label(place.index)) : "";
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const usual = this.#current;
    const root = this.#root;
    const texts = textsOf(this);
    if (!usual) return void (await new PlainMenu(conversation, root.options, name, texts).askNothing());
    const placeNamed = (answer: string): Place<T> | undefined => {
      const found = root === this.#root && root.pathToName(answer);
      return found ? root.placeAt(this.#reveal(found)) : undefined;
    };
    const place = await askForPlace(conversation, name, usual, texts, placeNamed, async (stem) => {
      const branch = this.#open(stem);
      await branch.loading;
      return branch;
    });
    const path = root === this.#root ? undefined : this.#root.pathTo(place.branch.options.value(place.index));
    if (root !== this.#root && !path) return texts.listOptionsChanged;
    this.#cursor.moveTo(path ? this.#reveal(path) : rowOf(place));
    this.#follow();
    return undefined;
  }

  protected override constrain(value: T | undefined): T | undefined {
    if (!Object.is(value, this.#currentValue)) {
      const path = value === undefined ? [0] : (this.#root.pathTo(value) ?? (this.#isResetting && [0]));
      if (!path) throw rangeError("value must be that of an enabled option that is loaded", value);
      this.#cursor.moveTo(this.#reveal(path));
      this.#loader.loadWaiting();
    }
    return this.#currentValue;
  }

  get #current(): Place<T> | undefined {
    return this.#cursor.index < 0 ? undefined : this.#root.placeAt(this.#cursor.index);
  }

  get #currentValue(): T | undefined {
    const place = this.#current;
    return place?.branch.options.value(place.index);
  }

  #follow(): void {
    this.value = this.#currentValue;
  }

  #perform(action: TreeAction | undefined): boolean {
    if (isRowAction(action)) return this.#cursor.perform(action);
    const place = this.#current;
    if (!action || !place) return false;
    const { branch, index } = place;
    const inner = branch.innerAt(index);
    if (action === "close" && !inner?.isOpen) {
      if (!branch.stem) return false;
      if (!isDisabled(branch.stem)) this.#cursor.moveTo(rowOf(branch.stem));
      this.#follow();
    } else if (!branch.childrenAt(index)) return action === "open" && branch.stem !== undefined;
    else if (!inner?.isOpen) this.#open(place);
    else if (action !== "open") this.#reshape(inner, () => Object.assign(inner, { isOpen: false }));
    else if (inner.rows > 0) this.#cursor.perform("down");
    return true;
  }

  #point(event: MouseEvent): MaybePromise<boolean> {
    const gesture = this.#cursor.handleMouse(event);
    const place = this.#current;
    if (!place || gesture === undefined || gesture === "taken") return gesture !== undefined;
    if (place.branch.childrenAt(place.index)) {
      if (gesture === "doubleClick" || isOnSign(place, event.x, this.#cursor.rowWidth(this.bounds ?? this.#needed)))
        this.#perform("toggle");
    } else if (gesture === "doubleClick") return this.#activate(event);
    return true;
  }

  #activate(event: InputEvent): MaybePromise<boolean> {
    if (this.onActivate && this.#current) return after(this.onActivate(this.value as T), () => true);
    return !isEnter(event) && this.passEnter();
  }

  /** Opens the branches along a path, and gives the row at its end. */
  #reveal(path: readonly number[]): number {
    let branch = this.#root;
    for (const index of path.slice(0, -1)) {
      const inner = branch.innerAt(index) ?? branch.sprout(index);
      if (inner.state === "unloaded") inner.fill(branch.childrenAt(index) as TreeChoices<T>, this.#loader.waiting);
      inner.isOpen = true;
      inner.recount();
      branch = inner;
    }
    return branch.rowOf(path.at(-1) ?? 0);
  }

  #open({ branch, index }: Place<T>): Branch<T> {
    const inner = branch.innerAt(index) ?? branch.sprout(index);
    this.#reshape(inner, () => Object.assign(inner, { isOpen: true }));
    if (inner.state === "unloaded" || inner.state === "failed") this.#loader.load(inner);
    return inner;
  }

  /** Changes the rows that a branch shows. The cursor stays on its option, and new rows beneath it come into view. */
  #reshape(branch: Branch<T>, change: () => void): void {
    const cursor = this.#cursor;
    const current = this.#current;
    change();
    branch.recount();
    cursor.moveTo(current ? rowOf(current) : 0);
    if (current?.branch.innerAt(current.index) === branch && this.bounds)
      cursor.viewport.reveal(cursor.index, 1 + branch.rows);
    this.invalidate();
  }
}

function rowOf<T>({ branch, index }: Place<T>): number {
  return branch.rowOf(index);
}

function isDisabled<T>({ branch, index }: Place<T>): boolean {
  return branch.options.disabled(index);
}
