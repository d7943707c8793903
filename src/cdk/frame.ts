// A widget's place on the screen, and its box.
import type { Canvas } from "../canvas/canvas.ts";
import { clamp, type Point, type Rect, type Size } from "../canvas/geometry.ts";
import { moveByKey } from "../dialog/mover.ts";
import { type Run, toStyle } from "./chtype.ts";
import * as C from "./constants.ts";

export type BoxPart = "upperLeft" | "upperRight" | "lowerLeft" | "lowerRight" | "horizontal" | "vertical";

/** A part that is missing is not drawn. */
export type Box = Readonly<Partial<Record<BoxPart, Run>> & { attributes: number }>;

const plain = (text: string): Run => ({ text, attributes: C.A_NORMAL });

export const USUAL_BOX: Box = {
  upperLeft: plain("┌"),
  upperRight: plain("┐"),
  lowerLeft: plain("└"),
  lowerRight: plain("┘"),
  horizontal: plain("─"),
  vertical: plain("│"),
  attributes: C.A_NORMAL,
};

/** Where a widget of some size goes. `place` may hold `LEFT`, `CENTER` and so on, or lie off the screen. */
export function locate(place: Point, { width, height }: Size, screen: Size & Partial<Point>): Rect {
  const along = (wanted: number, start: number, spare: number, origin = 0): number =>
    origin + (wanted === start ? 0 : clamp(wanted === C.CENTER ? spare >> 1 : wanted - origin, 0, Math.max(0, spare)));
  const x = along(place.x, C.LEFT, screen.width - width, screen.x);
  return { x, y: along(place.y, C.TOP, screen.height - height, screen.y), width, height };
}

/** A width or height that a program gave, in cells. 0 is the whole screen's, and a negative one is that much less. */
export function resolveDimension(whole: number, given: number, extra: number): number {
  if (given > 0) return given < whole ? given + extra : whole;
  return whole + given < 0 ? whole : whole + given;
}

/** Where a positioning key takes a widget. Unlike a dialog, it does not slide along an edge that blocks a diagonal. */
export function stepByKey(key: string, rect: Rect, screen: Size): Point | undefined {
  const target = moveByKey(key, rect, screen, rect);
  return /^[1379]$/.test(key) && (target?.x === rect.x || target?.y === rect.y) ? undefined : target;
}

/** What a box leaves of a rectangle. */
export function inside({ x, y, width, height }: Rect, border: number): Rect {
  return { x: x + border, y: y + border, width: width - 2 * border, height: height - 2 * border };
}

export function drawBox(canvas: Canvas, box: Box): void {
  const [right, bottom] = [canvas.width - 1, canvas.height - 1];
  const draw = (part: Run | undefined, x: number, y: number, width = 1, height = 1): void =>
    part && canvas.fill({ x, y, width, height }, part.text, toStyle(part.attributes | box.attributes));
  for (const y of [0, bottom]) draw(box.horizontal, 0, y, canvas.width);
  for (const x of [0, right]) draw(box.vertical, x, 0, 1, canvas.height);
  draw(box.upperLeft, 0, 0);
  draw(box.upperRight, right, 0);
  draw(box.lowerLeft, 0, bottom);
  draw(box.lowerRight, right, bottom);
}
