import { checkString } from "../../core/checks.ts";
import { Widget } from "../../core/widget.ts";
import type { Text } from "../../text/spans.ts";

export interface Tab<Id extends string = string> {
  readonly id: Id;
  /** By default, the id. */
  readonly label?: Text;
  /** A character that turns to it: with Alt, or alone if the focused widget does not use it. */
  readonly hotkey?: string;
  readonly body: Widget;
  /** The person cannot turn to it, and its fields are not validated. */
  readonly disabled?: boolean;
}

export function checkTabs<Id extends string>(tabs: readonly Tab<Id>[]): readonly Tab<Id>[] {
  if (!Array.isArray(tabs)) throw new TypeError("tabs must be an array");
  if (tabs.length === 0) throw new RangeError("tabs must hold at least one tab");
  tabs.forEach((tab, index) => {
    const [name, earlier] = [`tabs[${index}]`, tabs.slice(0, index)];
    const id = checkString(`${name}.id`, tab?.id);
    if (earlier.some((other) => other.id === id))
      throw new RangeError(`${name}.id must be unique, not ${JSON.stringify(id)}`);
    if (!(tab.body instanceof Widget)) throw new TypeError(`${name}.body must be a widget`);
    if (earlier.some(({ body }) => body === tab.body)) throw new RangeError(`${name}.body is in another tab too`);
    if (tab.hotkey !== undefined && [...checkString(`${name}.hotkey`, tab.hotkey)].length !== 1)
      throw new RangeError(`${name}.hotkey must be one character, not ${JSON.stringify(tab.hotkey)}`);
  });
  return [...tabs];
}

export function firstEnabled<Id extends string>(tabs: readonly Tab<Id>[]): Id {
  return (tabs.find((tab) => !tab.disabled) ?? (tabs[0] as Tab<Id>)).id;
}
