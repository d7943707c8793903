import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint } from "../../core/keymap.ts";
import { isPromise } from "../../core/maybe-async.ts";
import { revealField, setPager } from "../../core/pager.ts";
import { takeTurn } from "../../core/plain-mode.ts";
import { changeTogether, hasFocusWithin, isActive, lifetimeOf, markStartValue, textsOf } from "../../core/services.ts";
import { Validation } from "../../core/validation.ts";
import { Button } from "../../dialog/button.ts";
import { column, row, type Stack } from "../../dialog/layout.ts";
import { assignValues, type Fields, introduce, nameOf, type ValuesOf } from "../../kit/fields.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { Form } from "../form.ts";
import { Label } from "../label.ts";
import { BACK, withWayBack } from "./plain-back.ts";
import { type Page, Route } from "./route.ts";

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

const KEYS = { enter: "nextPage", "alt+n": "nextPage", "alt+p": "previousPage" } as const;
/** More steps than this get no dots. */
const MOST_DOTS = 12;

/** Questions on pages, one after the other. Its value is an object of the answers, without the skipped pages. */
export class Wizard<Pages extends Fields, Optional extends keyof Pages = never> extends Field<
  AnswersOf<Pages, Optional>
> {
  override focusable = false;
  readonly pages: Pages;
  readonly #route: Route;
  readonly #progress = new Label("", { wrap: false });
  readonly #back = new Button({ label: textsOf(this).wizardBack, onPress: () => this.#goBack() });
  readonly #next = new Button({ label: textsOf(this).wizardNext, onPress: () => this.#goOn() });
  readonly #buttons = row({ justify: "end" }, this.#back, this.#next);
  readonly #layout: Stack;
  #current: Page | undefined;
  #isOnLastStep = false;

  constructor(options: WizardOptions<Pages, Optional>) {
    warnOfForeignFieldOptions(new.target, Wizard, options);
    super({ ...options, value: undefined, label: undefined, title: options?.title ?? options?.label });
    this.#route = new Route(options?.pages, options?.when ?? {});
    this.pages = options.pages;
    if (options.value) this.#assign(options.value);
    this.#layout = column({ gap: 1 }, this.#progress, ...this.#route.pages.map((page) => page.holder), this.#buttons);
    this.addChild(this.#layout);
    if (options.value) markStartValue(this);
    setPager(this, {
      sequential: true,
      pages: () => this.#route.steps.map((page) => page.field),
      turnTo: (field) => {
        const page = this.#route.pages.find((each) => each.field === field);
        if (!page || page === this.#current) return;
        this.#turnTo(page);
        this.error = textsOf(this).wizardIncomplete;
      },
    });
  }

  override get value(): AnswersOf<Pages, Optional> {
    return this.#route.answers as AnswersOf<Pages, Optional>;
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
    // From the first page, the way back is for whatever is round the wizard.
    if (action === undefined || (action === "previousPage" && this.#back.disabled)) return false;
    if (action === "previousPage") this.#goBack();
    // Enter on the very last page is for whatever is round the wizard.
    else if (event.type === "key" && event.key === "enter" && this.#current === this.#route.pages.at(-1)) return false;
    else this.#goOn();
    return true;
  }

  override hints(): readonly Hint[] {
    const { hintBack, hintNext, wizardHintFinish } = textsOf(this);
    return [
      ...(this.#back.disabled ? [] : this.hintFor(KEYS, hintBack, "previousPage")),
      ...this.hintFor(KEYS, this.#isOnLastStep ? wizardHintFinish : hintNext, "nextPage"),
    ];
  }

  override attached(): void {
    this.#buttons.hidden = false;
    this.#back.label = textsOf(this).wizardBack;
    this.#show(this.#route.steps[0]);
    if (!this.alone || this.#current) return;
    const lifetime = lifetimeOf(this);
    // With no page to ask, it is answered once the dialog has opened. Plain mode hides the buttons, and does so by itself.
    queueMicrotask(() => lifetime.active && !this.#current && !this.#buttons.hidden && this.dialog?.submit());
  }

  override fieldAt(key: PropertyKey): Field<unknown> | undefined {
    return this.#route.pages.find((page) => page.name === key)?.field;
  }

  override summary(): string {
    const parts = this.#route.steps.map(({ name, field }) => {
      if (field instanceof Form) return field.summary();
      return `${nameOf(field, name)}: ${field.summary()}`;
    });
    return parts.join(", ");
  }

  override async converse(conversation: Conversation): Promise<void> {
    // The dialog would offer them as its own.
    this.#buttons.hidden = true;
    introduce(this, conversation);
    const lifetime = lifetimeOf(this);
    for (;;) {
      let asked = false;
      for (let page = this.#route.steps[0]; page; ) {
        this.#show(page);
        const step = await this.#talkThrough(page, conversation, () => (asked = true));
        if (step !== 0) page = this.#route.neighbour(page, step);
        else if (!this.#route.steps.includes(page) || !isActive(page.field)) page = this.#route.neighbour(page, 1);
      }
      if ((await this.check()) || !asked || !lifetime.active) return;
      conversation.say(this.error ?? this.#current?.field.error ?? textsOf(this).wizardCheckAgain);
    }
  }

  protected override partChanged(): void {
    const current = this.#current;
    if (!this.dialog?.isOpen) return;
    // The answer may have changed which pages are asked.
    if (current && this.#route.steps.includes(current)) this.#show(current);
    else this.#show(this.#route.neighbour(this.#current, 1) ?? this.#route.neighbour(this.#current, -1));
  }

  #goBack(): void {
    const page = this.#route.neighbour(this.#current, -1);
    if (page) this.#turnTo(page);
  }

  #goOn(): void {
    const current = this.#current;
    const advance = (): void => {
      const page = this.#route.neighbour(current, 1);
      if (page) this.#turnTo(page);
      else this.dialog?.submit();
    };
    // Accepting checks the last page anyway. Any other is checked first, since its answer decides what follows.
    if (!current || current === this.#route.pages.at(-1)) return void advance();
    const lifetime = lifetimeOf(this);
    const work = new Validation(current.field).run(([wrong]) => {
      // The program may have turned the page, or removed the wizard, during the check.
      if (current !== this.#current || !lifetime.active) return;
      if (wrong) revealField(wrong);
      else advance();
    });
    if (isPromise(work)) this.waitFor(work);
  }

  #turnTo(page: Page): void {
    const { dialog } = this;
    this.error = undefined;
    changeTogether(this, () => {
      this.#show(page);
      if (dialog?.isOpen) dialog.focus(page.holder);
      // On a page with nothing to focus, Enter must still go on.
      if (this.#back.focused) dialog?.focus(this.#next);
    });
  }

  #show(page: Page | undefined): void {
    const hadFocus = this.#current !== page && hasFocusWithin(this.#current?.holder);
    this.#current = page;
    changeTogether(this, () => {
      for (const other of this.#route.pages) other.holder.hidden = other !== page;
      this.#showProgress(page);
      if (page && hadFocus) this.dialog?.focus(page.holder);
    });
  }

  #showProgress(page: Page | undefined): void {
    const steps = this.#route.steps;
    const number = page ? steps.indexOf(page) + 1 : 0;
    const { accent, muted } = this.theme;
    const dots = [
      { text: "● ".repeat(number), ...accent },
      { text: `${"○ ".repeat(steps.length - number)} `, ...muted },
    ];
    this.#progress.text = [...(steps.length > MOST_DOTS ? [] : dots), { text: this.#stepText(), ...muted }];
    this.#progress.hidden = !page;
    this.#back.disabled = number <= 1;
    this.#isOnLastStep = number === steps.length;
    this.#next.label = this.#isOnLastStep ? textsOf(this).wizardFinish : textsOf(this).wizardNext;
  }

  #stepText(): string {
    const steps = this.#route.steps;
    return textsOf(this).wizardStep(steps.indexOf(this.#current as Page) + 1, steps.length);
  }

  /** Asks for a page in plain mode. Gives the direction to go on in, or 0 if the program took the page away. */
  async #talkThrough(page: Page, conversation: Conversation, onAsk: () => void): Promise<1 | 0 | -1> {
    const canGoBack = this.#route.neighbour(this.#current, -1) !== undefined;
    conversation.say(canGoBack ? textsOf(this).wizardPlainStep(this.#stepText(), BACK) : this.#stepText());
    let step: 1 | -1 = 1;
    const talk = (): Promise<void> =>
      new Promise((leave, fail) => {
        const ask: Conversation["ask"] = (prompt, options) => {
          onAsk();
          return conversation.ask(prompt, options);
        };
        const goBack = (): void => {
          step = -1;
          leave();
        };
        const watched = { ...conversation, ask };
        page.holder.converse(canGoBack ? withWayBack(watched, goBack) : watched).then(leave, fail);
      });
    return (await takeTurn(page.holder, talk)) ? step : 0;
  }

  #assign(values: object): void {
    assignValues(this.pages, values, "The wizard has no page");
  }
}
