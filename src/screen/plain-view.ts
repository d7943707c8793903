import type { Conversation } from "../core/conversation.ts";
import type { Run } from "../dialog/run.ts";
import type { InputEvent } from "../terminal/events.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { clusterStart } from "../text/graphemes.ts";
import { printable } from "../text/printable.ts";
import { plainText, type Text } from "../text/spans.ts";
import { textWidth } from "../text/width.ts";
import { talkThrough } from "./plain-dialog.ts";
import type { View } from "./view.ts";

interface Question {
  readonly prompt: string;
  readonly secret: boolean;
  readonly atEnd: string | undefined;
  readonly answer: (line: string) => void;
  line: string;
}

/** Plain mode: dialogs as questions and answers, a line each, with no escape codes. */
export class PlainView implements View {
  readonly coversScreen = false;
  readonly isComposing = false;
  readonly #terminal: Terminal;
  readonly #wake: () => void;
  readonly #interrupt: () => void;
  readonly #questions = new Map<Run, Question>();
  /** The question whose prompt is the last thing written. */
  #shown: Question | undefined;
  /** Whether input was waiting when that prompt was written. */
  #wasSentAhead = false;

  constructor(terminal: Terminal, wake: () => void, interrupt: () => void) {
    this.#terminal = terminal;
    this.#wake = wake;
    this.#interrupt = interrupt;
  }

  opened(run: Run): void {
    const { lifetime, turns } = run;
    const conversation: Conversation = {
      say: (text) => lifetime.active && this.print(text),
      ask: (prompt, { secret = false, atEnd } = {}) =>
        lifetime.own(
          new Promise<string>((answer) => {
            if (!lifetime.active || run.parts.isPassive) return;
            this.#questions.set(run, { prompt, secret, atEnd, answer, line: "" });
            turns?.questionAsked(() => this.closed(run));
            this.#wake();
          }),
        ),
    };
    talkThrough(run, conversation).catch((error) => run.fail(error));
  }

  closed(run: Run): void {
    if (this.#shown === this.#questions.get(run)) this.#endLine();
    this.#questions.delete(run);
  }

  ready(run: Run): boolean {
    const question = this.#questions.get(run);
    if (question && this.#shown !== question) {
      this.#endLine();
      this.#shown = question;
      this.#wasSentAhead = this.#terminal.inbox.length > 0;
      this.#terminal.setRaw(question.secret);
      this.#write(`${question.prompt}: ${question.secret ? "" : question.line}`);
    }
    // Input is read only while it is wanted, so that a long pipe is not gulped down.
    this.#terminal.read(question !== undefined && this.#terminal.inbox.length === 0);
    return question !== undefined;
  }

  deliver(run: Run, event: InputEvent): boolean {
    const question = this.#questions.get(run);
    if (!question || event.type === "mouse") return true;
    const echo = (text: string): void => {
      if (!question.secret && !this.#terminal.echoes) this.#write(text);
    };
    const key = event.type === "key" ? event.key : undefined;
    const text = key === "tab" ? "\t" : event.text;
    if (text !== undefined) {
      question.line += text;
      echo(text);
    } else if (key === "enter") this.#answer(run, question);
    else if (key === "backspace") this.#eraseFrom(question, clusterStart(question.line, question.line.length));
    else if (key === "escape" || (key === "ctrl+d" && !this.flushInput(run))) run.close(undefined);
    else if (key === "ctrl+c") this.#interrupt();
    // A raw tty, as for a secret, leaves these to the program.
    else if (key === "ctrl+z") this.#terminal.stop();
    else if (key === "ctrl+u") this.#eraseFrom(question, 0);
    else if (key === "ctrl+w") this.#eraseFrom(question, question.line.trimEnd().lastIndexOf(" ") + 1);
    return true;
  }

  /** A last line without its line break still counts. */
  flushInput(run: Run): boolean {
    const question = this.#questions.get(run);
    if (!question || (question.line === "" && question.atEnd === undefined)) return false;
    question.line ||= question.atEnd ?? "";
    this.#answer(run, question);
    return true;
  }

  print(text: Text): void {
    this.#endLine();
    this.#write(`${plainText(text).replace(/\n$/, "")}\n`);
  }

  foreignOutput(text: string, write: (text: string) => void): void {
    write(text);
  }

  take(): void {}

  render(): void {}

  repaint(): void {}

  displaced(): void {
    this.#shown = undefined;
  }

  release(): void {
    this.#endLine();
    this.#terminal.read(false);
  }

  #eraseFrom(question: Question, start: number): void {
    const cells = textWidth(question.line.slice(start));
    question.line = question.line.slice(0, start);
    if (!question.secret && !this.#terminal.echoes) this.#terminal.write("\b \b".repeat(cells));
  }

  #answer(run: Run, question: Question): void {
    const { echoes, interactive, isShared, inbox } = this.#terminal;
    // Lines that come together from afar, as through `ssh -T`, are a pipe's.
    const isPiped = !interactive || (!isShared && (this.#wasSentAhead || inbox.length > 0));
    // A tty has echoed the Enter, unless it was raw.
    if (echoes && !isPiped && !question.secret) this.#shown = undefined;
    this.#endLine();
    this.#questions.delete(run);
    run.turns?.questionAnswered();
    question.answer(question.line);
  }

  #endLine(): void {
    if (this.#shown) this.#write("\n");
    this.#shown = undefined;
    this.#terminal.setRaw(false);
  }

  #write(text: string): void {
    const safe = printable(text);
    this.#terminal.write(this.#terminal.echoes ? safe : safe.replaceAll("\n", "\r\n"));
  }
}
