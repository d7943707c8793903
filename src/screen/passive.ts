import type { Dialog } from "../dialog/dialog.ts";
import { hostOf } from "../dialog/dialog-host.ts";

/**
 * Makes a dialog one that only shows: while it is on top it gets no input, and only the program closes it. The
 * process's tty is left in its own modes and is not read, so Ctrl-C is a SIGINT and a child can ask for a password.
 */
export function leaveKeyboardAlone<Shown extends Dialog>(dialog: Shown): Shown {
  hostOf(dialog).isPassive = true;
  return dialog;
}
