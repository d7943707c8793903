import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { matchesHotkey, withHotkey } from "../../core/hotkey.ts";
import type { Keymap } from "../../core/keymap.ts";
import { Widget } from "../../core/widget.ts";
import { RowCursor } from "../../kit/rows/cursor.ts";
import { isRowAction, ROW_KEYS } from "../../kit/rows/keys.ts";
import { BAR_WIDTH } from "../../kit/viewport.ts";
import type { InputEvent } from "../../terminal/events.ts";
import type { Text } from "../../text/spans.ts";
import { textWidth, truncate, widest } from "../../text/width.ts";
import { askFor, canChoose, labelOf, type MenuItem } from "./menu.ts";

const KEYS: Keymap = { ...ROW_KEYS, enter: "choose", space: "choose" };
/** The blank columns between the longest label and the hints. */
const HINT_GAP = 3;

const markedLabel = (item: MenuItem): Text => withHotkey(labelOf(item), item.hotkey);
const hintOf = (item: MenuItem): Text => item.hint ?? item.shortcut ?? "";

/** The rows of an open menu. Choosing one closes the dialog that holds them. */
export class MenuList extends Widget {
  override focusable = true;
  chosen: MenuItem | undefined;
  readonly #items: readonly MenuItem[];
  readonly #cursor: RowCursor;
  readonly #width: number;

  constructor(items: readonly MenuItem[], keymap: Keymap | undefined) {
    super({ keymap });
    this.#items = items;
    const hints = widest(items.map(hintOf));
    this.#width = widest(items.map(markedLabel)) + (hints > 0 ? HINT_GAP + hints : 0) + 2;
    this.#cursor = new RowCursor({
      count: () => items.length,
      disabled: (index) => !canChoose(items[index] ?? {}),
      wraps: true,
    });
    this.#cursor.moveTo(0);
  }

  override measure(available: Size): Size {
    const count = this.#items.length;
    return {
      width: this.#width + (count > available.height ? BAR_WIDTH : 0),
      height: Math.min(count, available.height),
    };
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    this.#cursor.draw(canvas, { theme, focused: true }, (line, index) => {
      const item = this.#items[index] ?? {};
      const { width } = line;
      if (item.separator) return line.fill({ x: 0, y: 0, width, height: 1 }, "─", { dim: false, ...theme.border });
      const margin = width > 2 ? 1 : 0;
      const end = line.text(margin, 0, truncate(markedLabel(item), width - 2 * margin));
      const x = width - margin - textWidth(hintOf(item));
      const plain = index === this.#cursor.index || item.disabled;
      if (x > end) line.text(x, 0, hintOf(item), plain ? undefined : theme.muted);
    });
  }

  override handle(event: InputEvent): boolean {
    const cursor = this.#cursor;
    this.invalidate();
    if (event.type === "paste") return false;
    if (event.type === "mouse") {
      const gesture = cursor.handleMouse(event);
      if (gesture && gesture !== "taken") this.#choose(this.#items[cursor.index]);
      return gesture !== undefined;
    }
    const action = this.actionFor(event, KEYS);
    if (isRowAction(action)) {
      cursor.perform(action);
      return true;
    }
    const item = action
      ? this.#items[cursor.index]
      : this.#items.find((each) => canChoose(each) && matchesHotkey(event, each.hotkey));
    if (item) this.#choose(item);
    return item !== undefined;
  }

  override async converse(conversation: Conversation): Promise<void> {
    if (!this.#items.some(canChoose)) conversation.say("There is nothing to choose here");
    this.#choose(await askFor(conversation, this.#items, "go back"));
  }

  #choose(item: MenuItem | undefined): void {
    this.chosen = item;
    this.dialog?.close();
  }
}
