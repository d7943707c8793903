import { clamp, type Point, type Rect, type Size } from "../canvas/geometry.ts";
import type { Hint } from "../core/keymap.ts";
import type { Texts } from "../core/texts/index.ts";

// biome-ignore format: the keypad, as it lies
const STEPS: Readonly<Record<string, readonly [number, number]>> = {
  7: [-1, -1], 8: [0, -1], 9: [1, -1],
  4: [-1, 0], 6: [1, 0],
  1: [-1, 1], 2: [0, 1], 3: [1, 1],
  up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0],
};

export const moverHints = (texts: Texts): Hint[] => [
  { keys: ["left", "right", "up", "down"], label: texts.hintMove },
  { keys: ["enter"], label: texts.hintDone },
  { keys: ["escape"], label: texts.hintBack },
];

/** Where one of CDK's positioning keys takes a rectangle. Esc goes back to `start`; other keys give nothing. */
export function moveByKey(key: string, rect: Rect, screen: Size, start: Point): Point | undefined {
  const [right, bottom] = [screen.width - rect.width, screen.height - rect.height];
  const centre = { x: Math.floor(right / 2), y: Math.floor(bottom / 2) };
  const jumps: Record<string, Partial<Point>> = {
    t: { y: 0 },
    b: { y: bottom },
    l: { x: 0 },
    r: { x: right },
    c: { x: centre.x },
    C: { y: centre.y },
    5: centre,
    escape: start,
  };
  const step = STEPS[key];
  const target = step ? { x: rect.x + step[0], y: rect.y + step[1] } : jumps[key];
  return target && { x: clamp(target.x ?? rect.x, 0, right), y: clamp(target.y ?? rect.y, 0, bottom) };
}

/** One go at moving a dialog with the keys. */
export class Mover {
  readonly done: () => void;
  #start: Point | undefined;

  constructor(done: () => void) {
    this.done = done;
  }

  targetFor(key: string, rect: Rect, screen: Size): Point | undefined {
    this.#start ??= { x: rect.x, y: rect.y };
    return moveByKey(key, rect, screen, this.#start);
  }
}
