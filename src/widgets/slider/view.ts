import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import type { Field } from "../../core/field.ts";
import { hintStyle, type Theme } from "../../core/theme.ts";
import type { Style } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { editorOf } from "../number/editor.ts";
import { Legend } from "./legend.ts";
import type { Scale } from "./scale.ts";
import { type Look, Track } from "./track.ts";

export const DASH = " – ";
const USUAL_WIDTH = 40;
/** Among other widgets a readout gets at least these cells, so that the bars of a column end together. */
const SHARED_READOUT = 8;

export type ViewedSlider = Field<unknown> & {
  readonly width: number | undefined;
  readonly fill: string | undefined;
  readonly look: Look;
  readonly format: unknown;
};

/** What a slider has round its bar: the scale's labels beneath, and the readout to the right. */
export class SliderView {
  readonly track: Track;
  readonly #field: ViewedSlider;
  readonly #isAlone: () => boolean;
  #legend: { readonly scale: Scale; readonly format: unknown; readonly texts: Legend } | undefined;
  /** The most room that it was offered on a screen of this width. */
  #room = 0;
  #screenWidth: number | undefined;

  constructor(field: ViewedSlider, scale: Scale, isAlone: () => boolean) {
    this.#field = field;
    this.track = new Track(scale);
    this.#isAlone = isAlone;
  }

  get hasLabels(): boolean {
    return this.#isAlone() || this.track.scale.marks.length > 0;
  }

  get legend(): Legend {
    const { scale } = this.track;
    const { format } = this.#field;
    if (this.#legend?.scale !== scale || this.#legend.format !== format) {
      const editor = editorOf(this.#field);
      this.#legend = { scale, format, texts: new Legend(scale, editor.textOf.bind(editor)) };
    }
    return this.#legend.texts;
  }

  /** The cells that the number, or the two with a dash between them, and the unit need. */
  get readoutWidth(): number {
    const editor = editorOf(this.#field);
    const numbers = [this.#field.value].flat() as number[];
    const slot = Math.max(...numbers.map((number) => this.legend.widthFor(editor.textOf(number))));
    return numbers.length * (slot + DASH.length) - DASH.length + textWidth(editor.suffix);
  }

  measure(available: Size): Size {
    const { readoutWidth } = this;
    const asked = this.#field.width ?? USUAL_WIDTH;
    let width = asked > 0 ? asked + 1 + readoutWidth : available.width;
    if (asked < 0) {
      // The dialog shrinks to fit and then asks again, and the same cells must not come off twice.
      const screenWidth = this.#field.dialog?.screen?.size.width;
      this.#room = screenWidth === this.#screenWidth ? Math.max(this.#room, available.width) : available.width;
      this.#screenWidth = screenWidth;
      width = Math.max(this.#room + asked, 2 + readoutWidth);
    }
    return { width: clamp(width, 1, available.width), height: this.hasLabels && available.height > 1 ? 2 : 1 };
  }

  /** Gives the bar the cells that a readout leaves, and labels it. Returns the column where the readout starts. */
  layOut(canvas: Canvas, readoutWidth: number, theme: Theme): number {
    const { width } = this.#field;
    const asked = width ?? 0;
    const most = asked > 0 ? asked : asked < 0 ? Math.max(1, this.#room + asked - 1 - readoutWidth) : canvas.width;
    const shares = width === undefined && !this.#isAlone() && canvas.width >= USUAL_WIDTH;
    const cells = clamp(canvas.width - 1 - Math.max(readoutWidth, shares ? SHARED_READOUT : 0), 0, most);
    this.track.layOut(cells, false, this.#field);
    if (canvas.height > 1 && this.hasLabels)
      for (const label of this.legend.labels(cells, false)) canvas.text(label.at, 1, label.text, hintStyle(theme));
    return cells > 0 ? cells + 1 : 0;
  }

  /** The cells for the number that the keys act on. A typed one may take more, up to half of the canvas. */
  slotWidth(canvas: Canvas, text: string, spaceFollows: boolean): number {
    const { entry } = editorOf(this.#field);
    const width = this.legend.widthFor(text);
    return entry ? clamp(entry.width - Number(spaceFollows), width, canvas.width >> 1) : width;
  }

  /** Draws a number at the right of some cells of the first row. */
  drawNumber(canvas: Canvas, x: number, slot: number, text: string, style: Style | undefined): void {
    const room = Math.min(slot, canvas.width - x);
    const spare = room - textWidth(text);
    canvas.text(x + Math.max(0, spare), 0, spare < 0 ? truncate(text, room) : text, style);
  }

  /** Draws what is being typed. Its cursor may use the space that follows. */
  drawEntry(canvas: Canvas, x: number, slot: number, spaceFollows: boolean, theme: Theme): void {
    const width = Math.min(slot + Number(spaceFollows), canvas.width - x);
    editorOf(this.#field).entry?.draw(canvas.area({ x, y: 0, width, height: 1 }), theme.input);
  }

  /** Draws a single number, or what is typed in its place, and the unit. */
  drawReadout(canvas: Canvas, x: number, slot: number, text: string, theme: Theme): void {
    const { entry, suffix } = editorOf(this.#field);
    if (suffix) canvas.text(x + slot, 0, suffix, theme.muted);
    // A whole question has no focus to show, and a style would add six bytes to every step.
    const showsFocus = this.#field.focused && !this.#isAlone();
    if (entry) this.drawEntry(canvas, x, slot, suffix !== "", theme);
    else this.drawNumber(canvas, x, slot, text, showsFocus ? theme.current : undefined);
  }
}
