import { contains, type Point } from "../canvas/geometry.ts";
import type { MouseEvent } from "../terminal/events.ts";
import { after, type MaybePromise } from "./maybe-async.ts";
import type { Stage } from "./stage.ts";
import type { TreeNode } from "./tree-node.ts";

const DOUBLE_CLICK_MS = 400;

/** Routes the mouse within a dialog. Whatever takes a press gets the drag and the release, wherever they happen. */
export class Pointer {
  readonly #stage: Stage;
  #holder: TreeNode | undefined;
  /** Where the title was grabbed, from the dialog's corner. */
  #grip: Point | undefined;
  #lastPress: (Point & { time: number }) | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  route(event: MouseEvent): MaybePromise<boolean> {
    const stage = this.#stage;
    if (event.action === "drag" || event.action === "release") return this.#follow(event);
    const target = stage.chrome.treeNode.nodeAt(event.x, event.y);
    if (event.action === "wheel") return this.#bubble(target, event);
    this.#holder = this.#grip = undefined;
    if (!target) return false;
    const clicks = this.#countClicks(event);
    for (let node: TreeNode | undefined = target; node; node = node.parent) {
      if (!node.widget.focusable) continue;
      stage.ring.focus(node);
      stage.followFocus = false; // Nothing may slide away under the pointer.
      break;
    }
    const rect = stage.chrome.bounds;
    if (target.widget === stage.chrome && event.y === rect?.y && stage.placement.movable) {
      this.#grip = { x: event.x - rect.x, y: 0 };
      return true;
    }
    return this.#bubble(target, { ...event, clicks });
  }

  #follow(event: MouseEvent): MaybePromise<boolean> {
    const [holder, grip] = [this.#holder, this.#grip];
    if (event.action === "release") this.#holder = this.#grip = undefined;
    else if (grip) this.#stage.moveTo({ x: event.x - grip.x, y: event.y - grip.y });
    return holder?.stage === this.#stage && holder.active ? deliver(holder, event) : false;
  }

  #bubble(node: TreeNode | undefined, event: MouseEvent): MaybePromise<boolean> {
    if (!node) return false;
    return after(wants(node, event) && deliver(node, event), (taken) => {
      if (taken && event.action === "press") this.#holder = node;
      return taken || this.#bubble(node.parent, event);
    });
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
  return contains(node.inner.rect, x, y) || (node.frame?.field.labelPlace() === "after" && y === node.inner.rect.y);
}

function deliver({ widget, inner }: TreeNode, event: MouseEvent): MaybePromise<boolean> {
  return inner ? widget.handle({ ...event, x: event.x - inner.rect.x, y: event.y - inner.rect.y }) : false;
}
