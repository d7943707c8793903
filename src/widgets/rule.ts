import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { oneOf } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { observeOptions, unchecked } from "../core/properties.ts";
import { Widget, type WidgetOptions } from "../core/widget.ts";
import type { Text } from "../text/spans.ts";
import { textWidth, truncate } from "../text/width.ts";

export interface RuleOptions extends WidgetOptions {
  /** Shown in a horizontal rule. */
  title?: Text;
  orientation?: "horizontal" | "vertical";
}

/** The line and the spaces round a title. */
const TITLE_MARGIN = 4;

/** A line across a column or, if vertical, down a row. */
export class Rule extends Widget {
  declare title: Text | undefined;
  declare orientation: "horizontal" | "vertical";

  constructor(options: RuleOptions = {}) {
    super(options);
    observeOptions(this, Rule, options, { title: unchecked, orientation: oneOf("horizontal", "vertical") });
  }

  override measure(): Size {
    return {
      width: this.title && this.orientation !== "vertical" ? textWidth(this.title) + TITLE_MARGIN : 1,
      height: 1,
    };
  }

  draw(canvas: Canvas): void {
    const { theme, title } = this;
    if (this.orientation === "vertical") {
      canvas.fill({ x: 0, y: 0, width: 1, height: canvas.height }, "│", theme.border);
      return;
    }
    canvas.fill({ x: 0, y: 0, width: canvas.width, height: 1 }, "─", theme.border);
    if (!title) return;
    const x = canvas.text(canvas.text(1, 0, " "), 0, truncate(title, canvas.width - TITLE_MARGIN), theme.title);
    canvas.text(x, 0, " ");
  }

  override async converse(conversation: Conversation): Promise<void> {
    if (this.title) conversation.say(this.title);
  }
}
