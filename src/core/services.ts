// What the engine does for a widget besides its members. They are functions, so they take no name from a subclass.
import type { Lifetime } from "./lifetime.ts";
import { nodeOf } from "./tree-node.ts";
import type { Widget } from "./widget.ts";

/** The owner of a widget's async work. Take it before the work starts: it ends as the widget leaves the open dialog. */
export function lifetimeOf(widget: Widget): Lifetime {
  return nodeOf(widget).lifetime;
}

/** Makes several changes to the tree and the focus as one. No callback sees a state in between. */
export function changeTogether(widget: Widget, mutate: () => void): void {
  nodeOf(widget).change(mutate);
}

/** Has `drop` called whenever a field's value is set, and as it leaves its dialog, to discard unfinished typing. */
export function onDropTyping(field: Widget, drop: () => void): void {
  nodeOf(field).dropTyping = drop;
}

/** Whether neither the widget nor anything round it is hidden or disabled. */
export function isActive(widget: Widget): boolean {
  return nodeOf(widget).active;
}

/** Whether the focus is on a widget, or on one inside it. */
export function hasFocusWithin(widget: Widget | undefined): boolean {
  const node = widget && nodeOf(widget);
  return node?.host?.run?.focused?.lineage().includes(node) ?? false;
}
