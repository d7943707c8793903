import type { Hint } from "../core/keymap.ts";
import { nodeOf, type TreeNode } from "../core/tree-node.ts";
import { type ButtonLike, isButton } from "../kit/buttons.ts";
import { Button } from "./button.ts";
import type { Chrome } from "./chrome.ts";

const canFocus = (node: TreeNode): boolean => node.widget.focusable && node.active;
const isPagerHeader = (node: TreeNode): boolean => node.parent?.pager?.header === node.widget;

/** Which of a dialog's widgets has the keys, and the order that Tab goes round them in. It calls no callback. */
export class FocusRing {
  readonly #chrome: Chrome;
  readonly #reversed: boolean;
  #current: TreeNode | undefined;
  #path: readonly TreeNode[] = [];
  #order: TreeNode[] | undefined;
  /** When each widget last got the focus, as a count of its moves. */
  readonly #lastFocused = new WeakMap<TreeNode, number>();
  #moves = 0;

  constructor(chrome: Chrome, reversed: boolean) {
    this.#chrome = chrome;
    this.#reversed = reversed;
  }

  get current(): TreeNode | undefined {
    return this.#current;
  }

  /** The widgets that a key passes through, from the outermost container to the focused one. */
  get path(): readonly TreeNode[] {
    return this.#path;
  }

  /** Every node of the dialog, in order. It is the same array until widgets come or go. */
  get nodes(): readonly TreeNode[] {
    this.#order ??= nodeOf(this.#chrome).flatten();
    return this.#order;
  }

  /** Whether Tab has somewhere to go. */
  get hasChoice(): boolean {
    return this.nodes.some((node) => node !== this.#current && canFocus(node));
  }

  get isOnButtonBar(): boolean {
    return this.#current?.parent?.widget === this.#chrome.buttonBar;
  }

  /** The button that Enter presses: one in view that is marked so, or else the dialog's first that is no cancel. */
  get defaultButton(): ButtonLike | undefined {
    const inView = (nodes: readonly TreeNode[]): ButtonLike[] =>
      nodes.flatMap((node) =>
        isButton(node.widget) && !node.lineage().some(({ hidden }) => hidden) ? [node.widget] : [],
      );
    const marked = inView(this.nodes).filter((button) => button.default);
    return (
      marked.find((button) => nodeOf(button).active) ??
      marked[0] ??
      inView(nodeOf(this.#chrome.buttonBar).children).find((button) => !(button instanceof Button && button.cancel))
    );
  }

  /** The focused widget's hints, then those of its containers for the keys that are left. */
  hints(): readonly Hint[] | undefined {
    let hints = this.#current?.widget.hints();
    for (let node = this.#current?.parent; node && hints; node = node.parent) {
      const more = node.widget.hints();
      if (more.length === 0) continue;
      const claimed: string[] = hints.flatMap((hint) => hint.keys);
      hints = [...hints, ...more.filter((hint) => !hint.keys.some((key) => claimed.includes(key)))];
    }
    return hints;
  }

  /** Focuses a widget, the first that can be inside a container, or the one after a label. */
  focus(node: TreeNode): void {
    if (!node.active) return;
    const first = node.flatten().find(canFocus) ?? this.#search(node, 1, canFocus);
    if (first) this.#set(first === node ? node : this.#enter(first));
  }

  /** Goes to the next or the previous widget, as Tab and Shift-Tab do. */
  move(direction: 1 | -1, accepts: (node: TreeNode) => boolean = canFocus): void {
    this.#set(this.#search(this.#current, this.#reversed ? -direction : direction, accepts));
  }

  /** If nothing has the focus, gives it to the preferred widget, the first in the body, or the default button. */
  start(preferred: TreeNode | undefined): void {
    if (this.#current) return;
    const { defaultButton, nodes } = this;
    const candidates = [
      ...(preferred && nodes.includes(preferred) ? preferred.flatten() : []),
      ...nodeOf(this.#chrome.content).flatten(),
      ...(defaultButton ? [nodeOf(defaultButton)] : []),
      ...nodes,
    ];
    const first = candidates.find(canFocus);
    this.#set(first && this.#enter(first));
  }

  /** Moves on from a widget that can no longer have the focus. */
  repair(): void {
    if (this.#current && !canFocus(this.#current)) this.move(1);
  }

  added(): void {
    this.#order = undefined;
  }

  /** Moves the focus out of a subtree that is about to be removed. */
  removing(subtree: TreeNode): void {
    const isLeaving = (node: TreeNode): boolean => node.lineage().includes(subtree);
    if (this.#current && isLeaving(this.#current)) this.move(1, (node) => canFocus(node) && !isLeaving(node));
    this.#order = undefined;
  }

  clear(): void {
    this.#set(undefined);
  }

  /** Goes past the header of a container of pages, to the widget on its page that last had the focus. */
  #enter(first: TreeNode): TreeNode {
    if (!isPagerHeader(first)) return first;
    const time = (node: TreeNode): number => this.#lastFocused.get(node) ?? 0;
    const onPage = first.parent?.flatten().filter((node) => canFocus(node) && !isPagerHeader(node));
    return onPage?.sort((a, b) => time(b) - time(a))[0] ?? first;
  }

  #search(from: TreeNode | undefined, step: number, accepts: (node: TreeNode) => boolean): TreeNode | undefined {
    const { nodes } = this;
    const start = from ? nodes.indexOf(from) : 0;
    for (let count = 1; count <= nodes.length; count++) {
      const node = nodes.at((start + step * count) % nodes.length);
      if (node && accepts(node)) return node;
    }
    return undefined;
  }

  #set(next: TreeNode | undefined): void {
    if (next === this.#current) return;
    this.#invalidate();
    const path: TreeNode[] = [];
    for (let node = next; node && !this.#chrome.isOwnPart(node.widget); node = node.parent) path.unshift(node);
    if (next) this.#lastFocused.set(next, ++this.#moves);
    this.#current = next;
    this.#path = path;
    this.#invalidate();
  }

  #invalidate(): void {
    const { buttonBar, helpLine } = this.#chrome;
    this.#current?.invalidate();
    // Buttons that wrap onto more lines than there is room for scroll with the focus.
    if (this.isOnButtonBar) buttonBar.invalidate();
    if (isButton(this.#current?.widget)) helpLine.invalidate();
  }
}
