import type { Canvas } from "../canvas/canvas.ts";
import type { Rect, Size } from "../canvas/geometry.ts";
import type { Dialog } from "../dialog/dialog.ts";
import { type InputEvent, type KeyEvent, parseKey } from "../terminal/events.ts";
import { checkCells, typeError } from "./checks.ts";
import type { Conversation } from "./conversation.ts";
import { checkHotkey, matchesHotkey } from "./hotkey.ts";
import {
  type Hint,
  hintFor,
  type Keymap,
  type KeymapChoice,
  type KeymapName,
  mergeKeymaps,
  readKeymap,
} from "./keymap.ts";
import { after, type MaybePromise } from "./maybe-async.ts";
import { takeTurns } from "./plain-mode.ts";
import { defineObserved, observeOptions, unchecked } from "./properties.ts";
import type { Theme } from "./theme.ts";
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
  readonly #node: TreeNode = new TreeNode(this);
  #ownKeys: KeymapChoice;
  #keys: { defaults: Keymap; shared: Keymap | undefined; merged: ReadonlyMap<string, string> } | undefined;

  /** Makes properties redraw the widget when they are set. Call it in a `static` block, and `declare` the properties. */
  protected static observe(...names: string[]): void {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass
    for (const name of names) defineObserved(this.prototype, name);
  }

  constructor(options: WidgetOptions = {}) {
    // Catches `new Slider("Volume")`: strings and arrays have an index 0, even once spread.
    if (typeof options !== "object" || 0 in options)
      throw new TypeError(`${new.target.name} takes an object of options, not a text or a list`);
    const node = this.#node;
    node.disabled = options.disabled ?? false;
    node.hidden = options.hidden ?? false;
    node.extent = checkCells("size", options.size);
    node.grow = checkCells("grow", options.grow);
    this.#ownKeys = readKeymap(options.keymap);
    if (options.hotkey !== undefined) checkHotkey(options.hotkey);
    observeOptions(this, Widget, options, { hotkey: unchecked });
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
    return this.#node.children.some((child) => !child.hidden && child.widget.expands());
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
    const { lifetime } = this.#node;
    this.dialog?.focus(this);
    // A blur callback may have closed the dialog, or disabled this widget.
    return (
      !lifetime.active ||
      !this.#node.active ||
      after(
        this.#node.operate(() => this.activate()),
        () => true,
      )
    );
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
    await takeTurns(
      () => this.#node.children.map((child) => child.widget),
      (child) => child.converse(conversation),
    );
  }

  /** Has the widget measured and drawn again in the next frame. */
  invalidate(): void {
    this.#node.invalidate();
  }

  /** Has it drawn again without being measured: a little quicker, for a change that cannot alter its size. */
  redraw(): void {
    this.#node.redraw();
  }

  /** Gives a key a new job. The handler can return `false` to leave the key to the widget after all. */
  bind(key: string, handler: (event: KeyEvent) => unknown): this {
    this.#node.bindings ??= new Map();
    this.#node.bindings.set(parseKey(key).key, handler);
    return this;
  }

  unbind(key: string): this {
    this.#node.bindings?.delete(parseKey(key).key);
    return this;
  }

  get disabled(): boolean {
    return this.#node.disabled;
  }

  set disabled(disabled: boolean) {
    this.#setFlag("disabled", disabled);
  }

  get hidden(): boolean {
    return this.#node.hidden;
  }

  set hidden(hidden: boolean) {
    this.#setFlag("hidden", hidden);
  }

  get keymap(): KeymapName | Keymap | undefined {
    return this.#ownKeys.name ?? this.#ownKeys.changes;
  }

  set keymap(keymap: KeymapName | Keymap | undefined) {
    this.#ownKeys = readKeymap(keymap);
    this.#keys = undefined;
    this.#node.host?.run?.relayout(); // The help line names the keys.
  }

  get focused(): boolean {
    return this.#node.host?.run?.focused === this.#node;
  }

  get dialog(): Dialog | undefined {
    // A widget that was just removed still has its dialog in `onBlur` and `detached`.
    return (this.#node.host ?? this.#node.attachment?.host)?.dialog;
  }

  /** Where on the screen it was last drawn, without a field's label. */
  get bounds(): Rect | undefined {
    return this.#node.inner?.rect;
  }

  protected get theme(): Theme {
    return this.#node.settings.theme;
  }

  /** Its own choice, or else the screen's, among the sliders' keymaps. */
  protected get keymapName(): KeymapName {
    return this.#ownKeys.name ?? this.#node.settings.keymap.name ?? "cdk";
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
    this.#node.host?.run?.waitFor(work);
  }

  /** Hands over what a user's callback returned, so that an async one that fails rejects the dialog's `run`. */
  protected watchResult(result: unknown): void {
    this.#node.host?.run?.watch(result);
  }

  /** Does what Enter does when this widget leaves it alone: a container, such as a wizard, takes it or the dialog accepts. */
  protected passEnter(): MaybePromise<boolean> {
    const { parent, lifetime } = this.#node;
    if (!parent) {
      this.dialog?.submit();
      return true;
    }
    const { widget } = parent;
    return after(widget.handle(parseKey("enter")), (taken) => taken || !lifetime.active || widget.passEnter());
  }

  protected get children(): readonly Widget[] {
    return this.#node.children.map((child) => child.widget);
  }

  /** Makes a widget a part of this one, and of the focus ring. */
  protected addChild(child: Widget): void {
    if (!(child instanceof Widget)) throw typeError("Expected a widget", child);
    this.#node.adopt(child.#node);
  }

  protected removeChild(child: Widget): void {
    this.#node.disown(child.#node);
  }

  protected measureChild(child: Widget, available: Size): Size {
    return child.#node.size({ width: Math.max(0, available.width), height: Math.max(0, available.height) });
  }

  /** Draws a child on a canvas, usually an `area` of this widget's. */
  protected drawChild(child: Widget, canvas: Canvas): void {
    const node = child.#node;
    if (node.hidden) return;
    const { width, height } = canvas;
    node.paint(node.disabled ? canvas.area({ x: 0, y: 0, width, height }, this.theme.disabled) : canvas);
  }

  #setFlag(flag: "hidden" | "disabled", value: boolean): void {
    const node = this.#node;
    if (value === node[flag]) return;
    node.change(() => {
      node[flag] = value;
      node.host?.run?.relayout();
    });
  }

  #keymap<Action extends string>(defaults: Keymap<Action>): ReadonlyMap<string, Action> {
    const shared = this.#node.settings.keymap.changes;
    if (this.#keys?.defaults !== defaults || this.#keys.shared !== shared) {
      this.#keys = { defaults, shared, merged: mergeKeymaps(defaults, shared, this.#ownKeys.changes) };
    }
    return this.#keys.merged as ReadonlyMap<string, Action>;
  }
}
