// Snapshots tell whether the values that a validator saw are still there when its result comes.
import { pagesAround } from "./pager.ts";
import { nodeOf, type TreeNode } from "./tree-node.ts";

export type Snapshot = readonly unknown[];

export function isSameSnapshot(a: Snapshot | undefined, b: Snapshot | undefined): boolean {
  return a !== undefined && a.length === b?.length && a.every((item, at) => Object.is(item, b[at]));
}

/** The fields at and below a node, with their values and validators. */
export function snapshotOf(root: TreeNode): Snapshot {
  const snapshot: unknown[] = [];
  for (const node of root.flatten()) {
    const { field } = node;
    // A progress bar is no answer, and may well move while a check is pending.
    if (!field || (node !== root && field.ongoing())) continue;
    const { value } = field;
    // An object may be changed in place, or made anew at each read. Its count of changes stands for it.
    const isObject = typeof value === "object";
    snapshot.push(node.lifetime, field.validate, isObject, isObject ? node.revision : value);
    if (node.pager) snapshot.push(...node.pager.pages());
  }
  return snapshot;
}

/** What a field's result depends on: the field, and the earlier pages of any wizard that it is in. */
export function inputsOf(node: TreeNode): Snapshot {
  const earlierPages = pagesAround(node).flatMap(({ pager, page }) => {
    const pages = pager.sequential ? pager.pages() : [];
    return pages.slice(0, pages.indexOf(page));
  });
  return [node, ...earlierPages.map(nodeOf)].flatMap(snapshotOf);
}

/**
 * What must stay the same for a passed async check to be skipped, since a one-time code passes only once.
 * Wizards and plain mode check a field as it is left, and again at the end. Elsewhere, each Enter checks afresh.
 */
export function contextOf(node: TreeNode): Snapshot | undefined {
  const run = node.host?.run;
  const page = pagesAround(node).find(({ pager }) => pager.sequential)?.page;
  const surroundings = page ? nodeOf(page) : run?.turns && node.lineage().at(-1);
  return run && surroundings && [...inputsOf(node), ...snapshotOf(surroundings)];
}
