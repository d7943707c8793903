import type { Point } from "../canvas/geometry.ts";
import type { InputEvent, KeyEvent } from "../terminal/events.ts";
import { Chrome } from "./chrome.ts";
import type { Dialog, DialogOptions } from "./dialog.ts";
import type { Field } from "./field.ts";
import { FocusRing } from "./focus-ring.ts";
import { checkActions, type Hint, type Keymap, mergeKeymaps, readKeymap } from "./keymap.ts";
import { after, isPromise, type MaybePromise } from "./maybe-async.ts";
import { MOVER_HINTS, moveByKey } from "./mover.ts";
import { Placement } from "./placement.ts";
import { Pointer } from "./pointer.ts";
import { DIALOG_KEYS, type DialogAction, routeKey, routePaste } from "./routing.ts";
import type { ScreenCore } from "./screen.ts";
import type { TreeNode } from "./tree-node.ts";
import { findWrong, messageOf } from "./validation.ts";

/** One showing of a dialog, from `run` to its result. Work left over from an earlier one cannot touch it. */
export interface Showing {
  readonly resolve: (id: string | undefined) => void;
  readonly reject: (error: unknown) => void;
  /** Pending callbacks that input waits for, and how many of those Esc may cut short. */
  holds: number;
  escapableHolds: number;
  /** Resolves when the latest of them has ended, one way or the other. */
  lastHold?: Promise<unknown>;
  /** Pending callbacks that nothing waits for. */
  background: number;
}

/** The engine's side of a dialog: its widgets, focus, pending work and life cycle. */
export class Stage {
  readonly dialog: Dialog;
  readonly chrome: Chrome;
  readonly ring: FocusRing;
  readonly placement: Placement;
  /** The field that the dialog asks for, if it is a question. */
  subject: Field<unknown> | undefined;
  screen: ScreenCore | undefined;
  showing: Showing | undefined;
  isOpen = false;
  /** Nobody waits for its answer, so it does not keep the process alive. */
  idle = false;
  keys: ReadonlyMap<string, DialogAction> = new Map();
  /** Present while the person moves the dialog with the keys. */
  mover: { readonly hints: readonly Hint[]; start?: Point; readonly done: () => void } | undefined;
  readonly dirty: TreeNode[] = [];
  needsLayout = true;
  /** The next frame scrolls to the focused widget. */
  followFocus = true;
  readonly #pointer = new Pointer(this);
  readonly #keyChanges: Keymap | undefined;

  constructor(dialog: Dialog, options: DialogOptions) {
    this.dialog = dialog;
    this.placement = new Placement(options);
    this.ring = new FocusRing(this, options.reverseTabOrder ?? false);
    this.#keyChanges = readKeymap(options.keymap).changes;
    checkActions(this.#keyChanges, DIALOG_KEYS);
    this.chrome = new Chrome(options);
    for (const node of this.chrome.treeNode.flatten()) node.stage = this;
  }

  /** Whether one of its widgets shows work in progress. */
  get ongoing(): boolean {
    return this.ring.nodes.some((node) => node.active && node.widget.ongoing());
  }

  isChrome({ widget }: TreeNode): boolean {
    const { chrome } = this;
    return widget === chrome || widget === chrome.content || widget === chrome.buttonBar;
  }

  open(screen: ScreenCore, showing: Showing): void {
    this.screen = screen;
    this.showing = showing;
    this.isOpen = true;
    this.keys = mergeKeymaps(DIALOG_KEYS, screen.keymap.changes, this.#keyChanges);
    this.chrome.message = undefined;
    this.relayout();
    this.guard(() => {
      for (const node of this.ring.nodes) node.widget.attached();
      this.ring.repair();
      this.watch(this.dialog.onOpen?.(this.dialog));
    });
  }

  close(id: string | undefined): void {
    this.#end(id, undefined);
  }

  fail(error: unknown): void {
    this.#end(undefined, { error });
  }

  /** What Enter does when no widget takes it. */
  accept(): unknown {
    const button = this.ring.defaultButton;
    if (button) return button.treeNode.active ? button.activate() : undefined;
    if (this.subject) this.submit("accept");
    else if (this.#isNotice) this.submit(undefined);
    return undefined;
  }

  /** Closes the dialog if its fields and its `validate` agree. */
  submit(id: string | undefined): void {
    const { showing, dialog } = this;
    if (!showing) return;
    this.showMessage(undefined);
    this.guard(() => {
      const outcome = after(findWrong(this.chrome.content.treeNode), (wrong) => {
        if (showing !== this.showing) return;
        if (wrong) return this.ring.focus(wrong.treeNode);
        return after(dialog.validate?.(id, dialog), (verdict) => {
          if (showing !== this.showing) return;
          const message = messageOf(verdict);
          if (message === undefined) this.close(id);
          else this.showMessage(message);
        });
      });
      if (isPromise(outcome)) this.hold(outcome, true);
    });
  }

  showMessage(message: string | undefined): void {
    if (message === this.chrome.message) return;
    this.chrome.message = message;
    this.relayout();
  }

  dispatch(event: InputEvent): void {
    try {
      let taken: MaybePromise<boolean>;
      if (event.type === "mouse") taken = this.#pointer.route(event);
      else {
        if (!this.ring.current?.widget.focusable) this.ring.repair();
        this.followFocus = true;
        if (event.type === "paste") taken = routePaste(this, event);
        else taken = this.mover ? this.#move(event) : routeKey(this, event);
      }
      if (typeof taken === "object" && isPromise(taken)) this.hold(taken, false);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Runs code that calls the user's: what it throws rejects `run`. */
  guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Keeps input waiting until the work is done. */
  hold(work: PromiseLike<unknown>, escapable: boolean): void {
    if (this.showing) this.showing.lastHold = Promise.allSettled([work]);
    if (escapable && this.showing) this.chrome.helpLine.showWaiting(work);
    this.#track(work, (showing, change) => {
      showing.holds += change;
      if (escapable) showing.escapableHolds += change;
    });
  }

  /** Lets a callback's promise run beside the input, after a turn in which it may fail or open a dialog. */
  watch(result: unknown): void {
    if (!isPromise(result)) return;
    if (this.showing) this.screen?.pause();
    this.#track(result, (showing, change) => {
      showing.background += change;
    });
  }

  startMoving(): Promise<void> {
    this.mover?.done();
    return new Promise((done) => {
      this.mover = { hints: MOVER_HINTS, done };
      this.relayout();
      this.screen?.wake();
    });
  }

  moveTo(point: Point): void {
    this.placement.moved = point;
    this.relayout();
  }

  invalidate(node: TreeNode): void {
    this.dirty.push(node);
    this.screen?.requestFrame();
  }

  showFocus(): void {
    this.followFocus = true;
    this.screen?.requestFrame();
  }

  relayout(): void {
    this.needsLayout = true;
    if (this.isOpen) this.screen?.requestFrame();
  }

  /** Widgets were hidden, shown, disabled or enabled. */
  rearranged(): void {
    this.relayout();
    if (this.isOpen) this.ring.repair();
  }

  added(node: TreeNode): void {
    this.ring.forgetOrder();
    if (this.isOpen) for (const { widget } of node.flatten()) widget.attached();
    this.rearranged();
  }

  removing(node: TreeNode): void {
    node.leaving = true;
    try {
      this.rearranged();
      if (this.isOpen) for (const { widget } of node.flatten()) widget.detached();
    } finally {
      node.leaving = false;
      this.ring.forgetOrder();
    }
  }

  changed(field: Field<unknown>): void {
    if (!this.isOpen) return;
    if (this.chrome.message !== undefined) this.showMessage(undefined);
    if (this.dialog.onChange) this.watch(this.dialog.onChange(field, this.dialog));
  }

  /** Whether it only says something, and is not an application's base or a report on work in progress. */
  get #isNotice(): boolean {
    return !this.ring.current && !this.placement.fullscreen && !this.dialog.draw && !this.ongoing;
  }

  #move({ key }: KeyEvent): MaybePromise<boolean> {
    const { mover, screen } = this;
    const rect = this.chrome.bounds;
    if (!mover || !rect || !screen) return false;
    mover.start ??= { x: rect.x, y: rect.y };
    const target = moveByKey(key, rect, screen.size, mover.start);
    if (target) this.moveTo(target);
    else if (key === "ctrl+c") screen.interrupt();
    else if (key === "enter") {
      this.mover = undefined;
      this.relayout();
      mover.done();
      screen.pause();
    }
    return true;
  }

  #track(work: PromiseLike<unknown>, count: (showing: Showing, change: number) => void): void {
    const { showing, screen } = this;
    if (!showing) return;
    count(showing, 1);
    const finish = (): void => {
      count(showing, -1);
      screen?.wake();
    };
    work.then(finish, (error) => {
      // With `run` settled there is nobody to tell, so it is left to be an unhandled rejection.
      if (showing !== this.showing) throw error;
      this.fail(error);
    });
  }

  #end(id: string | undefined, failure: { error: unknown } | undefined): void {
    const { showing, screen } = this;
    if (!showing || !screen) {
      if (failure) throw failure.error;
      return;
    }
    this.showing = undefined;
    this.isOpen = false;
    let problem = failure;
    const attempt = (work: () => unknown): unknown => {
      try {
        return work();
      } catch (error) {
        problem ??= { error };
        return undefined;
      }
    };
    attempt(() => this.ring.clear());
    for (const { widget } of this.ring.nodes) attempt(() => widget.detached());
    attempt(() => screen.remove(this, id));
    this.mover?.done();
    this.mover = undefined;
    this.dirty.length = 0;
    this.chrome.treeNode.forgetPlace();
    const closing = attempt(() => this.dialog.onClose?.(id, this.dialog));
    const settle = (): void => (problem ? showing.reject(problem.error) : showing.resolve(id));
    if (isPromise(closing)) closing.then(settle, showing.reject);
    else settle();
  }
}
