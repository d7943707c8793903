import type { Size } from "../canvas/geometry.ts";
import { type Capabilities, detectCapabilities, type Env, wantsPlain } from "../terminal/capabilities.ts";
import { type Picture, styledLines } from "../terminal/display.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { checkChoice, quote } from "../text/printable.ts";
import type { Text } from "../text/spans.ts";
import { Dialog, type DialogAppearance } from "./dialog.ts";
import { EventLoop } from "./event-loop.ts";
import type { Field } from "./field.ts";
import { type Keymap, type KeymapName, readKeymap } from "./keymap.ts";
import { PictureView } from "./picture-view.ts";
import { PlainView } from "./plain-view.ts";
import { questionDialog, summaryLine } from "./question.ts";
import type { Showing, Stage } from "./stage.ts";
import { resolveTheme, type Theme, type ThemeName } from "./theme.ts";

export type Mode = "inline" | "fullscreen" | "plain";

export interface ScreenSettings {
  /** Plain mode takes over by itself when `ACCESSIBLE` is set, `TERM` is `dumb`, or there is no terminal. */
  mode?: Mode;
  /** A built-in theme, or changes to the default one. */
  theme?: ThemeName | Partial<Theme>;
  /** The sliders' keymap, or changes to the keys of every widget that has the action. */
  keymap?: KeymapName | Keymap;
  /** `false` leaves the mouse to the terminal, for selecting text. By default it is on, except in GNU screen. */
  mouse?: boolean;
}

export interface RunOptions {
  /** Aborting closes the dialog and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** A stack of dialogs on a terminal. It takes the terminal when the first opens, and gives it back when the last closes. */
export class ScreenCore {
  /** @internal */
  readonly theme: Theme;
  /** @internal */
  readonly keymap: ReturnType<typeof readKeymap>;
  readonly #connect: () => Terminal;
  readonly #env: Env;
  readonly #mode: Mode;
  readonly #mouse: boolean;
  readonly #capabilities: Capabilities;
  readonly #stack: Stage[] = [];
  #terminal: Terminal | undefined;
  #loop: EventLoop | undefined;

  /** @internal `connect` is not called until the terminal is needed. */
  constructor(connect: () => Terminal, env: Env, { mode = "fullscreen", theme, keymap, mouse }: ScreenSettings) {
    checkChoice("mode", mode, ["inline", "fullscreen", "plain"]);
    this.#connect = connect;
    this.#env = env;
    this.#mode = mode;
    this.#capabilities = detectCapabilities(env);
    this.#mouse = mouse ?? this.#capabilities.mouse;
    this.theme = resolveTheme(theme);
    this.keymap = readKeymap(keymap);
  }

  /** The top dialog, which gets the input. */
  get current(): Dialog | undefined {
    return this.#owner.#stack.at(-1)?.dialog;
  }

  get size(): Size {
    return this.terminal.size;
  }

  /** Shows a dialog above the others. Resolves to the id of the button that ended it, or `undefined` if it was cancelled. */
  run<Id extends string>(dialog: Dialog<Id>, { signal }: RunOptions = {}): Promise<Id | undefined> {
    let showing: Showing | undefined;
    const abort = (): void => {
      if (dialog.stage.showing === showing) dialog.stage.fail(signal?.reason);
    };
    const result = new Promise<string | undefined>((resolve, reject) => {
      if (!(dialog instanceof Dialog)) throw new TypeError(`run needs a Dialog, not ${quote(dialog)}`);
      if (dialog.isOpen) throw new Error("This dialog is already running");
      signal?.throwIfAborted();
      signal?.addEventListener("abort", abort);
      const owner = this.#owner;
      const loop = owner.#loop ?? owner.#start();
      const { stage } = dialog;
      owner.#stack.push(stage);
      owner.updateKeepAlive();
      showing = { resolve, reject, holds: 0, escapableHolds: 0, background: 0 };
      stage.open(owner, showing);
      if (stage.isOpen) loop.view.opened(stage);
      loop.wake();
    }) as Promise<Id | undefined>;
    return signal ? result.finally(() => signal.removeEventListener("abort", abort)) : result;
  }

  /** Asks for one field. Resolves to its value, or `undefined` if it was cancelled. */
  async ask<T>(field: Field<T>, options: DialogAppearance & RunOptions = {}): Promise<T | undefined> {
    return (await this.run(questionDialog(field, options), options)) === undefined ? undefined : field.value;
  }

  /** Draws everything again, from the bottom dialog up. */
  refresh(): void {
    this.#owner.#loop?.repaint();
  }

  /** Cancels every dialog. */
  close(): void {
    this.#stack[0]?.close(undefined);
  }

  /** Writes a line above an inline dialog. In full-screen mode, it waits until the last dialog has closed. */
  print(text: Text): void {
    const view = this.#owner.#loop?.view;
    if (view) view.print(text);
    else if (this.isPlain) new PlainView(this.terminal, () => {}).print(text);
    else this.terminal.write(styledLines(text, this.#capabilities));
  }

  /** Lends the terminal, as it was found, while `work` runs: to an editor, say. */
  async suspend<T>(work: () => T | PromiseLike<T>): Promise<T> {
    const resume = this.#owner.#loop?.yielded();
    try {
      return await work();
    } finally {
      resume?.();
    }
  }

  /** @internal */
  get terminal(): Terminal {
    this.#terminal ??= this.#connect();
    return this.#terminal;
  }

  /** @internal Whether input or a callback of the top dialog is still being dealt with. */
  get busy(): boolean {
    return this.#loop?.busy ?? false;
  }

  /** @internal Writes any pending frame now. */
  flush(): Picture | undefined {
    const loop = this.#loop;
    loop?.flush();
    return loop?.view instanceof PictureView ? loop.view.picture : undefined;
  }

  /** @internal */
  requestFrame(): void {
    this.#loop?.requestFrame();
  }

  /** @internal Something that input was waiting for is done. */
  wake(): void {
    this.#loop?.wake();
  }

  /** @internal Holds input back for a turn, so that code which awaited something can run first. */
  pause(): void {
    this.#loop?.pause();
  }

  /** @internal Lets the process end while the top dialog is only a picture. */
  updateKeepAlive(): void {
    this.terminal.keepAlive(!this.#stack.at(-1)?.idle);
  }

  /** @internal Ctrl-C. */
  interrupt(): void {
    this.close();
    this.terminal.interrupt();
  }

  /** @internal */
  beneath(stage: Stage): Stage | undefined {
    return this.#stack[this.#stack.indexOf(stage) - 1];
  }

  /** @internal Takes a dialog that has ended off the stack, with all above it. */
  remove(stage: Stage, id: string | undefined): void {
    const stack = this.#stack;
    for (const above of stack.slice(stack.indexOf(stage) + 1).reverse()) above.close(undefined);
    stack.splice(stack.indexOf(stage), 1);
    this.updateKeepAlive();
    const loop = this.#loop;
    loop?.view.closed(stage);
    if (stack.length > 0) {
      loop?.uncovered();
      return;
    }
    let farewell: Text | undefined;
    try {
      const { subject } = stage;
      if (subject && id !== undefined && this.#mode === "inline") {
        farewell = summaryLine(
          stage.dialog.title ?? subject.title ?? subject.label,
          subject.summary(),
          this.size.width,
          this.theme,
        );
      }
    } finally {
      this.#loop = undefined;
      this.terminal.owner = undefined;
      loop?.stop(farewell);
    }
  }

  /** The screen that has the terminal now. Others on the same terminal stack their dialogs on it. */
  get #owner(): ScreenCore {
    const { owner } = this.terminal;
    return owner instanceof ScreenCore ? owner : this;
  }

  /** @internal */
  get isPlain(): boolean {
    return this.#mode === "plain" || wantsPlain(this.#env) || !this.terminal.interactive;
  }

  /** @internal */
  get hasColor(): boolean {
    return this.#capabilities.colorDepth > 0;
  }

  #start(): EventLoop {
    const { terminal, theme } = this;
    const settings = { capabilities: this.#capabilities, theme, inline: this.#mode === "inline", mouse: this.#mouse };
    this.#loop = new EventLoop(terminal, this.#stack, (wake) =>
      this.isPlain ? new PlainView(terminal, wake) : new PictureView(terminal, this.#stack, settings, wake),
    );
    terminal.owner = this;
    return this.#loop;
  }
}
