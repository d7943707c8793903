import type { Widget } from "../core/widget.ts";
import type { Text } from "../text/spans.ts";

/** A widget whose `activate` presses it. */
export interface ButtonLike extends Widget {
  readonly label: Text;
  /** Enter presses it from anywhere in the dialog. */
  readonly default?: boolean;
}

const buttons = new WeakSet<Widget>();

/** Has dialogs treat a widget as a button: it can be the default, and plain mode offers it by its label. */
export function markAsButton(widget: ButtonLike): void {
  buttons.add(widget);
}

export function isButton(widget: Widget | undefined): widget is ButtonLike {
  return widget !== undefined && buttons.has(widget);
}
