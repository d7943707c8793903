import { Button } from "./button.ts";
import type { Hint } from "./keymap.ts";
import type { Stage } from "./stage.ts";
import type { TreeNode } from "./tree-node.ts";

const canFocus = (node: TreeNode): boolean => node.widget.focusable && node.active;

/** Which of a dialog's widgets has the keys, and the order that Tab goes round them in. */
export class FocusRing {
  current: TreeNode | undefined;
  /** The widgets that a key passes through, from the outermost container to the focused one. */
  path: readonly TreeNode[] = [];
  /** The widget to start on. */
  preferred: TreeNode | undefined;
  readonly #stage: Stage;
  readonly #reversed: boolean;
  /** Every node of the dialog in order, kept until widgets come or go. */
  #order: TreeNode[] | undefined;

  constructor(stage: Stage, reversed: boolean) {
    this.#stage = stage;
    this.#reversed = reversed;
  }

  get nodes(): readonly TreeNode[] {
    this.#order ??= this.#stage.chrome.treeNode.flatten();
    return this.#order;
  }

  /** Whether Tab has somewhere to go. */
  get hasChoice(): boolean {
    return this.nodes.some((node) => node !== this.current && canFocus(node));
  }

  /** The button that Enter presses: the one marked so, or else the first of the dialog's own that is no cancel. */
  get defaultButton(): Button | undefined {
    const buttons = (nodes: readonly TreeNode[]): Button[] =>
      nodes.flatMap(({ widget, hidden }) => (widget instanceof Button && !hidden ? [widget] : []));
    const own = buttons(this.#stage.chrome.buttonBar.treeNode.children);
    return buttons(this.nodes).find((button) => button.default) ?? own.find((button) => !button.cancel);
  }

  /** The focused widget's hints, then those of its containers for the keys that are left. */
  hints(): readonly Hint[] | undefined {
    let hints = this.current?.widget.hints();
    for (let node = this.current?.parent; node && hints; node = node.parent) {
      const more = node.widget.hints();
      if (more.length === 0) continue;
      const claimed: string[] = hints.flatMap((hint) => hint.keys);
      hints = [...hints, ...more.filter((hint) => !hint.keys.some((key) => claimed.includes(key)))];
    }
    return hints;
  }

  forgetOrder(): void {
    this.#order = undefined;
  }

  /** Focuses a widget, the first that can be inside a container, or the one after a label. */
  focus(node: TreeNode): void {
    if (!this.#stage.isOpen) this.preferred = node;
    else if (node.active) this.#set(node.flatten().find(canFocus) ?? this.#search(node, 1) ?? this.current);
  }

  /** Goes to the next or the previous widget, as Tab and Shift-Tab do. */
  move(direction: 1 | -1): void {
    this.#set(this.#search(this.current, this.#reversed ? -direction : direction));
  }

  /** Makes sure that the focus is on a widget that can have it, if there is any. */
  repair(): void {
    if (this.current) {
      if (!canFocus(this.current)) this.move(1);
      return;
    }
    const candidates = [
      ...(this.preferred?.stage === this.#stage ? this.preferred.flatten() : []),
      ...this.#stage.chrome.content.treeNode.flatten(),
      ...(this.defaultButton ? [this.defaultButton.treeNode] : []),
      ...this.nodes,
    ];
    this.#set(candidates.find(canFocus));
  }

  clear(): void {
    this.#set(undefined);
  }

  #search(from: TreeNode | undefined, step: number): TreeNode | undefined {
    const { nodes } = this;
    const start = from ? nodes.indexOf(from) : 0;
    for (let count = 1; count <= nodes.length; count++) {
      const node = nodes.at((start + step * count) % nodes.length);
      if (node && canFocus(node)) return node;
    }
    return undefined;
  }

  #set(next: TreeNode | undefined): void {
    const stage = this.#stage;
    const previous = this.current;
    stage.showFocus();
    if (next === previous) return;
    const path: TreeNode[] = [];
    for (let node = next; node && !stage.isChrome(node); node = node.parent) path.unshift(node);
    this.current = next;
    this.path = path;
    if (previous) this.#tell(previous, false);
    // A blur callback may have moved the focus on.
    if (!next || this.current !== next) return;
    this.#tell(next, true);
    stage.watch(stage.dialog.onFocus?.(next.widget, stage.dialog));
  }

  #tell(node: TreeNode, focused: boolean): void {
    const { widget } = node;
    const { buttonBar, helpLine } = this.#stage.chrome;
    node.invalidate();
    // Buttons that wrap onto more lines than there is room for scroll with the focus.
    if (node.parent === buttonBar.treeNode) buttonBar.invalidate();
    if (widget instanceof Button) helpLine.invalidate();
    widget.focusChanged(focused);
    this.#stage.watch(focused ? widget.onFocus?.() : widget.onBlur?.());
  }
}
