// What a container needs to know of its children to lay them out.
import type { Field } from "../core/field.ts";
import { FieldFrame } from "../core/field-frame.ts";
import { nodeOf, type TreeNode } from "../core/tree-node.ts";
import type { Widget } from "../core/widget.ts";

export type Axis = "horizontal" | "vertical";

/** What a widget asks of the row or column that it is in. */
export interface Sizing {
  /** Its exact length, if it has one. */
  readonly size: number | undefined;
  /** Its share of the spare room. With 0 it keeps the length that it measures. */
  readonly grow: number;
}

const axes = new WeakMap<Widget, Axis>();

/** Says that the `size` and `grow` of a container's children apply along one axis only. */
export function setAxis(container: Widget, axis: Axis): void {
  axes.set(container, axis);
}

/** A widget's `size` and `grow`. Without a `grow` of its own, it grows if it `expands` or something inside it grows. */
export function sizingOf(widget: Widget, axis: Axis): Sizing {
  const node = nodeOf(widget);
  if (node.extent !== undefined) return { size: Math.floor(node.extent), grow: 0 };
  return { size: undefined, grow: node.grow ?? Number(widget.expands() || holdsGrowingChild(node, axis)) };
}

function holdsGrowingChild(node: TreeNode, axis: Axis): boolean {
  const isAlongAxis = (axes.get(node.widget) ?? axis) === axis;
  // Pages that are out of view count too, so that turning a page does not move the container's neighbours.
  const pages = node.pager?.sequential ? undefined : node.pager?.pages().map(nodeOf);
  return (pages ?? node.children).some((child) => {
    if (child.hidden || (isAlongAxis && child.extent !== undefined)) return false;
    return isAlongAxis && child.grow !== undefined ? child.grow > 0 : holdsGrowingChild(child, axis);
  });
}

/** Lines up the labels of the fields among some widgets. Call it before you measure or draw them. */
export function alignLabels(widgets: readonly Widget[]): void {
  FieldFrame.align(widgets.flatMap((widget) => (widget.hidden ? [] : (nodeOf(widget).frame ?? []))));
}

/** Keeps a label on one side of its control, whatever the neighbours are. */
export function setLabelSide(field: Field<unknown>, side: "before" | "after" | undefined): void {
  const { frame, host } = nodeOf(field);
  if (frame) frame.side = side;
  host?.run?.relayout();
}

/** Whether a widget is a container, or anywhere inside it. */
export function isWithin(widget: Widget, container: Widget): boolean {
  return nodeOf(widget).lineage().includes(nodeOf(container));
}
