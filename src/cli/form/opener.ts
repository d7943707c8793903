import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { type Conversation, findChoice } from "../../core/conversation.ts";
import { Field } from "../../core/field.ts";
import type { Hint } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { describe } from "../../schema/json-schema/json.ts";
import { type InputEvent, isClick } from "../../terminal/events.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { type Answer, isBlank, nameOf } from "./entry.ts";

const KEYS = { space: "open", right: "open" } as const;

/** Stands for a value that is edited in a dialog of its own. */
export class Opener extends Field<Answer> {
  readonly #open: () => Promise<void>;

  constructor(value: Answer, open: () => Promise<void>) {
    super({ value });
    this.#open = open;
  }

  override measure(): Size {
    return { width: textWidth(this.#face), height: 1 };
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const resting = isBlank(this.value) ? theme.muted : undefined;
    canvas.text(0, 0, truncate(this.#face, canvas.width), this.focused ? theme.selected : resting);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const opens = event.type === "mouse" ? event.action === "release" && event.y === 0 : this.actionFor(event, KEYS);
    return opens ? this.#open().then(() => true) : isClick(event);
  }

  override hints(): readonly Hint[] {
    return this.hintFor(KEYS, "open", "open");
  }

  override summary(): string {
    return isBlank(this.value) ? nameOf(this.value) : describe(this.value);
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const answer = await conversation.ask(`${name || "Value"} (y to open) [${this.summary()}]`);
    const choice = answer.trim() === "" ? 1 : findChoice(answer, ["yes", "no"]);
    if (choice === 0) await this.#open();
    return choice === undefined ? "Enter y or n" : undefined;
  }

  get #face(): string {
    return `[ ${this.summary()} … ]`;
  }
}
