import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { matchesHotkey, withHotkey } from "../../core/hotkey.ts";
import type { Keymap } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { lifetimeOf, textsOf } from "../../core/services.ts";
import { Widget } from "../../core/widget.ts";
import { RowCursor } from "../../kit/rows/cursor.ts";
import { isRowAction, ROW_KEYS } from "../../kit/rows/keys.ts";
import { BAR_WIDTH } from "../../kit/viewport.ts";
import type { InputEvent } from "../../terminal/events.ts";
import type { Text } from "../../text/spans.ts";
import { textWidth, truncate, widest } from "../../text/width.ts";
import { askFor, canChoose, isChecked, labelOf, type MenuItem } from "./menu.ts";

const KEYS: Keymap = { ...ROW_KEYS, enter: "choose", space: "choose" };
/** The blank columns between the longest label and the hints. */
const HINT_GAP = 3;
/** A tick and a blank. */
const TICK_WIDTH = 2;

const markedLabel = (item: MenuItem): Text => withHotkey(labelOf(item), item.hotkey);
const hintOf = (item: MenuItem): Text => (item.options ? "▸" : (item.hint ?? item.shortcut ?? ""));

/** The rows of an open menu. */
export class MenuList extends Widget {
  override focusable = true;
  readonly #items: readonly MenuItem[];
  readonly #cursor: RowCursor;
  readonly #width: number;
  /** The columns before the labels, if any option can have a tick. */
  readonly #indent: number;
  readonly #onChoose: (item: MenuItem) => Promise<void>;

  constructor(items: readonly MenuItem[], keymap: Keymap | undefined, onChoose: (item: MenuItem) => Promise<void>) {
    super({ keymap });
    this.#items = items;
    this.#onChoose = onChoose;
    this.#indent = items.some((item) => item.checked !== undefined) ? TICK_WIDTH : 0;
    const hints = widest(items.map(hintOf));
    this.#width = this.#indent + widest(items.map(markedLabel)) + (hints > 0 ? HINT_GAP + hints : 0) + 2;
    this.#cursor = new RowCursor({
      count: () => items.length,
      disabled: (index) => !canChoose(items[index] ?? {}),
      wraps: true,
    });
    this.#cursor.moveTo(0);
  }

  get current(): MenuItem | undefined {
    return this.#items[this.#cursor.index];
  }

  /** The line that the current option is drawn on. */
  get currentLine(): number {
    return this.#cursor.index - this.#cursor.viewport.top;
  }

  /** Resolves once a submenu that this opens has closed. */
  choose(item = this.current): MaybePromise<boolean> {
    if (!item) return false;
    this.#cursor.moveTo(this.#items.indexOf(item));
    return this.#onChoose(item).then(() => true);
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
      const start = margin + this.#indent;
      if (isChecked(item)) line.text(margin, 0, "✓");
      const end = line.text(start, 0, truncate(markedLabel(item), Math.max(0, width - start - margin)));
      const x = width - margin - textWidth(hintOf(item));
      const plain = index === this.#cursor.index || item.disabled;
      if (x > end) line.text(x, 0, hintOf(item), plain ? undefined : theme.muted);
    });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const cursor = this.#cursor;
    this.invalidate();
    if (event.type === "paste") return false;
    if (event.type === "mouse") {
      const gesture = cursor.handleMouse(event);
      return gesture === "taken" || (gesture !== undefined && this.choose());
    }
    const action = this.actionFor(event, KEYS);
    if (isRowAction(action)) {
      cursor.perform(action);
      return true;
    }
    if (action) return this.choose();
    const item = this.#items.find((each) => canChoose(each) && matchesHotkey(event, each.hotkey));
    return item !== undefined && this.choose(item);
  }

  /** Asks again when the person comes back from a submenu. */
  override async converse(conversation: Conversation): Promise<void> {
    const [texts, lifetime] = [textsOf(this), lifetimeOf(this)];
    if (!this.#items.some(canChoose)) conversation.say(texts.menuPlainEmpty);
    while (lifetime.active) {
      const item = await askFor("option", conversation, this.#items, texts);
      if (item) await this.choose(item);
      else this.dialog?.close();
    }
  }
}
