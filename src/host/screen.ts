import { ScreenCore } from "../screen/screen.ts";
import type { ScreenSettings } from "../screen/setup.ts";
import type { Env } from "../terminal/capabilities.ts";
import type { Input, Output } from "../terminal/streams.ts";
import { terminalFor } from "./connect.ts";
import { currentStandIn } from "./stand-in.ts";

export interface ScreenOptions extends ScreenSettings {
  /** With `output`, a terminal other than the process's: an SSH channel, or xterm.js. */
  input?: Input;
  output?: Output;
  /** Stands in for `process.env`, which tells what the terminal can do. */
  env?: Env;
}

/** A stack of dialogs on a terminal. It takes the terminal when the first opens, and gives it back when the last closes. */
export class Screen extends ScreenCore {
  constructor(options: ScreenOptions = {}) {
    const { input, output } = options;
    const standIn = input || output ? undefined : currentStandIn();
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    super(() => standIn?.terminal ?? terminalFor(input, output), envOf(options), {
      ...standIn?.settings,
      ...Object.fromEntries(given),
    });
  }
}

export function envOf({ env, input, output }: ScreenOptions): Env {
  return env ?? (input || output ? undefined : currentStandIn()?.env) ?? globalThis.process?.env ?? {};
}
