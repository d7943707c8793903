import type { WriteStream } from "node:tty";
import { signalsHeard } from "../terminal/next-turn.ts";
import { type CaughtSignals, Terminal, type TerminalListener } from "../terminal/terminal.ts";
import { captureConsole } from "./console-capture.ts";
import { hasCompany, jobAt, stopUntilContinued } from "./job-control.ts";
import { directWriter, isAfterPipe, refreshSize, type TtyStreams } from "./tty.ts";
import { beforeProcessEnds } from "./tty-exit.ts";
import { TtyInput } from "./tty-input.ts";

/**
 * Nothing tells when another program resets the tty, so raw mode is renewed this often, and whenever a child ends.
 * After a pipe, or beside another job, it is usual: Node resets the tty as it exits.
 */
const RENEW_MS = { inCompany: 100, alone: 5000 };
/** If input was read this recently, the event loop has not been blocked for long enough to miss a Ctrl-C. */
const RESPONSIVE_MS = 100;
/** `kill %1` sends SIGTERM and SIGCONT, which can arrive in either order. Stopping again at once would lose the first. */
const KILL_MS = 100;
const CTRL_C = 3;
const INTERRUPTED = 130;
const hasJobControl = (): boolean => process.platform !== "win32";

/** The owner of the process's own tty: it takes it, and leaves it in order however the process stops or ends. */
export class TtyTerminal extends Terminal {
  override readonly readsAll = true;
  override readonly isShared = true;
  /** Set by a program that never blocks. A blocked one that caught Ctrl-Z would wait for ever for a stopped child. */
  alwaysCatchesSuspend = false;
  /** How often the keyboard has been taken. In between, no question is on the screen. */
  timesTaken = 0;
  readonly #keyboard: TtyInput;
  readonly #output: WriteStream;
  #rawWrite: (text: string) => boolean;
  #endCapture: (() => void) | undefined;
  #unhookExit: (() => void) | undefined;
  #renewal: NodeJS.Timeout | undefined;
  #caught: CaughtSignals = { suspend: false, interrupt: false };
  /** How many stops of our own making are under way. */
  #stops = 0;
  /** The system refused to stop the process in the background, so there is no `fg` to wait for. */
  #cannotStop = false;

  constructor({ input, output }: TtyStreams) {
    const keyboard = new TtyInput(input);
    super(keyboard, output);
    this.#keyboard = keyboard;
    this.#output = output;
    this.#rawWrite = (text) => output.write(text);
  }

  override get isInBackground(): boolean {
    return jobAt(this.#keyboard.fd)?.isInBackground === true;
  }

  override open(listener: TerminalListener): void {
    refreshSize(this.#output);
    super.open(listener);
    this.#rawWrite = directWriter(this.#output);
    this.#endCapture = captureConsole((text, send) => listener.foreignOutput(text, send));
    this.#keyboard.lastRead = 0;
    this.subscribe(process, "SIGWINCH", () => refreshSize(this.#output));
    if (!hasJobControl()) return;
    this.subscribe(process, "SIGCONT", () => this.#continued());
    this.subscribe(process, "SIGCHLD", () => this.#renewRawMode());
  }

  override close(): void {
    super.close();
    this.catchSignals(undefined);
    this.#endCapture?.();
    if (this.#isResponsive) this.#stopWatchingExit();
    // A signal that came during synchronous work is still queued, and would be lost with its listener.
    else this.settled = signalsHeard().then(() => void (this.isOpen || this.#stopWatchingExit()));
  }

  override takeKeyboard(): void {
    if (this.hasKeyboard) return;
    if (!this.#cannotStop && this.isInBackground) {
      // As the tty would at the first change of mode. But there, a signal such as `timeout` sends could not be handled.
      this.#stop(0, "SIGTTOU");
      return;
    }
    this.timesTaken++;
    if (this.#keyboard.reopenIfClosed()) this.ended = false;
    this.#keyboard.take();
    super.takeKeyboard();
    const period = isAfterPipe() || hasCompany() ? RENEW_MS.inCompany : RENEW_MS.alone;
    this.#renewal = setInterval(() => this.#renewRawMode(), period).unref();
  }

  override leaveKeyboard(): void {
    if (!this.hasKeyboard) return;
    clearInterval(this.#renewal);
    super.leaveKeyboard();
    this.#keyboard.giveBack();
    // Outside raw mode the tty turns Enter into a line feed, which is not the second half of an earlier Enter.
    this.inbox.forgetReturn();
    if (this.inbox.length === 0) return;
    this.#keyboard.onceReadByOthers(() => {
      // The keys that were read ahead were meant for that reader, and may be a password.
      while (this.inbox.take());
    });
  }

  override readWaiting(): boolean {
    const bytes = this.inbox.quietly(() => {
      const waiting = this.#keyboard.readWaiting();
      if (waiting?.length) this.inbox.feed(waiting);
      return waiting;
    });
    return bytes !== undefined;
  }

  override missedInterrupt(orReadAhead: boolean): boolean {
    if (orReadAhead && this.inbox.skipTo("ctrl+c", 0)) return true;
    if (this.#isResponsive) return false;
    const bytes = this.inbox.quietly(() => this.#keyboard.readWaiting());
    if (!bytes?.length) return false;
    if (bytes.includes(CTRL_C)) return true;
    this.#keyboard.pause();
    if (!this.#keyboard.unread(bytes)) this.inbox.quietly(() => this.inbox.feed(bytes));
    return false;
  }

  override catchSignals(wanted: CaughtSignals | undefined): void {
    const suspend = wanted !== undefined && (wanted.suspend || this.alwaysCatchesSuspend) && hasJobControl();
    const interrupt = wanted?.interrupt === true;
    if (suspend !== this.#caught.suspend) process[suspend ? "on" : "off"]("SIGTSTP", this.#onSuspend);
    if (interrupt !== this.#caught.interrupt) process[interrupt ? "on" : "off"]("SIGINT", this.#onInterrupt);
    this.#caught = { suspend, interrupt };
    if (wanted) this.#unhookExit ??= beforeProcessEnds(this.#onExit);
  }

  override keepAlive(alive: boolean): void {
    this.#keyboard.keepAlive(alive);
  }

  /** In raw mode the tty sends no SIGINT, so this does what the signal would have. */
  override interrupt(): void {
    if (!this.isOpen) this.#stopWatchingExit();
    if (!process.emit("SIGINT", "SIGINT")) process.exit(INTERRUPTED);
  }

  /** As the tty would, this stops the whole job: the shell may be waiting for a script, not for us. */
  override stop(): boolean {
    if (hasJobControl()) this.#stop(0, "SIGTSTP");
    return hasJobControl();
  }

  protected override send(text: string): unknown {
    return this.#rawWrite(text);
  }

  get #isResponsive(): boolean {
    return Date.now() - this.#keyboard.lastRead < RESPONSIVE_MS;
  }

  readonly #onSuspend = (): void => void this.#stop(process.pid, "SIGTSTP");

  // Not at once: signal-exit may be next, and ends the process if it finds itself the only listener.
  readonly #onInterrupt = (): void => queueMicrotask(() => this.listener?.interrupted());

  readonly #onExit = (): void => {
    if (this.isInBackground) this.listener?.displaced();
    if (this.missedInterrupt(false)) process.exitCode = INTERRUPTED;
    this.listener?.release();
  };

  #renewRawMode(): void {
    const { received } = this.inbox;
    this.#keyboard.renewRawMode();
    // Keys that come at once were held back in line mode, where the tty has echoed them over the frame.
    signalsHeard().then(() => this.inbox.received > received && this.listener?.garbled());
  }

  #stopWatchingExit(): void {
    this.#unhookExit?.();
    this.#unhookExit = undefined;
  }

  async #stop(target: number, signal: "SIGTSTP" | "SIGTTOU"): Promise<void> {
    const resume = this.listener?.release();
    const isForBackground = signal === "SIGTTOU";
    this.#stops++;
    if (isForBackground) await new Promise((waited) => setTimeout(waited, KILL_MS));
    if (!isForBackground || (this.isOpen && this.isInBackground)) {
      // There is nothing left to restore, and a stopped process that has no handlers can be killed.
      this.#stopWatchingExit();
      this.#cannotStop = !(await stopUntilContinued(target, signal)) && isForBackground;
    }
    this.#stops--;
    refreshSize(this.#output);
    resume?.();
  }

  /** After a stop that was not caught, such as SIGSTOP, a shell has written to the terminal and set its own modes. */
  #continued(): void {
    if (this.#stops > 0) return;
    if (jobAt(this.#keyboard.fd)?.isUnderShell !== false) this.listener?.displaced();
    refreshSize(this.#output);
    if (this.hasKeyboard && this.isInBackground) this.#stop(0, "SIGTTOU");
    else this.#renewRawMode();
  }
}
