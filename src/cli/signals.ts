// Passing signals on to the program that `detent spin` runs.
import type { ChildProcess } from "node:child_process";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2"] as const;

/**
 * Outlives signals, and sees that the child gets each of them once. Ctrl-C reaches the child by itself, with the whole
 * process group, and many programs take a second one as an order to skip their clean-up. Returns a function that ends it.
 */
export function forwardSignals(child: () => ChildProcess | undefined): () => void {
  // A console tells all of its processes, and Windows has no other signals to pass on.
  const witness = process.platform === "win32" ? undefined : new GroupWitness();
  const signals = witness ? SIGNALS : (["SIGINT", "SIGBREAK"] as const);
  const forward = async (signal: NodeJS.Signals): Promise<void> => {
    if (witness && !(await witness.wasSignalled())) child()?.kill(signal);
  };
  for (const signal of signals) process.on(signal, forward);
  return () => {
    for (const signal of signals) process.off(signal, forward);
    witness?.end();
  };
}

/** Node does not tell who sent a signal. A `cat` in our process group does: it dies of one that went to the group. */
class GroupWitness {
  #cat = startCat();
  #isEnded = false;

  async wasSignalled(): Promise<boolean> {
    const { process: cat, death } = this.#cat;
    const echo = new Promise<boolean>((resolve) => cat.stdout?.once("data", () => resolve(false)));
    cat.stdin?.write("\n");
    const hasDied = await Promise.race([death, echo]);
    if (hasDied && !this.#isEnded && cat === this.#cat.process) this.#cat = startCat();
    return hasDied;
  }

  end(): void {
    this.#isEnded = true;
    this.#cat.process.kill("SIGKILL");
  }
}

/** `death` resolves to whether a signal was the cause. Where there is no `cat`, every signal is passed on. */
function startCat(): { process: ChildProcess; death: Promise<boolean> } {
  const cat = process.getBuiltinModule("node:child_process").spawn("cat", { stdio: ["pipe", "pipe", "ignore"] });
  cat.stdin?.on("error", () => {});
  const death = new Promise<boolean>((resolve) => {
    cat.on("exit", (_status, signal) => resolve(signal !== null)).on("error", () => resolve(false));
  });
  return { process: cat, death };
}
