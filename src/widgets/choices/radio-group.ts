import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Hint } from "../../dialog/keymap.ts";
import type { MaybePromise } from "../../dialog/maybe-async.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { ROW_KEYS } from "../rows/keys.ts";
import { SingleChoice, type SingleChoiceOptions } from "./single-choice.ts";
import type { Marks } from "./view.ts";

export type RadioGroupOptions<T> = SingleChoiceOptions<T>;

const MARKS: Marks = { on: "(•) ", off: "( ) " };

/** A few options, all in view, of which one is chosen. */
export class RadioGroup<const T> extends SingleChoice<T> {
  constructor(options: RadioGroupOptions<T>) {
    super(options, false);
  }

  override measure(available: Size): Size {
    return this.rows.view.measure(available, MARKS, {}, available.height);
  }

  draw(canvas: Canvas): void {
    const { rows, theme, focused } = this;
    const isChosen = (index: number): boolean => index === rows.index;
    rows.view.draw(canvas, { theme, focused, onlyFocused: true, marks: MARKS, isChosen });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const action = this.actionFor(event, ROW_KEYS);
    if (action !== "up" && action !== "down") return this.rows.handle(event, action, () => false);
    this.invalidate();
    // Past either end, the key is the dialog's, which moves the focus.
    return this.rows.cursor.perform(action);
  }

  override hints(): readonly Hint[] {
    return this.hintFor(ROW_KEYS, "choose", "up", "down");
  }
}
