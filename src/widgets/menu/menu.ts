import { checkArray, typeError } from "../../core/checks.ts";
import { type Conversation, findChoice, listChoices } from "../../core/conversation.ts";
import { checkHotkey } from "../../core/hotkey.ts";
import type { Texts } from "../../core/texts/index.ts";
import { parseKey } from "../../terminal/events.ts";
import { plainText, type Text } from "../../text/spans.ts";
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
  /** Makes it a submenu of these. */
  readonly options?: readonly (string | MenuItem)[];
  /** Whether it has a tick. Choosing it does not change that: your `onPress` does. */
  readonly checked?: boolean | (() => boolean);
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
  : Option extends { readonly options: readonly (infer Inner)[] }
    ? ValueOf<Inner>
    : "value" extends keyof Option
      ? NonNullable<Option["value"]>
      : never;

/** The values of the options of some menus. */
export type ValueIn<Menus extends readonly Menu[]> = ValueOf<Menus[number]["options"][number]>;

export function itemsOf({ options = [] }: Pick<MenuItem, "options">): MenuItem[] {
  return options.map((option) => (typeof option === "string" ? { value: option } : option));
}

export const labelOf = (item: MenuItem): Text => item.label ?? item.value ?? "";

export const canChoose = (item: MenuItem): boolean => !item.disabled && !item.separator;

export const isChecked = ({ checked }: MenuItem): boolean | undefined =>
  typeof checked === "function" ? Boolean(checked()) : checked;

/** The options that can be chosen in a menu and in its submenus. */
export function commandsOf(menu: MenuItem): MenuItem[] {
  if (!canChoose(menu)) return [];
  return menu.options ? itemsOf(menu).flatMap(commandsOf) : [menu];
}

export function checkMenus(menus: readonly Menu[]): void {
  checkArray("menus", menus);
  menus.forEach((menu: Menu, index) => {
    if (menu?.label === undefined || !Array.isArray(menu.options))
      throw typeError(`menus[${index}] must have a label and an array of options`, menu);
    if (menu.hotkey !== undefined) checkHotkey(menu.hotkey);
    checkItems(`menus[${index}]`, menu);
  });
}

function checkItems(path: string, menu: MenuItem): void {
  checkArray(`${path}.options`, menu.options);
  itemsOf(menu).forEach((item, at) => {
    const name = `${path}.options[${at}]`;
    if (!item?.separator && (item?.label ?? item?.value) === undefined)
      throw typeError(`${name} must be a string, or have a value or a label`, item);
    if (item.hotkey !== undefined) checkHotkey(item.hotkey);
    if (item.shortcut !== undefined) parseKey(item.shortcut);
    if (!["undefined", "boolean", "function"].includes(typeof item.checked))
      throw typeError(`${name}.checked must be true, false or a function`, item.checked);
    if (item.options !== undefined) checkItems(name, item);
  });
}

/** Asks in plain mode for one of the bar's menus, or for an option. An empty answer chooses none. */
export async function askFor<Entry extends MenuItem>(
  kind: "menu" | "option",
  conversation: Conversation,
  entries: readonly Entry[],
  texts: Texts,
): Promise<Entry | undefined> {
  const offered = entries.filter(canChoose);
  if (offered.length === 0) return undefined;
  const labels = offered.map(labelOf);
  const prompt = kind === "menu" ? texts.menuPlainChooseMenu : texts.menuPlainChooseOption;
  listChoices(conversation, kind === "menu" ? labels : offered.map((item) => describe(item, texts)));
  for (;;) {
    const answer = await conversation.ask(prompt(offered.length));
    const entry = offered[findChoice(answer, labels) ?? -1];
    if (entry || answer.trim() === "") return entry;
    conversation.say(texts.menuPlainWrongNumber(offered.length));
  }
}

function describe(item: MenuItem, texts: Texts): string {
  const label = plainText(labelOf(item));
  if (item.options) return texts.menuPlainSubmenu(label);
  const checked = isChecked(item);
  if (checked === undefined) return label;
  return checked ? texts.menuPlainChecked(label) : texts.menuPlainUnchecked(label);
}
