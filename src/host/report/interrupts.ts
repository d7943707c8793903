// Ctrl-C during a task, or between questions. The keyboard is left alone then, so it comes as a signal.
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
