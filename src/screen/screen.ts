import type { Size } from "../canvas/geometry.ts";
import { typeError } from "../core/checks.ts";
import type { Field } from "../core/field.ts";
import { nodeOf } from "../core/tree-node.ts";
import type { DialogAppearance } from "../dialog/appearance.ts";
import { Dialog } from "../dialog/dialog.ts";
import { hostOf } from "../dialog/dialog-host.ts";
import type { DialogScreen, RunOptions } from "../dialog/screen-contract.ts";
import type { Env } from "../terminal/capabilities.ts";
import { styledLines } from "../terminal/display.ts";
import { signalsHeard } from "../terminal/next-turn.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { Text } from "../text/spans.ts";
import { PlainView } from "./plain-view.ts";
import { askQuestion } from "./question.ts";
import { type ScreenSettings, ScreenSetup } from "./setup.ts";
import { DialogStack, stackOn } from "./stack.ts";

// Not a private field, which would make `dialog.screen` a different type from `Screen`.
const setups = new WeakMap<DialogScreen, ScreenSetup>();

export function setupOf(screen: DialogScreen): ScreenSetup {
  return setups.get(screen) as ScreenSetup;
}

/** The dialogs that are open on a screen's terminal, if any are. */
export function stackOf(screen: DialogScreen): DialogStack | undefined {
  return stackOn(setupOf(screen).terminal);
}

/** Writes any pending frame at once, for code that is about to block the event loop. */
export function drawNow(screen: DialogScreen): void {
  stackOf(screen)?.flush();
}

/** A stack of dialogs on a terminal. It takes the terminal when the first opens, and gives it back when the last closes. */
export class ScreenCore {
  /** @internal */
  constructor(connect: () => Terminal, env: Env, settings: ScreenSettings) {
    setups.set(this, new ScreenSetup(connect, env, settings));
  }

  /** The top dialog, which gets the input. */
  get current(): Dialog | undefined {
    return stackOf(this)?.runs.at(-1)?.parts.dialog;
  }

  get size(): Size {
    return setupOf(this).terminal.size;
  }

  /** @internal Whether input, a frame or a callback is still to be dealt with. */
  get busy(): boolean {
    return stackOf(this)?.loop.busy ?? false;
  }

  /** Shows a dialog above the others. Resolves to the id of the button that ended it, or `undefined` if it was cancelled. */
  run<Id extends string>(dialog: Dialog<Id>, { signal }: RunOptions = {}): Promise<Id | undefined> {
    try {
      return open(this, dialog, signal) as Promise<Id | undefined>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Asks for one field. Resolves to its value, or `undefined` if it was cancelled. */
  ask<T>(field: Field<T>, options: DialogAppearance & RunOptions = {}): Promise<T | undefined> {
    return askQuestion(field, options, (dialog) => this.run(dialog, options));
  }

  /** Draws everything again, from the bottom dialog up. */
  refresh(): void {
    stackOf(this)?.repaint();
  }

  /** Cancels this screen's dialogs, and any above them. */
  close(): void {
    const setup = setupOf(this);
    if (setup.isConnected) stackOf(this)?.closeFrom(setup);
  }

  /** Writes a line above an inline dialog. In full-screen mode, it waits until the last dialog has closed. */
  print(text: Text): void {
    const { terminal, isPlain, capabilities } = setupOf(this);
    const view = stackOf(this)?.loop.view;
    terminal.onPrint?.(text);
    if (view) view.print(text);
    else if (isPlain) new PlainView(terminal, ignore, ignore).print(text);
    else terminal.write(styledLines(text, capabilities));
  }

  /** Lends the terminal, as it was found, while `work` runs: to an editor, say. */
  async suspend<T>(work: () => T | PromiseLike<T>): Promise<T> {
    const resume = stackOf(this)?.loop.release();
    try {
      return await work();
    } finally {
      // Signals that came during synchronous work belong to that time: a SIGCONT would have the new frame drawn twice.
      if (resume && setupOf(this).terminal.isShared) await signalsHeard();
      resume?.();
    }
  }
}

function open(screen: DialogScreen, dialog: Dialog, signal: AbortSignal | undefined): Promise<string | undefined> {
  if (!(dialog instanceof Dialog)) throw typeError("run needs a Dialog", dialog);
  if (dialog.isOpen) throw new Error("This dialog is already running");
  signal?.throwIfAborted();
  const host = hostOf(dialog);
  const setup = setupOf(screen);
  nodeOf(host.chrome).takeBackBorrowed();
  const run = (stackOf(screen) ?? new DialogStack(screen, setup)).open(host, setup);
  const { terminal } = setup;
  const result = terminal.isShared ? run.result.finally(() => terminal.settled) : run.result;
  if (!signal) return result;
  const abort = (): void => {
    if (run.lifetime.active) run.fail(signal.reason);
  };
  // `onOpen` may have aborted already.
  if (signal.aborted) abort();
  signal.addEventListener("abort", abort);
  return result.finally(() => signal.removeEventListener("abort", abort));
}

function ignore(): void {}
