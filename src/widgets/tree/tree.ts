import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../dialog/conversation.ts";
import { Field, type FieldOptions } from "../../dialog/field.ts";
import type { Hint, Keymap } from "../../dialog/keymap.ts";
import { isPromise } from "../../dialog/maybe-async.ts";
import { checkCells } from "../../dialog/widget.ts";
import type { InputEvent, MouseEvent } from "../../terminal/events.ts";
import { quote } from "../../text/printable.ts";
import { plainText } from "../../text/spans.ts";
import { BAR_WIDTH, RowCursor } from "../rows/cursor.ts";
import { isRowAction, ROW_KEYS, type RowAction } from "../rows/keys.ts";
import { Branch, type Place, type TreeOptionList } from "./branch.ts";
import { askForPlace } from "./plain.ts";
import { drawTreeRow, isOnSign, treeRowWidth } from "./row.ts";

export interface TreeOptions<T> extends FieldOptions<NoInfer<T> | undefined> {
  /** The top options. Each may have `children`. */
  options: TreeOptionList<T>;
  /** The rows in view. By default it asks for up to 10, and takes any spare room. */
  height?: number;
  keymap?: Keymap<TreeAction>;
}

type TreeAction = RowAction | "open" | "close" | "toggle";

const KEYS: Keymap<TreeAction> = { ...ROW_KEYS, right: "open", left: "close", space: "toggle" };
const USUAL_HEIGHT = 10;
const EMPTY = "Nothing here";

/** Options within options, which open and close. Its value is the current option's. */
export class Tree<T = string> extends Field<T | undefined> {
  #root = new Branch<T>();
  readonly #cursor: RowCursor;
  readonly #height: number | undefined;
  /** Open branches that are to be loaded, once there is a dialog to show them in. */
  #waiting: Branch<T>[] = [];
  /** The most that it has needed. It does not shrink, so nothing jumps as branches close. */
  #needed = { width: 0, height: 1 };
  readonly #loads = new WeakMap<Branch<T>, PromiseLike<void>>();

  constructor(options: TreeOptions<T>) {
    // Nobody is told of the first value.
    super({ ...options, value: undefined, onChange: undefined });
    this.#height = checkCells("height", options.height);
    this.#cursor = new RowCursor({
      count: () => this.#root.rows,
      disabled: (row) => isDisabled(this.#root.placeAt(row)),
      moved: () => this.#follow(),
    });
    this.options = options.options;
    if (options.value !== undefined) this.value = options.value;
    if (options.onChange) this.onChange = options.onChange;
  }

  get options(): TreeOptionList<T> {
    return this.#root.options.source as TreeOptionList<T>;
  }

  /** What was loaded is forgotten. The value stays if it is among the new options. */
  set options(options: TreeOptionList<T>) {
    const root = new Branch<T>();
    const waiting: Branch<T>[] = [];
    root.fill(options, waiting);
    this.#root = root;
    this.#waiting = waiting;
    const { value } = this;
    this.#cursor.moveTo(this.#reveal((value !== undefined && root.pathTo(value)) || [0]));
    this.invalidate();
    this.#follow();
    this.#loadWaiting();
  }

  override attached(): void {
    this.#loadWaiting();
  }

  override expands(): boolean {
    return this.#height === undefined;
  }

  override measure(available: Size): Size {
    const root = this.#root;
    const needed = this.#needed;
    needed.height = clamp(root.rows, needed.height, USUAL_HEIGHT);
    const height = clamp(this.#height ?? needed.height, 1, available.height);
    const { top } = this.#cursor.viewport;
    for (let row = top; row < Math.min(root.rows, top + height); row++) {
      needed.width = Math.max(needed.width, treeRowWidth(root.placeAt(row)));
    }
    return { width: Math.min(available.width, Math.max(needed.width, EMPTY.length) + BAR_WIDTH), height };
  }

  draw(canvas: Canvas): void {
    const { theme, focused } = this;
    const cursor = this.#cursor;
    if (this.#root.rows === 0) canvas.text(0, 0, EMPTY, theme.muted);
    cursor.draw(canvas, { theme, focused }, (line, row) =>
      drawTreeRow(line, this.#root.placeAt(row), focused && row === cursor.index ? undefined : theme),
    );
  }

  override handle(event: InputEvent): boolean {
    // Even a key that moves nothing brings the current row back into view.
    this.invalidate();
    return event.type === "mouse" ? this.#point(event) : this.#perform(this.actionFor(event, KEYS));
  }

  override commit(): string | undefined {
    return this.alone && !this.#current ? "There is nothing to choose" : undefined;
  }

  override hints(): readonly Hint[] {
    const place = this.#current;
    if (place?.branch.innerAt(place.index)?.state === "failed") return this.hintFor(KEYS, "retry", "open");
    return [...this.hintFor(KEYS, "move", "up", "down"), ...this.hintFor(KEYS, "fold", "close", "open")];
  }

  override summary(): string {
    const place = this.#current;
    return place ? plainText(place.branch.options.label(place.index)) : "";
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    if (this.#root.rows === 0) return void (await conversation.ask(`${name || "The tree"} is empty. Press Enter`));
    const place = await askForPlace(conversation, name, this.#current ?? this.#root.placeAt(0), async (stem) => {
      const branch = this.#open(stem);
      await this.#loads.get(branch);
      return branch;
    });
    this.#cursor.moveTo(rowOf(place));
    this.#follow();
    return undefined;
  }

  protected override constrain(value: T | undefined): T | undefined {
    if (!Object.is(value, this.#currentValue)) {
      const path = value === undefined ? [0] : this.#root.pathTo(value);
      if (!path) throw new RangeError(`value must be that of an enabled option that is loaded, not ${quote(value)}`);
      this.#cursor.moveTo(this.#reveal(path));
      this.#loadWaiting();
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

  #point(event: MouseEvent): boolean {
    const gesture = this.#cursor.handleMouse(event);
    const place = this.#current;
    if (!place || gesture === undefined || gesture === "taken") return gesture !== undefined;
    if (place.branch.childrenAt(place.index)) {
      if (gesture === "doubleClick" || isOnSign(place, event.x, this.#cursor.rowWidth(this.bounds ?? this.#needed)))
        this.#perform("toggle");
    } else if (gesture === "doubleClick" && this.alone) this.dialog?.submit();
    return true;
  }

  /** Opens the branches along a path, and gives the row at its end. */
  #reveal(path: readonly number[]): number {
    let branch = this.#root;
    for (const index of path.slice(0, -1)) {
      const inner = branch.innerAt(index) ?? branch.sprout(index);
      if (inner.state === "unloaded") inner.fill(branch.childrenAt(index) as TreeOptionList<T>, this.#waiting);
      inner.isOpen = true;
      inner.recount();
      branch = inner;
    }
    return branch.rowOf(path.at(-1) ?? 0);
  }

  #open({ branch, index }: Place<T>): Branch<T> {
    const inner = branch.innerAt(index) ?? branch.sprout(index);
    this.#reshape(inner, () => Object.assign(inner, { isOpen: true }));
    if (inner.state === "unloaded" || inner.state === "failed") this.#load(inner);
    return inner;
  }

  #loadWaiting(): void {
    if (!this.dialog?.isOpen) return;
    for (const branch of this.#waiting.splice(0)) if (branch.state === "unloaded") this.#load(branch);
  }

  #load(branch: Branch<T>): void {
    const { stem } = branch;
    if (!stem) return;
    const children = stem.branch.childrenAt(stem.index) ?? [];
    const fail = (error: unknown): void => {
      const failure = (error instanceof Error ? error.message : String(error ?? "")) || "Could not be loaded";
      this.#reshape(branch, () => Object.assign(branch, { state: "failed", isOpen: false, failure }));
    };
    const settle = (list: TreeOptionList<T>): void => {
      try {
        this.#reshape(branch, () => branch.fill(list, this.#waiting));
      } catch (error) {
        fail(error);
      }
      this.#loadWaiting();
      this.#follow();
    };
    branch.state = "loading";
    let list: TreeOptionList<T> | PromiseLike<TreeOptionList<T>>;
    try {
      list = typeof children === "function" ? children(stem.branch.options.value(stem.index)) : children;
    } catch (error) {
      fail(error);
      return;
    }
    if (!isPromise(list)) settle(list);
    else {
      const load = list.then(settle, fail);
      this.#loads.set(branch, load);
      this.watchResult(load);
    }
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
