import { BORDERS, type BorderStyle } from "../canvas/borders.ts";
import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { oneOf, typeError } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { withHotkey } from "../core/hotkey.ts";
import { observeOptions, unchecked } from "../core/properties.ts";
import { Widget, type WidgetOptions } from "../core/widget.ts";
import { drawTitledBox } from "../kit/titled-box.ts";
import type { Text } from "../text/spans.ts";
import { textWidth } from "../text/width.ts";

export interface GroupOptions extends WidgetOptions {
  title?: Text;
  body: Widget;
  border?: BorderStyle;
}

/** The border and a blank column. */
const SIDE = 2;

/** A titled box round other widgets. */
export class Group extends Widget {
  declare title: Text | undefined;
  declare border: BorderStyle;
  readonly #body: Widget;

  constructor(options: GroupOptions) {
    super(options);
    if (!(options?.body instanceof Widget)) throw typeError("body must be a widget", options?.body);
    observeOptions(this, Group, options, {
      title: unchecked,
      border: oneOf(...new Set(["rounded", ...Object.keys(BORDERS)])),
    });
    this.#body = options.body;
    this.addChild(options.body);
  }

  override measure(available: Size): Size {
    if (!hasRoom(available)) return this.measureChild(this.#body, available);
    const body = this.measureChild(this.#body, {
      width: available.width - 2 * SIDE,
      height: Math.max(1, available.height - 2),
    });
    return { width: Math.max(body.width, textWidth(this.#title) + SIDE, SIDE) + 2 * SIDE, height: body.height + 2 };
  }

  draw(canvas: Canvas): void {
    const { width, height } = canvas;
    const boxed = hasRoom(canvas) && height > 2;
    if (boxed) drawTitledBox(canvas, this.border, this.#title, this.theme);
    this.drawChild(
      this.#body,
      boxed ? canvas.area({ x: SIDE, y: 1, width: width - 2 * SIDE, height: height - 2 }) : canvas,
    );
  }

  override async converse(conversation: Conversation): Promise<void> {
    if (this.title) conversation.say(this.title);
    await super.converse(conversation);
  }

  get #title(): Text {
    return withHotkey(this.title ?? "", this.hotkey);
  }
}

const hasRoom = ({ width }: Size): boolean => width >= 3 * SIDE;
