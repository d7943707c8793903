import type { Grid } from "../canvas/grid.ts";
import { Display } from "./display.ts";
import type { Encoder } from "./encoder.ts";
import type { MouseEvent } from "./events.ts";

/** The frame on the terminal's alternate screen. What is printed meanwhile waits until the first one is back. */
export class FullscreenDisplay extends Display {
  protected readonly wholeScreen = true;
  readonly #printed: { text: string; write: (text: string) => void }[] = [];

  reset(): void {
    this.encoder = undefined;
  }

  print(text: string, write: (text: string) => void): void {
    this.#printed.push({ text, write });
  }

  locate(event: MouseEvent): MouseEvent {
    return event;
  }

  protected enter(): string {
    const { emulator, alternateScreen } = this.capabilities;
    // Where there may be no alternate screen, what is on the only one is scrolled away rather than wiped.
    return (emulator ? "\x1b[?1049h" : "") + (alternateScreen ? "" : "\n".repeat(this.terminal.size.height));
  }

  protected leave(): string {
    // The cursor goes home for the terminals that ignore the switch back, as mosh does.
    return this.wipe() + this.forget();
  }

  protected forget(): string {
    return this.capabilities.emulator ? "\x1b[?1049l" : "";
  }

  protected wipe(): string {
    return "\x1b[m\x1b[H\x1b[J";
  }

  protected encode(encoder: Encoder, grid: Grid): string {
    return encoder.encode(grid);
  }

  protected flushPrinted(): void {
    for (const { text, write } of this.#printed.splice(0)) write(text);
  }
}
