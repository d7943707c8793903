import { checkString, checkText, typeError } from "../../core/checks.ts";
import type { Field } from "../../core/field.ts";
import { warnOfForeignOptions } from "../../core/foreign-options.ts";
import { Lifetime } from "../../core/lifetime.ts";
import { nodeOf } from "../../core/tree-node.ts";
import type { DialogAppearance } from "../../dialog/appearance.ts";
import { checkField } from "../../screen/question.ts";
import type { Text } from "../../text/spans.ts";
import type { AskOptions } from "../ask.ts";
import { watchInterrupts } from "../report/interrupts.ts";
import { heading } from "../report/log.ts";
import { interceptLines } from "../report/script-lines.ts";
import { type LastAnswer, restoreAnswer } from "./last-answer.ts";
import { type Question, Questioner, type Reply } from "./questioner.ts";
import { isRecord, snapshotValue, trySetValue } from "./values.ts";
import { YesNo } from "./yes-no.ts";

export interface InterviewOptions extends AskOptions {
  /** Answers by name, as from `parseArgs`. A valid one is not asked for. A string is read as in plain mode. */
  given?: object;
}

/** How a script asks. If the person goes back or cancels, the promise never settles, so the script stops there. */
export interface InterviewAsk {
  <T>(name: string, field: Field<T>, appearance?: DialogAppearance): Promise<T>;
  /** Asks a yes-or-no question. It starts on yes, unless `value` is false. */
  confirm(name: string, question: Text, options?: DialogAppearance & { value?: boolean }): Promise<boolean>;
  /** Does some work the first time, and gives the same result whenever going back runs the script again. */
  once<T>(name: string, work: () => T | PromiseLike<T>): Promise<T>;
}

type Script<T> = (ask: InterviewAsk) => T | PromiseLike<T>;

/** Runs a script that asks questions, with a way back. Resolves to what it returns, or `undefined` if it was cancelled. */
export async function interview<T>(script: Script<T>, options: InterviewOptions = {}): Promise<T | undefined> {
  if (typeof script !== "function") throw typeError("interview needs a function that asks the questions", script);
  if (!isRecord(options.given ?? {})) throw typeError("given must be an object of answers", options.given);
  options.signal?.throwIfAborted();
  return new Interview(script, options).result;
}

/** An answered question. */
interface Step {
  /** Its name, and how often that had come up before: a script may ask in a loop. */
  readonly key: string;
  readonly question: Question;
  readonly value: unknown;
  readonly wasAsked: boolean;
}

/** One run of the script. */
interface Pass {
  readonly lifetime: Lifetime;
  /** The key of the question that the person went back to. */
  readonly target: string | undefined;
  readonly names: string[];
  /** Questions that are asked at once take turns. */
  lastTurn: Promise<unknown> | undefined;
}

class Interview<Result> {
  readonly result: Promise<Result | undefined>;
  readonly #script: Script<Result>;
  readonly #given: ReadonlyMap<string, unknown>;
  readonly #questioner: Questioner;
  /** The answers that stand, in order. Each pass replays them. */
  readonly #steps: Step[] = [];
  /** The latest answer that the person gave to each question, even if they have gone back past it. */
  readonly #lastAnswers = new Map<string, LastAnswer>();
  readonly #kept = new Map<string, Promise<unknown>>();
  #pass: Pass | undefined;
  #isReplaying = false;
  /** How many questions and calls of `once` are under way. A replay would not write their lines again. */
  #unrepeated = 0;
  #settle!: { resolve(result: Result | undefined): void; reject(error: unknown): void };

  constructor(script: Script<Result>, options: InterviewOptions) {
    const { given, signal, title } = options;
    const ended = new AbortController();
    const onAbort = (): void => this.#settle.reject(signal?.reason);
    if (title !== undefined) checkText("title", title);
    this.#script = script;
    this.#given = new Map(Object.entries(given ?? {}));
    this.#questioner = new Questioner(options, ended.signal);
    const { reporter } = this.#questioner;
    // Between questions, Ctrl-C is a signal.
    const stopWatching =
      reporter.isOnProcess && reporter.settings.ctrlC === "cancel"
        ? watchInterrupts({ cancels: true, interrupt: () => this.#settle.resolve(undefined) })
        : undefined;
    const stopIntercepting = this.#interceptLines(options);
    this.result = new Promise<Result | undefined>((resolve, reject) => {
      this.#settle = { resolve, reject };
    }).finally(() => {
      this.#pass?.lifetime.end();
      ended.abort();
      signal?.removeEventListener("abort", onAbort);
      stopWatching?.();
      stopIntercepting();
      this.#questioner.close();
    });
    signal?.addEventListener("abort", onAbort);
    if (title !== undefined) reporter.print(heading(title, reporter));
    this.#run(undefined);
  }

  /** A replay finds the script's earlier lines on the screen already. Its later ones go with the answers. */
  #interceptLines(options: InterviewOptions): () => void {
    const written = new Set<string>();
    return interceptLines(options, (text, print, source) => {
      if (this.#isReplaying && written.has(text)) return;
      written.add(text);
      // A task's line stays, since going back does not undo its work.
      if (source === "log" && this.#unrepeated === 0) this.#questioner.printErasably(print);
      else print();
    });
  }

  async #asUnrepeated<T>(work: () => T | PromiseLike<T>): Promise<T> {
    this.#unrepeated++;
    try {
      return await work();
    } finally {
      this.#unrepeated--;
    }
  }

  #run(target: string | undefined): void {
    const pass: Pass = { lifetime: new Lifetime(), target, names: [], lastTurn: undefined };
    this.#pass = pass;
    this.#isReplaying = target !== undefined;
    const ask: InterviewAsk = async (name, field, appearance = {}) => {
      checkString("The question's name", name);
      checkField(field);
      warnOfForeignOptions("ask", appearance, ["title"]);
      const take = () => this.#takeTurn(pass, { name, field, appearance });
      const turn = pass.lastTurn ? pass.lastTurn.then(take, take) : take();
      pass.lastTurn = turn;
      return turn;
    };
    ask.confirm = async (name, question, options = {}) => {
      warnOfForeignOptions("ask.confirm", options, ["value"]);
      const { value = true, ...appearance } = options;
      return ask(name, new YesNo({ title: checkText("The question", question), value }), appearance);
    };
    ask.once = (name, work) => within(pass, () => this.#once(name, work));
    within(pass, () => this.#script(ask)).then(this.#settle.resolve, this.#settle.reject);
  }

  #once<T>(name: string, work: () => T | PromiseLike<T>): Promise<T> {
    if (!this.#kept.has(checkString("The name of the work", name))) {
      if (typeof work !== "function") throw typeError("ask.once needs a function", work);
      const result = this.#asUnrepeated(work);
      this.#kept.set(name, result);
      // A failure is not kept, so that the script can try again.
      result.catch(() => this.#kept.delete(name));
    }
    return this.#kept.get(name) as Promise<T>;
  }

  async #takeTurn<T>(pass: Pass, question: Question<T>): Promise<T> {
    const reply = await within(pass, () => this.#answer(pass, question));
    if (typeof reply === "object") return reply.value;
    if (reply === "cancelled") this.#settle.resolve(undefined);
    else await this.#goBack(pass).catch(this.#settle.reject);
    return never();
  }

  async #answer<T>(pass: Pass, question: Question<T>): Promise<Reply<T>> {
    const { name, field } = question;
    const earlier = pass.names.filter((each) => each === name).length;
    const key = `${earlier} ${name}`;
    const position = pass.names.length;
    const step = this.#steps[position];
    if (step?.key === key) {
      pass.names.push(name);
      // Not validated again: a one-time code passes only once.
      return { value: (trySetValue(field, step.value) ? field.value : step.value) as T };
    }
    this.#steps.splice(position);
    this.#isReplaying = false;
    const given = earlier === 0 && key !== pass.target ? this.#given.get(name) : undefined;
    const { reply, wasAsked } = await this.#asUnrepeated(() => this.#getReply(question, key, given));
    if (typeof reply !== "object") return reply;
    const value = snapshotValue(field);
    pass.names.push(name);
    if (wasAsked) this.#lastAnswers.set(key, { field, value, earlier: this.#answers });
    this.#steps.push({ key, question, value, wasAsked });
    return reply;
  }

  async #getReply<T>(
    question: Question<T>,
    key: string,
    given: unknown,
  ): Promise<{ reply: Reply<T>; wasAsked: boolean }> {
    const questioner = this.#questioner;
    if (given !== undefined || !questioner.isInteractive) {
      const outcome = await questioner.answerUnasked(question, given);
      if (typeof outcome === "string" || "value" in outcome) return { reply: outcome, wasAsked: false };
      outcome.field.error = this.#lastAnswers.has(key) ? undefined : outcome.reason;
    }
    const last = this.#lastAnswers.get(key);
    if (last) await restoreAnswer(question.field, last, this.#answers);
    const canGoBack = this.#steps.some((step) => step.wasAsked);
    const reply = await questioner.ask(question, canGoBack);
    // A wizard whose pages are all skipped answers itself, so going back must pass over it.
    return { reply, wasAsked: nodeOf(question.field).pager?.pages().length !== 0 };
  }

  get #answers(): unknown[] {
    return this.#steps.map((step) => step.value);
  }

  async #goBack(pass: Pass): Promise<void> {
    const [target] = this.#steps.splice(this.#steps.findLastIndex((step) => step.wasAsked));
    if (target) await within(pass, () => this.#questioner.takeBack(target.question));
    pass.lifetime.end();
    this.#run(target?.key);
  }
}

/** Does some work for a pass. Once the pass is over, nothing more is heard of it, not even a failure. */
async function within<T>({ lifetime }: Pass, work: () => T | PromiseLike<T>): Promise<T> {
  try {
    return lifetime.active ? await lifetime.own(work()) : never();
  } catch (error) {
    if (lifetime.active) throw error;
    return never();
  }
}

function never(): Promise<never> {
  return new Promise(() => {});
}
