import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import type { Span, Style, Text } from "../text/spans.ts";
import { toSpans } from "../text/spans.ts";
import { textWidth, truncate, widest } from "../text/width.ts";
import { wrap } from "../text/wrap.ts";
import type { Field } from "./field.ts";
import { withHotkey } from "./hotkey.ts";
import type { Theme } from "./theme.ts";
import { nodeOf, type TreeNode } from "./tree-node.ts";

/** The columns before a label, where a pointer marks the focused field. */
const GUTTER = 2;
/** A label is cut rather than leave its control less than this. */
const LEAST_CONTROL = 12;
/** A check box's label lines up with the others unless it is this much longer than they are. */
const TRAILING_SLACK = 8;
/** A description widens its dialog up to this, and then wraps. */
const DESCRIPTION_WIDTH = 60;
const NO_LINES: readonly Text[] = [];

/** Lays out and draws what goes round a field's own canvas: title above, label beside, description and error below. */
export class FieldFrame {
  readonly field: Field<unknown>;
  /** The side that the label keeps to, whatever its neighbours are. */
  side: "before" | "after" | undefined;
  readonly #node: TreeNode;
  /** The width that the labels of its column share. */
  #labelWidth: number | undefined;
  /** Whether others in its column have labels. It then keeps their gutter, with or without a label of its own. */
  #amongLabels = false;

  /** Lines up the labels of the fields in a column. */
  static align(frames: readonly FieldFrame[]): void {
    const labelled = frames.filter((frame) => frame.#labelled);
    const leading = widest(labelled.filter((frame) => frame.#place === "before").map((frame) => frame.#label));
    const aligned = labelled.filter(
      (frame) => leading > 0 && frame.side !== "after" && textWidth(frame.#label) <= leading + TRAILING_SLACK,
    );
    const shared = widest(aligned.map((frame) => frame.#label));
    for (const frame of frames) {
      frame.#labelWidth = undefined;
      frame.#amongLabels = labelled.length > 0;
    }
    for (const frame of aligned) frame.#labelWidth = shared;
  }

  constructor(field: Field<unknown>) {
    this.field = field;
    this.#node = nodeOf(field);
  }

  measure(available: Size): Size {
    const { field } = this;
    const indent = this.#indent(available.width);
    const above = this.#titleLines(available.width);
    const around = above.length + this.#notes(available.width - indent).length;
    const own = field.measure({ width: available.width - indent, height: Math.max(1, available.height - around) });
    let width = own.width;
    if (this.#labelTrails) width += 1 + textWidth(this.#label);
    else if (this.#labelled) width = Math.max(width, LEAST_CONTROL);
    if (field.description !== undefined)
      width = Math.max(width, Math.min(DESCRIPTION_WIDTH, textWidth(field.description)));
    return {
      width: Math.max(indent + width, this.#gutter(available.width) + widest(above)),
      height: Math.max(1, own.height) + around,
    };
  }

  /** Returns the canvas that is left for the field itself. */
  draw(canvas: Canvas): Canvas {
    const { field } = this;
    const indent = this.#indent(canvas.width);
    const above = this.#titleLines(canvas.width);
    const notes = this.#notes(canvas.width - indent);
    if (indent === 0 && above.length === 0 && notes.length === 0 && !this.#labelTrails) return canvas;

    const theme = this.#theme;
    const labelStyle = field.focused && !this.#isQuestion ? theme.focus : undefined;
    const y = above.length;
    let width = canvas.width - indent;
    let height = Math.max(1, canvas.height - y - notes.length);
    if (notes.length > 0 && !field.expands())
      height = Math.min(height, Math.max(1, field.measure({ width, height }).height));
    const gutter = this.#gutter(canvas.width);
    if (field.focused && gutter > 0) canvas.text(0, this.#labelled ? y : 0, "›", theme.focus);
    above.forEach((line, row) => void canvas.text(gutter, row, line, labelStyle ?? theme.title));
    notes.forEach((line, row) => void canvas.text(indent, y + height + row, line));
    if (this.#labelled) {
      if (this.#labelTrails) {
        width = Math.min(width, field.measure({ width, height }).width);
        canvas.text(indent + width + 1, y, truncate(this.#label, canvas.width - indent - width - 1), labelStyle);
      } else canvas.text(gutter, y, truncate(this.#label, indent - gutter - 1), labelStyle);
    }
    return canvas.area({ x: indent, y, width, height });
  }

  get #theme(): Theme {
    return this.#node.settings.theme;
  }

  get #isQuestion(): boolean {
    return this.#node.host?.question === this.field;
  }

  get #place(): string {
    return this.side ?? this.field.labelPlace();
  }

  get #labelled(): boolean {
    return this.field.label !== undefined && this.field.labelPlace() !== "own";
  }

  get #label(): Text {
    return withHotkey(this.field.label ?? "", this.field.hotkey);
  }

  get #labelTrails(): boolean {
    return this.#labelWidth === undefined && this.#place === "after" && this.#labelled;
  }

  #gutter(width: number): number {
    return (this.#labelled || this.#amongLabels) && !this.#isQuestion && width >= GUTTER + 4 ? GUTTER : 0;
  }

  /** The columns before the control. */
  #indent(width: number): number {
    const gutter = this.#gutter(width);
    if (!this.#labelled || this.#labelTrails) return gutter;
    const room = Math.max(width - gutter - 1 - LEAST_CONTROL, Math.floor((width - gutter) / 3));
    const label = Math.min(this.#labelWidth ?? textWidth(this.#label), room);
    return gutter + (label > 0 ? label + 1 : 0);
  }

  #titleLines(width: number): readonly Text[] {
    const { title, label, hotkey } = this.field;
    if (title === undefined || this.#isQuestion) return NO_LINES;
    return wrap(label === undefined ? withHotkey(title, hotkey) : title, width - this.#gutter(width));
  }

  #notes(width: number): readonly Text[] {
    const { description, error } = this.field;
    if (description === undefined && error === undefined) return NO_LINES;
    const lines = (text: Text | undefined, style: Style): Text[] =>
      text
        ? wrap(
            toSpans(text).map((span): Span => ({ ...style, ...span })),
            width,
          )
        : [];
    return [...lines(error, this.#theme.error), ...lines(description, this.#theme.muted)];
  }
}
