import { checkBoolean } from "../core/checks.ts";
import type { Field } from "../core/field.ts";
import { warnOfForeignOptions } from "../core/foreign-options.ts";
import type { DialogAppearance } from "../dialog/appearance.ts";
import type { RunOptions } from "../dialog/screen-contract.ts";
import { ScreenCore } from "../screen/screen.ts";
import { Screen, type ScreenOptions } from "./screen.ts";
import { ScriptedTerminal } from "./scripted-terminal.ts";
import { UnattendedScreen } from "./unattended.ts";

export interface AskOptions extends ScreenOptions, DialogAppearance, RunOptions {
  /** Key names to play in place of a person, as a list or between spaces. No terminal is needed. */
  keys?: string | readonly string[];
  /** A screen to ask on, in place of the options that make one. */
  screen?: ScreenCore;
  /** With `false`, nothing is asked: the starting value is the answer, and the call rejects if that is not valid. */
  interactive?: boolean;
}

/** Asks for one field, under the shell's prompt. Resolves to its value, or `undefined` if it was cancelled. */
export async function ask<T>(field: Field<T>, options: AskOptions = {}): Promise<T | undefined> {
  warnOfForeignOptions("ask", options, ["title"]);
  return screenFor(options).ask(field, options);
}

export function screenFor(options: AskOptions): ScreenCore {
  const { screen, keys, output, env = {}, mode = "inline", interactive = true } = options;
  if (!checkBoolean("interactive", interactive))
    return new UnattendedScreen(screenFor({ ...options, interactive: true }));
  if (screen) return screen;
  if (keys === undefined) return new Screen({ ...options, mode });
  // The process's environment is left out, so that the same keys give the same answer everywhere.
  return new ScreenCore(() => new ScriptedTerminal(keys, output), env, { ...options, mode });
}
