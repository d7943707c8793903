import type { Canvas } from "../../canvas/canvas.ts";
import { clusterStart, clusterWidth } from "../../text/graphemes.ts";
import type { Style } from "../../text/spans.ts";
import { fitEnd, textWidth } from "../../text/width.ts";

/** Shows one line of edited text, scrolled so that the cursor is in view. The cost does not grow with the text. */
export class LineView {
  /** The offset of the first character in view. */
  #start = 0;

  draw(canvas: Canvas, { text, cursor }: { text: string; cursor: number }, style: Style): void {
    const room = canvas.width - 1;
    const earliest = startFitting(text, cursor, room);
    const kept = Math.min(this.#start, cursor, startFitting(text, text.length, room));
    // An edit may have left the old start inside a cluster.
    this.#start = kept <= earliest ? earliest : clusterStart(text, Math.min(kept + 1, text.length));
    canvas.fill({ x: 0, y: 0, width: canvas.width, height: 1 }, " ", style);
    canvas.text(0, 0, text.slice(this.#start, fitEnd(text, canvas.width, this.#start)), style);
    canvas.cursor(textWidth(text.slice(this.#start, cursor)), 0);
  }

  /** The offset of the character drawn at a column. */
  offsetAt(text: string, x: number): number {
    return fitEnd(text, Math.max(0, x), Math.min(this.#start, text.length));
  }
}

/** The earliest offset from which the text up to `end` fits in `width` cells. */
function startFitting(text: string, end: number, width: number): number {
  let start = end;
  for (let used = 0; start > 0; ) {
    const previous = clusterStart(text, start);
    used += clusterWidth(text.slice(previous, start));
    if (used > width) break;
    start = previous;
  }
  return start;
}
