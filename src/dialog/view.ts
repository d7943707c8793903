import type { InputEvent } from "../terminal/events.ts";
import type { Text } from "../text/spans.ts";
import type { Stage } from "./stage.ts";

/** How a screen's dialogs meet the person: as a picture, or as plain lines. It lasts while any dialog is open. */
export interface View {
  opened(stage: Stage): void;
  closed(stage: Stage): void;
  /** Whether the top dialog can take an event now. */
  ready(stage: Stage): boolean;
  /** Gives an event to the top dialog. False if the event must stay in the queue. */
  deliver(stage: Stage, event: InputEvent): boolean;
  /** The input has ended. True if that finished an answer. */
  flushInput(stage: Stage): boolean;
  /** Brings the terminal up to date. */
  render(): void;
  /** The next `render` starts afresh. */
  repaint(): void;
  print(text: Text): void;
  intruded(text: string, write: (text: string) => void): void;
  /** Gives the terminal back, leaving a line if it is inline. The next `render` takes it again. */
  release(farewell?: Text): void;
}
