import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { checkCells, checkChoice } from "../core/checks.ts";
import { nodeOf } from "../core/tree-node.ts";
import { Widget, type WidgetOptions } from "../core/widget.ts";
import { type Axis, alignLabels, setAxis, sizingOf } from "../kit/containers.ts";
import { type Alignment, type Claim, offsetFor, share, sum } from "../kit/share.ts";

export interface StackOptions extends WidgetOptions {
  /** Blank cells between the children. A row has 1 by default, a column none. */
  gap?: number;
  /** Where children sit across the stack. By default they stretch. */
  align?: Alignment | "stretch";
  /** Where children sit along the stack when none of them grows. */
  justify?: Alignment;
}

/** A widget, or nothing, as `condition && widget` gives. */
type Child = Widget | false | null | undefined;

const isPresent = <T>(item: T | false | null | undefined): item is T =>
  item !== false && item !== null && item !== undefined;

/** The rows that a list or the like is offered when its column is short of room. */
const LEAST_ROWS = 3;

/** Widgets in a row or a column. */
export class Stack extends Widget {
  readonly #vertical: boolean;
  readonly #gap: number;
  readonly #align: Alignment | "stretch";
  readonly #justify: Alignment;

  /** @internal */
  constructor(vertical: boolean, items: readonly (StackOptions | Child)[]) {
    const [first] = items;
    const hasOptions =
      typeof first === "object" && first !== null && !(first instanceof Widget) && !Array.isArray(first);
    const options: StackOptions = hasOptions ? first : {};
    super(options);
    this.#vertical = vertical;
    this.#gap = Math.floor(checkCells("gap", options.gap) ?? (vertical ? 0 : 1));
    this.#align = options.align ?? "stretch";
    this.#justify = options.justify ?? "start";
    checkChoice("align", this.#align, ["stretch", "start", "center", "end"]);
    checkChoice("justify", this.#justify, ["start", "center", "end"]);
    setAxis(this, this.#axis);
    for (const child of items.slice(hasOptions ? 1 : 0).filter(isPresent)) this.addChild(child as Widget);
  }

  add(...widgets: Child[]): this {
    nodeOf(this).change(() => {
      for (const widget of widgets.filter(isPresent)) {
        const former = nodeOf(widget)?.parent;
        this.addChild(widget);
        // A form only lends its fields. From any other container, the widget moves for good.
        if (former && former !== nodeOf(this) && !former.lineage().some((node) => node.field))
          former.disown(nodeOf(widget));
      }
    });
    return this;
  }

  remove(widget: Widget): this {
    this.removeChild(widget);
    return this;
  }

  override measure(available: Size): Size {
    const children = this.#visible();
    const extents = this.#extents(children, available, false);
    const along = sum(extents) + this.#gaps(children);
    let across = 0;
    children.forEach((child, index) => {
      across = Math.max(across, this.#across(child, extents[index] ?? 0, available));
    });
    return this.#vertical ? { width: across, height: along } : { width: along, height: across };
  }

  draw(canvas: Canvas): void {
    const children = this.#visible();
    const extents = this.#extents(children, canvas, true);
    const [length, breadth] = this.#vertical ? [canvas.height, canvas.width] : [canvas.width, canvas.height];
    let at = offsetFor(this.#justify, length - sum(extents) - this.#gaps(children));
    children.forEach((child, index) => {
      const along = extents[index] ?? 0;
      const across = this.#align === "stretch" ? breadth : Math.min(breadth, this.#across(child, along, canvas));
      const side = this.#align === "stretch" ? 0 : offsetFor(this.#align, breadth - across);
      const rect = this.#vertical
        ? { x: side, y: at, width: across, height: along }
        : { x: at, y: side, width: along, height: across };
      this.drawChild(child, canvas.area(rect));
      at += along + this.#gap;
    });
  }

  get #axis(): Axis {
    return this.#vertical ? "vertical" : "horizontal";
  }

  #visible(): Widget[] {
    const children = this.children.filter((child) => !child.hidden);
    if (this.#vertical) alignLabels(children);
    return children;
  }

  #gaps(children: readonly Widget[]): number {
    return this.#gap * Math.max(0, children.length - 1);
  }

  #across(child: Widget, along: number, available: Size): number {
    if (this.#vertical) return this.measureChild(child, available).width;
    return this.measureChild(child, { width: along, height: available.height }).height;
  }

  /** Each child's length along the stack. Spare room is handed out only when `filling`. */
  #extents(children: readonly Widget[], available: Size, filling: boolean): number[] {
    const vertical = this.#vertical;
    const room = (vertical ? available.height : available.width) - this.#gaps(children);
    const sizings = children.map((child) => sizingOf(child, this.#axis));
    let wanted = children.map(
      (child, index) => sizings[index]?.size ?? this.measureChild(child, available)[vertical ? "height" : "width"],
    );
    if (!filling && sum(wanted) <= room) return wanted;
    // Side by side and without room for all, panes that are told to grow keep their proportions whatever is in them.
    if (filling && !vertical && sum(wanted) > room) {
      const isPane = children.map((child, index) => nodeOf(child).grow && sizings[index]?.grow);
      wanted = wanted.map((width, index) => (isPane[index] ? 1 : width));
    }
    const short = sum(wanted) > room;
    const claims = children.map((child, index): Claim => {
      const size = wanted[index] ?? 0;
      if (sizings[index]?.size !== undefined) return { least: size, most: size, weight: 0 };
      if (!short) return { least: size, most: room, weight: sizings[index]?.grow ?? 0 };
      const least =
        vertical && size > 1 ? this.measureChild(child, { width: available.width, height: LEAST_ROWS }).height : 1;
      return { least: Math.min(least, size), most: size, weight: 1 };
    });
    return share(room, claims);
  }
}

/** Widgets side by side. */
export function row(...widgets: Child[]): Stack;
export function row(options: StackOptions, ...widgets: Child[]): Stack;
export function row(...items: (StackOptions | Child)[]): Stack {
  return new Stack(false, items);
}

/** Widgets one below the other, with their labels lined up. */
export function column(...widgets: Child[]): Stack;
export function column(options: StackOptions, ...widgets: Child[]): Stack;
export function column(...items: (StackOptions | Child)[]): Stack {
  return new Stack(true, items);
}
