import type { InputEvent } from "../terminal/events.ts";
import { nextTurn } from "../terminal/next-turn.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { clusterStart } from "../text/graphemes.ts";
import { printable } from "../text/printable.ts";
import { plainText, type Text } from "../text/spans.ts";
import { Button } from "./button.ts";
import { type Conversation, findChoice, listChoices } from "./conversation.ts";
import type { Stage } from "./stage.ts";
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
  readonly #terminal: Terminal;
  readonly #wake: () => void;
  readonly #questions = new Map<Stage, Question>();
  /** The question whose prompt is the last thing written. */
  #shown: Question | undefined;

  constructor(terminal: Terminal, wake: () => void) {
    this.#terminal = terminal;
    this.#wake = wake;
  }

  opened(stage: Stage): void {
    const { showing } = stage;
    let asked = 0;
    const conversation: Conversation = {
      say: (text) => showing === stage.showing && this.print(text),
      ask: (prompt, { secret = false, atEnd } = {}) =>
        new Promise((answer) => {
          if (showing !== stage.showing) return;
          asked++;
          this.#questions.set(stage, { prompt, secret, atEnd, answer, line: "" });
          this.#wake();
        }),
    };
    const talk = async (): Promise<void> => {
      if (stage.dialog.title) conversation.say(stage.dialog.title);
      for (let round = 0; showing === stage.showing; round++) {
        asked = 0;
        await stage.chrome.content.converse(conversation);
        // With nothing to answer, it is the program that ends the dialog.
        if (stage.ongoing && !stage.ring.current) return;
        // A question that asks nothing is accepted unasked, but only once.
        await pressButton(stage, conversation, asked > 0 || (round === 0 && stage.subject !== undefined));
        await showing?.lastHold;
        if (stage.chrome.message) conversation.say(stage.chrome.message);
        // A dialog that neither closes nor asks anything must not spin.
        await new Promise<void>(nextTurn);
      }
    };
    talk().catch((error) => stage.fail(error));
  }

  closed(stage: Stage): void {
    if (this.#shown === this.#questions.get(stage)) this.#endLine();
    this.#questions.delete(stage);
  }

  ready(stage: Stage): boolean {
    const question = this.#questions.get(stage);
    if (question && this.#shown !== question) {
      this.#endLine();
      this.#shown = question;
      this.#terminal.setRaw(question.secret);
      this.#write(`${question.prompt}: ${question.secret ? "" : question.line}`);
    }
    // Input is read only while it is wanted, so that a long pipe is not gulped down.
    this.#terminal.read(question !== undefined && this.#terminal.inbox.length === 0);
    return question !== undefined;
  }

  deliver(stage: Stage, event: InputEvent): boolean {
    const question = this.#questions.get(stage);
    if (!question || event.type === "mouse") return true;
    const echo = (text: string): void => {
      if (!question.secret && !this.#terminal.echoes) this.#write(text);
    };
    const key = event.type === "key" ? event.key : undefined;
    const text = key === "tab" ? "\t" : event.text;
    if (text !== undefined) {
      question.line += text;
      echo(text);
    } else if (key === "enter") this.#answer(stage, question);
    else if (key === "backspace" && question.line) {
      question.line = question.line.slice(0, clusterStart(question.line, question.line.length));
      if (!question.secret && !this.#terminal.echoes) this.#terminal.write("\b \b");
    } else if (key === "escape" || (key === "ctrl+d" && !this.flushInput(stage))) stage.close(undefined);
    else if (key === "ctrl+c") stage.screen?.interrupt();
    return true;
  }

  /** A last line without its line break still counts. */
  flushInput(stage: Stage): boolean {
    const question = this.#questions.get(stage);
    if (!question || (question.line === "" && question.atEnd === undefined)) return false;
    question.line ||= question.atEnd ?? "";
    this.#answer(stage, question);
    return true;
  }

  print(text: Text): void {
    this.#endLine();
    this.#write(`${plainText(text).replace(/\n$/, "")}\n`);
  }

  intruded(text: string, write: (text: string) => void): void {
    write(text);
  }

  render(): void {}

  repaint(): void {}

  release(): void {
    this.#endLine();
    this.#terminal.read(false);
  }

  #answer(stage: Stage, question: Question): void {
    // The tty has echoed the Enter, unless it was raw or there is no tty.
    if (this.#terminal.echoes && this.#terminal.interactive && !question.secret) this.#shown = undefined;
    this.#endLine();
    this.#questions.delete(stage);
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

async function pressButton(stage: Stage, conversation: Conversation, hasAsked: boolean): Promise<void> {
  const widgets = stage.ring.nodes.filter((node) => node.active).map((node) => node.widget);
  const buttons = widgets.filter((widget) => widget instanceof Button);
  if (buttons.length < 2) {
    const purpose = stage.ongoing && buttons[0] ? `choose ${plainText(buttons[0].label)}` : "continue";
    if (!hasAsked) await conversation.ask(`Press Enter to ${purpose}`);
    if (buttons[0]) await buttons[0].activate();
    else stage.submit(stage.subject && "accept");
    return;
  }
  const labels = buttons.map((button) => button.label);
  const usual = buttons.indexOf(stage.ring.defaultButton as Button);
  listChoices(conversation, labels);
  for (;;) {
    const answer = await conversation.ask(`Choose 1 to ${buttons.length}${usual < 0 ? "" : ` [${usual + 1}]`}`);
    const button = buttons[answer.trim() === "" ? usual : (findChoice(answer, labels) ?? -1)];
    if (button) return void (await button.activate());
    conversation.say(`Enter a number from 1 to ${buttons.length}`);
  }
}
