import { checkFunction, checkOptionalString } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { FieldOptions } from "../../core/field.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import { textsOf } from "../../core/services.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { editorOf } from "./editor.ts";
import { RangedField } from "./ranged-field.ts";

export interface ReadoutOptions {
  /** Shown after the value. */
  unit?: string;
  /** Shows a value in your own way. Typing still takes plain numbers. */
  format?: (value: number) => string;
}

/** A field that hands its input to a `NumberEditor`, which the subclass makes. */
export abstract class NumberField<T> extends RangedField<T> {
  declare unit: string;
  declare format: ReadoutOptions["format"];
  /** The help line asks in every frame. */
  #hints: { readonly keys: Keymap; readonly keymap: unknown; readonly list: readonly Hint[] } | undefined;

  constructor(options: FieldOptions<T> & ReadoutOptions) {
    super(options);
    observeOptions(this, NumberField, options, { unit: checkOptionalString, format: checkFunction });
  }

  override handle(event: InputEvent): boolean {
    const editor = editorOf(this);
    return editor.handle(event, this.actionFor(event, editor.model.keys()), this.alone);
  }

  override commit(): string | undefined {
    return editorOf(this).commit();
  }

  override focusChanged(focused: boolean): void {
    this.#hints = undefined; // It may be on another screen now.
    if (focused) return;
    const editor = editorOf(this);
    if (editor.entry && this.dialog?.isOpen) this.error = this.commit();
    else editor.dropTyping();
  }

  override hints(): readonly Hint[] {
    const { entry, model } = editorOf(this);
    const { keymap } = this;
    if (entry && entry.mode !== "typing") return [{ keys: ["left", "right"], label: textsOf(this).hintMove }];
    const keys = model.keys();
    if (this.#hints?.keys !== keys || this.#hints.keymap !== keymap) {
      const list = [...model.stepHints(), { keys: ["0-9"], label: textsOf(this).numberHintType }];
      this.#hints = { keys, keymap, list };
    }
    return this.#hints.list;
  }

  override invalidate(): void {
    super.invalidate();
    // Every option comes here when it is set. While the constructors run, there is no editor yet.
    editorOf(this)?.reviewRefusal();
  }

  override summary(): string {
    const editor = editorOf(this);
    return editor.textOf(editor.model.number()) + editor.suffix;
  }

  protected override prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    return editorOf(this).ask(conversation, name || textsOf(this).numberPlainName);
  }

  /** A new value replaces what was being typed. */
  protected override changed(): void {
    editorOf(this).dropTyping();
    super.changed();
  }
}
