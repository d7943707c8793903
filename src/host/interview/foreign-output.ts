// Notices what is written to a terminal behind its screen's back.
import type { Terminal } from "../../terminal/terminal.ts";

/** Gets the text, or `undefined` where it cannot be known. */
type Listener = (text: string | undefined) => void;

/** After these, another process may have written: a child that has ended, or the shell while we were stopped. */
const SIGNALS = ["SIGCHLD", "SIGCONT"] as const;

/** Returns a function that stops watching. */
export function watchForeignOutput(terminal: Terminal, listener: Listener): () => void {
  if (!terminal.isShared) return watchWrites(terminal.output, listener);
  const onSignal = (): void => listener(undefined);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  // What goes down a pipe may reach the terminal too, changed by the reader.
  const stops = [process.stdout, process.stderr].map((stream) =>
    watchWrites(stream, (text) => listener(stream.isTTY ? text : undefined)),
  );
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    for (const stop of stops) stop();
  };
}

/** Starting a process takes longer than this. */
const SPAWN_MS = 10;

/** Whether a child process may have written unnoticed, in a pause of some length between two questions. */
export function mayChildHaveWritten(terminal: Terminal, pauseMs: number): boolean {
  if (!terminal.isShared) return false;
  // Windows has no SIGCHLD.
  if (process.platform === "win32" && pauseMs > SPAWN_MS) return true;
  return process.getActiveResourcesInfo?.().includes("ProcessWrap") ?? false;
}

function watchWrites(stream: { write(text: string): unknown }, listener: Listener): () => void {
  const original = stream.write;
  const hadOwn = Object.hasOwn(stream, "write");
  let isWatching = true;
  const write = (chunk: unknown, ...rest: unknown[]): unknown => {
    if (isWatching) listener(typeof chunk === "string" ? chunk : undefined);
    return Reflect.apply(original, stream, [chunk, ...rest]);
  };
  Reflect.set(stream, "write", write);
  return () => {
    // Someone may have wrapped it meanwhile, and then it has to stay.
    isWatching = false;
    if (stream.write !== write) return;
    if (hadOwn) stream.write = original;
    else Reflect.deleteProperty(stream, "write");
  };
}
