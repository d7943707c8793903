// A command is data: parsing, help and completions are all made from the same definition.
import type { Flag, Flags, FlagValues } from "./flags.ts";
import type { Session } from "./session.ts";

export interface Call<F extends Flags = Flags> {
  readonly flags: FlagValues<F>;
  readonly operands: readonly string[];
  /** The program and arguments after `--`, for a command with `runsProgram`. */
  readonly program: readonly string[] | undefined;
}

export interface Operands {
  /** What the help calls one. `FILE` and `FOLDER` make shells complete paths. */
  readonly name: string;
  readonly required?: boolean;
  readonly many?: boolean;
  /** What the first one may be. */
  readonly choices?: readonly string[];
}

export interface Command<F extends Flags = Flags> {
  readonly name: string;
  readonly summary: string;
  readonly details?: string;
  /** What follows the flags in the usage line, where `operands` and `runsProgram` cannot tell it. */
  readonly usage?: string;
  readonly operands?: Operands;
  readonly runsProgram?: boolean;
  readonly flags: F;
  readonly examples: readonly string[];
  /** Resolves to the exit status. */
  run(call: Call<F>, session: Session): Promise<number>;
}

export function defineCommand<const F extends Flags>(command: Command<F>): Command {
  return command as Command;
}

const HELP_FLAG: Flag = { type: "boolean", short: "h", help: "Show this help" };

/** A command's flags with `--help`, which all have. */
export const flagsOf = (command: Command): [string, Flag][] => [...Object.entries(command.flags), ["help", HELP_FLAG]];
