import type { Canvas } from "../canvas/canvas.ts";
import { intersect, type Rect } from "../canvas/geometry.ts";
import type { Style } from "../text/spans.ts";

interface Patch {
  readonly rect: Rect;
  /** Without it, the patch is a hole. */
  readonly paint: ((canvas: Canvas) => void) | undefined;
}

/** What has been painted on a terminal. As in curses, it stays as it is until something is painted over it. */
export class Sheet {
  /** What shows wherever nothing is painted. */
  background: Style | undefined;
  #patches: Patch[] = [];

  /** Blanks a rectangle and paints on it. `paint` runs for every frame, so it must use nothing that can change. */
  put(rect: Rect, paint?: Patch["paint"]): void {
    this.#patches = this.#patches.filter((patch) => overlap(patch.rect, rect) < patch.rect.width * patch.rect.height);
    if (paint || this.#patches.some((patch) => overlap(patch.rect, rect) > 0)) this.#patches.push({ rect, paint });
  }

  clear(): void {
    this.#patches = [];
  }

  draw(canvas: Canvas): void {
    const { background } = this;
    if (background) canvas.area({ x: 0, y: 0, width: canvas.width, height: canvas.height }, background).clear();
    for (const { rect, paint } of this.#patches) {
      const area = canvas.area(rect, paint ? undefined : background);
      area.clear();
      paint?.(area);
    }
  }
}

function overlap(a: Rect, b: Rect): number {
  const { width, height } = intersect(a, b);
  return width * height;
}
