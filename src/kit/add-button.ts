import type { Canvas } from "../canvas/canvas.ts";
import { contains, type Size } from "../canvas/geometry.ts";
import type { Hint } from "../core/keymap.ts";
import { after, type MaybePromise } from "../core/maybe-async.ts";
import { textsOf } from "../core/services.ts";
import { Widget } from "../core/widget.ts";
import { type InputEvent, isClick } from "../terminal/events.ts";
import { textWidth, truncate } from "../text/width.ts";

const KEYS = { space: "add", "+": "add" } as const;

/** The last row of a list that can grow. Unlike a `Button`, it leaves Enter to accept the dialog. */
export class AddButton extends Widget {
  override focusable = true;
  readonly #label: () => string;
  readonly #add: (typed?: InputEvent) => unknown;

  /** `add` also gets what is typed or pasted on the button, as the start of the new item. */
  constructor(label: () => string, add: (typed?: InputEvent) => unknown) {
    super();
    this.#label = label;
    this.#add = add;
  }

  override measure(): Size {
    return { width: textWidth(this.#face), height: 1 };
  }

  draw(canvas: Canvas): void {
    canvas.text(0, 0, truncate(this.#face, canvas.width), this.focused ? this.theme.selected : undefined);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (event.type === "mouse") {
      const over = contains({ x: 0, y: 0, ...this.measure() }, event.x, event.y);
      return over && (event.action === "release" ? after(this.#add(), () => true) : isClick(event));
    }
    if (this.actionFor(event, KEYS)) return after(this.#add(), () => true);
    return event.text !== undefined && after(this.#add(event), () => true);
  }

  override hints(): readonly Hint[] {
    return this.hintFor(KEYS, textsOf(this).repeaterHintAdd, "add");
  }

  get #face(): string {
    return `[ + ${this.#label()} ]`;
  }
}
