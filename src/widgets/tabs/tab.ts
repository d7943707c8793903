import { checkArray, checkString, rangeError, typeError } from "../../core/checks.ts";
import { checkHotkey } from "../../core/hotkey.ts";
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
  checkArray("tabs", tabs);
  if (tabs.length === 0) throw rangeError("tabs must hold at least one tab", tabs);
  tabs.forEach((tab, index) => {
    const earlier = tabs.slice(0, index);
    checkString(`tabs[${index}].id`, tab?.id);
    if (earlier.some(({ id }) => id === tab.id)) throw rangeError(`tabs[${index}].id must be unique`, tab.id);
    if (!(tab.body instanceof Widget)) throw typeError(`tabs[${index}].body must be a widget`, tab.body);
    if (earlier.some(({ body }) => body === tab.body))
      throw new RangeError(`tabs[${index}].body is in another tab too`);
    if (tab.hotkey !== undefined) checkHotkey(tab.hotkey);
  });
  return [...tabs];
}

export function firstEnabled<Id extends string>(tabs: readonly Tab<Id>[]): Id {
  return (tabs.find((tab) => !tab.disabled) ?? (tabs[0] as Tab<Id>)).id;
}
