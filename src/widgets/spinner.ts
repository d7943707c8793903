import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import type { Conversation } from "../dialog/conversation.ts";
import { Field, type FieldOptions } from "../dialog/field.ts";
import { quote } from "../text/printable.ts";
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
  readonly #frames: readonly Text[];
  readonly #interval: number;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #conversation: Conversation | undefined;

  constructor(options: SpinnerOptions = {}) {
    super(options);
    const { frames = DOTS, interval = 80 } = options;
    if (!Array.isArray(frames) || frames.length === 0)
      throw new TypeError(`frames must be a list of one text or more, not ${quote(frames)}`);
    if (!Number.isFinite(interval) || interval <= 0)
      throw new RangeError(`interval must be a number above 0, not ${quote(interval)}`);
    this.#frames = frames;
    this.#interval = Math.min(interval, LONGEST_INTERVAL);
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
    return { width: widest(this.#frames), height: 1 };
  }

  draw(canvas: Canvas): void {
    canvas.text(0, 0, this.#frames[this.#frame] ?? "", this.disabled ? undefined : this.theme.accent);
    if (this.disabled) return;
    // Only being drawn asks for another frame, so whatever takes it out of view also stops it.
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#frame = (this.#frame + 1) % this.#frames.length;
      this.invalidate();
    }, this.#interval);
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
    for (const text of texts.length > 0 ? texts : ["Working"]) conversation.say(text);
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
