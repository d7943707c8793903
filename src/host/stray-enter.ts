// On the process's tty, an Enter that was not meant for a confirm must not answer it. Other inputs are scripts or
// programs, which mean every key that they send.
import { matchesHotkey } from "../core/hotkey.ts";
import { Dialog } from "../dialog/dialog.ts";
import { hostOf } from "../dialog/dialog-host.ts";
import { isPassive } from "../screen/passive.ts";
import { ScreenCore, setupOf } from "../screen/screen.ts";
import { stackOn } from "../screen/stack.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { TtyTerminal } from "./tty-terminal.ts";

/** How long after `y` or `n` an Enter still belongs to that answer. */
const HABIT_MS = 400;
/** Where waiting keys cannot be read at once, those that come this soon after the first frame were typed before it. */
const CATCH_UP_MS = 50;

/** Guards a confirm that has just been opened. */
export class StrayEnterGuard {
  readonly #terminal: Terminal;
  /** The number of the last event that was typed before the first frame. */
  #lastUnseen: number | undefined;
  #unseenUntil = 0;
  #endedByLetter = false;

  static for(dialog: Dialog<"yes" | "no">): StrayEnterGuard | undefined {
    const { run, screen } = hostOf(dialog);
    const terminal = run && screen && !run.stack.isPlain ? setupOf(screen).terminal : undefined;
    return terminal instanceof TtyTerminal ? new StrayEnterGuard(dialog, terminal) : undefined;
  }

  private constructor(dialog: Dialog<"yes" | "no">, terminal: Terminal) {
    const { inbox } = terminal;
    const { draw, onKey } = dialog;
    this.#terminal = terminal;
    dialog.draw = (...args) => {
      if (this.#lastUnseen === undefined) {
        if (!terminal.readWaiting()) this.#unseenUntil = Date.now() + CATCH_UP_MS;
        this.#lastUnseen = inbox.received;
        hostOf(dialog).run?.stack.wake();
      }
      draw?.(...args);
    };
    dialog.onKey = (event) => {
      const isUnseen = inbox.received - inbox.length <= (this.#lastUnseen ?? 0) || Date.now() < this.#unseenUntil;
      this.#endedByLetter = (["yes", "no"] as const).some((id) => matchesHotkey(event, dialog.button(id).hotkey));
      // Space presses the button too, and a command that was typed ahead has some.
      return (isUnseen && (event.key === "enter" || event.key === "space")) || onKey?.(event, dialog);
    };
  }

  /** After an answer by letter, resolves once the Enter that may follow it has come, or is no longer expected. */
  async absorbEnter(): Promise<void> {
    if (!this.#endedByLetter) return;
    const terminal = this.#terminal;
    const beneath = stackOn(terminal)?.runs.at(-1);
    if (!beneath || isPassive(beneath)) await takeOneEnter(terminal);
    else if (terminal.inbox.length === 0) terminal.inbox.ignoresEnterUntil = Date.now() + HABIT_MS;
  }
}

/** An invisible dialog keeps the keyboard, since the next reader may be a shell or another program. */
async function takeOneEnter(terminal: Terminal): Promise<void> {
  const dialog: Dialog = new Dialog({
    border: "none",
    help: false,
    shadow: false,
    onKey(event) {
      if (event.key === "ctrl+c") return false;
      if (event.key !== "enter") terminal.inbox.putBack(event);
      dialog.close();
      return true;
    },
  });
  const timer = setTimeout(() => dialog.closeWhenUncovered(), HABIT_MS);
  await new ScreenCore(() => terminal, process.env, { mode: "inline", mouse: false }).run(dialog);
  clearTimeout(timer);
}
