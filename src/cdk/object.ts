import type { Canvas } from "../canvas/canvas.ts";
import type { Point, Rect, Size } from "../canvas/geometry.ts";
import { rangeError, typeError } from "../core/checks.ts";
import { setupOf } from "../screen/screen.ts";
import { checkCString, checkFlag, checkWhole } from "./arguments.ts";
import { Bindings } from "./bindings.ts";
import { toStyle } from "./chtype.ts";
import * as C from "./constants.ts";
import { Curses } from "./curses.ts";
import { drawBox, inside, locate, stepByKey, USUAL_BOX } from "./frame.ts";
import { keyName } from "./keys.ts";
import { Line } from "./markup.ts";
import { askForEnter } from "./plain.ts";
import { CdkScreen } from "./screen.ts";
import { Shadow } from "./shadow.ts";
import type { CDKOBJS, CDKSCREEN, EExitType, EObjectType, Flag, WINDOW } from "./types.ts";
import { CdkWindow, type Surface } from "./window.ts";

const TYPE_NAMES = {
  [C.vSLIDER]: "SLIDER",
  [C.vUSLIDER]: "USLIDER",
  [C.vFSLIDER]: "FSLIDER",
  [C.vLABEL]: "LABEL",
  [C.vBUTTONBOX]: "BUTTONBOX",
};

/** The arguments that every `newCDK…` has. */
export interface ObjectArguments {
  readonly screen: CDKSCREEN;
  readonly xpos: number;
  readonly ypos: number;
  readonly box: Flag;
  readonly shadow: Flag;
}

/** What all widgets share: a place, a box, a shadow, a background and bindings. */
export abstract class CdkObject<Type extends EObjectType = EObjectType> implements CDKOBJS<Type>, Surface {
  readonly cdkType: Type;
  screen: CdkScreen;
  exitType: EExitType = C.vNEVER_ACTIVATED;
  earlyExit: EExitType = C.vNEVER_ACTIVATED;
  readonly acceptsFocus: boolean = false;
  readonly bindings = new Bindings();
  boxLook = USUAL_BOX;
  background: number = C.A_NORMAL;
  destroyed = false;
  shadow: Flag;
  readonly win = new CdkWindow(this);
  /** Where the cursor rests while it waits for a key. */
  protected caret: Point | undefined;
  /** Where it was last painted, and on what background. */
  #painted: (Rect & { background: number }) | undefined;
  /** As the program gave it, so that `CENTER` stays the centre when the terminal is resized. */
  #place: Point;
  readonly #shadow: Shadow;
  #box: boolean;
  /** Once it has had a box, it keeps the room for one. */
  #roomForBox: boolean;
  /** As in a curses window, a box stays until the widget is erased. */
  #boxPainted = false;

  /** The widget that a program passed as the argument `name`, checked. */
  static from(name: string, object: CDKOBJS, cdkType?: EObjectType): CdkObject {
    const wanted = cdkType === undefined ? "widget" : `CDK${TYPE_NAMES[cdkType]}`;
    if (cdkType !== undefined && !(cdkType in TYPE_NAMES)) {
      throw rangeError("cdkType must be vSLIDER, vUSLIDER, vFSLIDER, vLABEL or vBUTTONBOX", cdkType);
    }
    if (!(object instanceof CdkObject)) throw typeError(`${name} must be a ${wanted}`, object);
    const found = `CDK${TYPE_NAMES[object.cdkType as EObjectType]}`;
    if (cdkType !== undefined && found !== wanted) throw new TypeError(`${name} must be a ${wanted}, not a ${found}`);
    if (object.destroyed) throw new Error(`${name} is a ${found} that has been destroyed`);
    Curses.current = object.curses;
    return object;
  }

  constructor(cdkType: Type, { screen, xpos, ypos, box, shadow }: ObjectArguments) {
    this.cdkType = cdkType;
    this.screen = CdkScreen.from(screen);
    this.#place = { x: checkWhole("xpos", xpos), y: checkWhole("ypos", ypos) };
    this.#box = this.#roomForBox = checkFlag("box", box);
    this.shadow = checkFlag("shadow", shadow);
    this.#shadow = new Shadow(this, this.shadow);
  }

  /** The size of its content, given that there is no more than `room` for it. */
  protected abstract measure(room: Size): Size;

  /** Paints what is inside the box, with `put`. */
  protected abstract paintContent(rect: Rect): void;

  get curses(): Curses {
    return this.screen.curses;
  }

  /** Whether it, or its screen, has been destroyed. */
  get gone(): boolean {
    return this.destroyed || this.screen.destroyed;
  }

  get box(): boolean {
    return this.#box;
  }

  set box(box: boolean) {
    this.#box = box;
    this.#roomForBox ||= box;
    this.#boxPainted &&= box;
  }

  /** The thickness of its box. On a screen that has shrunk to next to nothing, the content comes first. */
  get border(): number {
    const { width, height } = this.curses.size;
    return Number(this.#roomForBox && width > 2 && height > 2);
  }

  get rect(): Rect {
    const { border, curses } = this;
    const room = inside({ x: 0, y: 0, ...curses.size }, border);
    const { width, height } = this.measure(room);
    const size = {
      width: Math.min(width, room.width) + 2 * border,
      height: Math.min(height, room.height) + 2 * border,
    };
    return locate(this.#place, size, curses.size);
  }

  get boxWidth(): number {
    return this.rect.width;
  }

  get boxHeight(): number {
    return this.rect.height;
  }

  get shadowWin(): WINDOW | null {
    return this.#shadow.window;
  }

  set shadowWin(window: WINDOW | null) {
    this.#shadow.window = window;
  }

  get isShown(): boolean {
    return this.curses.shown.has(this);
  }

  parse(markup: string): Line {
    return new Line(markup, this.#hasColor);
  }

  setBackground(attributes: number): void {
    this.background = attributes;
  }

  pin(): void {
    const { x, y } = this.rect;
    this.#place = { x, y };
  }

  show(): void {
    this.draw();
  }

  draw(box = this.#box): void {
    CdkScreen.from(this.screen);
    this.paint(box);
    this.curses.show();
  }

  /** Puts it on top of the sheet, for the next frame. */
  paint(box = this.#box): void {
    const { sheet, shown } = this.curses;
    this.#roomForBox ||= box;
    const { rect, border, boxLook } = this;
    const boxed = box || this.#boxPainted;
    if (this.isOutdated) this.wipe();
    this.#boxPainted = boxed;
    this.#painted = { ...rect, background: this.background };
    shown.delete(this);
    shown.add(this);
    this.#shadow.paint(sheet);
    this.put(rect, (canvas) => boxed && border > 0 && drawBox(canvas, boxLook));
    this.paintContent(inside(rect, border));
  }

  /** Paints it on a sheet that has been cleared, as it was. */
  repaint(): void {
    this.paint(this.#boxPainted);
  }

  erase(): void {
    this.wipe();
    this.curses.update();
  }

  /** Blanks its place, for the next frame. */
  wipe(): void {
    const { curses } = this;
    const rect = (this.isShown && this.#painted) || this.rect;
    curses.sheet.put(rect);
    this.#shadow.wipe(curses.sheet);
    curses.shown.delete(this);
    curses.caret = undefined;
    this.#boxPainted = false;
  }

  move(to: Point, relative: boolean, refresh: boolean): void {
    const from = relative ? this.rect : { x: 0, y: 0 };
    this.#place = { x: from.x + to.x, y: from.y + to.y };
    this.curses.shown.delete(this);
    this.curses.repaint();
    if (refresh) this.draw();
    else this.curses.update();
  }

  /** Lets the person move it with the keys. */
  async position(): Promise<void> {
    if (this.screen.isPlain) return;
    const start = this.#place;
    this.draw();
    await this.curses.interact(async () => {
      for (let key = await this.readKey(); key !== C.KEY_ERROR; key = await this.readKey()) {
        const name = keyName(key);
        if (name === "enter") return;
        const target = name === "escape" ? start : stepByKey(name, this.rect, this.curses.size);
        if (target) this.move(target, false, true);
        else if (key === C.CDK_REFRESH) this.screen.redraw();
      }
    });
  }

  /** The next key as this widget reads it, within `interact`. */
  async readKey(...owners: object[]): Promise<number> {
    if (this.gone) return C.KEY_ERROR;
    const { screen, caret } = this;
    if (caret) this.curses.caret = caret;
    const key = await (screen.isPlain ? this.askPlainly() : this.curses.readKey(this, screen, ...owners));
    return this.gone ? C.KEY_ERROR : this.translate(key);
  }

  translate(key: number): number {
    return this.bindings.translate(key, undefined);
  }

  destroy(): void {
    this.erase();
    this.destroyed = true;
    this.screen.remove(this);
    this.curses.dismiss(this);
  }

  protected parseTitle(title: string | null): Line[] {
    const text = checkCString("title", title);
    return text === "" ? [] : text.split(/\r\n?|\n/).map((markup) => this.parse(markup));
  }

  /** What stands out by colour alone must still do so on a terminal that has none. */
  protected withoutRelyingOnColor(attributes: number): number {
    return attributes & C.A_COLOR && !this.#hasColor ? attributes | C.A_REVERSE : attributes;
  }

  get #hasColor(): boolean {
    return setupOf(this.curses.engine).capabilities.colorDepth > 0;
  }

  /** Asks on a line, for plain mode. Gives the key that the answer amounts to. */
  protected askPlainly(): Promise<number> {
    return askForEnter(this.screen.engine);
  }

  /** Whether it is shown with a place, size or background that it no longer has. */
  protected get isOutdated(): boolean {
    const now = { ...this.rect, background: this.background };
    const parts = ["x", "y", "width", "height", "background"] as const;
    return this.isShown && parts.some((part) => now[part] !== this.#painted?.[part]);
  }

  /** Paints a part of it, on its background. */
  protected put(rect: Rect, paint: (canvas: Canvas) => void): void {
    const style = toStyle(this.background);
    this.curses.sheet.put(rect, (canvas) => {
      const area = canvas.area({ ...rect, x: 0, y: 0 }, style);
      area.clear();
      paint(area);
    });
  }
}
