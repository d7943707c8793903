// While `drive` runs a whole program, a terminal in memory stands in for the process's.
import type { ScreenSettings } from "../screen/setup.ts";
import type { Env } from "../terminal/capabilities.ts";
import type { Terminal } from "../terminal/terminal.ts";

export interface StandIn {
  readonly terminal: Terminal;
  readonly env: Env;
  /** For the settings that the program leaves out. */
  readonly settings: ScreenSettings;
  /** Lines have been taken off the transcript. */
  eraseRows(count: number): void;
}

let lookUp: (() => StandIn | undefined) | undefined;

/** The stand-in for the code that is running now, if it has one. */
export function currentStandIn(): StandIn | undefined {
  return lookUp?.();
}

export function findStandInsWith(find: () => StandIn | undefined): void {
  lookUp = find;
}
