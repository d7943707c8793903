import type { Rect } from "../canvas/geometry.ts";
import { typeError } from "../core/checks.ts";
import type { WINDOW } from "./types.ts";

/** What a window stands for: a whole terminal, a widget, or an area from `newwin`. */
export interface Surface {
  readonly rect: Rect;
  setBackground(attributes: number): void;
  /** Writes it to the terminal. */
  show(): void;
  /** Keeps it where it is from now on, as the program may place something beside it. */
  pin?(): void;
}

/** The `WINDOW` that a program holds. */
export class CdkWindow implements WINDOW {
  readonly isWindow = true;
  readonly #surface: Surface;

  /** What is behind the window that a program passed as the argument `name`, checked. */
  static surfaceOf(name: string, window: WINDOW): Surface {
    if (window instanceof CdkWindow) return window.#surface;
    throw typeError(`${name} must be a WINDOW`, window);
  }

  constructor(surface: Surface) {
    this.#surface = surface;
  }
}
