import { clamp, contains, type Point, type Rect, type Size } from "../canvas/geometry.ts";
import { checkChoice, rangeError } from "../core/checks.ts";
import { type Alignment, offsetFor } from "../kit/share.ts";

const EDGES = [
  "center",
  "top",
  "bottom",
  "left",
  "right",
  "top-left",
  "top-right",
  "bottom-left",
  "bottom-right",
] as const;

/** An edge or corner of the screen, its centre, or the cell for the dialog's top left corner. */
export type Position = (typeof EDGES)[number] | Point;

export interface PlacementOptions {
  readonly position?: Position;
  readonly anchor?: () => Rect | undefined;
  readonly shadow?: boolean;
  readonly fullscreen?: boolean;
}

const SHADOW: Size = { width: 1, height: 1 };
const NO_SHADOW: Size = { width: 0, height: 0 };

/** Where a dialog goes. */
export class Placement {
  /** Where the person has put it. */
  moved: Point | undefined;
  readonly shadow: boolean;
  readonly movable: boolean;
  readonly fullscreen: boolean;
  readonly #position: Position | undefined;
  readonly #anchor: (() => Rect | undefined) | undefined;

  constructor({ position, anchor, shadow = false, fullscreen = false }: PlacementOptions) {
    if (typeof position !== "object") checkChoice("position", position ?? "center", EDGES);
    else if (!Number.isInteger(position?.x) || !Number.isInteger(position.y)) {
      throw rangeError("position must have whole numbers for x and y", position);
    }
    this.#position = position;
    this.#anchor = anchor;
    this.shadow = shadow && !fullscreen;
    this.fullscreen = fullscreen;
    this.movable = !fullscreen && !anchor;
  }

  /** Whether it is the pop-up of a widget beneath it. */
  get isAnchored(): boolean {
    return this.#anchor !== undefined;
  }

  /** Whether a press at this cell closes the dialog, and if it is then meant for the dialog beneath. */
  dismissal(rect: Rect | undefined, x: number, y: number): "close" | "close and pass on" | undefined {
    if (!this.#anchor || !rect || contains(rect, x, y)) return undefined;
    const anchor = this.#anchor();
    return anchor && contains(anchor, x, y) ? "close" : "close and pass on";
  }

  /**
   * The dialog's rectangle, always within `screen`. It is centred in `over`: the whole screen or,
   * inline, the dialog beneath. The first inline dialog has nothing to be over, and starts at the top left.
   */
  place(measure: (available: Size) => Size, screen: Size, over: Rect | undefined): Rect {
    const margin = this.shadow && screen.width > 8 && screen.height > 3 ? SHADOW : NO_SHADOW;
    const room = { width: screen.width - margin.width, height: screen.height - margin.height };
    const anchor = this.#anchor?.();
    const { width, height, x, y } = anchor
      ? besideAnchor(anchor, measure, room)
      : this.#free(measure(room), room, over);
    return { x: clamp(x, 0, room.width - width), y: clamp(y, 0, room.height - height), width, height };
  }

  #free(size: Size, room: Size, over: Rect | undefined): Rect {
    const position = this.moved ?? this.#position;
    if (typeof position === "object") return { ...size, x: position.x, y: position.y };
    const side = (start: string, end: string): Alignment =>
      position?.includes(start) ? "start" : position?.includes(end) ? "end" : "center";
    const middle = (start: number, spare: number): number => start + Math.floor(spare / 2);
    const vertical = side("top", "bottom");
    let [x, y] = [0, 0];
    if (position) x = offsetFor(side("left", "right"), room.width - size.width);
    else if (over) x = middle(over.x, over.width - size.width);
    if (over)
      y =
        vertical === "center"
          ? middle(over.y, over.height - size.height)
          : offsetFor(vertical, over.height - size.height);
    return { ...size, x, y };
  }
}

/** Below the anchor, or above it if there is more room there and it is needed. */
function besideAnchor(anchor: Rect, measure: (available: Size) => Size, room: Size): Rect {
  const below = room.height - anchor.y - anchor.height;
  const wanted = measure(room);
  if (wanted.height <= below) return { ...wanted, x: anchor.x, y: anchor.y + anchor.height };
  const best = Math.max(below, anchor.y);
  const size = best >= 3 ? measure({ width: room.width, height: Math.min(best, room.height) }) : wanted;
  return { ...size, x: anchor.x, y: below >= anchor.y ? anchor.y + anchor.height : anchor.y - size.height };
}
