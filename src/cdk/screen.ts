import { typeError } from "../core/checks.ts";
import { Screen, type ScreenOptions } from "../host/screen.ts";
import { type ScreenCore, setupOf } from "../screen/screen.ts";
import { Curses } from "./curses.ts";
import { SliderKeys } from "./slider-keys.ts";
import type { CDKOBJS, CDKSCREEN, WINDOW } from "./types.ts";

/** What a screen needs of its widgets. */
export interface ScreenMember extends CDKOBJS {
  readonly acceptsFocus: boolean;
  draw(): void;
  paint(): void;
  wipe(): void;
  destroy(): void;
}

/** What a program can do to a traversal that is under way. */
export interface ScreenTraversal {
  end(accepted: boolean): void;
  reset(): void;
  /** Stops waiting for a key, as the program has changed what it is for. */
  wake(): void;
}

/** The widgets that are refreshed and traversed together. */
export class CdkScreen implements CDKSCREEN {
  /** It has this screen's own options, such as its texts. */
  readonly engine: ScreenCore;
  readonly curses: Curses;
  readonly sliderKeys: SliderKeys;
  /** From the bottom up, which is also the order of traversal. */
  objects: ScreenMember[] = [];
  traversal: ScreenTraversal | undefined;
  destroyed = false;
  #focus: ScreenMember | undefined;

  /** The screen that a program passed, checked. */
  static from(screen: CDKSCREEN): CdkScreen {
    if (!(screen instanceof CdkScreen)) throw typeError("screen must be from initCDKScreen", screen);
    if (screen.destroyed) throw new Error("screen has been destroyed");
    Curses.current = screen.curses;
    return screen;
  }

  static engineFor(options: ScreenOptions): ScreenCore {
    // Widgets are placed on the whole screen, which an inline frame does not have.
    return new Screen({ ...options, mode: options.mode === "inline" ? "fullscreen" : options.mode, mouse: false });
  }

  constructor(engine: ScreenCore) {
    this.sliderKeys = new SliderKeys(
      setupOf(engine).settings.keymap.name ?? "cdk",
      setupOf(engine).settings.keymap.changes,
    );
    this.engine = engine;
    this.curses = Curses.for(engine);
    this.curses.screens++;
    Curses.current = this.curses;
  }

  get window(): WINDOW {
    return this.curses.window;
  }

  get isPlain(): boolean {
    return setupOf(this.curses.engine).isPlain;
  }

  get objectCount(): number {
    return this.objects.length;
  }

  get focusable(): ScreenMember[] {
    return this.objects.filter((object) => object.acceptsFocus);
  }

  get focus(): ScreenMember | undefined {
    return this.#focus ?? this.focusable[0];
  }

  set focus(object: ScreenMember | undefined) {
    this.#focus = object;
    this.traversal?.wake();
  }

  /** Moves the focus round the ring. */
  moveFocus(step: 1 | -1): void {
    const { focusable, focus } = this;
    this.focus = focus && focusable.at((focusable.indexOf(focus) + step) % focusable.length);
  }

  /** Puts a widget on top of the others, or beneath them. */
  add(object: ScreenMember, end: "top" | "bottom" = "top"): void {
    this.#focus = this.focus;
    const others = this.objects.filter((other) => other !== object);
    this.objects = end === "top" ? [...others, object] : [object, ...others];
  }

  remove(object: ScreenMember): void {
    if (this.focus === object) this.moveFocus(1);
    if (this.#focus === object) this.focus = undefined;
    this.objects = this.objects.filter((other) => other !== object);
  }

  refresh(): void {
    this.curses.clear();
    for (const object of this.objects) object.paint();
    this.curses.show();
  }

  /** Refreshes a terminal that may be garbled. */
  redraw(): void {
    this.curses.engine.refresh();
    this.refresh();
  }

  erase(): void {
    for (const object of this.objects) object.wipe();
    this.curses.update();
  }

  destroy(): void {
    this.destroyed = true;
    this.traversal?.end(false);
    this.curses.dismiss(this);
    if (--this.curses.screens > 0) return;
    this.curses.clear();
    this.curses.end();
  }
}
