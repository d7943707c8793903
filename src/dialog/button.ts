import type { Canvas } from "../canvas/canvas.ts";
import { contains, type Size } from "../canvas/geometry.ts";
import { typeError } from "../core/checks.ts";
import { withHotkey } from "../core/hotkey.ts";
import type { Hint } from "../core/keymap.ts";
import { after, type MaybePromise } from "../core/maybe-async.ts";
import { observeOptions, unchecked } from "../core/properties.ts";
import { lifetimeOf, textsOf } from "../core/services.ts";
import { Widget, type WidgetOptions } from "../core/widget.ts";
import { markAsButton } from "../kit/buttons.ts";
import { type InputEvent, isClick } from "../terminal/events.ts";
import type { Text } from "../text/spans.ts";
import { textWidth, truncate } from "../text/width.ts";

export interface ButtonOptions<Id extends string = string> extends WidgetOptions {
  /** What the dialog's `run` gives when this button ends it. A button without one leaves the dialog open. */
  id?: Id;
  /** By default, the id. */
  label?: Text;
  /** Enter presses it from anywhere in the dialog. */
  default?: boolean;
  /** It ends the dialog without any validation. */
  cancel?: boolean;
  /** Runs first. `false` keeps the dialog open. */
  onPress?: () => unknown;
}

const KEYS = { enter: "press", space: "press" } as const;
/** `[ ` and ` ]`. */
const BRACKETS = 4;

export class Button extends Widget {
  override focusable = true;
  readonly id: string | undefined;
  readonly default: boolean;
  readonly cancel: boolean;
  declare label: Text;
  onPress: ButtonOptions["onPress"];

  constructor(options: ButtonOptions) {
    if (typeof options !== "object" || options === null) throw typeError("A button is given as { id, label }", options);
    super(options);
    this.id = options.id;
    this.default = options.default ?? false;
    this.cancel = options.cancel ?? false;
    observeOptions(this, Button, { label: options.label ?? options.id ?? "" }, { label: unchecked });
    this.onPress = options.onPress;
    markAsButton(this);
  }

  override measure(): Size {
    return { width: textWidth(withHotkey(this.label, this.hotkey)) + BRACKETS, height: 1 };
  }

  draw(canvas: Canvas): void {
    const style = this.focused ? this.theme.selected : this.default && !this.disabled ? this.theme.focus : undefined;
    const label = withHotkey(this.label, this.hotkey);
    if (canvas.width <= BRACKETS) {
      canvas.text(0, 0, label, style);
      return;
    }
    const x = canvas.text(canvas.text(0, 0, "[ ", style), 0, truncate(label, canvas.width - BRACKETS), style);
    canvas.text(x, 0, " ]", style);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (event.type !== "mouse") return this.actionFor(event, KEYS) ? after(this.activate(), () => true) : false;
    const over = contains({ x: 0, y: 0, ...this.measure() }, event.x, event.y);
    // It acts on release, so a person can still slide off it, and the release is not left for the shell to read.
    return event.action === "release" && over ? after(this.activate(), () => true) : isClick(event) && over;
  }

  /** Presses the button. */
  override activate(): unknown {
    return lifetimeOf(this).after(this.onPress?.(), (result) => {
      if (result === false || this.id === undefined) return;
      if (this.cancel) this.dialog?.close(this.id);
      else this.dialog?.submit(this.id);
    });
  }

  override hints(): readonly Hint[] {
    return this.hintFor(KEYS, textsOf(this).hintPress, "press");
  }
}
