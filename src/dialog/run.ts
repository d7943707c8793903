import type { Field } from "../core/field.ts";
import { Gestures } from "../core/gestures.ts";
import type { Host, HostRun } from "../core/host.ts";
import type { Keymap } from "../core/keymap.ts";
import { Lifetime } from "../core/lifetime.ts";
import { isPromise } from "../core/maybe-async.ts";
import { nodeOf, type TreeNode } from "../core/tree-node.ts";
import { Turns } from "../core/turns.ts";
import type { InputEvent } from "../terminal/events.ts";
import { nextTurn } from "../terminal/next-turn.ts";
import type { Chrome } from "./chrome.ts";
import { FocusRing } from "./focus-ring.ts";
import { Notifier } from "./notifier.ts";
import { PendingWork } from "./pending-work.ts";
import type { Placement } from "./placement.ts";
import { validateDialog } from "./submission.ts";

/** The parts of a dialog that last from one run to the next. */
export interface DialogParts extends Host {
  readonly chrome: Chrome;
  readonly placement: Placement;
  readonly reverseTabOrder: boolean;
  readonly keyChanges: Keymap | undefined;
  readonly input: { readonly isMoving: boolean; dispatch(event: InputEvent): void } | undefined;
  /** Called as a run ends with an id, before any callback can change a value. */
  readonly onAccept: (() => void) | undefined;
  /** Whether it only shows, and leaves the keyboard alone. */
  readonly isPassive: boolean;
  /** The widget to start on. */
  readonly preferredFocus: TreeNode | undefined;
}

/** What a run needs from the stack that it is on. */
export interface RunStack {
  readonly isPlain: boolean;
  /** From the bottom up. */
  readonly runs: readonly Run[];
  requestFrame(): void;
  /** Draws now, unless that was just done. */
  showProgress(): void;
  /** Something that input was waiting for is done. */
  wake(): void;
  /** Holds input back for a turn, so that code which awaited something can run first. */
  pause(): void;
  /** Ends a run, and those above it. */
  end(run: Run, id: string | undefined): void;
}

/** One showing of a dialog, from `screen.run` to its result. It owns the focus, and all async work that it starts. */
export class Run implements HostRun {
  readonly parts: DialogParts;
  readonly stack: RunStack;
  readonly lifetime = new Lifetime();
  readonly ring: FocusRing;
  readonly pending: PendingWork;
  readonly gestures = new Gestures(this.lifetime, (callback) => this.call(callback));
  readonly turns: Turns | undefined;
  readonly result: Promise<string | undefined>;
  /** What the next frame must do. The compositor clears it. */
  readonly damage = { nodes: [] as TreeNode[], needsLayout: true, followsFocus: true };
  readonly #notifier: Notifier;
  #settle!: { resolve(id: string | undefined): void; reject(error: unknown): void };
  #failure: { error: unknown } | undefined;
  #isSettled = false;
  #isChanging = false;
  /** Set once the run is to end as soon as no dialog is above it. */
  #deferredClose: { id: string | undefined } | undefined;
  #aborter: AbortController | undefined;

  constructor(parts: DialogParts, stack: RunStack) {
    const { lifetime } = this;
    this.parts = parts;
    this.stack = stack;
    this.ring = new FocusRing(parts.chrome, parts.reverseTabOrder);
    this.turns = stack.isPlain ? new Turns(lifetime) : undefined;
    this.pending = new PendingWork(lifetime, {
      settled: () => stack.wake(),
      failed: (error) => this.fail(error),
      slowChanged: () => parts.chrome.helpLine.redraw(),
    });
    this.#notifier = new Notifier({
      host: parts,
      lifetime,
      ring: this.ring,
      gestures: this.gestures,
      startFocus: () => this.ring.start(parts.preferredFocus),
      call: (callback) => this.call(callback),
    });
    this.result = new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
  }

  get focused(): TreeNode | undefined {
    return this.ring.current;
  }

  /** Aborts when the run has ended. */
  get signal(): AbortSignal {
    this.#aborter ??= new AbortController();
    if (this.#isSettled) this.#aborter.abort();
    return this.#aborter.signal;
  }

  /** Whether one of its widgets shows work in progress. */
  get ongoing(): boolean {
    return this.ring.nodes.some((node) => node.active && node.widget.ongoing());
  }

  start(): void {
    const { dialog, chrome } = this.parts;
    chrome.message = undefined;
    nodeOf(chrome).endLifetimes();
    this.change(() => this.relayout());
    if (this.ongoing) this.#showProgress();
    if (this.lifetime.active) this.call(() => dialog.onOpen?.(dialog));
  }

  /** A change that a callback makes takes effect at once too, but is told only after that callback has returned. */
  change(mutate: () => void): void {
    const isOutermost = !this.#isChanging;
    const focused = this.ring.current;
    this.#isChanging = true;
    try {
      mutate();
    } finally {
      this.ring.repair();
      if (isOutermost) {
        this.call(() => this.#notifier.catchUp());
        this.#isChanging = false;
        this.turns?.review();
        if (this.ring.current !== focused) this.showFocus();
      }
    }
  }

  added(): void {
    this.ring.added();
    this.relayout();
  }

  removing(node: TreeNode): void {
    this.ring.removing(node);
    this.relayout();
  }

  focus(node: TreeNode): void {
    this.showFocus();
    this.change(() => this.ring.focus(node));
  }

  /** Has the next frame scroll to the focused widget. */
  showFocus(): void {
    this.damage.followsFocus = true;
    this.stack.requestFrame();
  }

  markDirty(node: TreeNode): void {
    this.damage.nodes.push(node);
    this.stack.requestFrame();
    if (node.field?.ongoing()) this.#showProgress();
  }

  relayout(): void {
    this.damage.needsLayout = true;
    this.stack.requestFrame();
    if (!this.#isChanging && !this.focused?.field && this.ongoing) this.#showProgress();
  }

  /** The work that a spinner or a bar stands for may be synchronous, and then no later frame comes until it is done. */
  #showProgress(): void {
    if (!this.#isChanging && this.lifetime.active) this.stack.showProgress();
  }

  valueChanged(field: Field<unknown>): void {
    if (!this.lifetime.active) return;
    const { dialog } = this.parts;
    this.showMessage(undefined);
    if (this.damage.nodes.length > 0 && field.ongoing()) this.#showProgress();
    if (dialog.onChange) this.watch(dialog.onChange(field, dialog));
  }

  showMessage(message: string | undefined): void {
    const { chrome } = this.parts;
    if (message === chrome.message) return;
    chrome.message = message;
    this.relayout();
  }

  /** Runs user code. What it throws, or its promise rejects with, fails the run. */
  call(callback: () => unknown): void {
    try {
      this.watch(callback());
    } catch (error) {
      this.fail(error);
    }
  }

  watch(result: unknown): void {
    if (!isPromise(result) || !this.lifetime.active) return;
    // One turn, in which the callback may fail or open a dialog before the next key.
    this.stack.pause();
    this.pending.add(result, "background");
  }

  waitFor(work: PromiseLike<unknown>): void {
    this.pending.add(work, "escapable");
  }

  /** What Enter does when no widget takes it. */
  accept(): unknown {
    const { question, placement, dialog } = this.parts;
    const button = this.ring.defaultButton;
    if (button) return nodeOf(button).active ? button.activate() : undefined;
    if (question) return this.submit("accept");
    // Enter dismisses a notice, but not an application's base or a report on work in progress.
    const isNotice = !this.ring.current && !placement.fullscreen && !dialog.draw && !this.ongoing;
    return isNotice ? this.submit(undefined) : undefined;
  }

  /** Closes the dialog if its fields and its `validate` agree. */
  submit(id: string | undefined): void {
    if (!this.lifetime.active) return;
    const { dialog, chrome } = this.parts;
    this.showMessage(undefined);
    this.call(() => {
      const outcome = validateDialog({
        body: chrome.content,
        lifetime: this.lifetime,
        validate: dialog.validate && (() => dialog.validate?.(id, dialog)),
        accept: () => this.close(id),
        refuse: (message) => this.showMessage(message),
      });
      if (isPromise(outcome)) this.waitFor(outcome);
    });
  }

  close(id: string | undefined): void {
    if (this.lifetime.active) this.stack.end(this, id);
  }

  closeWhenUncovered(id: string | undefined): void {
    this.#deferredClose = { id };
    this.uncovered();
  }

  /** The dialogs above may have closed. Code that awaited one has a turn first, in which to ask its next question. */
  uncovered(): void {
    const deferred = this.#deferredClose;
    if (!deferred) return;
    nextTurn(() => this.stack.runs.at(-1) === this && this.close(deferred.id));
    this.stack.pause();
  }

  /** Once the result has settled there is nobody to tell, so the error is thrown on. */
  fail(error: unknown): void {
    if (this.#isSettled) throw error;
    this.#failure ??= { error };
    this.close(undefined);
  }

  // The stack ends a run in the next three steps. No user code runs in the first.

  stop(): void {
    const root = nodeOf(this.parts.chrome);
    this.lifetime.end();
    this.ring.clear();
    root.endLifetimes();
    root.forgetPlace();
  }

  notifyStopped(): void {
    this.gestures.end();
    this.#notifier.finish();
    this.#aborter?.abort();
  }

  settle(id: string | undefined): void {
    const { dialog } = this.parts;
    const { resolve, reject } = this.#settle;
    let closing: unknown;
    this.call(() => {
      closing = dialog.onClose?.(id, dialog);
    });
    this.#isSettled = true;
    const failure = this.#failure;
    const finish = (): void => (failure ? reject(failure.error) : resolve(id));
    if (isPromise(closing)) closing.then(finish, reject);
    else finish();
  }
}
