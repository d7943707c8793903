import { signalsHeard } from "../terminal/next-turn.ts";
import { nodeFs } from "./node.ts";

/** How long a stop signal may take to act. Where no shell could continue the process, the system discards it. */
const STOP_MS = 250;
const DEV_TTY = 0x500;

interface Job {
  /** Another job has the tty: touching its modes, or reading it, would stop this process. */
  readonly isInBackground: boolean;
  /** It has a process group of its own, so a shell takes the tty while it is stopped. */
  readonly isUnderShell: boolean;
}

/** From Linux's record of a process: its parent, its group, its session, its tty, and the group that has the tty. */
function recordOf(pid: number | "self"): number[] {
  const stat = nodeFs().readFileSync(`/proc/${pid}/stat`, "utf8");
  return stat.slice(stat.lastIndexOf(")")).split(" ").slice(2).map(Number);
}

/** The process's standing with the tty at a descriptor. Only Linux tells, short of starting a program. */
export function jobAt(fd: number | undefined): Job | undefined {
  if (process.platform !== "linux") return undefined;
  try {
    const [, group, session, tty, foreground = 0] = recordOf("self");
    const isElsewhere = foreground > 0 && foreground !== group;
    // Job control applies to the controlling terminal alone.
    const isControlling = (): boolean => fd === undefined || [tty, DEV_TTY].includes(nodeFs().fstatSync(fd).rdev);
    return { isInBackground: isElsewhere && isControlling(), isUnderShell: group !== session };
  } catch {
    return undefined;
  }
}

/** Whether a shell or script above the process has started others too. Only Linux tells. */
export function hasCompany(): boolean {
  if (process.platform !== "linux") return false;
  try {
    const [, , session] = recordOf("self");
    for (let pid = process.ppid; pid > 0; ) {
      const [parent = 0, , itsSession] = recordOf(pid);
      if (itsSession !== session) break;
      if (/\d \d/.test(nodeFs().readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8"))) return true;
      pid = parent;
    }
  } catch {
    // One of them has ended, or the kernel lists no children.
  }
  return false;
}

/**
 * Stops a process, or with 0 the whole job. Resolves once it runs again and has handled the signals that came
 * meanwhile, as from `kill %1`: to true, or to false if it never stopped.
 */
export async function stopUntilContinued(target: number, signal: "SIGTSTP" | "SIGTTOU"): Promise<boolean> {
  let wasContinued = false;
  let onContinue = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  await new Promise<void>((resolve) => {
    onContinue = () => {
      wasContinued = true;
      resolve();
    };
    process.on("SIGCONT", onContinue);
    // In Deno this returns before the process has stopped.
    process.kill(target, signal);
    timer = setTimeout(resolve, STOP_MS);
  });
  await signalsHeard();
  clearTimeout(timer);
  process.off("SIGCONT", onContinue);
  return wasContinued;
}
