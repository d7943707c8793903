import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { checkText, oneOf } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { withHotkey } from "../core/hotkey.ts";
import { observeOptions, unchecked } from "../core/properties.ts";
import { Widget, type WidgetOptions } from "../core/widget.ts";
import { type Alignment, offsetFor } from "../kit/share.ts";
import type { Style, Text } from "../text/spans.ts";
import { textWidth, truncate, widest } from "../text/width.ts";
import { wrap } from "../text/wrap.ts";

export interface LabelOptions extends WidgetOptions {
  style?: Style;
  align?: Alignment;
  /** `false` cuts long lines short instead. */
  wrap?: boolean;
}

/** Text. Its hotkey gives the focus to the widget after it. */
export class Label extends Widget {
  declare text: Text;
  declare style: Style | undefined;
  declare align: Alignment;
  declare wrap: boolean;
  #wrapped:
    | { text: Text; hotkey: string | undefined; wraps: boolean; width: number; lines: Text[]; widest: number }
    | undefined;

  constructor(text: Text = "", options: LabelOptions = {}) {
    super(options);
    observeOptions(
      this,
      Label,
      { ...options, text },
      {
        style: unchecked,
        text: checkText,
        align: oneOf("start", "center", "end"),
        wrap: (_, wraps) => wraps ?? true,
      },
    );
  }

  override measure(available: Size): Size {
    const { lines, widest } = this.#layOut(available.width);
    return { width: widest, height: lines.length };
  }

  draw(canvas: Canvas): void {
    const { lines } = this.#layOut(canvas.width);
    const { top, bottom } = canvas.visibleRows;
    for (let y = top; y < Math.min(bottom, lines.length); y++) {
      const line = lines[y] as Text;
      canvas.text(
        this.align === "start" ? 0 : offsetFor(this.align, canvas.width - textWidth(line)),
        y,
        line,
        this.style,
      );
    }
  }

  override async converse(conversation: Conversation): Promise<void> {
    if (this.text.length > 0) conversation.say(this.text);
  }

  #layOut(width: number): { lines: Text[]; widest: number } {
    const { text, hotkey, wrap: wraps } = this;
    const kept = this.#wrapped;
    // Lines that fit a wider room and also fit this one break in the same places.
    if (
      kept?.text === text &&
      kept.hotkey === hotkey &&
      kept.wraps === wraps &&
      width <= kept.width &&
      width >= kept.widest
    )
      return kept;
    const marked = withHotkey(text, hotkey);
    const lines = wraps
      ? wrap(marked, width)
      : wrap(marked, Number.POSITIVE_INFINITY).map((line) => truncate(line, width));
    this.#wrapped = { text, hotkey, wraps, width, lines, widest: widest(lines) };
    return this.#wrapped;
  }
}
