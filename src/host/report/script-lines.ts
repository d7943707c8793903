// An interview runs its script again to go back, so it has a say in the lines that `log` and `task` write meanwhile.
import { setupOf } from "../../screen/screen.ts";
import { plainText, type Text } from "../../text/spans.ts";
import { type LogOptions, Reporter } from "./reporter.ts";

type Source = "log" | "task";
type Interceptor = (text: string, print: () => void, source: Source) => void;

const interceptors = new WeakMap<object, Interceptor>();

/** Leaves it to `interceptor` whether and how lines are printed. Returns a function that ends this. */
export function interceptLines(options: LogOptions, interceptor: Interceptor): () => void {
  const destination = destinationOf(new Reporter(options));
  interceptors.set(destination, interceptor);
  return () => interceptors.delete(destination);
}

export function printScriptLines(reporter: Reporter, lines: Text, source: Source): void {
  const print = (): void => reporter.print(lines);
  const interceptor = interceptors.get(destinationOf(reporter));
  if (interceptor) interceptor(plainText(lines), print, source);
  else print();
}

/** The process's lines have one destination, whether they go to its terminal or down a pipe. */
function destinationOf({ isOnProcess, screen }: Reporter): object {
  return isOnProcess ? process : setupOf(screen).terminal;
}
