import type { Gestures } from "../core/gestures.ts";
import type { Host } from "../core/host.ts";
import { matchesHotkey } from "../core/hotkey.ts";
import type { Lifetime } from "../core/lifetime.ts";
import { after, isPromise, type MaybePromise } from "../core/maybe-async.ts";
import type { TreeNode } from "../core/tree-node.ts";
import { Widget } from "../core/widget.ts";
import type { KeyEvent, PasteEvent } from "../terminal/events.ts";
import type { FocusRing } from "./focus-ring.ts";
import type { Run } from "./run.ts";

/** Takes an event by giving `true`, or a promise of it. */
type Taker = (event: KeyEvent) => unknown;

/** The step at which the focused widget gets the key. Most keys have no use for those before it. */
const WIDGET_STEP = 2;

const isAlt = ({ key }: KeyEvent): boolean => key.startsWith("alt+");

/** Offers a key to a dialog's callbacks and widgets, in order, until one takes it. The end of the run takes it too. */
export class KeyRouter {
  readonly #host: Host;
  readonly #ring: FocusRing;
  readonly #lifetime: Lifetime;
  readonly #gestures: Gestures;
  readonly #steps: readonly Taker[];
  #lastShortcut: { node: TreeNode; key: string } | undefined;

  constructor({ parts, ring, lifetime, gestures }: Run, performDefault: Taker) {
    const { dialog } = parts;
    this.#host = parts;
    this.#ring = ring;
    this.#lifetime = lifetime;
    this.#gestures = gestures;
    this.#steps = [
      (event) => dialog.onKey?.(event, dialog),
      (event) => isAlt(event) && this.#offerShortcut(this.#shortcutOrder(event), 0, event),
      (event) => this.#offerAlong(ring.path, 0, event),
      (event) => !isAlt(event) && this.#offerShortcut(this.#shortcutOrder(event), 0, event),
      (event) => dialog.onUnhandledKey?.(event, dialog),
      performDefault,
    ];
  }

  key(event: KeyEvent): MaybePromise<unknown> {
    const { dialog } = this.#host;
    const taken = this.#firstTaker(this.#steps, event, dialog.onKey || isAlt(event) ? 0 : WIDGET_STEP);
    return dialog.afterKey ? this.#callAfterKey(taken, event) : taken;
  }

  /** A paste goes to the focused widget, and on to its containers. */
  paste(event: PasteEvent): MaybePromise<boolean> {
    const steps = this.#ring.path.toReversed().map((node) => () => this.#canTake(node) && node.handle(event));
    return this.#firstTaker(steps, event);
  }

  /** An earlier callback may have removed, hidden or disabled a widget that the key was on its way to. */
  #canTake(node: TreeNode): boolean {
    return this.#lifetime.active && node.host === this.#host && node.active;
  }

  #firstTaker<Event>(steps: readonly ((event: Event) => unknown)[], event: Event, from = 0): MaybePromise<boolean> {
    for (let index = from; index < steps.length; index++) {
      const result = !this.#lifetime.active || steps[index]?.(event);
      if (result === true) return true;
      if (result && isPromise(result)) return this.#resume(result, steps, event, index + 1);
    }
    return false;
  }

  // These two and `#offerWithCallbacks` stand apart because a function with closures in it allocates at every call.
  #callAfterKey(taken: MaybePromise<boolean>, event: KeyEvent): MaybePromise<unknown> {
    const { dialog } = this.#host;
    return this.#lifetime.after(taken, () => dialog.afterKey?.(event, dialog));
  }

  #resume<Event>(
    pending: PromiseLike<unknown>,
    steps: readonly ((event: Event) => unknown)[],
    event: Event,
    from: number,
  ): PromiseLike<boolean> {
    return pending.then((taken) => taken === true || this.#firstTaker(steps, event, from));
  }

  /** A container's `onKey` comes before its child has the key; its bindings and `handle` come after. */
  #offerAlong(path: readonly TreeNode[], depth: number, event: KeyEvent): MaybePromise<boolean> {
    const node = path[depth];
    if (!node || !this.#canTake(node)) return false;
    const { widget } = node;
    if (widget.onKey || widget.afterKey || node.bindings) return this.#offerWithCallbacks(path, depth, event);
    if (depth + 1 === path.length) return this.#handle(node, event);
    const inner = this.#offerAlong(path, depth + 1, event);
    return inner === true || this.#handleAfter(inner, node, event);
  }

  #offerToWidget(node: TreeNode, event: KeyEvent): MaybePromise<boolean> {
    return this.#canTake(node) ? this.#handle(node, event) : this.#endGestureUnless(false);
  }

  #handle(node: TreeNode, event: KeyEvent): MaybePromise<boolean> {
    const taken = node.handle(event);
    return taken === true || after(taken, this.#endGestureUnless);
  }

  /** A key that a widget has no use for ends the person's change to it, before anything else acts on that key. */
  readonly #endGestureUnless = (taken: boolean): boolean => {
    if (!taken) this.#gestures.end();
    return taken;
  };

  #handleAfter(inner: MaybePromise<boolean>, node: TreeNode, event: KeyEvent): MaybePromise<boolean> {
    return after(inner, (taken) => taken || this.#offerToWidget(node, event));
  }

  #offerWithCallbacks(path: readonly TreeNode[], depth: number, event: KeyEvent): MaybePromise<boolean> {
    const node = path[depth] as TreeNode;
    const { widget, lifetime } = node;
    const steps = [
      () => this.#offerAlong(path, depth + 1, event),
      () => {
        const handler = this.#canTake(node) && node.bindings?.get(event.key);
        if (!handler) return false;
        this.#gestures.end();
        return !this.#canTake(node) || after(handler(event), (result) => result !== false);
      },
      () => this.#offerToWidget(node, event),
    ];
    return after(widget.onKey?.(event), (swallowed) => {
      if (swallowed === true || !lifetime.active) return true;
      return after(this.#firstTaker(steps, event), (taken) =>
        after(lifetime.active && widget.afterKey?.(event), () => taken),
      );
    });
  }

  /** Widgets that share a hotkey take it in turn: the search starts after the focused one, if that has had its turn. */
  #shortcutOrder(event: KeyEvent): readonly TreeNode[] {
    const { nodes, current } = this.#ring;
    const last = this.#lastShortcut;
    const hasHadTurn = (node: TreeNode): boolean =>
      (last?.node === node && last.key === event.key) ||
      // All that its hotkey does is to give it the focus, which it has.
      (matchesHotkey(event, node.widget.hotkey) && node.widget.activate === Widget.prototype.activate);
    // A label's hotkey gives the focus to the widget after it.
    const candidates = current ? [...current.lineage(), ...nodes.slice(nodes.indexOf(current) - 1).slice(0, 1)] : [];
    const served = candidates.find((node) => hasHadTurn(node) && (!node.widget.focusable || node.widget.focused));
    const start = served ? nodes.indexOf(served) + 1 : 0;
    return start === 0 ? nodes : [...nodes.slice(start), ...nodes.slice(0, start)];
  }

  #offerShortcut(nodes: readonly TreeNode[], from: number, event: KeyEvent): MaybePromise<boolean> {
    for (let index = from; index < nodes.length; index++) {
      const node = nodes[index] as TreeNode;
      const result = this.#canTake(node) && node.widget.shortcut(event);
      if (!result) continue;
      this.#lastShortcut = { node, key: event.key };
      return after(result, (taken) => taken || this.#offerShortcut(nodes, index + 1, event));
    }
    return false;
  }
}
