import { clamp, intersect, type Rect, type Size } from "../canvas/geometry.ts";
import { checkWhole, readLines } from "./arguments.ts";
import { ButtonGrid } from "./button-grid.ts";
import { checkChtype, readChtype } from "./chtype.ts";
import * as C from "./constants.ts";
import { CdkControl } from "./control.ts";
import { inside, resolveDimension } from "./frame.ts";
import { drawLines, type Line, widestLine } from "./markup.ts";
import type { ObjectArguments } from "./object.ts";
import { askForButton } from "./plain.ts";
import type { CDKBUTTONBOX, chtype } from "./types.ts";

interface ButtonboxArguments extends ObjectArguments {
  readonly height: number;
  readonly width: number;
  readonly title: string | null;
  readonly rows: number;
  readonly buttons: readonly string[];
  readonly buttonCount: number;
  readonly highlight: chtype;
}

export class CdkButtonbox extends CdkControl<typeof C.vBUTTONBOX> implements CDKBUTTONBOX {
  highlight: chtype;
  readonly #title: readonly Line[];
  readonly #buttons: readonly Line[];
  readonly #rows: number;
  readonly #grid: ButtonGrid;
  /** As the program gave it, where 0 and less count from the screen's size. */
  readonly #givenSize: Size;
  #current = 0;

  constructor(settings: ButtonboxArguments) {
    super(C.vBUTTONBOX, settings);
    this.#givenSize = { height: checkWhole("height", settings.height), width: checkWhole("width", settings.width) };
    this.#title = this.parseTitle(settings.title);
    this.#rows = checkWhole("rows", settings.rows, 1);
    const buttons = readLines("buttons", settings.buttons, "buttonCount", settings.buttonCount);
    this.#buttons = buttons.map((markup) => this.parse(markup));
    const widths = this.#buttons.map((button) => button.width);
    this.#grid = new ButtonGrid(widths, this.#rows);
    this.highlight = checkChtype("highlight", settings.highlight);
  }

  get buttonCount(): number {
    return this.#buttons.length;
  }

  get currentButton(): number {
    return this.#current;
  }

  /** As in C, a number that is no button's changes nothing. */
  set currentButton(button: number) {
    if (checkWhole("button", button) >= 0 && button < this.buttonCount) this.#current = button + 0;
  }

  /** Whether it has buttons, and the screen has room for its box, its title and a row of them. */
  get fits(): boolean {
    return this.buttonCount > 0 && this.#title.length < this.curses.size.height - 2 * Number(this.box);
  }

  save(): () => void {
    const saved = this.#current;
    return () => {
      this.#current = saved;
    };
  }

  protected get result(): number {
    return this.exitType === C.vNORMAL ? this.#current : C.unknownInt;
  }

  protected override askPlainly(): Promise<number> {
    return askForButton(this.screen.engine, this.#title, this.#buttons, this);
  }

  protected measure(): Size {
    const given = resolveDimension(this.curses.size.height, this.#givenSize.height, this.#rows + 1);
    return {
      width: this.#titleWidth + 1,
      height: Math.max(given - 2 * this.border, this.#title.length + this.#grid.size.height),
    };
  }

  protected paintContent(rect: Rect): void {
    const title = this.#title;
    const area = { ...rect, width: this.#titleWidth, height: rect.height - this.#buttonArea.height };
    this.put(intersect(area, rect), (canvas) => drawLines(canvas, title));
    this.paintState();
  }

  protected paintState(): void {
    const area = this.#buttonArea;
    const places = this.#grid.place(area, this.border);
    const current = places[this.#current] as Rect;
    // On a screen that is too small for them all, the buttons scroll to show the current one.
    const left = clamp(current.x + current.width - area.x - area.width, 0, current.x - area.x);
    const top = Math.max(0, current.y + 1 - area.y - area.height);
    const { width, height } = this.#grid.size;
    if (width > area.width || height > area.height) this.put(area, () => {});
    const highlight = this.withoutRelyingOnColor(readChtype("highlight", this.highlight).attributes);
    for (const [index, button] of this.#buttons.entries()) {
      const unscrolled = places[index] as Rect;
      const place = { ...unscrolled, x: unscrolled.x - left, y: unscrolled.y - top };
      const shown = intersect(place, area);
      const attributes = index === this.#current ? highlight : C.A_NORMAL;
      if (shown.width * shown.height === 0) continue;
      this.put(shown, (canvas) => button.draw(canvas.area({ ...place, x: place.x - shown.x, y: 0 }), 0, attributes));
    }
    this.curses.caret = this.caret = { x: current.x - left, y: current.y - top };
  }

  protected act(key: string): void {
    switch (key) {
      case "left":
      case "shift+tab":
      case "backspace":
        this.#moveBy(-this.#rows);
        break;
      case "right":
      case "tab":
      case "space":
        this.#moveBy(this.#rows);
        break;
      case "up":
      case "down":
        this.#moveBy(key === "up" ? -1 : 1);
        break;
      case "enter":
      case "escape":
        this.exitType = key === "enter" ? C.vNORMAL : C.vESCAPE_HIT;
        break;
      case "ctrl+l":
        this.screen.redraw();
    }
  }

  /** The width that the title is aligned in. C makes the content one cell wider. */
  get #titleWidth(): number {
    const given = resolveDimension(this.curses.size.width, this.#givenSize.width, 0);
    return Math.max(given - 2 * this.border, widestLine(this.#title), this.#grid.size.width - 1);
  }

  /** What the title leaves. On a screen that has shrunk, the title gives up the last row. */
  get #buttonArea(): Rect {
    const content = inside(this.rect, this.border);
    const titleRows = Math.min(this.#title.length, content.height - 1);
    return { ...content, y: content.y + titleRows, height: content.height - titleRows };
  }

  /** Past either end is the button at the other. */
  #moveBy(distance: number): void {
    const target = this.#current + distance;
    this.#current = target < 0 ? this.buttonCount - 1 : target < this.buttonCount ? target : 0;
  }
}
