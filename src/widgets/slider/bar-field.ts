import type { Size } from "../../canvas/geometry.ts";
import { oneOf, rangeError } from "../../core/checks.ts";
import type { FieldOptions } from "../../core/field.ts";
import type { Keymap, KeymapName } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import type { NumberAction } from "../../kit/numbers/keymaps.ts";
import { textWidth } from "../../text/width.ts";
import { editorOf, type NumberModel } from "../number/editor.ts";
import { NumberField, type ReadoutOptions } from "../number/number-field.ts";
import { type Mark, Scale, type ScaleOptions, type ScaleSettings } from "./scale.ts";
import { SliderView } from "./view.ts";

export interface BarOptions<T> extends ScaleOptions, ReadoutOptions, Omit<FieldOptions<T>, "keymap"> {
  /** The bar's cells. 0 is all the room there is, and a negative width is all but that much. */
  width?: number;
  /** A character to fill the bar with, in place of blocks. */
  fill?: string;
  /** `"line"` is a thin track with a thumb, which keeps sliders on adjacent rows apart. */
  look?: "block" | "line";
  /** One of the three sets of keys, or changes to the screen's. */
  keymap?: KeymapName | Keymap<NumberAction>;
}

const views = new WeakMap<object, SliderView>();

/** The properties that the sliders share. */
export abstract class BarField<T> extends NumberField<T> {
  declare width: number | undefined;
  declare fill: string | undefined;
  declare look: "block" | "line";
  readonly #view: SliderView;

  /** @internal */
  constructor(options: BarOptions<T>, scale: Scale, value: T) {
    super({ ...options, keymap: undefined, value });
    this.#view = new SliderView(this, scale, () => this.alone);
    views.set(this, this.#view);
    observeOptions(this, BarField, options, { width: checkLength, fill: checkFill, look: oneOf("block", "line") });
    this.keymap = options.keymap;
  }

  get marks(): readonly Mark[] {
    return this.#view.track.scale.options.marks ?? [];
  }

  set marks(marks: readonly Mark[]) {
    rescale(this, { marks });
  }

  get scale(): "linear" | "log" {
    return this.#view.track.scale.options.scale ?? "linear";
  }

  set scale(scale: "linear" | "log") {
    rescale(this, { scale });
  }

  get snap(): boolean {
    return this.#view.track.scale.options.snap ?? false;
  }

  set snap(snap: boolean) {
    rescale(this, { snap });
  }

  override measure(available: Size): Size {
    return this.#view.measure(available);
  }

  /** Plain numbers of fixed decimals are widest at an end, and room is kept for those. */
  protected override sizeFollowsValue(): boolean {
    const { range, options } = this.#view.track.scale;
    return (
      this.format !== undefined || range.precision !== range.digits || (options.scale === "log" && range.digits > 0)
    );
  }
}

export function viewOf(field: BarField<unknown>): SliderView {
  return views.get(field) as SliderView;
}

export function rescale(field: BarField<unknown>, changes: ScaleSettings): void {
  editorOf(field).model.rescale(changes);
}

/** The part of a slider's model that its scale answers for. `refit` brings the value within a new scale. */
export function scaleModel(
  field: BarField<unknown>,
  refit: () => void,
): Pick<NumberModel, "range" | "steps" | "rangeWith" | "rescale" | "requiredStep"> {
  const { track } = viewOf(field);
  const scaleWith = (changes: ScaleSettings): Scale => new Scale({ ...track.scale.options, ...changes });
  return {
    range: () => track.scale.range,
    steps: () => track.scale,
    requiredStep: () => track.scale.requiredStep,
    rangeWith: (changes) => scaleWith(changes).range,
    rescale(changes) {
      track.scale = scaleWith(changes);
      refit();
      field.invalidate();
    },
  };
}

function checkFill(option: string, fill: string | undefined): string | undefined {
  if (fill === undefined || (typeof fill === "string" && textWidth(fill) > 0)) return fill;
  throw rangeError(`${option} must be a character`, fill);
}

export function checkLength(option: string, cells: number | undefined): number | undefined {
  if (cells === undefined || Number.isInteger(cells)) return cells;
  throw rangeError(`${option} must be a whole number`, cells);
}
