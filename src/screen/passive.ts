import type { Dialog } from "../dialog/dialog.ts";
import type { Run } from "../dialog/run.ts";

const passiveDialogs = new WeakSet<Dialog>();

/**
 * Makes a dialog one that only shows: while it is on top it gets no input, and only the program closes it. The
 * process's tty is left in its own modes and is not read, so Ctrl-C is a SIGINT and a child can ask for a password.
 */
export function leaveKeyboardAlone<Shown extends Dialog>(dialog: Shown): Shown {
  passiveDialogs.add(dialog);
  return dialog;
}

export function isPassive(run: Run | undefined): boolean {
  return run !== undefined && passiveDialogs.has(run.parts.dialog);
}
