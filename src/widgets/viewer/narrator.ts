import type { Conversation } from "../../core/conversation.ts";

/** Says a viewer's text in plain mode, and then each line that is added, once it is whole. */
export class Narrator {
  readonly #conversation: Conversation;
  #unfinished = "";

  constructor(conversation: Conversation) {
    this.#conversation = conversation;
  }

  start(text: string): void {
    if (text) this.#conversation.say(text);
    this.#unfinished = "";
  }

  append(text: string): void {
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) this.#conversation.say(this.#unfinished + text.slice(0, end));
    this.#unfinished = (end > 0 ? "" : this.#unfinished) + text.slice(end);
  }
}
