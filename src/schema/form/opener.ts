import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { type Conversation, findChoice } from "../../core/conversation.ts";
import { Field } from "../../core/field.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { textsOf } from "../../core/services.ts";
import { type InputEvent, isClick } from "../../terminal/events.ts";
import { textWidth, truncate, widest } from "../../text/width.ts";
import { sizeOf } from "../json-schema/json.ts";
import { type Answer, blankText, describe, isBlank, nameOf, preview, previewParts, type Question } from "./question.ts";

const KEYS = { space: "open", right: "open" } as const;
/** `[ ` and ` … ]`. */
const BRACKETS = 6;
const MOST_LINES = 5;
/** What is inside the value widens the dialog up to this, and is then cut. */
const PREVIEW_WIDTH = 48;

/** Stands for a value that is edited in a dialog of its own, and shows the start of what is in it. */
export class Opener extends Field<Answer> {
  readonly #open: (inPlainMode: boolean) => Promise<void>;
  readonly #face: string;
  readonly #lines: string[] = [];

  constructor(question: Question, value: Answer, open: (inPlainMode: boolean) => Promise<void>) {
    super({ value });
    this.#open = open;
    const { form, secret, place, shape } = question;
    const texts = form.texts();
    const showsContent = !secret && !form.checker.hasSecrets;
    const shown = value ?? shape.empty;
    const words =
      shown === undefined ? texts.schemaNotSet : (showsContent && place === "item" ? preview : describe)(shown, texts);
    this.#face = blankText(question, value) ?? words;
    if (!showsContent || place === "item" || (shape.hasFields && !form.editsFile)) return;
    const size = sizeOf(value) ?? 0;
    const count = size > MOST_LINES ? MOST_LINES - 1 : size;
    const bullet = Array.isArray(value) ? "- " : "";
    this.#lines = previewParts(value, count, (inner) => bullet + preview(inner, texts));
    if (count < size) this.#lines.push(texts.schemaAndMore(size - count));
  }

  override measure(): Size {
    const width = Math.max(textWidth(this.#face) + BRACKETS, widest(this.#lines) + 2);
    return { width: Math.min(width, PREVIEW_WIDTH), height: 1 + this.#lines.length };
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const resting = isBlank(this.value) ? theme.muted : undefined;
    const style = this.focused ? theme.selected : resting;
    const face = truncate(this.#face, Math.max(1, canvas.width - BRACKETS));
    canvas.text(canvas.text(canvas.text(0, 0, "[ ", style), 0, face, style), 0, " … ]", style);
    for (const [at, line] of this.#lines.entries()) canvas.text(2, 1 + at, truncate(line, canvas.width - 2));
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const opens =
      event.type === "mouse"
        ? event.action === "release" && event.y >= 0 && event.y <= this.#lines.length
        : this.actionFor(event, KEYS);
    return opens ? this.#open(false).then(() => true) : isClick(event);
  }

  override hints(): readonly Hint[] {
    return this.hintFor(KEYS, textsOf(this).schemaHintOpen, "open");
  }

  override summary(): string {
    const { value } = this;
    return isBlank(value) ? nameOf(value, textsOf(this)) : describe(value, textsOf(this));
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const texts = textsOf(this);
    const answer = await conversation.ask(texts.schemaPlainOpen(name, this.summary()));
    const choice = answer.trim() === "" ? 1 : findChoice(answer, ["yes", "no"]);
    if (choice === 0) await this.#open(true);
    return choice === undefined ? texts.schemaPlainYesOrNo : undefined;
  }
}
