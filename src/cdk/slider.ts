import type { Rect, Size } from "../canvas/geometry.ts";
import { checkCString, checkWhole } from "./arguments.ts";
import { CdkButtonbox } from "./buttonbox.ts";
import { type Run, readChtype, toStyle } from "./chtype.ts";
import * as C from "./constants.ts";
import { CdkControl } from "./control.ts";
import { inside, resolveDimension } from "./frame.ts";
import { drawLines, type Line, widestLine } from "./markup.ts";
import type { ObjectArguments } from "./object.ts";
import { askForValue } from "./plain.ts";
import { type SliderType, SliderValue, type ValueArguments } from "./slider-value.ts";
import type { chtype } from "./types.ts";
import { ValueCursor } from "./value-cursor.ts";

interface SliderArguments extends ObjectArguments, ValueArguments {
  readonly title: string | null;
  readonly label: string | null;
  readonly fillerCharacter: chtype;
  readonly fieldWidth: number;
}

/** The int, unsigned and float sliders. */
export class CdkSlider<Type extends SliderType = SliderType> extends CdkControl<Type> {
  readonly value: SliderValue;
  readonly #title: readonly Line[];
  readonly #label: Line;
  readonly #filler: Run;
  readonly #fieldWidth: number;
  readonly #cursor: ValueCursor;

  constructor(cdkType: Type, settings: SliderArguments) {
    super(cdkType, settings);
    this.#title = this.parseTitle(settings.title);
    this.#label = this.parse(checkCString("label", settings.label));
    const filler = readChtype("fillerCharacter", settings.fillerCharacter);
    this.#filler =
      filler.text === " " ? { ...filler, attributes: this.withoutRelyingOnColor(filler.attributes) } : filler;
    this.#fieldWidth = checkWhole("fieldWidth", settings.fieldWidth);
    this.value = new SliderValue(cdkType, settings);
    this.#cursor = new ValueCursor(this.value);
  }

  /** Whether the screen has room for its box, title, label and value. */
  get fits(): boolean {
    const { width, height } = inside({ x: 0, y: 0, ...this.curses.size }, Number(this.box));
    return this.#title.length < height && this.#label.width + this.value.width <= width;
  }

  save(): () => void {
    const saved = this.value.current;
    return () => this.value.set(saved);
  }

  override translate(key: number): number {
    return this.bindings.translate(key, this.screen.sliderKeys.alias(key));
  }

  /** Programs bind keys to pass them on to a button box. Plain mode has no such keys, so it asks for the button next. */
  protected override async askPlainly(): Promise<number> {
    let key = await askForValue(this.screen.engine, [...this.#title, this.#label], this.value);
    // A traversal comes to the button box by itself.
    for (const box of this.screen.traversal ? [] : this.bindings.data) {
      if (key === C.KEY_ENTER && box instanceof CdkButtonbox && !box.gone) key = await box.readKey();
    }
    return key;
  }

  protected measure(): Size {
    return { width: Math.max(this.#rowWidth, widestLine(this.#title)), height: this.#title.length + 1 };
  }

  protected paintContent(rect: Rect): void {
    const [title, label] = [this.#title, this.#label];
    const row = this.#row(rect);
    this.put({ ...rect, height: rect.height - 1 }, (canvas) => drawLines(canvas, title));
    this.put(row.label, (canvas) => label.draw(canvas, 0));
    this.paintState();
  }

  protected get result(): number {
    return this.exitType === C.vNORMAL ? this.value.current : this.value.unknown;
  }

  /** The width that the label, the field and the value ask for. */
  get #rowWidth(): number {
    const field = resolveDimension(this.curses.size.width, this.#fieldWidth, 0);
    return this.#label.width + field + this.value.width;
  }

  /** The last row of the content. Where it is short, the bar gives way first, and then the label. */
  #row({ x, y, width, height }: Rect): { label: Rect; field: Rect; bar: number } {
    const used = Math.min(width, this.#rowWidth);
    const labelWidth = Math.max(0, Math.min(this.#label.width, used - this.value.width));
    // C keeps a cell free after the value, and takes it from the box's own edge or from the bar when it must.
    const room = Math.min(this.#rowWidth, width + 2 * this.border - 1);
    const bar = Math.max(0, room - labelWidth - this.value.width - 1);
    const label = { x: x + ((width - used) >> 1), y: y + height - 1, width: labelWidth, height: 1 };
    return { label, field: { ...label, x: label.x + labelWidth, width: Math.min(width, bar + this.value.width) }, bar };
  }

  protected paintState(): void {
    const { field, bar } = this.#row(inside(this.rect, this.border));
    const { text } = this.value;
    const filled = { x: 0, y: 0, width: this.value.share(bar), height: 1 };
    const filler = this.#filler;
    this.put(field, (canvas) => {
      canvas.fill(filled, filler.text, toStyle(filler.attributes));
      canvas.text(bar, 0, text);
    });
    // C's cursor cannot leave the field, even to follow a value that fills it.
    const last = this.screen.sliderKeys.followsC ? field.width - 1 : field.width;
    this.curses.caret = this.caret = { x: field.x + Math.min(bar + this.#cursor.offset, last), y: field.y };
  }

  protected act(key: string): void {
    const { value, screen } = this;
    const cursor = this.#cursor;
    const action = screen.sliderKeys.action(key, cursor.editing);
    switch (action) {
      case "increase":
      case "decrease":
        value.move(action === "increase" ? value.step : -value.step);
        break;
      case "increaseFast":
      case "decreaseFast":
        value.move(action === "increaseFast" ? value.fastStep : -value.fastStep);
        break;
      case "min":
      case "max":
        value.set(action === "min" ? value.low : value.high);
        break;
      case "edit":
      case "erase":
      case "overwrite":
        cursor.enter();
        break;
      case "paste":
        value.enter(this.curses.pasted.trim());
        break;
      case "accept":
      case "cancel":
        this.exitType = action === "accept" ? C.vNORMAL : C.vESCAPE_HIT;
        if (!screen.sliderKeys.followsC) cursor.leave();
        break;
      case "refresh":
        screen.redraw();
        break;
      default:
        if (cursor.editing) cursor.press(key);
    }
  }
}
