import type { Field } from "../dialog/field.ts";
import { type Mode, ScreenCore } from "../dialog/screen.ts";
import type { AskOptions } from "../host/ask.ts";
import { processTerminal } from "../host/connect.ts";
import { ScriptedTerminal } from "../host/scripted-terminal.ts";
import { type Env, wantsPlain } from "../terminal/capabilities.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { printable } from "../text/printable.ts";
import { type DIALOG_FLAGS, type FlagValues, STATUS } from "./command.ts";
import { PipedAnswers } from "./piped-answers.ts";
import { causeOf } from "./text-file.ts";

/** Played keys, among which Ctrl-C does what it does on a terminal. */
class PlayedKeys extends ScriptedTerminal {
  override interrupt(): void {
    if (!process.emit("SIGINT", "SIGINT")) process.exit(STATUS.interrupted);
  }
}

/** Nobody reads the output any more. That is no error, but there is no point in going on. */
export class OutputClosed extends Error {}

/** One run of a command: where it asks, and where its answer goes. */
export class Session {
  /** Whether `ask` has yet to give its result. */
  asking = false;
  readonly #flags: FlagValues<typeof DIALOG_FLAGS>;
  readonly #stopper = new AbortController();
  #terminal: Terminal | undefined;

  constructor(flags: FlagValues<typeof DIALOG_FLAGS> = {}) {
    this.#flags = flags;
  }

  get signal(): AbortSignal {
    return this.#stopper.signal;
  }

  get terminal(): Terminal {
    const { keys } = this.#flags;
    this.#terminal ??=
      keys === undefined ? processTerminal(() => new PipedAnswers((error) => this.stop(error))) : new PlayedKeys(keys);
    return this.#terminal;
  }

  /** Whether it asks in lines, and draws no pictures. */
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
    const screen = new ScreenCore(() => this.terminal, this.#env, { mode, theme, mouse: noMouse ? false : undefined });
    return { screen, signal: this.signal };
  }

  ask<T>(field: Field<T>): Promise<T | undefined> {
    const options = this.askOptions();
    this.asking = true;
    return options.screen.ask(field, options).finally(() => {
      this.asking = false;
    });
  }

  /** Asks for a field, and prints its value as a line. Resolves to the exit status. */
  async answer<T>(field: Field<T>, format: (value: T) => string = String): Promise<number> {
    const value = await this.ask(field);
    return value === undefined ? STATUS.cancelled : this.print(`${format(value)}\n`);
  }

  /** Throws unless keys can come from elsewhere than standard input. */
  reserveInput(contents: string): void {
    if (this.terminal.interactive) return;
    throw new Error(`There is no terminal to ask on, and standard input holds the ${contents}`);
  }

  /** Keeps a dialog that ends by itself open after the played keys have run out. */
  outlastKeys(): void {
    if (this.terminal instanceof PlayedKeys) this.terminal.ended = false;
  }

  /** Stops all reading. A dialog that is still open rejects with the error. */
  stop(error?: unknown): void {
    this.#stopper.abort(error);
  }

  /** Writes to standard output. Resolves to the status of success once it is written. */
  print(data: string | Uint8Array): Promise<number> {
    const { stdout } = process;
    if (stdout.listenerCount("error") === 0) stdout.on("error", () => {}); // The callback hears of it too.
    // A pipe gets the very bytes, but on a terminal an answer's control codes would act.
    const shown = stdout.isTTY ? printable(data.toString().replaceAll("\0", "\n")) : data;
    return new Promise((resolve, reject) => {
      stdout.write(shown, (error?: NodeJS.ErrnoException | null) => {
        if (!error) resolve(STATUS.answered);
        else if (/^(?:EPIPE|ECONNRESET|ERR_STREAM_DESTROYED)$/.test(error.code ?? "")) reject(new OutputClosed());
        else reject(new Error(`Cannot write to standard output: ${causeOf(error)}`));
      });
    });
  }
}

/** Writes one line to standard error. */
export function report(message: string): void {
  const { stderr } = process;
  if (stderr.listenerCount("error") === 0) stderr.on("error", () => {}); // There is nowhere left to tell of it.
  stderr.write(`detent: ${printable(message).replaceAll("\n", " ")}\n`);
}
