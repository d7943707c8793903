import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Widget } from "../../core/widget.ts";
import { column } from "../../dialog/layout.ts";
import type { Tab } from "./tab.ts";

/** Holds a tab's body, and is hidden in its place, because hidden fields would pass any check. */
export class Page<Id extends string> extends Widget {
  readonly tab: Tab<Id>;
  readonly content: Widget;

  constructor(tab: Tab<Id>) {
    super({ hidden: true, grow: 1, disabled: tab.disabled });
    this.tab = tab;
    this.content = column(tab.body);
    this.addChild(this.content);
  }

  override measure(available: Size): Size {
    return this.measureChild(this.content, available);
  }

  draw(canvas: Canvas): void {
    this.drawChild(this.content, canvas);
  }

  override async converse(conversation: Conversation): Promise<void> {
    conversation.say(this.tab.label ?? this.tab.id);
    await super.converse(conversation);
  }
}
