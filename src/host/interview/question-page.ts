import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import type { Hint } from "../../core/keymap.ts";
import { pagesAround } from "../../core/pager.ts";
import { textsOf } from "../../core/services.ts";
import { nodeOf } from "../../core/tree-node.ts";
import { QuestionBody } from "../../screen/question.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { BACK, withWayBack } from "../../widgets/wizard/plain-back.ts";

const KEYS = { "alt+p": "previousPage", "shift+tab": "previous" } as const;
/** Wide enough for the help line to keep the way back. */
const LEAST_WIDTH = 74;

/** One question of an interview, with the keys that go back to the one before. */
export class QuestionPage extends QuestionBody {
  wentBack = false;
  /** The most rows that its dialog has taken. */
  tallest = 0;
  readonly #canGoBack: boolean;

  constructor(field: Field<unknown>, canGoBack: boolean) {
    super(field);
    this.#canGoBack = canGoBack;
  }

  override measure(available: Size): Size {
    const { width, height } = super.measure(available);
    return { width: Math.min(available.width, Math.max(width, LEAST_WIDTH)), height };
  }

  override draw(canvas: Canvas): void {
    this.tallest = Math.max(this.tallest, nodeOf(this).lineage().at(-1)?.canvas?.height ?? 0);
    super.draw(canvas);
  }

  override handle(event: InputEvent): boolean {
    const action = this.#canGoBack && this.actionFor(event, KEYS);
    if (!action || (action === "previous" && !this.#isOnFirstField)) return false;
    this.#goBack();
    return true;
  }

  override hints(): readonly Hint[] {
    return this.#canGoBack ? this.hintFor(KEYS, textsOf(this).hintBack, "previousPage") : [];
  }

  /** Sees the keys when the field has nothing to focus. */
  override shortcut(event: InputEvent): boolean {
    return !this.dialog?.focused && this.handle(event);
  }

  override async converse(conversation: Conversation): Promise<void> {
    // A given answer was refused.
    for (const { field } of nodeOf(this).flatten()) if (field?.error) conversation.say(field.error);
    if (!this.#canGoBack) return super.converse(conversation);
    conversation.say(textsOf(this).interviewPlainBack(BACK));
    return super.converse(withWayBack(conversation, () => this.#goBack()));
  }

  get #isOnFirstField(): boolean {
    const first = nodeOf(this)
      .flatten()
      .find((node) => node.widget.focusable && node.active);
    if (!first) return true;
    const isLaterPage = pagesAround(first).some(({ pager, page }) => pager.sequential && pager.pages()[0] !== page);
    return first.widget.focused && !isLaterPage;
  }

  #goBack(): void {
    this.wentBack = true;
    this.dialog?.close();
  }
}
