import type { Run } from "../dialog/run.ts";
import type { InputEvent } from "../terminal/events.ts";
import type { Text } from "../text/spans.ts";

/** How a screen's dialogs meet the person: drawn, or as plain lines. It lasts while any dialog is open. */
export interface View {
  /** Whether it hides what the terminal showed before. */
  readonly coversScreen: boolean;
  /** Whether widgets are being drawn right now. */
  readonly isComposing: boolean;
  opened(run: Run): void;
  closed(run: Run): void;
  /** Whether the top dialog can take an event now. */
  ready(run: Run): boolean;
  /** Gives an event to the top dialog. False if the event must stay in the queue. */
  deliver(run: Run, event: InputEvent): boolean;
  /** The input has ended. True if that finished an answer. */
  flushInput(run: Run): boolean;
  /** Sets the terminal up, or adapts to its keyboard having been taken or left. */
  take(): void;
  /** Brings the terminal up to date. */
  render(): void;
  /** The next `render` starts afresh. */
  repaint(): void;
  /** As `repaint`, but nothing is erased: another program has written below the frame. */
  displaced(): void;
  print(text: Text): void;
  foreignOutput(text: string, write: (text: string) => void): void;
  /** Gives the terminal back. `take` takes it again. */
  release(): void;
}
