import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { nodeOf, type TreeNode } from "../core/tree-node.ts";
import { Widget } from "../core/widget.ts";
import { BAR_WIDTH, Viewport } from "../kit/viewport.ts";
import type { InputEvent } from "../terminal/events.ts";

/** Shows as much of a dialog's body as fits. */
export class Scroller extends Widget {
  readonly #content: Widget;
  readonly #viewport = new Viewport();

  constructor(content: Widget) {
    super();
    this.#content = content;
    this.addChild(content);
  }

  override measure(available: Size): Size {
    const { width, height } = this.measureChild(this.#content, available);
    return height > available.height ? { width: width + BAR_WIDTH, height: available.height } : { width, height };
  }

  draw(canvas: Canvas): void {
    let { width } = canvas;
    let { height } = this.measureChild(this.#content, canvas);
    const hasBar = height > canvas.height && width > 2 * BAR_WIDTH;
    if (hasBar) {
      width -= BAR_WIDTH;
      height = this.measureChild(this.#content, { width, height: canvas.height }).height;
    }
    height = Math.max(height, canvas.height);
    this.#viewport.resize(height, canvas.height);
    this.drawChild(this.#content, canvas.area({ x: 0, y: -this.#viewport.top, width, height }));
    if (hasBar) this.#viewport.drawBar(canvas, this.theme);
  }

  override handle(event: InputEvent): boolean {
    if (event.type !== "mouse" || !this.#viewport.handleMouse(event)) return false;
    this.invalidate();
    return true;
  }

  /** Scrolls by rows or pages; false if it is already at that end. */
  scrollBy(amount: number, unit: "row" | "page"): boolean {
    return this.#scrolled((viewport) => {
      viewport.top += amount * (unit === "page" ? viewport.height : 1);
    });
  }

  /** Brings a widget into view: all of it if it fits, and its control in any case. False if it was in view. */
  reveal(node: TreeNode): boolean {
    const origin = nodeOf(this.#content).canvas?.rect.y;
    if (!this.#viewport.overflows || origin === undefined || !node.canvas || !node.lineage().includes(nodeOf(this)))
      return false;
    // A field that wraps the widget, and counts as focused with it, has its label and error.
    const whole = (node.parent?.widget.focused && node.parent.canvas) || node.canvas;
    const rects = [whole.rect, (node.inner ?? node.canvas).rect];
    return this.#scrolled((viewport) => {
      for (const { y, height } of rects) viewport.reveal(y - origin, height);
    });
  }

  #scrolled(change: (viewport: Viewport) => void): boolean {
    const before = this.#viewport.top;
    change(this.#viewport);
    if (this.#viewport.top === before) return false;
    this.invalidate();
    return true;
  }
}
