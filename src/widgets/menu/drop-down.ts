import type { Rect } from "../../canvas/geometry.ts";
import type { Keymap } from "../../core/keymap.ts";
import { Dialog } from "../../dialog/dialog.ts";
import type { KeyEvent } from "../../terminal/events.ts";
import { itemsOf, type MenuItem } from "./menu.ts";
import { MenuList } from "./menu-list.ts";

/** What an open menu and its submenus need from their bar. */
export interface DropDownOwner {
  readonly keymap: Keymap | undefined;
  /** Whether a key means the previous menu (-1) or the next (1). */
  direction(event: KeyEvent): -1 | 1 | undefined;
  /** Sees each key that does not open or close a submenu. */
  onKey(event: KeyEvent): unknown;
  onUnhandledKey(event: KeyEvent): unknown;
  chosen(item: MenuItem): void;
}

/** The dialog of an open menu. A submenu is another one, stacked on it. */
export function dropDown(
  menu: Pick<MenuItem, "options">,
  anchor: () => Rect | undefined,
  owner: DropDownOwner,
  isSubmenu = false,
): Dialog {
  const list = new MenuList(itemsOf(menu), owner.keymap, async (item) => {
    if (!item.options) return owner.chosen(item);
    await dialog.screen?.run(dropDown(item, () => besideRow(list), owner, true));
  });
  const dialog: Dialog = new Dialog({
    body: list,
    padding: 0,
    anchor,
    onKey: (event) => {
      const direction = owner.direction(event);
      if (direction === 1 && list.current?.options) return list.choose();
      if (direction !== -1 || !isSubmenu) return owner.onKey(event);
      dialog.close();
      return true;
    },
    onUnhandledKey: (event) => owner.onUnhandledKey(event),
  });
  return dialog;
}

/** A pop-up opens below its anchor. This one puts a submenu's first option level with the current row. */
function besideRow({ bounds, currentLine }: MenuList): Rect | undefined {
  return bounds && { x: bounds.x + bounds.width, y: bounds.y + currentLine - 1, width: 0, height: 0 };
}
