import type { Canvas } from "../canvas/canvas.ts";
import type { Rect, Size } from "../canvas/geometry.ts";
import { type InputEvent, type KeyEvent, parseKey } from "../terminal/events.ts";
import { quote } from "../text/printable.ts";
import type { Conversation } from "./conversation.ts";
import type { Dialog } from "./dialog.ts";
import { checkHotkey, matchesHotkey } from "./hotkey.ts";
import { type Hint, hintFor, type Keymap, type KeymapName, mergeKeymaps, readKeymap } from "./keymap.ts";
import { after, type MaybePromise } from "./maybe-async.ts";
import { resolveTheme, type Theme } from "./theme.ts";
import { TreeNode } from "./tree-node.ts";

export interface WidgetOptions {
  disabled?: boolean;
  hidden?: boolean;
  /** A character that focuses and activates the widget: with Alt, or alone if the focused widget does not use it. */
  hotkey?: string;
  /** Its exact width in a row, or height in a column. */
  size?: number;
  /** Its share of the spare room in a row or column. */
  grow?: number;
  /** Changes to the widget's keys. */
  keymap?: Keymap;
  /** Sees a key before the widget does. `true` swallows it. */
  onKey?: (event: KeyEvent) => unknown;
  /** Sees a key after the widget has. */
  afterKey?: (event: KeyEvent) => unknown;
  onFocus?: () => unknown;
  onBlur?: () => unknown;
}

const NO_HINTS: readonly Hint[] = [];

/** Anything in a dialog. Only `draw` is required. */
export abstract class Widget {
  /** Whether it can take the focus, and with it the keys. */
  focusable = false;
  declare hotkey: string | undefined;
  declare onKey: WidgetOptions["onKey"];
  declare afterKey: WidgetOptions["afterKey"];
  declare onFocus: WidgetOptions["onFocus"];
  declare onBlur: WidgetOptions["onBlur"];
  /** @internal */
  readonly treeNode: TreeNode = new TreeNode(this);
  readonly #observed: Record<string, unknown> = {};
  #ownKeys: ReturnType<typeof readKeymap> = {};
  #keys: { defaults: Keymap; shared: Keymap | undefined; merged: ReadonlyMap<string, string> } | undefined;

  static {
    Widget.observe("hotkey");
  }

  /** Makes properties redraw the widget when they are set. Call it in a `static` block, and `declare` the properties. */
  protected static observe(...names: string[]): void {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass
    for (const name of names) this.observeChecked({ [name]: (_, value) => value });
  }

  /** @internal The same, with a function for each property that gives the value to keep, or throws. */
  protected static observeChecked(checks: Readonly<Record<string, (name: string, value: never) => unknown>>): void {
    for (const [name, check] of Object.entries(checks)) {
      // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: Widget) {
          return this.#observed[name];
        },
        set(this: Widget, value: unknown) {
          this.#observed[name] = check(name, value as never);
          this.invalidate();
        },
      });
    }
  }

  constructor(options: WidgetOptions = {}) {
    // A text or a list is known by its first item, even after a subclass has spread it.
    if (typeof options !== "object" || 0 in options)
      throw new TypeError(`${new.target.name} takes an object of options, not a text or a list`);
    const node = this.treeNode;
    node.disabled = options.disabled ?? false;
    node.hidden = options.hidden ?? false;
    node.extent = checkCells("size", options.size);
    node.grow = checkCells("grow", options.grow);
    this.#ownKeys = readKeymap(options.keymap);
    if (options.hotkey !== undefined) this.hotkey = checkHotkey(options.hotkey);
    // Only those that are given, so that a subclass can have methods of these names.
    for (const name of ["onKey", "afterKey", "onFocus", "onBlur"] as const) {
      if (options[name]) Object.assign(this, { [name]: options[name] });
    }
  }

  /** Draws the widget on a blank canvas of its own. */
  abstract draw(canvas: Canvas): void;

  /** The size that it would like. The canvas that it gets may differ. */
  measure(available: Size): Size {
    return { width: available.width, height: 1 };
  }

  /** Acts on an event; `true` if it was taken. While a returned promise is pending, further input waits. */
  handle(_event: InputEvent): MaybePromise<boolean> {
    return false;
  }

  /** Whether it makes use of spare room, as a list does. It then grows in a row or column without being told to. */
  expands(): boolean {
    return this.treeNode.children.some((child) => !child.hidden && child.widget.expands());
  }

  /** Whether it shows work in progress. A dialog with nothing to answer then stays open until the program closes it. */
  ongoing(): boolean {
    return false;
  }

  /** What the help line says while it, or a widget inside it, has the focus. */
  hints(): readonly Hint[] {
    return NO_HINTS;
  }

  /** Sees keys that the focused widget does not get first or does not take. By default it looks for the hotkey. */
  shortcut(event: KeyEvent): MaybePromise<boolean> {
    if (!matchesHotkey(event, this.hotkey)) return false;
    this.dialog?.focus(this);
    return after(this.activate(), () => true);
  }

  /** What the hotkey does besides taking the focus. */
  activate(): unknown {
    return undefined;
  }

  /** Called when it gains or loses the focus. */
  focusChanged(_focused: boolean): void {}

  /** Called when its dialog opens, or it is added to an open one. */
  attached(): void {}

  /** Called when its dialog closes, or it is removed from an open one: the time to stop timers. */
  detached(): void {}

  /** Its part in plain mode, where nothing is drawn. By default, its children take their turns. */
  async converse(conversation: Conversation): Promise<void> {
    for (const child of this.treeNode.children) if (child.active) await child.widget.converse(conversation);
  }

  /** Has the widget measured and drawn again in the next frame. */
  invalidate(): void {
    this.treeNode.invalidate();
  }

  /** Has it drawn again without being measured: a little quicker, for a change that cannot alter its size. */
  redraw(): void {
    this.treeNode.redraw();
  }

  /** Gives a key a new job. The handler can return `false` to leave the key to the widget after all. */
  bind(key: string, handler: (event: KeyEvent) => unknown): this {
    this.treeNode.bindings ??= new Map();
    this.treeNode.bindings.set(parseKey(key).key, handler);
    return this;
  }

  unbind(key: string): this {
    this.treeNode.bindings?.delete(parseKey(key).key);
    return this;
  }

  get disabled(): boolean {
    return this.treeNode.disabled;
  }

  set disabled(disabled: boolean) {
    if (disabled === this.treeNode.disabled) return;
    this.treeNode.disabled = disabled;
    this.treeNode.stage?.rearranged();
  }

  get hidden(): boolean {
    return this.treeNode.hidden;
  }

  set hidden(hidden: boolean) {
    if (hidden === this.treeNode.hidden) return;
    this.treeNode.hidden = hidden;
    this.treeNode.stage?.rearranged();
  }

  get keymap(): KeymapName | Keymap | undefined {
    return this.#ownKeys.name ?? this.#ownKeys.changes;
  }

  set keymap(keymap: KeymapName | Keymap | undefined) {
    this.#ownKeys = readKeymap(keymap);
    this.#keys = undefined;
    this.treeNode.stage?.relayout(); // The help line names the keys.
  }

  get focused(): boolean {
    return this.treeNode.stage?.ring.current === this.treeNode;
  }

  get dialog(): Dialog | undefined {
    return this.treeNode.stage?.dialog;
  }

  /** Where on the screen it was last drawn, without a field's label. */
  get bounds(): Rect | undefined {
    return this.treeNode.inner?.rect;
  }

  protected get theme(): Theme {
    return this.treeNode.stage?.screen?.theme ?? resolveTheme();
  }

  /** Its own choice, or else the screen's, among the sliders' keymaps. */
  protected get keymapName(): KeymapName {
    return this.#ownKeys.name ?? this.treeNode.stage?.screen?.keymap.name ?? "cdk";
  }

  /** The action that `defaults`, with the user's changes, gives to an event. */
  protected actionFor<Action extends string>(event: InputEvent, defaults: Keymap<Action>): Action | undefined {
    return event.type === "key" ? this.#keymap(defaults).get(event.key) : undefined;
  }

  /** A hint that names the keys which now stand for the actions; an empty list if none does. */
  protected hintFor<Action extends string>(
    defaults: Keymap<Action>,
    label: string,
    ...actions: NoInfer<Action>[]
  ): Hint[] {
    return hintFor(this.#keymap(defaults), label, actions);
  }

  /** Holds back input until some work is done. Esc still cancels, and a failure rejects the dialog's `run`. */
  protected waitFor(work: PromiseLike<unknown>): void {
    this.treeNode.stage?.hold(work, true);
  }

  /** Hands over what a user's callback returned, so that an async one that fails rejects the dialog's `run`. */
  protected watchResult(result: unknown): void {
    this.treeNode.stage?.watch(result);
  }

  /** Does what Enter does when this widget leaves it alone: a container, such as a wizard, takes it or the dialog accepts. */
  protected passEnter(): MaybePromise<boolean> {
    const { parent } = this.treeNode;
    if (parent) return after(parent.widget.handle(parseKey("enter")), (taken) => taken || parent.widget.passEnter());
    this.dialog?.submit();
    return true;
  }

  protected get children(): readonly Widget[] {
    return this.treeNode.children.map((child) => child.widget);
  }

  /** Makes a widget a part of this one, and of the focus ring. */
  protected addChild(child: Widget): void {
    if (!(child instanceof Widget)) throw new TypeError(`Expected a widget, not ${quote(child)}`);
    this.treeNode.adopt(child.treeNode);
  }

  protected removeChild(child: Widget): void {
    this.treeNode.disown(child.treeNode);
  }

  protected measureChild(child: Widget, available: Size): Size {
    return child.treeNode.size({ width: Math.max(0, available.width), height: Math.max(0, available.height) });
  }

  /** Draws a child on a canvas, usually an `area` of this widget's. */
  protected drawChild(child: Widget, canvas: Canvas): void {
    const node = child.treeNode;
    if (node.hidden) return;
    const { width, height } = canvas;
    node.paint(node.disabled ? canvas.area({ x: 0, y: 0, width, height }, this.theme.disabled) : canvas);
  }

  #keymap<Action extends string>(defaults: Keymap<Action>): ReadonlyMap<string, Action> {
    const shared = this.treeNode.stage?.screen?.keymap.changes;
    if (this.#keys?.defaults !== defaults || this.#keys.shared !== shared) {
      this.#keys = { defaults, shared, merged: mergeKeymaps(defaults, shared, this.#ownKeys.changes) };
    }
    return this.#keys.merged as ReadonlyMap<string, Action>;
  }
}

/** Throws unless an option that counts cells is a number from 0 up. */
export function checkCells(option: string, value: number | undefined): number | undefined {
  if (value === undefined || (Number.isFinite(value) && value >= 0)) return value;
  throw new RangeError(`${option} must be a number from 0 up, not ${quote(value)}`);
}
