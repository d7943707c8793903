import { nodeOf } from "../core/tree-node.ts";
import type { Widget } from "../core/widget.ts";

/** The focused widget of this one's dialog, then its container, and so on outwards. */
export function focusPath(widget: Widget): Widget[] {
  const nodes = nodeOf(widget).host?.run?.focused?.lineage() ?? [];
  return nodes.map((node) => node.widget);
}
