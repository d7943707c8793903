// Runs a program under a spinner, as nearly as can be as if the shell had run it.
import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { nodeTty } from "../host/node.ts";
import { Reporter } from "../host/report/reporter.ts";
import { type TaskOptions, task } from "../host/report/task.ts";
import { cannotRun, isMissing, LINGER_MS, loadSpawn } from "./program.ts";
import { forwardSignals } from "./signals.ts";

/** The statuses that shells give. */
const [NOT_RUNNABLE, NOT_FOUND, SIGNALLED] = [126, 127, 128];

class ProgramFailed extends Error {
  readonly status: number;
  readonly signal: NodeJS.Signals | undefined;

  constructor(message: string, status: number, signal?: NodeJS.Signals) {
    super(message);
    this.status = status;
    this.signal = signal;
  }
}

/** Resolves to the program's exit status. */
export async function runWithSpinner(title: string, program: readonly string[], options: TaskOptions): Promise<number> {
  const [name = "", ...args] = program;
  const spawn = await loadSpawn();
  const { isDrawn } = new Reporter(options);
  // Only what would land on the spinner comes through this process. A pipe or a file is the program's own.
  const outputs = [1, 2].map((fd) => (isDrawn && nodeTty().isatty(fd) ? "pipe" : "inherit"));
  let child: ChildProcess | undefined;
  const stopForwarding = forwardSignals(() => child);
  const run = async (): Promise<Ending> => {
    child = spawn(name, args, { stdio: ["inherit", ...outputs] });
    return relayUntilEnd(child);
  };
  const work = async (): Promise<void> => {
    const [status, signal] = await run().catch((error) => {
      throw new ProgramFailed(cannotRun(name, error), isMissing(error) ? NOT_FOUND : NOT_RUNNABLE);
    });
    if (signal) throw new ProgramFailed(signal, SIGNALLED + signalNumber(signal), signal);
    if (status) throw new ProgramFailed(`status ${status}`, status);
  };
  try {
    await task(title, work, options).finally(stopForwarding);
    return 0;
  } catch (error) {
    if (!(error instanceof ProgramFailed)) throw error;
    // A script stops at Ctrl-C only if its command died of it. Status 130 would let the next line run.
    if (error.signal === "SIGINT" && process.platform !== "win32") process.kill(process.pid, "SIGINT");
    return error.status;
  }
}

type Ending = [status: number | null, signal: NodeJS.Signals | null];

/** Writes a child's output above the spinner, until the child has ended and all of it has been read. */
function relayUntilEnd(child: ChildProcess): Promise<Ending> {
  let isMidLine = false;
  for (const name of ["stdout", "stderr"] as const) {
    child[name]?.on("data", (chunk: Buffer) => {
      isMidLine = chunk.at(-1) !== 10;
      process[name].write(chunk);
    });
  }
  return new Promise<Ending>((resolve, reject) => {
    child.on("error", reject).on("exit", (...ending) => {
      // Something that it left running may hold the pipes. What waits in them is read between the timer and the next turn.
      setTimeout(() => setImmediate(resolve, ending), LINGER_MS).unref();
      child.on("close", () => resolve(ending));
    });
  }).finally(() => {
    for (const pipe of [child.stdout, child.stderr]) (pipe as Socket | null)?.unref();
    if (isMidLine) process.stderr.write("\n");
  });
}

const signalNumber = (signal: NodeJS.Signals): number => process.getBuiltinModule("node:os").constants.signals[signal];
