import type { Capabilities } from "./capabilities.ts";

/** A column or row that is not known, so that only an absolute move will do. */
export const UNKNOWN = -1;

/** Where the terminal's cursor is, and the shortest way to somewhere else. */
export class Cursor {
  x = 0;
  y = 0;
  readonly #absolute: boolean;
  readonly #modern: boolean;

  /** Without `absolute`, rows count from wherever the frame starts, so every vertical move is relative. */
  constructor({ modern }: Capabilities, absolute: boolean) {
    this.#absolute = absolute;
    this.#modern = modern;
  }

  move(x: number, y: number): string {
    let way: string;
    if (y === this.y) way = this.#along(this.x, x);
    else if (this.y === UNKNOWN) way = jump(x, y);
    else {
      way = step(y - this.y, "A", "B") + this.#along(this.x, x);
      // A bare line feed would do less or more, depending on the tty's settings.
      if (y > this.y && y - this.y < 4) way = shorter(way, `\r${"\n".repeat(y - this.y)}${this.#along(0, x)}`);
      if (this.#absolute) way = shorter(way, jump(x, y));
    }
    this.x = x;
    this.y = y;
    return way;
  }

  #along(from: number, to: number): string {
    if (from === to) return "";
    if (to === 0) return "\r";
    if (from > to && from - to < 4) return "\b".repeat(from - to);
    const direct = this.#modern ? `\x1b[${to + 1}G` : `\r${step(to, "D", "C")}`;
    return from === UNKNOWN ? direct : shorter(direct, step(to - from, "D", "C"));
  }
}

export function step(distance: number, back: string, forth: string): string {
  if (distance === 0) return "";
  const count = Math.abs(distance);
  return `\x1b[${count === 1 ? "" : count}${distance < 0 ? back : forth}`;
}

const jump = (x: number, y: number): string => (x === 0 ? `\x1b[${y + 1}H` : `\x1b[${y + 1};${x + 1}H`);

const shorter = (a: string, b: string): string => (b.length < a.length ? b : a);
