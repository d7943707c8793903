import { nextTurn } from "../terminal/next-turn.ts";
import { Terminal, type TerminalListener } from "../terminal/terminal.ts";
import { captureConsole } from "./console-capture.ts";
import { directWriter, refreshSize, type TtyStreams } from "./tty.ts";

/** The process's own terminal, which must be left in order however the process stops or ends. */
export class TtyTerminal extends Terminal {
  override readonly readsAll = true;
  override readonly isShared = true;
  readonly #tty: TtyStreams;
  #rawWrite: (text: string) => boolean;
  #undo: (() => void)[] = [];

  constructor(tty: TtyStreams) {
    super(tty.input, tty.output);
    this.#tty = tty;
    this.#rawWrite = (text) => tty.output.write(text);
  }

  override open(listener: TerminalListener): void {
    const { output } = this.#tty;
    refreshSize(output);
    super.open(listener);
    this.#rawWrite = directWriter(output);
    // Loaded here because loading it marks the global object, and importing detent must have no effect.
    const { onExit } = require("signal-exit") as typeof import("signal-exit");
    this.#undo = [
      captureConsole((text, send) => listener.foreignOutput(text, send)),
      onExit(() => void listener.release()),
    ];
    this.subscribe(process, "SIGWINCH", () => refreshSize(output));
    if (process.platform !== "win32") process.on("SIGTSTP", this.#onStopSignal);
    this.keepAlive(true);
  }

  override close(): void {
    super.close();
    process.off("SIGTSTP", this.#onStopSignal);
    for (const undo of this.#undo.splice(0)) undo();
  }

  override keepAlive(alive: boolean): void {
    if (alive) this.#tty.input.ref?.();
    else this.#tty.input.unref?.();
  }

  /** In raw mode the tty sends no SIGINT, so this does what the signal would have. */
  override interrupt(): void {
    if (!process.emit("SIGINT", "SIGINT")) process.exit(130);
  }

  /** As the tty would, this stops the whole job: the shell may be waiting for a script, not for us. */
  override stop(): boolean {
    if (process.platform === "win32") return false;
    this.#stop(0);
    return true;
  }

  protected override send(text: string): unknown {
    return this.#rawWrite(text);
  }

  readonly #onStopSignal = (): void => this.#stop(process.pid);

  #stop(target: number): void {
    const resume = this.listener?.release();
    process.off("SIGTSTP", this.#onStopSignal);
    process.kill(target, "SIGTSTP"); // It returns after `fg`.
    process.on("SIGTSTP", this.#onStopSignal);
    // Signals are heard between the two turns. Taking the tty after `kill %1`, in the background, would stop us again.
    nextTurn(() =>
      nextTurn(() => {
        refreshSize(this.#tty.output);
        resume?.();
      }),
    );
  }
}
