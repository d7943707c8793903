// Choosing among rows in plain mode.
import type { Conversation } from "../../core/conversation.ts";
import type { Texts } from "../../core/texts/index.ts";
import { quote } from "../../text/printable.ts";
import { plainText } from "../../text/spans.ts";
import { AnswerReader, type PlainOptions, type Reading } from "./answers.ts";
import { type Match, Matcher } from "./matcher.ts";

/** Options said at a time. */
const PAGE = 20;
const MORE = "+";

/** Says options by their numbers, a page at a time, and reads answers until one makes sense. */
export class PlainMenu {
  readonly answers: AnswerReader;
  readonly #conversation: Conversation;
  readonly #options: PlainOptions;
  readonly #texts: Texts;
  readonly #match: Match | undefined;
  /** The options being paged through: all, or what a search found. */
  #listed: number[] = [];
  #said = 0;

  constructor(conversation: Conversation, options: PlainOptions, name: string, texts: Texts, match?: Match) {
    this.answers = new AnswerReader(options, texts, conversation.isGiven);
    this.#conversation = conversation;
    this.#options = options;
    this.#texts = texts;
    this.#match = match;
    if (name) conversation.say(name);
    this.#list([...Array(options.count).keys()]);
  }

  /** `usual` is what an empty answer gives. It is -1, as the result is then, if no option is enabled. */
  async askOne(usual: number): Promise<number> {
    if (usual < 0) await this.askNothing();
    if (usual < 0) return usual;
    const prompt = `${this.#texts.listPlainChoose(this.#options.count)} [${usual + 1}]`;
    return (await this.ask(prompt, (answer) => this.answers.one(answer)))?.[0] ?? usual;
  }

  /** `undefined` stands for an empty answer, which keeps what is chosen. */
  askMany(current: string): Promise<number[] | undefined> {
    const { count } = this.#options;
    const prompt = `${this.#texts.listPlainChooseMany(count)} [${current}]`;
    return this.ask(prompt, (answer) => this.answers.many(answer), this.#texts.listPlainWrongNumbers(count));
  }

  /** Waits for a line all the same, so that a field that can never be valid does not spin. */
  async askNothing(): Promise<void> {
    await this.#conversation.ask(this.#texts.listPlainNothing);
  }

  /** Asks until `read` makes sense of an answer, or the answer is empty. */
  async ask<Meaning extends object>(
    prompt: string,
    read: (answer: string) => Reading<Meaning>,
    error = this.#texts.listPlainWrongNumber(this.#options.count),
  ): Promise<Meaning | undefined> {
    const conversation = this.#conversation;
    for (;;) {
      const answer = (await conversation.ask(prompt)).trim();
      if (answer === "") return undefined;
      if (answer === MORE && this.#options.count > PAGE) {
        this.#sayPage();
        continue;
      }
      const reading = read(answer);
      if (typeof reading === "object") return reading;
      if (reading !== undefined) conversation.say(reading);
      else if (conversation.isGiven) conversation.say(this.#texts.listNoSuchOption(quote(answer)));
      else if (!this.#search(answer)) conversation.say(error);
    }
  }

  /** Lists the options that match a text, if there are any and the list can tell something new. */
  #search(text: string): boolean {
    const options = this.#options;
    if (options.count <= PAGE && this.#match !== "fuzzy") return false;
    const matcher = new Matcher(text, this.#match);
    const scores = Array.from({ length: options.count }, (_, index) => matcher.score(plainText(options.label(index))));
    const found = [...scores.keys()].filter((index) => scores[index]);
    if (matcher.ranks) found.sort((a, b) => (scores[b] as number) - (scores[a] as number));
    if (found.length > 0) this.#list(found);
    return found.length > 0;
  }

  #list(indices: number[]): void {
    this.#listed = indices;
    this.#said = 0;
    this.#sayPage();
  }

  #sayPage(): void {
    if (this.#said >= this.#listed.length) this.#said = 0;
    const lines = this.#listed.slice(this.#said, this.#said + PAGE).map((index) => this.#line(index));
    this.#said += lines.length;
    const left = this.#listed.length - this.#said;
    if (left > 0) lines.push(this.#texts.listPlainMore(left));
    if (lines.length > 0) this.#conversation.say(lines.join("\n"));
  }

  #line(index: number): string {
    const options = this.#options;
    const hotkey = options.hotkey?.(index);
    const hint = plainText(options.hint?.(index) ?? "");
    const text = `${plainText(options.label(index))}${hotkey ? ` (${hotkey})` : ""}${hint && ` - ${hint}`}`;
    const line = `${index + 1}. ${options.disabled?.(index) ? this.#texts.listPlainDisabled(text) : text}`;
    return line.replace(/[\n\r]+/g, " ");
  }
}
