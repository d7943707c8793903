import type { Keymap } from "../../core/keymap.ts";
import type { InputEvent } from "../../terminal/events.ts";

const ROW_ACTIONS = ["up", "down", "pageUp", "pageDown", "first", "last"] as const;

export type RowAction = (typeof ROW_ACTIONS)[number];

/** The keys that move a current row. A widget spreads them into its own keymap. */
export const ROW_KEYS: Keymap<RowAction> = {
  up: "up",
  down: "down",
  "ctrl+p": "up",
  "ctrl+n": "down",
  pageup: "pageUp",
  pagedown: "pageDown",
  home: "first",
  end: "last",
};

export function isRowAction(action: string | undefined): action is RowAction {
  return ROW_ACTIONS.includes(action as RowAction);
}

/** Enter has further to go before the dialog accepts, but nothing else knows that a click or another key means it. */
export function isEnter(event: InputEvent): boolean {
  return event.type === "key" && event.key === "enter";
}
