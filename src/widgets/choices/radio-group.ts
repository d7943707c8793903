import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { textsOf } from "../../core/services.ts";
import { ROW_KEYS } from "../../kit/rows/keys.ts";
import type { InputEvent, KeyEvent } from "../../terminal/events.ts";
import { rowsOf } from "./option-rows.ts";
import { chooseByHotkey, SingleChoice, type SingleChoiceOptions } from "./single-choice.ts";
import type { Marks } from "./view.ts";

export type RadioGroupOptions<T> = SingleChoiceOptions<T>;

const MARKS: Marks = { on: "(•) ", off: "( ) " };

/** A few options, all in view, of which one is chosen. */
export class RadioGroup<const T> extends SingleChoice<T> {
  readonly #rows = rowsOf<T>(this);

  constructor(options: RadioGroupOptions<T>) {
    warnOfForeignFieldOptions(new.target, RadioGroup, options, "options");
    super(options, false);
    if (this.#rows.results) throw new TypeError("A RadioGroup has no search: use a List or a Select");
    this.#rows.useHotkeys();
  }

  override measure(available: Size): Size {
    return this.#rows.view.measure(available, MARKS, {}, available.height);
  }

  draw(canvas: Canvas): void {
    const { theme, focused } = this;
    const rows = this.#rows;
    const isChosen = (index: number): boolean => index === rows.index;
    rows.view.draw(canvas, { theme, focused, onlyFocused: true, marks: MARKS, isChosen });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const action = this.actionFor(event, ROW_KEYS);
    if (action !== "up" && action !== "down") return this.#rows.input.handle(event, action, () => false);
    this.invalidate();
    // Past either end, the key is the dialog's, which moves the focus.
    return this.#rows.cursor.perform(action);
  }

  override shortcut(event: KeyEvent): MaybePromise<boolean> {
    return chooseByHotkey(this, this.#rows.input.hotkeyTarget(event)) || super.shortcut(event);
  }

  override hints(): readonly Hint[] {
    return this.hintFor(ROW_KEYS, textsOf(this).radioHintChoose, "up", "down");
  }
}
