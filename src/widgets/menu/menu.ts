import { checkArray, typeError } from "../../core/checks.ts";
import { type Conversation, findChoice, listChoices } from "../../core/conversation.ts";
import { checkHotkey } from "../../core/hotkey.ts";
import { parseKey } from "../../terminal/events.ts";
import type { Text } from "../../text/spans.ts";
import type { Choice } from "../choices/options.ts";

/** An option of a menu. It needs a `value` or a `label`. */
export interface MenuItem extends Partial<Choice<string>> {
  /** A character that chooses it while its menu is open. */
  readonly hotkey?: string;
  /** A key, such as "ctrl+o", that chooses it without opening the menu. It is shown unless there is a `hint`. */
  readonly shortcut?: string;
  /** Runs after the menu has closed. Input waits for it if it is async, so it may run a dialog. */
  readonly onPress?: () => unknown;
  /** Makes it a line between groups of options. */
  readonly separator?: boolean;
}

export interface Menu {
  readonly label: Text;
  /** A character that opens it, with Alt. */
  readonly hotkey?: string;
  /** A string is its own value and label. They are read each time the menu opens. */
  readonly options: readonly (string | MenuItem)[];
  readonly disabled?: boolean;
}

type ValueOf<Option> = Option extends string
  ? Option
  : "value" extends keyof Option
    ? NonNullable<Option["value"]>
    : never;

/** The values of the options of some menus. */
export type ValueIn<Menus extends readonly Menu[]> = ValueOf<Menus[number]["options"][number]>;

export function itemsOf(menu: Menu): MenuItem[] {
  return menu.options.map((option) => (typeof option === "string" ? { value: option } : option));
}

export const labelOf = (item: MenuItem): Text => item.label ?? item.value ?? "";

export const canChoose = (item: MenuItem): boolean => !item.disabled && !item.separator;

export function checkMenus(menus: readonly Menu[]): void {
  checkArray("menus", menus);
  menus.forEach((menu: Menu, index) => {
    if (menu?.label === undefined || !Array.isArray(menu.options))
      throw typeError(`menus[${index}] must have a label and an array of options`, menu);
    if (menu.hotkey !== undefined) checkHotkey(menu.hotkey);
    itemsOf(menu).forEach((item, at) => {
      if (!item?.separator && (item?.label ?? item?.value) === undefined) {
        throw typeError(`menus[${index}].options[${at}] must be a string, or have a value or a label`, item);
      }
      if (item.hotkey !== undefined) checkHotkey(item.hotkey);
      if (item.shortcut !== undefined) parseKey(item.shortcut);
    });
  });
}

/** Asks in plain mode for a menu or an option. An empty answer chooses none, in order to do what `otherwise` says. */
export async function askFor<Entry extends MenuItem>(
  conversation: Conversation,
  entries: readonly Entry[],
  otherwise: string,
): Promise<Entry | undefined> {
  const offered = entries.filter(canChoose);
  if (offered.length === 0) return undefined;
  const labels = offered.map(labelOf);
  listChoices(conversation, labels);
  for (;;) {
    const answer = await conversation.ask(`Choose 1 to ${offered.length}, or press Enter to ${otherwise}`);
    const entry = offered[findChoice(answer, labels) ?? -1];
    if (entry || answer.trim() === "") return entry;
    conversation.say(`Enter a number from 1 to ${offered.length}`);
  }
}
