// `--timeout` and `--no-input`: a dialog that nobody answers is accepted as it stands.
import type { Dialog } from "../dialog/dialog.ts";
import { hostOf } from "../dialog/dialog-host.ts";
import type { Run } from "../dialog/run.ts";
import type { RunOptions } from "../dialog/screen-contract.ts";
import { ScreenCore, setupOf } from "../screen/screen.ts";
import type { ScreenSettings } from "../screen/setup.ts";
import type { Env } from "../terminal/capabilities.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { plainText } from "../text/spans.ts";

/** How long the tty gets to hand over a half-typed line. */
const PEEK_MS = 50;

/** Shared by a command's dialogs, so that the first key stops the countdown for all of them. */
export interface Timeout {
  readonly seconds: number;
  isStopped: boolean;
}

/** A screen whose dialogs count down. */
export class TimedScreen extends ScreenCore {
  readonly #timeout: Timeout;

  constructor(connect: () => Terminal, env: Env, settings: ScreenSettings, timeout: Timeout) {
    super(connect, env, settings);
    this.#timeout = timeout;
  }

  override run<Id extends string>(dialog: Dialog<Id>, options?: RunOptions): Promise<Id | undefined> {
    const result = super.run(dialog, options);
    const { run } = hostOf(dialog);
    const { terminal } = setupOf(this);
    this.#timeout.isStopped ||= terminal.inbox.length > 0;
    if (run && !this.#timeout.isStopped) new Countdown(run, this, this.#timeout).start();
    return result;
  }
}

class Countdown {
  readonly #run: Run;
  readonly #screen: ScreenCore;
  readonly #terminal: Terminal;
  readonly #timeout: Timeout;
  readonly #title: Dialog["title"];
  #cancelTimer: (() => void) | undefined;
  #isOver = false;
  #isPeeking = false;

  constructor(run: Run, screen: ScreenCore, timeout: Timeout) {
    this.#run = run;
    this.#screen = screen;
    this.#terminal = setupOf(screen).terminal;
    this.#timeout = timeout;
    this.#title = run.parts.dialog.title;
  }

  start(): void {
    const { seconds } = this.#timeout;
    const { inbox } = this.#terminal;
    const { onEvents } = inbox;
    inbox.onEvents = (first) => {
      const wasPeeking = this.#isPeeking;
      if (inbox.length > 0) this.#stop();
      else if (this.#isInputOver) this.#expire();
      onEvents?.(first);
      if (wasPeeking && !this.#isPeeking) this.#askAgain();
    };
    if (seconds === 0 || this.#isInputOver) this.#expire();
    else {
      if (this.#run.stack.isPlain)
        this.#screen.print(`Without an answer in ${seconds} s, the starting value is taken.`);
      this.#tick(performance.now() + seconds * 1000);
    }
  }

  /** A pipe that has ended will bring no answer, so there is no point in waiting. */
  get #isInputOver(): boolean {
    return this.#terminal.ended && !this.#terminal.attended;
  }

  #tick(deadline: number): void {
    const { parts, stack, lifetime } = this.#run;
    const left = deadline - performance.now();
    if (left > 0) {
      const title = plainText(this.#title ?? parts.question?.title ?? "");
      if (!stack.isPlain) parts.dialog.title = `${title} (accepts in ${Math.ceil(left / 1000)} s)`.trimStart();
      this.#cancelTimer = lifetime.setTimeout(() => this.#tick(deadline), left % 1000 || 1000);
    } else if (stack.isPlain && this.#terminal.interactive) this.#peekThenExpire();
    else this.#expire();
  }

  /** In line mode the tty keeps what is typed until Enter. Raw mode brings it out, so that nobody is cut off. */
  #peekThenExpire(): void {
    this.#isPeeking = true;
    this.#terminal.setRaw(true);
    this.#cancelTimer = this.#run.lifetime.setTimeout(() => this.#expire(), PEEK_MS);
  }

  #stop(): void {
    this.#timeout.isStopped = true;
    if (!this.#isOver) this.#end();
  }

  /** Writing the prompt anew also puts the tty in the mode that the question needs. */
  #askAgain(): void {
    this.#screen.print("The countdown has stopped.");
    this.#run.stack.wake();
  }

  #expire(): void {
    // The end of the input must not fail the question while its value is being checked.
    if (this.#isInputOver) this.#terminal.ended = false;
    if (this.#isOver) return;
    this.#end();
    this.#run.call(() => acceptOrFail(this.#run));
  }

  #end(): void {
    this.#isOver = true;
    this.#isPeeking = false;
    this.#cancelTimer?.();
    this.#run.parts.dialog.title = this.#title;
  }
}

async function acceptOrFail(run: Run): Promise<void> {
  const { dialog, chrome, question } = run.parts;
  await run.pending.lastHold;
  if (!run.lifetime.active) return;
  dialog.submit();
  await run.pending.lastHold;
  if (!run.lifetime.active) return;
  const wrong = run.ring.nodes.find((node) => node.field?.error)?.field;
  const name = wrong?.label && wrong !== question ? `${plainText(wrong.label)}: ` : "";
  const reason = wrong ? name + wrong.error : chrome.message;
  throw new Error(`No answer was given, and the starting value is not accepted${reason ? `: ${reason}` : ""}`);
}
