import type { Canvas } from "../canvas/canvas.ts";
import { contains, type Point, type Size } from "../canvas/geometry.ts";
import type { KeyEvent } from "../terminal/events.ts";
import type { FieldFrame } from "./field-frame.ts";
import type { Stage } from "./stage.ts";
import type { Widget } from "./widget.ts";

const NO_SIZE: Size = { width: 0, height: 0 };

/** What the engine keeps about a widget. It is apart from `Widget`, so that no name here can clash with a subclass's. */
export class TreeNode {
  readonly widget: Widget;
  parent: TreeNode | undefined;
  readonly children: TreeNode[] = [];
  stage: Stage | undefined;
  disabled = false;
  hidden = false;
  /** It is about to be removed, so the focus must go elsewhere. */
  leaving = false;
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
  #mayHaveResized = false;
  #measured: { available: Size; size: Size }[] = [];

  constructor(widget: Widget) {
    this.widget = widget;
  }

  /** Whether neither it nor anything round it is hidden, disabled or leaving. */
  get active(): boolean {
    return !this.hidden && !this.disabled && !this.leaving && (this.parent?.active ?? true);
  }

  /** This node and all below it, in the order they were added. */
  flatten(into: TreeNode[] = []): TreeNode[] {
    into.push(this);
    for (const child of this.children) child.flatten(into);
    return into;
  }

  adopt(child: TreeNode, index = this.children.length): void {
    if (child.flatten().includes(this)) throw new Error("A widget cannot be put inside itself");
    if (child.stage?.isOpen) throw new Error(`This ${child.widget.constructor.name} is already in an open dialog`);
    child.parent?.disown(child);
    this.children.splice(index, 0, child);
    child.parent = this;
    for (const node of child.flatten()) node.stage = this.stage;
    this.stage?.added(child);
  }

  disown(child: TreeNode): void {
    if (child.parent !== this) return;
    this.stage?.removing(child);
    this.children.splice(this.children.indexOf(child), 1);
    child.parent = undefined;
    child.forgetPlace();
    for (const node of child.flatten()) node.stage = undefined;
  }

  invalidate(): void {
    this.#mayHaveResized = true;
    this.redraw();
  }

  redraw(): void {
    if (this.dirty || !this.stage?.isOpen) return;
    this.dirty = true;
    this.stage.invalidate(this);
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
    const { children } = this;
    this.canvas = canvas;
    this.caret = canvas.grid.caret = undefined;
    // While it counts as dirty, a widget that invalidates itself as it draws starts no endless run of frames.
    this.dirty = true;
    if (children.length === 0 && (canvas.clip.height === 0 || canvas.clip.width === 0)) this.inner = undefined;
    else {
      for (const child of children) child.canvas = undefined;
      this.inner = this.frame ? this.frame.draw(canvas) : canvas;
      this.widget.draw(this.inner);
      this.caret = canvas.grid.caret;
      for (const child of children) if (!child.canvas) child.forgetPlace();
    }
    this.dirty = false;
  }

  /** Draws again in the same place, unless a container has done that since it changed. */
  repaint(): void {
    if (this.dirty && this.canvas) {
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

  #measure(available: Size): Size {
    const { width, height } = this.frame ? this.frame.measure(available) : this.widget.measure(available);
    return { width: wholeCells(width, available.width), height: wholeCells(height, available.height) };
  }
}

const wholeCells = (wanted: number, available: number): number =>
  Number.isFinite(wanted) ? Math.max(0, Math.ceil(wanted)) : available;
