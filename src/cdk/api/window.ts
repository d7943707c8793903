// The calls of curses that CDK programs use to place widgets beside one another, and to colour the screen.
import { checkWhole } from "../arguments.ts";
import { readChtype, toStyle } from "../chtype.ts";
import { Curses } from "../curses.ts";
import { CdkScreen } from "../screen.ts";
import type { chtype, WINDOW } from "../types.ts";
import { CdkWindow, type Surface } from "../window.ts";

const own = (window: WINDOW): Surface => CdkWindow.surfaceOf("window", window);

/** The window of the process's whole terminal, for `initCDKScreen`. The terminal is taken when something is drawn. */
export function initscr(): WINDOW {
  Curses.current = Curses.for(CdkScreen.engineFor({}));
  return Curses.current.window;
}

/**
 * An area of the terminal that was used last, for a widget's `shadowWin`. A size of 0 reaches the edge.
 * It gives `null` if there is no such terminal, or a number is negative.
 */
export function newwin(lines: number, columns: number, y: number, x: number): WINDOW | null {
  for (const [name, value] of Object.entries({ lines, columns, y, x })) checkWhole(name, value);
  const curses = Curses.current;
  if (!curses) return null;
  const rect = { x, y, width: columns || curses.size.width - x, height: lines || curses.size.height - y };
  if (Math.min(x, y, rect.width, rect.height) < 0) return null;
  let background = toStyle(0);
  return new CdkWindow({
    rect,
    setBackground: (attributes) => {
      background = toStyle(attributes);
    },
    show: () => {
      const style = background;
      curses.sheet.put(rect, (canvas) => canvas.area({ ...rect, x: 0, y: 0 }, style).clear());
      curses.show();
    },
  });
}

/** The column of a window's left edge. From then on, a resize does not centre its widget again. */
export function getbegx(window: WINDOW): number {
  own(window).pin?.();
  return own(window).rect.x;
}

/** The row of a window's top edge. From then on, a resize does not centre its widget again. */
export function getbegy(window: WINDOW): number {
  own(window).pin?.();
  return own(window).rect.y;
}

/** How many columns a window has. */
export function getmaxx(window: WINDOW): number {
  return own(window).rect.width;
}

/** How many rows a window has. */
export function getmaxy(window: WINDOW): number {
  return own(window).rect.height;
}

/** Sets the attributes beneath a whole window, such as `COLOR_PAIR(5)`, for the next `wrefresh`. */
export function wbkgd(window: WINDOW, background: chtype): void {
  own(window).setBackground(readChtype("background", background).attributes);
}

/** Shows a window on the terminal. */
export function wrefresh(window: WINDOW): void {
  own(window).show();
}
