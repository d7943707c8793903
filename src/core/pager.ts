import { nodeOf, type TreeNode } from "./tree-node.ts";
import type { Widget } from "./widget.ts";

/** A container that shows one page at a time. Its pages are validated whether or not they are in view. */
export interface Pager {
  /** The pages that apply now. Keep each in a holder, and hide that: a hidden page is not validated. */
  pages(): readonly Widget[];
  /** Brings a page into view, because a field on it was refused. */
  turnTo(page: Widget): void;
  /**
   * Each page builds on those before it. Validation stops at the first wrong page, and an async check that has
   * passed is not repeated while its page and the earlier ones are unchanged.
   */
  readonly sequential?: boolean;
  /** A first child that turns the pages. Tab reaches it, but the focus enters where it last was on the page in view. */
  readonly header?: Widget;
}

/** Has validation check all of a container's pages, and turn to the one with a wrong field. */
export function setPager(container: Widget, pager: Pager): void {
  nodeOf(container).pager = pager;
}

/** The pages that a node is on, from the innermost outwards, each with its pager. */
export function pagesAround(node: TreeNode): { pager: Pager; page: Widget }[] {
  const lineage = node.lineage();
  return lineage.flatMap(({ pager }) => {
    const page = pager?.pages().find((each) => lineage.includes(nodeOf(each)));
    return pager && page ? [{ pager, page }] : [];
  });
}

/** Whether it is on a page of tabs, whose keys it should then leave alone. */
export function isInTabs(widget: Widget): boolean {
  return nodeOf(widget)
    .lineage()
    .some(({ pager }) => pager?.header);
}

export function turnToPageOf(widget: Widget): void {
  const node = nodeOf(widget);
  node.change(() => {
    for (const { pager, page } of pagesAround(node)) pager.turnTo(page);
  });
}

/** Turns to a refused field's page, and focuses the field. */
export function revealField(field: Widget): void {
  const node = nodeOf(field);
  node.change(() => {
    turnToPageOf(field);
    node.host?.dialog.focus(field);
  });
}
