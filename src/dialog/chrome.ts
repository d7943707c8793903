import { BORDERS, type BorderStyle } from "../canvas/borders.ts";
import type { Canvas } from "../canvas/canvas.ts";
import type { Point, Rect, Size } from "../canvas/geometry.ts";
import { checkCells, checkChoice } from "../core/checks.ts";
import { nodeOf } from "../core/tree-node.ts";
import { Widget } from "../core/widget.ts";
import { drawTitledBox, TITLE_MARGIN } from "../kit/titled-box.ts";
import type { Text } from "../text/spans.ts";
import { textWidth, widest } from "../text/width.ts";
import { wrap } from "../text/wrap.ts";
import type { DialogAppearance } from "./appearance.ts";
import { Button, type ButtonOptions } from "./button.ts";
import { ButtonBar } from "./button-bar.ts";
import { HelpLine } from "./help-line.ts";
import { column, type Stack } from "./layout.ts";
import { Scroller } from "./scroller.ts";

/** A dialog with a help line is at least this wide inside, so the usual hints fit. */
const HELP_WIDTH = 48;

export interface ChromeOptions extends DialogAppearance {
  readonly body?: Widget;
  readonly buttons?: readonly ButtonOptions[];
  readonly fullscreen?: boolean;
  readonly anchor?: () => Rect | undefined;
}

/** How the rows of a dialog of some size are spent. */
interface Parts {
  readonly boxed: boolean;
  /** The columns between the edge and the body. */
  readonly side: number;
  readonly inBorder: Text | undefined;
  readonly heading: readonly Text[];
  readonly message: readonly Text[];
  readonly body: number;
  readonly gap: number;
  readonly buttons: number;
  readonly help: number;
}

/** The root of a dialog's widgets: its border, title, scrolling body, message, buttons and help line. */
export class Chrome extends Widget {
  readonly content: Stack = column();
  readonly scroller = new Scroller(this.content);
  readonly buttonBar: ButtonBar;
  readonly helpLine = new HelpLine();
  title: Text | undefined;
  /** Why the dialog refused to close. */
  message: string | undefined;
  /** Where the dialog's own `draw` put the cursor. */
  drawnCaret: Point | undefined;
  readonly #border: BorderStyle | "none";
  readonly #padding: number;
  readonly #width: number | undefined;
  readonly #height: number | undefined;

  constructor(options: ChromeOptions) {
    super();
    const { border = !options.fullscreen, buttons = [] } = options;
    const whole = options.fullscreen ? Number.POSITIVE_INFINITY : undefined;
    this.#border = border === true ? "rounded" : border || "none";
    checkChoice("border", this.#border, [...Object.keys(BORDERS), "none"]);
    this.#padding = Math.floor(checkCells("padding", options.padding) ?? (this.#border === "none" ? 0 : 1));
    this.#width = whole ?? checkCells("width", options.width);
    this.#height = whole ?? checkCells("height", options.height);
    this.title = options.title;
    this.buttonBar = new ButtonBar(buttons.map((button) => (button instanceof Button ? button : new Button(button))));
    this.helpLine.hidden = !(options.help ?? !(options.fullscreen || options.anchor));
    for (const part of [this.scroller, this.buttonBar, this.helpLine]) this.addChild(part);
    if (options.body !== undefined) this.content.add(options.body);
  }

  /** Whether a container is the dialog's own, which keys need not pass through. */
  isOwnPart(widget: Widget): boolean {
    return widget === this || widget === this.content || widget === this.buttonBar;
  }

  override measure(available: Size): Size {
    // Nothing says how much room a dialog needs that only draws itself.
    if (this.dialog?.draw && nodeOf(this.content).children.length === 0) {
      const { width, height } = available;
      return { width: Math.min(width, this.#width ?? width), height: Math.min(height, this.#height ?? height) };
    }
    const height = Math.min(available.height, this.#height ?? available.height);
    let width = Math.min(available.width, this.#width ?? available.width);
    if (this.#width === undefined) {
      const { side, body, boxed } = this.#parts({ width, height });
      const inside = { width: width - 2 * side, height: body };
      const titleWidth = widest(wrap(this.#title ?? "", width)) + (boxed ? 2 * (TITLE_MARGIN - side) : 0);
      const wanted = Math.max(
        this.measureChild(this.scroller, inside).width,
        this.measureChild(this.buttonBar, inside).width,
        this.helpLine.hidden ? 0 : HELP_WIDTH,
        titleWidth,
        boxed ? 2 * TITLE_MARGIN : 1,
      );
      width = Math.min(width, wanted + 2 * side);
    }
    if (this.#height !== undefined) return { width, height };
    const { boxed, side, body } = this.#parts({ width, height });
    const unused = body - this.measureChild(this.scroller, { width: width - 2 * side, height: body }).height;
    return { width, height: Math.max(boxed ? 3 : 1, height - unused) };
  }

  draw(canvas: Canvas): void {
    const { theme, dialog } = this;
    const { boxed, side, inBorder, heading, message, body, gap, buttons, help } = this.#parts(canvas);
    const width = canvas.width - 2 * side;
    let y = boxed ? 1 : 0;
    const next = (height: number): Canvas => {
      y += height;
      return canvas.area({ x: side, y: y - height, width, height });
    };
    if (boxed && this.#border !== "none") drawTitledBox(canvas, this.#border, inBorder, theme);
    for (const line of heading) next(1).text(0, 0, line, theme.title);
    const bodyArea = next(body);
    dialog?.draw?.(bodyArea, dialog);
    this.drawnCaret = canvas.grid.caret;
    this.drawChild(this.scroller, bodyArea);
    for (const line of message) next(1).text(0, 0, line, theme.error);
    next(gap);
    this.drawChild(this.buttonBar, next(buttons));
    this.helpLine.line = boxed && this.#border !== "none" ? BORDERS[this.#border].charAt(4) : " ";
    if (boxed)
      this.drawChild(this.helpLine, canvas.area({ x: 2, y: canvas.height - 1, width: canvas.width - 4, height: 1 }));
    else this.drawChild(this.helpLine, next(help));
  }

  get #title(): Text | undefined {
    return this.title ?? nodeOf(this).host?.question?.title;
  }

  /** When rows are short they go to the body first, then the buttons, the message, the title and the help. */
  #parts({ width, height }: Size): Parts {
    const boxed = this.#border !== "none" && height >= 3 && width > 2 * TITLE_MARGIN;
    const side = Math.min((boxed ? 1 : 0) + this.#padding, Math.floor(width / 4));
    const inside = width - 2 * side;
    const hasBody = nodeOf(this.content).children.length > 0 || this.dialog?.draw !== undefined;
    let spare = height - (boxed ? 2 : 0) - Number(hasBody);
    const spend = (rows: number): number => {
      const spent = Math.max(0, Math.min(rows, spare));
      spare -= spent;
      return spent;
    };
    const fitted = (lines: Text[]): Text[] => lines.slice(0, spend(lines.length));

    const [first, ...others] = this.#title ? wrap(this.#title, Number.POSITIVE_INFINITY) : [];
    const inBorder = boxed && first && (textWidth(first) <= width - 2 * TITLE_MARGIN || spare < 3) ? first : undefined;
    const titleLines = inBorder || first === undefined ? others : [first, ...others];
    const buttons = spend(this.measureChild(this.buttonBar, { width: inside, height: 1 }).height);
    const message = fitted(this.message ? wrap(this.message, inside) : []);
    const heading = fitted(titleLines.flatMap((line) => wrap(line, inside)));
    const help = spend(boxed || this.helpLine.hidden ? 0 : 1);
    const gap = spend(buttons > 0 && (hasBody || heading.length > 0) && height > 5 ? 1 : 0);
    return { boxed, side, inBorder, heading, message, body: Math.max(0, spare + Number(hasBody)), gap, buttons, help };
  }
}
