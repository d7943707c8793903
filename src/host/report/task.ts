import { clamp } from "../../canvas/geometry.ts";
import { typeError } from "../../core/checks.ts";
import { cancelledLine } from "../../screen/question.ts";
import { signalsHeard } from "../../terminal/next-turn.ts";
import { type Style, type Text, toSpans } from "../../text/spans.ts";
import { onFailedExit, watchInterrupts } from "./interrupts.ts";
import { type LogOptions, linesOf, marked, Reporter, readText, reasonOf, styled } from "./reporter.ts";
import { printScriptLines } from "./script-lines.ts";
import { TaskList, type TaskRow } from "./task-list.ts";

export interface TaskOptions extends LogOptions {
  /** Aborting it aborts the work's signal, and rejects with its reason. */
  signal?: AbortSignal;
}

/** What a task's work is given. */
export interface TaskContext {
  /** Aborts on Ctrl-C, and with the `signal` option. */
  readonly signal: AbortSignal;
  /** Shows how much is done, from 0 to 1, and what is being worked on. Without a fraction, there is no bar. */
  readonly progress: (fraction: number | undefined, detail?: Text) => void;
}

/** Where there is no spinner, a task that takes longer than this says that it has started. */
const QUIET_MS = 2000;
/** How long cancelled work has to wind down, before the task rejects without it. */
const WIND_DOWN_MS = 1000;

/** Shows a spinner or a bar while `work` runs, and leaves a line that says how it ended. Settles as the work does. */
export async function task<T>(
  label: Text,
  work: (context: TaskContext) => T | PromiseLike<T>,
  options: TaskOptions = {},
): Promise<T> {
  const name = readText("The task's label", label);
  if (typeof work !== "function") throw typeError("The task's work must be a function", work);
  options.signal?.throwIfAborted();
  return new Task(name, new Reporter(options)).run(work, options.signal);
}

class Task implements TaskRow {
  readonly label: Text;
  fraction: number | undefined;
  detail: Text | undefined;
  readonly #name: Text;
  readonly #reporter: Reporter;
  readonly #aborter = new AbortController();
  #list: TaskList | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #giveUp: ((reason: unknown) => void) | undefined;
  #isCancelled = false;
  #saidCancelled = false;

  constructor(name: Text, reporter: Reporter) {
    this.label = linesOf(name)[0] ?? "";
    this.#name = name;
    this.#reporter = reporter;
  }

  async run<T>(work: (context: TaskContext) => T | PromiseLike<T>, outer: AbortSignal | undefined): Promise<T> {
    const { signal } = this.#aborter;
    const { theme, texts } = this.#reporter.settings;
    const stop = this.#start(outer);
    try {
      const result = await new Promise<T>((resolve, reject) => {
        this.#giveUp = reject;
        Promise.resolve(work({ signal, progress: this.#progress })).then(resolve, reject);
      }).finally(stop);
      // Work that ignores its signal must not let the next step run.
      if (this.#isCancelled) throw signal.reason;
      this.#say("✓", theme.success, styled(texts.taskDone, theme.accent));
      return result;
    } catch (error) {
      if (signal.aborted) this.#sayCancelled();
      else this.#say("✗", theme.error, styled(readText("The reason", texts.taskFailed(reasonOf(error))), theme.error));
      throw error;
    }
  }

  cancel(reason?: unknown): void {
    if (this.#isCancelled) return;
    this.#isCancelled = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#giveUp?.(this.#aborter.signal.reason), WIND_DOWN_MS);
    this.#aborter.abort(reason);
  }

  /** Returns a function that undoes it. */
  #start(outer: AbortSignal | undefined): () => Promise<void> {
    const { screen, settings, isDrawn, isOnProcess } = this.#reporter;
    const cancels = settings.ctrlC === "cancel";
    const interrupt = (): void => {
      this.#list?.eraseEcho();
      if (cancels) return void this.cancel();
      // The process is about to end.
      this.#sayCancelled();
      this.#aborter.abort();
    };
    const onAbort = (): void => this.cancel(outer?.reason);
    this.#list = isDrawn ? TaskList.on(screen) : undefined;
    const unwatch = isOnProcess ? watchInterrupts({ cancels, interrupt }) : undefined;
    const unwatchExit = isOnProcess ? onFailedExit(() => this.#sayCancelled()) : undefined;
    outer?.addEventListener("abort", onAbort);
    this.#list?.add(this);
    if (!this.#list) this.#timer = setTimeout(() => this.#say("○", settings.theme.muted, ""), QUIET_MS);
    return async () => {
      unwatchExit?.();
      // A Ctrl-C during blocking work has not been heard yet.
      if (unwatch) await signalsHeard();
      unwatch?.();
      outer?.removeEventListener("abort", onAbort);
      clearTimeout(this.#timer);
      this.#list?.remove(this);
      this.#list = undefined;
    };
  }

  readonly #progress = (fraction: number | undefined, detail?: Text): void => {
    if (fraction !== undefined && typeof fraction !== "number")
      throw typeError("progress needs a number from 0 to 1", fraction);
    // NaN is what 0 of 0 comes to, when the total is not known yet.
    this.fraction = fraction === undefined || Number.isNaN(fraction) ? undefined : clamp(fraction, 0, 1);
    this.detail = detail === undefined ? undefined : linesOf(readText("The detail", detail))[0];
    this.#list?.update();
  };

  #say(mark: string, style: Style, outcome: Text): void {
    const name = toSpans(styled(this.#name, this.#reporter.settings.theme.title));
    printScriptLines(this.#reporter, marked(mark, style, outcome ? [...name, " ", ...toSpans(outcome)] : name), "task");
  }

  #sayCancelled(): void {
    if (!this.#saidCancelled) this.#reporter.print(cancelledLine(this.label, this.#reporter.settings));
    this.#saidCancelled = true;
  }
}
