import { contains, type Point } from "../canvas/geometry.ts";
import { after, type MaybePromise } from "../core/maybe-async.ts";
import { nodeOf, type TreeNode } from "../core/tree-node.ts";
import type { MouseEvent } from "../terminal/events.ts";
import type { Run } from "./run.ts";

const DOUBLE_CLICK_MS = 400;

/** Routes the mouse within a dialog. Whatever takes a press gets the drag and the release, wherever they happen. */
export class Pointer {
  readonly #run: Run;
  /** The widget that has captured the mouse. */
  #captor: TreeNode | undefined;
  /** Where the title was grabbed, from the dialog's corner. */
  #grip: Point | undefined;
  #lastPress: (Point & { time: number }) | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  route(event: MouseEvent): MaybePromise<boolean> {
    const run = this.#run;
    const { chrome, placement } = run.parts;
    if (event.action === "drag" || event.action === "release") return this.#follow(event);
    const target = nodeOf(chrome).nodeAt(event.x, event.y);
    if (event.action === "wheel") return this.#bubble(target, event);
    this.#captor = this.#grip = undefined;
    if (!target) return false;
    const clicks = this.#countClicks(event);
    const focusable = target.lineage().find((node) => node.widget.focusable);
    if (focusable) {
      run.focus(focusable);
      run.damage.followsFocus = false; // Nothing may slide away under the pointer.
    }
    const rect = chrome.bounds;
    if (target.widget === chrome && event.y === rect?.y && placement.movable) {
      this.#grip = { x: event.x - rect.x, y: 0 };
      return true;
    }
    return this.#bubble(target, { ...event, clicks });
  }

  #follow(event: MouseEvent): MaybePromise<boolean> {
    const [captor, grip] = [this.#captor, this.#grip];
    if (event.action === "release") this.#captor = this.#grip = undefined;
    else if (grip) {
      this.#run.parts.placement.moved = { x: event.x - grip.x, y: event.y - grip.y };
      this.#run.relayout();
    }
    return this.#holds(captor) && captor.active ? deliver(captor, event) : false;
  }

  #bubble(node: TreeNode | undefined, event: MouseEvent): MaybePromise<boolean> {
    if (!this.#holds(node)) return false;
    return after(wants(node, event) && deliver(node, event), (taken) => {
      if (taken && event.action === "press") this.#captor = node;
      return taken || this.#bubble(node.parent, event);
    });
  }

  /** A callback may have removed the widget, or ended the run. */
  #holds(node: TreeNode | undefined): node is TreeNode {
    return node?.host?.run === this.#run;
  }

  #countClicks({ x, y }: MouseEvent): number {
    const last = this.#lastPress;
    const double = last?.x === x && last.y === y && Date.now() - last.time < DOUBLE_CLICK_MS;
    this.#lastPress = double ? undefined : { x, y, time: Date.now() };
    return double ? 2 : 1;
  }
}

/** A press on a field's title, label or error only focuses it, unless the label is part of the control. */
function wants(node: TreeNode, { x, y }: MouseEvent): boolean {
  if (!node.active || !node.inner) return false;
  return contains(node.inner.rect, x, y) || (node.field?.labelPlace() === "after" && y === node.inner.rect.y);
}

function deliver(node: TreeNode, event: MouseEvent): MaybePromise<boolean> {
  const rect = node.inner?.rect;
  return rect ? node.handle({ ...event, x: event.x - rect.x, y: event.y - rect.y }) : false;
}
