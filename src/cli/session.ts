import type { Field } from "../core/field.ts";
import type { AskOptions } from "../host/ask.ts";
import { processTerminal } from "../host/connect.ts";
import { ScriptedTerminal } from "../host/scripted-terminal.ts";
import { summaryLine } from "../screen/question.ts";
import { ScreenCore, setupOf } from "../screen/screen.ts";
import type { Mode } from "../screen/setup.ts";
import { type Env, wantsPlain } from "../terminal/capabilities.ts";
import type { Input } from "../terminal/streams.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { DIALOG_FLAGS, FlagValues, QUESTION_FLAGS } from "./flags.ts";
import { print } from "./output.ts";
import { PipedAnswers } from "./piped-answers.ts";
import { STATUS } from "./status.ts";
import type { ReadOptions } from "./text-file.ts";
import { TimedScreen, type Timeout } from "./timeout.ts";

type SessionFlags = FlagValues<typeof DIALOG_FLAGS & typeof QUESTION_FLAGS> & ReadOptions;

/** Played keys, among which Ctrl-C does what it does on a terminal. */
class PlayedKeys extends ScriptedTerminal {
  override interrupt(): void {
    if (!process.emit("SIGINT", "SIGINT")) process.exit(STATUS.interrupted);
  }
}

/** One run of a command: where and how it asks. */
export class Session {
  readonly #flags: SessionFlags;
  readonly #stopper = new AbortController();
  readonly #timeout: Timeout | undefined;
  #terminal: Terminal | undefined;

  constructor(flags: SessionFlags) {
    const { timeout, noInput, keys } = flags;
    if (timeout !== undefined && timeout < 0) throw new Error(`--timeout must be 0 or more, not ${timeout}`);
    if (noInput && keys !== undefined) throw new Error("--no-input and --keys do not go together");
    const seconds = noInput ? 0 : timeout;
    this.#timeout = seconds === undefined ? undefined : { seconds, isStopped: false };
    // To ask nobody is to play no keys: the terminal and standard input are left alone.
    this.#flags = seconds === 0 ? { ...flags, keys: keys ?? "", plain: flags.plain && keys !== undefined } : flags;
  }

  /** Whether the starting value is taken at once, with no person to look. */
  get answersItself(): boolean {
    return this.#timeout?.seconds === 0;
  }

  get signal(): AbortSignal {
    return this.#stopper.signal;
  }

  get terminal(): Terminal {
    const { keys } = this.#flags;
    this.#terminal ??= keys === undefined ? processTerminal(() => this.#pipedAnswers()) : new PlayedKeys(keys);
    return this.#terminal;
  }

  #pipedAnswers(): Input {
    // A read that blocks would hold up the countdown. Making `process.stdin` unblocks a pipe, except on Windows.
    if (this.#timeout && process.stdin && process.platform === "win32") return process.stdin;
    return new PipedAnswers(this.#flags, (error) => this.stop(error));
  }

  /** Whether it asks in lines, and draws no frames. */
  get isPlain(): boolean {
    return this.#flags.plain === true || wantsPlain(this.#env) || !this.terminal.interactive;
  }

  /** Played keys leave the environment out, so that they give the same answer everywhere. */
  get #env(): Env {
    return this.#flags.keys === undefined ? process.env : {};
  }

  /** What the flags say to `ask` and its kin. */
  askOptions(usualMode: Mode = "inline"): AskOptions & { screen: ScreenCore } {
    const { plain, fullscreen, theme, noMouse } = this.#flags;
    const mode = plain ? "plain" : fullscreen ? "fullscreen" : usualMode;
    const settings = { mode, theme, mouse: noMouse ? false : undefined };
    const connect = (): Terminal => this.terminal;
    const screen = this.#timeout
      ? new TimedScreen(connect, this.#env, settings, this.#timeout)
      : new ScreenCore(connect, this.#env, settings);
    return { screen, signal: this.signal };
  }

  ask<T>(field: Field<T>): Promise<T | undefined> {
    const options = this.askOptions();
    return options.screen.ask(field, options);
  }

  /** Asks for a field, and prints its value as a line. Resolves to the exit status. */
  async answer<T>(field: Field<T>, format: (value: T) => string = String): Promise<number> {
    const value = await this.ask(field);
    return value === undefined ? STATUS.cancelled : print(`${format(value)}\n`);
  }

  /** Leaves the line that an answered question does, after a dialog that is no question. */
  summarize(name: string | undefined, answer: string): void {
    if (this.isPlain || this.#flags.fullscreen) return;
    const { screen } = this.askOptions();
    screen.print(summaryLine(name, answer, screen.size.width, setupOf(screen).settings.theme));
  }

  /** Throws unless keys can come from elsewhere than standard input, or the question can do without them. */
  reserveInput(contents: string): void {
    if (this.terminal.interactive) return;
    if (!this.#timeout) throw new Error(`There is no terminal to ask on, and standard input holds the ${contents}`);
    this.#terminal = new PlayedKeys([]);
  }

  /** Keeps a dialog that ends by itself open after the played keys have run out. */
  outlastKeys(): void {
    if (this.terminal instanceof PlayedKeys) this.terminal.ended = false;
  }

  /** Stops all reading. A dialog that is still open rejects with the error. */
  stop(error?: unknown): void {
    this.#stopper.abort(error);
  }
}
