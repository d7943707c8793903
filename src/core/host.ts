// All that `core` knows of the dialog round a widget.
import type { Field } from "./field.ts";
import type { Gestures } from "./gestures.ts";
import type { Lifetime } from "./lifetime.ts";
import type { Settings } from "./settings.ts";
import type { TreeNode } from "./tree-node.ts";
import type { Turns } from "./turns.ts";
import type { Widget } from "./widget.ts";

/** The dialog that holds a tree of widgets, open or not. */
export interface Host {
  readonly dialog: NonNullable<Widget["dialog"]>;
  /** The field that the dialog asks for, if it is a question. */
  readonly question: Field<unknown> | undefined;
  readonly settings: Settings;
  /** Present while the dialog is open. */
  readonly run: HostRun | undefined;
}

/** One run of that dialog. */
export interface HostRun {
  readonly lifetime: Lifetime;
  readonly focused: TreeNode | undefined;
  readonly gestures: Gestures;
  /** Present in plain mode. */
  readonly turns: Turns | undefined;
  readonly pending: {
    /** Runs `work`, and then waits a while for the async callbacks that it set off. */
    withCallbacks<T>(work: () => Promise<T>): Promise<T>;
  };
  /** Makes a change to the tree or the focus. Callbacks hear of it once `mutate` has returned. */
  change(mutate: () => void): void;
  /** Called within a change, as a subtree has come or is about to go. */
  added(): void;
  removing(node: TreeNode): void;
  focus(node: TreeNode): void;
  markDirty(node: TreeNode): void;
  relayout(): void;
  valueChanged(field: Field<unknown>): void;
  /** Holds back input until the work is done. Esc still cancels. */
  waitFor(work: PromiseLike<unknown>): void;
  /** Takes what a callback returned, so that the failure of an async one rejects the run. */
  watch(result: unknown): void;
}
