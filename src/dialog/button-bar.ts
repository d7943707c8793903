import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { Widget } from "../core/widget.ts";
import { offsetFor } from "../kit/share.ts";
import type { Button } from "./button.ts";

const GAP = 2;

interface Line {
  readonly buttons: { button: Widget; x: number; width: number }[];
  width: number;
}

/** A dialog's buttons, centred, on as many lines as they need. */
export class ButtonBar extends Widget {
  constructor(buttons: readonly Button[]) {
    super();
    for (const button of buttons) this.addChild(button);
  }

  override measure(available: Size): Size {
    const lines = this.#lines(available.width);
    return { width: Math.max(0, ...lines.map((line) => line.width)), height: lines.length };
  }

  draw(canvas: Canvas): void {
    const lines = this.#lines(canvas.width);
    const focused = lines.findIndex((line) => line.buttons.some(({ button }) => button.focused));
    const first = Math.max(0, focused - canvas.height + 1);
    lines.forEach((line, index) => {
      const left = offsetFor("center", canvas.width - line.width);
      for (const { button, x, width } of line.buttons) {
        this.drawChild(button, canvas.area({ x: left + x, y: index - first, width, height: 1 }));
      }
    });
  }

  #lines(room: number): Line[] {
    const lines: Line[] = [];
    for (const button of this.children) {
      if (button.hidden) continue;
      const width = Math.min(room, this.measureChild(button, { width: room, height: 1 }).width);
      const line = lines.at(-1);
      if (line && line.width + GAP + width <= room) {
        line.buttons.push({ button, x: line.width + GAP, width });
        line.width += GAP + width;
      } else lines.push({ buttons: [{ button, x: 0, width }], width });
    }
    return lines;
  }
}
