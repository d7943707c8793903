import type { Canvas } from "../../canvas/canvas.ts";
import type { Rect, Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { matchesHotkey, withHotkey } from "../../core/hotkey.ts";
import type { Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { lifetimeOf, textsOf } from "../../core/services.ts";
import { Widget, type WidgetOptions } from "../../core/widget.ts";
import type { Dialog } from "../../dialog/dialog.ts";
import { share, sum } from "../../kit/share.ts";
import { type InputEvent, isClick, type KeyEvent, parseKey } from "../../terminal/events.ts";
import { quote } from "../../text/printable.ts";
import type { Text } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { dropDown } from "./drop-down.ts";
import { askFor, checkMenus, commandsOf, type Menu, type MenuItem, type ValueIn } from "./menu.ts";

export interface MenuBarOptions<Menus extends readonly Menu[] = readonly Menu[]> extends WidgetOptions {
  menus: Menus;
  /** Gets the value of a chosen option, after that option's own `onPress`. Input waits for it if it is async. */
  onActivate?(value: NoInfer<ValueIn<Menus>>): unknown;
}

const KEYS = { f9: "menu", left: "previousMenu", right: "nextMenu" } as const;
const DIRECTIONS = { menu: undefined, previousMenu: -1, nextMenu: 1 } as const;

const titleOf = (menu: Menu): Text => withHotkey(menu.label, menu.hotkey);
/** With a blank on each side. */
const titleWidth = (menu: Menu): number => textWidth(titleOf(menu)) + 2;

/** A row of drop-down menus. They open wherever the focus is, and leave it there. */
export class MenuBar<const Menus extends readonly Menu[] = readonly Menu[]> extends Widget {
  onActivate: MenuBarOptions<Menus>["onActivate"];
  #menus: readonly Menu[];
  /** Each title's columns when the bar was last drawn. */
  #widths: readonly number[] = [];
  #dropDown: { index: number; dialog: Dialog } | undefined;

  constructor(options: MenuBarOptions<Menus>) {
    super(options);
    checkMenus(options?.menus);
    this.#menus = options.menus;
    this.onActivate = options.onActivate;
  }

  get menus(): readonly Menu[] {
    return this.#menus;
  }

  set menus(menus: readonly Menu[]) {
    checkMenus(menus);
    this.#menus = menus;
    this.invalidate();
  }

  /** Drops down a menu, by default the first. Resolves when it has closed and what was chosen has run. */
  async open(index = 0): Promise<void> {
    if (!this.dialog?.isOpen) throw new Error("open() needs a menu bar in an open dialog");
    if (index !== 0 && !this.#menus[index]) throw new RangeError(`There is no menu with the index ${quote(index)}`);
    if (this.#dropDown) return;
    const lifetime = lifetimeOf(this);
    let next: number | MenuItem | undefined = this.#seek(index, 1);
    while (typeof next === "number" && lifetime.active) next = await this.#show(next);
    if (typeof next === "object" && lifetime.active) await this.#run(next);
  }

  override measure(available: Size): Size {
    return { width: Math.min(available.width, sum(this.#menus.map(titleWidth))), height: 1 };
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const bar = canvas.area({ x: 0, y: 0, width: canvas.width, height: 1 }, theme.bar);
    bar.clear();
    this.#widths = share(
      canvas.width,
      this.#menus.map((menu) => ({ least: 0, most: titleWidth(menu), weight: 1 })),
    );
    this.#menus.forEach((menu, index) => {
      // The open one is cut out of the bar, which shows without colour too.
      const open = index === this.#dropDown?.index && { ...theme.focus, reverse: !theme.bar.reverse };
      const title = bar.area(this.#titleRect(index), open || (menu.disabled ? theme.disabled : undefined));
      const margin = title.width > 2 ? 1 : 0;
      title.clear();
      title.text(margin, 0, truncate(titleOf(menu), title.width - margin));
    });
  }

  override shortcut(event: KeyEvent): MaybePromise<boolean> {
    const index = this.actionFor(event, KEYS) === "menu" ? 0 : this.#menuFor(event);
    if (index !== undefined) return this.open(index).then(() => true);
    const item = this.#itemFor(event);
    return item ? after(this.#run(item), () => true) : super.shortcut(event);
  }

  override activate(): unknown {
    return this.open();
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (!isClick(event) || event.y !== 0) return false;
    const index = this.#widths.findIndex((width, at) => event.x < this.#titleRect(at).x + width);
    const menu = this.#menus[index];
    return menu && !menu.disabled ? this.open(index).then(() => true) : false;
  }

  override detached(): void {
    this.#dropDown?.dialog.close();
  }

  /** Offers the menus until the person goes on. */
  override async converse(conversation: Conversation): Promise<void> {
    for (;;) {
      const menu = await askFor("menu", conversation, this.#menus, textsOf(this));
      if (!menu) return;
      if (this.#menus.includes(menu)) await this.open(this.#menus.indexOf(menu));
      else conversation.say(textsOf(this).listOptionsChanged);
    }
  }

  /** Runs one drop-down. Gives the option that was chosen, or the index of the menu to show next. */
  async #show(index: number): Promise<number | MenuItem | undefined> {
    const menu = this.#menus[index];
    const owner = this.dialog;
    if (!menu || !owner?.isOpen) return undefined;
    let next: number | MenuItem | undefined;
    const leaveFor = (target: typeof next): true => {
      next = target;
      dialog.close();
      return true;
    };
    const anchor = (): Rect | undefined => {
      const { bounds } = this;
      const title = this.#titleRect(index);
      return bounds && { ...title, x: bounds.x + title.x, y: bounds.y };
    };
    const direction = (event: KeyEvent): -1 | 1 | undefined => DIRECTIONS[this.actionFor(event, KEYS) ?? "menu"];
    const dialog = dropDown(menu, anchor, {
      keymap: this.keymap as Keymap,
      direction,
      chosen: leaveFor,
      onKey: (event) => {
        if (this.actionFor(event, KEYS) === "menu") return leaveFor(undefined);
        const step = direction(event);
        const other = step ? this.#seek(index + step, step) : this.#menuFor(event);
        return other !== undefined && (other === index || leaveFor(other));
      },
      onUnhandledKey: (event) => {
        const item = this.#itemFor(event);
        return item && leaveFor(item);
      },
    });
    this.#dropDown = { index, dialog };
    this.invalidate();
    try {
      await owner.screen?.run(dialog);
    } finally {
      this.#dropDown = undefined;
      this.invalidate();
    }
    return next;
  }

  #run(item: MenuItem): MaybePromise<unknown> {
    return after(item.onPress?.(), () => item.value !== undefined && this.onActivate?.(item.value as ValueIn<Menus>));
  }

  /** The first enabled menu from an index on, round the ends. */
  #seek(from: number, step: number): number | undefined {
    const { length } = this.#menus;
    const order = this.#menus.map((_, count) => (from + step * count + length) % length);
    return order.find((index) => !this.#menus[index]?.disabled);
  }

  /** Only with Alt: a bare letter in an application is too easily meant for something else. */
  #menuFor(event: KeyEvent): number | undefined {
    if (!event.key.startsWith("alt+")) return undefined;
    const index = this.#menus.findIndex((menu) => !menu.disabled && matchesHotkey(event, menu.hotkey));
    return index < 0 ? undefined : index;
  }

  #itemFor({ key }: KeyEvent): MenuItem | undefined {
    const acts = (item: MenuItem): boolean => Boolean(item.onPress ?? (item.value !== undefined && this.onActivate));
    return this.#menus
      .flatMap(commandsOf)
      .find((item) => item.shortcut && parseKey(item.shortcut).key === key && acts(item));
  }

  #titleRect(index: number): Rect {
    return { x: sum(this.#widths.slice(0, index)), y: 0, width: this.#widths[index] ?? 0, height: 1 };
  }
}
