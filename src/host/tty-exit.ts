import { nodeFs, nodeTty } from "./node.ts";

/** Calls `restore` as the process exits or dies of a signal, until the returned function is called. */
export function beforeProcessEnds(restore: () => void): () => void {
  // Loaded here because loading it marks the global object, and importing detent must have no effect.
  const { onExit } = require("signal-exit") as typeof import("signal-exit");
  const unhook = keepingPatches(() => onExit(() => void restore()));
  // First, so that what other listeners print is not erased.
  process.prependListener("exit", restore);
  return () => {
    process.off("exit", restore);
    keepingPatches(unhook);
  };
}

/**
 * signal-exit is wanted for its pact with its other copies on who lets a signal kill. It also replaces two methods
 * of `process` with those that it saw when it loaded, which would drop other libraries' patches.
 */
function keepingPatches<T>(action: () => T): T {
  const before = ["emit", "reallyExit"].map((name) => [name, Object.getOwnPropertyDescriptor(process, name)] as const);
  try {
    return action();
  } finally {
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(process, name, descriptor);
      else Reflect.deleteProperty(process, name);
    }
  }
}

/**
 * As it exits, Node gives the tty the modes that it found at its start. They may have been those of another program's
 * password prompt, with the echo off. It passes over a descriptor that is closed.
 */
export function leaveModesAtExit(): void {
  if (process.platform === "win32") return;
  process.once("exit", () => {
    for (const fd of [0, 1, 2]) if (nodeTty().isatty(fd)) nodeFs().closeSync(fd);
  });
}
