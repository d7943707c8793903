// What the engine does for a widget besides its members. They are functions, so they take no name from a subclass.
import type { Field } from "./field.ts";
import type { Lifetime } from "./lifetime.ts";
import type { Texts } from "./texts/index.ts";
import { nodeOf } from "./tree-node.ts";
import type { Widget } from "./widget.ts";

/** The owner of a widget's async work. Take it before the work starts: it ends as the widget leaves the open dialog. */
export function lifetimeOf(widget: Widget): Lifetime {
  return nodeOf(widget).lifetime;
}

/** The built-in texts in the language of a widget's screen. Read them when they are shown, not in a constructor. */
export function textsOf(widget: Widget): Texts {
  return nodeOf(widget).settings.texts;
}

/** Takes the present values of a field, and of those inside it, as the ones that `reset` goes back to. */
export function markStartValue(widget: Widget): void {
  for (const node of nodeOf(widget).flatten()) {
    const isMadeOfParts = node.startValue === undefined && node.innerFields().length > 0;
    if (node.field && !isMadeOfParts) node.startValue = node.field.value;
  }
}

/** Counts what `work` does to a field's value as the person's change, as it is in `handle`. It is for `onChangeEnd`. */
export function asPersonsChange<T>(widget: Widget, work: () => T): T {
  return nodeOf(widget).operate(work);
}

/** Makes several changes to the tree and the focus as one. No callback sees a state in between. */
export function changeTogether(widget: Widget, mutate: () => void): void {
  nodeOf(widget).change(mutate);
}

/** Has `drop` called whenever a field's value is set, and as it leaves its dialog, to discard unfinished typing. */
export function onDropTyping(field: Widget, drop: () => void): void {
  nodeOf(field).dropTyping = drop;
}

/** Whether neither the widget nor anything round it is hidden or disabled. */
export function isActive(widget: Widget): boolean {
  return nodeOf(widget).active;
}

/** Whether a field's value is handed to the program: it is the whole question, or a part of an outer field's value. */
export function isAnswer(field: Widget): boolean {
  const node = nodeOf(field);
  const holdsIt = (outer: Field<unknown>): boolean =>
    Object.keys(outer.value ?? {}).some((key) => outer.fieldAt(key) === field);
  return node.host?.question === field || node.fieldsOutwards.slice(1).some(holdsIt);
}

/** Whether the focus is on a widget, or on one inside it. */
export function hasFocusWithin(widget: Widget | undefined): boolean {
  const node = widget && nodeOf(widget);
  return node?.host?.run?.focused?.lineage().includes(node) ?? false;
}
