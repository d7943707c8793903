import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { rangeError } from "../../core/checks.ts";
import type { FieldOptions } from "../../core/field.ts";
import type { Hint, Keymap, KeymapName } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import { NUMBER_KEYMAPS, type NumberAction } from "../../kit/numbers/keymaps.ts";
import type { Numbers } from "../../kit/numbers/range.ts";
import { isClick, type MouseEvent } from "../../terminal/events.ts";
import type { Style } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { NumberField, type ReadoutOptions } from "../number/number-field.ts";
import { Legend } from "./legend.ts";
import { type Mark, Scale, type ScaleOptions } from "./scale.ts";

export interface BarOptions<T> extends ScaleOptions, ReadoutOptions, Omit<FieldOptions<T>, "keymap"> {
  /** The bar's cells. 0 is all the room there is, and a negative width is all but that much. */
  width?: number;
  /** A character to fill the bar with, in place of blocks. */
  fill?: string;
  /** One of the three sets of keys, or changes to the screen's. */
  keymap?: KeymapName | Keymap<NumberAction>;
}

const USUAL_WIDTH = 40;
/** Among other widgets a readout gets at least these cells, so that the bars of a column end together. */
const SHARED_READOUT = 8;

/** What the sliders share: a scale along a bar, with its labels beneath and a readout to its right. */
export abstract class BarField<T> extends NumberField<T> {
  declare width: number | undefined;
  declare fill: string | undefined;
  /** @internal */
  protected axis: Scale;
  /** @internal The cells along the bar when it was last drawn. */
  protected cells = 0;
  #dragging = false;
  #legend: Legend | undefined;
  #legendFormat: ReadoutOptions["format"];
  /** The most room that it was offered on a screen of this width. */
  #room = 0;
  #screenWidth: number | undefined;

  /** @internal */
  constructor(options: BarOptions<T>, axis: Scale, value: T) {
    super({ ...options, keymap: undefined, value });
    this.axis = axis;
    observeOptions(this, BarField, options, { width: checkLength, fill: checkFill });
    this.keymap = options.keymap;
  }

  /** @internal The cells that the numbers and their unit need. */
  protected abstract get readoutWidth(): number;
  /** @internal Follows the mouse to a cell of the bar, or past its ends. `grabs` is true for the press that starts a drag. */
  protected abstract dragTo(cell: number, grabs: boolean): void;

  get marks(): readonly Mark[] {
    return this.axis.options.marks ?? [];
  }

  set marks(marks: readonly Mark[]) {
    this.rescale({ marks });
  }

  get scale(): "linear" | "log" {
    return this.axis.options.scale ?? "linear";
  }

  set scale(scale: "linear" | "log") {
    this.rescale({ scale });
  }

  override measure(available: Size): Size {
    const asked = this.width ?? USUAL_WIDTH;
    let width = asked > 0 ? asked + 1 + this.readoutWidth : available.width;
    if (asked < 0) {
      // The dialog shrinks to fit and then asks again, and the same cells must not come off twice.
      const screenWidth = this.dialog?.screen?.size.width;
      this.#room = screenWidth === this.#screenWidth ? Math.max(this.#room, available.width) : available.width;
      this.#screenWidth = screenWidth;
      width = Math.max(this.#room + asked, 2 + this.readoutWidth);
    }
    return { width: clamp(width, 1, available.width), height: this.hasTicks && available.height > 1 ? 2 : 1 };
  }

  /** @internal */
  protected get range(): Numbers {
    return this.axis.range;
  }

  /** @internal */
  protected get keys(): Keymap<NumberAction> {
    return NUMBER_KEYMAPS[this.keymapName];
  }

  /** @internal */
  protected get hasTicks(): boolean {
    return this.alone || this.axis.marks.length > 0;
  }

  /** @internal */
  protected get legend(): Legend {
    if (!this.#legend || this.#legendFormat !== this.format) {
      this.#legend = new Legend(this.axis, this.textOf.bind(this));
      this.#legendFormat = this.format;
    }
    return this.#legend;
  }

  /** @internal Plain numbers are widest at an end, and room is kept for those. */
  protected override sizeFollowsValue(): boolean {
    const { range } = this.axis;
    return this.format !== undefined || range.precision !== range.digits;
  }

  /** @internal */
  protected override stepHints(): Hint[] {
    return this.hintFor(this.keys, "adjust", "decrease", "increase");
  }

  /** @internal */
  protected override leap(direction: 1 | -1): number {
    return this.axis.leap(this.number, direction);
  }

  /** @internal */
  protected rescale(changes: ScaleOptions): void {
    this.axis = new Scale({ ...this.axis.options, ...changes });
    this.#legend = undefined;
    this.invalidate();
    this.value = this.constrain(this.value);
  }

  /** @internal */
  protected point(event: MouseEvent): boolean {
    const cell = this.cellAt(event);
    const grabs = event.action === "press";
    if (grabs) this.#dragging = isClick(event) && cell >= 0 && cell < this.cells;
    if (!this.#dragging) return false;
    this.#dragging = event.action !== "release";
    this.leaveEntry();
    this.dragTo(cell, grabs);
    return true;
  }

  /** @internal */
  protected cellAt(event: MouseEvent): number {
    return event.x;
  }

  /** @internal Gives the bar the `cells` that a readout leaves, and labels it. Returns the column where the readout starts. */
  protected layOutBar(canvas: Canvas, readoutWidth: number): number {
    const asked = this.width ?? 0;
    const most = asked > 0 ? asked : asked < 0 ? Math.max(1, this.#room + asked - 1 - readoutWidth) : canvas.width;
    const shares = this.width === undefined && !this.alone && canvas.width >= USUAL_WIDTH;
    this.cells = clamp(canvas.width - 1 - Math.max(readoutWidth, shares ? SHARED_READOUT : 0), 0, most);
    if (canvas.height > 1 && this.hasTicks) {
      const { muted } = this.theme;
      for (const tick of this.legend.ticks(this.cells, false)) canvas.text(tick.at, 1, tick.text, muted);
    }
    return this.cells > 0 ? this.cells + 1 : 0;
  }

  /** @internal The cells for the number that the keys act on. A typed one may take more, up to half of the canvas. */
  protected slotWidth(canvas: Canvas, text: string, spaceFollows: boolean): number {
    const width = this.legend.widthFor(text);
    return this.entry ? clamp(this.entry.width - Number(spaceFollows), width, canvas.width >> 1) : width;
  }

  /** @internal Draws a number at the right of some cells of the first row. */
  protected drawNumber(canvas: Canvas, x: number, width: number, text: string, style: Style | undefined): void {
    const room = Math.min(width, canvas.width - x);
    const spare = room - textWidth(text);
    canvas.text(x + Math.max(0, spare), 0, spare < 0 ? truncate(text, room) : text, style);
  }

  /** @internal Draws what is being typed. Its cursor may use the space that follows. */
  protected drawEntry(canvas: Canvas, x: number, slot: number, spaceFollows: boolean): void {
    const width = Math.min(slot + Number(spaceFollows), canvas.width - x);
    this.entry?.draw(canvas.area({ x, y: 0, width, height: 1 }), this.theme.input);
  }
}

function checkFill(option: string, fill: string | undefined): string | undefined {
  if (fill === undefined || (typeof fill === "string" && textWidth(fill) > 0)) return fill;
  throw rangeError(`${option} must be a character`, fill);
}

export function checkLength(option: string, cells: number | undefined): number | undefined {
  if (cells === undefined || Number.isInteger(cells)) return cells;
  throw rangeError(`${option} must be a whole number`, cells);
}
