// What cuts a task or an interview short from outside: Ctrl-C, where it comes as a signal, and the process's exit.
import { nextTurn } from "../../terminal/next-turn.ts";

export interface Interruptible {
  /** Whether the process is to go on after it. */
  readonly cancels: boolean;
  interrupt(): void;
}

const running = new Set<Interruptible>();

/** Tells a task of the next SIGINT. Returns a function that stops listening. */
export function watchInterrupts(task: Interruptible): () => void {
  // First in line, so that it has gone before an exit hook counts the listeners to see if the process must end.
  if (!process.listeners("SIGINT").includes(onInterrupt)) process.prependListener("SIGINT", onInterrupt);
  running.add(task);
  return () => {
    running.delete(task);
    stopIfIdle();
  };
}

function stopIfIdle(): void {
  if (running.size === 0) process.off("SIGINT", onInterrupt);
}

/** Each task hears it once, so a second Ctrl-C ends work that ignores the first. */
function onInterrupt(): void {
  const tasks = [...running];
  running.clear();
  for (const task of tasks) task.interrupt();
  if (tasks.some((task) => task.cancels)) return void nextTurn(stopIfIdle);
  process.off("SIGINT", onInterrupt);
  if (process.listenerCount("SIGINT") === 0) process.kill(process.pid, "SIGINT");
}

const lastWords = new Set<() => void>();

/** Calls `say` if the process exits with a status other than 0. Returns a function that stops listening. */
export function onFailedExit(say: () => void): () => void {
  if (lastWords.size === 0) process.on("exit", onExit);
  lastWords.add(say);
  return () => {
    lastWords.delete(say);
    if (lastWords.size === 0) process.off("exit", onExit);
  };
}

function onExit(status: number): void {
  if (status !== 0) for (const say of lastWords) say();
}
