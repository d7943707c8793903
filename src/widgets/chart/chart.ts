import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { checkCells, checkFunction, checkNumber, oneOf, typeError } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import { observeOptions } from "../../core/properties.ts";
import { textsOf } from "../../core/services.ts";
import { introduce } from "../../kit/fields.ts";
import { plainText, type Text } from "../../text/spans.ts";
import { textWidth, widest } from "../../text/width.ts";
import { plotBars } from "./bars.ts";
import { plotLine } from "./line.ts";
import { type Extent, extentOf, type Plot } from "./plot.ts";

export interface ChartOptions extends FieldOptions<readonly number[]> {
  /** The same as `value`. One that is not finite leaves a gap. */
  values?: readonly number[];
  /** By default "bar". */
  type?: "bar" | "line";
  /** Names for the values, shown beneath them where they fit. */
  labels?: readonly Text[];
  /** The bottom of the scale. By default the least value, and for bars never above 0. */
  min?: number;
  /** The top of the scale. By default the greatest value, and for bars never below 0. */
  max?: number;
  /** Shows a number in your own way. */
  format?: (value: number) => string;
  /** With the axis. By default it fills its row. */
  width?: number;
  /** With the labels. By default 8, and it takes any spare room. One row has no axis. */
  height?: number;
}

const USUAL_SIZE: Size = { width: 48, height: 8 };
/** The axis is left out rather than leave the values less than this. */
const LEAST_PLOT = 8;
/** Plain mode reads out no more values than this. */
const MOST_SAID = 24;

/** All that is drawn, kept so that a frame costs the same however many values there are. */
interface Layout {
  readonly plot: Plot;
  /** The columns of the axis and its numbers. */
  readonly left: number;
  readonly numbers: ReadonlyMap<number, string>;
  readonly labels: readonly { x: number; text: Text }[];
}

/** Numbers as bars or as a line. It takes no input. */
export class Chart extends Field<readonly number[]> {
  override focusable = false;
  declare type: "bar" | "line";
  declare min: number | undefined;
  declare max: number | undefined;
  declare format: ChartOptions["format"];
  declare width: number | undefined;
  declare height: number | undefined;
  /** What the layout was made for. */
  #settings: readonly unknown[] = [];
  #labels: readonly Text[] | undefined;
  #data: Extent | undefined;
  #layout: Layout | undefined;

  constructor(options: ChartOptions = {}) {
    warnOfForeignFieldOptions(new.target, Chart, options);
    const { values = options.value ?? [], min, max } = options;
    super({ ...options, value: values });
    observeOptions(this, Chart, options, {
      type: oneOf("bar", "line"),
      min: checkBound,
      max: checkBound,
      format: checkFunction,
      width: checkCells,
      height: checkCells,
    });
    this.labels = options.labels;
    if (min !== undefined && max !== undefined && min > max)
      throw new RangeError(`min must not be above max, but ${min} is above ${max}`);
    this.constrain(values);
  }

  /** Set it again after changing the array. */
  get values(): readonly number[] {
    return this.value;
  }

  set values(values: readonly number[]) {
    this.value = values;
  }

  get labels(): readonly Text[] | undefined {
    return this.#labels;
  }

  set labels(labels: readonly Text[] | undefined) {
    this.#labels = labels;
    this.#layout = undefined;
    this.invalidate();
  }

  override measure(available: Size): Size {
    return {
      width: Math.min(available.width, this.width || USUAL_SIZE.width),
      height: Math.min(available.height, this.height || USUAL_SIZE.height),
    };
  }

  override expands(): boolean {
    return !this.height;
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const width = Math.min(canvas.width, Math.ceil(this.width || canvas.width));
    const height = Math.min(canvas.height, Math.ceil(this.height || canvas.height));
    if (!this.#data || width === 0 || height === 0) {
      canvas.text(0, 0, textsOf(this).chartNoData, theme.muted);
      return;
    }
    const settings = [width, height, this.type, this.min, this.max, this.format];
    if (!this.#layout || settings.some((setting, at) => setting !== this.#settings[at]))
      this.#layout = this.#layOut(this.#extent(this.#data), { width, height });
    this.#settings = settings;
    const { plot, left, numbers, labels } = this.#layout;
    plot.rows.forEach((row, y) => {
      canvas.text(left, y, row, theme.accent);
      if (left === 0) return;
      const number = numbers.get(y);
      if (number) canvas.text(left - 2 - textWidth(number), y, number, theme.muted);
      canvas.text(left - 1, y, number ? "┤" : "│", theme.border);
    });
    for (const { x, text } of labels) canvas.text(left + x, height - 1, text, theme.muted);
  }

  override summary(): string {
    if (!this.#data) return textsOf(this).chartNoData;
    const { length } = this.value;
    const [low, high] = [this.#text(this.#data.low), this.#text(this.#data.high)];
    return textsOf(this).chartSummary(length, low, high);
  }

  override async converse(conversation: Conversation): Promise<void> {
    introduce(this, conversation);
    conversation.say(this.summary());
    if (!this.#data || this.value.length > MOST_SAID) return;
    const said = Array.from(this.value, (value, index) =>
      `${plainText(this.#labels?.[index] ?? "")} ${Number.isFinite(value) ? this.#text(value) : textsOf(this).chartNoValue}`.trim(),
    );
    conversation.say(said.join(", "));
  }

  protected override constrain(values: readonly number[]): readonly number[] {
    if (!Array.isArray(values) && !ArrayBuffer.isView(values))
      throw typeError("values must be an array of numbers", values);
    const wrong = values.findIndex(
      (value) => value !== null && (typeof value === "object" || typeof value === "string"),
    );
    if (wrong >= 0) throw typeError(`values[${wrong}] must be a number`, values[wrong]);
    this.#data = extentOf(values);
    this.#layout = undefined;
    this.invalidate(); // It may be the same array, with other numbers in it.
    return values;
  }

  #extent(data: Extent): Extent {
    const { type, min, max } = this;
    const [least, most] = type === "bar" ? [Math.min(0, data.low), Math.max(0, data.high)] : [data.low, data.high];
    const low = min ?? Math.min(least, max ?? least);
    return { low, high: Math.max(max ?? most, low) };
  }

  #text(value: number): string {
    const { format } = this;
    if (format) return String(format(value));
    return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(6)));
  }

  #layOut(extent: Extent, { width, height }: Size): Layout {
    const rows = this.#labels?.length && height > 2 ? height - 1 : height;
    const axis = widest([extent.low, extent.high].map((value) => this.#text(value))) + 2;
    const left = rows > 1 && width - axis >= LEAST_PLOT ? axis : 0;
    const plotter = this.type === "bar" ? plotBars : plotLine;
    const plot = plotter(this.value, extent, { width: width - left, height: rows });
    const numbers = new Map(plot.ticks.toReversed().map(({ value, y }) => [y, this.#text(value)]));
    return { plot, left, numbers, labels: rows < height ? this.#placeLabels(plot, width - left) : [] };
  }

  /** Centres each label under its value, leaving out those that would touch. */
  #placeLabels(plot: Plot, room: number): Layout["labels"] {
    const placed: { x: number; text: Text }[] = [];
    let free = 0;
    this.#labels?.slice(0, this.value.length).forEach((text, index) => {
      const columns = plot.columnsOf(index);
      if (columns.x < free) return;
      const width = textWidth(text);
      const x = clamp(columns.x + Math.floor((columns.width - width + 1) / 2), 0, room - width);
      if (width === 0 || width > room || x < free) return;
      placed.push({ x, text });
      free = x + width + 1;
    });
    return placed;
  }
}

const checkBound = (name: string, bound?: number) => (bound === undefined ? bound : checkNumber(name, bound));
