import type { BorderStyle } from "../canvas/borders.ts";
import type { Canvas } from "../canvas/canvas.ts";
import type { Rect, Size } from "../canvas/geometry.ts";
import type { KeyEvent } from "../terminal/events.ts";
import { quote } from "../text/printable.ts";
import type { Text } from "../text/spans.ts";
import { Button, type ButtonOptions } from "./button.ts";
import type { Field } from "./field.ts";
import type { Keymap } from "./keymap.ts";
import type { Position } from "./placement.ts";
import type { ScreenCore } from "./screen.ts";
import { Stage } from "./stage.ts";
import type { Verdict } from "./validation.ts";
import { Widget } from "./widget.ts";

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

/** How a dialog looks, and where it goes. */
export interface DialogAppearance {
  title?: Text;
  /** `true` is "rounded", the default except for a `fullscreen` dialog. */
  border?: BorderStyle | "none" | boolean;
  shadow?: boolean;
  position?: Position;
  /** With the border. By default it fits its content, and it never outgrows the screen. */
  width?: number;
  height?: number;
  /** Blank columns on each side of the content. */
  padding?: number;
  /** Whether to show the keys at the bottom. By default yes, except for a `fullscreen` or anchored dialog. */
  help?: boolean;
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
  /** @internal */
  readonly stage: Stage;

  constructor(options: DialogOptions<Id> = {}) {
    for (const name of CALLBACKS) if (options[name]) Object.assign(this, { [name]: options[name] });
    this.stage = new Stage(this, options);
    const { focus } = options;
    if (focus === undefined) return;
    const first = typeof focus === "string" ? this.button(focus) : focus;
    if (!(first instanceof Widget)) throw new TypeError(`focus must be a widget or a button's id, not ${quote(focus)}`);
    // Not through `focus`, since the widget may be added later.
    this.stage.ring.preferred = first.treeNode;
  }

  /** The screen that it runs on, or last ran on. */
  get screen(): ScreenCore | undefined {
    return this.stage.screen;
  }

  /** The dialog beneath it, while it is open. */
  get parent(): Dialog | undefined {
    return this.stage.screen?.beneath(this.stage)?.dialog;
  }

  get isOpen(): boolean {
    return this.stage.isOpen;
  }

  /** The widget that has the focus. */
  get focused(): Widget | undefined {
    return this.stage.ring.current?.widget;
  }

  get title(): Text | undefined {
    return this.stage.chrome.title;
  }

  set title(title: Text | undefined) {
    this.stage.chrome.title = title;
    this.stage.relayout();
  }

  /** Adds widgets below the body. */
  add(...widgets: Widget[]): this {
    this.stage.chrome.content.add(...widgets);
    return this;
  }

  /** Takes a widget out, wherever in the dialog it is. */
  remove(widget: Widget): this {
    this.#own(widget).parent?.disown(widget.treeNode);
    return this;
  }

  /** Moves the focus to a widget or, if that cannot take it, into it or to the next one. */
  focus(widget: Widget): void {
    this.stage.ring.focus(this.#own(widget));
  }

  /** The button with an id, to disable or relabel. */
  button(id: Id): Button {
    const widgets = this.stage.ring.nodes.map((node) => node.widget);
    const found = widgets.find((widget): widget is Button => widget instanceof Button && widget.id === id);
    if (!found) throw new RangeError(`The dialog has no button with the id ${JSON.stringify(id)}`);
    return found;
  }

  /** Ends the dialog at once, and any above it. Without an id, it counts as cancelled. */
  close(id?: Id): void {
    this.stage.close(id);
  }

  /** Ends the dialog if it is valid. Without an id, it does what Enter does. */
  submit(id?: Id): void {
    const { stage } = this;
    if (id === undefined) stage.guard(() => stage.watch(stage.accept()));
    else stage.submit(id);
  }

  /** Lets the person move the dialog with the keys. Resolves when they press Enter. */
  async position(): Promise<void> {
    if (!this.isOpen) throw new Error("position() needs an open dialog");
    if (!this.stage.screen?.isPlain) await this.stage.startMoving();
  }

  /** Has `draw` called again in the next frame. */
  invalidate(): void {
    this.stage.relayout();
  }

  #own({ treeNode }: Widget): Widget["treeNode"] {
    if (treeNode?.stage !== this.stage) throw new Error("That widget is not in this dialog");
    return treeNode;
  }
}
