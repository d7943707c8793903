import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Hint } from "../../core/keymap.ts";
import { textsOf } from "../../core/services.ts";
import { type InputEvent, isClick } from "../../terminal/events.ts";
import { textWidth } from "../../text/width.ts";
import { Checkbox } from "../../widgets/checkbox.ts";

const KEYS = { left: "tick", right: "untick", up: "tick", down: "untick", tab: "toggle" } as const;
const GAP = 3;

/** A check box that shows both answers side by side, for a question that is asked alone. */
export class YesNo extends Checkbox {
  override measure(): Size {
    return { width: this.#noColumn + textWidth(this.#label(false)), height: 1 };
  }

  override draw(canvas: Canvas): void {
    for (const answer of [true, false]) {
      const style = answer === this.value ? this.theme.focus : this.theme.muted;
      canvas.text(answer ? 0 : this.#noColumn, 0, this.#label(answer), style);
    }
  }

  override handle(event: InputEvent): boolean {
    const action = this.actionFor(event, KEYS) ?? this.#actionOfLetter(event);
    if (action) this.value = action === "toggle" ? !this.value : action === "tick";
    else if (event.type === "mouse" && isClick(event)) this.value = event.x < this.#noColumn;
    else return super.handle(event);
    return true;
  }

  override hints(): readonly Hint[] {
    return this.hintFor(KEYS, textsOf(this).hintMove, "tick", "untick");
  }

  /** Before a check box's y and n, since another language's "no" may start with a y. */
  #actionOfLetter(event: InputEvent): "tick" | "untick" | undefined {
    const { yes, no } = textsOf(this);
    const [isYes, isNo] = [yes, no].map(
      (word) => event.type === "key" && event.key.toLowerCase() === [...word.toLowerCase()][0],
    );
    if (isYes === isNo) return undefined;
    return isYes ? "tick" : "untick";
  }

  get #noColumn(): number {
    return textWidth(this.#label(true)) + GAP;
  }

  #label(answer: boolean): string {
    const { yes, no } = textsOf(this);
    return `${answer === this.value ? "●" : "○"} ${answer ? yes : no}`;
  }
}
