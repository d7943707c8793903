import type { Canvas } from "../canvas/canvas.ts";
import { clamp } from "../canvas/geometry.ts";
import type { Theme } from "../core/theme.ts";
import type { MouseEvent } from "../terminal/events.ts";
import { barStyles } from "./bar-styles.ts";

/** Rows scrolled by one notch of the wheel. */
const WHEEL_ROWS = 3;
/** The scroll bar and a blank column before it. */
export const BAR_WIDTH = 2;

/** A window of `height` rows onto `count` rows, with its scroll bar. Everything that scrolls does it with this. */
export class Viewport {
  #top = 0;
  #count = 0;
  #height = 1;
  /** The bar's column when it was last drawn. */
  #barColumn: number | undefined;
  #dragging = false;
  /** Where it was at other heights, so that a window which shrinks and grows again looks as it did. */
  #earlierTops: Map<number, number> | undefined;

  /** The first row in view. */
  get top(): number {
    return this.#top;
  }

  set top(top: number) {
    this.#earlierTops = undefined;
    this.#scrollTo(top);
  }

  /** The row after the last one in view. */
  get bottom(): number {
    return Math.min(this.#count, this.#top + this.#height);
  }

  get height(): number {
    return this.#height;
  }

  get overflows(): boolean {
    return this.#count > this.#height;
  }

  resize(count: number, height: number = this.#height): void {
    const rows = Math.max(1, height);
    const top = rows === this.#height ? this.#top : (this.#earlierTops?.get(rows) ?? this.#top);
    if (rows !== this.#height) this.#earlierTops = (this.#earlierTops ?? new Map()).set(this.#height, this.#top);
    this.#count = count;
    this.#height = rows;
    this.#scrollTo(top);
  }

  /** Scrolls as little as will show some rows; of too many, the first ones. */
  reveal(first: number, rows = 1): void {
    this.#scrollTo(Math.min(first, Math.max(this.#top, first + rows - this.#height)));
  }

  /** Draws the bar down the canvas's last column, if there is more than fits. */
  drawBar(canvas: Canvas, theme: Theme): void {
    const { height } = canvas;
    this.#barColumn = this.overflows && canvas.width > 1 ? canvas.width - 1 : undefined;
    if (this.#barColumn === undefined) return;
    const x = this.#barColumn;
    const last = this.#count - this.#height;
    if (height === 1) {
      canvas.text(x, 0, this.#top < last ? "↓" : "↑", theme.muted);
      return;
    }
    const length = clamp(Math.round((height * this.#height) / this.#count), 1, height - 1);
    const travel = height - length;
    let y = Math.round((travel * this.#top) / last);
    // The thumb touches an end only when the view does.
    if (travel > 1 && this.#top > 0 && this.#top < last) y = clamp(y, 1, travel - 1);
    canvas.fill({ x, y: 0, width: 1, height }, "░", barStyles(theme).empty);
    canvas.fill({ x, y, width: 1, height: length }, "█", barStyles(theme).scrollThumb);
  }

  /** Follows the wheel, and presses and drags on the bar. `y` counts from the first row in view. */
  handleMouse(event: MouseEvent, y: number = event.y): boolean {
    if (event.action === "wheel") {
      const before = this.#top;
      this.top += event.delta * Math.min(WHEEL_ROWS, this.#height);
      return this.#top !== before;
    }
    if (event.action === "press") this.#dragging = event.x === this.#barColumn && y >= 0 && y < this.#height;
    if (!this.#dragging) return false;
    if (event.action === "release") this.#dragging = false;
    else this.top = Math.round((y / Math.max(1, this.#height - 1)) * (this.#count - this.#height));
    return true;
  }

  #scrollTo(top: number): void {
    this.#top = clamp(top, 0, this.#count - this.#height);
  }
}
