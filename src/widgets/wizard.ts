import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { Button } from "../dialog/button.ts";
import type { Conversation } from "../dialog/conversation.ts";
import { Field, type FieldOptions } from "../dialog/field.ts";
import type { Hint } from "../dialog/keymap.ts";
import { column, row, type Stack } from "../dialog/layout.ts";
import { after, isPromise, type MaybePromise } from "../dialog/maybe-async.ts";
import type { InputEvent } from "../terminal/events.ts";
import { quote } from "../text/printable.ts";
import { plainText } from "../text/spans.ts";
import { type Fields, Form, type ValuesOf } from "./form.ts";
import { Label } from "./label.ts";

type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** The object that a wizard gives. The pages that can be skipped are optional. */
export type AnswersOf<Pages extends Fields, Optional extends keyof Pages> = Flat<
  Omit<ValuesOf<Pages>, Optional> & Partial<Pick<ValuesOf<Pages>, Optional>>
>;

export interface WizardOptions<Pages extends Fields, Optional extends keyof Pages = never>
  extends Omit<FieldOptions<NoInfer<AnswersOf<Pages, Optional>>>, "value"> {
  /** One field for each page, in order. A `Form` puts several on a page. */
  pages: Pages;
  /** For each page that is not always asked: whether it is, given the answers before it. */
  when?: { readonly [Name in Optional]: (answers: NoInfer<AnswersOf<Pages, Optional>>) => unknown };
  /** Values for some or all of the pages. */
  value?: Partial<NoInfer<ValuesOf<Pages>>>;
}

interface Page {
  readonly name: string;
  readonly field: Field<unknown>;
  readonly when: ((answers: never) => unknown) | undefined;
  /** Hidden in the field's place, because a hidden field would pass any check. */
  readonly holder: Stack;
}

const KEYS = { enter: "nextPage", "alt+n": "nextPage", "alt+p": "previousPage" } as const;
/** More steps than this get no dots. */
const MOST_DOTS = 12;
/** The answer that goes back a page in plain mode. */
const BACK = "<";

/** Questions on pages, one after the other. Its value is an object of the answers, without the skipped pages. */
export class Wizard<Pages extends Fields, Optional extends keyof Pages = never> extends Field<
  AnswersOf<Pages, Optional>
> {
  override focusable = false;
  readonly pages: Pages;
  readonly #pages: readonly Page[];
  readonly #progress = new Label("", { wrap: false });
  readonly #back = new Button({ label: "Back", onPress: () => this.#goBack() });
  readonly #next = new Button({ label: "Next", onPress: () => this.#goOn() });
  readonly #buttons = row({ justify: "end" }, this.#back, this.#next);
  readonly #layout: Stack;
  #current: Page | undefined;

  constructor(options: WizardOptions<Pages, Optional>) {
    super({ ...options, value: undefined, label: undefined, title: options.title ?? options.label });
    this.#pages = readPages(options.pages, options.when ?? {});
    this.pages = options.pages;
    if (options.value) this.#assign(options.value);
    this.#layout = column({ gap: 1 }, this.#progress, ...this.#pages.map((page) => page.holder), this.#buttons);
    this.addChild(this.#layout);
  }

  override get value(): AnswersOf<Pages, Optional> {
    return answersOf(this.#route()) as AnswersOf<Pages, Optional>;
  }

  override set value(value: AnswersOf<Pages, Optional>) {
    this.#assign(value);
  }

  override measure(available: Size): Size {
    return this.measureChild(this.#layout, available);
  }

  draw(canvas: Canvas): void {
    this.drawChild(this.#layout, canvas);
  }

  override handle(event: InputEvent): boolean {
    const action = this.actionFor(event, KEYS);
    if (action === "previousPage") this.#goBack();
    else if (action === undefined) return false;
    // Enter on the very last page is for whatever is round the wizard.
    else if (event.type === "key" && event.key === "enter" && this.#current === this.#pages.at(-1)) return false;
    else this.#goOn();
    return true;
  }

  override hints(): readonly Hint[] {
    return [
      ...(this.#back.disabled ? [] : this.hintFor(KEYS, "back", "previousPage")),
      ...this.hintFor(KEYS, plainText(this.#next.label).toLowerCase(), "nextPage"),
    ];
  }

  override attached(): void {
    this.#buttons.hidden = false;
    this.#show(this.#steps()[0]);
  }

  /** However the dialog is accepted, every page is checked. The first wrong one is turned to. */
  override commit(): MaybePromise<string | undefined> {
    return after(this.#firstWrong(0), (page) => {
      if (!page) return undefined;
      this.#turnTo(page);
      // In view, its errors can go to the fields that they are about.
      return after(page.field.check(), () => "Complete this step first");
    });
  }

  override fieldAt(key: PropertyKey): Field<unknown> | undefined {
    return this.#pages.find((page) => page.name === key)?.field;
  }

  override summary(): string {
    const parts = this.#steps().map(({ name, field }) => {
      if (field instanceof Form) return field.summary();
      return `${plainText(field.label ?? field.title ?? name).replace(/[:\s]+$/, "")}: ${field.summary()}`;
    });
    return parts.join(", ");
  }

  override async converse(conversation: Conversation): Promise<void> {
    // The dialog would offer them as its own.
    this.#buttons.hidden = true;
    for (const text of [this.title, this.description]) if (text) conversation.say(text);
    for (;;) {
      let asked = false;
      for (let page = this.#steps()[0]; page; ) {
        this.#show(page);
        const step = await this.#talkThrough(page, conversation, () => (asked = true));
        page = this.#neighbour(step);
      }
      if ((await this.check()) || !asked) return;
      conversation.say(this.error ?? this.#current?.field.error ?? "Check the answers again");
    }
  }

  protected override partChanged(): void {
    const current = this.#current;
    if (!this.dialog?.isOpen) return;
    // The answer may have changed which pages are asked.
    if (current && this.#steps().includes(current)) this.#show(current);
    else this.#show(this.#neighbour(1) ?? this.#neighbour(-1));
  }

  /** The pages that the answers lead through. */
  #route(): Page[] {
    const route = new Set(this.#pages.filter((page) => !page.when));
    const inOrder = (): Page[] => this.#pages.filter((page) => route.has(page));
    for (const page of this.#pages) if (page.when?.(answersOf(inOrder()) as never)) route.add(page);
    return inOrder();
  }

  #steps(): Page[] {
    return this.#route().filter((page) => !page.field.hidden);
  }

  #neighbour(direction: 1 | -1): Page | undefined {
    const here = this.#current ? this.#pages.indexOf(this.#current) : -1;
    const beyond = this.#steps().filter((page) => (this.#pages.indexOf(page) - here) * direction > 0);
    return beyond.at(direction > 0 ? 0 : -1);
  }

  #goBack(): void {
    const page = this.#neighbour(-1);
    if (page) this.#turnTo(page);
  }

  #goOn(): void {
    const current = this.#current;
    // Accepting checks the last page anyway. Any other is checked first, since its answer decides what follows.
    const work = after(!current || current === this.#pages.at(-1) || current.field.check(), (valid) => {
      if (!valid || current !== this.#current || !this.dialog?.isOpen) return;
      const page = this.#neighbour(1);
      if (page) this.#turnTo(page);
      else this.dialog.submit();
    });
    if (isPromise(work)) this.waitFor(work);
  }

  /** Leaves out the current page, which is checked as any field in view is. */
  #firstWrong(from: number): MaybePromise<Page | undefined> {
    const page = this.#pages[from];
    if (!page) return undefined;
    const passes = page === this.#current || !this.#steps().includes(page) || page.field.check();
    return after(passes, (valid) => (valid ? this.#firstWrong(from + 1) : page));
  }

  #turnTo(page: Page): void {
    const { dialog } = this;
    this.error = undefined;
    page.holder.hidden = false;
    if (dialog?.isOpen) dialog.focus(page.holder);
    this.#show(page);
    // On a page with nothing to focus, Enter must still go on.
    if (this.#back.focused) dialog?.focus(this.#next);
  }

  #show(page: Page | undefined): void {
    this.#current = page;
    if (page) page.holder.hidden = false;
    for (const other of this.#pages) other.holder.hidden = other !== page;
    const steps = this.#steps();
    const number = page ? steps.indexOf(page) + 1 : 0;
    const { accent, muted } = this.theme;
    const dots = [
      { text: "● ".repeat(number), ...accent },
      { text: `${"○ ".repeat(steps.length - number)} `, ...muted },
    ];
    this.#progress.text = [...(steps.length > MOST_DOTS ? [] : dots), { text: this.#stepText(), ...muted }];
    this.#progress.hidden = !page;
    this.#back.disabled = number <= 1;
    this.#next.label = number === steps.length ? "Finish" : "Next";
  }

  #stepText(): string {
    const steps = this.#steps();
    return `Step ${steps.indexOf(this.#current as Page) + 1} of ${steps.length}`;
  }

  /** Asks for a page in plain mode, and gives the direction to go on in. */
  #talkThrough(page: Page, conversation: Conversation, onAsk: () => void): Promise<1 | -1> {
    const canGoBack = this.#neighbour(-1) !== undefined;
    conversation.say(this.#stepText() + (canGoBack ? ` (enter ${BACK} to go back)` : ""));
    return new Promise((leave, fail) => {
      const ask: Conversation["ask"] = async (prompt, options) => {
        onAsk();
        const answer = await conversation.ask(prompt, options);
        if (!canGoBack || answer.trim() !== BACK) return answer;
        leave(-1);
        return new Promise(() => {}); // The page's question is dropped, as in a cancelled dialog.
      };
      page.holder.converse({ ...conversation, ask }).then(() => leave(1), fail);
    });
  }

  #assign(values: object): void {
    for (const [name, value] of Object.entries(values)) {
      const page = this.fieldAt(name);
      if (!page) throw new RangeError(`The wizard has no page ${quote(name)}`);
      if (value !== undefined) page.value = value;
    }
  }
}

function answersOf(pages: readonly Page[]): object {
  return Object.fromEntries(pages.map(({ name, field }) => [name, field.value]));
}

function readPages(pages: Fields, when: Readonly<Record<string, Page["when"]>>): Page[] {
  if (typeof pages !== "object" || pages === null)
    throw new TypeError(`pages must be an object of fields, not ${quote(pages)}`);
  const conditions = new Map(Object.entries(when));
  for (const [name, condition] of conditions) {
    if (!Object.hasOwn(pages, name)) throw new RangeError(`when names ${quote(name)}, which is no page`);
    if (typeof condition !== "function")
      throw new TypeError(`when.${name} must be a function, not ${quote(condition)}`);
  }
  return Object.entries(pages).map(([name, field]) => {
    if (!(field instanceof Field))
      throw new TypeError(`pages.${name} must be a field, such as a Form, not ${quote(field)}`);
    return { name, field, when: conditions.get(name), holder: column({ hidden: true }, field) };
  });
}
