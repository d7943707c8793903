import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Field } from "../../core/field.ts";
import { hasFocusWithin } from "../../core/services.ts";
import { Widget } from "../../core/widget.ts";
import { type InputEvent, isClick } from "../../terminal/events.ts";

export type RowAction = "moveUp" | "moveDown" | "remove";

/** What a row asks of its repeater. */
export interface RowOwner {
  count(): number;
  /** The buttons that each row has. */
  actions(): readonly RowAction[];
  allows(action: RowAction, index: number): boolean;
  perform(action: RowAction, index: number): void;
}

const SIGNS = { moveUp: "↑", moveDown: "↓", remove: "✗" } as const;
/** A sign, and the space before it. */
const BUTTON_WIDTH = 2;
/** In less room than this, the field gets all of it. */
const LEAST_WIDTH = 20;

/** One item: its number, its field, and buttons for the mouse. */
export class Row<T> extends Widget {
  index: number;
  readonly #owner: RowOwner;
  #field: Field<T>;

  constructor(field: Field<T>, index: number, owner: RowOwner) {
    super();
    this.index = index;
    this.#owner = owner;
    this.#field = field;
    this.addChild(field);
  }

  get field(): Field<T> {
    return this.#field;
  }

  swapFields(other: Row<T>): void {
    const [mine, theirs] = [this.#field, other.#field];
    this.removeChild(mine);
    other.removeChild(theirs);
    [this.#field, other.#field] = [theirs, mine];
    this.addChild(theirs);
    other.addChild(mine);
  }

  override measure(available: Size): Size {
    const [left, right] = this.#margins(available.width);
    const { width, height } = this.measureChild(this.#field, { ...available, width: available.width - left - right });
    return { width: left + width + right, height };
  }

  override expands(): boolean {
    return false;
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const [left, right] = this.#margins(canvas.width);
    const width = canvas.width - left - right;
    this.drawChild(this.#field, canvas.area({ x: left, y: 0, width, height: canvas.height }));
    if (left === 0) return;
    canvas.text(0, 0, `${this.index + 1}. `.padStart(left), theme.muted);
    for (const [at, action] of this.#owner.actions().entries()) {
      if (this.#owner.allows(action, this.index))
        canvas.text(left + width + at * BUTTON_WIDTH + 1, 0, SIGNS[action], theme.muted);
    }
  }

  override handle(event: InputEvent): boolean {
    if (event.type !== "mouse") return false;
    const width = this.bounds?.width ?? 0;
    const at = Math.floor((event.x - width + this.#margins(width)[1]) / BUTTON_WIDTH);
    const action = event.y === 0 && event.x < width ? this.#owner.actions()[at] : undefined;
    if (isClick(event) && !hasFocusWithin(this)) this.dialog?.focus(this);
    // On release, so that a person can still slide off the button.
    if (action && event.action === "release" && this.#owner.allows(action, this.index))
      this.#owner.perform(action, this.index);
    return action !== undefined && (isClick(event) || event.action === "release");
  }

  /** The columns before the field and after it. */
  #margins(width: number): [left: number, right: number] {
    if (width < LEAST_WIDTH) return [0, 0];
    return [`${this.#owner.count()}. `.length, this.#owner.actions().length * BUTTON_WIDTH];
  }
}
