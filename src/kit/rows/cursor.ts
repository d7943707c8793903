import type { Canvas } from "../../canvas/canvas.ts";
import { clamp } from "../../canvas/geometry.ts";
import type { Theme } from "../../core/theme.ts";
import { isClick, type MouseEvent } from "../../terminal/events.ts";
import { BAR_WIDTH, Viewport } from "../viewport.ts";
import type { RowAction } from "./keys.ts";

/** The rows that a cursor moves over. They are asked for by index, and only near the cursor. */
export interface RowSource {
  count(): number;
  /** The cursor never rests on such a row. */
  disabled?(index: number): boolean;
  /** Called after a key or the mouse has made another row the current one. */
  moved?(index: number): void;
  /** Up and Down go round the ends, as in a menu. */
  readonly wraps?: boolean;
}

export interface RowLook {
  readonly theme: Theme;
  readonly focused: boolean;
  /** The least that the current row's highlight covers. By default, the whole row. */
  readonly highlightWidth?: number;
  /** Without the focus, the current row looks like the others: for a widget whose value it is not. */
  readonly onlyFocused?: boolean;
}

/** Clicks are reported on release, so that one which closes a dialog leaves nothing for the shell to read. */
export type RowGesture = "taken" | "click" | "doubleClick";

/** A current row among any number, and the view that follows it. Its widget invalidates itself after using it. */
export class RowCursor {
  readonly viewport = new Viewport();
  readonly #source: RowSource;
  #index = -1;
  #drawn = false;
  #width = 0;
  /** The press that the button is still down for. */
  #press: { index: number; clicks: number } | undefined;

  /** There is no current row until `moveTo` is called. */
  constructor(source: RowSource) {
    this.#source = source;
  }

  /** The current row, or -1 if there is none. */
  get index(): number {
    return this.#index;
  }

  /**
   * Goes to a row and scrolls to it; from a disabled one, on in `direction` or else back.
   * Call it whenever the rows change. It does not call `moved`.
   */
  moveTo(index: number, direction: 1 | -1 = 1): void {
    const start = clamp(index, 0, this.#source.count() - 1);
    const found = this.#seek(start, direction);
    this.#index = found >= 0 ? found : this.#seek(start, -direction);
    this.#reveal();
  }

  /** False if the cursor could go no further, so that the widget can leave the key to the dialog. */
  perform(action: RowAction): boolean {
    const before = this.#index;
    const { viewport } = this;
    const last = this.#source.count() - 1;
    const direction = action === "up" || action === "pageUp" || action === "first" ? -1 : 1;
    this.#reveal();
    if (action === "first" || action === "last") this.moveTo(direction < 0 ? 0 : last, direction);
    else if (action === "pageUp" || action === "pageDown") {
      viewport.top += direction * viewport.height;
      this.moveTo(before + direction * viewport.height, direction);
    } else {
      let next = this.#seek(before + direction, direction);
      if (next < 0 && this.#source.wraps) next = this.#seek(direction < 0 ? last : 0, direction);
      if (next >= 0) this.moveTo(next);
      // Disabled rows at an end come into view too.
      else this.#reveal(direction < 0 ? 0 : last);
    }
    return this.#report(before);
  }

  /** Follows clicks, drags, the wheel and the scroll bar. `y` counts from the first row in view. */
  handleMouse(event: MouseEvent, y: number = event.y): RowGesture | undefined {
    const { viewport } = this;
    if (event.action === "press") this.#press = undefined;
    if (viewport.handleMouse(event, y)) return "taken";
    const before = this.#index;
    const index = this.rowAt(y);
    if (isClick(event) && index >= 0) {
      if (this.#source.disabled?.(index)) return "taken";
      this.#press = { index, clicks: event.clicks };
      this.moveTo(index);
      this.#report(before);
      return "taken";
    }
    const press = this.#press;
    if (!press || event.action === "wheel") return undefined;
    if (event.action === "drag") {
      const target = viewport.top + clamp(y, -1, viewport.height);
      this.moveTo(target, target < before ? 1 : -1);
      this.#report(before);
      return "taken";
    }
    this.#press = undefined;
    if (index !== press.index || index !== before || event.x < 0 || event.x >= this.#width) return "taken";
    return press.clicks > 1 ? "doubleClick" : "click";
  }

  /** The row drawn at a line, or -1. */
  rowAt(y: number): number {
    const index = this.viewport.top + y;
    return y >= 0 && index < Math.min(this.viewport.bottom, this.#source.count()) ? index : -1;
  }

  /** The columns that `draw` leaves to the rows on a canvas of this size: for a header that lines up with them. */
  rowWidth({ width, height }: { width: number; height: number }): number {
    return this.#source.count() > height && width > 2 * BAR_WIDTH ? width - BAR_WIDTH : width;
  }

  /** Draws the scroll bar, and has each row in view drawn on a line that already has the row's style. */
  draw(canvas: Canvas, look: RowLook, drawRow: (line: Canvas, index: number) => void): void {
    const { viewport } = this;
    const { theme } = look;
    const count = this.#source.count();
    const resized = !this.#drawn || viewport.height !== Math.max(1, canvas.height);
    this.#drawn = true;
    this.#width = canvas.width;
    viewport.resize(count, canvas.height);
    if (resized) this.#reveal();
    const width = this.rowWidth(canvas);
    const { top, bottom } = canvas.visibleRows;
    for (let y = top; y < bottom && viewport.top + y < count; y++) {
      const index = viewport.top + y;
      const rect = { x: 0, y, width, height: 1 };
      if (index === this.#index && (look.focused || !look.onlyFocused)) {
        const line = canvas.area(rect, look.focused ? theme.selected : theme.current);
        if (look.focused) line.fill({ x: 0, y: 0, width: look.highlightWidth ?? width, height: 1 });
        drawRow(line, index);
      } else drawRow(canvas.area(rect, this.#source.disabled?.(index) ? theme.disabled : undefined), index);
    }
    // On a canvas too narrow for a bar, this only makes the viewport forget the one it had.
    viewport.drawBar(width < canvas.width ? canvas : canvas.area({ x: 0, y: 0, width: 0, height: 0 }), theme);
  }

  /** The first enabled row from `start` on, or -1. */
  #seek(start: number, step: number): number {
    const count = this.#source.count();
    for (let index = start; index >= 0 && index < count; index += step) {
      if (!this.#source.disabled?.(index)) return index;
    }
    return -1;
  }

  /** Scrolls to the current row, and as near to `also` as that allows. The height is unknown before the first draw. */
  #reveal(also?: number): void {
    if (!this.#drawn) return;
    this.viewport.resize(this.#source.count());
    if (also !== undefined) this.viewport.reveal(also);
    if (this.#index >= 0) this.viewport.reveal(this.#index);
  }

  #report(before: number): boolean {
    if (this.#index === before) return false;
    this.#source.moved?.(this.#index);
    return true;
  }
}
