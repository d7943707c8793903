// On the process's tty, an Enter that was not meant for a confirm must not answer it. Other inputs are scripts or
// programs, which mean every key that they send.
import { matchesHotkey } from "../core/hotkey.ts";
import { Dialog } from "../dialog/dialog.ts";
import { hostOf } from "../dialog/dialog-host.ts";
import { ScreenCore, setupOf } from "../screen/screen.ts";
import { stackOn } from "../screen/stack.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { TtyTerminal } from "./tty-terminal.ts";

/** How long after `y` or `n` an Enter still belongs to that answer. */
const HABIT_MS = 400;
/** Where waiting keys cannot be read at once, those that come this soon after the first frame were typed before it. */
const CATCH_UP_MS = 50;

/** Has a dialog that has just been opened ignore an Enter that was typed while it was not drawn, or was covered. */
export function ignoreUnseenEnter(dialog: Dialog): void {
  const terminal = ttyUnder(dialog);
  if (!terminal) return;
  const { inbox } = terminal;
  const { draw, onKey } = dialog;
  let drawnIn: number | undefined;
  let lastUnseen = 0;
  let unseenUntil = 0;
  dialog.draw = (...args) => {
    const { run } = hostOf(dialog);
    if (run?.stack.runs.at(-1) !== run) drawnIn = undefined;
    else if (drawnIn !== terminal.timesTaken) {
      drawnIn = terminal.timesTaken;
      if (!terminal.readWaiting()) unseenUntil = Date.now() + CATCH_UP_MS;
      lastUnseen = inbox.received;
      run?.stack.wake();
    }
    draw?.apply(dialog, args);
  };
  dialog.onKey = (event) => {
    const isUnseen = drawnIn === undefined || inbox.received - inbox.length <= lastUnseen || Date.now() < unseenUntil;
    // Space presses a button too, and a command that was typed ahead has some.
    return (isUnseen && (event.key === "enter" || event.key === "space")) || onKey?.call(dialog, event, dialog);
  };
}

/**
 * Watches a confirm that has just been opened. Call the result once it is answered: after an answer by letter, that
 * resolves when the Enter which may follow has come, or is no longer expected.
 */
export function expectEnterAfterLetter(dialog: Dialog<"yes" | "no">): () => Promise<void> {
  const terminal = ttyUnder(dialog);
  const { onKey } = dialog;
  let endedByLetter = false;
  dialog.onKey = (event) => {
    endedByLetter = (["yes", "no"] as const).some((id) => matchesHotkey(event, dialog.button(id).hotkey));
    return onKey?.(event, dialog);
  };
  return async () => {
    if (!terminal || !endedByLetter) return;
    const beneath = stackOn(terminal)?.runs.at(-1);
    if (!beneath || beneath.parts.isPassive) await takeOneEnter(terminal);
    else if (terminal.inbox.length === 0) terminal.inbox.ignoresEnterUntil = Date.now() + HABIT_MS;
  };
}

/** The process's tty, if the dialog is drawn on it. */
function ttyUnder(dialog: Dialog): TtyTerminal | undefined {
  const { run, screen } = hostOf(dialog);
  const terminal = run && screen && !run.stack.isPlain ? setupOf(screen).terminal : undefined;
  return terminal instanceof TtyTerminal ? terminal : undefined;
}

/** An invisible dialog keeps the keyboard, since the next reader may be a shell or another program. */
async function takeOneEnter(terminal: Terminal): Promise<void> {
  const dialog: Dialog = new Dialog({
    border: "none",
    help: false,
    shadow: false,
    onKey(event) {
      if (event.key === "ctrl+c" || event.key === "ctrl+z") return false;
      if (event.key !== "enter") terminal.inbox.putBack(event);
      dialog.close();
      return true;
    },
  });
  const timer = setTimeout(() => dialog.closeWhenUncovered(), HABIT_MS);
  await new ScreenCore(() => terminal, process.env, { mode: "inline", mouse: false }).run(dialog);
  clearTimeout(timer);
}
