import type { Field } from "../../core/field.ts";
import type { DialogAppearance } from "../../dialog/appearance.ts";
import { nameOf } from "../../kit/fields.ts";
import { answerLines, askQuestion, cancelledLine } from "../../screen/question.ts";
import { type ScreenCore, setupOf, stackOf } from "../../screen/screen.ts";
import { signalsHeard } from "../../terminal/next-turn.ts";
import type { Text } from "../../text/spans.ts";
import { type AskOptions, screenFor } from "../ask.ts";
import { onFailedExit } from "../report/interrupts.ts";
import { marked, Reporter, styled } from "../report/reporter.ts";
import { ignoreUnseenEnter } from "../stray-enter.ts";
import { type Refusal, refusalError, UnattendedScreen } from "../unattended.ts";
import { fillIn, maskSecrets } from "./given.ts";
import { QuestionPage } from "./question-page.ts";
import { Transcript } from "./transcript.ts";
import { YesNo } from "./yes-no.ts";

export interface Question<T = unknown> {
  readonly name: string;
  readonly field: Field<T>;
  readonly appearance: DialogAppearance;
}

export type Reply<T> = { readonly value: T } | "back" | "cancelled";

/** An interview's dealings with its screen: it gets the answer to one question, and keeps the transcript. */
export class Questioner {
  readonly isInteractive: boolean;
  readonly reporter: Reporter;
  readonly #screen: ScreenCore;
  readonly #options: AskOptions;
  readonly #signal: AbortSignal;
  readonly #leavesLines: boolean;
  /** Present inline, where lines can be taken back. */
  readonly #transcript: Transcript | undefined;

  constructor(options: AskOptions, signal: AbortSignal) {
    this.isInteractive = !(screenFor(options) instanceof UnattendedScreen);
    const screen = screenFor({ ...options, interactive: true });
    const setup = setupOf(screen);
    this.#screen = screen;
    this.#options = options;
    this.#signal = signal;
    // With nobody to ask, the lines go where those of `log` do.
    this.reporter = new Reporter(this.isInteractive || options.keys !== undefined ? { screen } : options);
    const isInDialog = this.isInteractive && stackOf(screen)?.runs.some((run) => !run.parts.isPassive);
    this.#leavesLines = setup.mode !== "fullscreen" && !isInDialog;
    if (this.isInteractive && this.#leavesLines && !setup.isPlain) this.#transcript = new Transcript(screen);
  }

  close(): void {
    this.#transcript?.close();
  }

  /** Validates the given answer, or else the starting value. With nobody to ask in its place, a refusal is thrown. */
  async answerUnasked<T>(question: Question<T>, given: unknown): Promise<Reply<T> | Refusal> {
    const { name, field } = question;
    const fill = given === undefined ? undefined : () => fillIn(field, given);
    const outcome = await new UnattendedScreen(this.#screen, this.isInteractive).examine(
      field,
      { signal: this.#signal },
      fill,
    );
    if (!outcome) return "cancelled";
    if (!outcome.refusal) {
      const { isDrawn, settings } = this.reporter;
      const width = isDrawn ? this.#screen.size.width : Number.POSITIVE_INFINITY;
      this.#leave(question, answerLines(field, titleOf(question), width, settings.theme));
      return outcome;
    }
    const refusal = { ...outcome.refusal, reason: maskSecrets(field, outcome.refusal.reason) };
    if (this.isInteractive) return refusal;
    const title = nameOf(field, name);
    throw refusalError(title === name ? name : `${name} (${title})`, field, refusal);
  }

  async ask<T>(question: Question<T>, canGoBack: boolean): Promise<Reply<T>> {
    const { name, field, appearance } = question;
    const title = appearance.title ?? (field.title === undefined && field.label === undefined ? name : undefined);
    let page: QuestionPage | undefined;
    let id: string | undefined;
    let lines: readonly Text[] = [];
    this.#transcript?.beforeQuestion();
    // Ctrl-C ends the process before the question has settled.
    const sayCancelled = (): void => this.#leave(question, [cancelledLine(titleOf(question), this.reporter.settings)]);
    const stopWatching = this.reporter.isOnProcess ? onFailedExit(sayCancelled) : undefined;
    const value = await askQuestion(
      field,
      { ...this.#options, ...appearance, title },
      async (dialog) => {
        const result = this.#screen.run(dialog, { signal: this.#signal });
        if (field instanceof YesNo) ignoreUnseenEnter(dialog);
        id = await result;
        return id;
      },
      { body: () => (page = new QuestionPage(field, canGoBack)), leave: (left) => (lines = left) },
    ).finally(stopWatching);
    this.#transcript?.afterQuestion(page?.tallest ?? 0);
    if (page?.wentBack) return "back";
    // In plain mode, the answer is there as it was typed.
    if (this.#transcript || id === undefined) this.#leave(question, lines);
    return id === undefined ? "cancelled" : { value: value as T };
  }

  /** Takes the lines of a question and of those after it off the transcript, or else marks them as void. */
  async takeBack(question: Question): Promise<void> {
    if (!this.#transcript) return;
    // A child process that has ended may not have been noticed yet.
    if (this.reporter.isOnProcess) await signalsHeard();
    if (this.#transcript.takeBack(question)) return;
    const { theme, texts } = this.reporter.settings;
    const note = texts.interviewBack(nameOf(question.field, question.name));
    this.#screen.print(marked("←", theme.muted, styled(note, theme.muted)));
  }

  /** Prints lines of the script's that go with the answer before them, if the person goes back past that. */
  printErasably(print: () => void): void {
    if (this.#transcript) this.#transcript.printAs({}, print);
    else print();
  }

  #leave(question: Question, lines: readonly Text[]): void {
    if (this.#transcript) for (const line of lines) this.#transcript.printAs(question, () => this.#screen.print(line));
    else if (this.#leavesLines) for (const line of lines) this.reporter.print(line);
  }
}

function titleOf({ name, field, appearance }: Question): Text {
  return appearance.title ?? field.title ?? field.label ?? name;
}
