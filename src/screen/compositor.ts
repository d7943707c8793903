import { Canvas } from "../canvas/canvas.ts";
import type { Rect, Size } from "../canvas/geometry.ts";
import { Grid } from "../canvas/grid.ts";
import { styleOf } from "../canvas/ink.ts";
import type { Theme } from "../core/theme.ts";
import { nodeOf, type TreeNode } from "../core/tree-node.ts";
import type { Run } from "../dialog/run.ts";
import type { Frame } from "../terminal/display.ts";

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
  painting: Run | undefined;

  constructor(theme: Theme, charset: number, inline: boolean) {
    this.#theme = theme;
    this.#charset = charset;
    this.#inline = inline;
  }

  /** The next frame is drawn whole. */
  invalidate(): void {
    this.#stale = true;
  }

  compose(stack: readonly Run[], size: Size): Frame {
    if (size.width !== this.#grid.width || size.height !== this.#grid.height) {
      this.#grid = new Grid(size.width, size.height, this.#charset);
      this.#stale = true;
    }
    const top = stack[stack.length - 1];
    for (const run of stack) {
      this.painting = run;
      if (run.damage.nodes.length === 0 && !run.damage.needsLayout) continue;
      // A widget is drawn alone only if nothing lies over or under it, and it has kept its size.
      this.#stale ||= run.damage.needsLayout || run !== top || run.parts.dialog.draw !== undefined;
      this.#stale ||= run.damage.nodes.some(hasResized);
    }
    if (this.#stale) this.#paintAll(stack);
    else if (top) this.#paintChanges(top);
    const caret = top?.parts.input?.isMoving ? undefined : (top?.ring.current?.caret ?? top?.parts.chrome.drawnCaret);
    return { grid: this.#grid, height: this.#height, caret };
  }

  #paintAll(stack: readonly Run[]): void {
    const grid = this.#grid;
    const whole = { x: 0, y: 0, width: grid.width, height: grid.height };
    const screen = Canvas.of(grid).area(whole, this.#inline ? undefined : this.#theme.backdrop);
    screen.clear();
    this.#stale = false;
    this.#height = this.#inline ? 0 : grid.height;
    let over: Rect | undefined = this.#inline ? undefined : whole;
    for (const run of stack) {
      const root = nodeOf(run.parts.chrome);
      const { theme } = run.parts.settings;
      this.painting = run;
      run.damage.needsLayout = false;
      root.forgetSizes();
      const rect = run.parts.placement.place((available) => root.size(available), grid, over);
      const canvas = screen.area(rect, theme.surface);
      if (run.parts.placement.shadow) drawShadow(screen, rect, theme);
      const paint = (): void => {
        canvas.clear();
        root.paint(canvas);
      };
      paint();
      if (revealFocus(run)) paint();
      for (const node of run.damage.nodes.splice(0)) node.dirty = false;
      if (!this.#inline) continue;
      over = rect;
      this.#height = Math.min(
        grid.height,
        Math.max(this.#height, rect.y + rect.height + Number(run.parts.placement.shadow)),
      );
    }
  }

  #paintChanges(run: Run): void {
    const dirty = run.damage.nodes;
    if (dirty.length > 0) run.parts.chrome.helpLine.update();
    revealFocus(run);
    for (const node of dirty) node.repaint();
    dirty.length = 0;
  }
}

const hasResized = (node: TreeNode): boolean => node.resized();

function revealFocus(run: Run): boolean {
  const focused = run.damage.followsFocus && run.ring.current;
  run.damage.followsFocus = false;
  return focused ? run.parts.chrome.scroller.reveal(focused) : false;
}

/** In half blocks, so that it is as thick below as beside, and shows without colour. */
function drawShadow(screen: Canvas, { x, y, width, height }: Rect, theme: Theme): void {
  const { grid } = screen;
  const shade = (column: number, row: number, block: string): void => {
    // The other half of the cell keeps the background that shows there, which in a reversed cell is its foreground.
    const cell = row * grid.width + column;
    const { fg, bg, reverse } = styleOf(grid.inks[cell] ?? 0, grid.papers[cell] ?? 0);
    screen.text(column, row, block, { bg: (reverse ? fg : bg) ?? "default", ...theme.shadow });
  };
  for (let row = y; row < y + height; row++) shade(x + width, row, row === y ? "▄" : "█");
  for (let column = x + 1; column <= x + width; column++) shade(column, y + height, "▀");
}
