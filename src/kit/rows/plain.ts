// Choosing among rows in plain mode.
import { type Conversation, findChoice } from "../../core/conversation.ts";
import { plainText, type Text } from "../../text/spans.ts";

export const NOTHING_TO_CHOOSE = "There is nothing to choose from";
/** An answer means the option that was listed. This says that the program has since taken it away. */
export const OPTIONS_CHANGED = "The options have changed";

/** Options said at a time. */
const PAGE = 20;
const MORE = "+";

export interface PlainOptions {
  readonly count: number;
  label(index: number): Text;
  hint?(index: number): Text | undefined;
  disabled?(index: number): boolean;
}

/** What an answer means, or a complaint, or `undefined` if it names nothing. */
type Reading<Meaning = number[]> = Meaning | string | undefined;

/** Says options by their numbers, a page at a time, and reads answers until one makes sense. */
export class PlainMenu {
  readonly #conversation: Conversation;
  readonly #options: PlainOptions;
  #allLabels: string[] | undefined;
  /** The options being paged through: all, or what a search found. */
  #listed: number[] = [];
  #said = 0;

  constructor(conversation: Conversation, options: PlainOptions, name: string) {
    this.#conversation = conversation;
    this.#options = options;
    if (name) conversation.say(name);
    this.#list([...Array(options.count).keys()]);
  }

  /** `usual` is what an empty answer gives. It is -1, as the result is then, if no option is enabled. */
  async askOne(usual: number): Promise<number> {
    if (usual < 0) await this.askNothing();
    if (usual < 0) return usual;
    const chosen = await this.ask(`Choose 1 to ${this.#options.count} [${usual + 1}]`, (answer) =>
      this.readOne(answer),
    );
    return chosen?.[0] ?? usual;
  }

  /** `undefined` stands for an empty answer, which keeps what is chosen. */
  askMany(current: string): Promise<number[] | undefined> {
    const { count } = this.#options;
    const prompt = `Choose from 1 to ${count} with commas between, or all or none [${current}]`;
    return this.ask(prompt, (answer) => this.#readMany(answer), `Enter numbers from 1 to ${count}`);
  }

  /** Waits for a line all the same, so that a field that can never be valid does not spin. */
  async askNothing(): Promise<void> {
    await this.#conversation.ask(`${NOTHING_TO_CHOOSE}. Press Enter`);
  }

  /** Asks until `read` makes sense of an answer, or the answer is empty. */
  async ask<Meaning extends object>(
    prompt: string,
    read: (answer: string) => Reading<Meaning>,
    complaint = `Enter a number from 1 to ${this.#options.count}`,
  ): Promise<Meaning | undefined> {
    for (;;) {
      const answer = (await this.#conversation.ask(prompt)).trim();
      if (answer === "") return undefined;
      if (answer === MORE && this.#options.count > PAGE) {
        this.#sayPage();
        continue;
      }
      const reading = read(answer);
      if (typeof reading === "object") return reading;
      if (reading !== undefined || !this.#search(answer)) this.#conversation.say(reading ?? complaint);
    }
  }

  readOne(answer: string): Reading<[number]> {
    const isNumber = /^\d+$/.test(answer) && Number(answer) >= 1 && Number(answer) <= this.#options.count;
    const index = isNumber ? Number(answer) - 1 : findChoice(answer, this.#labels);
    if (index === undefined) return undefined;
    return this.#options.disabled?.(index) ? `${this.#label(index)} is not available` : [index];
  }

  /** Only an answer in words needs them all. */
  get #labels(): readonly string[] {
    this.#allLabels ??= Array.from({ length: this.#options.count }, (_, index) => this.#label(index));
    return this.#allLabels;
  }

  #label(index: number): string {
    return plainText(this.#options.label(index));
  }

  #readMany(answer: string): Reading {
    const word = answer.toLowerCase();
    if (this.#labels.some((label) => label.toLowerCase() === word)) return this.readOne(answer);
    if (word === "all" || word === "none") return this.#enabled(1, word === "all" ? this.#options.count : 0);
    const parts = answer.split(/^[\d\s,-]+$/.test(answer) ? /[\s,]+/ : /\s*,\s*/).filter(Boolean);
    const readings = parts.map((part) => {
      const [first = 0, last = 0] = /^(\d+)-(\d+)$/.exec(part)?.slice(1).map(Number) ?? [];
      const isRange = first >= 1 && first <= last && last <= this.#options.count;
      return isRange ? this.#enabled(first, last) : this.readOne(part);
    });
    if (readings.length > 0 && readings.every((reading) => typeof reading === "object")) return readings.flat();
    return readings.find((reading) => typeof reading === "string");
  }

  /** The enabled options between two numbers. */
  #enabled(first: number, last: number): number[] {
    return [...this.#labels.keys()].slice(first - 1, last).filter((index) => !this.#options.disabled?.(index));
  }

  /** Lists the options that contain a text, if there are any and they were too many to say. */
  #search(text: string): boolean {
    if (this.#options.count <= PAGE) return false;
    const wanted = text.toLowerCase();
    const found = this.#labels.flatMap((label, index) => (label.toLowerCase().includes(wanted) ? index : []));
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
    if (left > 0) lines.push(`${left} more. Enter ${MORE} for the next page, or some text to search for`);
    if (lines.length > 0) this.#conversation.say(lines.join("\n"));
  }

  #line(index: number): string {
    const hint = plainText(this.#options.hint?.(index) ?? "");
    const state = this.#options.disabled?.(index) ? " (not available)" : "";
    return `${index + 1}. ${this.#label(index)}${hint && ` - ${hint}`}${state}`.replace(/[\n\r]+/g, " ");
  }
}
