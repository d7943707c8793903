import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { rangeError, typeError } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { Field, type FieldOptions } from "../core/field.ts";
import { warnOfForeignFieldOptions } from "../core/foreign-options.ts";
import { observeOptions } from "../core/properties.ts";
import { textsOf } from "../core/services.ts";
import type { Text } from "../text/spans.ts";
import { widest } from "../text/width.ts";

export interface SpinnerOptions extends Omit<FieldOptions<undefined>, "value" | "onChange" | "validate"> {
  /** What it shows in turn. */
  frames?: readonly Text[];
  /** The milliseconds that a frame lasts. By default 80. */
  interval?: number;
}

/** Round two cells, so that it still moves on a terminal where any dots become an asterisk. */
const DOTS = ["⠉⠉", "⠈⠙", " ⠹", " ⢸", " ⣰", "⢀⣠", "⣀⣀", "⣄⡀", "⣆ ", "⡇ ", "⠏ ", "⠋⠁"];
/** A timer of more than this fires at once. */
const LONGEST_INTERVAL = 2 ** 31 - 1;

/** A sign that work of unknown length is going on. */
export class Spinner extends Field<undefined> {
  override focusable = false;
  declare frames: readonly Text[];
  declare interval: number;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #conversation: Conversation | undefined;

  constructor(options: SpinnerOptions = {}) {
    warnOfForeignFieldOptions(new.target, Spinner, options);
    super(options);
    observeOptions(this, Spinner, options, { frames: checkFrames, interval: checkInterval });
  }

  override get hidden(): boolean {
    return super.hidden;
  }

  override set hidden(hidden: boolean) {
    super.hidden = hidden;
    if (hidden) this.#stop();
  }

  override get label(): Text | undefined {
    return super.label;
  }

  override set label(label: Text | undefined) {
    if (label && label !== super.label && !this.hidden) this.#conversation?.say(label);
    super.label = label;
  }

  override measure(): Size {
    return { width: widest(this.frames), height: 1 };
  }

  draw(canvas: Canvas): void {
    canvas.text(
      0,
      0,
      this.frames[this.#frame % this.frames.length] ?? "",
      this.disabled ? undefined : this.theme.accent,
    );
    if (this.disabled) return;
    // Only being drawn asks for another frame, so whatever takes it out of view also stops it.
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#frame = (this.#frame + 1) % this.frames.length;
      this.invalidate();
    }, this.interval);
  }

  override labelPlace(): "after" {
    return "after";
  }

  override ongoing(): boolean {
    return true;
  }

  override async converse(conversation: Conversation): Promise<void> {
    if (conversation === this.#conversation) return;
    this.#conversation = conversation;
    const texts = [this.title, this.label, this.description].filter((text) => text !== undefined);
    for (const text of texts.length > 0 ? texts : [textsOf(this).spinnerWorking]) conversation.say(text);
  }

  override detached(): void {
    this.#conversation = undefined;
    this.#stop();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

function checkFrames(option: string, frames: readonly Text[] = DOTS): readonly Text[] {
  if (Array.isArray(frames) && frames.length > 0) return frames;
  throw typeError(`${option} must be a list of one text or more`, frames);
}

function checkInterval(option: string, interval = 80): number {
  if (Number.isFinite(interval) && interval > 0) return Math.min(interval, LONGEST_INTERVAL);
  throw rangeError(`${option} must be a number above 0`, interval);
}
