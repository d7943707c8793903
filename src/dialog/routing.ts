// The way of a key through a dialog.
import type { InputEvent, KeyEvent } from "../terminal/events.ts";
import { type Hint, hintFor } from "./keymap.ts";
import { after, firstTaker, isPromise, type MaybePromise } from "./maybe-async.ts";
import type { Stage } from "./stage.ts";
import type { TreeNode } from "./tree-node.ts";

export const DIALOG_KEYS = {
  tab: "next",
  "shift+tab": "previous",
  down: "forward",
  right: "forward",
  up: "back",
  left: "back",
  pagedown: "scrollDown",
  pageup: "scrollUp",
  enter: "accept",
  "ctrl+s": "accept",
  escape: "cancel",
  "ctrl+c": "interrupt",
  "ctrl+z": "suspend",
  "ctrl+l": "refresh",
  "ctrl+r": "refresh",
} as const;

const UNDO: KeyEvent = { type: "key", key: "ctrl+_" };

export type DialogAction = (typeof DIALOG_KEYS)[keyof typeof DIALOG_KEYS];

// Each step after the first asks whether the dialog is still open, since an earlier one may have closed it.
const DIALOG_STEPS: readonly ((stage: Stage, event: KeyEvent) => unknown)[] = [
  ({ dialog }, event) => dialog.onKey?.(event, dialog),
  (stage, event) => event.key.startsWith("alt+") && stage.isOpen && offerShortcut(stage, event),
  (stage, event) => offerAlong(stage.ring.path, 0, event),
  (stage, event) => !event.key.startsWith("alt+") && stage.isOpen && offerShortcut(stage, event),
  ({ dialog, isOpen }, event) => isOpen && dialog.onUnhandledKey?.(event, dialog),
  (stage, event) => stage.isOpen && runDefault(stage, event),
];

/** The step at which the focused widget gets the key. Most keys have no use for those before it. */
const WIDGET_STEP = 2;

export function routeKey(stage: Stage, event: KeyEvent): MaybePromise<boolean> {
  const { dialog } = stage;
  const taken = firstTaker(DIALOG_STEPS, stage, event, dialog.onKey || event.key.startsWith("alt+") ? 0 : WIDGET_STEP);
  return dialog.afterKey ? withAfterKey(taken, stage, event) : taken;
}

function withAfterKey(taken: MaybePromise<boolean>, stage: Stage, event: KeyEvent): MaybePromise<boolean> {
  const { dialog } = stage;
  return after(taken, (result) => after(stage.isOpen && dialog.afterKey?.(event, dialog), () => result));
}

/** A paste goes to the focused widget, and on to its containers. */
export function routePaste(stage: Stage, event: InputEvent): MaybePromise<boolean> {
  const steps = stage.ring.path.toReversed().map(
    ({ widget }) =>
      () =>
        widget.handle(event),
  );
  return firstTaker(steps, stage, event);
}

/** A container's `onKey` comes before its child has the key; its bindings and `handle` come after. */
function offerAlong(path: readonly TreeNode[], depth: number, event: KeyEvent): MaybePromise<boolean> {
  const node = path[depth];
  if (!node) return false;
  const { widget } = node;
  if (widget.onKey || widget.afterKey || node.bindings) return offerWithCallbacks(path, depth, event);
  const inner = depth + 1 < path.length && offerAlong(path, depth + 1, event);
  if (inner === false) return widget.handle(event);
  return isPromise(inner) ? handleAfter(inner, node, event) : inner;
}

// Apart from `offerAlong`, because a function with closures in it allocates at every call, and most keys need none.
function offerWithCallbacks(path: readonly TreeNode[], depth: number, event: KeyEvent): MaybePromise<boolean> {
  const node = path[depth] as TreeNode;
  const { widget } = node;
  const steps = [
    () => offerAlong(path, depth + 1, event),
    () => {
      const handler = node.bindings?.get(event.key);
      return handler && after(handler(event), (result) => result !== false);
    },
    () => widget.handle(event),
  ];
  return after(widget.onKey?.(event), (swallowed) => {
    if (swallowed === true || !node.stage?.isOpen) return true;
    return after(firstTaker(steps, node, event), (taken) =>
      after(node.stage?.isOpen && widget.afterKey?.(event), () => taken),
    );
  });
}

function handleAfter(inner: PromiseLike<boolean>, node: TreeNode, event: KeyEvent): PromiseLike<boolean> {
  return inner.then((taken) => taken || node.widget.handle(event));
}

function offerShortcut(stage: Stage, event: KeyEvent): MaybePromise<boolean> {
  const { nodes } = stage.ring;
  const from = (start: number): MaybePromise<boolean> => {
    for (let index = start; index < nodes.length; index++) {
      const node = nodes[index] as TreeNode;
      const result = node.active && node.widget.shortcut(event);
      if (result) return after(result, (taken) => taken || from(index + 1));
    }
    return false;
  };
  return from(0);
}

function runDefault(stage: Stage, event: KeyEvent): unknown {
  const { ring, screen, chrome } = stage;
  const action = stage.keys.get(event.key);
  switch (action) {
    case "next":
    case "previous":
      ring.move(action === "next" ? 1 : -1);
      return true;
    case "forward":
    case "back": {
      const direction = action === "forward" ? 1 : -1;
      // Text that is too long to show, with only buttons to focus, is read with Up and Down.
      const reading =
        /^(?:up|down)$/.test(event.key) && (!ring.current || ring.current.parent === chrome.buttonBar.treeNode);
      if (!(reading && chrome.scroller.scrollBy(direction, "row"))) ring.move(direction);
      return true;
    }
    case "scrollDown":
    case "scrollUp":
      stage.followFocus = false;
      return chrome.scroller.scrollBy(action === "scrollDown" ? 1 : -1, "page");
    case "accept":
      return after(stage.accept(), () => true);
    case "cancel":
      stage.close(undefined);
      return true;
    case "interrupt":
      screen?.interrupt();
      return true;
    case "suspend":
      // With nothing to suspend, as over SSH or in a browser, the key has its other usual meaning.
      return screen?.terminal.stop() || after(ring.current?.widget.handle(UNDO), () => true);
    case "refresh":
      screen?.refresh();
      return true;
    default:
      return false;
  }
}

/** The help line's entries for the dialog's own keys, except those that the focused widget's hints already claim. */
export function defaultHints(stage: Stage, widgetHints: readonly Hint[]): Hint[] {
  const claimed = widgetHints.flatMap((hint) => hint.keys);
  const free = new Map([...stage.keys].filter(([key]) => !claimed.includes(key)));
  const onButton = stage.ring.current?.parent === stage.chrome.buttonBar.treeNode;
  // A container with a use for Enter, as a wizard has, leads the way to accepting.
  const led = stage.ring.path.some(
    (node) => node !== stage.ring.current && node.widget.hints().some((hint) => hint.keys.includes("enter")),
  );
  const accepts = !onButton && !led && (stage.subject || stage.ring.defaultButton);
  return [
    ...(stage.ring.hasChoice ? hintFor(free, "next", ["next"]) : []),
    ...(accepts ? hintFor(free, "accept", ["accept"]) : []),
    ...hintFor(free, "", ["cancel"]),
  ];
}
