import type { Gestures } from "../core/gestures.ts";
import type { Host } from "../core/host.ts";
import type { Lifetime } from "../core/lifetime.ts";
import type { TreeNode } from "../core/tree-node.ts";
import type { FocusRing } from "./focus-ring.ts";

/** Callbacks that undo one another's changes this often will never agree. */
const MOST_ROUNDS = 1000;

interface NotifierContext {
  readonly host: Host;
  readonly lifetime: Lifetime;
  readonly ring: FocusRing;
  readonly gestures: Gestures;
  /** Chooses a focus if there is none. It waits for `attached`, in which a container may show its first page. */
  startFocus(): void;
  /** Runs user code. What it throws, or its promise rejects with, fails the run. */
  call(callback: () => unknown): void;
}

/**
 * Tells widgets what has happened to them, once a change to the tree or the focus is complete. It keeps what each has
 * been told, and works from the difference. So the calls always come in pairs, whatever the callbacks change meanwhile.
 */
export class Notifier {
  readonly #context: NotifierContext;
  /** The widgets that have heard `attached`, with the lifetime that it was for. */
  readonly #attached = new Map<TreeNode, Lifetime>();
  /** The ring's nodes when `#attached` was last brought up to date. */
  #nodes: readonly TreeNode[] | undefined;
  /** The widget that has heard of its focus, and the blur calls that it is owed for that. */
  #focus: { node: TreeNode; lifetime: Lifetime; owed: (() => unknown)[] } | undefined;

  constructor(context: NotifierContext) {
    this.#context = context;
  }

  catchUp(): void {
    for (let round = 0; this.#context.lifetime.active && this.#step(); round++) {
      if (round === MOST_ROUNDS) throw new Error("The dialog's callbacks keep changing its focus or its widgets");
    }
  }

  /** The run has ended. */
  finish(): void {
    this.#blur();
    for (const node of this.#attached.keys()) this.#detach(node);
  }

  /** False when there was nothing left to tell. */
  #step(): boolean {
    const { ring } = this.#context;
    const focus = this.#focus;
    if (focus && (focus.node !== ring.current || !focus.lifetime.active)) this.#blur();
    else if (this.#nodes !== ring.nodes) this.#updateAttached(ring.nodes);
    else {
      this.#context.startFocus();
      if (focus || !ring.current) return false;
      this.#announceFocus(ring.current);
    }
    return true;
  }

  #updateAttached(nodes: readonly TreeNode[]): void {
    this.#nodes = nodes;
    for (const [node, lifetime] of this.#attached) if (!lifetime.active) this.#detach(node);
    for (const node of nodes) if (!this.#attached.has(node)) this.#attach(node);
  }

  #attach(node: TreeNode): void {
    const { host, lifetime, call } = this.#context;
    const isHere = (): boolean => lifetime.active && node.host === host;
    // It may come straight from a run that has yet to tell it that it left.
    if (isHere()) node.attachment?.detach();
    if (!isHere()) return;
    this.#attached.set(node, node.lifetime);
    node.attachment = { host, detach: () => this.#detach(node) };
    if (node.field && node.refusedIn?.active === false) node.field.error = undefined;
    call(() => void node.widget.attached());
  }

  #detach(node: TreeNode): void {
    if (this.#focus?.node === node) this.#blur();
    if (!this.#attached.delete(node)) return;
    const { attachment } = node;
    this.#context.call(() => {
      node.dropTyping?.();
      node.widget.detached();
    });
    if (node.attachment === attachment) node.attachment = undefined;
  }

  #announceFocus(node: TreeNode): void {
    const { ring, host, call } = this.#context;
    const { widget, lifetime } = node;
    const owed: (() => unknown)[] = [];
    this.#focus = { node, lifetime, owed };
    const tell = (focusCall: () => unknown, blurCall?: () => unknown): void => {
      if (ring.current !== node || !lifetime.active) return;
      if (blurCall) owed.push(blurCall);
      call(focusCall);
    };
    const { dialog } = host;
    tell(
      () => void widget.focusChanged(true),
      () => {
        // A number that was typed becomes the value here.
        node.operate(() => void widget.focusChanged(false));
        this.#context.gestures.end();
      },
    );
    tell(
      () => widget.onFocus?.(),
      () => widget.onBlur?.(),
    );
    tell(() => dialog.onFocus?.(widget, dialog));
  }

  #blur(): void {
    const focus = this.#focus;
    // One at a time, since a call may close the dialog, which makes the remaining ones itself.
    for (let next = focus?.owed.shift(); next; next = focus?.owed.shift()) this.#context.call(next);
    if (this.#focus === focus) this.#focus = undefined;
  }
}
