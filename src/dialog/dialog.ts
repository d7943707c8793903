import type { Canvas } from "../canvas/canvas.ts";
import type { Rect, Size } from "../canvas/geometry.ts";
import { typeError } from "../core/checks.ts";
import type { Field } from "../core/field.ts";
import type { Keymap } from "../core/keymap.ts";
import { nodeOf, type TreeNode } from "../core/tree-node.ts";
import type { Verdict } from "../core/validator.ts";
import { Widget } from "../core/widget.ts";
import type { KeyEvent } from "../terminal/events.ts";
import type { Text } from "../text/spans.ts";
import type { DialogAppearance } from "./appearance.ts";
import { Button, type ButtonOptions } from "./button.ts";
import { DialogHost } from "./dialog-host.ts";
import type { DialogScreen } from "./screen-contract.ts";

/** Each may be async, and may run another dialog. One that throws rejects `run`. */
export interface DialogCallbacks<Id extends string = string> {
  onOpen?(dialog: Dialog<Id>): unknown;
  /** Sees each key first. `true` swallows it. */
  onKey?(event: KeyEvent, dialog: Dialog<Id>): unknown;
  /** Sees the keys that no widget took, before the defaults. `true` swallows the key. */
  onUnhandledKey?(event: KeyEvent, dialog: Dialog<Id>): unknown;
  /** Sees each key last, unless it closed the dialog. */
  afterKey?(event: KeyEvent, dialog: Dialog<Id>): unknown;
  onFocus?(widget: Widget, dialog: Dialog<Id>): unknown;
  onChange?(field: Field<unknown>, dialog: Dialog<Id>): unknown;
  /** Gets the screen's new size. */
  onResize?(size: Size, dialog: Dialog<Id>): unknown;
  /** Runs once every field is valid. A message keeps the dialog open, and is shown. Esc does not ask it. */
  validate?(id: Id | undefined, dialog: Dialog<Id>): Verdict;
  onClose?(id: Id | undefined, dialog: Dialog<Id>): unknown;
  /** Paints the inside of the dialog, beneath its widgets. */
  draw?(canvas: Canvas, dialog: Dialog<Id>): void;
}

export interface DialogOptions<Id extends string = string> extends DialogAppearance, DialogCallbacks<NoInfer<Id>> {
  body?: Widget;
  buttons?: readonly (ButtonOptions<Id> & { id: Id })[];
  /** The widget, or the id of the button, that has the focus first. */
  focus?: Widget | NoInfer<Id>;
  reverseTabOrder?: boolean;
  /** Fill the screen, as the base of an application does. */
  fullscreen?: boolean;
  /** Makes it a pop-up: it opens beside this rectangle of the screen, and a click elsewhere cancels it. */
  anchor?: () => Rect | undefined;
  /** Changes to the dialog's own keys. */
  keymap?: Keymap;
}

const CALLBACKS = [
  "onOpen",
  "onKey",
  "onUnhandledKey",
  "afterKey",
  "onFocus",
  "onChange",
  "onResize",
  "validate",
  "onClose",
  "draw",
] as const;

/** The callbacks are properties too, and a subclass can have them as methods. */
export interface Dialog<Id extends string = string> extends DialogCallbacks<Id> {}

/** A box of widgets and buttons. `screen.run(dialog)` shows it, and gives the id of the button that ended it. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface adds only optional members
export class Dialog<const Id extends string = string> {
  readonly #host: DialogHost;

  constructor(options: DialogOptions<Id> = {}) {
    for (const name of CALLBACKS) if (options[name]) Object.assign(this, { [name]: options[name] });
    this.#host = new DialogHost(this, options);
    const { focus } = options;
    if (focus === undefined) return;
    const first = typeof focus === "string" ? this.button(focus) : focus;
    if (!(first instanceof Widget)) throw typeError("focus must be a widget or a button's id", focus);
    // Not through `focus`, since the widget may be added later.
    this.#host.preferredFocus = nodeOf(first);
  }

  /** The screen that it runs on, or last ran on. */
  get screen(): DialogScreen | undefined {
    return this.#host.screen;
  }

  /** The dialog beneath it, while it is open. */
  get parent(): Dialog | undefined {
    const { run } = this.#host;
    return run?.stack.runs[run.stack.runs.indexOf(run) - 1]?.parts.dialog;
  }

  get isOpen(): boolean {
    return this.#host.run !== undefined;
  }

  /** Aborts when this run of the dialog ends, however it ends. Before the first run, it is that run's. */
  get signal(): AbortSignal {
    return this.#host.signal;
  }

  /** The widget that has the focus. */
  get focused(): Widget | undefined {
    return this.#host.run?.focused?.widget;
  }

  get title(): Text | undefined {
    return this.#host.chrome.title;
  }

  set title(title: Text | undefined) {
    this.#host.chrome.title = title;
    this.invalidate();
  }

  /** Adds widgets below the body. */
  add(...widgets: Widget[]): this {
    this.#host.chrome.content.add(...widgets);
    return this;
  }

  /** Takes a widget out, wherever in the dialog it is. */
  remove(widget: Widget): this {
    const node = this.#nodeOf(widget);
    if (node.host === this.#host) node.parent?.disown(node);
    return this;
  }

  /** Moves the focus to a widget or, if that cannot take it, into it or to the next one. */
  focus(widget: Widget): void {
    const host = this.#host;
    const node = this.#nodeOf(widget);
    if (node.host !== host) return;
    if (host.run) host.run.focus(node);
    else host.preferredFocus = node;
  }

  /** The button with an id, to disable or relabel. */
  button(id: Id): Button {
    const widgets = nodeOf(this.#host.chrome)
      .flatten()
      .map((node) => node.widget);
    const found = widgets.find((widget): widget is Button => widget instanceof Button && widget.id === id);
    if (!found) throw new RangeError(`The dialog has no button with the id ${JSON.stringify(id)}`);
    return found;
  }

  /** Ends the dialog at once, and any above it. Without an id, it counts as cancelled. */
  close(id?: Id): void {
    this.#host.run?.close(id);
  }

  /** Ends the dialog once those above it have been answered, where `close` would cancel them. */
  closeWhenUncovered(id?: Id): void {
    this.#host.run?.closeWhenUncovered(id);
  }

  /** Ends the dialog if it is valid. Without an id, it does what Enter does. */
  submit(id?: Id): void {
    const { run } = this.#host;
    if (id === undefined) run?.call(() => run.accept());
    else run?.submit(id);
  }

  /** Lets the person move the dialog with the keys. Resolves when they press Enter. */
  async position(): Promise<void> {
    const { run, input } = this.#host;
    if (!run) throw new Error("position() needs an open dialog");
    if (!run.stack.isPlain) await input?.startMoving();
  }

  /** Has `draw` called again in the next frame. */
  invalidate(): void {
    this.#host.run?.relayout();
  }

  /** A widget that was just removed counts as the dialog's until it has heard `detached`. */
  #nodeOf(widget: Widget): TreeNode {
    if (!(widget instanceof Widget) || widget.dialog !== this) throw new Error("That widget is not in this dialog");
    return nodeOf(widget);
  }
}
