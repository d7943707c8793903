import type { Size } from "../canvas/geometry.ts";
import type { Theme } from "../core/theme.ts";
import type { Run } from "../dialog/run.ts";
import type { Capabilities } from "../terminal/capabilities.ts";
import { type Display, type Frame, styledLines } from "../terminal/display.ts";
import type { InputEvent } from "../terminal/events.ts";
import { FullscreenDisplay } from "../terminal/fullscreen-display.ts";
import { InlineDisplay } from "../terminal/inline-display.ts";
import { PassiveDisplay } from "../terminal/passive-display.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { Text } from "../text/spans.ts";
import { Compositor } from "./compositor.ts";
import type { View } from "./view.ts";

export interface DrawnSettings {
  readonly capabilities: Capabilities;
  readonly theme: Theme;
  readonly inline: boolean;
  readonly mouse: boolean;
}

/** The inline and full-screen modes. */
export class DrawnView implements View {
  /** The latest frame. */
  frame: Frame | undefined;
  isComposing = false;
  readonly coversScreen: boolean;
  readonly #terminal: Terminal;
  readonly #stack: readonly Run[];
  readonly #settings: DrawnSettings;
  readonly #wake: () => void;
  readonly #compositor: Compositor;
  #display: Display | PassiveDisplay | undefined;
  #hadKeyboard = false;
  #size: Size;

  constructor(terminal: Terminal, stack: readonly Run[], settings: DrawnSettings, wake: () => void) {
    this.coversScreen = !settings.inline;
    this.#terminal = terminal;
    this.#stack = stack;
    this.#settings = settings;
    this.#wake = wake;
    this.#compositor = new Compositor(settings.theme, settings.capabilities.charset, settings.inline);
    this.#size = terminal.size;
  }

  opened(): void {}

  closed(): void {
    this.#compositor.invalidate();
  }

  ready({ pending, parts }: Run): boolean {
    return !pending.holdsInput || parts.input?.isMoving === true;
  }

  deliver(run: Run, event: InputEvent): boolean {
    // Widgets learn their sizes by being drawn, and a key that was typed ahead may depend on them.
    if (run.damage.needsLayout || event.type === "mouse") {
      this.#compose();
      if (!run.lifetime.active) return false;
    }
    if (event.type !== "mouse") {
      run.parts.input?.dispatch(event);
      return true;
    }
    const located = this.#display?.locate(event);
    if (typeof located !== "object") return located !== "later";
    const dismissal =
      located.action === "press" && run.parts.placement.dismissal(run.parts.chrome.bounds, located.x, located.y);
    if (dismissal) run.close(undefined);
    else run.parts.input?.dispatch(located);
    return dismissal !== "close and pass on";
  }

  flushInput(): boolean {
    return false;
  }

  take(): void {
    const terminal = this.#terminal;
    const { hasKeyboard } = terminal;
    if (this.#display && hasKeyboard === this.#hadKeyboard) return;
    this.#hadKeyboard = hasKeyboard;
    if (!this.#display || !this.coversScreen) {
      this.#display?.close();
      this.#display = this.#newDisplay();
    }
    terminal.setRaw(true);
    terminal.read(true);
    this.repaint();
  }

  render(): void {
    this.#compose();
    // Frames that a slow terminal has no room for are skipped; the grid keeps track of what they changed.
    if (this.frame && this.#stack.length > 0 && !this.#terminal.congested) this.#display?.show(this.frame);
  }

  repaint(): void {
    this.#size = this.#terminal.size;
    this.#compositor.invalidate();
    this.#display?.reset();
  }

  displaced(): void {
    this.#display?.displaced();
    this.repaint();
  }

  print(text: Text): void {
    this.foreignOutput(styledLines(text, this.#settings.capabilities), (lines) => this.#terminal.write(lines));
  }

  foreignOutput(text: string, write: (text: string) => void): void {
    if (this.#display) this.#display.print(text, write);
    else write(text);
  }

  release(): void {
    const display = this.#display;
    this.#display = undefined;
    display?.close();
    this.#terminal.setRaw(false);
    this.#terminal.read(false);
  }

  #newDisplay(): Display | PassiveDisplay {
    const { capabilities, inline, mouse } = this.#settings;
    if (inline && !this.#terminal.hasKeyboard) return new PassiveDisplay(this.#terminal, capabilities, this.#wake);
    return new (inline ? InlineDisplay : FullscreenDisplay)(this.#terminal, capabilities, mouse, this.#wake);
  }

  #compose(): void {
    this.isComposing = true;
    try {
      this.frame = this.#compositor.compose(this.#stack, this.#size);
    } catch (error) {
      this.frame = undefined;
      this.#compositor.painting?.fail(error);
    } finally {
      this.isComposing = false;
    }
  }
}
