import type { Rect } from "../canvas/geometry.ts";
import { A_DIM } from "./constants.ts";
import { drawBox, USUAL_BOX } from "./frame.ts";
import type { Sheet } from "./sheet.ts";
import type { WINDOW } from "./types.ts";
import { CdkWindow, type Surface } from "./window.ts";

/**
 * A widget's shadow: the right and bottom edges of a dim box. The rest of its window is left alone, since a program may
 * stretch one shadow under several widgets.
 */
export class Shadow implements Surface {
  readonly #widget: Surface;
  #window: WINDOW | null;
  /** The program's own window, from the widget's corner. Without one, the shadow has the widget's size. */
  #given: Rect | undefined;
  #painted: Rect | undefined;

  constructor(widget: Surface, isWanted: boolean) {
    this.#widget = widget;
    this.#window = isWanted ? new CdkWindow(this) : null;
  }

  get window(): WINDOW | null {
    return this.#window;
  }

  set window(window: WINDOW | null) {
    const surface = window === null ? this : CdkWindow.surfaceOf("shadowWin", window);
    const { x, y } = this.#widget.rect;
    const { rect } = surface;
    this.#given = surface === this ? undefined : { ...rect, x: rect.x - x, y: rect.y - y };
    this.#window = window;
  }

  get rect(): Rect {
    const { x, y, width, height } = this.#widget.rect;
    const relative = this.#given ?? { x: 1, y: 1, width, height };
    return { ...relative, x: x + relative.x, y: y + relative.y };
  }

  /** A shadow is always dim, on the terminal's own background. */
  setBackground(): void {}

  show(): void {
    this.#widget.show();
  }

  paint(sheet: Sheet): void {
    const rect = this.#window ? this.rect : undefined;
    this.#painted = rect;
    if (!rect) return;
    for (const edge of edgesOf(rect)) {
      const box = { ...rect, x: rect.x - edge.x, y: rect.y - edge.y };
      sheet.put(edge, (canvas) => drawBox(canvas.area(box), { ...USUAL_BOX, attributes: A_DIM }));
    }
  }

  wipe(sheet: Sheet): void {
    for (const edge of this.#painted ? edgesOf(this.#painted) : []) sheet.put(edge);
    this.#painted = undefined;
  }
}

function edgesOf({ x, y, width, height }: Rect): Rect[] {
  return [
    { x: x + width - 1, y, width: 1, height },
    { x, y: y + height - 1, width, height: 1 },
  ];
}
