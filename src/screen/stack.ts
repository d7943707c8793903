import type { Size } from "../canvas/geometry.ts";
import type { Settings } from "../core/settings.ts";
import type { DialogHost } from "../dialog/dialog-host.ts";
import type { TerminalControls } from "../dialog/input.ts";
import type { Run, RunStack } from "../dialog/run.ts";
import type { DialogScreen } from "../dialog/screen-contract.ts";
import type { Frame } from "../terminal/display.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { DrawnView } from "./drawn-view.ts";
import { EventLoop } from "./event-loop.ts";
import { PlainView } from "./plain-view.ts";
import type { ScreenSetup } from "./setup.ts";

const stacks = new WeakMap<Terminal, DialogStack>();

/** The dialogs that are open on a terminal, if any are. */
export function stackOn(terminal: Terminal): DialogStack | undefined {
  return stacks.get(terminal);
}

/**
 * The open dialogs of one terminal, from the first one's opening to the last one's end. The screen that opened the
 * first decides the mode. Other screens on the same terminal stack their dialogs here too.
 */
export class DialogStack implements RunStack, TerminalControls {
  readonly runs: Run[] = [];
  readonly isPlain: boolean;
  readonly loop: EventLoop;
  readonly #screen: DialogScreen;
  readonly #setup: ScreenSetup;
  readonly #openedBy = new WeakMap<Run, ScreenSetup>();
  /** The runs whose answer nobody waits for. They do not keep the process alive. */
  readonly #idle = new WeakSet<Run>();

  constructor(screen: DialogScreen, setup: ScreenSetup) {
    const { terminal, capabilities, mouse, mode } = setup;
    const drawn = { capabilities, mouse, theme: setup.settings.theme, inline: mode === "inline" };
    const interrupt = (): void => this.interrupt();
    this.#screen = screen;
    this.#setup = setup;
    this.isPlain = setup.isPlain;
    this.loop = new EventLoop(terminal, this.runs, interrupt, (wake) =>
      this.isPlain ? new PlainView(terminal, wake, interrupt) : new DrawnView(terminal, this.runs, drawn, wake),
    );
    stacks.set(terminal, this);
  }

  get isInline(): boolean {
    return this.#setup.mode === "inline" && !this.isPlain;
  }

  get size(): Size {
    return this.#setup.terminal.size;
  }

  open(host: DialogHost, opener: ScreenSetup): Run {
    const run = host.open(this, this.#screen, opener.withTheme(this.#settingsFor(host, opener), host.theme));
    this.#openedBy.set(run, opener);
    this.runs.push(run);
    this.#updateKeepAlive();
    this.loop.take();
    run.start();
    if (run.lifetime.active) this.loop.view.opened(run);
    this.loop.wake();
    return run;
  }

  end(run: Run, id: string | undefined): void {
    const beneath = this.runs[this.runs.indexOf(run) - 1];
    // A Ctrl-C that only cancels is a key like any other, and waits for the next question.
    const exits = run.parts.settings.ctrlC !== "cancel";
    if ((!beneath || beneath.parts.isPassive) && this.#setup.terminal.missedInterrupt(exits)) this.interrupt();
    if (!run.lifetime.active) return;
    if (id !== undefined) run.call(() => run.parts.onAccept?.());
    // Reading the answer can fail, which has ended the run already.
    if (!run.lifetime.active) return;
    const ending = this.runs.splice(this.runs.indexOf(run)).reverse();
    for (const each of ending) {
      each.stop();
      this.loop.view.closed(each);
    }
    for (const each of ending) {
      each.notifyStopped();
      if (each !== run) each.settle(undefined);
    }
    try {
      this.#releaseOrUncover();
    } catch (error) {
      run.fail(error);
    }
    run.settle(id);
  }

  /** Cancels the dialogs that a screen opened, and those above them. */
  closeFrom(opener: ScreenSetup): void {
    const isOwn = (run: Run): boolean => opener === this.#setup || this.#openedBy.get(run) === opener;
    this.runs.find(isOwn)?.close(undefined);
  }

  setIdle(run: Run, isIdle: boolean): void {
    if (isIdle) this.#idle.add(run);
    else this.#idle.delete(run);
    this.#updateKeepAlive();
  }

  /** Writes any pending frame now, and gives the latest. */
  flush(): Frame | undefined {
    const { loop } = this;
    loop.flush();
    return loop.view instanceof DrawnView ? loop.view.frame : undefined;
  }

  showProgress(): void {
    this.loop.showProgress();
  }

  requestFrame(): void {
    this.loop.requestFrame();
  }

  wake(): void {
    this.loop.wake();
  }

  pause(): void {
    this.loop.pause();
  }

  repaint(): void {
    this.loop.repaint();
  }

  interrupt(): void {
    const top = this.runs.at(-1);
    if (top?.parts.settings.ctrlC === "cancel") top.close(undefined);
    else {
      this.runs[0]?.close(undefined);
      this.#setup.terminal.interrupt();
    }
  }

  stopProcess(): boolean {
    return this.#setup.terminal.stop();
  }

  /** A pop-up is a part of the dialog beneath it. A stacked call changes only the settings that it names. */
  #settingsFor(host: DialogHost, opener: ScreenSetup): Settings {
    const beneath = this.runs.at(-1)?.parts.settings ?? this.#setup.settings;
    if (opener !== this.#setup) return { ...beneath, ...opener.givenSettings };
    return host.placement.isAnchored ? beneath : opener.settings;
  }

  #releaseOrUncover(): void {
    const { terminal } = this.#setup;
    // A blur callback may have opened a dialog, or even opened and closed one.
    if (this.runs.length > 0 || stacks.get(terminal) !== this) {
      if (this.runs.length === 0) return;
      this.#updateKeepAlive();
      this.runs.at(-1)?.uncovered();
      this.loop.uncovered();
      return;
    }
    this.#updateKeepAlive();
    stacks.delete(terminal);
    this.loop.stop();
  }

  #updateKeepAlive(): void {
    const top = this.runs.at(-1);
    this.#setup.terminal.keepAlive(!top || !this.#idle.has(top));
  }
}
