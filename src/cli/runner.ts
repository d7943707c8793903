import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { fromAnsi } from "../terminal/from-ansi.ts";
import { plainText } from "../text/spans.ts";
import { cannotRun, LINGER_MS, loadSpawn } from "./program.ts";

/** How much of the end of a program's standard error is kept, to find its error message in. */
const KEPT_OUTPUT = 4096;
const SLOW_MS = 2000;
const LONGEST_MESSAGE = 200;

export interface Failure {
  readonly message: string;
  /** Whether the program could be started at all. */
  readonly started: boolean;
  /** What killed it. */
  readonly signal?: NodeJS.Signals | null;
}

/** Runs a program for each new value, one at a time. Of the values that come meanwhile, only the latest runs. */
export class Runner {
  /** Why the latest run failed, if it did. */
  failure: Failure | undefined;
  /** Hears of a run that failed or is slow, and with no message, of one that went well. */
  onNews: (message: string | undefined) => void = () => {};
  readonly #name: string;
  readonly #argumentsFor: (value: string) => string[];
  #latest: string | undefined;
  #next: string | undefined;
  #child: ChildProcess | undefined;
  #working: Promise<void> | undefined;

  constructor(name: string, argumentsFor: (value: string) => string[]) {
    this.#name = name;
    this.#argumentsFor = argumentsFor;
  }

  get hasRun(): boolean {
    return this.#latest !== undefined;
  }

  run(value: string): void {
    // A value that is running now, or has run well, need not run again.
    const done = value === this.#latest && (this.#working !== undefined || !this.failure);
    this.#next = done ? undefined : value;
    if (!done) this.#working ??= this.#work();
  }

  /** Resolves when the last value has run. `onSlow` is called if that takes long. */
  async finish(onSlow: (name: string) => void): Promise<void> {
    const timer = setTimeout(onSlow, SLOW_MS, this.#name);
    await this.#working;
    clearTimeout(timer);
  }

  /** Like `finish`, but each run that is slow is ended. */
  async hurry(): Promise<void> {
    const timer = setInterval(() => this.#child?.kill("SIGKILL"), SLOW_MS);
    await this.#working;
    clearInterval(timer);
  }

  /** Ends the present run, and drops the value that waits. */
  stop(): void {
    this.#next = undefined;
    this.#child?.kill("SIGKILL");
  }

  async #work(): Promise<void> {
    while (this.#next !== undefined) {
      this.#latest = this.#next;
      this.#next = undefined;
      const timer = setTimeout(() => this.onNews(`${this.#name} is still running`), SLOW_MS);
      this.failure = await this.#spawn(this.#latest).catch((error) => ({
        message: cannotRun(this.#name, error),
        started: false,
      }));
      clearTimeout(timer);
      this.onNews(this.failure?.message);
    }
    this.#working = undefined;
  }

  async #spawn(value: string): Promise<Failure | undefined> {
    const spawn = await loadSpawn();
    return new Promise((resolve, reject) => {
      // It gets none of the terminal, where it would take keys or overwrite the dialog.
      const child = spawn(this.#name, this.#argumentsFor(value), { stdio: ["ignore", "ignore", "pipe"] });
      this.#child = child;
      let output = "";
      child.on("error", reject);
      child.stderr?.setEncoding("utf8").on("data", (text: string) => {
        output = (output + text).slice(-KEPT_OUTPUT);
      });
      child.on("exit", (status, signal) => {
        (child.stderr as Socket).unref();
        if (status === 0) return resolve(undefined);
        const settle = (): void => {
          clearTimeout(timer);
          const reason = lastLine(output);
          const message = `${this.#name} failed (${signal ?? `status ${status}`})${reason && `: ${reason}`}`;
          resolve({ message, started: true, signal });
        };
        const timer = setTimeout(settle, LINGER_MS);
        child.on("close", settle);
      });
    });
  }
}

function lastLine(output: string): string {
  const lines = plainText(fromAnsi(output))
    .trim()
    .split(/[\r\n]/);
  return (lines.at(-1) ?? "").slice(0, LONGEST_MESSAGE);
}
