import { Canvas } from "../canvas/canvas.ts";
import type { Rect, Size } from "../canvas/geometry.ts";
import { Grid } from "../canvas/grid.ts";
import type { Picture } from "../terminal/display.ts";
import type { Stage } from "./stage.ts";
import type { Theme } from "./theme.ts";
import type { TreeNode } from "./tree-node.ts";

/** Keeps a grid up to date with a stack of dialogs, drawing as little as it can. */
export class Compositor {
  readonly #theme: Theme;
  readonly #charset: number;
  readonly #inline: boolean;
  #grid = new Grid(0, 0);
  /** The rows in use. */
  #height = 0;
  #stale = true;
  /** Whose code is running, and so whose `run` an error rejects. */
  painting: Stage | undefined;

  constructor(theme: Theme, charset: number, inline: boolean) {
    this.#theme = theme;
    this.#charset = charset;
    this.#inline = inline;
  }

  /** The next picture is drawn whole. */
  invalidate(): void {
    this.#stale = true;
  }

  compose(stack: readonly Stage[], size: Size): Picture {
    if (size.width !== this.#grid.width || size.height !== this.#grid.height) {
      this.#grid = new Grid(size.width, size.height, this.#charset);
      this.#stale = true;
    }
    const top = stack[stack.length - 1];
    for (const stage of stack) {
      this.painting = stage;
      if (stage.dirty.length === 0 && !stage.needsLayout) continue;
      // A widget is drawn alone only if nothing lies over or under it, and it has kept its size.
      this.#stale ||= stage.needsLayout || stage !== top || stage.dialog.draw !== undefined;
      this.#stale ||= stage.dirty.some(hasResized);
    }
    if (this.#stale) this.#paintAll(stack);
    else if (top) this.#paintChanges(top);
    const caret = top?.mover ? undefined : (top?.ring.current?.caret ?? top?.chrome.drawnCaret);
    return { grid: this.#grid, height: this.#height, caret };
  }

  #paintAll(stack: readonly Stage[]): void {
    const grid = this.#grid;
    const whole = { x: 0, y: 0, width: grid.width, height: grid.height };
    const screen = Canvas.of(grid).area(whole, this.#inline ? undefined : this.#theme.backdrop);
    screen.clear();
    this.#stale = false;
    this.#height = this.#inline ? 0 : grid.height;
    let over: Rect | undefined = this.#inline ? undefined : whole;
    for (const stage of stack) {
      const root = stage.chrome.treeNode;
      this.painting = stage;
      stage.needsLayout = false;
      root.forgetSizes();
      const rect = stage.placement.place((available) => root.size(available), grid, over);
      const canvas = screen.area(rect, this.#theme.surface);
      if (stage.placement.shadow) drawShadow(screen, rect, this.#theme);
      const paint = (): void => {
        canvas.clear();
        root.paint(canvas);
      };
      paint();
      if (revealFocus(stage)) paint();
      for (const node of stage.dirty.splice(0)) node.dirty = false;
      if (!this.#inline) continue;
      over = rect;
      this.#height = Math.min(
        grid.height,
        Math.max(this.#height, rect.y + rect.height + Number(stage.placement.shadow)),
      );
    }
  }

  #paintChanges(stage: Stage): void {
    const { dirty } = stage;
    if (dirty.length > 0) stage.chrome.helpLine.update();
    revealFocus(stage);
    for (const node of dirty) node.repaint();
    dirty.length = 0;
  }
}

const hasResized = (node: TreeNode): boolean => node.resized();

function revealFocus(stage: Stage): boolean {
  const focused = stage.followFocus && stage.ring.current;
  stage.followFocus = false;
  return focused ? stage.chrome.scroller.reveal(focused) : false;
}

/** In half blocks, so that it is as thick below as beside, and shows without colour. */
function drawShadow(screen: Canvas, { x, y, width, height }: Rect, theme: Theme): void {
  screen.text(x + width, y, "▄", theme.shadow);
  screen.fill({ x: x + width, y: y + 1, width: 1, height: height - 1 }, "█", theme.shadow);
  screen.fill({ x: x + 1, y: y + height, width, height: 1 }, "▀", theme.shadow);
}
