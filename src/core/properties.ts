// Properties that check what they are set to, and then redraw their widget.
import { nodeOf } from "./tree-node.ts";
import type { Widget } from "./widget.ts";

/** Gives the value to keep, filling in a default, or throws. */
export type PropertyCheck = (name: string, value: never) => unknown;

export const unchecked: PropertyCheck = (_, value) => value;

/**
 * Gives a widget observed properties, and sets them from the options of the same names. `declare` them in the class.
 * Call it in the constructor: a `static` block is a side effect, which would keep a bundler from dropping the class.
 */
export function observeOptions<Options extends object>(
  widget: Widget,
  widgetClass: { readonly prototype: Widget },
  options: Options,
  checks: { readonly [Name in keyof Options]?: PropertyCheck },
): void {
  for (const name in checks) {
    if (!Object.hasOwn(widgetClass.prototype, name)) defineObserved(widgetClass.prototype, name, checks[name]);
    Reflect.set(widget, name, options[name]);
  }
}

export function defineObserved(prototype: Widget, name: string, check: PropertyCheck = unchecked): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Widget) {
      return nodeOf(this).properties[name];
    },
    set(this: Widget, value: unknown) {
      nodeOf(this).properties[name] = check(name, value as never);
      this.invalidate();
    },
  });
}
