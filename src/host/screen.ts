import { ScreenCore } from "../screen/screen.ts";
import type { ScreenSettings } from "../screen/setup.ts";
import type { Env } from "../terminal/capabilities.ts";
import type { Input, Output } from "../terminal/streams.ts";
import { terminalFor } from "./connect.ts";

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
    super(() => terminalFor(options.input, options.output), options.env ?? globalThis.process?.env ?? {}, options);
  }
}
