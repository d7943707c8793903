import type { Point, Rect, Size } from "../canvas/geometry.ts";
import { after, type MaybePromise } from "../core/maybe-async.ts";
import { setupOf } from "../screen/screen.ts";
import { checkCString, checkWhole } from "./arguments.ts";
import type { Hook } from "./bindings.ts";
import { type Run, readChtype, toStyle } from "./chtype.ts";
import * as C from "./constants.ts";
import { inside } from "./frame.ts";
import { keyName } from "./keys.ts";
import { drawLines, type Line, widestLine } from "./markup.ts";
import { CdkObject, type ObjectArguments } from "./object.ts";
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
export class CdkSlider<Type extends SliderType = SliderType> extends CdkObject<Type> {
  override readonly acceptsFocus = true;
  readonly value: SliderValue;
  preProcess: Hook | undefined;
  postProcess: Hook | undefined;
  readonly #title: readonly Line[];
  readonly #label: Line;
  readonly #filler: Run;
  readonly #fieldWidth: number;
  readonly #cursor: ValueCursor;
  #caret: Point | undefined;

  constructor(cdkType: Type, settings: SliderArguments) {
    super(cdkType, settings);
    const title = checkCString("title", settings.title);
    this.#title = title === "" ? [] : title.split(/\r\n?|\n/).map((markup) => this.parse(markup));
    this.#label = this.parse(checkCString("label", settings.label));
    const filler = readChtype("fillerCharacter", settings.fillerCharacter);
    // A bar of nothing but colour must show on a terminal that has none.
    const unseen =
      filler.text === " " && filler.attributes & C.A_COLOR && setupOf(this.curses.engine).capabilities.colorDepth === 0;
    this.#filler = unseen ? { ...filler, attributes: filler.attributes | C.A_REVERSE } : filler;
    this.#fieldWidth = checkWhole("fieldWidth", settings.fieldWidth);
    this.value = new SliderValue(cdkType, settings);
    this.#cursor = new ValueCursor(this.value);
  }

  /** Whether the screen has room for its box, title, label and value. */
  get fits(): boolean {
    const { width, height } = inside({ x: 0, y: 0, ...this.curses.size }, Number(this.box));
    return this.#title.length < height && this.#label.width + this.value.width <= width;
  }

  /** Takes keys, from the person or from a list, until one ends it. */
  activate(actions: readonly number[] | undefined): Promise<number> {
    this.draw();
    return this.curses.interact(async () => {
      const script = actions?.values();
      this.exitType = C.vEARLY_EXIT;
      while (this.exitType === C.vEARLY_EXIT) {
        const scripted = script?.next();
        if (scripted?.done) break;
        await this.handle(scripted ? this.translate(scripted.value) : await this.readKey());
      }
      return this.#result;
    });
  }

  inject(key: number): MaybePromise<number> {
    return after(this.handle(this.translate(key)), () => {
      if (!this.gone) this.curses.show();
      return this.#result;
    });
  }

  override readKey(...owners: object[]): Promise<number> {
    this.curses.caret = this.#caret;
    return super.readKey(...owners);
  }

  override translate(key: number): number {
    return this.bindings.translate(key, this.screen.sliderKeys.alias(key));
  }

  /** The way of a translated key: the pre-process, its binding, its usual job, the post-process. */
  handle(key: number): MaybePromise<unknown> {
    this.exitType = key === C.KEY_ERROR || this.gone ? C.vERROR : C.vEARLY_EXIT;
    if (this.exitType === C.vERROR) return undefined;
    return after(this.preProcess?.(key), (verdict) => {
      if (verdict === 0 || verdict === false) return this.#paintField();
      return after(this.bindings.run(key), (taken) => {
        if (taken) {
          if (this.earlyExit !== C.vNEVER_ACTIVATED) this.exitType = this.earlyExit;
          return undefined;
        }
        this.#act(keyName(key));
        // Painted first too, for a post-process that pops up a label or takes its time.
        this.#paintField();
        if (this.exitType !== C.vEARLY_EXIT || !this.postProcess) return undefined;
        return after(this.postProcess(key), () => this.#paintField());
      });
    });
  }

  protected override askPlainly(): Promise<number> {
    return askForValue(this.screen.engine, [...this.#title, this.#label], this.value);
  }

  protected measure(): Size {
    return { width: Math.max(this.#rowWidth, widestLine(this.#title)), height: this.#title.length + 1 };
  }

  protected paintContent(rect: Rect): void {
    const [title, label] = [this.#title, this.#label];
    const row = this.#row(rect);
    this.put({ ...rect, height: rect.height - 1 }, (canvas) => drawLines(canvas, title));
    this.put(row.label, (canvas) => label.draw(canvas, 0));
    this.#paintField();
  }

  get #result(): number {
    return this.exitType === C.vNORMAL ? this.value.current : this.value.unknown;
  }

  /** The width that the label, the field and the value ask for. */
  get #rowWidth(): number {
    const given = this.#fieldWidth;
    const whole = this.curses.size.width;
    const field = given > 0 ? Math.min(given, whole) : whole + given < 0 ? whole : whole + given;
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

  #paintField(): void {
    if (this.gone) return;
    if (this.isOutdated) {
      this.repaint();
      return;
    }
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
    this.curses.caret = this.#caret = { x: field.x + Math.min(bar + this.#cursor.offset, last), y: field.y };
  }

  #act(key: string): void {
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
