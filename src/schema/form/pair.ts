import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field } from "../../core/field.ts";
import { takeTurns } from "../../core/plain-mode.ts";
import { textsOf } from "../../core/services.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import type { Answer } from "./question.ts";
import type { Slot } from "./slot.ts";

const NARROWEST_NAME = 16;
const WIDEST_NAME = 30;

/** A row of a map: a name and its value. */
export class Pair extends Field<readonly [name: string, value: Answer]> {
  override focusable = false;
  readonly slot: Slot;
  readonly #input: TextInput;
  readonly #width: number;
  /** Exactly as given, which may be more than a text input can hold. */
  #name: string;
  #pair: readonly [string, Answer] | undefined;

  /** A new row has no name yet. */
  constructor(name: string | undefined, slot: Slot, width: number, isTwice: (name: string) => boolean) {
    super();
    const texts = slot.question.form.texts();
    this.slot = slot;
    this.#name = name ?? "";
    this.#width = Math.min(WIDEST_NAME, Math.max(NARROWEST_NAME, width + 1));
    this.#input = new TextInput({
      value: name,
      placeholder: texts.schemaName,
      disabled: slot.disabled,
      onChange: (text) => (this.#name = text),
      validate: () => {
        if (this.#name === "" && name !== "") return texts.schemaNameMissing;
        return isTwice(this.#name) ? texts.schemaNameTwice : undefined;
      },
    });
    this.addChild(this.#input);
    this.addChild(slot);
  }

  override get value(): readonly [name: string, value: Answer] {
    const { value } = this.slot;
    if (this.#pair?.[0] !== this.#name || this.#pair[1] !== value) this.#pair = [this.#name, value];
    return this.#pair;
  }

  override set value([name, value]: readonly [string, Answer]) {
    this.#input.value = name;
    this.slot.value = value;
  }

  override measure(available: Size): Size {
    const left = this.#nameWidth(available);
    const name = this.measureChild(this.#input, { ...available, width: left });
    const { width, height } = this.measureChild(this.slot, { ...available, width: available.width - left - 1 });
    return { width: left + 1 + width, height: Math.max(height, name.height) };
  }

  draw(canvas: Canvas): void {
    const { width, height } = canvas;
    const left = this.#nameWidth(canvas);
    this.drawChild(this.#input, canvas.area({ x: 0, y: 0, width: left, height }));
    this.drawChild(this.slot, canvas.area({ x: left + 1, y: 0, width: width - left - 1, height }));
  }

  override summary(): string {
    return `${this.#name}: ${this.slot.summary()}`;
  }

  override async converse(conversation: Conversation): Promise<void> {
    this.#input.label = textsOf(this).schemaName;
    this.#input.placeholder = "";
    await takeTurns<Field<unknown>>(
      () => [this.#input, this.slot],
      (field) => field.converse(conversation),
    );
  }

  #nameWidth({ width }: Size): number {
    return Math.min(this.#width, Math.floor(width / 2));
  }
}
