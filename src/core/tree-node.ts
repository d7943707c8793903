import type { Canvas } from "../canvas/canvas.ts";
import { contains, type Point, type Size } from "../canvas/geometry.ts";
import type { InputEvent, KeyEvent } from "../terminal/events.ts";
import type { Field } from "./field.ts";
import type { FieldFrame } from "./field-frame.ts";
import type { Host } from "./host.ts";
import { Lifetime } from "./lifetime.ts";
import type { MaybePromise } from "./maybe-async.ts";
import type { Pager } from "./pager.ts";
import { DEFAULT_SETTINGS, type Settings } from "./settings.ts";
import type { Widget } from "./widget.ts";

const NO_SIZE: Size = { width: 0, height: 0 };

// Not a property of the widget, where its name could clash with a subclass's.
const nodes = new WeakMap<Widget, TreeNode>();

export function nodeOf(widget: Widget): TreeNode {
  return nodes.get(widget) as TreeNode;
}

/** What the engine keeps about a widget: its place in the tree, and on the screen. */
export class TreeNode {
  readonly widget: Widget;
  parent: TreeNode | undefined;
  children: TreeNode[] = [];
  host: Host | undefined;
  /** Set from the widget's `attached` to its `detached`, which come a little after the changes that cause them. */
  attachment: { readonly host: Host; detach(): void } | undefined;
  disabled = false;
  hidden = false;
  /** The values of its observed properties. */
  readonly properties: Record<string, unknown> = {};
  pager: Pager | undefined;
  /** The widget, if it is a field. */
  field: Field<unknown> | undefined;
  /** How often the field's value has changed. */
  revision = 0;
  /** What `reset` sets. A field that is made of others has none, and resets those. */
  startValue: unknown;
  /** The run whose validation set the field's error. */
  refusedIn: Lifetime | undefined;
  /** The context in which its async validator last passed. */
  lastAsyncPass: readonly unknown[] | undefined;
  /** Discards what the person has typed but not yet made the value. */
  dropTyping: (() => void) | undefined;
  /** The `size` and `grow` options. */
  extent: number | undefined;
  grow: number | undefined;
  bindings: Map<string, (event: KeyEvent) => unknown> | undefined;
  /** A field's title, label and error, which go round what the widget draws. */
  frame: FieldFrame | undefined;
  /** Where it was last drawn. This is the kept layout: a changed widget is drawn there again, alone. */
  canvas: Canvas | undefined;
  /** The part of that which the widget itself drew on. */
  inner: Canvas | undefined;
  caret: Point | undefined;
  dirty = false;
  /** Its children, and those that another parent has borrowed. */
  #members: TreeNode[] = [];
  #lifetime: Lifetime | undefined;
  #fieldsOutwards: readonly Field<unknown>[] | undefined;
  #mayHaveResized = false;
  /** Whether the title, label or error may have changed since they were drawn. */
  #isFrameStale = true;
  #measured: { available: Size; size: Size }[] = [];

  constructor(widget: Widget) {
    this.widget = widget;
    nodes.set(widget, this);
  }

  /** Lasts until it enters or leaves an open dialog, or its dialog opens or closes. */
  get lifetime(): Lifetime {
    this.#lifetime ??= new Lifetime();
    return this.#lifetime;
  }

  get settings(): Settings {
    return this.host?.settings ?? DEFAULT_SETTINGS;
  }

  /** Whether neither it nor anything round it is hidden or disabled. */
  get active(): boolean {
    let node: TreeNode | undefined = this;
    while (node && !node.hidden && !node.disabled) node = node.parent;
    return node === undefined;
  }

  /** The fields from this node up to the root. A move makes a new list, and leaves this one as it is. */
  get fieldsOutwards(): readonly Field<unknown>[] {
    this.#fieldsOutwards ??= this.lineage().flatMap(({ field }) => field ?? []);
    return this.#fieldsOutwards;
  }

  /** This node, its parent, and so on up to the root. */
  lineage(): TreeNode[] {
    return [this, ...(this.parent?.lineage() ?? [])];
  }

  /** This node and all below it, in the order they were added. */
  flatten(into: TreeNode[] = []): TreeNode[] {
    into.push(this);
    for (const child of this.children) child.flatten(into);
    return into;
  }

  /** The nearest fields below this node. */
  innerFields(): Field<unknown>[] {
    return this.children.flatMap((child) => child.field ?? child.innerFields());
  }

  /** Runs a widget's response to the person's input. */
  operate<T>(respond: () => T): T {
    const run = this.host?.run;
    return run && this.#reportsChangeEnd ? run.gestures.operate(this.fieldsOutwards, respond) : respond();
  }

  /** Gives the widget an event. Most need no `operate`, and are spared its closure. */
  handle(event: InputEvent): MaybePromise<boolean> {
    const { widget } = this;
    return this.#reportsChangeEnd ? this.operate(widget.handle.bind(widget, event)) : widget.handle(event);
  }

  /** Makes changes to the tree or the focus as one: no callback runs until `mutate` has returned. */
  change(mutate: () => void): void {
    if (this.host?.run) this.host.run.change(mutate);
    else mutate();
  }

  /** Takes a child. A former parent only lends it, and takes it back when its own dialog next opens. */
  adopt(child: TreeNode): void {
    if (this.lineage().includes(child)) throw new Error("A widget cannot be put inside itself");
    child.#checkFree();
    child.#takeBackBorrowed(new Set([child, this.lineage().at(-1)]));
    this.change(() => {
      if (this.#members.includes(child)) this.disown(child);
      this.#members.push(child);
      child.#leaveParent();
      this.children.push(child);
      child.#moveTo(this);
      this.host?.run?.added();
    });
  }

  disown(child: TreeNode): void {
    this.#members = this.#members.filter((member) => member !== child);
    if (child.parent !== this) return;
    this.change(() => {
      this.host?.run?.removing(child);
      child.#leaveParent();
    });
  }

  /** Brings back every widget below this node that some other tree has borrowed. */
  takeBackBorrowed(): void {
    this.#takeBackBorrowed(new Set([this.lineage().at(-1)]));
  }

  /** Ends the lifetimes of this node and all below it, and with them their async work. */
  endLifetimes(): void {
    for (const node of this.flatten()) {
      node.#lifetime?.end();
      node.#lifetime = undefined;
    }
  }

  invalidate(): void {
    this.#mayHaveResized = this.#isFrameStale = true;
    this.redraw();
  }

  redraw(): void {
    if (this.dirty || !this.host?.run) return;
    this.dirty = true;
    this.host.run.markDirty(this);
  }

  size(available: Size): Size {
    if (this.hidden) return NO_SIZE;
    const { width, height } = available;
    const known = this.#measured.find((entry) => entry.available.width === width && entry.available.height === height);
    if (known) return known.size;
    const size = this.#measure(available);
    this.#measured.push({ available, size });
    return size;
  }

  /** Whether it would now answer any of the layout's questions differently. */
  resized(): boolean {
    if (!this.#mayHaveResized) return false;
    this.#mayHaveResized = false;
    for (const { available, size } of this.#measured) {
      const now = this.#measure(available);
      if (now.width !== size.width || now.height !== size.height) return true;
    }
    return false;
  }

  forgetSizes(): void {
    this.#measured = [];
    this.#mayHaveResized = false;
    for (const child of this.children) child.forgetSizes();
  }

  forgetPlace(): void {
    this.canvas = this.inner = this.caret = undefined;
    this.dirty = false;
    for (const child of this.children) child.forgetPlace();
  }

  /** Draws on a canvas that is already blank. */
  paint(canvas: Canvas): void {
    this.canvas = canvas;
    this.#isFrameStale = false;
    // While it counts as dirty, a widget that invalidates itself as it draws starts no endless run of frames.
    this.dirty = true;
    const isOutOfView = this.children.length === 0 && (canvas.clip.height === 0 || canvas.clip.width === 0);
    if (isOutOfView) this.inner = this.caret = canvas.grid.caret = undefined;
    else this.#paintInner(this.frame ? this.frame.draw(canvas) : canvas);
    this.dirty = false;
  }

  /** Draws again in the same place, unless a container has done that since it changed. */
  repaint(): void {
    if (!this.dirty) return;
    if (this.inner && !this.#isFrameStale) {
      this.inner.clear();
      this.#paintInner(this.inner);
    } else if (this.canvas) {
      this.canvas.clear();
      this.paint(this.canvas);
    }
    this.dirty = false;
  }

  /** The innermost node drawn at a cell of the screen. */
  nodeAt(x: number, y: number): TreeNode | undefined {
    if (!this.canvas || !contains(this.canvas.clip, x, y)) return undefined;
    for (const child of this.children.toReversed()) {
      const found = child.nodeAt(x, y);
      if (found) return found;
    }
    return this;
  }

  #paintInner(inner: Canvas): void {
    const { children } = this;
    this.inner = inner;
    inner.grid.caret = undefined;
    for (const child of children) child.canvas = undefined;
    this.widget.draw(inner);
    this.caret = inner.grid.caret;
    for (const child of children) if (!child.canvas) child.forgetPlace();
  }

  get #reportsChangeEnd(): boolean {
    let node: TreeNode | undefined = this;
    while (node && !node.field?.onChangeEnd) node = node.parent;
    return node !== undefined;
  }

  #checkFree(): void {
    if (this.host?.run) throw new Error(`This ${this.widget.constructor.name} is already in an open dialog`);
  }

  /** A widget that has only moved within one of the trees with these roots stays where it is. */
  #takeBackBorrowed(roots: ReadonlySet<TreeNode | undefined>): void {
    if (this.#members.length > this.children.length) {
      const lineage = this.lineage();
      for (const member of this.#members) {
        if (lineage.includes(member) || member.lineage().some((node) => roots.has(node))) continue;
        member.#checkFree();
        member.#leaveParent();
        member.#moveTo(this);
        this.children = this.#members.filter((each) => each.parent === this);
      }
    }
    for (const child of this.children) child.#takeBackBorrowed(roots);
  }

  #leaveParent(): void {
    if (!this.parent) return;
    // A new array, so that a loop over the old one misses no sibling.
    this.parent.children = this.parent.children.filter((child) => child !== this);
    this.#moveTo(undefined);
    this.forgetPlace();
  }

  #moveTo(parent: TreeNode | undefined): void {
    this.parent = parent;
    for (const node of this.flatten()) {
      node.host = parent?.host;
      node.#fieldsOutwards = undefined;
    }
    this.endLifetimes();
  }

  #measure(available: Size): Size {
    const { width, height } = this.frame ? this.frame.measure(available) : this.widget.measure(available);
    return { width: wholeCells(width, available.width), height: wholeCells(height, available.height) };
  }
}

const wholeCells = (wanted: number, available: number): number =>
  Number.isFinite(wanted) ? Math.max(0, Math.ceil(wanted)) : available;
